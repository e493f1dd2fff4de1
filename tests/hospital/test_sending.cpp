#include "core/hospital/network/peers.h"
#include "core/store/audit.h"
#include "core/store/filing.h"
#include "core/store/outbox.h"
#include "core/store/verification.h"
#include "tests/support/peers.h"
#include "tests/support/server.h"
#include "tests/support/synth.h"

#include <QJsonArray>

#include <future>

using namespace subendo;
using namespace subendo::test;

/// The outbox, the HL7 message, and peers that misbehave.
class TestSending : public QObject {
    Q_OBJECT

    static Exam examOf(unsigned seed = 1)
    {
        Exam exam = synth::Subject{{.seconds = 12, .jitter = 0.02, .seed = seed}, {.rateHz = 250}, 0.005}.exam();
        exam.patient = {"A|1^2", "O'Neil & Müller~, 王芳", Sex::Female, QDate(1958, 2, 3)};
        exam.comment = "a|b^c~d\\e&f \\F\\ \x1C\x0B end\nOBX|9|NM|forged";
        exam.visit.accession = "A-7";
        exam.simulated = false;
        return exam;
    }

    Revision sign(const Exam& exam, const QStringList& to = {}, const std::optional<Revision>& basis = {})
    {
        return fileExam(*database_, exam, {.basis = basis, .signature = Signature::Signed, .destinations = to})
            .revision;
    }

    [[nodiscard]] Outcome send(const QString& address, const QStringList& more = {}) const
    {
        return cli(QStringList{"send", "--db", database_->name(), "--exam", "1", "--to", address} + more);
    }

    [[nodiscard]] qsizetype deliveries() const
    {
        return std::ranges::count_if(auditTrail(*database_, 1), [](const AuditEntry& entry) {
            return entry.detail.contains(QRegularExpression(R"(\d delivered to)"));
        });
    }

    /// As python3-hl7 reads it: the segments' names, some fields, and each observation by its code.
    [[nodiscard]] QJsonValue parsed(const QByteArray& message) const
    {
        const Outcome done = run("env", {"/usr/bin/python3", "-c", R"(
import hl7, json, sys
m = hl7.parse(open(sys.argv[1], 'rb').read().decode())
found = {key: m[key] for key in 'MSH.F9.R1.C3 MSH.F12 MSH.F18 PID.F3 PID.F5.R1.C1 PID.F5.R1.C2 PID.F7 OBR.F18 OBR.F25'.split()}
found |= {str(o[3][0][0]): [m.unescape(str(o[i])) for i in (5, 8, 11)] for o in m.segments('OBX')}
print(json.dumps(found | {'segments': ' '.join(str(s[0]) for s in m)})))",
                                         folder_->put("message", message)});
        if (done.status != 0)
            QTest::qFail(qPrintable(done.errors), __FILE__, __LINE__);
        return done.json();
    }

    std::unique_ptr<Folder> folder_;
    std::unique_ptr<Database> database_;

