// Level 5 is a row of tagged elements, each variable perhaps in a zlib stream of its own. matio inflates such a stream
// from its start for every part that is read, ignores its checksum, and fills a cut-off variable with zeros.
#include "core/formats/binary/byte_view.h"
#include "core/formats/binary/number_store.h"
#include "core/formats/binary/unpack.h"
#include "core/formats/matlab/mat_variables.h"

#include <map>

namespace subendo {
namespace {

constexpr std::size_t tagBytes = 8;
constexpr std::uint32_t matrixTag = 14;
constexpr std::uint32_t compressedTag = 15;

/// Walks through one variable, and lists the matrices in it.
class Level5Walk {
public:
    Level5Walk(ByteStream& stream, std::endian order, NumberStore& store, std::vector<MatVariable>& found)
        : stream_(stream), order_(order), store_(store), found_(found)
    {
    }

    /// A variable at the top has its own name.
    void matrix(const std::optional<MatPlace>& place = {}, int depth = 0)
    {
        const Tag whole = tag();
        if (whole.type == matrixTag && whole.size > 0 && depth < deepest)
            content(place, depth);
        leave(whole);
    }

private:
    static constexpr int deepest = 64;
    enum ArrayClass : std::uint8_t { CellArray = 1, Struct = 2, Char = 4, FirstNumeric = 6, LastNumeric = 15 };

    struct Tag {
        std::uint32_t type;
        std::size_t size;
        std::size_t start;
        /// With its padding.
        std::size_t end;
    };

    static Error damaged() { return damagedHeader("MAT-file"); }

    ByteView take(std::size_t count)
    {
        const ByteView view{stream_.take(count), order_};
        if (view.bytes.size() < count)
            throw damaged();
        return view;
    }

    /// Up to four bytes of data share the tag's eight, with their size in the type's upper half.
    Tag tag()
    {
        const auto first = take(4).at<std::uint32_t>(0);
        if (first >> 16 > 4)
            throw damaged();
        if (first >> 16 > 0)
            return {first & 0xFFFFU, first >> 16, stream_.position(), stream_.position() + 4};
        const std::size_t size = take(4).at<std::uint32_t>(0);
        return {first, size, stream_.position(), stream_.position() + (size + 7) / 8 * 8};
    }

    /// Writers differ on whether the last padding is there, and some overstate a matrix's size.
    void leave(const Tag& element)
    {
        stream_.skipTo(element.end);
        if (element.type != matrixTag && stream_.position() < element.start + element.size)
            throw damaged();
    }

    std::string bytesOf(const Tag& element)
    {
        if (element.size > 4 * mostLetters)
            throw damaged();
        std::string bytes(take(element.size).bytes);
        leave(element);
        return bytes;
    }

    static NumberType typeOf(const Tag& element)
    {
        using enum NumberType;
        static const std::map<std::uint32_t, NumberType> types{
            {1, Int8},   {2, Uint8},  {3, Int16},   {4, Uint16}, {5, Int32},   {6, Uint32}, {7, Float},
            {9, Double}, {12, Int64}, {13, Uint64}, {16, Uint8}, {17, Uint16}, {18, Uint32}};
        if (!types.contains(element.type))
            throw damaged();
        return types.at(element.type);
    }

    std::vector<double> numbersOf(const Tag& element)
    {
        std::vector<double> values;
        decodeNumbers(bytesOf(element), typeOf(element), order_, values);
        return values;
    }

    std::vector<std::size_t> counts()
    {
        std::vector<std::size_t> whole;
        for (const double value : numbersOf(tag())) {
            if (!(value >= 0 && value < 0x1p32))
                throw damaged();
            whole.push_back(static_cast<std::size_t>(value));
        }
        return whole;
    }

