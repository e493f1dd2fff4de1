#include "core/io/trace_loader.h"
#include "tests/support/checks.h"

#include <FLAC/stream_encoder.h>
#include <matio.h>

using namespace subendo;
using namespace subendo::test;

namespace {

QByteArray littleEndianBytes(const std::vector<int>& values, int width)
{
    QByteArray bytes;
    for (const int value : values) {
        for (int b = 0; b < width; ++b)
            bytes += static_cast<char>(value >> (8 * b));
    }
    return bytes;
}

struct EdfChannel {
    QByteArray label;
    QByteArray physicalMin;
    QByteArray physicalMax;
    int perRecord;
    QByteArray prefilter;
};

QByteArray edfHeader(const QByteArray& kind, const QByteArray& records, const std::vector<EdfChannel>& channels)
{
    QByteArray bytes = kind.startsWith('B') ? "\xFF"
                                              "BIOSEMI"
                                            : "0       ";
    const auto add = [&](const QByteArray& text, int width) { bytes += text.leftJustified(width); };
    add("MCH-0234567 F 02-MAY-1951 Haagse_Harry", 80);
    add("Startdate 02-MAR-2002 X X X", 80);
    add("02.03.0210.00.00" + QByteArray::number(256 * (std::ssize(channels) + 1)), 24);
    add(kind, 44);
    add(records, 8);
    add("0.8", 8);
    add(QByteArray::number(std::ssize(channels)), 4);
    const std::array widths{16, 80, 8, 8, 8, 8, 8, 80, 8, 32};
    for (std::size_t field = 0; field < widths.size(); ++field) {
        for (const EdfChannel& c : channels)
            add(std::array<QByteArray, 10>{c.label, "", "mmHg", c.physicalMin, c.physicalMax, "-100", "100",
                                           c.prefilter, QByteArray::number(c.perRecord), ""}
                    .at(field),
                widths.at(field));
    }
    return bytes;
}

/// Missing samples as -999, so that vectors compare.
std::vector<double> samplesOf(const Channel& channel)
{
    std::vector<double> samples = channel.signal->samples;
    std::ranges::replace_if(
        samples, [](double v) { return std::isnan(v); }, -999);
    return samples;
}

using Values = std::vector<double>;

} // namespace

class TestFormats : public QObject {
    Q_OBJECT

    /// The name never gives the format away.
    [[nodiscard]] RecordingFile read(const QByteArray& bytes) const
    {
        return readRecordingFile(folder_.put("recording.bin", bytes));
    }
    Folder folder_;

private slots:
    void anEdfPrefilterIsOnlyProposed()
    {
        const std::vector<std::pair<QByteArray, SensorResponse>> fields{
            {"HP:0.1Hz LP:75Hz N:50Hz", {0, Cutoff{0.1, 1}, Cutoff{75, 2}}},
            {"HP: DC; LP: 417 Hz", {0, {}, Cutoff{417, 2}}},
            {"TC:0,3s lp:1kHz", {0, Cutoff{0.531, 1}, Cutoff{1000, 2}}},
            {"HP:0Hz LP:0Hz", {}},
            {"none", {}}};
        for (const auto& [field, response] : fields) {
            const QByteArray bytes = edfHeader("", "3", {{"Pulse", "0", "200", 100, field}}) + QByteArray(600, 1);
            QVERIFY2(read(bytes).blocks[0][0].prefilter == response, field.constData());
            Recording recording{.source = {.file = folder_.put("p.edf", bytes), .pulse = {"Pulse"}}};
            TraceLoader().load(recording);
            QVERIFY(!recording.sensor);
            QCOMPARE(joined(recording.traces.notes, "").str().contains("high-pass"), response.highPass.has_value());
        }
    }
    void edfWithRatesInvertedRangeAndADeadChannel()
    {
        for (const auto& [kind, width] : {std::pair{"EDF+C", 2}, {"BDF+C", 3}}) {
            const QByteArray record = littleEndianBytes({-100, 0, 100, 50, 7}, width);
            const RecordingFile file = read(
                edfHeader(kind, "-1", {{"ABP", "0", "200", 3}, {"Inverted", "10", "-10", 1}, {"Dead", "5", "5", 1}}) +
                record + record);
            const Block& block = file.blocks.at(0);
            QCOMPARE(samplesOf(block[0]), (Values{0, 100, 200, 0, 100, 200}));
            QCOMPARE(block[0].signal->rateHz, 3.75);
            QCOMPARE(samplesOf(block[1]), (Values{-5, -5}));
            QCOMPARE(samplesOf(block[2]), (Values{5, 5}));
            QVERIFY((file.patient == Patient{"MCH-0234567", "Haagse Harry", Sex::Female, QDate(1951, 5, 2)}));
            QCOMPARE(file.date, QDate(2002, 3, 2));
        }
    }

