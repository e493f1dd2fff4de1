#pragma once

#include "core/hospital/hospital_record.h"
#include "core/measurement/analysis.h"

#include <QImage>
#include <QPageSize>

class QPagedPaintDevice;

namespace subendo {

struct Report {
    Exam exam;
    Analysis analysis;
    /// The signed ones for a signed exam, and otherwise the analysis's.
    Findings findings;
    /// Absent for a draft.
    std::optional<Revision> signature;
    /// The patient's saved visits up to this one.
    std::vector<Visit> visits;

    QString clinic;
    QImage logo;
    QString language;
    QPageSize::PageSizeId paper = QPageSize::A4;
    bool anonymous = false;
    /// Page 1 alone.
    bool brief = false;
    /// The patient as their record now has them, if those details are no longer the signed ones.
    std::optional<Patient> nowFiledAs{};
    Lineage lineage{};
    /// To be called just before the report is printed or saved.
    std::function<void(const QString& remark)> noteOutput = [](const QString&) {};
    /// Its exam has been moved to another patient.
    bool retracted = false;
};

/// A draft's report, with the clinic, language and paper of the preferences.
[[nodiscard]] Report makeReport(const Exam& exam, const Analysis& analysis);

/// Makes a report that of a signed revision, which speaks of the patient as they were at signing.
void addSignature(Report& report, const Revision& revision);
/// Adds what the database knows: the patient's visits up to this one, the changes since them and, for a stored exam,
/// its lineage, and whether its patient is still as signed.
void addHistory(Report& report, Database& database, qint64 patientRow, const std::optional<Revision>& revision);

/// Notes in the audit trail that a stored exam's report has been printed or saved.
void recordReport(Database& database, qint64 examId, bool anonymous, const QString& remark);

/// A stored revision's report; the latest for the number 0.
[[nodiscard]] Report reportOfStored(Database& database, qint64 examId, int number);

/// The device must have no margins of its own.
void printReport(const Report& given, QPagedPaintDevice& device);
[[nodiscard]] QByteArray pdfOf(const Report& report);
void writeReportPdf(const Report& report, const QString& path);

} // namespace subendo
