#include "ui/common/warning_list.h"

#include "ui/figures/theme.h"

#include <QApplication>

namespace subendo {

WarningList::WarningList(const char* objectName, const std::function<void(const Place&)>& follow)
{
    setObjectName(objectName);
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    // Queued, because following a link may replace the text that it stands in.
    connect(
        this, &QLabel::linkActivated, this,
        [this, follow](const QString& link) {
            if (link.toUInt() < places_.size())
                follow(Place(places_[link.toUInt()]));
        },
        Qt::QueuedConnection);
}

void WarningList::display(const std::vector<Warning>& warnings, bool namingSites)
{
    const Theme theme(QApplication::palette());
    QString html;
    places_.clear();
    for (const Warning& warning : warnings) {
        const Grade gravity = warning.code == "impossible_input" ? Grade::Poor : warning.cap;
        const QString link = QString(" <a href=%1 style='color:%2'>%3</a>")
                                 .arg(QString::number(places_.size()), theme[Ink::Focus].name(),
                                      linkText(warning.place).str().toHtmlEscaped().replace(' ', "&nbsp;"));
        html += QString("<tr style='color:%1'><td><b>%2</b>&nbsp;</td><td>%3%4</td></tr>")
                    .arg(theme[gravity == Grade::Good ? Ink::Muted : inkOf(gravity)].name(),
                         gravity == Grade::Good ? "•" : signOf(gravity),
                         (namingSites ? warning.withSite() : warning.message).str().toHtmlEscaped(),
                         warning.place.empty() ? QString() : link);
        places_.push_back(warning.place);
    }
    setText("<table cellspacing=0 cellpadding=1>" + html + "</table>");
    setVisible(!warnings.empty());
}

} // namespace subendo
