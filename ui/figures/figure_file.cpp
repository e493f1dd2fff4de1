#include "ui/figures/figure_file.h"

#include "core/files/output_file.h"
#include "ui/figures/plot.h"

#include <QBuffer>
#include <QFont>
#include <QImage>
#include <QPdfWriter>

#ifdef QT_SVG_LIB
#include <QSvgGenerator>
#endif

namespace subendo {

void writeFigure(const Figure& figure, QSize size, QFont font, const QString& path)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    font.setHintingPreference(QFont::PreferNoHinting);
    const QRectF rect(QPointF(), size);
    if (path.endsWith(".pdf", Qt::CaseInsensitive)) {
        QPdfWriter writer(&buffer);
        writer.setResolution(96);
        writer.setPageLayout(
            {QPageSize(QSizeF(size) * 0.75, QPageSize::Point, {}, QPageSize::ExactMatch), QPageLayout::Portrait, {}});
        PaperCanvas(writer).draw(figure, rect, font);
    } else if (path.endsWith(".svg", Qt::CaseInsensitive)) {
#ifndef QT_SVG_LIB
        throw Error(Text::tr("This build of Subendo cannot write SVG. Choose PDF or PNG."));
#else
        QSvgGenerator generator;
        generator.setOutputDevice(&buffer);
        generator.setResolution(96);
        generator.setSize(size);
        generator.setViewBox(rect);
        generator.setTitle("Subendo");
        generator.setDescription({});
        PaperCanvas(generator).draw(figure, rect, font);
#endif
    } else {
        QImage image(size * 3, QImage::Format_RGB32);
        image.fill(Qt::white);
        image.setDevicePixelRatio(3);
        PaperCanvas(image).draw(figure, rect, font);
        image.save(&buffer, "PNG");
    }
    writeWholeFile(path, buffer.data());
}

} // namespace subendo
