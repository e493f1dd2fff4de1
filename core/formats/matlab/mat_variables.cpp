#include "core/formats/matlab/mat_variables.h"

#include "core/formats/binary/byte_view.h"
#include "core/formats/binary/lazy_library.h"
#include "core/formats/binary/unpack.h"

#include <QRegularExpression>

#include <matio.h>

#include <cmath>
#include <mutex>

namespace subendo {
namespace {

struct Matio {
    LazyLibrary library{QStringLiteral(SUBENDO_MATIO_LIBRARY)};
    decltype(Mat_Open)* open = library.resolve<decltype(Mat_Open)>("Mat_Open");
    decltype(Mat_Close)* close = library.resolve<decltype(Mat_Close)>("Mat_Close");
    decltype(Mat_VarReadNextInfo)* nextInfo = library.resolve<decltype(Mat_VarReadNextInfo)>("Mat_VarReadNextInfo");
    decltype(Mat_VarRead)* read = library.resolve<decltype(Mat_VarRead)>("Mat_VarRead");
    decltype(Mat_VarFree)* release = library.resolve<decltype(Mat_VarFree)>("Mat_VarFree");
};

using Variable = std::unique_ptr<matvar_t, decltype(Mat_VarFree)*>;

/// Level 4 has no signature. Each variable starts with its type, rows, columns, complexity and the length of its name.
std::optional<double> level4Bytes(std::string_view bytes)
{
    constexpr std::size_t headerBytes = 20;
    static const std::array widths{8, 4, 4, 2, 2, 1};
    static const QRegularExpression identifier(R"(^[A-Za-z]\w*$)");
    if (bytes.size() <= headerBytes)
        return std::nullopt;
    const ByteView header{bytes, bytes[2] == 0 ? std::endian::little : std::endian::big};
    const auto field = [&](std::size_t index) -> std::size_t { return header.at<std::uint32_t>(4 * index); };
    const std::size_t precision = field(0) % 1000 / 10;
    if (field(0) >= 2000 || precision >= widths.size() || field(0) % 10 > 2 || field(3) > 1 || field(4) < 2 ||
        field(4) > std::min<std::size_t>(64, bytes.size() - headerBytes) ||
        !header.text(headerBytes, field(4)).contains(identifier))
        return std::nullopt;
    return static_cast<double>(headerBytes + field(4)) +
           static_cast<double>(field(1)) * static_cast<double>(field(2) * (1 + field(3))) * widths.at(precision);
}

/// matio fills a cut-off variable with zeros and ignores zlib's checksum, so both are checked first.
void requireSoundElements(std::string_view bytes)
{
    if (!bytes.starts_with("MATLAB")) {
        for (; !bytes.empty(); bytes.remove_prefix(static_cast<std::size_t>(level4Bytes(bytes).value_or(0)))) {
            if (level4Bytes(bytes).value_or(1e99) > static_cast<double>(bytes.size()))
                throw truncatedFile();
        }
        return;
    }
    const ByteView file{bytes, ByteView{bytes}.part(126, 2) == "IM" ? std::endian::little : std::endian::big};
    constexpr std::uint16_t level5 = 0x100;
    for (std::size_t position = 128; file.at<std::uint16_t>(124) == level5 && position + 8 <= bytes.size();) {
        const std::string_view element = file.part(position + 8, file.at<std::uint32_t>(position + 4));
        if (file.at<std::uint32_t>(position) == MAT_T_COMPRESSED)
            requireSoundStream(element);
        position += 8 + element.size();
    }
}

template <typename Number>
double elementAs(const void* data, std::size_t index)
{
    return static_cast<double>(static_cast<const Number*>(data)[index]);
}

using Getter = double (*)(const void*, std::size_t);

Getter getterFor(const matvar_t& variable)
{
    static const std::map<matio_classes, Getter> getters{
        {MAT_C_DOUBLE, elementAs<double>},      {MAT_C_SINGLE, elementAs<float>},
        {MAT_C_INT8, elementAs<std::int8_t>},   {MAT_C_UINT8, elementAs<std::uint8_t>},
        {MAT_C_INT16, elementAs<std::int16_t>}, {MAT_C_UINT16, elementAs<std::uint16_t>},
        {MAT_C_INT32, elementAs<std::int32_t>}, {MAT_C_UINT32, elementAs<std::uint32_t>},
        {MAT_C_INT64, elementAs<std::int64_t>},
    };
    const auto it = getters.find(variable.class_type);
    return variable.isComplex == 0 && it != getters.end() ? it->second : nullptr;
}

QStringList rowsOfText(const matvar_t& variable)
{
    const std::size_t rows = variable.dims[0];
    const std::size_t size = rows * variable.dims[1];
    const QString all = variable.data_size == 2 ? QString::fromUtf16(static_cast<const char16_t*>(variable.data),
                                                                     static_cast<qsizetype>(variable.nbytes / 2))
                                                : decoded({static_cast<const char*>(variable.data), variable.nbytes});
    if (std::cmp_less(all.size(), size))
        return {};
    QStringList texts(static_cast<qsizetype>(rows));
    for (std::size_t i = 0; i < size; ++i)
        texts[static_cast<qsizetype>(i % rows)] += all[static_cast<qsizetype>(i)];
    for (QString& text : texts)
        text = text.remove(QChar(0)).simplified();
    return texts;
}

struct Leaf {
    const matvar_t* variable;
    QString scope;
    QString name;
};

/// The matrices in a variable, in the file's order.
std::vector<Leaf> leavesOf(const matvar_t& top)
{
    std::vector<Leaf> leaves;
    for (std::vector<Leaf> open{{&top, {}, QString::fromUtf8(top.name)}}; !open.empty();) {
        const Leaf next = open.back();
        open.pop_back();
        const matvar_t* own = next.variable;
        if (own == nullptr || own->rank != 2 || own->dims == nullptr)
            continue;
        if (own->class_type == MAT_C_CHAR || getterFor(*own) != nullptr)
            leaves.push_back(next);
        const std::size_t elements = own->dims[0] * own->dims[1];
        const bool cell = own->class_type == MAT_C_CELL;
        if (!(cell || own->class_type == MAT_C_STRUCT) || own->data == nullptr || elements == 0)
            continue;
        const std::span children(static_cast<matvar_t* const*>(own->data), own->nbytes / sizeof(void*));
        for (std::size_t i = children.size(); i-- > 0;) {
            const QString number = QString::number(i * elements / children.size() + 1);
            if (cell)
                open.push_back({children[i], next.scope, next.name + '{' + number + '}'});
            else if (children[i] != nullptr)
                open.push_back({children[i], next.scope + next.name + (elements > 1 ? '(' + number + ")." : "."),
                                QString::fromUtf8(children[i]->name)});
        }
    }
    return leaves;
}

MatVariable copyOf(const Leaf& leaf)
{
    const matvar_t& own = *leaf.variable;
    MatVariable copy{leaf.scope, leaf.name, own.dims[0], own.dims[1], {}, {}};
    if (copy.rows * copy.columns == 0)
        return copy;
    if (own.data == nullptr)
        throw damagedHeader(leaf.name);
    const Getter element = getterFor(own);
    if (element == nullptr) {
        copy.texts = rowsOfText(own);
        return copy;
    }
    copy.values.resize(copy.rows * copy.columns);
    for (std::size_t i = 0; i < copy.values.size(); ++i) {
        const double value = element(own.data, i);
        copy.values[i] = std::abs(value) < 1e100 ? value : missingSample;
    }
    return copy;
}

} // namespace

bool isMatFile(std::string_view bytes)
{
    return bytes.starts_with("MATLAB 5.0") || bytes.starts_with("MATLAB 7.3") || level4Bytes(bytes);
}

std::vector<MatVariable> readMatVariables(const ReaderInput& input)
{
    requireSoundElements(input.bytes());
    // HDF5 is not built for threads.
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    static const Matio matio;
    const std::unique_ptr<mat_t, decltype(Mat_Close)*> file(
        matio.open(QFile::encodeName(input.path()).constData(), MAT_ACC_RDONLY), matio.close);
    if (!file)
        throw damagedHeader("MAT-file");
    std::vector<QByteArray> names;
    double total = 0;
    while (const Variable info{matio.nextInfo(file.get()), matio.release}) {
        // MATLAB keeps the workspace of its function handles in a variable without a name.
        const QByteArray name(info->name);
        const std::vector<Leaf> leaves = leavesOf(*info);
        if (name.isEmpty() || name.startsWith("__") || leaves.empty())
            continue;
        for (const Leaf& leaf : leaves)
            total += static_cast<double>(leaf.variable->dims[0]) * static_cast<double>(leaf.variable->dims[1]);
        requireWithinLimits(mostChannels, total / mostChannels);
        constexpr double deflateRatio = 1032;
        if (total > static_cast<double>(input.bytes().size()) * deflateRatio)
            throw truncatedFile();
        names.push_back(name);
    }
    std::vector<MatVariable> variables;
    for (std::size_t i = 0; i < names.size(); ++i) {
        input.options().report(i, names.size());
        const Variable variable(matio.read(file.get(), names[i].constData()), matio.release);
        if (!variable)
            throw damagedHeader(QString::fromUtf8(names[i]));
        std::ranges::transform(leavesOf(*variable), std::back_inserter(variables), copyOf);
    }
    return variables;
}

Block channelsOf(const MatVariable& variable)
{
    const auto [count, length] = std::minmax(variable.rows, variable.columns);
    requireWithinLimits(static_cast<double>(count), static_cast<double>(length));
    Block channels;
    for (std::size_t c = 0; c < count; ++c) {
        std::vector<double> samples(length);
        for (std::size_t i = 0; i < length; ++i)
            samples[i] = variable.values[variable.rows == length ? c * length + i : i * count + c];
        channels.push_back(makeChannel(count == 1 ? variable.name : variable.name + '_' + QString::number(c + 1), {},
                                       std::move(samples), 0));
    }
    return channels;
}

} // namespace subendo
