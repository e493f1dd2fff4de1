#include "core/formats/reader.h"

#include <QStringDecoder>
#include <QXmlStreamReader>

namespace subendo {
namespace {

std::optional<QStringConverter::Encoding> wideEncoding(std::string_view bytes)
{
    const auto marked =
        QStringConverter::encodingForData(QByteArrayView(bytes.data(), std::min<qsizetype>(4, std::ssize(bytes))));
    if (marked)
        return *marked == QStringConverter::Utf8 ? std::nullopt : marked;
    // Without a mark, UTF-16 shows by a zero in every second byte.
    const std::string_view head = bytes.substr(0, 200);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < head.size(); ++i)
        zeros.at(i % 2) += head[i] == 0 ? 1 : 0;
    if (std::min(zeros[0], zeros[1]) * 20 > head.size() || std::max(zeros[0], zeros[1]) * 5 <= head.size() * 2)
        return std::nullopt;
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

bool looksBinary(std::string_view text)
{
    return std::ranges::any_of(text.substr(0, 4096), [](char c) { return static_cast<unsigned char>(c) < '\t'; });
}

} // namespace

ReaderInput::ReaderInput(QString path, std::string_view bytes, ReadOptions options)
    : path_(std::move(path)), bytes_(bytes), options_(options)
{
    const auto encoding = wideEncoding(bytes);
    const auto takeText = [&](std::string_view from) {
        text_ = from;
        if (encoding) {
            QStringDecoder decoder(*encoding);
            converted_ = QString(decoder(QByteArrayView(from.data(), std::ssize(from)))).toUtf8();
            text_ = {converted_.constData(), static_cast<std::size_t>(converted_.size())};
        }
        while (text_.starts_with("\xEF\xBB\xBF"))
            text_.remove_prefix(3);
        while (text_.ends_with('\x1A') || text_.ends_with('\0'))
            text_.remove_suffix(1);
        if (looksBinary(text_))
            text_ = {};
    };
    // The start decides first, so that a long binary file is not touched any further.
    constexpr std::size_t headBytes = 1 << 16;
    takeText(bytes.substr(0, headBytes));
    if (!text_.empty() && bytes.size() > headBytes)
        takeText(bytes);
}

ReaderInput::ReaderInput(QString path, FileBytes& file, const ReadOptions& options)
    : ReaderInput(std::move(path), file.view(), options)
{
    file_ = &file;
}

void ReaderInput::advanceTo(const char* place) const
{
    options_.report(static_cast<std::size_t>(place - text_.data()), text_.size());
    if (file_ != nullptr)
        file_->releaseBefore(place);
}

QString decoded(std::string_view bytes)
{
    QStringDecoder utf8(QStringConverter::Utf8, QStringConverter::Flag::Stateless);
    const QString text = utf8(QByteArrayView(bytes.data(), std::ssize(bytes)));
    return utf8.hasError() ? QString::fromLatin1(bytes.data(), std::ssize(bytes))
                           : text.normalized(QString::NormalizationForm_C);
}

bool isUtf8(std::string_view bytes)
{
    return QByteArrayView(bytes.data(), std::ssize(bytes)).isValidUtf8();
}

Text unknownCodePage()
{
    return Text::tr("A file is not in UTF-8 or UTF-16, and is read as Western European. Check the spelling of the "
                    "names in it, or save it as UTF-8.");
}

Channel makeChannel(const QString& name, const QString& unit, Samples samples, double rateHz)
{
    return {name, name, unit, std::move(samples), rateHz};
}

void requireWithinLimits(double channels, double samplesPerChannel)
{
    if (!(channels <= mostChannels && samplesPerChannel <= mostSamplesPerChannel &&
          channels * samplesPerChannel <= mostSamples)) {
        throw Error(Text::tr("The recording exceeds the limits of 512 channels, 250 million samples a channel and 1000 "
                             "million in all. Export a shorter stretch or fewer channels."));
    }
}

void requireMostlyData(double samplesWithGaps, double samplesInFile)
{
    if (!(samplesWithGaps <= 20 * samplesInFile + 1e6))
        throw Error(Text::tr("The recording is almost all gaps. Export the stretch that holds the signal."));
}

void requireMostOfFile(double held, double stated, std::vector<Text>& notes)
{
    if (!(held >= 0.75 * stated))
        throw truncatedFile();
    if (held < stated)
        notes.push_back(cutShort());
}

Text cutShort()
{
    return Text::tr("The file is truncated, and is read up to the cut. Copy or export it again for the rest.");
}

Error damagedSamples()
{
    return Error(Text::tr("The compressed samples are damaged. Copy or export the record again."));
}

Error damagedXml(const QXmlStreamReader& xml)
{
    return Error(
        Text::tr("The XML is damaged or truncated at line %1: %2").arg(xml.lineNumber()).arg(xml.errorString()));
}

Error tooLargeUnpacked()
{
    return Error(Text::tr("The file unpacks to more than 2 GiB. Export a shorter stretch or fewer channels."));
}

Error truncatedFile()
{
    return Error(
        Text::tr("The file is shorter than its header says, so it seems to be truncated. Copy or export it again."));
}

Error damagedHeader(const QString& part)
{
    return Error(Text::tr("The header is damaged at “%1”. Export the recording again.").arg(part.left(60)));
}

} // namespace subendo
