#include "core/store/same_content.h"

#include "core/exam/exam_json.h"
#include "core/exam/runs.h"
#include "core/files/exam_file.h"
#include "core/store/overlap.h"
#include "core/store/snapshot.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonDocument>

namespace subendo {
namespace {

/// The reviewer's own work: corrections, confirmations, dropped runs and the comment.
enum class Review { Included, LeftOut };

QString digestOfContent(const QJsonObject& snapshot, Review review)
{
    Exam exam = withoutSources(examFromJson(snapshot["exam"].toObject()));
    exam.patient = {};
    exam.noConditions = false;
    std::map<RecordingId, QJsonObject> traces;
    for (std::size_t i = 0; i < exam.recordings.size(); ++i) {
        traces[exam.recordings[i].id()] = snapshot["traces"][static_cast<qsizetype>(i)].toObject();
        if (review == Review::LeftOut) {
            exam.recordings[i].corrections = {};
            exam.recordings[i].confirmedBy.clear();
            exam.comment.clear();
            exam.droppedRuns.clear();
        }
    }
    std::ranges::sort(exam.recordings, std::less(), &Recording::id);
    QJsonArray content{examToJson(exam)};
    QStringList clocks;
    for (auto& [id, stored] : traces) {
        const QString clock = stored["clock"].toString();
        clocks << (clock.isEmpty() ? '\n' + keyOf(id) : clock);
        stored["clock"] = clocks.indexOf(clocks.last());
        stored.remove("notes");
        stored.remove("picture");
        stored.remove("named_site");
        stored.remove("dicom_instances");
        content.append(stored);
    }
    return QString::fromLatin1(
        QCryptographicHash::hash(QJsonDocument(content).toJson(QJsonDocument::Compact), QCryptographicHash::Sha256)
            .toHex());
}

} // namespace

QString contentDigest(const QJsonObject& snapshot)
{
    return digestOfContent(snapshot, Review::Included);
}

QString contentDigest(const Exam& exam)
{
    return contentDigest(takeSnapshot(exam).json);
}

int numberFiledAs(Database& database, qint64 examId, const Exam& exam)
{
    Exams exams(database);
    const QString digest = contentDigest(exam);
    const auto among = [&](Review review) {
        for (const Revision& revision : exams.revisions(examId)) {
            if (digestOfContent(exams.snapshotOf(revision), review) == digest)
                return revision.number;
        }
        return 0;
    };
    if (const int number = among(Review::Included))
        return number;
    // A reviewed draft replaces the one that was filed, so that is remembered apart. Schema 1 did not, and there the
    // exam without its review stands in for it.
    if (!database.scalar("SELECT 1 FROM filed_contents WHERE exam_id = ?", {examId}).isValid())
        return among(Review::LeftOut);
    return database.scalar("SELECT number FROM filed_contents WHERE exam_id = ? AND digest = ?", {examId, digest})
        .toInt();
}

Exam withStoredSamples(Exam exam, const Exam& stored)
{
    const auto adopt = [](SignalPtr& own, const SignalPtr& theirs) {
        if (own && theirs && sameValues(*own, *theirs))
            own = theirs;
    };
    for (Recording& recording : exam.recordings) {
        const Recording* other = stored.recording(recording.id());
        if (other == nullptr)
            continue;
        adopt(recording.traces.pulse, other->traces.pulse);
        adopt(recording.traces.ecg, other->traces.ecg);
        for (const auto list : {&Traces::lines, &Traces::otherLeads}) {
            for (std::size_t i = 0; i < std::min((recording.traces.*list).size(), (other->traces.*list).size()); ++i)
                adopt((recording.traces.*list)[i], (other->traces.*list)[i]);
        }
    }
    return exam;
}

} // namespace subendo
