#include "core/hospital/dicom_document.h"
#include "core/hospital/fhir_bundle.h"
#include "core/store/filing.h"
#include "tests/support/server.h"
#include "tests/support/synth.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QtEndian>

using namespace subendo;
using namespace subendo::test;

class TestHospital : public QObject {
    Q_OBJECT

    static Exam examOf()
    {
        Exam exam = synth::Subject{{.seconds = 12, .jitter = 0.02}, {.rateHz = 250}, 0.005}.exam();
        exam.patient = {"Zqx-17", "Zqx Müller, 王芳", Sex::Female, QDate(1958, 2, 3)};
        exam.comment = "Zqx's comment";
        return exam;
    }

    /// The value of a top-level element, without its padding.
    static QByteArray element(const QByteArray& dicom, quint32 wanted)
    {
        for (qsizetype at = 132; at + 8 <= dicom.size();) {
            const char* head = dicom.constData() + at;
            const bool isLong = dicom.mid(at + 4, 2) == "OB" || dicom.mid(at + 4, 2) == "SQ";
            const qsizetype size = isLong ? qFromLittleEndian<quint32>(head + 8) : qFromLittleEndian<quint16>(head + 6);
            at += (isLong ? 12 : 8) + size;
            if (std::rotl(qFromLittleEndian<quint32>(head), 16) == wanted)
                return dicom.mid(at - size, size - (size > 0 && (dicom[at - 1] == 0 || dicom[at - 1] == ' ') ? 1 : 0));
        }
        return "absent";
    }

    static QList<QJsonValue> resources(const QJsonValue& bundle, const char* type)
    {
        QList<QJsonValue> found;
        for (const QJsonValue entry : bundle["entry"].toArray()) {
            if (entry["resource"]["resourceType"] == type)
                found << entry["resource"];
        }
        return found;
    }

    /// All go to one name, so each also replaces the one before.
    QByteArray report(const QString& suffix, const QStringList& words)
    {
        const QString path = folder_.filePath("report." + suffix);
        const Outcome done =
            cli(QStringList{"report", "-o", path, "--format", suffix == "json" ? "fhir" : "text"} + words);
        if (done.status != 0)
            QTest::qFail(qPrintable(done.errors), __FILE__, __LINE__);
        return contentOf(path);
    }

    void validateDicom() const
    {

        const Outcome verdict = run("dciodvfy", {folder_.filePath("report.dcm")});
        CHECK_CONTAINS(verdict.errors, "EncapsulatedPDF");
        QVERIFY2(verdict.status == 0 && !verdict.errors.contains("Error"), qPrintable(verdict.errors));
    }

