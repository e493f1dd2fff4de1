#include "core/exam/exam_json.h"
#include "core/files/exam_file.h"
#include "core/files/trace_loader.h"
#include "core/store/filing.h"
#include "core/ultrasound/simulation.h"
#include "tests/support/checks.h"
#include "tests/support/synth.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QtEndian>

#ifdef SUBENDO_COMPLETE
#include <matio.h>
#endif

#include <numbers>

using namespace subendo;
using namespace subendo::test;

class TestWalls : public QObject {
    Q_OBJECT

    static constexpr double speedMS = 7;
    static constexpr double pitchMm = 2.5;
    static constexpr Scan scan{480, 7, 4800, 33.3e6, 800, 170};

    static Signal pressure()
    {
        return synth::scaled(synth::pulse({.rateBpm = 72, .seconds = 6}, {.rateHz = 800, .rebound = 0.2}), 50, 80);
    }
    static std::vector<Signal> diameters()
    {
        std::vector<Signal> lines;
        for (std::size_t line = 0; line < scan.lines; ++line)
            lines.push_back(synth::diameterMm(pressure(), {80, 36, 4, {}}, asReal(line) * pitchMm / speedMS / msPerS));
        return lines;
    }

    static QByteArray bytesOf(const std::vector<std::int16_t>& echoes)
    {
        QByteArray bytes(2 * std::ssize(echoes), 0);
        qToLittleEndian<qint16>(echoes.data(), std::ssize(echoes), bytes.data());
        return bytes;
    }

    QString examWith(const QString& file, const QJsonObject& changes = {}, const QJsonArray& walls = {}) const
    {
        QJsonObject rf{{"sample_rate_hz", scan.sampleRateHz},
                       {"frame_rate_hz", 800},
                       {"line_delay_us", scan.lineDelayUs},
                       {"shape", QJsonArray{480, 7}}};
        for (const QString& key : changes.keys())
            rf[key] = changes[key];
        const QJsonObject recording{
            {"site", "carotid_diameter"}, {"file", file}, {"pitch_mm", pitchMm}, {"rf", rf}, {"walls", walls}};
        return folder_.put("exam.json",
                           QJsonDocument({{"patient", QJsonObject{{"id", "US"}}},
                                          {"date", "2026-03-04"},
                                          {"cuff", QJsonObject{{"systolic_mmhg", 130}, {"diastolic_mmhg", 80}}},
                                          {"recordings", QJsonArray{recording}}})
                               .toJson());
    }

    static Exam withLines(const std::function<double(double timeS, double positionMm)>& diameterMm, int direction = 1)
    {
        Exam exam;
        Recording& recording =
            exam.recordings.emplace_back(synth::recording(Site::CarotidDiameter, {}, std::nullopt, Unit::Mm));
        recording.pitchMm = 1.26;
        for (int line = 0; line < 14; ++line) {
            Signal own{std::vector<double>(4800), 800};
            for (std::size_t i = 0; i < own.size(); ++i)
                own.samples[i] = diameterMm(own.timeS(i), direction * 1.26 * line);
            recording.traces.lines.push_back(SignalPtr(synth::withNoise(own, 1e-4, static_cast<unsigned>(line))));
        }
        recording.traces.pulse = recording.traces.lines[7];
        return exam;
    }

    Folder folder_;
    std::vector<std::int16_t> echoes_ = simulateEchoes(scan, diameters(), 0.8);

private slots:
    void initTestCase() { folder_.put("echoes.bin", bytesOf(echoes_)); }

    void theWallsGiveSpeedThicknessAndModulus()
    {
        const Analysis analysis = analyse(loadExamFile(examWith("echoes.bin")));
        const double diastolicMm = std::sqrt(4 * 36 / std::numbers::pi);
        CHECK_NEAR(valueOf(analysis, Id::LocalPwvNotch), speedMS, 0.5);
        CHECK_NEAR(valueOf(analysis, Id::Diameter), diastolicMm, 0.1);
        CHECK_NEAR(valueOf(analysis, Id::Strain), 100 * (std::sqrt(1 + std::log(130.0 / 80) / 4) - 1), 0.3);
        CHECK_NEAR(valueOf(analysis, Id::Imt), 0.8, 0.05);
        CHECK_NEAR(valueOf(analysis, Id::YoungsModulus), diastolicMm / (0.8 * valueOf(analysis, Id::Distensibility)),
                   0.04);
        // With the skew left in, the wave seems to need 170 µs less for each line.
        CHECK_NEAR(valueOf(analyse(loadExamFile(examWith("echoes.bin", {{"line_delay_us", 0}}))), Id::LocalPwvNotch),
                   pitchMm / (pitchMm / speedMS - 0.17), 2);
    }

