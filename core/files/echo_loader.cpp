#include "core/files/echo_loader.h"

#include "core/files/exam_file.h"
#include "core/files/output_file.h"
#include "core/files/trace_loader.h"
#include "core/formats/echo_file.h"
#include "core/ultrasound/simulation.h"

#include <QDir>
#include <QSysInfo>

namespace subendo {

TrackedWalls trackWalls(const Recording& recording, Progress* progress)
{
    const Source& source = recording.source;
    auto [shape, echoes] = openEchoFile(source.file, source.echoes.value(), progress);
    const auto frameAt = [&, &whole = shape](double timeS) {
        return static_cast<std::size_t>(std::clamp(std::round(timeS * whole.frameRateHz), 0.0, asReal(whole.frames)));
    };
    const std::size_t first = frameAt(source.fromS.value_or(0));
    const std::size_t end = source.toS ? frameAt(*source.toS) : shape.frames;
    try {
        if (end < first + WallTracker::fewestFrames)
            throw Error(Text::tr("The stretch holds no echoes. Check its start and its end."));
        if (recording.walls.size() > shape.lines)
            throw Error(Text::tr("There are walls for %1 lines, and echoes of %2.")
                            .arg(recording.walls.size())
                            .arg(shape.lines));
        shape.frames = end - first;
        const std::size_t perFrame = shape.depths * shape.lines;
        echoes = echoes.part(first * perFrame, shape.frames * perFrame);
        std::vector<Samples> surveyed;
        for (const std::size_t frame : WallTracker::surveyedFrames(shape))
            surveyed.push_back(echoes.part(frame * perFrame, 2 * perFrame));
        std::vector<double> pairs;
        for (const std::vector<double>& pair : readTogether(surveyed, progress))
            pairs.insert(pairs.end(), pair.begin(), pair.end());
        WallTracker tracker(shape, pairs, recording.walls);
        scan({{echoes, [&](std::span<const double> piece) { tracker.take(piece); }}}, progress);
        return tracker.finish();
    } catch (const Error& error) {
        throw error.about(QDir::toNativeSeparators(source.file));
    }
}

void adoptWalls(Recording& recording, const TrackedWalls& tracked)
{
    Traces traces;
    traces.unit = Unit::Mm;
    std::vector<std::size_t> followed;
    for (std::size_t line = 0; line < tracked.walls.size(); ++line) {
        if (tracked.walls[line].loss != WallLoss::None)
            continue;
        followed.push_back(line);
        traces.lines.push_back(SignalPtr(tracked.diametersMm[line]));
    }
    if (followed.empty())
        throw Error(Text::tr("The artery's walls could not be followed on any line. Check the shape and the rates, or "
                             "place the walls by hand under File → Import raw ultrasound."))
            .about(QDir::toNativeSeparators(recording.source.file));
    traces.pulse = meanOfLines(traces.lines);
    traces.picture = std::make_shared<MMode>(tracked.pictures[followed[followed.size() / 2]]);
    traces.ecg = recording.traces.ecg;
    traces.notes = recording.traces.notes;
    recording.traces = traces;
    recording.walls = tracked.walls;
}

QString writeEchoDemo(const Exam& diameters, const QString& folder)
{
    const Recording& given = *diameters.recording(Site::CarotidDiameter);
    std::vector<Signal> lines;
    for (const SignalPtr& line : given.traces.lines)
        lines.push_back(*line);
    const Scan scan{512, lines.size(), 8800, 33.3e6, 800, 1e6 / 800 / asReal(lines.size())};
    const std::vector<std::int16_t> echoes = simulateEchoes(scan, lines, 0.75);

    Recording recording;
    recording.site = Site::CarotidDiameter;
    recording.pitchMm = given.pitchMm;
    recording.source.file = QDir(folder).absoluteFilePath("echoes.bin");
    recording.source.echoes = {{},
                               scan.sampleRateHz,
                               scan.frameRateHz,
                               scan.lineDelayUs,
                               {scan.depths, scan.lines},
                               EchoType::Int16,
                               QSysInfo::ByteOrder == QSysInfo::BigEndian};
    writeWholeFile(recording.source.file, {reinterpret_cast<const char*>(echoes.data()), 2 * std::ssize(echoes)},
                   FileKind::Scratch);
    Exam exam = diameters;
    exam.recordings = {recording};
    QString path = QDir(folder).absoluteFilePath("exam.json");
    saveExamFile(exam, path);
    return path;
}

} // namespace subendo
