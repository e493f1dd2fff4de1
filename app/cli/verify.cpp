#include "app/cli/database_option.h"
#include "app/cli/long_job.h"
#include "core/store/patients.h"
#include "core/store/verification.h"

#include <QJsonArray>

namespace subendo::cli {
namespace {

QJsonArray messagesOf(const std::vector<LedgerProblem>& problems)
{
    QJsonArray messages;
    for (const LedgerProblem& problem : problems)
        messages.append(problem.message.neutral());
    return messages;
}

QJsonObject answerForFingerprint(Database& database, const Revision& revision, std::vector<Text>& lines)
{
    const bool withdrawn = Exams(database).successorOf(revision.examId) != revision.examId;
    const Patient present = Patients(database).get(revision.patientRow).patient;
    const bool corrected = contradictsSignature(present, revision);
    const auto inFull = [](const Patient& patient) {
        return QString(displayName(patient) + ' ' + patient.birthDate.toString(Qt::ISODate)).trimmed();
    };
    lines.push_back(Text::tr("The fingerprint is that of exam %1, revision %2, signed by %3 for %4.")
                        .arg(revision.examId)
                        .arg(revision.number)
                        .arg(revision.savedBy)
                        .arg(inFull(revision.savedFor)));
    if (corrected)
        lines.push_back(Text::tr("These are the details that were signed. The patient's record now reads: %1.")
                            .arg(inFull(present)));
    if (withdrawn)
        lines.push_back(Text::tr("That exam has since been moved to another patient, so the report no longer holds."));
    return {{"exam_id", revision.examId},
            {"revision", revision.number},
            {"withdrawn", withdrawn},
            {"identity_changed", corrected}};
}

void runVerify(const Arguments& arguments)
{
    const auto database = openDatabase(databaseOf(arguments));
    Verification found;
    runLongJob([&](Progress& progress) { found = verifyDatabase(*database, progress); });
    if (arguments.has("acknowledge"))
        acknowledge(*database, found, arguments.text("acknowledge"));
    QJsonObject json{{"sound", found.sound()},
                     {"problems", messagesOf(found.ledger.problems)},
                     {"acknowledged", messagesOf(found.acknowledged)},
                     {"head", shortHash(found.head)},
                     {"signed_revisions", found.ledger.signedRevisions},
                     {"audit_entries", found.ledger.auditEntries},
                     {"erased_patients", found.erasedPatients}};
    std::vector<Text> lines = found.describe();
    // A fingerprint answers for its own revision, and a head for the whole chain.
    bool holds = found.sound() || (arguments.has("fingerprint") && !arguments.has("head"));
    try {
        if (holds && arguments.has("head")) {
            requireHead(*database, arguments.text("head"));
            lines.push_back(
                Text::tr("The ledger passes through the given value, so nothing up to there has been rewritten."));
        }
        if (holds && arguments.has("fingerprint"))
            json["fingerprint"] = answerForFingerprint(
                *database, findFingerprint(*database, arguments.text("fingerprint"), found).revision, lines);
    } catch (const Error& error) {
        if (found.sound())
            throw;
        lines.push_back(Text::tr("The fingerprint does not hold. %1").arg(error.text()));
        holds = false;
    }
    if (arguments.wantsJson())
        printJson(json);
    if (!holds)
        throw Error(joined(lines, "\n"));
    if (!arguments.wantsJson())
        print(joined(lines, "\n"));
}

} // namespace

Command verifyCommand()
{
    const auto declare = [](Arguments& arguments) {
        declareDatabase(arguments);
        arguments.option("head", "VALUE", Text::tr("where the ledger ended at an earlier check"));
        arguments.option("fingerprint", "VALUE", Text::tr("the fingerprint on a signed report"));
        arguments.option("acknowledge", "REASON",
                         Text::tr("accept the problems that are found, and say why in the audit trail"));
    };
    return {"verify", "", Text::tr("Check that signed exams and the audit trail have not been altered."), declare,
            runVerify};
}

} // namespace subendo::cli
