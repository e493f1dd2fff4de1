#include "core/files/trace_loader.h"
#include "tests/support/checks.h"

#include <FLAC/stream_encoder.h>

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

} // namespace

class TestFormats : public QObject {
    Q_OBJECT

    /// The name never gives the format away.
    [[nodiscard]] RecordingFile read(const QByteArray& bytes) const
    {
        return readInParts(folder_.put("recording.bin", bytes));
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
            QCOMPARE(block[0].rateHz, 3.75);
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
        CHECK_FAILS(read("r 1 125 4\nr.dat 99\n"), "format 99");
        CHECK_FAILS(read("r 1 125 4\ngone.dat 16\n"), "gone.dat: The file does not exist");
        CHECK_FAILS(read("r 9999 125 4\nr.dat 16\n"), "limits");
    }

    void wfdbFramesSkewAndSegments()
    {
        folder_.put("a.hea", "a 2 100 2\na.dat 16x2 1 16 0 0 0 0 ECG\na.dat 16:1 1 16 0 0 0 0 ABP\n");
        const Block single = readInParts(folder_.put("a.dat", littleEndianBytes({1, 2, 50, 3, 4, 60}, 2))).blocks.at(0);
        QCOMPARE(samplesOf(single[0]), (Values{1, 2, 3, 4}));
        QCOMPARE(single[0].rateHz, 200.0);
        QCOMPARE(samplesOf(single[1]), (Values{60, -999}));

        folder_.put("b.hea", "b 1 100 1\nb.dat 16 1 16 0 0 0 0 ABP\n");
        folder_.put("b.dat", littleEndianBytes({70}, 2));
        const Block joined = read("all/4 2 100 4\nlayout 0\na 2\n~ 1\nb 1\n").blocks.at(0);
        QCOMPARE(samplesOf(joined[1]), (Values{60, -999, -999, 70}));
        QCOMPARE(joined[0].samples.size(), std::size_t{8});
        QCOMPARE(samplesOf(read("all/2 1 100 2\nb 1\nb 1\n").blocks.at(0).at(0)), (Values{70, 70}));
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

    void wfdbRarerFormats()
    {
        // Each holds 3, -2, 5.
        const std::map<int, QByteArray> files{
            {8, "00fb07"}, {61, "0003fffe0005"}, {160, "0380fe7f0580"}, {310, "0628fc07"}, {311, "03f85f00"}};
        for (const auto& [format, hex] : files) {
            folder_.put("r.dat", QByteArray::fromHex(hex));
            const RecordingFile file = read("r 1 125 3\nr.dat " + QByteArray::number(format) + " 1 10 0 3 6 0 x\n");
            QCOMPARE(samplesOf(file.blocks.at(0).at(0)), (Values{3, -2, 5}));
            QCOMPARE(notesOf(file), "");
        }
    }

    void wfdbGainChecksumCutAndTextLikeSamples()
    {
        folder_.put("t.hea", "t 1 125 4\nt.dat 80 1/mmHg 8 0 -63 -246 0 ABP\n");
        const RecordingFile direct = readInParts(folder_.put("t.dat", "ABCD"));
        QCOMPARE(samplesOf(direct.blocks.at(0).at(0)), (Values{-63, -62, -61, -60}));
        QCOMPARE(notesOf(direct), "");
        CHECK_CONTAINS(notesOf(readInParts(folder_.put("t.dat", "ABXD"))), "checksum");
        const RecordingFile cut = readInParts(folder_.put("t.dat", "ABC"));
        QCOMPARE(samplesOf(cut.blocks.at(0).at(0)), (Values{-63, -62, -61}));
        QCOMPARE(cut.notes.size(), 1U);
        CHECK_CONTAINS(notesOf(cut), "truncated");
        QCOMPARE(read("t 1 125 3\nt.dat 80 0/mmHg\n").blocks.at(0).at(0).unit, "au");
        QCOMPARE(readInParts(folder_.put("t.csv", "a,b\n1,2\n3,4\n")).format, "Text table");
    }

    void edfWithABlankChannelOrALostEnd()
    {
        const QByteArray record = littleEndianBytes({50, 0}, 2);
        const RecordingFile file =
            read(edfHeader("", "4", {{"ABP", "0", "200", 1}, {"", "", "", 1}, {"None", "", "", 0}}) +
                 record.repeated(4).chopped(1));
        QCOMPARE(samplesOf(file.blocks.at(0).at(0)), (Values{150, 150, 150}));
        QCOMPARE(samplesOf(file.blocks.at(0).at(1)), (Values{-999, -999, -999}));
        CHECK_CONTAINS(notesOf(file), "truncated");
    }

    void anEcgInItsOwnFileFollowsTheClocks()
    {
        // Each sample is a tenth of its true time in hundredths of a second, so aligned traces are equal.
        const auto edf = [&](const char* name, const QByteArray& time, const QByteArray& fraction, int firstCs) {
            QByteArray bytes = edfHeader("EDF+C", "5", {{"x", "-10", "10", 80}, {"EDF Annotations", "-1", "1", 6}})
                                   .replace("10.00.00", time);
            for (int i = 0; i < 400; ++i)
                bytes += littleEndianBytes({firstCs + i}, 2) +
                         (i % 80 == 79 ? ("+0" + fraction + "\x14\x14").leftJustified(12, '\0') : "");
            return folder_.put(name, bytes);
        };
        const auto load = [](const QString& pulse, const QString& ecg) {
            return TraceLoader().load(Source{.file = pulse, .pulse = {{}, 1}, .ecgFile = ecg});
        };
        const QString pulse = edf("p.edf", "10.00.00", "", 0);
        const Traces fine = load(pulse, edf("e.edf", "10.00.01", ".25", 125));
        CHECK_NEAR(fine.ecg->at(2), fine.pulse->at(2), 1e-6);
        QVERIFY(fine.notes.empty() && !fine.ecgStartRounded);
        const Traces coarse = load(pulse, edf("e.edf", "09.59.59", "", -100));
        CHECK_NEAR(coarse.ecg->at(2), coarse.pulse->at(2), 1e-6);
        CHECK_CONTAINS(joined(coarse.notes, ""), "to the second only");
        QVERIFY(coarse.ecgStartRounded);
        CHECK_FAILS(load(pulse, edf("e.edf", "11.00.00", "", 0)), "not recorded together");

        const auto labChart = [&](const char* name, const QByteArray& header, int firstCs, int firstStampCs) {
            QByteArray bytes = "Interval=\t0.01 s\n" + header + "ChannelTitle=\tx\n";
            for (int i = 0; i < 400; ++i)
                bytes += QByteArray::number((firstStampCs + i) / 100.0) + '\t' +
                         QByteArray::number((firstCs + i) / 10.0) + '\n';
            return folder_.put(name, bytes);
        };
        const QString stamped = labChart("p.txt", "ExcelDateTime=\t46000.5\n", 0, 0);
        for (const QString& ecg :
             {labChart("e1.txt", "", 3, 3), labChart("e2.txt", "ExcelDateTime=\t46000.500003125\n", 27, 0)}) {
            const Traces traces = load(stamped, ecg);
            CHECK_NEAR(traces.ecg->at(2), traces.pulse->at(2), 1e-3);
            QVERIFY(traces.notes.empty());
        }
        CHECK_CONTAINS(joined(load(pulse, labChart("e.txt", "", 0, 50)).notes, ""), "no clock in common");
    }

    void aTimeColumnShowsCutAndThinnedRows()
    {
        for (const auto& [header, end] :
             {std::pair<QByteArray, QByteArray>{"Interval=\t1 ms\nChannelTitle=\ta\tb\toff\n", "\t\n"},
              {"Interval=\t1 ms\nChannelTitle=\ta\tb\toff\n", "\n"},
              {"x.acq\n0.001 sec/sample\n2 channels\na\nV\nb\nV\nsec\tCH1\tCH2\n\t600\t600\n", "\n"}}) {
            const auto keeping = [this, text = header, ending = end](const std::function<bool(int)>& keeps) {
                QByteArray bytes = text;
                for (int i = 0; i < 600; ++i)
                    bytes +=
                        keeps(i) ? QByteArray::number(i / 1000.0) + "\t7\t" + QByteArray::number(i % 9) + ending : "";
                return read(bytes);
            };
            const RecordingFile whole = keeping([](int) { return true; });
            QCOMPARE(notesOf(whole), "");
            QCOMPARE(samplesOf(whole.blocks.at(0).at(1)).at(400), 4.0);
            const RecordingFile cut = keeping([](int i) { return i < 100 || i >= 130; });
            CHECK_CONTAINS(notesOf(cut), "taken as missing: 30.");
            QCOMPARE(samplesOf(cut.blocks.at(0).at(1)).at(400), 4.0);
            const RecordingFile thinned = keeping([](int i) { return i % 4 == 0; });
            CHECK_CONTAINS(notesOf(thinned), "250.0 Hz");
            QCOMPARE(thinned.blocks.at(0).at(1).rateHz, 250.0);
        }
    }

    void aCoarseOrOtherUnitOfTimeLeavesTheStatedRate()
    {
        for (const int rowsPerStep : {1, 250}) {
            QByteArray bytes = "Interval=\t0.004 s\nChannelTitle=\ta\n";
            for (int i = 0; i < 1100; ++i)
                bytes += QByteArray::number(rowsPerStep == 1 ? 4 * i : i / rowsPerStep) + '\t' +
                         QByteArray::number(i % 9) + '\n';
            const RecordingFile file = read(bytes);
            QCOMPARE(findBlock(file, {}).at(0).rateHz, 250.0);
            QCOMPARE(notesOf(file), "");
        }
    }

    void openSignalsGapsKeepTheirLength()
    {
        QByteArray bytes =
            "# OpenSignals Text File Format\n"
            R"(# {"x": {"sampling rate": 100, "column": ["nSeq", "A2"], "label": ["A2"], "resolution": [4, 10]}})"
            "\n# EndOfHeader\n";
        for (int frame = 0; frame < 600; frame += frame == 300 ? 41 : 1)
            bytes += QByteArray::number(frame % 256) + '\t' + QByteArray::number(frame) + '\n';
        QCOMPARE(samplesOf(read(bytes).blocks.at(0).at(0)).at(500), 500.0);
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
        QCOMPARE(file.blocks[1][0].rateHz, 500.0);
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
        CHECK_NEAR(block[0].rateHz, 100, 1e-9);
    }

    void acqKnowledgeCountsAreNotData()
    {
        const QByteArray header =
            "test.acq\r\n0.5 msec/sample\r\n2 channels\r\nECG\r\nmV\r\nPulse\r\nVolts\r\nmin\tCH1\tCH2\t\r\n";
        const Block block = read(header + "\t2\t2\t\r\n0\t0.1\t5\t\r\n8.3E-06\t0.2\t6\t\r\n").blocks.at(0);
        QCOMPARE(samplesOf(findChannel(block, {"Pulse"})), (Values{5, 6}));
        QCOMPARE(block[0].rateHz, 2000.0);
        CHECK_FAILS(read(header + "\t900\t900\t\r\n0\t0.1\t5\t\r\n"), "truncated");
        const QByteArray spaced = "a.acq\n0.002 sec/sample\n2 channels\nECG\nmV\nPulse\nV\nCH1 CH2\n";
        QCOMPARE(read(spaced + "2 samples 2 samples\n1 5\n2 6\n").blocks.at(0).at(1).rateHz, 500.0);
        CHECK_FAILS(read(spaced + "90 samples 90 samples\n1 5\n2 6\n"), "truncated");
        CHECK_CONTAINS(notesOf(read(spaced + "90 samples 90 samples\n" + QByteArray("1 5\n").repeated(85))),
                       "truncated");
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
        QVERIFY((readInParts(source.file).patient == Patient{"A17", "Rossi; Anna", Sex::Female, {}}));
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
        QCOMPARE(file.blocks[0][0].rateHz, 128.0);
        QVERIFY(!read(bytes("04/03/1950")).patient.birthDate.isValid());
        CHECK_CONTAINS(notesOf(read(bytes("04/03/1950"))), "two ways");
        CHECK_CONTAINS(notesOf(read(QString(bytes("25/03/1950")).toLatin1())), "not in UTF-8");
    }

    void sphygmoCorNeedsEvidence()
    {
        const QByteArray patient = "Surname\tDOB\tSex\nRossi\t1950-03-25\tF\n\n\n";
        QCOMPARE(read(patient + QByteArray("80\t78\t1\t2\t3\t4\t5\n").repeated(9)).format, "SphygmoCor CvMS");
        QByteArray rows;
        for (int i = 0; i < 300; ++i)
            rows += QByteArray::number(i / 500.0) + "\t3\t" + QByteArray::number(i % 7) + '\n';
        for (const QByteArray& head : {QByteArray("time\tLVP_dobutamine\tbirth_canal\n"), patient + "time\ta\tb\n"})
            CHECK_NEAR(read(head + rows).blocks.at(0).at(0).rateHz, 500, 1e-6);
    }
};

SUBENDO_TEST(TestFormats)
#include "test_formats.moc"
