// Level 4 has no signature. Each variable starts with its type, rows, columns, complexity and the length of its name.
#include "core/formats/binary/byte_view.h"
#include "core/formats/binary/number_store.h"
#include "core/formats/matlab/mat_variables.h"

#include <QRegularExpression>

namespace subendo {
namespace {

struct Level4Header {
    enum class Kind { Numbers, Text, Other };

    MatVariable variable;
    Kind kind = Kind::Numbers;
    NumberType type = NumberType::Double;
    std::endian order = std::endian::little;
    std::size_t dataOffset = 0;
    double totalBytes = 0;
};

std::optional<Level4Header> level4Header(std::string_view bytes)
{
    using enum NumberType;
    constexpr std::size_t fixedBytes = 20;
    constexpr std::array types{Double, Float, Int32, Int16, Uint16, Uint8};
    static const QRegularExpression identifier(R"(^[A-Za-z]\w*$)");
    if (bytes.size() <= fixedBytes)
        return std::nullopt;
    const ByteView view{bytes, bytes[2] == 0 ? std::endian::little : std::endian::big};
    const auto field = [&](std::size_t index) -> std::size_t { return view.at<std::uint32_t>(4 * index); };
    const std::size_t precision = field(0) % 1000 / 10;
    if (field(0) >= 2000 || precision >= types.size() || field(0) % 10 > 2 || field(3) > 1 || field(4) < 2 ||
        field(4) > std::min<std::size_t>(64, bytes.size() - fixedBytes) ||
        !view.text(fixedBytes, field(4)).contains(identifier))
        return std::nullopt;
    Level4Header header{{{{}, view.text(fixedBytes, field(4))}, field(1), field(2)},
                        field(3) > 0 ? Level4Header::Kind::Other : static_cast<Level4Header::Kind>(field(0) % 10),
                        types.at(precision),
                        view.order,
                        fixedBytes + field(4)};
    header.totalBytes =
        static_cast<double>(header.dataOffset) +
        static_cast<double>(field(1)) * static_cast<double>(field(2) * (1 + field(3)) * bytesPer(header.type));
    return header;
}

} // namespace

bool isMatLevel4(std::string_view bytes)
{
    return level4Header(bytes).has_value();
}

std::vector<MatVariable> readMatLevel4(const ReaderInput& input)
{
    const auto store = std::make_shared<NumberStore>(StoredBytes(input), NumberStore::Packing::Plain);
    std::vector<MatVariable> variables;
    for (std::size_t position = 0; position < input.bytes().size();) {
        const auto header = level4Header(input.bytes().substr(position));
        if (!header || header->totalBytes > static_cast<double>(input.bytes().size() - position))
            throw truncatedFile();
        MatVariable variable = header->variable;
        const std::size_t count = variable.rows * variable.columns;
        const Samples values = store->add(position + header->dataOffset, count, header->type, header->order);
        if (header->kind == Level4Header::Kind::Numbers) {
            variable.values = count <= mostHeldElements ? Samples(values.read()) : values;
        } else if (header->kind == Level4Header::Kind::Text && count <= mostLetters) {
            std::string letters;
            values.forEach([&](double code) {
                letters += static_cast<char>(code >= 0 && code < 256 ? static_cast<int>(code) : '?');
            });
            variable.setText(decoded(letters));
        }
        variables.push_back(variable);
        position += static_cast<std::size_t>(header->totalBytes);
    }
    return variables;
}

} // namespace subendo
