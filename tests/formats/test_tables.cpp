#include "core/files/channel_guess.h"
#include "core/files/csv.h"
#include "core/files/record_table.h"
#include "core/files/trace_loader.h"
#include "tests/support/checks.h"
#include "tests/support/synth.h"

#include <QStringEncoder>

using namespace subendo;
using namespace subendo::test;

class TestTables : public QObject {
    Q_OBJECT

    static constexpr int rows = 400;
    static double ecgAt(int i) { return (i * 37 % 101 - 50) / 8.0; }
    static double pulseAt(int i) { return 80 + (i * 13 % 97) / 4.0; }
    static QString seconds(int i) { return QString::number(i * 0.004, 'f', 3); }

    /// `row` has %1 for the time, %2 for the ECG and %3 for the pulse.
    static QString table(const QString& header, const QString& row, const std::function<QString(int)>& time = seconds)
    {
        QString text = header;
        for (int i = 0; i < rows; ++i)
            text += QString(row)
                        .replace("%1", time(i))
                        .replace("%2", QString::number(ecgAt(i)))
                        .replace("%3", QString::number(pulseAt(i)));
        return text;
    }

    static QString clean() { return table("time_s,ecg,pulse\n", "%1,%2,%3\n"); }
    RecordingFile read(const QString& text, const ReadOptions& options = {}) const
    {
        return readInParts(folder_.put("table.csv", text.toUtf8()), options);
    }

    Folder folder_;

private slots:
    void anyUnitsMayStandUnderTheNames()
    {
        for (const char* header : {"Time,flow,ABP\ns,cm/s,kPa\n", "x-axis,flow,ABP\nsecond,furlongs,kPa\n",
                                   "Time,flow,ABP\ntick,stones,kPa\n"}) {
            const Block block = read(table(header, "%1,%2,%3\n")).blocks.at(0);
            QCOMPARE(block.size(), 2U);
            QCOMPARE(block[1].name + ' ' + block[1].unit, "ABP kPa");
            CHECK_NEAR(block[1].rateHz, 250, 1e-6);
        }
    }

    void columnsMayDifferInTheirDecimalMark()
    {
        const RecordingFile file =
            read(table("time;ecg;pulse\n", "%1;%2;%3\n", [](int i) { return seconds(i).replace('.', ',') + '0'; }));
        QCOMPARE(samplesOf(file.blocks.at(0).at(1)), samplesOf(read(clean()).blocks.at(0).at(1)));
        CHECK_NEAR(file.blocks[0][1].rateHz, 250, 1e-6);
        CHECK_CONTAINS(notesOf(file), "others a decimal comma");
        const RecordingFile grouped = read(table("time;pulse\n", "%1;1.003,5\n"));
        QCOMPARE(samplesOf(grouped.blocks.at(0).at(0)).at(0), 1003.5);
    }

    void namesInAnotherCodePageArePointedOut()
    {
        const auto notes = [&](const QByteArray& name) {
            return notesOf(readInParts(folder_.put("t.csv", clean().toLatin1().replace("ecg", name))));
        };
        CHECK_CONTAINS(notes("\xDD\xCA\xC3"), "not in UTF-8");
        QCOMPARE(notes("ecg (\xB5V)"), "");
    }

