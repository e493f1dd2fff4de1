#include "ui/window/sign_sheet.h"

#include "core/text/language.h"
#include "ui/common/conclusion_view.h"
#include "ui/common/dialogs.h"
#include "ui/common/layout.h"
#include "ui/common/patient_banner.h"
#include "ui/common/preferences.h"
#include "ui/common/warning_list.h"

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollArea>

namespace subendo {
namespace {

class SignSheet : public QDialog {
public:
    SignSheet(QWidget* parent, ExamDocument& document, FilingPlan plan, const QString& login,
              std::function<FilingPlan()> replan)
        : QDialog(parent), document_(document), result_{std::move(plan), {}}, replan_(std::move(replan)),
          buttons_(dialogButtons(*this, Text::tr("Sign and save the PDF"), "manual.md#5-sign-off"))
    {
        const Exam& exam = result_.plan.exam;
        setObjectName("signDialog");
        setWindowTitle(Text::tr("Sign off"));
        reservations_->setObjectName("reservations");
        comment_->setObjectName("signComment");
        comment_->setAccessibleName(Text::tr("Reviewer's comment"));
        comment_->setTabChangesFocus(true);
        comment_->setFixedHeight(fontMetrics().lineSpacing() * 2 + 14);
        comment_->setPlainText(exam.comment);
        reason_->setText(exam.amendment);
        signer_->setText(login.isEmpty() ? Preferences::load().reviewer : login);
        signer_->setEnabled(login.isEmpty());
        folder_->setWordWrap(false);
        folder_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        buttons_->addButton(print_, QDialogButtonBox::ActionRole);

        auto* form = new QFormLayout(new QWidget);
        form->addRow(new PlainLabel(
            Text::tr("Exam of %1").arg(Language::current().date(exam.date) + ' ' + exam.visit.time.toString("HH:mm"))));
        for (QWidget* widget : std::initializer_list<QWidget*>{
                 conclusion_, warnings_,
                 (new PlainLabel(Text::tr("You confirm that exactly these conditions are present:")))->heading(),
                 makeConditions()})
            form->addRow(widget);
        for (QWidget* field : std::initializer_list<QWidget*>{comment_, reason_, signer_})
            form->addRow(field->accessibleName(), field);
        form->setRowVisible(reason_, result_.plan.amends);
        QWidget* place = inRow({folder_, button("reportFolder", Text::tr("Choose…"), [this] { chooseFolder(); })});
        static_cast<QBoxLayout*>(place->layout())->setStretch(0, 1);
        form->addRow(Text::tr("The PDF goes to"), place);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(scrolling(form->parentWidget()), 1);
        layout->addWidget(reservations_);
        layout->addWidget(buttons_);
        for (const QLineEdit* edit : {reason_, signer_})
            connect(edit, &QLineEdit::textChanged, this, [this] { refreshButtons(); });
        refresh();
        resizeForText(*this, {900, 660});
        (signer_->text().isEmpty() ? static_cast<QWidget*>(signer_) : default_)->setFocus();
    }

    void done(int outcome) override
    {
        const auto take = [&](Exam& exam) {
            exam.comment = comment_->toPlainText();
            exam.amendment = result_.plan.amends ? reason_->text().trimmed() : exam.amendment;
        };
        take(result_.plan.exam);
        document_.edit(Text::tr("Reviewer's comment"), take);
        result_.signer = signer_->text().trimmed();
        QDialog::done(outcome);
    }

