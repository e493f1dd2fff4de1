#include "core/store/database.h"

namespace subendo {

const std::vector<Migration>& schemaMigrations()
{
    static const std::vector<Migration> migrations{
        {
            R"(CREATE TABLE patients (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            code TEXT NOT NULL UNIQUE COLLATE NOCASE,
            name TEXT NOT NULL,
            birth_date TEXT NOT NULL,
            sex TEXT NOT NULL,
            pseudonym TEXT NOT NULL UNIQUE,
            search_key TEXT NOT NULL,
            notes TEXT NOT NULL))",
            "CREATE INDEX patients_by_key ON patients (search_key)",
            R"(CREATE TABLE exams (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            patient_id INTEGER NOT NULL REFERENCES patients (id) ON DELETE CASCADE))",
            "CREATE INDEX exams_by_patient ON exams (patient_id)",
            R"(CREATE TABLE revisions (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            exam_id INTEGER NOT NULL REFERENCES exams (id) ON DELETE CASCADE,
            number INTEGER NOT NULL,
            exam_date TEXT NOT NULL,
            grade TEXT NOT NULL,
            version TEXT NOT NULL,
            saved_by TEXT NOT NULL,
            saved_at TEXT NOT NULL,
            signed INTEGER NOT NULL,
            snapshot TEXT NOT NULL,
            findings TEXT NOT NULL,
            UNIQUE (exam_id, number)))",
            R"(CREATE TRIGGER signed_revisions_stay BEFORE UPDATE ON revisions WHEN old.signed
            BEGIN SELECT RAISE(ABORT, 'a signed revision cannot change'); END)",
            R"(CREATE TABLE traces (
            hash TEXT NOT NULL,
            part INTEGER NOT NULL,
            data BLOB NOT NULL,
            PRIMARY KEY (hash, part)))",
            R"(CREATE TABLE revision_traces (
            revision_id INTEGER NOT NULL REFERENCES revisions (id) ON DELETE CASCADE,
            hash TEXT NOT NULL,
            PRIMARY KEY (revision_id, hash)) WITHOUT ROWID)",
            "CREATE INDEX revisions_by_trace ON revision_traces (hash)",
            R"(CREATE TRIGGER unused_traces_go AFTER DELETE ON revision_traces
            WHEN NOT EXISTS (SELECT 1 FROM revision_traces WHERE hash = old.hash)
            BEGIN DELETE FROM traces WHERE hash = old.hash; END)",
            R"(CREATE TABLE audit (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            at TEXT NOT NULL,
            who TEXT NOT NULL,
            action TEXT NOT NULL,
            patient_id INTEGER REFERENCES patients (id) ON DELETE CASCADE,
            exam_id INTEGER,
            detail TEXT NOT NULL))",
            "CREATE INDEX audit_by_patient ON audit (patient_id)",
        },
        {
            R"(CREATE TABLE ledger (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            at TEXT NOT NULL,
            kind TEXT NOT NULL,
            row_id INTEGER NOT NULL,
            digest TEXT NOT NULL,
            link TEXT NOT NULL))",
            "CREATE INDEX ledger_by_row ON ledger (kind, row_id)",
            // A salt goes with its row, so that the digest that stays behind cannot be matched to a guessed name.
            "ALTER TABLE patients ADD COLUMN salt TEXT NOT NULL DEFAULT ''",
            "UPDATE patients SET salt = hex(randomblob(16))",
            "ALTER TABLE audit ADD COLUMN salt TEXT NOT NULL DEFAULT ''",
            "UPDATE audit SET salt = hex(randomblob(16))",
            "ALTER TABLE exams ADD COLUMN moved_to INTEGER REFERENCES exams (id) ON DELETE CASCADE",
            "CREATE INDEX exams_by_successor ON exams (moved_to)",
            R"(CREATE TRIGGER withdrawn_exams_take_their_audit AFTER DELETE ON exams WHEN old.moved_to IS NOT NULL
            BEGIN DELETE FROM audit WHERE patient_id = old.patient_id AND exam_id = old.id; END)",
            R"(CREATE TABLE filed_contents (
            exam_id INTEGER NOT NULL REFERENCES exams (id) ON DELETE CASCADE,
            digest TEXT NOT NULL,
            number INTEGER NOT NULL,
            PRIMARY KEY (exam_id, digest)) WITHOUT ROWID)",
        },
        {
            "ALTER TABLE patients ADD COLUMN facts TEXT NOT NULL DEFAULT ''",
            "ALTER TABLE revisions ADD COLUMN exam_time TEXT NOT NULL DEFAULT ''",
            R"(CREATE TABLE sample_marks (
            revision_id INTEGER NOT NULL REFERENCES revisions (id) ON DELETE CASCADE,
            mark INTEGER NOT NULL,
            PRIMARY KEY (revision_id, mark)) WITHOUT ROWID)",
            "CREATE INDEX revisions_by_mark ON sample_marks (mark)",
            R"(CREATE TABLE outbox (
            revision_id INTEGER NOT NULL REFERENCES revisions (id) ON DELETE CASCADE,
            destination TEXT NOT NULL,
            tries INTEGER NOT NULL DEFAULT 0,
            claimed INTEGER NOT NULL DEFAULT 0,
            due_at INTEGER NOT NULL DEFAULT 0,
            problem TEXT NOT NULL DEFAULT '',
            PRIMARY KEY (revision_id, destination)))",
        }};
    return migrations;
}

} // namespace subendo
