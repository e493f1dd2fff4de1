// MATLAB 7.3 is HDF5, which matio reads.
#include "core/formats/binary/lazy_library.h"
#include "core/formats/binary/number_store.h"
#include "core/formats/matlab/mat_variables.h"

#include <matio.h>

#include <hdf5.h>
#include <map>
#include <mutex>

#include <QRegularExpression>

namespace subendo {
namespace {

struct Matio {
    LazyLibrary library{QStringLiteral(SUBENDO_MATIO_LIBRARY)};
    decltype(Mat_Open)* open = library.resolve<decltype(Mat_Open)>("Mat_Open");
    decltype(Mat_Close)* close = library.resolve<decltype(Mat_Close)>("Mat_Close");
    decltype(Mat_VarReadNextInfo)* nextInfo = library.resolve<decltype(Mat_VarReadNextInfo)>("Mat_VarReadNextInfo");
    decltype(Mat_VarReadInfo)* info = library.resolve<decltype(Mat_VarReadInfo)>("Mat_VarReadInfo");
    decltype(Mat_VarReadData)* readPart = library.resolve<decltype(Mat_VarReadData)>("Mat_VarReadData");
    decltype(Mat_VarReadDataAll)* readAll = library.resolve<decltype(Mat_VarReadDataAll)>("Mat_VarReadDataAll");
    decltype(Mat_VarFree)* release = library.resolve<decltype(Mat_VarFree)>("Mat_VarFree");
    // HDF5 comes with matio.
    decltype(H5Eset_auto2)* setReporter = library.resolve<decltype(H5Eset_auto2)>("H5Eset_auto2");
    decltype(H5Fopen)* openFile = library.resolve<decltype(H5Fopen)>("H5Fopen");
    decltype(H5Aopen_by_name)* openAttribute = library.resolve<decltype(H5Aopen_by_name)>("H5Aopen_by_name");
    decltype(H5Aget_type)* typeOf = library.resolve<decltype(H5Aget_type)>("H5Aget_type");
    decltype(H5Aget_storage_size)* sizeOf = library.resolve<decltype(H5Aget_storage_size)>("H5Aget_storage_size");
    decltype(H5Tis_variable_str)* varies = library.resolve<decltype(H5Tis_variable_str)>("H5Tis_variable_str");
    decltype(H5Aread)* readAttribute = library.resolve<decltype(H5Aread)>("H5Aread");
    decltype(H5Idec_ref)* drop = library.resolve<decltype(H5Idec_ref)>("H5Idec_ref");
};

const Matio& matio()
{
    static const Matio loaded;
    return loaded;
}

using MatioVariable = std::unique_ptr<matvar_t, decltype(Mat_VarFree)*>;

std::optional<NumberType> numberTypeOf(const matvar_t& variable)
{
    using enum NumberType;
    static const std::map<matio_classes, NumberType> types{
        {MAT_C_DOUBLE, Double}, {MAT_C_SINGLE, Float},  {MAT_C_INT8, Int8},   {MAT_C_UINT8, Uint8},
        {MAT_C_INT16, Int16},   {MAT_C_UINT16, Uint16}, {MAT_C_INT32, Int32}, {MAT_C_UINT32, Uint32},
        {MAT_C_INT64, Int64},   {MAT_C_UINT64, Uint64}};
    const auto found = types.find(variable.class_type);
    return variable.isComplex == 0 && found != types.end() ? std::optional(found->second) : std::nullopt;
}

std::size_t pagesOf(const matvar_t& variable)
{
    return variable.rank == 3 ? variable.dims[2] : 1;
}

Error unreadableVariable(const QString& name)
{
    return Error(Text::tr("The variable “%1” is of a kind that cannot be read from a version 7.3 file. Save the "
                          "file as version 7.")
                     .arg(name));
}

/// Python pads the name of a matrix's class otherwise than MATLAB does, and matio then loses its last letter.
void mendClass(matvar_t& variable, const QString& path, const QString& name)
{
    const Matio& library = matio();
    const hid_t file = library.openFile(QFile::encodeName(path).constData(), 0, H5P_DEFAULT);
    const hid_t attribute =
        library.openAttribute(file, name.toUtf8().constData(), "MATLAB_class", H5P_DEFAULT, H5P_DEFAULT);
    const hid_t type = library.typeOf(attribute);
    std::array<char, 32> letters{};
    if (library.varies(type) == 0 && library.sizeOf(attribute) < letters.size())
        library.readAttribute(attribute, type, letters.data());
    for (const hid_t handle : {type, attribute, file})
        library.drop(handle);
    // HDF5 converts the numbers as it reads them.
    static const QRegularExpression numeric("^(double|single|u?int(8|16|32|64))$");
    const QString className = QString::fromLatin1(letters.data());
    if (className == "struct" || className == "cell")
        throw unreadableVariable(name);
    if (className.contains(numeric)) {
        variable.class_type = MAT_C_DOUBLE;
        variable.data_type = MAT_T_DOUBLE;
        variable.data_size = sizeof(double);
    }
}

struct Leaf {
    matvar_t* variable;
    MatPlace place;
};

/// The matrices in a variable, in the file's order.
std::vector<Leaf> leavesOf(matvar_t& top, const QString& path)
{
    std::vector<Leaf> leaves;
    for (std::vector<Leaf> open{{&top, {{}, QString::fromUtf8(top.name)}}}; !open.empty();) {
        const Leaf next = open.back();
        open.pop_back();
        const matvar_t* own = next.variable;
        if (own != nullptr && own->class_type == MAT_C_EMPTY)
            mendClass(*next.variable, path, QString(next.place.scope + next.place.name).replace('.', '/'));
        if (own == nullptr || (own->rank != 2 && (own->rank != 3 || !numberTypeOf(*own))) || own->dims == nullptr ||
            next.place.hidden())
            continue;
        if (own->class_type == MAT_C_CHAR || numberTypeOf(*own))
            leaves.push_back(next);
        const std::size_t elements = own->dims[0] * own->dims[1];
        const bool cell = own->class_type == MAT_C_CELL;
        if (!(cell || own->class_type == MAT_C_STRUCT) || own->data == nullptr || elements == 0)
            continue;
        const std::span children(static_cast<matvar_t* const*>(own->data), own->nbytes / sizeof(void*));
        for (std::size_t i = children.size(); i-- > 0;) {
            if (cell)
                open.push_back({children[i], next.place.cell(i)});
            else if (children[i] != nullptr)
                open.push_back({children[i], next.place.field(QString::fromUtf8(children[i]->name),
                                                              i * elements / children.size(), elements)});
        }
    }
    return leaves;
}

/// An open file. HDF5 is not built for threads, so there is one at a time.
class Hdf5File {
public:
    explicit Hdf5File(const QString& path) : file_(nullptr, matio().close)
    {
        // HDF5 would print its diagnostics on the terminal. It keeps this choice for each thread.
        matio().setReporter(H5E_DEFAULT, nullptr, nullptr);
        file_.reset(matio().open(QFile::encodeName(path).constData(), MAT_ACC_RDONLY));
        if (!file_)
            throw damagedHeader("MAT-file");
    }