    void discontinuousEdfKeepsItsGaps()
    {
        const auto record = [](const QByteArray& onset) {
            return littleEndianBytes({0, 100}, 2) + (onset + "\x14\x14").leftJustified(12, '\0');
        };
        const QByteArray header = edfHeader("EDF+D", "3", {{"ABP", "0", "200", 2}, {"EDF Annotations", "-1", "1", 6}});
        const RecordingFile file = read(header + record("+0") + record("+1.6") + record("+900"));
        QCOMPARE(file.blocks.size(), std::size_t{2});
        QCOMPARE(file.blocks[0].size(), std::size_t{1});
        QCOMPARE(samplesOf(file.blocks[0][0]), (Values{100, 200, -999, -999, 100, 200}));
        CHECK_FAILS(read(header + record("+0")), "truncated");
        CHECK_FAILS(read(edfHeader("EDF+C", "99999999", {{"ABP", "0", "1", 99999999}})), "truncated");
    }

    void wfdbFormatsAndTheirInvalidCodes()
    {
        const std::map<int, QByteArray> files{{16, littleEndianBytes({30, -10, -32768, 10}, 2)},
                                              {24, littleEndianBytes({30, -10, -8388608, 10}, 3)},
                                              {32, littleEndianBytes({30, -10, INT_MIN, 10}, 4)},
                                              {80, littleEndianBytes({158, 118, 0, 138}, 1)},
                                              {212, QByteArray::fromHex("1ef0f600080a")}};
        for (const auto& [format, bytes] : files) {
            folder_.put("r.dat", "skip" + bytes);
            const Channel channel = read("# note\nr 1 125 4\nr.dat " + QByteArray::number(format) +
                                         "+4 20(10)/mmHg 12 0 0 0 0 Radial line\n")
                                        .blocks.at(0)
                                        .at(0);
            QCOMPARE(samplesOf(channel), (Values{1, -1, -999, 0}));
            QCOMPARE(channel.name + channel.unit, "Radial linemmHg");
        }
        CHECK_FAILS(read("r 1 125 99999999999\nr.dat 16\n"), "truncated");
        CHECK_FAILS(read("r 1 125 4\nr.dat 311\n"), "format 311");
        CHECK_FAILS(read("r 1 125 4\ngone.dat 16\n"), "gone.dat: The file does not exist");
        CHECK_FAILS(read("r 9999 125 4\nr.dat 16\n"), "limits");
    }

    void wfdbFramesSkewAndSegments()
    {
        folder_.put("a.hea", "a 2 100 2\na.dat 16x2 1 16 0 0 0 0 ECG\na.dat 16:1 1 16 0 0 0 0 ABP\n");
        const Block single =
            readRecordingFile(folder_.put("a.dat", littleEndianBytes({1, 2, 50, 3, 4, 60}, 2))).blocks.at(0);
        QCOMPARE(samplesOf(single[0]), (Values{1, 2, 3, 4}));
        QCOMPARE(single[0].signal->rateHz, 200.0);
        QCOMPARE(samplesOf(single[1]), (Values{60, -999}));

        folder_.put("b.hea", "b 1 100 1\nb.dat 16 1 16 0 0 0 0 ABP\n");
        folder_.put("b.dat", littleEndianBytes({70}, 2));
        const Block joined = read("all/4 2 100 4\nlayout 0\na 2\n~ 1\nb 1\n").blocks.at(0);
        QCOMPARE(samplesOf(joined[1]), (Values{60, -999, -999, 70}));
        QCOMPARE(joined[0].signal->size(), std::size_t{8});
        CHECK_FAILS(read("all/2 2 100\n~ 99999999\nb 1\n"), "almost all gaps");
    }

