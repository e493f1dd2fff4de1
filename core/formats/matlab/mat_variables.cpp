#include "core/formats/matlab/mat_variables.h"

#include "core/formats/binary/byte_view.h"

namespace subendo {

MatPlace MatPlace::cell(std::size_t index) const
{
    return {scope, name + '{' + QString::number(index + 1) + '}'};
}

MatPlace MatPlace::field(const QString& fieldName, std::size_t element, std::size_t elements) const
{
    return {scope + name + (elements > 1 ? '(' + QString::number(element + 1) + ")." : "."), fieldName};
}

void MatVariable::setText(const QString& letters)
{
    if (rows * columns == 0 || std::cmp_less(letters.size(), rows * columns))
        return;
    texts.resize(static_cast<qsizetype>(rows));
    for (std::size_t i = 0; i < rows * columns; ++i)
        texts[static_cast<qsizetype>(i % rows)] += letters[static_cast<qsizetype>(i)];
    for (QString& text : texts)
        text = text.remove(QChar(0)).simplified();
}

bool isMatFile(std::string_view bytes)
{
    return bytes.starts_with("MATLAB 5.0") || bytes.starts_with("MATLAB 7.3") || isMatLevel4(bytes);
}

namespace {

std::vector<MatVariable> readMatArrays(const ReaderInput& input, bool stacks)
{
    std::vector<MatVariable> variables;
    if (input.bytes().starts_with("MATLAB")) {
        constexpr std::uint16_t level5 = 0x100;
        const ByteView file{input.bytes(),
                            ByteView{input.bytes()}.part(126, 2) == "IM" ? std::endian::little : std::endian::big};
        variables = file.at<std::uint16_t>(124) == level5 ? readMatLevel5(input, file.order) : readMatHdf5(input);
    } else {
        variables = readMatLevel4(input);
    }
    std::erase_if(variables, [stacks](const MatVariable& variable) { return (variable.pages > 1) != stacks; });
    return variables;
}

} // namespace

std::vector<MatVariable> readMatStacks(const ReaderInput& input)
{
    return readMatArrays(input, true);
}

std::vector<MatVariable> readMatVariables(const ReaderInput& input)
{
    std::vector<MatVariable> variables = readMatArrays(input, false);
    double total = 0;
    for (const MatVariable& variable : variables)
        total += static_cast<double>(variable.values.size());
    requireWithinLimits(mostChannels, total / mostChannels);
    constexpr double deflateRatio = 1032;
    if (total > static_cast<double>(input.bytes().size()) * deflateRatio)
        throw truncatedFile();
    return variables;
}

Block channelsOf(const MatVariable& variable)
{
    const auto [count, length] = std::minmax(variable.rows, variable.columns);
    requireWithinLimits(static_cast<double>(count), static_cast<double>(length));
    const std::vector<Samples> rows = deinterleaved(variable.values, count);
    Block channels;
    for (std::size_t c = 0; c < count; ++c) {
        channels.push_back(makeChannel(count == 1 ? variable.name : variable.name + '_' + QString::number(c + 1), {},
                                       variable.rows == length ? variable.values.part(c * length, length) : rows[c],
                                       0));
    }
    return channels;
}

} // namespace subendo
