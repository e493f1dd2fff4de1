#include "ui/common/preferences.h"

#include "core/text/language.h"
#include "core/text/version.h"
#include "ui/figures/theme.h"

#include <QApplication>
#include <QFontDatabase>
#include <QIcon>
#include <QLibraryInfo>
#include <QPainter>
#include <QPalette>
#include <QProxyStyle>
#include <QSettings>
#include <QStandardPaths>
#include <QStyleOption>
#include <QTranslator>

namespace subendo {

Preferences Preferences::load()
{
    const QSettings settings;
    const bool letterCountry =
        QLocale::system().territory() == QLocale::UnitedStates || QLocale::system().territory() == QLocale::Canada;
    return {
        settings.value("language").toString(),
        settings.value("reportLanguage").toString(),
        static_cast<Look>(std::clamp(settings.value("look").toInt(), 0, 2)),
        settings.value("reviewer").toString(),
        settings.value("clinic").toString(),
        settings.value("logo").toByteArray(),
        settings.value("letterPaper", letterCountry).toBool() ? QPageSize::Letter : QPageSize::A4,
        std::clamp(settings.value("textPct", 100).toInt(), 100, 200),
        settings.value("reportFolder", QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) + "/Subendo")
            .toString(),
        settings.value("watchedFolder").toString(),
        settings.value("backupFolder").toString()};
}

void Preferences::save() const
{
    QSettings settings;
    settings.setValue("language", language);
    settings.setValue("reportLanguage", reportLanguage);
    settings.setValue("look", static_cast<int>(look));
    settings.setValue("reviewer", reviewer);
    settings.setValue("clinic", clinic);
    settings.setValue("textPct", textPct);
    settings.setValue("logo", logo);
    if (!reportFolder.isEmpty())
        settings.setValue("reportFolder", reportFolder);
    settings.setValue("watchedFolder", watchedFolder);
    settings.setValue("backupFolder", backupFolder);
    settings.setValue("letterPaper", paper == QPageSize::Letter);
}

namespace {

/// Fusion outlines a box in a darker shade of the window's colour, which vanishes on a dark window.
class OutlinedBoxes : public QProxyStyle {
public:
    using QProxyStyle::QProxyStyle;

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element != PE_IndicatorCheckBox || option->palette.color(QPalette::Base).lightness() >= 128)
            return;
        painter->save();
        painter->setPen(Theme(option->palette)[option->state.testFlag(State_Enabled) ? Ink::Muted : Ink::Faint]);
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }
};

QPalette ownPalette(bool dark)
{
    QPalette palette(QColor(dark ? 0x262A30 : 0xF0F1F3), QColor(dark ? 0x25292E : 0xF3F4F6));
    palette.setColor(QPalette::Base, dark ? 0x181B1F : 0xFFFFFF);
    palette.setColor(QPalette::AlternateBase, dark ? 0x24282E : 0xF7F8FA);
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText}) {
        palette.setColor(role, dark ? 0xE8EAED : 0x1B1F24);
        palette.setColor(QPalette::Disabled, role, dark ? 0x80868E : 0x9096A0);
    }
    palette.setColor(QPalette::PlaceholderText, dark ? 0x8C929A : 0x777D86);
    palette.setColor(QPalette::Highlight, 0x0072B2);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    return palette;
}

} // namespace

void applyLook(Look look)
{
    static const QPalette system = QApplication::palette();
    if (qobject_cast<QProxyStyle*>(QApplication::style()) == nullptr)
        QApplication::setStyle(new OutlinedBoxes(QApplication::style()->name()));
    QPalette palette = look == Look::System ? system : ownPalette(look == Look::Dark);
    QApplication::setPalette(palette);
    // A locked field still has to be read: it holds the patient's name, or a file's sample rate.
    for (const auto role : {QPalette::Text, QPalette::ButtonText})
        palette.setColor(QPalette::Disabled, role, Theme(palette)[Ink::Muted]);
    for (const char* field : {"QLineEdit", "QComboBox"})
        QApplication::setPalette(palette, field);
}

void setUpApplication()
{
    QApplication::setOrganizationName("subendo");
    QApplication::setApplicationName("subendo");
    QApplication::setApplicationVersion(programVersion());
    QApplication::setDesktopFileName("org.subendo.Subendo");
    QApplication::setWindowIcon(QIcon(":/icons/subendo.png"));
    const Preferences preferences = Preferences::load();
    const Language language(preferences.language);
    Language::setDefault(language);
    QLocale::setDefault(language.locale());
    auto* standardTexts = new QTranslator(qApp);
    if (standardTexts->load("qtbase_" + language.code(), QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QApplication::installTranslator(standardTexts);
#ifdef Q_OS_WIN
    // The native style ignores the dark palette.
    QApplication::setStyle("Fusion");
    // Wine lacks Windows' own font, and would take the first in the alphabet.
    if (!QFontDatabase::hasFamily("Segoe UI") && QFontDatabase::hasFamily("DejaVu Sans"))
        QApplication::setFont(QFont("DejaVu Sans", 9));
#endif
    applyLook(preferences.look);
    if (QFont font = QApplication::font(); preferences.textPct != 100) {
        font.setPointSizeF(font.pointSizeF() * preferences.textPct / 100);
        QApplication::setFont(font);
    }
}

} // namespace subendo
