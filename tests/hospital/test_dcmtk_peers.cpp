#include "core/store/filing.h"
#include "core/store/outbox.h"
#include "tests/support/peers.h"
#include "tests/support/synth.h"

#include <QJsonArray>

using namespace subendo;
using namespace subendo::test;

/// The commands `worklist` and `send` against DCMTK's servers.
class TestDcmtkPeers : public QObject {
    Q_OBJECT

    Folder folder_;

private slots:
    void initTestCase() { NEEDS_OWN_NETWORK(); }

    void theWorklistIsFilteredAndReadInItsCharacterSets()
    {
        const QDate day(2026, 3, 4);
        for (const WorklistEntry& entry : {WorklistEntry{"A", "王^芳", "1", "ISO_IR 192", "HD", day},
                                           {"B", "Wa\xB3\xEAsa^Lech", "2", "ISO_IR 101", "HD", day},
                                           {"C", "M\xFCller^J\xFCrgen", "3", "ISO_IR 100", "US", day},
                                           {"D", "Later^One", "4", "ISO_IR 100", "HD", day.addDays(1)}})
            entry.writeInto(folder_, "orders/RIS");
        const RealPeer peer("wlmscpfs", {"-s", "-csk", "-dfp", folder_.filePath("orders"), "11112"}, 11112);
        const QStringList words{"worklist", "--format", "json", "--date", "2026-03-04", "--from"};
        const auto names = [&](const QStringList& more) {
            QStringList all;
            for (const QJsonValue entry : cli(words + more).json()["entries"].toArray())
                all << entry["name"].toString();
            return all.join("; ");
        };
        const QString address = "dicom://RIS@127.0.0.1:11112";
        QCOMPARE(names({address}), "王, 芳; Wałęsa, Lech; Müller, Jürgen");
        QCOMPARE(names({address, "--modality", "US"}), "Müller, Jürgen");
        QCOMPARE(names({address, "--station", "OTHER"}), "");
        const QJsonValue first = cli(words + QStringList{address}).json()["entries"][0];
        for (const auto& [key, wanted] : {std::pair{"patient_id", "A"},
                                          {"birth_date", "1966-01-02"},
                                          {"sex", "male"},
                                          {"accession", "1"},
                                          {"study_uid", "1.2.3.1"}})
            QCOMPARE(first[key].toString(), wanted);
        CHECK_CONTAINS(cli(words + QStringList{"dicom://WRONG@127.0.0.1:11112"}).errors, "Check its title");
    }

    void anArchiveThatRefusesHangsOrDiesLosesNothing()
    {
        Database database(folder_.filePath("db"));
        Exam exam = synth::Subject{{.seconds = 12, .jitter = 0.02}, {.rateHz = 250}, 0.005}.exam();
        exam.patient.id = "A";
        exam.simulated = false;
        const QString address = "dicoms://PACS@127.0.0.1:11113";
        fileExam(database, exam, {.signature = Signature::Signed, .destinations = {address}});
        const Certificate own(folder_, "127.0.0.1");
        const Certificate other(folder_, "other.test");
        const auto send = [&](const QStringList& manner, const Certificate& shown, const QStringList& more) {
            const RealPeer peer("storescp",
                                manner + QStringList{"-od", folder_.path(), "+tls", shown.keyFile, shown.file, "-ic",
                                                     "-fe", ".dcm", "11113"},
                                11113);
            return cli(QStringList{"send", "--db", database.name(), "--exam", "1", "--to", address} + more);
        };
        const QStringList trusted{"--ca", own.file};
        CHECK_CONTAINS(send({}, own, {}).errors, "self-signed");
        CHECK_CONTAINS(send({}, other, {"--ca", other.file}).errors, "host name did not match");
        CHECK_CONTAINS(send({"--refuse"}, own, trusted).errors, "rejected the association");
        CHECK_CONTAINS(send({"--abort-during"}, own, trusted).errors, "broke the connection");
        CHECK_CONTAINS(send({"--sleep-during", "600"}, own, trusted + QStringList{"--timeout", "2"}).errors, "in time");
        QCOMPARE(Outbox(database).waiting().size(), 1U);

        QCOMPARE(send({}, own, trusted).status, 0);
        QVERIFY(Outbox(database).waiting().empty());
        const QString stored = QDir(folder_.path()).entryInfoList({"*.dcm"}).at(0).filePath();
        QCOMPARE(run("dcm2pdf", {stored, folder_.filePath("stored.pdf")}).status, 0);
        CHECK_CONTAINS(pdfText(folder_.filePath("stored.pdf")), "Signed off");
    }
};

SUBENDO_TEST(TestDcmtkPeers)
#include "test_dcmtk_peers.moc"