    [[nodiscard]] const SignOff& signOff() const { return result_; }

private:
    QWidget* makeConditions()
    {
        std::array<std::vector<QWidget*>, 2> columns;
        for (const auto& condition : namesOf<Condition>()) {
            auto* check = new QCheckBox(condition.label);
            check->setObjectName(condition.key);
            check->setChecked(result_.plan.exam.conditions.contains(condition.value));
            columns.at(2 * static_cast<std::size_t>(condition.value) / namesOf<Condition>().size()).push_back(check);
            connect(check, &QCheckBox::clicked, this, [this, check, &condition](bool present) {
                // The plan's may have come from the record, and would be lost once the exam states its own.
                const std::set<Condition> shown = result_.plan.exam.conditions;
                document_.edit(condition.label, [&](Exam& exam) {
                    exam.conditions = shown;
                    exam.setCondition(condition.value, present);
                });
                if (!attempt(this, [&] { result_.plan = replan_(); }))
                    reject();
                refresh();
                check->setFocus();
            });
        }
        for (auto& column : columns)
            column.push_back(nullptr);
        return new ColumnFlow({inColumn(columns[0]), inColumn(columns[1])});
    }

    void chooseFolder()
    {
        Preferences preferences = Preferences::load();
        if (const QString folder = askFolder(this, Text::tr("The PDF goes to")); !folder.isEmpty())
            preferences.reportFolder = folder;
        preferences.save();
        refresh();
    }

    void refresh()
    {
        const FilingPlan& plan = result_.plan;
        const Findings& findings = plan.analysis.findings;
        const PatientLine line = PatientLine::of(plan.exam.patient, plan.exam.conditions);
        setPatientOf(*this, line);
        if (auto* banner = static_cast<PatientBanner*>(layout()->menuBar()))
            banner->display(line);
        conclusion_->display(findings);
        // A link would lead behind the sheet.
        std::vector<Warning> warnings = findings.warnings;
        for (Warning& warning : warnings)
            warning.place = {};
        warnings_->displayMerged(warnings);
        folder_->setText(QDir::toNativeSeparators(Preferences::load().reportFolder));

        std::vector<Text> doubts = reservations(plan.exam, findings);
        const bool anyPoor =
            std::ranges::any_of(findings.results, [](const auto& entry) { return entry.second.grade == Grade::Poor; });
        if (anyPoor && findings.grade != Grade::Poor)
            doubts.push_back(Text::tr("Some of these numbers are not reliable."));
        if (!doubts.empty())
            doubts.push_back(Text::tr("The report will say so."));
        for (const Warning& notice : plan.warnings) {
            if (notice.code == Code::ConditionOmitted)
                doubts.push_back(notice.message);
        }
        reservations_->say(joined(doubts, " "));
        default_ = buttons_->button(doubts.empty() ? QDialogButtonBox::Ok : QDialogButtonBox::Cancel);
        buttons_->button(QDialogButtonBox::Ok)->setAutoDefault(doubts.empty());
        default_->setDefault(true);
        refreshButtons();
    }

    void refreshButtons()
    {
        const bool ready =
            !signer_->text().trimmed().isEmpty() && (!result_.plan.amends || !reason_->text().trimmed().isEmpty());
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(ready);
        print_->setEnabled(ready);
    }

    ExamDocument& document_;
    SignOff result_;
    std::function<FilingPlan()> replan_;
    QDialogButtonBox* buttons_;
    QPushButton* default_ = nullptr;
    QPushButton* print_ = button("signAndPrint", Text::tr("Sign and print…"), [this] {
        result_.printed = true;
        accept();
    });
    ConclusionView* conclusion_ = new ConclusionView;
    WarningList* warnings_ = new WarningList("signWarnings", {});
    PlainLabel* reservations_ = new PlainLabel({}, Ink::Poor);
    QPlainTextEdit* comment_ = new QPlainTextEdit;
    FormEdit* reason_ = new FormEdit("reason", Text::tr("Reason for the amendment"));
    FormEdit* signer_ = new FormEdit("signer", Text::tr("Your name"));
    PlainLabel* folder_ = new PlainLabel({}, Ink::Muted);
};

} // namespace

std::optional<SignOff> askToSign(QWidget* parent, ExamDocument& document, FilingPlan plan, const QString& login,
                                 const std::function<FilingPlan()>& replan)
{
    SignSheet sheet(parent, document, std::move(plan), login, replan);
    return sheet.exec() == QDialog::Accepted ? std::optional(sheet.signOff()) : std::nullopt;
}

} // namespace subendo