    Folder folder_;
    QString file_ = folder_.put("exam", examOf());

private slots:
    void dicomHoldsTheReportAndThePatient()
    {
        const QByteArray dicom = report("dcm", {file_, "--accession", "A-2026/17"});
        QCOMPARE(element(dicom, 0x0010'0010), "Zqx Müller^王芳");
        QCOMPARE(element(dicom, 0x0010'0020), "Zqx-17");
        QCOMPARE(element(dicom, 0x0010'0030), "19580203");
        QCOMPARE(element(dicom, 0x0008'0050), "A-2026/17");
        QCOMPARE(element(dicom, 0x0040'A493), "UNVERIFIED");
        CHECK_CONTAINS(pdfText(folder_.put("inner.pdf", element(dicom, 0x0042'0011))), "Zqx Müller");
        QCOMPARE(cli({"report", file_, "-o", folder_.filePath("x.dcm"), "--accession", QString(17, '1')}).status, 2);
        validateDicom();
    }

    void onlyTheOptionMakesAReportAFhirBundle()
    {
        const QString path = folder_.filePath("named.json");
        CHECK_CONTAINS(cli({"report", file_, "-o", path}).output, "add --format fhir");
        QVERIFY(contentOf(path).startsWith("%PDF"));
        QCOMPARE(cli({"report", file_, "-o", path, "--without-pdf"}).status, 2);
        QCOMPARE(cli({"report", file_, "-o", folder_.filePath("x.pdf"), "--format", "fhir"}).status, 2);
    }

    void dicomTakesAnyNameButAltersNoId()
    {
        Exam exam = examOf();
        exam.patient.id = "A\\B";
        CHECK_CONTAINS(cli({"report", folder_.put("slash", exam), "-o", folder_.filePath("x.dcm")}).errors,
                       "cannot hold this patient ID");
        exam.patient = {{}, "a=b\\c\n" + QString("王").repeated(70), Sex::Unknown, {}};
        exam.date = {};
        QCOMPARE(QString(element(report("dcm", {folder_.put("long", exam)}), 0x0010'0010)),
                 "a b c " + QString("王").repeated(19));
        validateDicom();
    }

    void peopleWithoutAnIdStayApart()
    {
        Exam exam = examOf();
        exam.patient.id = {};
        exam.visit.time = QTime(9, 5);
        const QString file = folder_.put("nameless", exam);
        const QByteArray dicom = report("dcm", {file});
        QVERIFY(element(dicom, 0x0010'0020).startsWith("NO-ID-"));
        QVERIFY(element(dicom, 0x0010'0020) != element(report("dcm", {file}), 0x0010'0020));
        QCOMPARE(element(dicom, 0x0008'0030), "090500");
    }

    void theIssuerTheNameAndTheSourceReachBothFormats()
    {
        HospitalRecord record{
            .exam = examOf(), .pdf = "%PDF", .site = {.issuer = "GENERAL", .issuerUri = "urn:oid:1.2.3"}};
        record.exam.recordings.at(0).traces.dicomInstances = {"1.2.840.10008.5.1.4.1.1.9.2.1 1.2.3.44"};
        const QByteArray dicom = dicomDocumentOf(record).bytes;
        QCOMPARE(element(dicom, 0x0010'0021), "GENERAL");
        QVERIFY(element(dicom, 0x0042'0013).contains("1.2.3.44"));
        folder_.put("report.dcm", dicom);
        validateDicom();
        const QJsonValue patient = resources(fhirBundleOf(record), "Patient").at(0);
        QCOMPARE(patient["identifier"][0]["system"], "urn:oid:1.2.3");
        QVERIFY(patient["name"][0]["family"] == "Zqx Müller" && patient["name"][0]["given"][0] == "王芳");
    }

    void aMovedExamIsTakenBackUnderItsOwnIdentifiers()
    {
        Database database(newStore(folder_, "moved"));
        const QStringList stored{"--db", database.name(), "--exam", "1"};
        fileExam(database, examOf(), {.signature = Signature::Signed});
        const auto issued = [&](const QString& option) {
            return QJsonDocument::fromJson(report("json", stored + QStringList{option})).object();
        };
        const QJsonObject before = issued("--without-pdf");
        CHECK_CONTAINS(
            cli(QStringList{"report", "--format", "fhir", "--retract", "-o", folder_.filePath("no.json")} + stored)
                .errors,
            "has not been moved");
        Patients(database).create({0, {"B", "Other", Sex::Female, {}}, {}, {}});
        moveExam(database, 1, 2, OnConflict::Override);
        const QJsonObject after = issued("--retract");
        QCOMPARE(resources(after, "Patient"), resources(before, "Patient"));
        for (const char* type : {"DiagnosticReport", "Observation"}) {
            QCOMPARE(resources(after, type).last()["identifier"], resources(before, type).last()["identifier"]);
            QCOMPARE(resources(after, type).last()["status"], "entered-in-error");
        }
    }

    void fhirHasEveryHeadlineWithItsUnitRangeAndGrade()
    {
        const QJsonValue plain = cli({"analyze", file_, "--format", "json"}).json();
        const QJsonValue bundle = cli({"analyze", file_, "--format", "fhir"}).json();
        QCOMPARE(resources(bundle, "Patient").at(0)["birthDate"], "1958-02-03");
        QCOMPARE(resources(bundle, "Device").size(), 1);
        const QJsonValue whole = resources(bundle, "DiagnosticReport").at(0);
        QVERIFY(whole["status"] == "preliminary" && whole["presentedForm"].isUndefined());
        QMap<QString, QString> units;
        for (const QJsonValue& observation : resources(bundle, "Observation")) {
            const QString key = observation["code"]["coding"].toArray().last().toObject()["code"].toString();
            const QJsonValue result = plain["results"][key];
            CHECK_NEAR(observation["valueQuantity"]["value"].toDouble(-1), result["value"].toDouble(), 0.005);
            const QJsonValue range = observation["component"][0]["valueRange"];
            CHECK_NEAR(range["low"]["value"].toDouble(-1), result["range_95"][0].toDouble(), 0.005);
            CHECK_NEAR(range["high"]["value"].toDouble(-1), result["range_95"][1].toDouble(), 0.005);
            // The profile for vital signs allows no coded component.
            if (observation["category"][0]["coding"][0]["code"] == "vital-signs")
                QVERIFY(observation["component"][1].isUndefined() &&
                        observation["note"][0]["text"].toString().contains("good"));
            else
                QCOMPARE(observation["component"][1]["valueCodeableConcept"]["coding"][0]["code"],
                         plain["quality"]["grade"]);
            QVERIFY(whole["result"].toArray().contains(
                QJsonObject{{"reference", "urn:uuid:" + observation["id"].toString()}}));
            units[key] = observation["valueQuantity"]["code"].toString();
        }
        QCOMPARE((QStringList{units[quantity(Id::SevrNew).key], units[quantity(Id::Lvdp).key],
                              units[quantity(Id::Pwv).key]}),
                 (QStringList{"%", "mm[Hg]", "m/s"}));
        for (const Id id : headlineIds())
            QVERIFY(!ucumOf(id).isEmpty());
        QCOMPARE(oidOf(subendoUuid()), "2.25.208403083534454973455945115503997538738");
    }

    void statusAndIdentifiersFollowTheRevisions()
    {
        Database database(newStore(folder_));
        const QStringList stored{"--db", database.name(), "--exam", "1"};
        Exam exam = examOf();
        std::optional<Revision> basis;
        QList<QByteArray> statuses;
        std::set<QByteArray> studies;
        std::set<QByteArray> instances;
        QStringList reports;
        for (const Signature signature : {Signature::Draft, Signature::Signed, Signature::Draft, Signature::Signed}) {
            exam.comment += '+';
            basis = fileExam(database, exam, {.basis = basis, .signature = signature}).revision;
            const QJsonValue whole =
                resources(QJsonDocument::fromJson(report("json", stored + QStringList{"--without-pdf"})).object(),
                          "DiagnosticReport")
                    .at(0);
            statuses << whole["status"].toString().toLatin1();
            reports << whole["identifier"][0]["value"].toString();
            const QByteArray dicom = report("dcm", stored);
            studies.insert(element(dicom, 0x0020'000D));
            QVERIFY(instances.insert(element(dicom, 0x0008'0018)).second);
        }
        QCOMPARE(statuses.join(' '), "preliminary final preliminary amended");
        QCOMPARE(studies.size(), 1U);
        QVERIFY(reports[0] == reports[1] && reports[1] == reports[3] && reports[2] != reports[1]);
        const auto instanceWith = [&](const QStringList& more) {
            return element(report("dcm", stored + more), 0x0008'0018);
        };
        QVERIFY(instances.contains(instanceWith({})));
        const QByteArray replaced = instanceWith({"--revision", "1"});
        CHECK_CONTAINS(QByteArray(element(report("dcm", stored), 0x0040'A360)).replace('\0', ' '), replaced);
        validateDicom();
        for (const QStringList& more : {QStringList{"--lang", "it"}, {"--brief"}, {"--accession", "A1"}})
            QVERIFY(instances.insert(instanceWith(more)).second);
        QCOMPARE(element(report("dcm", stored), 0x0008'0050), "A1");
        PatientRecord corrected = Patients(database).get(1);
        corrected.patient.id = "Zqx-71";
        Patients(database).update(corrected);
        const QByteArray again = report("dcm", stored + QStringList{"--revision", "1"});
        QVERIFY(!instances.contains(element(again, 0x0008'0018)) && !studies.contains(element(again, 0x0020'000D)) &&
                element(again, 0x0040'A493) == "UNVERIFIED");
        QCOMPARE(element(again, 0x0010'0020), "Zqx-71");

        const QByteArray bare = report("dcm", stored + QStringList{"--anonymous", "--accession", "Zqx"});
        QVERIFY(!studies.contains(element(bare, 0x0020'000D)) && !instances.contains(element(bare, 0x0008'0018)));
        const QByteArray bundle = report("json", stored + QStringList{"--anonymous", "--accession", "Zqx"});
        const QJsonValue whole = resources(QJsonDocument::fromJson(bundle).object(), "DiagnosticReport").at(0);
        QCOMPARE(whole["status"], "amended");
        const QByteArray inBundle = QByteArray::fromBase64(whole["presentedForm"][0]["data"].toString().toLatin1());
        const QByteArray inDicom = element(bare, 0x0042'0011);
        for (const QString& text : {QString(QByteArray(bare).replace(inDicom, "").replace('\0', ' ')),
                                    QString(QByteArray(bundle).replace(inBundle.toBase64(), "")),
                                    QString(cli({"analyze", file_, "--format", "fhir", "--anonymous"}).output),
                                    pdfText(folder_.put("a.pdf", inBundle)), pdfText(folder_.put("b.pdf", inDicom))}) {
            CHECK_CONTAINS(text, "Pulse wave analysis");
            for (const QString& secret :
                 {QString("Zqx"), QString("1958-02"), QString("19580203"), exam.date.toString(Qt::ISODate),
                  exam.date.toString("yyyyMMdd"), *reports.begin()})
                QVERIFY2(!text.contains(secret), qPrintable(secret));
        }
        validateDicom();
    }
};

SUBENDO_TEST(TestHospital)
#include "test_hospital.moc"
