// Formats that wrap their samples in packets, archives, tags or XML.
#include "core/files/channel_guess.h"
#include "core/files/record_table.h"
#include "core/files/trace_loader.h"
#include "tests/support/checks.h"

#include <QDataStream>

#include <zip.h>
#include <zlib.h>

using namespace subendo;
using namespace subendo::test;

namespace {

template <typename... Number>
QByteArray inOrder(QDataStream::ByteOrder order, Number... numbers)
{
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setByteOrder(order);
    ((stream.setFloatingPointPrecision(sizeof numbers == 4 ? QDataStream::SinglePrecision
                                                           : QDataStream::DoublePrecision),
      stream << numbers),
     ...);
    return bytes;
}

template <typename... Number>
QByteArray le(Number... numbers)
{
    return inOrder(QDataStream::LittleEndian, numbers...);
}

using Word = qint16;

/// An ECG of four integers at 1 kHz, and a pressure of two doubles at half that rate.
QByteArray acqFile(int revision, bool compressed)
{
    const bool late = revision > 60;
    const auto own = [&](auto... numbers) {
        return inOrder(late ? QDataStream::BigEndian : QDataStream::LittleEndian, numbers...);
    };
    const auto put = [](QByteArray& bytes, int offset, const QByteArray& value) {
        bytes.replace(offset, value.size(), value);
    };
    QByteArray file = own(Word{}, revision, 2400, Word{2}, 0, 1.0).leftJustified(2400, '\0');
    put(file, late ? 972 : 1936, own(compressed ? 1 : 0));
    if (late) {
        put(file, 2398, own(Word{1}));
        file += own(40).leftJustified(40, '\0');
    }
    for (const int divider : {1, 2}) {
        QByteArray header = (own(260, Word{}) + (divider == 1 ? "ECG"
                                                              : "D\xE9"
                                                                "bit"))
                                .leftJustified(260, '\0');
        put(header, 68, divider == 1 ? "mV" : "mmHg");
        put(header, 88, own(4 / divider, 0.5, 10.0));
        put(header, late ? 152 : 250, own(static_cast<Word>(divider)));
        file += header;
    }
    file += (late ? own(8, 0) : own(Word{4}, Word{})) + own(Word{2}, Word{2}, Word{8}, Word{1});
    if (!compressed)
        return file + own(Word{2}, 80.5, Word{4}, Word{-6}, 90.5, Word{8});
    file += "markers and a journal";
    for (const QByteArray& samples : {le(Word{2}, Word{4}, Word{-6}, Word{8}), le(80.5, 90.5)}) {
        const QByteArray stream = qCompress(samples).mid(4);
        file += QByteArray(44, '\0') + own(1, 1, static_cast<int>(samples.size()), static_cast<int>(stream.size())) +
                "nu" + stream;
    }
    return file;
}

/// With explicit value representation. A sequence's value is its items.
QByteArray element(quint32 tag, const QByteArray& kind, QByteArray value)
{
    value += value.size() % 2 == 0 ? "" : (kind == "UI" ? QByteArray(1, '\0') : " ");
    const QByteArray length =
        kind == "SQ" || kind == "OW" ? le(Word{}, static_cast<int>(value.size())) : le(static_cast<Word>(value.size()));
    return le(static_cast<quint16>(tag >> 16), static_cast<quint16>(tag)) + kind + length + value;
}

QByteArray item(const QByteArray& content)
{
    return le(0xE000FFFEU, static_cast<int>(content.size())) + content;
}

QByteArray dicomGroup(const QByteArray& originality, const QByteArray& offsetMs, const QByteArray& rate,
                      const QByteArray& label, const QByteArray& unit, const QByteArray& status = "OK")
{
    const QByteArray channel = element(0x003A0203, "SH", label) + element(0x003A0205, "CS", status) +
                               element(0x003A0210, "DS", "0.5") +
                               element(0x003A0211, "SQ", item(element(0x00080100, "SH", unit))) +
                               element(0x003A0212, "DS", "2") + element(0x003A0213, "DS", "70");
    return item(element(0x00181068, "DS", offsetMs) + element(0x003A0004, "CS", originality) +
                element(0x003A0005, "US", le(Word{1})) + element(0x003A0010, "UL", le(3)) +
                element(0x003A001A, "DS", rate) + element(0x003A0200, "SQ", item(channel)) +
                element(0x54001004, "US", le(Word{16})) + element(0x54001006, "CS", "SS") +
                element(0x5400100A, "OW", le(Word{-32768})) +
                element(0x54001010, "OW", le(Word{10}, Word{-32768}, Word{-5})));
}

} // namespace

class TestContainers : public QObject {
    Q_OBJECT

    [[nodiscard]] RecordingFile read(const QByteArray& bytes) const
    {
        return readInParts(folder_.put("recording.bin", bytes));
    }

