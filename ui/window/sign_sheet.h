#pragma once

#include "core/store/filing.h"
#include "ui/document/exam_document.h"

namespace subendo {

struct SignOff {
    /// What is to be signed, with the sheet's conditions, comment and reason.
    FilingPlan plan;
    QString signer;
    bool printed = false;
};

/// Shows all that a signature will cover, and keeps what the user changes there in the open exam, also on Cancel. On a
/// server the signer is the login, and is given. `replan` plans the filing of the open exam again.
[[nodiscard]] std::optional<SignOff> askToSign(QWidget* parent, ExamDocument& document, FilingPlan plan,
                                               const QString& login, const std::function<FilingPlan()>& replan);

} // namespace subendo