    void wfdbFlac()
    {
        FLAC__StreamEncoder* encoder = FLAC__stream_encoder_new();
        FLAC__stream_encoder_set_channels(encoder, 2);
        FLAC__stream_encoder_set_bits_per_sample(encoder, 16);
        FLAC__stream_encoder_init_file(encoder, qPrintable(folder_.filePath("f.dat")), nullptr, nullptr);
        const std::array<FLAC__int32, 6> codes{2, 20, -32768, 40, 6, -60};
        FLAC__stream_encoder_process_interleaved(encoder, codes.data(), 3);
        FLAC__stream_encoder_finish(encoder);
        FLAC__stream_encoder_delete(encoder);
        const Block block = read("f 2 250 3\nf.dat 516 2\nf.dat 516 20\n").blocks.at(0);
        QCOMPARE(samplesOf(block[0]), (Values{1, -999, 3}));
        QCOMPARE(samplesOf(block[1]), (Values{1, 2, -3}));
        CHECK_FAILS(read("f 2 250 3000\nf.dat 516 2\nf.dat 516 20\n"), "truncated");
        CHECK_FAILS(read("f 1 250 3\nf.dat 516 2\n"), "damaged");
    }

    void matlabVectorsMatricesAndRate()
    {
        const QString path = folder_.filePath("m.mat");
        mat_t* file = Mat_CreateVer(qPrintable(path), nullptr, MAT_FT_MAT5);
        const auto write = [&](const char* name, std::array<std::size_t, 2> size, Values values) {
            matvar_t* variable = Mat_VarCreate(name, MAT_C_DOUBLE, MAT_T_DOUBLE, 2, size.data(), values.data(), 0);
            Mat_VarWrite(file, variable, MAT_COMPRESSION_ZLIB);
            Mat_VarFree(variable);
        };
        write("Fs", {1, 1}, {360});
        write("ecg", {1, 3}, {7, 8, 9});
        write("rows", {2, 3}, {1, 4, 2, 5, 3, 6});
        Mat_Close(file);
        const Block block = read(contentOf(path)).blocks.at(0);
        QCOMPARE(block.size(), std::size_t{3});
        QCOMPARE(samplesOf(findChannel(block, {"rows_2"})), (Values{4, 5, 6}));
        QCOMPARE(block[0].signal->rateHz, 360.0);
        CHECK_FAILS(read(contentOf(path).chopped(9)), "truncated");
    }

    void labChartBlocksCommentsAndCommas()
    {
        const QByteArray header =
            "Interval=\t0,002 s\nChannelTitle=\tECG\tCarotid\nRange=\t10,000 mV\t2 V\nUnitName=\t*\tmmHg\n";
        const RecordingFile file =
            read(header + "0\t0,5\t80\t#* start \n0,002\t0,25\t81,5\n" + header + "1\t90\n2\t91\n3\t92\n");
        QCOMPARE(samplesOf(file.blocks.at(0)[1]), (Values{80, 81.5}));
        QCOMPARE(samplesOf(file.blocks.at(1)[0]), (Values{1, 2, 3}));
        QCOMPARE(file.blocks[0][0].unit + file.blocks[0][1].unit, "mVmmHg");
        QCOMPARE(file.blocks[1][0].signal->rateHz, 500.0);
    }

