#include "ui/common/warning_list.h"

#include "ui/figures/theme.h"

#include <QApplication>

namespace subendo {
namespace {

Grade gravityOf(const Warning& warning)
{
    return warning.code == Code::ImpossibleInput ? Grade::Poor : warning.cap;
}

QString warningRow(Grade gravity, const QString& html, bool withSign = true)
{
    const QString sign = gravity == Grade::Good ? "•" : signOf(gravity);
    return QString("<tr style='color:%1'><td><b>%2</b>&nbsp;</td><td>%3</td></tr>")
        .arg(Theme(QApplication::palette())[gravity == Grade::Good ? Ink::Muted : inkOf(gravity)].name(),
             withSign ? sign : "", html);
}

} // namespace

WarningList::WarningList(const char* objectName, std::function<void(const Place&)> follow) : follow_(std::move(follow))
{
    setObjectName(objectName);
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    // Queued and copied, because following a link may replace the text that it stands in.
    connect(
        this, &QLabel::linkActivated, this,
        [this](const QString& link) {
            if (link.toUInt() < actions_.size())
                std::function<void()>(actions_.at(link.toUInt()))();
        },
        Qt::QueuedConnection);
}

QString WarningList::link(const QString& text, std::function<void()> action)
{
    actions_.push_back(std::move(action));
    return QString(" <a href=%1 style='color:%2'>%3</a>")
        .arg(QString::number(actions_.size() - 1), Theme(QApplication::palette())[Ink::Focus].name(),
             text.toHtmlEscaped().replace(' ', "&nbsp;"));
}

QString WarningList::rowOf(const Warning& warning, bool namingSite, bool indented)
{
    QString html = (namingSite ? warning.withSite() : warning.message).str().toHtmlEscaped();
    if (!warning.place.empty())
        html += link(linkText(warning.place), [this, place = warning.place] { follow_(place); });
    return warningRow(gravityOf(warning), html, !indented);
}

void WarningList::display(const std::vector<Warning>& warnings, bool namingSites)
{
    QString html;
    actions_.clear();
    for (const Warning& warning : warnings)
        html += rowOf(warning, namingSites, false);
    setText("<table cellspacing=0 cellpadding=1>" + html + "</table>");
    setVisible(!warnings.empty());
}

void WarningList::displayMerged(const std::vector<Warning>& warnings)
{
    constexpr std::size_t mostKinds = 5;
    std::vector<Warning> costly;
    MergedWarning notes;
    for (const Warning& warning : warnings)
        (warning.isCostly() ? costly : notes.warnings).push_back(warning);
    std::vector<MergedWarning> lines = mergeWarnings(costly);
    if (lines.size() > mostKinds) {
        MergedWarning& rest = lines[mostKinds - 1];
        for (const MergedWarning& line : std::span(lines).subspan(mostKinds))
            std::ranges::copy(line.warnings, std::back_inserter(rest.warnings));
        rest.title = Text::tr("Further warnings: %1").arg(rest.warnings.size());
        lines.resize(mostKinds);
    }
    if (!notes.warnings.empty())
        lines.push_back({Text::tr("Notes: %1").arg(notes.warnings.size()), notes.warnings});

    QString html;
    actions_.clear();
    for (const MergedWarning& line : lines) {
        const QString title = line.title;
        const bool open = unfolded_.contains(title);
        const auto toggle = [this, title, warnings] {
            if (!unfolded_.remove(title))
                unfolded_.insert(title);
            displayMerged(warnings);
        };
        html += warningRow(gravityOf(line.warnings.front()),
                           "<b>" + title.toHtmlEscaped() + "</b>" +
                               link(open ? Text::tr("Less") : Text::tr("Details"), toggle));
        for (const Warning& warning : open ? std::span(line.warnings) : std::span<const Warning>())
            html += rowOf(warning, true, true);
    }
    setText("<table cellspacing=0 cellpadding=1>" + html + "</table>");
    setVisible(!warnings.empty());
}

} // namespace subendo