    [[nodiscard]] MatioVariable next() const { return {matio().nextInfo(file_.get()), matio().release}; }
    [[nodiscard]] MatioVariable named(const QByteArray& name) const
    {
        return {matio().info(file_.get(), name.constData()), matio().release};
    }

    /// Some of the elements from `first` on: whole pages, whole columns, or a part of one.
    [[nodiscard]] std::vector<double> piece(const Leaf& leaf, std::size_t first) const
    {
        constexpr std::size_t most = 32 * samplesPerPiece;
        const std::size_t rows = leaf.variable->dims[0];
        const std::size_t row = first % rows;
        const std::size_t height = std::min(most, rows - row);
        const std::size_t columns = leaf.variable->dims[1];
        const std::size_t column = first / rows % columns;
        const std::size_t page = first / rows / columns;
        const std::size_t width = height == rows ? std::min(most / rows, columns - column) : 1;
        const std::size_t pages =
            height * width == rows * columns ? std::min(most / (rows * columns), pagesOf(*leaf.variable) - page) : 1;
        std::array start{static_cast<int>(row), static_cast<int>(column), static_cast<int>(page)};
        std::array stride{1, 1, 1};
        std::array edge{static_cast<int>(height), static_cast<int>(width), static_cast<int>(pages)};
        const NumberType type = numberTypeOf(*leaf.variable).value_or(NumberType::Double);
        std::string bytes(height * width * pages * bytesPer(type), '\0');
        if (matio().readPart(file_.get(), leaf.variable, bytes.data(), start.data(), stride.data(), edge.data()) != 0)
            throw damagedHeader(leaf.place.name);
        std::vector<double> values;
        decodeNumbers(bytes, type, std::endian::native, values);
        return values;
    }

