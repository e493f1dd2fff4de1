#pragma once

#include <QLocale>

#include <memory>

class QTranslator;

namespace subendo {

/// A translation and a way of writing numbers and dates.
class Language {
public:
    /// "en", "it", or empty for the system's.
    explicit Language(const QString& code);

    [[nodiscard]] static QStringList codes();
    /// English words and C numbers.
    [[nodiscard]] static const Language& neutral();
    /// The innermost LanguageScope of this thread, or else the default.
    [[nodiscard]] static const Language& current();
    /// Call before starting threads.
    static void setDefault(const Language& language);

    [[nodiscard]] QString translate(const QString& source) const;
    [[nodiscard]] const QLocale& locale() const { return locale_; }
    [[nodiscard]] const QString& code() const { return code_; }
    /// With the month in letters, so that day and month cannot be confused.
    [[nodiscard]] QString date(QDate date) const;
    [[nodiscard]] QString dateTime(const QDateTime& moment) const;

private:
    Language() = default;

    QString code_ = "en";
    QLocale locale_ = QLocale::c();
    std::shared_ptr<QTranslator> translator_;
};

/// Switches this thread's language while it lives.
class LanguageScope {
public:
    explicit LanguageScope(Language language);
    ~LanguageScope();
    Q_DISABLE_COPY_MOVE(LanguageScope)

private:
    Language language_;
    const Language* outer_;
};

} // namespace subendo