private slots:
    void init()
    {
        database_.reset();
        folder_ = std::make_unique<Folder>();
        database_ = std::make_unique<Database>(newStore(*folder_));
    }

    void theMessageHoldsTheReportAndTextStaysText()
    {
        const ScriptedPeer peer({});
        Exam exam = examOf();
        const Revision draft = fileExam(*database_, exam).revision;
        const Outcome refused = send(peer.address());
        QVERIFY(refused.status == 1 && refused.errors.contains("is a draft") && peer.messages().isEmpty());
        const Revision first = sign(exam, {}, draft);
        QCOMPARE(send(peer.address()).status, 0);
        const QJsonValue message = parsed(peer.messages().at(0));
        CHECK_CONTAINS(message["segments"].toString(), "MSH SFT PID OBR OBX NTE");
        for (const auto& [field, wanted] : {std::pair{"MSH.F9.R1.C3", "ORU_R01"},
                                            {"MSH.F12", "2.5.1"},
                                            {"MSH.F18", "UNICODE UTF-8"},
                                            {"PID.F3", "A|1^2"},
                                            {"PID.F5.R1.C1", "O'Neil & Müller~"},
                                            {"PID.F5.R1.C2", "王芳"},
                                            {"PID.F7", "19580203"},
                                            {"OBR.F18", "A-7"},
                                            {"OBR.F25", "F"}})
            QCOMPARE(message[field].toString(), wanted);
        CHECK_CONTAINS(message["conclusion"][0].toString(), QString(exam.comment).replace('\n', '\r'));
        QVERIFY(message["forged"].isUndefined());
        CHECK_NEAR(message["sevr_new_pct"][0].toString().toDouble(), valueOf(analyse(exam), Id::SevrNew), 0.5);
        QCOMPARE(message["sevr_new_pct"][1], "N");
        const QByteArray pdf = QByteArray::fromBase64(message["report"][0].toString().section('^', -1).toLatin1());
        CHECK_CONTAINS(pdfText(folder_->put("sent.pdf", pdf)), shortHash(first.fingerprint));

        // A later draft changes nothing, and a repeat has the same control ID.
        exam.comment = "second thoughts";
        const Revision later = fileExam(*database_, exam, {.basis = first}).revision;
        QCOMPARE(send(peer.address()).status, 0);
        exam.amendment = "the cuff was mistyped";
        sign(exam, {}, later);
        QCOMPARE(send(peer.address()).status, 0);
        const auto controlId = [&](int index) { return peer.messages().at(index).split('|').at(9); };
        QVERIFY(controlId(0) == controlId(1) && controlId(1) != controlId(2));
        const QJsonValue amended = parsed(peer.messages().at(2));
        QVERIFY(amended["OBR.F25"] == "C" && amended["sevr_new_pct"][2] == "C");
        CHECK_CONTAINS(amended["conclusion"][0].toString(), exam.amendment);
        QCOMPARE(deliveries(), 3);
    }

    void onlyAnAcknowledgementCountsAsDelivery()
    {
        const auto saying = [](const QByteArray& bytes) {
            return ScriptedPeer::Script{[=](const QByteArray&) { return bytes; }};
        };
        QString address;
        {
            ScriptedPeer peer({});
            address = peer.address();
            sign(examOf(), {address});
            for (const auto& [script, words] : std::vector<std::pair<ScriptedPeer::Script, QString>>{
                     {{ScriptedPeer::acknowledging("AE", "|unknown patient")},
                      "refused the message: AE unknown patient"},
                     {{ScriptedPeer::acknowledging("AA", "x")}, "another message"},
                     {{.diesMidway = true}, "broke the connection"},
                     {saying({}), "in time"},
                     {saying("\x0BMSH|^~\\&|\rMSA|AA"), "in time"},
                     {saying("\x0B\x1C\r"), "not an HL7 acknowledgement"},
                     {saying("HTTP/1.1 400 Bad Request\r\n"), "malformed"},
                     {saying('\x0B' + QByteArray(1 << 20, 'x')), "too large"}}) {
                peer.follow(script);
                const Outcome done = send(address, {"--timeout", words == "in time" ? "1" : "30"});
                CHECK_CONTAINS(done.errors, words);
                QVERIFY(done.status == 1 && done.errors.contains(address));
            }
            QVERIFY(deliveries() == 0 && Outbox(*database_).waiting().size() == 1);
            peer.follow({});
            QCOMPARE(send(address).status, 0);
            QVERIFY(deliveries() == 1 && Outbox(*database_).waiting().empty());
        }
        CHECK_CONTAINS(send(address).errors, "no connection");
        QCOMPARE(send("http://127.0.0.1:1").status, 2);
    }

    void aBadDicomAnswerIsNamedAndAWaitCanBeStopped()
    {
        ONLY_FOR_A_FILE();
        ScriptedPeer peer({});
        Progress progress;
        const HospitalSite site{.worklist = peer.address("dicom://X@"), .patienceS = 2};
        const QByteArray hugeAcceptance = QByteArray::fromHex("0200000f0000") + QByteArray(1 << 20, 0);
        for (const auto& [bytes, words] : {std::pair<QByteArray, QString>{"HTTP/1.1 400 Bad Request\r\n", "malformed"},
                                           {QByteArray::fromHex("0200ffffffff"), "malformed"},
                                           {hugeAcceptance, "too large"},
                                           {{}, "in time"}}) {
            peer.follow({[answer = bytes](const QByteArray&) { return answer; }});
            CHECK_FAILS(fetchWorklist(site, QDate::currentDate(), progress), words);
        }
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, static_cast<void>(fetchWorklist(site, QDate::currentDate(), progress)));
    }

    void hl7OverTlsNeedsATrustedCertificateOfThatHost()
    {
        ONLY_FOR_A_FILE();
        sign(examOf());
        const Certificate own(*folder_, "127.0.0.1");
        const Certificate other(*folder_, "other.test");
        ScriptedPeer peer({.certificate = other});
        const QString address = peer.address("hl7s://");
        CHECK_CONTAINS(send(address, {"--ca", other.file}).errors, "host name did not match");
        peer.follow({.certificate = own});
        CHECK_CONTAINS(send(address).errors, "self-signed");
        CHECK_CONTAINS(send(address, {"--ca", own.keyFile}).errors, "no certificate in");
        QVERIFY(peer.messages().isEmpty());
        QCOMPARE(send(address, {"--ca", own.file}).status, 0);
        QCOMPARE(parsed(peer.messages().at(0))["PID.F3"], "A|1^2");
    }

    void theOutboxKeepsOrderPausesAndSurvivesACrash()
    {
        const QStringList both{"hl7://a.test:1", "hl7://b.test:1"};
        Exam exam = examOf(2);
        fileExam(*database_, exam, {.destinations = both});
        exam = examOf(3);
        exam.simulated = true;
        exam.patient.id = "simulated";
        sign(exam, both);
        Outbox outbox(*database_);
        QVERIFY(outbox.waiting().empty());

        exam = examOf();
        const Revision first = sign(exam, both);
        exam.comment = "amended";
        sign(exam, both, first);
        QVERIFY(outbox.waiting().size() == 4 && !outbox.claim({"hl7://c.test:1"}));
        const QStringList one = both.first(1);
        const Parcel failed = outbox.claim(one).value();
        outbox.retryNow();
        QVERIFY(failed.number == 1 && !outbox.claim(one));
        outbox.noteFailure(failed, Text::plain("<b>down</b>"));
        QVERIFY(!outbox.claim(one));
        QCOMPARE(outbox.waiting().at(0).problem.str(), "<b>down</b>");
        outbox.retryNow();
        const Parcel abandoned = outbox.claim(one).value();

        // Its workstation has died, and an hour goes by.
        database_->run("UPDATE outbox SET due_at = due_at - 3600");
        const Parcel taken = outbox.claim(one).value();
        outbox.noteFailure(abandoned, Text::plain("late"));
        outbox.retryNow();
        QVERIFY(taken.number == 1 && !outbox.claim(one));
        outbox.noteDelivery(taken, {});
        const Parcel second = outbox.claim(one).value();
        QCOMPARE(second.number, 2);
        outbox.giveUp(second);
        CHECK_CONTAINS(auditTrail(*database_, 1).front().detail, "given up");
        QCOMPARE(deliveries(), 1);

        const QString copy = folder_->filePath("copy");
        backUpDatabase(*database_, copy);
        Database copied(copy);
        QCOMPARE(Outbox(copied).waiting().size(), 2U);
        Patients(*database_).create({0, {"B", "Other", Sex::Female, {}}, {}, {}});
        moveExam(*database_, first.examId, Patients(*database_).find("B")->row, OnConflict::Override);
        QVERIFY(outbox.waiting().empty() && !outbox.claim(both));
        QCOMPARE(cli({"verify", "--db", database_->name()}).status, 0);
    }

    void twoWorkstationsNeverTakeTheSameParcel()
    {
        QStringList destinations;
        for (int port = 1; port <= 40; ++port)
            destinations << "hl7://a.test:" + QString::number(port);
        sign(examOf(), destinations);
        const auto work = [&, name = database_->name()] {
            Database own(name);
            QStringList taken;
            while (const auto parcel = Outbox(own).claim(destinations))
                taken << parcel->destination;
            return taken;
        };
        auto other = std::async(std::launch::async, work);
        QStringList taken = work();
        taken += other.get();
        QCOMPARE(taken.size(), destinations.size());
        QCOMPARE(taken.removeDuplicates(), 0);
    }
};

SUBENDO_TEST(TestSending)
#include "test_sending.moc"
