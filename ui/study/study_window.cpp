#include "ui/study/study_window.h"

#include "core/files/csv.h"
#include "core/store/patients.h"
#include "core/study/batch.h"
#include "core/text/language.h"
#include "ui/common/dialogs.h"
#include "ui/common/layout.h"
#include "ui/common/manual.h"
#include "ui/common/patient_banner.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QDir>
#include <QPushButton>
#include <QScrollArea>
#include <QTabWidget>
#include <QTreeWidget>
#include <QVBoxLayout>

#include <numeric>

namespace subendo {
namespace {

constexpr std::array shownResults{Id::SevrNew, Id::SevrOld, Id::Pwv, Id::Ict};

std::size_t rowOf(const QTreeWidgetItem& item)
{
    return item.data(0, Qt::UserRole).toULongLong();
}

bool reviewed(const CohortRow& row)
{
    return row.status == "confirmed" || row.status == "signed";
}

std::optional<StudyOptions> askStudyOptions(QWidget* parent, std::size_t count)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Export the study"));
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(
        new PlainLabel(Text::tr("Exams to export: %1. A data dictionary comes with the tables.").arg(count)));
    std::vector<QCheckBox*> checks;
    for (const Text& label : {Text::tr("Pseudonyms in place of identities"), Text::tr("Also one row for each beat"),
                              Text::tr("Also the mean beats"), Text::tr("Include results graded poor")})
        layout->addWidget(checks.emplace_back(new QCheckBox(label)));
    checks[0]->setChecked(true);
    layout->addWidget(dialogButtons(dialog, Text::tr("Export…"), "studies.md#export-from-the-history"));
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    return StudyOptions{checks[0]->isChecked(), checks[1]->isChecked(), checks[2]->isChecked(), checks[3]->isChecked()};
}

} // namespace

StudyWindow::StudyWindow(Workspace& workspace, QWidget* parent)
    : QDialog(parent), workspace_(workspace), list_(table("cohort", Text::tr("Cohort"), {})),
      search_(new FormEdit("studySearch", Text::tr("Search by name or ID"))),
      signedOnly_(new QCheckBox(Text::tr("Signed exams only"))), summary_(new PlainLabel({}, Ink::Muted)),
      agreement_(new AgreementPage), outcomes_(new OutcomesPage)
{
    setObjectName("studyWindow");
    setPatientOf(*this, {});
    setWindowTitle(Text::tr("Study"));
    resizeForText(*this, {1120, 640});
    offerHelp(*this, "studies.md");
    search_->setPlaceholderText(search_->accessibleName());
    search_->setFixedWidth(forText(*this, 180));
    connect(search_, &QLineEdit::returnPressed, this, &StudyWindow::loadHistory);
    const auto chooseFolder = [this] {
        if (const QString folder = askFolder(this, Text::tr("A folder of exams")); !folder.isEmpty())
            analyseFolder(folder);
    };
    auto* tabs = new QTabWidget;
    tabs->setAccessibleName(Text::tr("Study"));
    tabs->addTab(makeCohortPage(), Text::tr("Cohort"));
    tabs->addTab(scrolling(agreement_), Text::tr("Agreement"));
    tabs->addTab(outcomes_, Text::tr("Outcomes"));
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(new ColumnFlow(
        {inRow({button("analyseFolder", Text::tr("Analyse a folder…"), chooseFolder), nullptr}),
         inRow({nullptr, search_, signedOnly_,
                button("loadHistory", Text::tr("Load from the patient history"), [this] { loadHistory(); })})}));
    layout->addWidget(tabs, 1);
    orderTabs(*this);
    connect(&workspace, &Workspace::databaseReplaced, this, [this] {
        if (folder_.isEmpty())
            setRows({}, {});
    });
    display();
}

QWidget* StudyWindow::makeCohortPage()
{
    QStringList headings{Text::tr("Exam"), Text::tr("Patient"), Text::tr("Date"), Text::tr("Quality"),
                         Text::tr("Reviewed")};
    for (const Id id : shownResults)
        headings << quantity(id).symbol;
    list_->setHeaderLabels(headings << Text::tr("First warning or error"));
    list_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    list_->setUniformRowHeights(true);
    connect(list_, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* item) {
        QMetaObject::invokeMethod(
            this, [this, row = rowOf(*item)] { open(row); }, Qt::QueuedConnection);
    });
    summary_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->addWidget(list_);
    layout->addWidget(inRow({summary_, button("exportCohort", Text::tr("Export as CSV…"), [this] { exportCohort(); }),
                             button("reviewNext", Text::tr("Next exam to review"), [this] { reviewNext(); })}));
    return page;
}

void StudyWindow::analyseFolder(const QString& folder)
{
    std::vector<CohortRow> rows;
    ExamFiles files;
    if (!attemptInBackground(this, Text::tr("Analysing the exams…"), [&](Progress& progress) {
            files = findExamFiles(folder);
            runBatch(folder, files.paths, 0, progress, [&](const CohortRow& row) { rows.push_back(row); });
        }))
        return;
    setRows(std::move(rows), folder);
    if (!files.passedOver.isEmpty())
        summary_->setText(summary_->text() + '\n' + files.notice().str().left(400));
}