    void theWallsAreThoseThatMoveApartAndALayeredOneIsDoubted()
    {
        const auto analysed = [&](std::size_t depths, const auto& alter) {
            std::vector<std::int16_t> altered(depths * scan.frames);
            for (std::size_t frame = 0; frame < scan.frames; ++frame) {
                const auto own = std::span(echoes_).subspan(frame * scan.lines * scan.depths, scan.depths);
                const auto line = std::span(altered).subspan(frame * depths, depths);
                std::ranges::copy(own, line.begin());
                alter(own.subspan(scan.depths / 2), line);
            }
            folder_.put("altered.bin", bytesOf(altered));
            return analyse(loadExamFile(examWith("altered.bin", {{"shape", QJsonArray{static_cast<int>(depths), 1}}})));
        };
        const double diastolicMm = std::sqrt(4 * 36 / std::numbers::pi);
        // A copy of the far wall, behind a dark stretch that is wider than the lumen.
        const Analysis deep =
            analysed(960, [](auto farWall, auto line) { std::ranges::copy(farWall, line.begin() + 720); });
        CHECK_NEAR(valueOf(deep, Id::Diameter), diastolicMm, 0.1);
        QVERIFY(!codesOf(deep.findings).contains("wall_doubt"));

        const Analysis layered = analysed(520, [](auto farWall, auto line) {
            std::ranges::transform(farWall, line.subspan(270), line.begin() + 270, std::plus());
        });
        CHECK_CONTAINS(codesOf(layered.findings), "wall_doubt");
        const Interval range = layered.findings.find(Id::Diameter)->range.value();
        QVERIFY(range.low < diastolicMm && range.high > diastolicMm + 30 * scan.mmPerSample());
    }

    void matlabFilesAndOtherByteOrdersGiveTheSame()
    {
        const Exam bare = loadExamFile(examWith("echoes.bin"));
        const auto same = [&](const QString& path) {
            return sameSamples(*loadExamFile(path).recordings[0].traces.pulse, *bare.recordings[0].traces.pulse);
        };
#ifdef SUBENDO_COMPLETE
        for (const mat_ft version : {MAT_FT_MAT5, MAT_FT_MAT73}) {
            mat_t* file = Mat_CreateVer(qPrintable(folder_.filePath("rf.mat")), nullptr, version);
            std::array sizes{scan.depths, scan.lines, scan.frames};
            matvar_t* variable =
                Mat_VarCreate("rf", MAT_C_INT16, MAT_T_INT16, 3, sizes.data(), echoes_.data(), MAT_F_DONT_COPY_DATA);
            Mat_VarWrite(file, variable, MAT_COMPRESSION_NONE);
            Mat_VarFree(variable);
            Mat_Close(file);
            QVERIFY(same(examWith("rf.mat", {{"shape", QJsonValue()}})));
            CHECK_FAILS(loadExamFile(examWith("rf.mat", {{"variable", "echo"}})), "There are: rf");
            CHECK_FAILS(readRecordingFile(folder_.filePath("rf.mat")), "raw ultrasound");
        }
#endif
        QByteArray big(2 * std::ssize(echoes_), 0);
        qToBigEndian<qint16>(echoes_.data(), std::ssize(echoes_), big.data());
        QVERIFY(same(examWith(folder_.put("big.bin", "header" + big), {{"big_endian", true}, {"header_bytes", 6}})));
    }

    void aLostWallIsFlaggedAndItsLineLeftOut()
    {
        std::vector<std::int16_t> spoilt = echoes_;
        for (std::size_t i = 0; i < spoilt.size(); ++i) {
            const std::size_t line = i / scan.depths % scan.lines;
            if (line == 1 || (line == 4 && i > spoilt.size() / 2 && i % scan.depths > 240))
                spoilt[i] = static_cast<std::int16_t>(i * 2654435761U % 4093 % 61 - 30);
        }
        const Analysis analysis = analyse(loadExamFile(examWith(folder_.put("spoilt.bin", bytesOf(spoilt)))));
        const auto warning = std::ranges::find(analysis.findings.warnings, Code::WallLost, &Warning::code);
        QVERIFY(warning != analysis.findings.warnings.end());
        CHECK_CONTAINS(warning->message, "left out: 2 (no wall was found), 5 (a wall's echo faded)");
        CHECK_NEAR(valueOf(analysis, Id::LocalPwvNotch), speedMS, 0.6);
    }

    void aStretchOrWallsThatTheEchoesLackAreRefused()
    {
        const Recording whole = loadExamFile(examWith("echoes.bin")).recordings[0];
        Recording late = whole;
        late.source.fromS = 600;
        CHECK_FAILS(TraceLoader().load(late), "echoes.bin: The stretch holds no echoes");
        Recording wide = whole;
        wide.walls.emplace_back();
        CHECK_FAILS(TraceLoader().load(wide), "walls for 8 lines, and echoes of 7");
    }

    void anEcgBesideTheEchoesIsLoadedWithItsCaveat()
    {
        Recording recording = loadExamFile(examWith("echoes.bin")).recordings[0];
        recording.source.ecgFile = folder_.put("ecg.csv", "ecg\n" + QByteArray("0\n1\n").repeated(2000));
        recording.source.ecgRateHz = 500;
        TraceLoader().load(recording);
        QCOMPARE(recording.traces.ecg->size(), 4000U);
        CHECK_CONTAINS(joined(recording.traces.notes, " "), "first frame of the echoes");
    }