    [[nodiscard]] QString letters(const Leaf& leaf) const
    {
        const matvar_t& own = *leaf.variable;
        if (matio().readAll(file_.get(), leaf.variable) != 0 || own.data == nullptr)
            throw damagedHeader(leaf.place.name);
        return own.data_size == 2
                   ? QString::fromUtf16(static_cast<const char16_t*>(own.data), static_cast<qsizetype>(own.nbytes / 2))
                   : decoded({static_cast<const char*>(own.data), own.nbytes});
    }

private:
    static inline std::mutex mutex;
    std::scoped_lock<std::mutex> lock_{mutex};
    std::unique_ptr<mat_t, decltype(Mat_Close)*> file_;
};

/// One variable. Its lanes are its leaves.
struct Hdf5Store : SampleStore {
    Hdf5Store(const QString& path, QByteArray name) : path(path), bytes(path), name(std::move(name)) {}

    void feed(Taps& taps) const override
    {
        bytes.requireUnchanged();
        const Hdf5File file(path);
        const MatioVariable variable = file.named(name);
        if (!variable)
            throw damagedHeader(QString::fromUtf8(name));
        const std::vector<Leaf> leaves = leavesOf(*variable, path);
        for (std::size_t lane = 0; lane < leaves.size(); ++lane) {
            for (Taps::Stretch left = taps.wanted(lane); !left.empty(); left = taps.wanted(lane))
                taps.put(lane, left.first, file.piece(leaves[lane], left.first));
        }
    }

    QString path;
    StoredBytes bytes;
    QByteArray name;
};

} // namespace

std::vector<MatVariable> readMatHdf5(const ReaderInput& input)
{
    const Hdf5File file(input.path());
    std::vector<MatVariable> variables;
    while (const MatioVariable top = file.next()) {
        const auto store = std::make_shared<Hdf5Store>(input.path(), top->name);
        const std::vector<Leaf> leaves = leavesOf(*top, input.path());
        // Passing over it would change the other channels' numbers.
        if (top->class_type == MAT_C_EMPTY && top->rank == 2 && top->dims[0] * top->dims[1] > mostHeldElements)
            throw unreadableVariable(QString::fromUtf8(top->name));

        for (std::size_t lane = 0; lane < leaves.size(); ++lane) {
            const Leaf& leaf = leaves[lane];
            variables.push_back({leaf.place, leaf.variable->dims[0], leaf.variable->dims[1]});
            MatVariable& own = variables.back();
            requireWithinLimits(1, static_cast<double>(own.rows) * static_cast<double>(own.columns) / 4);
            own.pages = pagesOf(*leaf.variable);
            const std::size_t count = own.rows * own.columns * own.pages;
            if (count > 0 && numberTypeOf(*leaf.variable))
                own.values = count <= mostHeldElements ? Samples(file.piece(leaf, 0)) : Samples(store, lane, count);
            else if (count > 0 && count <= mostLetters)
                own.setText(file.letters(leaf));
        }
    }
    return variables;
}

} // namespace subendo