    void content(const std::optional<MatPlace>& place, int depth)
    {
        constexpr std::size_t complexFlag = 0x800;
        const std::vector<std::size_t> flags = counts();
        const std::size_t kind = flags.empty() ? 0 : flags[0] & 0xFFU;
        const bool numeric = kind >= FirstNumeric && kind <= LastNumeric && (flags[0] & complexFlag) == 0;
        if (!numeric && kind != CellArray && kind != Struct && kind != Char)
            return;
        const std::vector<std::size_t> size = counts();
        const std::string name = bytesOf(tag());
        const MatPlace own = place.value_or(MatPlace{{}, ByteView{name}.text(0, name.size())});
        if (numeric && size.size() == 3 && size[2] > 1 && !own.hidden() && size[0] * size[1] > 0 &&
            size[0] * size[1] < 1U << 24)
            found_.push_back({own, size[0], size[1], values(size[0] * size[1] * size[2]), {}, size[2]});
        if (size.size() != 2 || own.hidden())
            return;
        const std::size_t elements = size[0] * size[1];
        if (kind == Struct) {
            fields(own, elements, depth);
        } else if (kind == CellArray) {
            for (std::size_t i = 0; i < elements; ++i)
                matrix(own.cell(i), depth + 1);
        } else {
            found_.push_back({own, size[0], size[1]});
            if (elements > 0 && numeric)
                found_.back().values = values(elements);
            else if (elements > 0 && elements <= mostLetters)
                found_.back().setText(letters());
        }
    }

    void fields(const MatPlace& place, std::size_t elements, int depth)
    {
        const std::vector<std::size_t> width = counts();
        const std::string names = bytesOf(tag());
        if (width.size() != 1 || width[0] == 0 || names.size() < width[0])
            return;
        for (std::size_t element = 0; element < elements; ++element) {
            for (std::size_t start = 0; start + width[0] <= names.size(); start += width[0])
                matrix(place.field(ByteView{names}.text(start, width[0]), element, elements), depth + 1);
        }
    }

    /// They may be stored in a narrower type than the matrix's own.
    Samples values(std::size_t elements)
    {
        const Tag data = tag();
        if (data.size / bytesPer(typeOf(data)) != elements)
            throw damaged();
        if (elements <= mostHeldElements)
            return numbersOf(data);
        leave(data);
        return store_.add(data.start, elements, typeOf(data), order_);
    }

    QString letters()
    {
        const Tag data = tag();
        if (bytesPer(typeOf(data)) == 1)
            return decoded(bytesOf(data));
        QString text;
        for (const double code : numbersOf(data))
            text += code >= 0 && code <= 0xFFFF ? QChar(static_cast<char16_t>(code)) : QChar::ReplacementCharacter;
        return text;
    }

    ByteStream& stream_;
    std::endian order_;
    NumberStore& store_;
    std::vector<MatVariable>& found_;
};

void walkCompressed(const StoredBytes& packed, std::endian order, std::vector<MatVariable>& found, Progress* progress)
{
    // The checksum comes first, so that damage is reported as such, whatever it does to the tags.
    if (!UnpackedStream(packed).endsWhole(progress))
        throw damagedSamples();
    UnpackedStream stream(packed);
    Level5Walk(stream, order, *std::make_shared<NumberStore>(packed, NumberStore::Packing::Zlib), found).matrix();
}

} // namespace

std::vector<MatVariable> readMatLevel5(const ReaderInput& input, std::endian order)
{
    const ByteView file{input.bytes(), order};
    const StoredBytes stored(input);
    std::vector<MatVariable> found;
    for (std::size_t position = 128; position + tagBytes <= file.bytes.size();) {
        input.options().report(position, file.bytes.size());
        const std::size_t size = file.part(position + tagBytes, file.at<std::uint32_t>(position + 4)).size();
        if (file.at<std::uint32_t>(position) == compressedTag) {
            walkCompressed(stored.part(position + tagBytes, size), order, found, input.options().progress);
        } else if (file.at<std::uint32_t>(position) == matrixTag) {
            const StoredBytes element = stored.part(position, tagBytes + size);
            PlainStream stream(element);
            Level5Walk(stream, order, *std::make_shared<NumberStore>(element, NumberStore::Packing::Plain), found)
                .matrix();
        }
        position += tagBytes + size;
    }
    return found;
}

} // namespace subendo