    [[nodiscard]] QByteArray gzipped(const QByteArray& bytes) const
    {
        gzFile file = gzopen(qPrintable(folder_.filePath("packed")), "wb");
        gzwrite(file, bytes.constData(), static_cast<unsigned>(bytes.size()));
        gzclose(file);
        return contentOf(folder_.filePath("packed"));
    }

    [[nodiscard]] QByteArray workbook(const QByteArrayList& sheets) const
    {
        std::map<QByteArray, QByteArray> entries{
            {"xl/sharedStrings.xml", "<sst><si><t>time</t></si><si><r><t>ABP</t></r><r><t> (kPa)</t></r></si></sst>"},
            {"xl/styles.xml",
             R"(<s><numFmt numFmtId="170" formatCode="[$-410]hh.mm"/><cellXfs><xf numFmtId="0"/><xf numFmtId="170"/>)"
             R"(<xf numFmtId="14"/><xf numFmtId="10"/></cellXfs></s>)"}};
        QByteArray tabs;
        QByteArray links;
        for (qsizetype i = 0; i < sheets.size(); ++i) {
            const QByteArray name = 's' + QByteArray::number(9 - i);
            tabs += "<sheet name='" + name + "' r:id='" + name + "'/>";
            links += "<Relationship Id='" + name + "' Type='x/worksheet' Target='" + name + ".xml'/>";
            entries["xl/" + name + ".xml"] = "<worksheet><sheetData>" + sheets[i] + "</sheetData></worksheet>";
        }
        entries["xl/workbook.xml"] = "<workbook xmlns:r='r'>" + tabs + "</workbook>";
        entries["xl/_rels/workbook.xml.rels"] = "<Relationships>" + links + "</Relationships>";
        zip_t* archive = zip_open(qPrintable(folder_.filePath("packed")), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
        for (const auto& [name, content] : entries)
            zip_file_add(archive, name.constData(),
                         zip_source_buffer(archive, content.constData(), static_cast<zip_uint64_t>(content.size()), 0),
                         0);
        zip_close(archive);
        return contentOf(folder_.filePath("packed"));
    }

    Folder folder_;

private slots:
    void acqInBothByteOrdersPlainAndCompressed()
    {
        for (const auto& [revision, compressed] : {std::pair{45, false}, {45, true}, {132, false}, {132, true}}) {
            const Block block = read(acqFile(revision, compressed)).blocks.at(0);
            QCOMPARE(samplesOf(block.at(0)), (Values{11, 12, 7, 14}));
            QCOMPARE(samplesOf(block.at(1)), (Values{80.5, 90.5}));
            QCOMPARE(block[1].name + ' ' + block[1].unit, "Débit mmHg");
            QCOMPARE(block[1].rateHz, 500.0);
        }
        const RecordingFile cut = read(acqFile(45, false).chopped(1));
        QCOMPARE(samplesOf(cut.blocks.at(0).at(0)), (Values{11, 12, 7}));
        CHECK_CONTAINS(notesOf(cut), "truncated");
        CHECK_FAILS(read(acqFile(45, false).chopped(12)), "truncated");
        CHECK_FAILS(read(acqFile(45, true).chopped(1) + '?'), "damaged");
        CHECK_FAILS(read(acqFile(45, true).replace(2488, 4, le(2'000'000'000))), "limits");
    }

    void vitalRunsGapsAndNumbers()
    {
        const auto packet = [](qint8 type, const QByteArray& body) {
            return le(type, static_cast<int>(body.size())) + body;
        };
        const auto track = [&](Word id, qint8 kind) {
            return packet(0, le(id, kind, qint8{5}, 3) + "ABP" + le(4) + "mmHg" + le(0.F, 1.F, 0, 100.F, 0.5, 60.0));
        };
        const auto run = [&](double atS, Word code) {
            return packet(1, le(Word{10}, 1.6e9 + atS, Word{2}, 2, code, code));
        };
        const QByteArray bytes =
            gzipped("VITA" + le(3, Word{2}, Word{}) + track(1, 2) + track(2, 1) +
                    packet(1, le(Word{10}, 1.6e9, Word{1}, Word{7})) + run(0, 2) + run(0.07, 6) + run(0.023, 4));
        const RecordingFile file = read(bytes);
        QCOMPARE(file.blocks.at(0).size(), 1U);
        QCOMPARE(samplesOf(file.blocks[0][0]), (Values{61, 61, 62, 62, -999, -999, -999, 63, 63}));
        QCOMPARE(file.date, QDate(2020, 9, 13));
        QCOMPARE(notesOf(file), "");
        CHECK_CONTAINS(notesOf(read(bytes.chopped(6))), "truncated");
        CHECK_FAILS(read(bytes.chopped(8) + "checksum"), "damaged");
        const auto marked = [&](qint8 packed) {
            return samplesOf(read(gzipped("VITA" + le(3, Word{27}) + QByteArray(26, '\0') + le(packed) + track(2, 1) +
                                          run(0, 2) + run(0.02, -32768)))
                                 .blocks.at(0)
                                 .at(0))
                .at(2);
        };
        QCOMPARE(marked(1), -999.0);
        QCOMPARE(marked(0), -16324.0);
        const auto second = [&](double atS) {
            return packet(1, le(Word{10}, 1.6e9 + atS, Word{2}, 100) + QByteArray(200, '\0'));
        };
        const QByteArray shortLoss =
            "VITA" + le(3, Word{2}, Word{}) + track(2, 1) + second(0) + second(1) + second(2.03) + second(3.03);
        QCOMPARE(std::ranges::count(samplesOf(read(gzipped(shortLoss)).blocks.at(0).at(0)), -999), 3);
        CHECK_FAILS(read(gzipped("time,pulse\n0,1\n")), "compressed file");
    }

    void eachSheetIsATable()
    {
        QByteArray rows =
            R"(<row r="2"><c r="B2" t="s"><v>0</v></c><c r="C2" t="inlineStr"><is><t>ECG</t></is></c><c r="D2" t="s"><v>1</v></c></row>)";
        for (int i = 0; i < 100; ++i)
            rows += QString("<row><c r='B%1' s='1'><v>%2</v></c>%3<c r='D%1'><f>1+1</f><v>%4</v></c></row>")
                        .arg(i + 3)
                        .arg(46000.25 + i * 0.004 / 86400, 0, 'g', 17)
                        .arg(i == 1 ? "" : "<c><v>1.5E-2</v></c>")
                        .arg(i % 9)
                        .toLatin1();
        const QByteArray bytes = workbook({"<row><c t='str'><v>Notes</v></c></row>", "", rows});
        const RecordingFile file = read(bytes);
        const Block& block = findBlock(file, {});
        CHECK_NEAR(block.at(0).rateHz, 250, 0.01);
        QCOMPARE(samplesOf(block[0]).at(0), 0.015);
        QCOMPARE(samplesOf(block[0]).at(1), -999.0);
        QCOMPARE(samplesOf(findChannel(block, {"ABP"})).at(1), 1.0);
        QCOMPARE(block.at(1).unit, "kPa");
        CHECK_CONTAINS(notesOf(file), "“s9” cannot be read");
        CHECK_FAILS(read(workbook({QByteArray(rows).replace("r='D50'><f>1+1</f><v>2", "r='D50' t='e'><v>#DIV/0!")})),
                    "Line 50");
        CHECK_FAILS(read(bytes.chopped(30)), "truncated");
        // The directory gives each entry's unpacked size 22 bytes before its name.
        CHECK_FAILS(read(QByteArray(bytes).replace(bytes.lastIndexOf("xl/s7.xml") - 22, 4, le(0xF0000000U))), "2 GiB");
    }

    void dicomHaemodynamicGroupsShareABlock()
    {
        const QByteArray syntax = element(0x00020010, "UI", "1.2.840.10008.1.2.1");
        const QByteArray head = QByteArray(128, '\0') + "DICM" +
                                element(0x00020000, "UL", le(static_cast<int>(syntax.size()))) + syntax +
                                element(0x00080005, "CS", "ISO_IR 101") + element(0x0008002A, "DT", "20260304101500") +
                                element(0x00100010, "PN", "Wa\xB3\xEAsa^Ewa") + element(0x00100020, "LO", "A17") +
                                element(0x00100030, "DA", "19571123") + element(0x00100040, "CS", "F");
        const QByteArray bytes = head + element(0x54000100, "SQ",
                                                dicomGroup("ORIGINAL", "0", "500", "Lead II", "uV") +
                                                    dicomGroup("ORIGINAL", "2", "250", "Ao", "mm[Hg]") +
                                                    dicomGroup("DERIVED", "0", "500", "median", "uV"));
        const RecordingFile file = readInParts(folder_.put("Wałęsa 王.dcm", bytes));
        // The Windows build has no tables of character sets, and says so.
        QVERIFY((file.patient ==
                 Patient{"A17", onWindows ? "Wa³êsa, Ewa" : "Wałęsa, Ewa", Sex::Female, QDate(1957, 11, 23)}));
        QCOMPARE(notesOf(file).contains("Check the spelling"), onWindows);
        CHECK_CONTAINS(notesOf(read(QByteArray(bytes).replace("ISO_IR 101", "ISO_IR 999"))), "Check the spelling");
        const RecordingFile western = read(QByteArray(bytes).replace("ISO_IR 101", "ISO_IR 100"));
        QCOMPARE(western.patient.name + notesOf(western), "Wa³êsa, Ewa");
        QCOMPARE(file.date, QDate(2026, 3, 4));
        QCOMPARE(findBlock(file, {}).size(), 2U);
        const Channel& pressure = file.blocks[0][1];
        QCOMPARE(samplesOf(pressure), (Values{80, -999, 65}));
        QCOMPARE(pressure.unit, "mmHg");
        QCOMPARE(pressure.rateHz, 250.0);
        QCOMPARE(pressure.startS, 0.002);
        QVERIFY(guessChannels({file.blocks[0][0]}, {}).onlyLeads && !guessChannels(file.blocks[0], {}).onlyLeads);
        CHECK_FAILS(read(head), "no waveform");
        CHECK_FAILS(read(bytes.chopped(3)), "truncated");
    }

    void whatADeviceSaysAboutItsChannelsCounts()
    {
        const auto withGroups = [&](const QByteArray& groups) {
            const QByteArray syntax = element(0x00020010, "UI", "1.2.840.10008.1.2.1");
            return read(QByteArray(128, '\0') + "DICM" +
                        element(0x00020000, "UL", le(static_cast<int>(syntax.size()))) + syntax +
                        element(0x54000100, "SQ", groups))
                .blocks.at(0);
        };
        const auto aorta = [&](const QByteArray& status) {
            return withGroups(dicomGroup("ORIGINAL", "0", "250", "Ao", "mm[Hg]", status)).at(0);
        };
        QCOMPARE(aorta("OK").unit + aorta("OK").caveat.neutral(), "mmHg");
        for (const char* status : {"UNZEROED", "QUESTIONABLE\\UNCALIBRATED"}) {
            QCOMPARE(aorta(status).unit, "au");
            CHECK_CONTAINS(aorta(status).caveat, "zero and calibrate");
        }
        for (const char* status : {"INVALID", "TEST DATA", "DISCONNECTED"}) {
            QVERIFY(guessChannels({aorta(status)}, {}).pulses.empty());
            CHECK_FAILS(TraceLoader().load(Source{.file = folder_.filePath("recording.bin"), .pulse = {"Ao"}}), status);
        }
        // At one sample a second, the derived group is longer than any single beat.
        const Block block = withGroups(dicomGroup("DERIVED", "0", "1", "Left ventricle pressure waveform", "mm[Hg]") +
                                       dicomGroup("ORIGINAL", "0", "1", "Right ventricle pressure waveform", "mm[Hg]"));
        QCOMPARE(block.size(), 2U);
        QCOMPARE(guessChannels(block, {}).pulses.at(0).channels, std::vector<std::size_t>{1});
        QVERIFY(guessChannels({block[0]}, {}).pulses.empty());
    }

    void aStudysTableMayBeAWorkbook()
    {
        const RecordTable table = readRecordTable(folder_.put(
            "t.xlsx",
            workbook(
                {"", "<row><c t='str'><v>Patient Id</v></c><c t='str'><v>Date</v></c><c t='str'><v>SEVR</v></c><c "
                     "t='str'><v>Note</v></c></row>"
                     "<row r='4'><c t='str'><v>007</v></c><c s='2'><v>46085</v></c><c s='3'><v>0.984</v></c></row>"})));
        QCOMPARE(table.rows.at(0).at(table.column("patient_id")) + ' ' + table.rows[0].at(1), "007 2026-03-04");
        QCOMPARE(table.number(table.rows[0], 2), 98.4);
        CHECK_FAILS(table.number(table.rows[0], 1), "t.xlsx [s8], row 4, column “Date”");
    }

    void aecgRhythmLeadsAndPatient()
    {
        const QByteArray bytes = contentOf(SUBENDO_SOURCE_DIR "/tests/fuzz/seeds/aecg/two-series.xml");
        const RecordingFile file = read(bytes);
        QVERIFY((file.patient == Patient{"A17", "Anna Rossi", Sex::Female, QDate(1957, 11, 23)}));
        QCOMPARE(findBlock(file, {}).size(), 1U);
        QCOMPARE(samplesOf(findChannel(file.blocks[0], {"II"})), (Values{102.5, 95, 100}));
        QCOMPARE(file.blocks[0][0].rateHz, 500.0);
        CHECK_FAILS(read(bytes.chopped(60)), "truncated");
    }

    void closedFormatsSayHowToExport()
    {
        const QByteArray binary(300, '\1');
        CHECK_FAILS(read("TDSm" + binary), "TDM add-in");
        CHECK_FAILS(read("\xD0\xCF\x11\xE0" + binary), "Save it as .xlsx");
        CHECK_FAILS(readInParts(folder_.put("a.adicht", binary)), "File → Export");
    }
};

SUBENDO_TEST(TestContainers)
#include "test_containers.moc"
