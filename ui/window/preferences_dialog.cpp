#include "ui/window/preferences_dialog.h"

#include "core/text/language.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"
#include "ui/common/widgets.h"

#include <QBuffer>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>

namespace subendo {
namespace {

Choice* languageChoice(const char* name, const Text& label, const Text& fallback, const QString& current)
{
    auto* choice = new Choice(name, label);
    choice->addItem(fallback, QString());
    choice->addItem("English", "en");
    choice->addItem("Italiano", "it");
    choice->setCurrentIndex(std::max(0, choice->findData(current)));
    return choice;
}

QByteArray readLogo(const QString& path)
{
    const QImage image(path);
    if (image.isNull())
        throw Error(Text::tr("This is not a PNG or JPEG picture.")).about(path);
    QBuffer buffer;
    (image.height() > 300 ? image.scaledToHeight(300, Qt::SmoothTransformation) : image).save(&buffer, "PNG");
    return buffer.data();
}

} // namespace

void editPreferences(QWidget* parent)
{
    Preferences preferences = Preferences::load();
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Preferences"));
    dialog.setMinimumWidth(460);
    auto* reviewer = new FormEdit("reviewer", Text::tr("Reviewer"));
    reviewer->setText(preferences.reviewer);
    auto* clinic = new FormEdit("clinic", Text::tr("Clinic"));
    clinic->setText(preferences.clinic);
    Choice* language =
        languageChoice("language", Text::tr("Language"), Text::tr("As the system"), preferences.language);
    Choice* reportLanguage = languageChoice("reportLanguage", Text::tr("Report language"), Text::tr("As the window"),
                                            preferences.reportLanguage);
    auto* paper = new Choice("paper", Text::tr("Paper"));
    paper->addItems({"A4", "Letter"});
    paper->setCurrentIndex(preferences.paper == QPageSize::Letter ? 1 : 0);
    auto* look = new Choice("look", Text::tr("Colours"));
    look->addItems({Text::tr("As the system"), Text::tr("Light"), Text::tr("Dark")});
    look->setCurrentIndex(static_cast<int>(preferences.look));

    auto* textSize = new Choice("textSize", Text::tr("Size of text"));
    for (const int pct : {100, 125, 150, 200})
        textSize->addItem(QString("%1 %").arg(pct), pct);
    textSize->setCurrentIndex(std::max(0, textSize->findData(preferences.textPct)));

    auto* logo = new QLabel;
    const auto setLogo = [&](const QByteArray& png) {
        preferences.logo = png;
        logo->setPixmap(png.isEmpty() ? QPixmap()
                                      : QPixmap::fromImage(QImage::fromData(png).scaled(100, 32, Qt::KeepAspectRatio,
                                                                                        Qt::SmoothTransformation)));
    };
    setLogo(preferences.logo);
    const auto chooseLogo = [&] {
        for (const QString& path : askOpenPaths(&dialog, Text::tr("Logo"), "PNG, JPEG (*.png *.jpg *.jpeg)"))
            attempt(&dialog, [&] { setLogo(readLogo(path)); });
    };
    auto* form = new QFormLayout(&dialog);
    for (QWidget* field :
         std::initializer_list<QWidget*>{reviewer, language, look, textSize, clinic, reportLanguage, paper})
        form->addRow(field->accessibleName(), field);
    form->addRow(Text::tr("Logo"),
                 inRow({button("chooseLogo", Text::tr("Choose…"), chooseLogo),
                        button("removeLogo", Text::tr("Remove"), [&] { setLogo({}); }), logo, nullptr}));
    form->addRow(new PlainLabel(
        Text::tr(
            "The window's language and size of text change at the next start. The Italian text is model-translated."),
        Ink::Muted));
    form->addRow(dialogButtons(dialog, Text::tr("Save"), "manual.md#help-keys-and-preferences"));
    if (dialog.exec() != QDialog::Accepted)
        return;
    Preferences{language->currentData().toString(),
                reportLanguage->currentData().toString(),
                static_cast<Look>(look->currentIndex()),
                reviewer->text().trimmed(),
                clinic->text(),
                preferences.logo,
                paper->currentIndex() == 1 ? QPageSize::Letter : QPageSize::A4,
                textSize->currentData().toInt(),
                preferences.reportFolder,
                preferences.watchedFolder,
                preferences.backupFolder}
        .save();
    applyLook(static_cast<Look>(look->currentIndex()));
}

} // namespace subendo