    void aTableAsPeopleSaveItReadsLikeACleanOne_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const auto row = [](const char* name, const QString& text) { QTest::newRow(name) << text.toUtf8(); };
        row("all in quotes, with semicolons", table("\"time\";\"ecg\";\"pulse\"\n", "\"%1\";\"%2\";\"%3\"\n"));
        row("dashes for units", table("time,ecg,pulse\n-,,-\n", "%1,%2,%3\n"));
        const auto encoded = [](const char* name, QStringConverter::Encoding encoding, QStringConverter::Flags flags) {
            QTest::newRow(name) << QByteArray(QStringEncoder(encoding, flags)("Müller\n" + clean()));
        };
        row("clean", clean());
        encoded("UTF-8 with mark", QStringConverter::Utf8, QStringConverter::Flag::WriteBom);
        encoded("UTF-16 with mark", QStringConverter::Utf16BE, QStringConverter::Flag::WriteBom);
        encoded("UTF-16 without mark", QStringConverter::Utf16LE, {});
        encoded("Latin-1", QStringConverter::Latin1, {});
        row("CR LF", clean().replace("\n", "\r\n"));
        row("CR", clean().replace('\n', '\r'));
        row("tabs", clean().replace(',', '\t'));
        row("spaces", table("  time   ecg  pulse\n", "  %1   %2 %3 \n"));
        row("a doubled tab", clean().replace(',', '\t').replace("0.020\t", "0.020\t\t"));
        row("semicolons and decimal commas", clean().replace(',', ';').replace('.', ','));
        row("quoted decimal commas", table("\"time\",\"ecg\",\"pulse\"\n", "\"%1\",\"%2\",\"%3\"\n").replace('.', ','));
        row("title lines", "Export, ward 3\nRate,250\n\n" + clean());
        row("unit row", table("Time,ECG,Pulse\ns,mV,mmHg\n", "%1,%2,%3\n"));
        row("units in brackets", table("TIME (s), ECG [mV], PULSE (mmHg)\n", "%1, %2, %3\n"));
        const QString wrapped = table("\"Time\n(s)\",ECG,\"Pulse\n(mmHg)\"\n", "%1,%2,%3\n");
        row("wrapped headings", wrapped);
        row("wrapped headings, CR LF", QString(wrapped).replace("\n", "\r\n"));
        row("a quote in the title that never closes", "\"Ward 3\n" + clean());
        row("blank rows", table("time_s,ecg,pulse\n\n", "%1,%2,%3\n,,\n"));
        row("trailing separators", clean().replace("\n", ",,\n"));
        row("no final line break", clean().trimmed());
        row("a footer", clean() + "End of export\n");
        row("a column of notes",
            table("time_s,ecg,pulse,comment\n", "%1,%2,%3,\n").replace(",\n1.200", ",cuff on\n1.200"));
        row("an index column",
            table(",time_s,ecg,pulse\n", "%1,%2,%3\n", [](int i) { return QString::number(i) + ',' + seconds(i); }));
        row("time last", table("ecg,pulse,time\n", "%2,%3,%1\n"));
        row("no header", table("", "%1,%2,%3\n"));
        row("milliseconds",
            table("t_ms,ecg,pulse\n", "%1,%2,%3\n", [](int i) { return QString::number(4 * i + 5000); }));
        row("a clock past midnight", table("time,ecg,pulse\n", "%1,%2,%3\n", [](int i) {
                return QTime(23, 59, 59).addMSecs(4 * i).toString("HH:mm:ss.zzz");
            }));
        row("jittered stamps", table("time_s,ecg,pulse\n", "%1,%2,%3\n", [](int i) {
                return QString::number(i * 0.004 + (i % 7 == 3 ? 0.0009 : 0) - (i % 5 == 2 ? 0.0008 : 0));
            }));
        row("rdsamp", table("'sample interval','ecg','pulse'\n'0.004 sec','mV','mmHg'\n", "%1,%2,%3\n",
                            [](int i) { return QString::number(7500 + i); }));
    }

    void aTableAsPeopleSaveItReadsLikeACleanOne()
    {
        QFETCH(QByteArray, bytes);
        const Block block = findBlock(readInParts(folder_.put("table.csv", bytes)), {});
        QCOMPARE(block.size(), std::size_t{2});
        const bool named = block[0].name != "ch1";
        const Signal& ecg = *findChannel(block, {named ? "Ecg" : "1"}).samples.held();
        const Signal& pulse = *findChannel(block, {named ? "pulse" : "2"}).samples.held();
        CHECK_NEAR(pulse.rateHz, 250, 0.01);
        QCOMPARE(pulse.size(), std::size_t{rows});
        for (std::size_t i = 0; i < rows; ++i)
            QVERIFY(ecg.samples[i] == ecgAt(static_cast<int>(i)) && pulse.samples[i] == pulseAt(static_cast<int>(i)));
    }

    void missingCellsAndMissingRowsBecomeGaps()
    {
        QStringList lines = clean().split('\n');
        lines[3] = "0.008,,NaN";
        lines.remove(101, 50);
        const Channel gapped = read(lines.join('\n')).blocks[0][1];
        const Signal pulse{gapped.samples.read(), gapped.rateHz, 0};
        QCOMPARE(pulse.size(), std::size_t{rows});
        QCOMPARE(std::ranges::count_if(pulse.samples, [](double v) { return std::isnan(v); }), 51);
        QCOMPARE(pulse.samples[150], pulseAt(150));
    }

    void theFilesOwnClockBeatsANominalRate()
    {
        const QString text =
            table("time_s,ecg,pulse\n", "%1,%2,%3\n", [](int i) { return QString::number(i / 499.3, 'f', 4); });
        const RecordingFile file = read(text, {500});
        CHECK_NEAR(file.blocks[0][0].rateHz, 499.3, 0.04);
        CHECK_CONTAINS(file.notes.at(0), "499.");
        CHECK_FAILS(read(text, {1000}), "not the given 1000");
    }

    void aRestartOfTimeBeginsABlock()
    {
        const RecordingFile file = read(clean() + clean());
        QCOMPARE(file.blocks.size(), std::size_t{2});
        CHECK_FAILS(findBlock(file, {}), "Choose a block");
    }

    void whatIsAmbiguousIsAskedNotGuessed()
    {
        const QString pairs = QString("512,300\n514,310\n511,290\n").repeated(20);
        CHECK_FAILS(read(pairs), "--decimal-mark");
        QCOMPARE(read(pairs, {{}, DecimalMark::Comma}).blocks[0][0].samples.at(0), 512.3);
        QCOMPARE(read(pairs, {{}, DecimalMark::Point}).blocks[0].size(), std::size_t{2});
        QCOMPARE(read("ecg,pulse\n" + pairs).blocks[0].size(), std::size_t{2});
        CHECK_FAILS(read(QString("a\tb\n") + QString("1,234\t987\n").repeated(20)), "--decimal-mark");

        const QString counted = table("time,ecg,pulse\n", "%1,%2,%3\n", [](int i) { return QString::number(i); });
        QCOMPARE(read(counted).blocks[0][0].rateHz, 0.0);
        CHECK_FAILS(TraceLoader().load(Source{.file = folder_.filePath("table.csv"), .pulse = {"pulse"}}), "--rate");
        QCOMPARE(read(counted, {200}).blocks[0][0].rateHz, 200.0);
    }

    void badFilesSayWhatIsWrong()
    {
        CHECK_FAILS(read(clean().replace("0.400,", "0.400,x")), "Line 102, column 2");
        CHECK_FAILS(read(clean().replace("0.000,-6.25", "0.000,oops")), "Line 2, column 2");
        CHECK_FAILS(read(clean().replace("0.400,", "oops,")), "Line 102, column 1");
        CHECK_FAILS(read(clean().replace("0.400,", "0.400,1,")), "Line 102 has 4 values");
        CHECK_FAILS(read(clean().replace("0.400,", "0.200,")), "backwards");
        CHECK_FAILS(read(clean().replace("\n0.000,", "\nabout 0,")), "Line 2, column 1");
        CHECK_FAILS(read(clean().replace("\n0.400,", "\n#DIV/0!,")), "Line 102, column 1");
        CHECK_CONTAINS(read(table("time_s,ecg,pulse\n", "%1,%2 mV,%3\n")).notes.at(0), "left out: ecg");
        CHECK_FAILS(read(""), "empty");
        CHECK_FAILS(read("%PDF-1.7\n"), "PDF");
        CHECK_FAILS(read("PK\x03\x04 and so on"), "spreadsheet");
        CHECK_FAILS(read("Dear colleague,\nhere is the file.\n"), "no columns of numbers");
        CHECK_FAILS(read("Patient,Age,PWV,SEVR\nA,61,9.1,140\nB,70,11.3,121\n"), "table of results");
        CHECK_FAILS(readInParts(folder_.filePath("absent.csv")), "absent.csv: The file does not exist");
        CHECK_FAILS(findChannel(read(clean()).blocks[0], {"carotid"}), "1 ecg, 2 pulse");
    }

    /// Each of these once crashed the reader under the fuzzer.
    void whatTheFuzzerFoundIsRefused() { CHECK_FAILS(read("0,2\n1s"), "table.csv: "); }

    void unitsAreConvertedAndStretchesCut()
    {
        const auto load = [&](const QString& units, std::optional<double> fromS = {}) {
            return TraceLoader().load(
                Source{.file = folder_.put("units.csv", table("t,ecg,pulse\n" + units + '\n', "%1,%2,%3\n").toUtf8()),
                       .pulse = {"pulse"},
                       .ecg = {"ecg"},
                       .fromS = fromS});
        };
        CHECK_NEAR(load("s,µV,kPa").pulse->samples[0], 80 * 7.50062, 1e-3);
        CHECK_NEAR(load("s,µV,kPa").ecg->samples[0], ecgAt(0) / 1000, 1e-12);
        CHECK_NEAR(load("s,mV,cmH2O").pulse->samples[0], 80 * 0.735559, 1e-3);
        QCOMPARE(load("s,mV,µm").unit, Unit::Mm);
        QCOMPARE(load("s,mV,µm").pulse->samples[0], 0.08);
        QCOMPARE(load("s,mV,V").unit, Unit::Arbitrary);
        QCOMPARE(load("s,mV,mmHg", 0.2).pulse->samples[0], pulseAt(50));
        CHECK_FAILS(load("s,mV,mmHg", 5), "less than a second");
    }

    void channelsAndRateAreProposedFromShapeAlone()
    {
        const Signal pulse = synth::pulse({});
        const Signal noise = synth::withNoise(synth::scaled(pulse, 0, 0), 1, 1);
        const Signal ecg = synth::ecg({});
        QString text;
        for (std::size_t i = 0; i < pulse.size(); ++i)
            text += QString("%1 %2 %3\n").arg(noise.samples[i]).arg(pulse.samples[i]).arg(ecg.samples[i]);
        const ChannelGuess guess = guessChannels(read(text).blocks[0], "rossi_femorale.txt");
        QCOMPARE(guess.rateHz, 500.0);
        QCOMPARE(guess.ecg, std::size_t{2});
        QCOMPARE(guess.pulses.at(0).channels, std::vector<std::size_t>{1});
        QCOMPARE(guess.pulses.at(0).site, Site::Femoral);
    }

    void aCancelledReadStops()
    {
        Progress progress;
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 read(QString("1.5 2\n").repeated(20000), {100, DecimalMark::Detect, &progress}));
    }

    void aRecordTableWithoutRowsOrWithALongOneIsRefused()
    {
        CHECK_FAILS(parseRecordTable("id,age\n"), "at least one row");
        CHECK_FAILS(parseRecordTable("id,age\nA,60\nB,61\nC,62,5\nD,63\n"), "Line 4 has 3 values");
    }

    void recordTablesSurviveQuotesAndFormulas()
    {
        const QStringList row{"a,\"b\"\nc", spreadsheetText("=1+1"), spreadsheetText(" @x"), "王芳"};
        CsvWriter writer(folder_.filePath("records.csv"), {"w", "x", "y", "z"});
        writer.write(row);
        writer.write({"Total", "1", "2", "3"});
        writer.commit();
        QCOMPARE(readRecordTable(folder_.filePath("records.csv")).rows.size(), 1U);
        QCOMPARE(QStringList(readRecordTable(folder_.filePath("records.csv")).rows.at(0)),
                 (QStringList{row[0], "'=1+1", "' @x", "王芳"}));
        QCOMPARE(parseRecordTable("```csv\na,b\n1,2\n3,4\n```\n").rows,
                 (std::vector<Record>{{{"1", "2"}}, {{"3", "4"}}}));
    }
};

SUBENDO_TEST(TestTables)
#include "test_tables.moc"