    void wallsPlacedByHandAreUsed()
    {
        const LineWalls found = loadExamFile(examWith("echoes.bin")).recordings[0].walls[0];
        const Exam moved = loadExamFile(
            examWith("echoes.bin", {},
                     {QJsonObject{{"by_hand", true}, {"near_mm", found.nearMm}, {"far_mm", found.farMm + 0.3}}}));
        CHECK_NEAR(moved.recordings[0].traces.lines[0]->samples[0], found.farMm - found.nearMm + 0.3, 1e-9);
        QVERIFY(moved.recordings[0].walls[0].byHand && !moved.recordings[0].walls[1].byHand);
    }

    void theHistoryKeepsDiametersWallsAndOnePicture()
    {
        const Exam exam = loadExamFile(examWith("echoes.bin"));
        Database database(folder_.filePath("p.sqlite"));
        const Exam stored = Exams(database).load(fileExam(database, exam).revision.examId).exam;
        QVERIFY(QFileInfo(database.name()).size() < std::ssize(echoes_) / 20);
        const Exam exported = loadExamFile(folder_.put("exported", stored));
        for (const Exam& copy : {stored, exported}) {
            QVERIFY(copy.recordings[0].walls == exam.recordings[0].walls);
            QVERIFY(copy.recordings[0].traces.picture->grey == exam.recordings[0].traces.picture->grey);
            QVERIFY(analyse(copy).findings.sameNumbersAs(analyse(exam).findings));
        }
    }

    void whatCannotBeEchoesIsRefusedWithItsCause()
    {
        CHECK_FAILS(loadExamFile(examWith("echoes.bin", {{"shape", QJsonArray{481, 7}}})),
                    "do not make the stated shape");
        CHECK_FAILS(loadExamFile(examWith("echoes.bin", {{"shape", QJsonArray{7, 480}}})), "depth × line × frame");
        CHECK_FAILS(loadExamFile(examWith("echoes.bin", {{"sample_rate_hz", 33.3}})), "rf.sample_rate_hz");
        CHECK_FAILS(loadExamFile(examWith("echoes.bin", {{"line_delay_us", QJsonValue()}})), "rf.line_delay_us");
        CHECK_FAILS(loadExamFile(examWith("echoes.bin", {{"line_delay_us", 900}})), "longer than a frame");
        CHECK_FAILS(loadExamFile(examWith(folder_.put("silent.bin", QByteArray(qsizetype{2} * 480 * 7 * 200, 0)))),
                    "on any line");
    }

    void anEarlyReflectionIsLocatedAndLeavesTheNotchItsSpeed()
    {
        // An upstroke with a sharp foot, as a young carotid has.
        const auto wave = [](double timeS) {
            const double t = std::fmod(timeS + 0.6, 0.9);
            const auto bend = [&](double atS, double widthS) {
                return widthS * std::log1p(std::exp((t - atS) / widthS));
            };
            return 5 * bend(0.1, 0.005) - 5.9 * bend(0.19, 0.02) - 2 * bend(0.37, 0.008) + 3.6 * bend(0.41, 0.005) -
                   1.29 * bend(0.47, 0.015);
        };
        const auto reflected = [&](double timeS, double mm) {
            return 6.5 + wave(timeS - mm / 5500) + 0.3 * wave(timeS - (260 - mm) / 5500);
        };
        const Analysis analysis = analyse(withLines(reflected));
        CHECK_NEAR(valueOf(analysis, Id::LocalPwvNotch), 5.5, 0.5);
        CHECK_NEAR(valueOf(analysis, Id::ReflectionDistance), 130, 15);

        const auto forward = [&](double timeS, double mm) { return 6.5 + wave(timeS - mm / 5500); };
        CHECK_CONTAINS(analyse(withLines(forward)).findings.missing.at(Id::ReflectionDistance), "no reflection");
        CHECK_CONTAINS(analyse(withLines(forward, -1)).findings.missing.at(Id::LocalPwvNotch),
                       "from the last line to the first");
    }

    void thePressureAreaPairsAreEvenInArea()
    {
        std::vector<double> areasMm2;
        std::vector<double> pressuresMmhg;
        for (int i = 0; i < 200; ++i) {
            areasMm2.push_back(40 + 5 * (i < 20 ? i / 20.0 : std::exp((20 - i) / 40.0)));
            pressuresMmhg.push_back(80 * std::exp(4 * (areasMm2.back() / 40 - 1)));
        }
        const PressureAreaFits fits = fitPressureArea(areasMm2, pressuresMmhg);
        QCOMPARE(fits.areasMm2.size(), 200U);
        for (const double stepMm2 : differences(fits.areasMm2))
            CHECK_NEAR(std::abs(stepMm2), 0.05, 1e-9);
        CHECK_NEAR(fits.single.model.alpha, 4, 0.01);
    }
};

SUBENDO_TEST(TestWalls)
#include "test_walls.moc"
