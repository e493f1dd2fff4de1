#include "app/cli/database_option.h"
#include "app/cli/drawing.h"
#include "app/cli/report.h"
#include "core/hospital/network/peers.h"
#include "core/store/patients.h"
#include "core/text/dates.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace subendo::cli {
namespace {

void declareLink(Arguments& arguments)
{
    arguments.option("calling-title", "TITLE", Text::tr("This workstation's title"));
    arguments.option("ca", "FILE", Text::tr("Trusted issuers (PEM file)"));
    arguments.option("timeout", "SECONDS", Text::tr("how long the peer may stay silent; 30 by default"));
}

/// The window's set-up, with the options in its place.
HospitalSite siteFrom(const Arguments& arguments)
{
    constexpr int longestPatienceS = 3600;
    HospitalSite site = HospitalSite::load();
    site.ownTitle = arguments.has("calling-title") ? arguments.text("calling-title") : site.ownTitle;
    site.authorities = arguments.has("ca") ? arguments.text("ca") : site.authorities;
    site.patienceS = arguments.has("timeout") ? std::min(longestPatienceS, arguments.count("timeout")) : site.patienceS;
    return site;
}

QString addressIn(const Arguments& arguments, const char* option)
{
    const QString typed = arguments.required(option);
    try {
        return PeerAddress(typed).text;
    } catch (const Error& error) {
        throw Arguments::misuse(option, error.text());
    }
}

void runWorklist(const Arguments& arguments)
{
    HospitalSite site = siteFrom(arguments);
    // The set-up's filters belong to the set-up's worklist.
    if (arguments.has("from") || site.worklist.isEmpty()) {
        site.worklist = addressIn(arguments, "from");
        site.modality = site.station = {};
    }
    site.modality = arguments.has("modality") ? arguments.text("modality") : site.modality;
    site.station = arguments.has("station") ? arguments.text("station") : site.station;
    const QDate day = arguments.has("date") ? unambiguousDate(arguments.text("date")) : QDate::currentDate();
    if (!day.isValid())
        throw Arguments::misuse("date", dateProblem(arguments.text("date")));
    Progress unwatched;
    const Worklist list = fetchWorklist(site, day, unwatched);
    QJsonArray entries;
    std::vector<QStringList> rows{{Text::tr("When"), Text::tr("Patient"), Text::tr("Birth date"),
                                   Text::tr("Accession number"), Text::tr("Indication")}};
    for (const auto& [patient, issuer, date, visit] : list.orders) {
        const QString born = patient.birthDate.toString(Qt::ISODate);
        entries.append(QJsonObject{{"patient_id", patient.id},
                                   {"name", patient.name},
                                   {"birth_date", born},
                                   {"sex", keyOf(patient.sex)},
                                   {"accession", visit.accession},
                                   {"study_uid", visit.studyUid},
                                   {"time", visit.time.toString("HH:mm")},
                                   {"referrer", visit.referrer},
                                   {"indication", visit.indication},
                                   {"issuer", issuer}});
        rows.push_back({visit.time.toString("HH:mm"), displayName(patient), born, visit.accession, visit.indication});
    }
    if (arguments.wantsJson()) {
        printJson({{"entries", entries}, {"warnings", warningsToJson(notesAsWarnings(list.notes))}});
        return;
    }
    printTable(rows);
    printWarnings(notesAsWarnings(list.notes));
}

void runSend(const Arguments& arguments)
{
    const QString address = addressIn(arguments, "to");
    if (!arguments.has("exam"))
        throw Arguments::misuse("exam", Text::tr("This option is required."));
    const HospitalSite site = siteFrom(arguments);
    const auto database = openDatabase(databaseOf(arguments));
    // Loading refuses an exam that is gone or has been moved.
    const qint64 examId = Exams(*database).load(arguments.count("exam"), 0, Loading::WithoutSamples).revision.examId;
    const std::vector<Revision> all = Exams(*database).revisions(examId);
    const auto latest = std::ranges::find_if(all, &Revision::isSigned);
    if (latest == all.end())
        throw Error(Text::tr("Exam %1 is a draft, and only a signed exam is sent. Sign it first.").arg(examId));
    const QJsonObject request{{"send", true},
                              {"stored", storedExamRequest(*database, examId, latest->number)},
                              {"own_title", site.ownTitle},
                              {"authorities", site.authorities},
                              {"patience_s", site.patienceS}};
    runDrawer(arguments, {"--report", address}, QJsonDocument(request).toJson());
    if (arguments.wantsJson())
        printJson({{"exam_id", examId}, {"revision", latest->number}, {"to", address}});
    else
        print(Text::tr("Revision %1 was delivered to %2.").arg(latest->number).arg(address));
}

} // namespace

Command worklistCommand()
{
    const auto declare = [](Arguments& arguments) {
        arguments.option("from", "ADDRESS", Text::plain("dicom://TITLE@HOST:PORT, dicoms://…"));
        arguments.option("date", "DATE", Text::tr("the day of the orders; today by default"));
        arguments.option("modality", "CODE", Text::tr("Only this modality"));
        arguments.option("station", "TITLE", Text::tr("Only this station"));
        declareLink(arguments);
    };
    return {"worklist", "", Text::tr("List a day's orders from a DICOM modality worklist."), declare, runWorklist};
}

Command sendCommand()
{
    const auto declare = [](Arguments& arguments) {
        declareDatabase(arguments);
        arguments.option("exam", "N", Text::tr("the exam's number, as “history” lists it"));
        arguments.option("to", "ADDRESS",
                         Text::plain("dicom://TITLE@HOST:PORT, hl7://HOST:PORT, dicoms://…, hl7s://…"));
        declareLanguage(arguments);
        declareLink(arguments);
    };
    return {"send", "", Text::tr("Send an exam's latest signed report to an archive or an HL7 receiver."), declare,
            runSend};
}

} // namespace subendo::cli
