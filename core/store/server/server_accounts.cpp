// The server cannot tell Subendo from other software with the same login, so it takes no client's word for a change.
#include "core/store/server/server_accounts.h"

namespace subendo {

Migration accountsOnTheServer()
{
    return {
        "ALTER FUNCTION present_digest RENAME TO present_digest_1",
        R"(CREATE FUNCTION present_digest(kind text, wanted bigint) RETURNS text LANGUAGE plpgsql AS $$ BEGIN
            RETURN CASE WHEN kind <> 'draft' THEN present_digest_1(kind, wanted) ELSE coalesce(
                (SELECT digest_of(hex(id), hex(exam_id), hex(number), hex(saved_at))
                    FROM revisions WHERE id = wanted AND signed = 0), '') END;
        END $$)",
        R"(CREATE FUNCTION identity_of(patients) RETURNS text LANGUAGE sql AS
            $$ SELECT concat_ws(', ', $1.code, nullif($1.name, ''), nullif($1.birth_date, ''), $1.sex) $$)",
        "ALTER TABLE changed ADD COLUMN sealing BOOLEAN, ADD COLUMN exam BIGINT, ADD COLUMN patient BIGINT, "
        "ADD COLUMN was TEXT",
        R"(CREATE OR REPLACE FUNCTION note_change() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
        SET search_path = subendo, pg_temp AS $$
        DECLARE
            entry changed := ROW(pg_current_xact_id(), TG_ARGV[0], coalesce(old.id, new.id),
                present_digest(TG_ARGV[0], old.id), coalesce(current_setting('subendo.sealing', true) = 'on', false),
                NULL, NULL, NULL);
        BEGIN
            IF entry.kind = 'patient' THEN
                entry.patient := entry.row_id;
                entry.was := identity_of(old);
            ELSIF entry.kind = 'exam' THEN
                entry.exam := entry.row_id;
                entry.patient := coalesce(old.patient_id, new.patient_id);
                entry.was := old.moved_to;
            ELSIF entry.kind <> 'audit' THEN
                entry.exam := coalesce(old.exam_id, new.exam_id);
                entry.was := old.number;
            END IF;
            INSERT INTO changed SELECT entry.* ON CONFLICT DO NOTHING;
            RETURN coalesce(new, old);
        END $$)",
        "CREATE TRIGGER watch_drafts BEFORE INSERT OR UPDATE OR DELETE ON revisions "
        "FOR EACH ROW EXECUTE FUNCTION note_change('draft')",

        // The server's own entries are always sealed.
        R"(CREATE FUNCTION write_entry(whose bigint, which bigint, words text) RETURNS void LANGUAGE plpgsql AS $$
        DECLARE
            entry bigint;
        BEGIN
            INSERT INTO audit (at, who, action, patient_id, exam_id, detail, salt) VALUES ('', '', 'server_noted',
                (SELECT id FROM patients WHERE id = whose), which, words, hex(randomblob(16))) RETURNING id INTO entry;
            UPDATE changed SET sealing = true WHERE writer = pg_current_xact_id() AND kind = 'audit' AND row_id = entry;
        END $$)",
        R"(CREATE FUNCTION is_told(whose bigint, which bigint, VARIADIC actions text[]) RETURNS boolean
        LANGUAGE sql AS $$
            SELECT EXISTS (SELECT FROM changed JOIN audit ON id = row_id
                WHERE writer = pg_current_xact_id() AND kind = 'audit' AND earlier = '' AND action = ANY (actions)
                AND (whose IS NULL OR patient_id = whose) AND (which IS NULL OR exam_id = which)) $$)",
        // A change of identity or owner, and the end of a signed revision, always get the server's entry. Anything
        // else gets one unless the client has written its own. Returns whether Subendo could have made the change.
        R"(CREATE FUNCTION account_for(c changed) RETURNS boolean LANGUAGE plpgsql AS $$
        DECLARE
            present text := present_digest(c.kind, c.row_id);
            now_for text := (SELECT identity_of(p) FROM patients p WHERE id = c.patient);
            exam_before changed := (SELECT e FROM changed e WHERE writer = c.writer AND kind = 'exam' AND row_id = c.exam);
            whose bigint := coalesce((SELECT patient_id FROM exams WHERE id = c.exam), exam_before.patient);
            erasing boolean := c.earlier <> '' AND present = '' AND EXISTS (SELECT FROM changed WHERE writer = c.writer
                AND kind = 'patient' AND earlier <> '' AND NOT EXISTS (SELECT FROM patients WHERE id = row_id));
            with_patient boolean := erasing AND (exam_before.was IS NOT NULL
                OR NOT EXISTS (SELECT FROM patients WHERE id = whose));
        BEGIN
            IF c.kind = 'patient' AND present = '' THEN
                IF c.earlier <> '' AND (NOT is_told(NULL, NULL, 'patient_deleted', 'patients_merged')
                    OR (SELECT count(*) FROM changed WHERE writer = c.writer AND kind = 'patient'
                        AND NOT EXISTS (SELECT FROM patients WHERE id = row_id)) > 1) THEN
                    PERFORM write_entry(NULL, NULL, format('patient record %s erased', c.row_id));
                END IF;
            ELSIF c.kind = 'patient' AND c.earlier <> '' AND c.was <> now_for THEN
                PERFORM write_entry(c.patient, NULL, c.was || ' → ' || now_for);
            ELSIF c.kind = 'patient' THEN
                IF NOT is_told(c.patient, NULL, 'patient_created', 'patient_edited') THEN
                    PERFORM write_entry(c.patient, NULL, 'record written');
                END IF;
            ELSIF c.kind = 'exam' THEN
                IF c.earlier <> '' AND present NOT IN ('', c.earlier) THEN
                    PERFORM write_entry(whose, c.exam, format('owner changed; it was in patient record %s', c.patient));
                ELSIF present <> c.earlier AND NOT with_patient
                    AND NOT is_told(NULL, c.exam, 'exam_saved', 'exam_signed', 'draft_deleted') THEN
                    PERFORM write_entry(whose, c.exam, CASE present WHEN '' THEN 'exam erased' ELSE 'exam added' END);
                END IF;
            ELSIF present = c.earlier OR with_patient THEN
                RETURN true;
            ELSIF c.kind = 'revision' AND c.earlier <> '' THEN
                PERFORM write_entry(whose, c.exam, format('signed revision %s erased or changed', c.was));
                RETURN erasing;
            ELSIF c.kind = 'revision' AND NOT is_told(whose, c.exam, 'exam_signed') THEN
                PERFORM write_entry(whose, c.exam, 'revision signed');
            ELSIF c.kind = 'draft' AND NOT is_told(whose, c.exam, 'exam_saved', 'exam_signed', 'draft_deleted') THEN
                PERFORM write_entry(whose, c.exam, CASE present WHEN '' THEN 'draft erased' ELSE 'draft written' END);
            END IF;
            RETURN true;
        END $$)",
        R"(CREATE OR REPLACE FUNCTION seal() RETURNS void LANGUAGE plpgsql SECURITY DEFINER
        SET search_path = subendo, pg_temp AS $$
        DECLARE
            touched changed;
            sealed text;
            present text;
            rewritten text;
        BEGIN
            IF NOT EXISTS (SELECT FROM changed WHERE writer = pg_current_xact_id()) THEN
                RETURN;
            END IF;
            PERFORM pg_advisory_xact_lock(1398096453);
            SELECT string_agg(row_id::text, ', ' ORDER BY row_id) INTO rewritten FROM changed
                WHERE writer = pg_current_xact_id() AND kind = 'audit'
                AND earlier <> '' AND present_digest(kind, row_id) NOT IN ('', earlier);
            FOR touched IN SELECT * FROM changed WHERE writer = pg_current_xact_id() AND kind <> 'audit'
                ORDER BY array_position(ARRAY['patient', 'exam', 'revision', 'draft'], kind), row_id
            LOOP
                IF NOT account_for(touched) THEN
                    UPDATE changed SET earlier = 'altered'
                        WHERE writer = touched.writer AND kind = touched.kind AND row_id = touched.row_id;
                END IF;
            END LOOP;
            IF rewritten IS NOT NULL THEN
                PERFORM write_entry(NULL, NULL, 'audit entries moved or blanked: ' || rewritten);
            END IF;
            FOR touched IN SELECT * FROM changed WHERE writer = pg_current_xact_id() AND sealing
                ORDER BY array_position(ARRAY['patient', 'exam', 'revision', 'draft', 'audit'], kind), row_id
            LOOP
                sealed := coalesce((SELECT digest FROM ledger WHERE kind = touched.kind AND row_id = touched.row_id
                    ORDER BY id DESC LIMIT 1), '');
                present := present_digest(touched.kind, touched.row_id);
                IF touched.earlier <> sealed THEN
                    PERFORM append_to_ledger(touched.kind, touched.row_id, 'altered');
                END IF;
                IF touched.earlier || sealed || present <> '' THEN
                    PERFORM append_to_ledger(touched.kind, touched.row_id, present);
                END IF;
            END LOOP;
            DELETE FROM changed WHERE writer = pg_current_xact_id();
        END $$)",
        R"(CREATE FUNCTION seal_at_commit() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
        SET search_path = subendo, pg_temp AS $$ BEGIN
            -- SET CONSTRAINTS would run this before the change that it is to account for.
            IF pg_trigger_depth() > 1 THEN
                RAISE insufficient_privilege USING MESSAGE = 'changes are accounted for at the commit';
            END IF;
            PERFORM seal();
            RETURN NULL;
        END $$)",
        "CREATE CONSTRAINT TRIGGER accounts_close AFTER INSERT ON changed INITIALLY DEFERRED "
        "FOR EACH ROW EXECUTE FUNCTION seal_at_commit()",
        R"(CREATE FUNCTION guard_acknowledgement() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
        SET search_path = subendo, pg_temp AS $$ BEGIN
            PERFORM require_administrator('acknowledge a finding');
            RETURN new;
        END $$)",
        "CREATE TRIGGER administrators_acknowledge BEFORE INSERT ON audit FOR EACH ROW "
        "WHEN (new.action = 'acknowledged') EXECUTE FUNCTION guard_acknowledgement()",
        "REVOKE ALL ON ALL FUNCTIONS IN SCHEMA subendo FROM PUBLIC",
        "SELECT append_to_ledger('draft', id, present_digest('draft', id)) "
        "FROM (SELECT id FROM revisions WHERE signed = 0 ORDER BY id) drafts",
    };
}

} // namespace subendo
