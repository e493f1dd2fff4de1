#include "core/text/language.h"

#include <QDateTime>
#include <QTranslator>

namespace subendo {
namespace {

thread_local const Language* scoped = nullptr;

Language& defaultLanguage()
{
    static Language language = Language::neutral();
    return language;
}

} // namespace

Language::Language(const QString& code) : locale_(QLocale::system())
{
    const QString systemCode = locale_.uiLanguages().value(0).left(2);
    code_ = code.isEmpty() ? systemCode : code;
    if (!codes().contains(code_))
        code_ = "en";
    if (!code.isEmpty() && code_ != systemCode)
        locale_ = QLocale(code_ == "en" ? "en_GB" : code_);
    // A grouped "1.234" reads as a fraction in half of the world.
    locale_.setNumberOptions(QLocale::OmitGroupSeparator);
    if (code_ != "en") {
        translator_ = std::make_shared<QTranslator>();
        if (!translator_->load(":/translations/subendo_" + code_ + ".qm"))
            translator_.reset();
    }
}

QStringList Language::codes()
{
    return {"en", "it"};
}

const Language& Language::neutral()
{
    static const Language language;
    return language;
}

const Language& Language::current()
{
    return scoped != nullptr ? *scoped : defaultLanguage();
}

void Language::setDefault(const Language& language)
{
    defaultLanguage() = language;
}

QString Language::translate(const QString& source) const
{
    const QString translated =
        translator_ ? translator_->translate("subendo::Text", source.toUtf8().constData()) : QString();
    return translated.isEmpty() ? source : translated;
}

QString Language::date(QDate date) const
{
    const bool monthFirst = locale_.dateFormat(QLocale::ShortFormat).startsWith('M');
    return locale_.toString(date, monthFirst ? "MMM d, yyyy" : "d MMM yyyy");
}

QString Language::dateTime(const QDateTime& moment) const
{
    const QDateTime local = moment.toLocalTime();
    return date(local.date()) + ' ' + local.time().toString("HH:mm");
}

LanguageScope::LanguageScope(Language language) : language_(std::move(language)), outer_(scoped)
{
    scoped = &language_;
}

LanguageScope::~LanguageScope()
{
    scoped = outer_;
}

} // namespace subendo
