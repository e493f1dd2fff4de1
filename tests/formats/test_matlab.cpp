#include "tests/support/checks.h"

#include <matio.h>

#include <numeric>

using namespace subendo;
using namespace subendo::test;

namespace {

matvar_t* matrix(const char* name, std::size_t rows, Values values)
{
    std::array size{rows, values.size() / rows};
    return Mat_VarCreate(name, MAT_C_DOUBLE, MAT_T_DOUBLE, 2, size.data(), values.data(), 0);
}

/// The rows are given column after column.
matvar_t* text(const char* name, std::size_t rows, std::string letters)
{
    std::array size{rows, letters.size() / rows};
    return Mat_VarCreate(name, MAT_C_CHAR, MAT_T_UINT8, 2, size.data(), letters.data(), 0);
}

matvar_t* record(const char* name, std::vector<matvar_t*> fields)
{
    std::array<std::size_t, 2> size{1, 1};
    fields.push_back(nullptr);
    return Mat_VarCreate(name, MAT_C_STRUCT, MAT_T_STRUCT, 2, size.data(), fields.data(), 0);
}

Values wave(std::size_t count = 300)
{
    Values values(count);
    for (std::size_t i = 0; i < count; ++i)
        values[i] = static_cast<double>(i * 37 % 101) / 7;
    return values;
}

} // namespace

class TestMatlab : public QObject {
    Q_OBJECT

    [[nodiscard]] QByteArray saved(const std::vector<matvar_t*>& variables, mat_ft level = MAT_FT_MAT5) const
    {
        mat_t* file = Mat_CreateVer(qPrintable(folder_.filePath("m.mat")), nullptr, level);
        for (matvar_t* variable : variables) {
            Mat_VarWrite(file, variable, MAT_COMPRESSION_ZLIB);
            Mat_VarFree(variable);
        }
        Mat_Close(file);
        return contentOf(folder_.filePath("m.mat"));
    }
    [[nodiscard]] RecordingFile read(const QByteArray& bytes) const
    {
        return readInParts(folder_.put("recording.bin", bytes));
    }
    [[nodiscard]] double rateOf(const std::vector<matvar_t*>& variables) const
    {
        return read(saved(variables)).blocks.at(0).at(0).rateHz;
    }

    Folder folder_;

private slots:
    void vectorsMatricesAndRate()
    {
        for (const mat_ft level : {MAT_FT_MAT4, MAT_FT_MAT5, MAT_FT_MAT73}) {
            const QByteArray bytes = saved(
                {matrix("Fs", 1, {360}), matrix("ecg", 1, {7, 8, 9}), matrix("rows", 2, {1, 4, 2, 5, 3, 6})}, level);
            const Block block = read(bytes).blocks.at(0);
            QCOMPARE(block.size(), 3U);
            QCOMPARE(samplesOf(findChannel(block, {"rows_2"})), (Values{4, 5, 6}));
            QCOMPARE(block[0].rateHz, 360.0);
            if (level != MAT_FT_MAT73)
                CHECK_FAILS(read(bytes.chopped(9)), "truncated");
        }
    }

