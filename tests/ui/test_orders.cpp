#include "core/store/audit.h"
#include "core/store/filing.h"
#include "core/store/outbox.h"
#include "tests/support/peers.h"
#include "tests/support/synth.h"
#include "tests/support/window_driver.h"

#include <QtWidgets>

using namespace subendo;
using namespace subendo::test;

/// From an order in Orthanc's worklist, through the window, to the signed report in Orthanc.
class TestOrders : public QObject {
    Q_OBJECT

    static constexpr quint16 webPort = 8042;
    static constexpr auto orthancAddress = "dicom://ORTHANC@127.0.0.1:4242";
    static constexpr int patienceMs = 60000;

    void startOrthanc()
    {
        const QJsonObject settings{
            {"StorageDirectory", app_->folder().filePath("orthanc")},
            {"IndexDirectory", app_->folder().filePath("orthanc")},
            {"Plugins", QJsonArray{"/usr/share/orthanc/plugins/libModalityWorklists.so"}},
            {"Worklists", QJsonObject{{"Enable", true}, {"Database", app_->folder().filePath("orders")}}},
            {"DicomModalities", QJsonObject{{"subendo", QJsonArray{"SUBENDO", "127.0.0.1", 104}}}}};
        orthanc_.emplace("/usr/sbin/Orthanc",
                         QStringList{app_->folder().put("orthanc.json", QJsonDocument(settings).toJson())}, webPort);
    }

    [[nodiscard]] QStringList recordings() const
    {
        QStringList paths;
        for (const Recording& recording : synth::examWithRuns({60}).recordings) {
            if (recording.site != Site::Brachial)
                paths << app_->fileOf(recording, keyOf(recording.site) + QString(".csv"));
        }
        return paths;
    }

    void sign() const
    {
        app_->expectDialog("signDialog");
        app_->trigger("sign");
    }

    static QJsonArray instances() { return QJsonDocument::fromJson(httpGet(webPort, "/instances")).array(); }

    std::unique_ptr<WindowDriver> app_;
    std::optional<RealPeer> orthanc_;

private slots:
    void initTestCase() { NEEDS_OWN_NETWORK(); }

    void init()
    {
        app_ = std::make_unique<WindowDriver>();
        HospitalSite().save();
        WorklistEntry{"H-17", "Müller^Jürgen", "2041"}.writeInto(app_->folder(), "orders");
        WorklistEntry{"H-18", "<b>Rossi</b>^Mario", "2042", "ISO_IR 192", "CT"}.writeInto(app_->folder(), "orders");
        startOrthanc();
    }

    void cleanup()
    {
        orthanc_.reset();
        QVERIFY(app_->allExpectedCame());
        app_.reset();
    }

