#include "core/store/database.h"

namespace subendo {

const std::vector<Migration>& schemaMigrations()
{
    static const std::vector<Migration> migrations{{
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
    }};
    return migrations;
}

} // namespace subendo
