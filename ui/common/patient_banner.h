#pragma once

#include "ui/common/widgets.h"

namespace subendo {

/// Who a page or a dialog is about.
struct PatientLine {
    QString name;
    /// The birth date and the sex.
    QString details;
    /// What limits the method in this patient.
    QString limits;

    [[nodiscard]] static PatientLine of(const Patient& patient, const std::set<Condition>& conditions);
    [[nodiscard]] QString inOne() const;
};

class PatientBanner : public QWidget {
public:
    PatientBanner();
    void display(const PatientLine& line);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    PlainLabel* name_;
    PlainLabel* details_;
    PlainLabel* limits_;
};

/// Says whom a window and all the dialogs that it opens are about. An empty line stands for nobody.
void setPatientOf(QWidget& window, const PatientLine& line);
/// The patient of the nearest enclosing window for which one has been set.
[[nodiscard]] PatientLine patientOf(const QWidget* widget);
/// Puts the banner at the top of a dialog that has its layout, unless it is about nobody.
void addBanner(QWidget& dialog);

} // namespace subendo
