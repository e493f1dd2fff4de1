#include "core/store/filing.h"
#include "core/store/server/rights.h"
#include "core/store/verification.h"
#include "tests/support/server.h"
#include "tests/support/synth.h"
#include "tests/support/window_driver.h"

#include <QtWidgets>

using namespace subendo;
using namespace subendo::test;

class TestWorkstations : public QObject {
    Q_OBJECT

    [[nodiscard]] int patientsListed() const { return app_->find<QTreeWidget>("patientList").topLevelItemCount(); }

    void logIn(const QString& address) const
    {
        app_->expectDialog("connectDialog", [&](QDialog& dialog) {
            app_->type("address", address, &dialog);
            app_->type("password", "wrong", &dialog);
            dialog.accept();
            CHECK_CONTAINS(app_->find<QLabel>("connectProblem", &dialog).text(), "password authentication failed");
            app_->type("password", "sesame", &dialog);
        });
        app_->trigger("connect");
    }

    void openAndEdit() const
    {
        QVERIFY(app_->window().commands().openStored(fileExam(*colleague_, synth::examOfPatient("A")).revision.examId));
        app_->document().edit(Text(), [](Exam& exam) { exam.comment = "mine"; });
    }

    std::unique_ptr<WindowDriver> app_;
    std::unique_ptr<Database> colleague_;
    QString address_;

private slots:
    void init()
    {
        Server& server = Server::shared();
        colleague_ = std::make_unique<Database>(server.newDatabase());
        address_ = server.asLogin(colleague_->name(), "guarded");
        server.run("ALTER ROLE guarded PASSWORD 'sesame'");
        setUpRights(*colleague_, {{"guarded", Rights::Reviewer}});
        app_ = std::make_unique<WindowDriver>();
        logIn(address_);
    }

    void cleanup()
    {
        QVERIFY(app_->allExpectedCame());
        app_.reset();
        colleague_.reset();
    }

    void theAddressIsRememberedButNotThePassword()
    {
        openAndEdit();
        app_->window().workspace().keepRecoveryCopy();
        QCOMPARE(defaultDatabasePath(), address_);
        QSettings().sync();
        for (const QByteArray& content : filesIn(app_->folder().path()))
            QVERIFY(!content.contains("sesame"));

        MainWindow next(defaultDatabasePath(), app_->folder().filePath("other"));
        app_->expectDialog("connectDialog", [&](QDialog& dialog) { app_->type("password", "sesame", &dialog); });
        next.storeCommands().logInIfAsked();
        QTRY_COMPARE(next.findChild<QTreeWidget*>("patientList")->topLevelItemCount(), 1);
    }

    void aColleaguesWorkAppearsAndIsNotOverwritten()
    {
        openAndEdit();
        app_->key(Qt::Key_4, Qt::ControlModifier);
        fileExam(*colleague_, synth::examOfPatient("A", 2));
        fileExam(*colleague_, synth::examOfPatient("B", 3));
        QTRY_COMPARE_WITH_TIMEOUT(patientsListed(), 2, 60000);
        QTRY_COMPARE(app_->find<QTreeWidget>("visits").topLevelItemCount(), 2);

        StoredExam theirs = Exams(*colleague_).load(1);
        theirs.exam.comment = "theirs";
        fileExam(*colleague_, theirs.exam, {.basis = theirs.revision});
        app_->expectMessage("owner has saved this exam meanwhile", "Continue");
        app_->expectDialog("signDialog");
        app_->trigger("sign");
        QCOMPARE(Exams(*colleague_).load(1, 1).exam.comment, "theirs");
        QCOMPARE(Exams(*colleague_).load(1, 2).revision.savedBy, "guarded");
    }

    void aSlowServerLeavesTheWindowAliveAndTheExamOpen()
    {
        openAndEdit();
        {
            const Transaction holding(*colleague_);
            // The dialog can be answered only if events flow during the wait.
            QTimer impatience;
            connect(&impatience, &QTimer::timeout, [] {
                if (QWidget* shown = QApplication::activeModalWidget();
                    shown != nullptr && shown->objectName() == "progress")
                    shown->close();
            });
            impatience.start(100);
            app_->expectMessage("You stopped waiting", "OK");
            app_->trigger("save");
        }
        QVERIFY(app_->document().isModified());
        app_->trigger("save");
        QCOMPARE(Exams(*colleague_).load(1, 1).exam.comment, "mine");
    }

    void aLostServerKeepsTheExamUntilItIsBack()
    {
        openAndEdit();
        Server::shared().kill();
        app_->expectMessage("Your work is still open", "OK");
        app_->trigger("save");
        QVERIFY(app_->document().isModified());
        Server::shared().startAfterKill();
        logIn(address_);
        app_->trigger("save");
        QCOMPARE(Exams(*colleague_).load(1, 1).exam.comment, "mine");
    }

    void aServerIsBackedUpAndRestoredFromTheMenu()
    {
        fileExam(*colleague_, synth::examOfPatient("A"), {.signature = Signature::Signed});
        const QString backup = app_->folder().filePath("backup.sqlite");
        app_->expectFileDialog(backup);
        app_->expectMessage("Signed revisions: 1", "OK");
        app_->trigger("backUp");
        app_->window().workspace().switchDatabase(Server::shared().newDatabase());
        app_->expectFileDialog(backup);
        app_->expectMessage("Copy this file to the server", "Restore");
        app_->expectMessage("Signed revisions: 1", "OK");
        app_->trigger("restore");
        QCOMPARE(patientsListed(), 1);
    }
};

SUBENDO_TEST(TestWorkstations)
#include "test_workstations.moc"
