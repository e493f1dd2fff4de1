#include "ui/figures/theme.h"

#include <cmath>

namespace subendo {

Theme::Theme(const QPalette& palette)
    : Theme(palette.color(QPalette::Base).lightness() < 128, palette.color(QPalette::Active, QPalette::Text),
            palette.color(QPalette::Active, QPalette::Base))
{
}

Theme::Theme(bool dark, QColor text, QColor paper)
{
    const auto either = [dark](QRgb onLight, QRgb onDark) { return QColor(dark ? onDark : onLight); };
    colours_ = {text,
                {},
                {},
                paper,
                either(0x14385C, 0xBFDDF7),
                either(0x00795A, 0x3CCFA3),
                either(0x0072B2, 0x56B4E9),
                either(0xD97A00, 0xE69F00),
                either(0xB5367F, 0xF08CC3),
                either(0x0072B2, 0x56B4E9),
                either(0x00795A, 0x3CCFA3),
                either(0x9A6200, 0xF0B840),
                either(0x5B2FA8, 0xC3A6FF),
                either(0xA85400, 0xFFB357),
                either(0xC01818, 0xFF7B72)};
    colours_[static_cast<std::size_t>(Ink::Muted)] = tint(Ink::Text, dark ? 0.76 : 0.66);
    colours_[static_cast<std::size_t>(Ink::Faint)] = tint(Ink::Text, 0.3);
}

QColor Theme::tint(Ink ink, double share) const
{
    const QColor from = (*this)[Ink::Paper];
    const QColor to = (*this)[ink];
    const auto mix = [share](int a, int b) { return static_cast<int>(std::lround(std::lerp(a, b, share))); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

Ink inkOf(Grade grade)
{
    return std::array{Ink::Good, Ink::Fair, Ink::Poor}.at(static_cast<std::size_t>(grade));
}

QString signOf(Grade grade)
{
    return QString("✓!✕").at(static_cast<qsizetype>(grade));
}

} // namespace subendo