    void longMatricesStayInTheFile()
    {
        const Values mixed = wave(600'000);
        Values second;
        for (std::size_t i = 1; i < mixed.size(); i += 3)
            second.push_back(mixed[i]);
        for (const mat_ft level : {MAT_FT_MAT5, MAT_FT_MAT73}) {
            const Block block = read(saved({record("s", {text("note", 1, "rest"), matrix("rows", 3, mixed),
                                                         matrix("columns", 5000, wave(10'000))})},
                                           level))
                                    .blocks.at(0);
            QCOMPARE(block.size(), 5U);
            QVERIFY(!block[0].samples.held());
            QCOMPARE(samplesOf(findChannel(block, {"rows_2"})), second);
            QCOMPARE(samplesOf(findChannel(block, {"columns_2"})), Values(&mixed[5000], &mixed[10'000]));
        }
    }

    void theClearestEvidenceGivesTheRate()
    {
        Values timesS(300);
        std::ranges::generate(timesS, [i = 0]() mutable { return i++ / 250.0; });
        QCOMPARE(rateOf({matrix("Fs", 1, {500}), matrix("rate", 1, {72}), matrix("p", 1, wave())}), 500.0);
        QCOMPARE(rateOf({matrix("rate", 1, {72}), matrix("t", 1, timesS), matrix("p", 1, wave())}), 250.0);
        CHECK_CONTAINS(notesOf(read(saved({matrix("rate", 1, {120}), matrix("p", 1, wave())}))), "variable “rate”");
        CHECK_FAILS(rateOf({matrix("fs", 1, {500}), matrix("sr", 1, {200}), matrix("p", 1, wave())}),
                    "different sample rates");
    }

    void aTimeVectorInMillisecondsBeatsAStaleRate()
    {
        Values timesMs(300);
        std::ranges::generate(timesMs, [i = 0]() mutable { return 4 * i++; });
        QCOMPARE(rateOf({matrix("fs", 1, {500}), matrix("t", 1, timesMs), matrix("p", 1, wave())}), 250.0);
        QCOMPARE(rateOf({matrix("p", 1, wave()), matrix("time_ms", 1, timesMs)}), 250.0);
    }

    void aStructMayHoldOneChannel()
    {
        const auto channel = [](const char* name, const char* title, double intervalS) {
            return record(name, {text("title", 1, title), text("units", 1, "kPa"), matrix("interval", 1, {intervalS}),
                                 matrix("start", 1, {intervalS}), matrix("values", 300, wave())});
        };
        const Block block = findBlock(read(saved({channel("Ch1", "ecg", 0.002), channel("Ch2", "abp", 0.004)})), {});
        const Channel& pressure = findChannel(block, {"abp"});
        QVERIFY(pressure.rateHz == 250 && pressure.startS == 0.004 && pressure.unit == "kPa" && block[0].rateHz == 500);
    }

    void unsignedLongIntegersAreNumbers()
    {
        std::array<std::uint64_t, 3> codes{7, 8, 9};
        std::array<std::size_t, 2> size{1, 3};
        for (const mat_ft level : {MAT_FT_MAT5, MAT_FT_MAT73})
            QCOMPARE(
                samplesOf(read(saved({Mat_VarCreate("p", MAT_C_UINT64, MAT_T_UINT64, 2, size.data(), codes.data(), 0)},
                                     level))
                              .blocks.at(0)
                              .at(0)),
                (Values{7, 8, 9}));
    }

    /// h5py wrote the file: `fs` is 250, and `pulse` counts from 0 to 49.
    void version73FromPythonOpensQuietly()
    {
        const QString path = SUBENDO_SOURCE_DIR "/tests/formats/fixtures/from-h5py.mat";
        const Block block = readInParts(path).blocks.at(0);
        QCOMPARE(findChannel(block, {"pulse"}).samples.at(49), 49.0);

        QCOMPARE(block[0].rateHz, 250.0);
        const Outcome damaged = cli({"inspect", folder_.put("cut.mat", contentOf(path).left(1500))});
        QCOMPARE(damaged.status, 1);
        QCOMPARE(damaged.errors.count('\n'), 1);
    }

    void structsHaveTheirOwnRatesAndRepeatsAreBlocks()
    {
        const RecordingFile file =
            read(saved({matrix("fs", 1, {100}), matrix("__function_workspace__", 1, wave()),
                        record("study", {record("rest", {matrix("p", 1, wave()), matrix("range", 1, {0, 1})}),
                                         record("work", {matrix("dt", 1, {0.002}), matrix("p", 1, wave(40))})})}));
        QCOMPARE(file.blocks.size(), 2U);
        QCOMPARE(file.blocks[0].size(), 1U);
        QCOMPARE(samplesOf(findChannel(file.blocks[0], {"study.rest.p"})), wave());
        QCOMPARE(file.blocks[0][0].rateHz, 100.0);
        QCOMPARE(findChannel(file.blocks[1], {"p"}).rateHz, 500.0);
    }

    void noChangedByteAltersCompressedSamples()
    {
        const QByteArray bytes = saved({matrix("p", 1, wave())});
        for (qsizetype i = 140; i < bytes.size(); i += 7) {
            QByteArray damaged = bytes;
            damaged[i] = static_cast<char>(~damaged[i]);
            CHECK_FAILS(read(damaged), "damaged");
        }
    }

    void labChartBlocksAndAnEmptyChannel()
    {
        const auto bytes = [&](double lastEnd) {
            return saved({matrix("data", 1, {1, 2, 3, 4, 5, 6, 7, 8}), matrix("datastart", 2, {1, 5, -1, 7}),
                          matrix("dataend", 2, {4, 6, -1, lastEnd}), matrix("samplerate", 2, {400, 200, 0, 1000}),
                          text("titles", 2, "EACoG "), text("unittext", 2, "VP a"),
                          matrix("unittextmap", 2, {1, 2, -1, 2})},
                         MAT_FT_MAT4);
        };
        const RecordingFile file = read(bytes(8));
        QCOMPARE(samplesOf(findChannel(file.blocks.at(0), {"ECG"})), (Values{1, 2, 3, 4}));
        QCOMPARE(findChannel(file.blocks.at(0), {"Ao"}).rateHz, 200.0);
        const Channel& later = file.blocks.at(1).at(0);
        QCOMPARE(later.name + ' ' + later.unit, "Ao Pa");
        QCOMPARE(samplesOf(later), (Values{7, 8}));
        CHECK_FAILS(read(bytes(9)), "dataend");
    }

    void biopacNamesUnitsAndRate()
    {
        const Block block =
            read(saved({matrix("data", 3, {1, 2, 3, 4, 5, 6}), matrix("isi", 1, {2}), text("isi_units", 1, "ms"),
                        text("labels", 2, "EACoG "), text("units", 2, "VP a")}))
                .blocks.at(0);
        QCOMPARE(block.at(1).name + ' ' + block[1].unit, "Ao Pa");
        QCOMPARE(samplesOf(findChannel(block, {"data_2"})), (Values{4, 5, 6}));
        QCOMPARE(block[0].rateHz, 500.0);
    }
};

SUBENDO_TEST(TestMatlab)
#include "test_matlab.moc"
