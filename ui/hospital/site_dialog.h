#pragma once

class QWidget;

namespace subendo {

/// The set-up of the worklist, the archive and the results, with a test for each.
void editHospitalSite(QWidget* parent);

} // namespace subendo
