#pragma once

#include "core/analysis/analysis.h"
#include "core/store/exams.h"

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
    /// The patient's name and ID, if they are no longer the signed ones.
    QString nowFiledAs{};
    /// To be called once the report has been printed or saved.
    std::function<void()> noteOutput = [] {};
};

/// A draft's report, with the clinic, language and paper of the preferences.
[[nodiscard]] Report makeReport(const Exam& exam, const Analysis& analysis);

/// The device must have no margins of its own.
void printReport(const Report& given, QPagedPaintDevice& device);
void writeReportPdf(const Report& report, const QString& path);

} // namespace subendo
