#include "core/store/snapshot.h"

#include "core/exam/echo_json.h"
#include "core/exam/exam_json.h"
#include "core/exam/names.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QtEndian>

#include <mutex>

namespace subendo {
namespace {

constexpr std::size_t samplesPerPart = 1 << 20;

QByteArray littleEndianBytes(const double* values, std::size_t count)
{
    QByteArray bytes(static_cast<qsizetype>(count * sizeof(double)), Qt::Uninitialized);
    qToLittleEndian<quint64>(values, static_cast<qsizetype>(count), bytes.data());
    return bytes;
}

/// The rate, and then the samples.
template <typename Visit>
void forEachPart(const Signal& signal, Visit visit)
{
    visit(littleEndianBytes(&signal.rateHz, 1));
    for (std::size_t first = 0; first < signal.size(); first += samplesPerPart)
        visit(littleEndianBytes(signal.samples.data() + first, std::min(samplesPerPart, signal.size() - first)));
}

/// Samples never change, and the copy of unsaved work asks for their hash after every edit.
QString rememberedHash(const SignalPtr& signal)
{
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    static std::map<std::weak_ptr<const Signal>, QString, std::owner_less<>> hashes;
    std::erase_if(hashes, [](const auto& entry) { return entry.first.expired(); });
    QString& hash = hashes[signal.weak()];
    if (hash.isEmpty())
        hash = traceHash(*signal);
    return hash;
}

} // namespace

Error damagedExam()
{
    return Error(Text::tr("The stored exam is damaged. Restore a backup."));
}

QString traceHash(const Signal& signal)
{
    QCryptographicHash hash(QCryptographicHash::Sha256);
    forEachPart(signal, [&](const QByteArray& bytes) { hash.addData(bytes); });
    return QString::fromLatin1(hash.result().toHex());
}

std::vector<QByteArray> packTrace(const Signal& signal)
{
    std::vector<QByteArray> parts;
    forEachPart(signal, [&](const QByteArray& bytes) { parts.push_back(qCompress(bytes, 1)); });
    return parts;
}

SignalPtr unpackTrace(const std::vector<QByteArray>& parts, const QString& hash)
{
    auto signal = std::make_shared<Signal>();
    for (const QByteArray& part : parts) {
        const QByteArray bytes = qUncompress(part);
        const std::size_t count = static_cast<std::size_t>(bytes.size()) / sizeof(double);
        if (count == 0)
            throw damagedExam();
        if (&part == parts.data()) {
            signal->rateHz = qFromLittleEndian<double>(bytes.constData());
            continue;
        }
        signal->samples.resize(signal->size() + count);
        qFromLittleEndian<quint64>(bytes.constData(), static_cast<qsizetype>(count),
                                   signal->samples.data() + signal->size() - count);
    }
    if (traceHash(*signal) != hash)
        throw damagedExam();
    return SignalPtr(signal);
}

Snapshot takeSnapshot(const Exam& exam)
{
    Snapshot snapshot;
    const auto keep = [&](const SignalPtr& signal) {
        return signal ? snapshot.traces.emplace(rememberedHash(signal), signal).first->first : QString();
    };
    QJsonArray all;
    for (const Recording& recording : exam.recordings) {
        const Traces& traces = recording.traces;
        QJsonArray lines;
        for (const SignalPtr& line : traces.lines)
            lines.append(keep(line));
        QJsonArray notes;
        for (const Text& note : traces.notes)
            notes.append(note.toJson());
        QJsonObject stored{{"pulse", keep(traces.pulse)}, {"ecg", keep(traces.ecg)}, {"lines", lines},
                           {"unit", keyOf(traces.unit)},  {"clock", traces.clock},   {"notes", notes}};
        QJsonArray leads;
        for (const SignalPtr& lead : traces.otherLeads)
            leads.append(keep(lead));
        if (!leads.isEmpty())
            stored["other_leads"] = leads;
        if (traces.namedSite)
            stored["named_site"] = keyOf(*traces.namedSite);
        if (traces.meanBeat)
            stored["mean_beat"] = true;
        if (traces.ecgStartRounded)
            stored["ecg_start_rounded"] = true;
        if (!traces.dicomInstances.isEmpty())
            stored["dicom_instances"] = QJsonArray::fromStringList(traces.dicomInstances);
        if (traces.picture)
            stored["picture"] = pictureToJson(*traces.picture);
        all.append(stored);
    }
    snapshot.json = {{"exam", examToJson(exam)}, {"traces", all}};
    return snapshot;
}

Exam restoreSnapshot(const QJsonObject& json, const std::function<SignalPtr(const QString& hash)>& fetch)
{
    const QJsonArray all = json["traces"].toArray();
    Exam exam = examFromJson(json["exam"].toObject());
    if (!json["exam"].isObject() || all.size() != std::ssize(exam.recordings))
        throw damagedExam();
    for (qsizetype i = 0; i < all.size(); ++i) {
        const QJsonValue stored = all[i];
        Traces& traces = exam.recordings[static_cast<std::size_t>(i)].traces;
        traces.pulse = fetch(stored["pulse"].toString());
        if (!stored["ecg"].toString().isEmpty())
            traces.ecg = fetch(stored["ecg"].toString());
        for (const QJsonValue line : stored["lines"].toArray())
            traces.lines.push_back(fetch(line.toString()));
        for (const QJsonValue note : stored["notes"].toArray())
            traces.notes.push_back(Text::fromJson(note));
        traces.unit = fromKey<Unit>(stored["unit"].toString()).value_or(Unit::Arbitrary);
        traces.clock = stored["clock"].toString();
        for (const QJsonValue lead : stored["other_leads"].toArray())
            traces.otherLeads.push_back(fetch(lead.toString()));
        traces.namedSite = fromKey<Site>(stored["named_site"].toString());
        traces.meanBeat = stored["mean_beat"].toBool();
        traces.ecgStartRounded = stored["ecg_start_rounded"].toBool();
        traces.picture = pictureFromJson(stored["picture"]);
        traces.dicomInstances = stored["dicom_instances"].toVariant().toStringList();
    }
    return exam;
}

} // namespace subendo