    void anOrderEndsAsASignedPdfInTheArchive()
    {
        const ScriptedPeer results({});
        app_->expectDialog("siteDialog", [&](QDialog& dialog) {
            const auto test = [&](const QString& field, const QString& address) {
                app_->type(field, address, &dialog);
                app_->click(field + "Test", &dialog);
                return app_->find<QLabel>("siteOutcome", &dialog).text();
            };
            CHECK_CONTAINS(test("worklist", "dicom://ORTHANC@127.0.0.1:4243"), "no connection");
            CHECK_CONTAINS(test("worklist", orthancAddress), "Orders for today: 2");
            CHECK_CONTAINS(test("archive", orthancAddress), "takes PDF");
            CHECK_CONTAINS(test("hl7", results.address()), "No message was sent");
            app_->type("modality", "HD", &dialog);
            app_->type("issuer", "GENERAL", &dialog);
        });
        app_->trigger("hospital");
        auto& orders = app_->find<QTreeWidget>("orders");
        QTRY_COMPARE_WITH_TIMEOUT(orders.topLevelItemCount(), 1, patienceMs);
        orders.setCurrentItem(orders.topLevelItem(0));
        const QStringList files = recordings();
        app_->expectFileDialog('"' + files.join("\" \"") + '"');
        app_->expectDialog("patientDialog");
        app_->expectDialog("importDialog");
        app_->click("startOrder");
        CHECK_CONTAINS(app_->find<QLabel>("bannerName").text(), "Müller, Jürgen");
        const VisitDetails visit = app_->document().exam().visit;
        QCOMPARE(visit.referrer + '/' + visit.indication, "Verdi, Anna/Chest pain");
        app_->type("cuff1.systolic_mmhg", "130");
        app_->type("cuff1.diastolic_mmhg", "80");

        // The archive is down at the signature, and the workstation crashes.
        orthanc_.reset();
        sign();
        const auto stuck = [this] {
            const auto& list = app_->find<QTreeWidget>("outbox");
            return list.topLevelItemCount() == 1 && list.topLevelItem(0)->text(3).contains("no connection");
        };
        QTRY_VERIFY_WITH_TIMEOUT(stuck(), patienceMs);
        app_->restart();
        QTRY_VERIFY_WITH_TIMEOUT(stuck() && app_->find<QLabel>("ordersNote").text().contains("no connection"),
                                 patienceMs);
        startOrthanc();
        app_->click("retrySending");
        QTRY_VERIFY_WITH_TIMEOUT(!app_->find("outbox").isVisible(), patienceMs);

        QCOMPARE(instances().size(), 1);
        const QString first = "/instances/" + instances().at(0).toString();
        const QJsonObject tags = QJsonDocument::fromJson(httpGet(webPort, first + "/simplified-tags")).object();
        for (const auto& [tag, wanted] : {std::pair{"PatientID", "H-17"},
                                          {"PatientName", "Müller^Jürgen"},
                                          {"IssuerOfPatientID", "GENERAL"},
                                          {"AccessionNumber", "2041"},
                                          {"StudyInstanceUID", "1.2.3.2041"},
                                          {"VerificationFlag", "VERIFIED"}})
            QCOMPARE(tags[tag].toString(), wanted);
        const QString pdf = pdfText(app_->folder().put("archived.pdf", httpGet(webPort, first + "/pdf")));
        for (const char* words : {"Müller, Jürgen", "Signed off by tester"})
            CHECK_CONTAINS(pdf, words);
        QCOMPARE(results.messages().size(), 1);
        CHECK_CONTAINS(results.messages().at(0), "H-17^^^GENERAL^MR");
        CHECK_CONTAINS(auditTrail(app_->database(), 1).front().detail, QString("delivered to ") + orthancAddress);

        QVERIFY(app_->window().commands().openStored(1));
        app_->expectDialog("amendDialog",
                           [](QDialog& dialog) { dialog.findChild<QLineEdit*>()->setText("The cuff was mistyped"); });
        app_->trigger("amend");
        app_->key(Qt::Key_1, Qt::ControlModifier);
        app_->type("cuff1.systolic_mmhg", "136");
        sign();
        QTRY_VERIFY_WITH_TIMEOUT(instances().size() == 2 && results.messages().size() == 2, patienceMs);
        const QString second =
            "/instances/" + instances().at(first.endsWith(instances().at(0).toString()) ? 1 : 0).toString();
        CHECK_CONTAINS(httpGet(webPort, second + "/simplified-tags"), tags["SOPInstanceUID"].toString());
        QCOMPARE(QJsonDocument::fromJson(httpGet(webPort, "/studies")).array().size(), 1);
    }

    void anOrderIsNeverTiedToAnotherPerson()
    {
        ExamCommands& commands = app_->window().commands();
        Patients(app_->database()).create({0, {"H-17", "Bianchi, Carla", Sex::Female, QDate(1940, 5, 6)}, {}, {}});
        Progress unwatched;
        Order order = fetchWorklist({.worklist = orthancAddress}, QDate::currentDate(), unwatched).orders.at(0);
        app_->expectPatient("H-17");
        app_->expectMessage("will not be tied to the order", "Continue");
        app_->expectDialog("importDialog");
        QVERIFY(commands.startOrder(order, recordings()));
        QVERIFY(app_->document().exam().visit.accession.isEmpty() && app_->document().exam().visit.studyUid.isEmpty());
        QCOMPARE(Patients(app_->database()).get(1).patient.name, "Bianchi, Carla");

        app_->restart();
        HospitalSite{.issuer = "GENERAL"}.save();
        order.issuer = "ELSEWHERE";
        CHECK_FAILS(app_->window().commands().startOrder(order, recordings()), "comes from “ELSEWHERE”");
    }
};

SUBENDO_TEST(TestOrders)
#include "test_orders.moc"
