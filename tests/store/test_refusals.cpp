#include "core/files/output_file.h"
#include "core/files/overwrite_guard.h"
#include "core/store/backup.h"
#include "core/store/daily_backups.h"
#include "core/store/filing.h"
#include "core/store/verification.h"
#include "tests/support/server.h"
#include "tests/support/synth.h"

#include <QScopeGuard>

#include <unistd.h>

using namespace subendo;
using namespace subendo::test;

/// What the SQLite store refuses, and how it names damage.
class TestRefusals : public QObject {
    Q_OBJECT

    /// As another program would do it, past the triggers and the ledger.
    void tamper(const char* statement) const
    {
        Database raw(database_->name(), Opening::AsItIs);
        raw.run("PRAGMA foreign_keys = OFF");
        for (QVariant name; (name = raw.scalar("SELECT name FROM sqlite_master WHERE type = 'trigger'")).isValid();)
            raw.run("DROP TRIGGER " + name.toByteArray());
        raw.run(statement);
    }

    std::unique_ptr<Folder> folder_;
    std::unique_ptr<Database> database_;
    Revision signed_;

private slots:
    void init()
    {
        database_.reset();
        folder_ = std::make_unique<Folder>();
        database_ = std::make_unique<Database>(folder_->filePath("db"));
        signed_ = fileExam(*database_, synth::examOfPatient("A"), {.signature = Signature::Signed}).revision;
    }

    void cleanupTestCase() { database_.reset(); }

    void whatMakesNoSenseChangesNothing()
    {
        const QString head = ledgerHead(*database_);
        Patients patients(*database_);
        CHECK_FAILS(patients.create({}), "needs an ID");
        CHECK_FAILS(fileExam(*database_, synth::examOfPatient({}, 2)), "needs an ID");
        CHECK_FAILS(patients.merge(signed_.patientRow, signed_.patientRow), "two different patients");
        CHECK_FAILS(patients.get(99), "no longer in the database");
        CHECK_FAILS(moveExam(*database_, signed_.examId, signed_.patientRow, OnConflict::Override), "already belongs");
        CHECK_FAILS(requireHead(*database_, "%"), "is not a fingerprint");
        Exam undated = synth::examOfPatient("A", 2);
        undated.date = {};
        CHECK_FAILS(Exams(*database_).add(signed_.patientRow, undated, {}), "needs a date");
        Exam bornSince = synth::examOfPatient("A", 2);
        bornSince.patient.birthDate = signed_.date.addDays(1);
        bornSince.date = signed_.date.addYears(40);
        bornSince.inputs.ageYears.reset();
        CHECK_FAILS(fileExam(*database_, bornSince), "before this birth date");
        QCOMPARE(ledgerHead(*database_), head);
    }

    void aDamagedExamIsNamedAndNeverShown_data()
    {
        QTest::addColumn<QByteArray>("statement");
        QTest::newRow("no JSON") << QByteArray("UPDATE revisions SET snapshot = 'x'");
        QTest::newRow("no exam") << QByteArray("UPDATE revisions SET snapshot = '{}'");
        QTest::newRow("no samples") << QByteArray("UPDATE traces SET data = x'00'");
    }
    void aDamagedExamIsNamedAndNeverShown()
    {
        QFETCH(const QByteArray, statement);
        const Revision draft = fileExam(*database_, synth::examOfPatient("B", 2)).revision;
        tamper(statement.constData());
        CHECK_FAILS(Exams(*database_).load(draft.examId), "damaged");
        CHECK_CONTAINS(joined(verifyDatabase(*database_).describe(), " "), "Exam 2, revision 1");
    }

    void aFingerprintDoesNotVouchForAChangedRevision()
    {
        tamper("UPDATE revisions SET saved_by = 'another'");
        CHECK_FAILS(findFingerprint(*database_, signed_.fingerprint, {}), "changed outside Subendo");
    }

    void aBrokenStructureCanBeNeitherAcknowledgedNorRestored()
    {
        tamper("DELETE FROM patients");
        Verification found = verifyDatabase(*database_);
        CHECK_CONTAINS(joined(found.describe(), " "), "rows refer to others that are gone");
        CHECK_FAILS(acknowledge(*database_, found, "known"), "cannot be acknowledged");
        database_.reset();
        CHECK_FAILS(restoreDatabase(folder_->filePath("db"), folder_->filePath("new")), "not a sound backup");
        QVERIFY(!QFileInfo::exists(folder_->filePath("new")));
    }

    void samplesWithoutAnExamAreFound()
    {
        tamper("DELETE FROM revision_traces");
        CHECK_CONTAINS(joined(verifyDatabase(*database_).describe(), " "), "samples that belong to no exam");
    }

    void aDatabaseInUseIsNeitherOverwrittenNorTakenForABackup()
    {
        const LongRead reading(*database_);
        static_cast<void>(ledgerHead(*database_));
        if (!QFileInfo::exists(database_->name() + "-wal"))
            QSKIP("This disk allows no write-ahead log.");
        CHECK_FAILS(requireReplaceable(database_->name(), FileKind::Database), "in use");
        CHECK_FAILS(restoreDatabase(database_->name(), folder_->filePath("new")), "in use");
    }

    void aPlaceThatCannotBeWrittenIsNamed()
    {
        const QString file = folder_->put("file", "text");
        CHECK_FAILS(Database(file + "/below/db"), "folder cannot be created");
        CHECK_FAILS(backUpDatabase(*database_, folder_->filePath("absent/copy")), "absent");
        QVERIFY(QDir(folder_->path()).mkdir("folder"));
        CHECK_FAILS(Database(folder_->filePath("folder")), "cannot be opened");
        QCOMPARE(contentOf(file), "text");
    }

    void aDailyBackupClearsOnlyWhatAnEarlierDayLeftHalfDone()
    {
        const DailyBackups backups(folder_->path(), database_->location());
        const QDate today = QDate::currentDate();
        const QString left = folder_->put(QFileInfo(backups.pathFor(today)).fileName() + ".aBc123", "names");
        Progress progress;
        backups.make(*database_, today.addDays(-1), progress);
        QVERIFY(QFileInfo::exists(left));
        backups.make(*database_, today.addDays(2), progress);
        QVERIFY(!QFileInfo::exists(left));
        QCOMPARE(backups.days().size(), 2U);
    }

#ifdef Q_OS_LINUX
    void anOldFileThatCannotBeWrittenIsReadWholeAndLeftAsItIs()
    {
        const QByteArray old = contentOf(SUBENDO_SOURCE_DIR "/tests/store/fixtures/schema-1.sqlite");
        const QString path = folder_->put("old", old);
        QFile::setPermissions(path, QFile::ReadOwner | QFile::ReadGroup | QFile::ReadOther);
        QFile::setPermissions(folder_->path(), QFile::permissions(folder_->path()) | QFile::ExeGroup | QFile::ExeOther);
        // Root may write anything.
        constexpr uid_t nobody = 65534;
        const uid_t self = getuid();
        if (self == 0 && setresuid(nobody, nobody, 0) != 0)
            QSKIP("There is no account without rights.");
        const auto back = qScopeGuard([self] { QVERIFY(setresuid(self, self, self) == 0); });
        Database database(path);
        QVERIFY(database.isReadOnly());
        QCOMPARE(Exams(database).history(Patients(database).find("A17").value().row).size(), 2U);
        CHECK_FAILS(fileExam(database, synth::examOfPatient("B", 2)), "read-only");
        QCOMPARE(contentOf(path), old);
    }
#endif
};

SUBENDO_TEST(TestRefusals)
#include "test_refusals.moc"
