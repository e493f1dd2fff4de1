#include "core/store/daily_backups.h"
#include "core/store/filing.h"
#include "tests/support/synth.h"
#include "tests/support/window_driver.h"
#include "ui/common/preferences.h"

#include <QtWidgets>

#include <latch>

using namespace subendo;
using namespace subendo::test;

class TestStoreWorker : public QObject {
    Q_OBJECT

    [[nodiscard]] StoreWorker& store() const { return app_->window().workspace().store(); }

    qint64 file(const QString& id, unsigned seed) const
    {
        Exam exam = synth::Subject{{.seconds = 12, .jitter = 0.02, .seed = seed}, {.rateHz = 125}, 0.005}.exam();
        exam.patient = {id, "Name " + id, Sex::Male, {}};
        return fileExam(app_->database(), exam).revision.examId;
    }

    /// Keeps the worker busy until the latch opens.
    StoreRequest hold(const std::shared_ptr<std::latch>& latch) const
    {
        return store().ask(
            [latch](Database&) {
                latch->wait();
                return 0;
            },
            [](int) {}, [](const Text&) {});
    }

    std::unique_ptr<WindowDriver> app_;

private slots:
    void init() { app_ = std::make_unique<WindowDriver>(); }

    void cleanup()
    {
        QVERIFY(app_->allExpectedCame());
        app_.reset();
    }

    void jobsRunElsewhereAndAnswersDieWithTheirRequest()
    {
        QVERIFY(store().await([](Database&) { return std::this_thread::get_id(); }) != std::this_thread::get_id());
        QStringList heard;
        const auto ask = [&](const char* sql) {
            return store().ask([sql](Database& database) { return database.scalar(sql).toString(); },
                               [&](const QString& answer) { heard << answer; },
                               [&](const Text&) { heard << "failed"; });
        };
        StoreRequest replaced = ask("SELECT 'stale'");
        static_cast<void>(ask("SELECT 'dropped'"));
        store().await([](Database&) {});
        replaced = ask("SELECT 'fresh'");
        const StoreRequest failing = ask("NOT SQL");
        QVERIFY(replaced.isPending());
        app_->settle();
        QCOMPARE(heard.join(' '), "fresh failed");
        QVERIFY(!replaced.isPending());
        CHECK_FAILS(store().await([](Database& database) { database.run("NOT SQL"); }), "syntax");
    }

    void aSlowDatabaseNeverShowsOnePatientsVisitsUnderAnother()
    {
        const qint64 first = file("A", 1);
        const qint64 second = file("B", 2);
        QVERIFY(app_->window().commands().openStored(first));
        app_->key(Qt::Key_4, Qt::ControlModifier);
        const auto& visits = app_->find<QTreeWidget>("visits");
        QCOMPARE(visits.topLevelItemCount(), 1);
        const auto latch = std::make_shared<std::latch>(1);
        const StoreRequest holding = hold(latch);
        const bool opened = app_->window().commands().openStored(second);
        QTest::keyClick(&app_->window(), Qt::Key_4, Qt::ControlModifier);
        const bool blank = !visits.isVisible() && app_->window().workspace().patientFile() == nullptr;
        latch->count_down();
        QVERIFY(opened && blank);
        app_->key(Qt::Key_4, Qt::ControlModifier);
        CHECK_CONTAINS(visits.topLevelItem(0)->text(0), "no. 2");
        QCOMPARE(app_->window().workspace().patientFile()->record.patient.id, "B");
    }

    void aCommandThatWaitsBehindAnotherCanBeStopped()
    {
        const auto latch = std::make_shared<std::latch>(1);
        const StoreRequest holding = hold(latch);
        QTimer impatience;
        connect(&impatience, &QTimer::timeout, [] {
            if (QWidget* shown = QApplication::activeModalWidget())
                shown->close();
        });
        impatience.start(50);
        bool ran = false;
        const QString failure = failureOf([&] { store().await([&](Database&) { ran = true; }); });
        latch->count_down();
        app_->settle();
        CHECK_CONTAINS(failure, "You stopped waiting");
        QVERIFY(!ran);
    }

    void theQueueSaysHowTheDailyBackupsStand()
    {
        file("A", 1);
        const auto& note = app_->find<QLabel>("backupNote");
        CHECK_CONTAINS(note.text(), "No daily backups");
        const DailyBackups backups(app_->folder().filePath("daily"), app_->database().location());
        app_->folder().put("daily/" + QFileInfo(backups.pathFor(QDate::currentDate().addDays(-8))).fileName(),
                           QByteArray());
        Preferences preferences = Preferences::load();
        preferences.backupFolder = app_->folder().filePath("daily");
        preferences.save();
        // A folder stands in the way of today's.
        QVERIFY(QDir().mkpath(backups.pathFor(QDate::currentDate())));
        app_->window().workspace().backups()->check();
        QTRY_VERIFY_WITH_TIMEOUT(note.text().contains("over a week old") && note.text().contains("not overwritten"),
                                 60000);
        QVERIFY(QDir().rmdir(backups.pathFor(QDate::currentDate())));
        app_->expectFileDialog(preferences.backupFolder);
        app_->trigger("backupFolder");
        file("B", 2);
        QTRY_VERIFY_WITH_TIMEOUT(note.text().startsWith("The last daily backup is of"), 60000);
        QCOMPARE(backups.days().size(), 2U);
    }

    void aFindingIsAcknowledgedFromTheMenu()
    {
        app_->database().run("INSERT INTO audit (at, who, action, detail) VALUES ('', '', 'exported', '')");
        app_->expectMessage("Audit entry 1 was added", "Acknowledge…");
        app_->expectDialog("acknowledgeDialog",
                           [](QDialog& dialog) { dialog.findChild<QLineEdit*>()->setText("a script"); });
        app_->expectMessage("Acknowledged: Audit entry 1", "OK");
        app_->trigger("verify");
        QVERIFY(verifyDatabase(app_->database()).sound());
    }
};

SUBENDO_TEST(TestStoreWorker)
#include "test_store_worker.moc"
