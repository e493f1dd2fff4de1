// Writes simulated data: a cohort for trying `batch`, the radial and ultrasound demos, or a schema's test fixture.
#include "core/analysis/analyse.h"
#include "core/files/echo_loader.h"
#include "core/files/exam_file.h"
#include "core/files/output_file.h"
#include "core/store/filing.h"
#include "core/text/error.h"
#include "tests/support/synth.h"

#include <QCoreApplication>

#include <cstdio>

namespace {

using namespace subendo;

void writeTable(const QString& path, const QByteArray& header, const std::vector<Signal>& columns)
{
    QByteArray text = "time_s," + header + '\n';
    for (std::size_t i = 0; i < columns.front().size(); ++i) {
        text += QByteArray::number(columns.front().timeS(i), 'f', 5);
        for (const Signal& column : columns)
            text += ',' + QByteArray::number(column.samples[i], 'g', 6);
        text += '\n';
    }
    writeWholeFile(path, text, FileKind::Scratch);
}

/// Two runs, each a carotid and a femoral pulse recorded together.
void writeRunsDemo(const QString& folder)
{
    for (const unsigned run : {1U, 2U}) {
        const synth::Heart heart{.rateBpm = 62.0 + 2 * run, .seconds = 13, .jitter = 0.015, .seed = run};
        const synth::Subject subject{
            heart, {.rateHz = 250, .lvetMs = 309.0 - 4 * run, .lvetJitterMs = 2, .heightJitter = 0.015}};
        synth::Pulse femoral = subject.femoral();
        femoral.delayMs += 2 * run - 12.0;
        writeTable(folder + QString("/run%1.csv").arg(run), "ecg,carotid,femoral",
                   {synth::withNoise(synth::ecg(heart, {.rateHz = 250}), 0.01, run),
                    synth::withNoise(synth::pulse(heart, subject.carotid), 0.003, 10 + run),
                    synth::withNoise(synth::pulse(heart, femoral), 0.003, 20 + run)});
    }
}

void writeDemos(const QString& folder)
{
    writeRunsDemo(folder);
    writeWholeFile(folder + "/outcomes.csv", synth::followedCohort(600), FileKind::Scratch);
    const synth::Heart resting{.rateBpm = 64, .seconds = 13, .jitter = 0.015, .seed = 7};
    writeTable(
        folder + "/arm.csv", "ecg,pulse",
        {synth::withNoise(synth::ecg(resting, {.rateHz = 250}), 0.01, 5),
         synth::withNoise(
             synth::pulse(resting,
                          {.rateHz = 250, .delayMs = 140, .contour = synth::Contour::Peripheral, .heightJitter = 0.02}),
             0.004, 6)});
    const synth::Heart heart{.rateBpm = 68, .seconds = 13, .jitter = 0.015};
    const synth::Pulse radial{
        .delayMs = 165, .contour = synth::Contour::Peripheral, .lvetJitterMs = 2, .heightJitter = 0.02};
    writeTable(folder + "/radial.csv", "ecg,pulse",
               {synth::withNoise(synth::ecg(heart), 0.01, 1),
                synth::scaled(synth::withNoise(synth::pulse(heart, radial), 0.004, 2), 600, 900)});

    const Signal pressure = synth::scaled(synth::pulse(heart, {.rateHz = 800, .heightJitter = 0.015}), 50, 78);
    const WallModel wall{77.5, 40, 4.5, WallModel::SecondTerm{24, 42}};
    const double speedMS = wall.incrementalPwvMS(42.9);
    std::vector<Signal> columns{synth::withNoise(synth::ecg(heart, {.rateHz = 800}), 0.01, 3),
                                synth::withNoise(pressure, 0.1, 4)};
    QByteArray header = "ecg,carotid_mmHg";
    for (unsigned line = 0; line < 8; ++line) {
        columns.push_back(
            synth::withNoise(synth::diameterMm(pressure, wall, line * 2.34 / speedMS / msPerS), 0.0002, 10 + line));
        header += ",line" + QByteArray::number(line + 1) + "_mm";
    }
    writeTable(folder + "/ultrasound.csv", header, columns);
}

void writeCohort(const QString& folder, int count)
{
    for (int n = 0; n < count; ++n) {
        synth::Subject subject{
            {.rateBpm = 56.0 + n / 2 * 7 % 30, .seconds = 14, .jitter = 0.02, .seed = static_cast<unsigned>(n)},
            {.rateHz = 250,
             .delayMs = 85.0 + n / 2 * 5 % 30 + n % 3,
             .lvetMs = 305.0 - n / 2 * 7 % 30 + n % 7,
             .lvetJitterMs = 3,
             .heightJitter = n % 11 == 5 ? 0.09 : 0.02},
            0.01};
        Exam exam = subject.exam();
        exam.patient = {
            QString("SIM-%1").arg(n / 2 + 1, 3, 10, QChar('0')), {}, n % 4 < 2 ? Sex::Female : Sex::Male, {}};
        exam.date = exam.date.addMonths(6 * (n % 2));
        exportExamFolder(exam, QString("%1/%2").arg(folder).arg(n + 1, 4, 10, QChar('0')));
    }
}

/// The content that the test of each schema version expects.
void writeDatabaseFixture(const QString& path)
{
    Database database(path);
    database.setUser("tester");
    Exam exam = synth::Subject{{.seconds = 12}, {.rateHz = 125}}.exam();
    exam.recordings.resize(1);
    exam.patient = {"A17", "O'Brien Müller 王芳 <b>x</b>", Sex::Female, QDate(1958, 2, 3)};
    PatientRecord record{0, exam.patient, "=1+1", {}};
    record.facts.inputs.notchToFemoralMm = 550;
    Patients(database).create(record);
    Exams exams(database);
    const Revision signedOff =
        exams.save(fileExam(database, exam).revision, exam, analyse(exam).findings, Signature::Signed);
    exam.recordings[0].corrections.shifts = {{Landmark::Notch, {}, 8}};
    exams.save(exams.save(signedOff, exam, analyse(exam).findings), exam, analyse(exam).findings);
    exam.date = exam.date.addYears(1);
    exam.visit = {QTime(9, 30), "tester", "Cardiology", "Hypertension", "None"};
    fileExam(database, exam);
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    const QStringList words = QCoreApplication::arguments();
    try {
        if (words.size() == 3 && words[1] == "demos") {
            writeDemos(words[2]);
        } else if (words.size() == 3 && words[1] == "echoes") {
            makeFolder(words[2]);
            writeEchoDemo(loadExamFile(SUBENDO_SOURCE_DIR "/resources/demo/ultrasound.json"), words[2]);
        } else if (words.size() == 4 && words[1] == "outcomes") {
            writeWholeFile(words[2], synth::followedCohort(words[3].toInt()), FileKind::Scratch);
        } else if (words.size() == 3 && words[1] == "fixture") {
            writeDatabaseFixture(words[2]);
        } else if (words.size() == 4 && words[1] == "cohort") {
            writeCohort(words[2], words[3].toInt());
        } else {
            std::fputs("Usage: simulate demos FOLDER | echoes FOLDER | fixture FILE | cohort FOLDER COUNT | outcomes "
                       "FILE COUNT\n",
                       stderr);
            return 2;
        }
        return 0;
    } catch (const std::exception& failure) {
        std::fprintf(stderr, "%s\n", failure.what());
        return 1;
    }
}