void StudyWindow::loadHistory()
{
    std::vector<CohortRow> rows;
    const auto job = [&, connect = workspace_.connector(), words = search_->text(),
                      signedOnly = signedOnly_->isChecked()](Progress& progress) {
        const auto database = connect();
        rows = storedRows(*database, selectExams(*database, words, signedOnly ? Signature::Signed : Signature::Draft),
                          PatientKey::Ids, progress);
    };
    if (attemptInBackground(this, Text::tr("Reading the exams…"), job))
        setRows(std::move(rows), {});
}

void StudyWindow::setRows(std::vector<CohortRow> rows, const QString& folder)
{
    rows_ = std::move(rows);
    folder_ = folder;
    visited_.clear();
    display();
}

void StudyWindow::display()
{
    std::vector<std::size_t> order(rows_.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [this](std::size_t i) {
        return std::tuple(rows_[i].failed(), rows_[i].grade, rows_[i].warningCodes.size());
    });
    const Theme theme(palette());
    std::array<int, 4> counts{};
    RecordTable cohort{cohortColumns(), {}};
    list_->clear();
    for (const std::size_t index : order) {
        const CohortRow& row = rows_[index];
        QStringList cells{row.exam, displayName(row.patient), Language::current().date(row.date),
                          row.failed() ? Text::tr("Error").str() : signOf(row.grade) + ' ' + labelOf(row.grade).str(),
                          reviewed(row) ? "✓" : ""};
        for (const Id id : shownResults)
            cells << (row.values.contains(id) ? (row.grades.at(id) == Grade::Poor ? "✕ " : "") +
                                                    formattedWithUnit(id, row.values.at(id)).str()
                                              : "–");
        auto* item =
            new QTreeWidgetItem(list_, cells << (row.failed() ? row.error : row.firstWarning).str().simplified());
        item->setData(0, Qt::UserRole, static_cast<qulonglong>(index));
        item->setForeground(3, theme[inkOf(row.grade)]);
        item->setToolTip(item->columnCount() - 1, plainToolTip(cells.last()));
        ++counts.at(row.failed() ? 3 : static_cast<std::size_t>(row.grade));
    }
    for (const CohortRow& row : rows_)
        cohort.rows.emplace_back(cohortCells(row));
    fitColumns(*list_);
    summary_->setText(rows_.empty() ? Text::tr("Analyse a folder, or load the patient history, first.")
                                    : Text::tr("Good: %1 · fair: %2 · poor: %3 · with an error: %4")
                                          .arg(counts[0])
                                          .arg(counts[1])
                                          .arg(counts[2])
                                          .arg(counts[3]));
    outcomes_->setCohort(cohort);
    agreement_->setCohort(std::move(cohort));
}

void StudyWindow::open(std::size_t row)
{
    visited_.insert(row);
    hide();
    if (folder_.isEmpty())
        emit storedExamWanted(rows_.at(row).exam.toLongLong());
    else
        emit fileWanted(QDir(folder_).filePath(rows_.at(row).exam));
}

void StudyWindow::reviewNext()
{
    for (int i = 0; i < list_->topLevelItemCount(); ++i) {
        const std::size_t row = rowOf(*list_->topLevelItem(i));
        if (!rows_[row].failed() && !reviewed(rows_[row]) && !visited_.contains(row)) {
            open(row);
            return;
        }
    }
    show();
    showNotice(this, Text::tr("No exam of this cohort is waiting for review."));
}

void StudyWindow::refreshOpenExam()
{
    const Home& home = workspace_.document().home();
    const QString name = folder_.isEmpty() ? QString::number(home.revision ? home.revision->examId : 0)
                                           : QDir(folder_).relativeFilePath(home.file);
    const auto row = std::ranges::find(rows_, name, &CohortRow::exam);
    // A list of signed exams keeps the signed revision when a draft follows it.
    if (row == rows_.end() ||
        (signedOnly_->isChecked() && row->status == "signed" && !workspace_.document().isSigned()))
        return;
    attempt(this, [&] {
        *row = folder_.isEmpty() ? workspace_.store().await([&](Database& database) {
            return storedRow(database, {name.toLongLong()}, PatientKey::Ids);
        })
                                 : analyseExamFile(folder_, name);
    });
    display();
}

void StudyWindow::exportCohort()
{
    std::set<std::size_t> chosen;
    for (const QTreeWidgetItem* item : list_->selectedItems())
        chosen.insert(rowOf(*item));
    for (std::size_t row = 0; list_->selectedItems().isEmpty() && row < rows_.size(); ++row)
        chosen.insert(row);
    if (chosen.empty())
        return;
    if (!folder_.isEmpty()) {
        const QString path =
            askSavePath(this, Text::tr("Exams to export: %1").arg(chosen.size()), "cohort.csv", "CSV (*.csv)");
        if (path.isEmpty())
            return;
        attempt(this, [&] {
            CsvWriter writer(path, cohortColumns());
            for (const std::size_t row : chosen)
                writer.write(cohortCells(rows_[row]));
            writer.commit();
        });
        return;
    }
    const auto options = askStudyOptions(this, chosen.size());
    const QString folder = options ? askSavePath(this, Text::tr("Name a new folder"), "study", {}) : QString();
    if (folder.isEmpty())
        return;
    std::vector<ExamRef> exams;
    exams.reserve(chosen.size());
    for (const std::size_t row : chosen)
        exams.push_back({rows_[row].exam.toLongLong(), rows_[row].revision});
    attemptInBackground(this, Text::tr("Export the study"), [&, connect = workspace_.connector()](Progress& progress) {
        exportStudy(*connect(), exams, *options, folder, progress);
    });
}

} // namespace subendo

#include "moc_study_window.cpp"