    void openSignalsCounterIsNotAChannel()
    {
        QByteArray bytes =
            "# OpenSignals Text File Format\n"
            R"(# {"x": {"sampling rate": 100, "column": ["nSeq", "I1", "A2"], "label": ["A2"], "sensor": ["ECG"], "resolution": [4, 1, 10]}})"
            "\n# EndOfHeader\n";
        for (const int frame : {13, 14, 15, 16, 19, 20, 21})
            bytes += QByteArray::number(frame % 16) + "\t1\t" + QByteArray::number(frame) + "\t\n";
        const Block block = read(bytes).blocks.at(0);
        QCOMPARE(block.size(), std::size_t{1});
        QCOMPARE(samplesOf(findChannel(block, {"ECG"})), (Values{13, 14, 15, 16, -999, -999, 19, 20, 21}));
        CHECK_NEAR(block[0].signal->rateHz, 100, 1e-9);
    }

    void acqKnowledgeCountsAreNotData()
    {
        const QByteArray header =
            "test.acq\r\n0.5 msec/sample\r\n2 channels\r\nECG\r\nmV\r\nPulse\r\nVolts\r\nmin\tCH1\tCH2\t\r\n";
        const Block block = read(header + "\t2\t2\t\r\n0\t0.1\t5\t\r\n8.3E-06\t0.2\t6\t\r\n").blocks.at(0);
        QCOMPARE(samplesOf(findChannel(block, {"Pulse"})), (Values{5, 6}));
        QCOMPARE(block[0].signal->rateHz, 2000.0);
        CHECK_FAILS(read(header + "\t900\t900\t\r\n0\t0.1\t5\t\r\n"), "truncated");
    }

    void novaSignalsMeetOnOneClock()
    {
        const auto nova = [&](const QByteArray& name, double startS, double rateHz) {
            QByteArray bytes =
                "NOVAScope : 1\nSerial number : 2\nHardware config : "
                "3\n\nMeasurement;Reference;Patient;Gender\nm1;A17;\"Rossi; Anna\";Female\n\nTime(sec);" +
                name + ";Marker;Region;\n";
            for (int i = 0; i < 3 * rateHz; ++i)
                bytes += QByteArray::number(startS + i / rateHz, 'f', 4) + ';' +
                         QByteArray::number(startS + i / rateHz, 'f', 6) + (i == 9 ? ";Physiocal;;\n" : ";;;\n");
            return folder_.put(name.left(3) + ".csv", bytes);
        };
        const Source source{
            .file = nova("reBAP(mmHg)", 10, 200), .pulse = {"reBAP"}, .ecgFile = nova("ECG II(mV)", 10.2507, 300)};
        const Traces traces = TraceLoader().load(source);
        QCOMPARE(traces.unit, Unit::Mmhg);
        QVERIFY(std::isnan(traces.ecg->samples[0]));
        CHECK_NEAR(traces.ecg->at(1.5), traces.pulse->at(1.5), 1e-4);
        QVERIFY((readRecordingFile(source.file).patient == Patient{"A17", "Rossi; Anna", Sex::Female, {}}));
    }

    void sphygmoCorKeepsEmptyCellsInPlace()
    {
        const auto bytes = [](const QByteArray& born) {
            return "System ID\tNotes\tSurname\tFirst Name\tDate Of Birth\tSex\n1\t\tMüller\tEva\t" + born +
                   "\tFEMALE\n\n\n80\t78\t1\t2\n81\t79\t\t3\n82\t80\t\t\n";
        };
        const RecordingFile file = read(bytes("25/03/1950"));
        QVERIFY((file.patient == Patient{"", "Eva Müller", Sex::Female, QDate(1950, 3, 25)}));
        QCOMPARE(samplesOf(findChannel(file.blocks.at(0), {"central"})), (Values{78, 79, 80}));
        QCOMPARE(samplesOf(file.blocks[0][3]), (Values{2, 3}));
        QCOMPARE(file.blocks[0][0].signal->rateHz, 128.0);
        QVERIFY(!read(bytes("04/03/1950")).patient.birthDate.isValid());
    }
};

QTEST_GUILESS_MAIN(TestFormats)
#include "test_formats.moc"
