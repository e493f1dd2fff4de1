#include "core/store/filing.h"
#include "core/text/language.h"
#include "tests/support/synth.h"
#include "tests/support/window_driver.h"
#include "ui/common/layout.h"
#include "ui/common/preferences.h"
#include "ui/study/study_window.h"

#include <QtWidgets>

using namespace subendo;
using namespace subendo::test;

/// Every page and dialog, in each language, theme and size of text. With SUBENDO_PICTURES=FOLDER it saves them too.
class TestAccess : public QObject {
    Q_OBJECT

    static constexpr QSize smallScreen{1366, 730};

    static void inspect(QWidget& window, const QString& name)
    {
        QApplication::processEvents();
        if (qobject_cast<QDialog*>(&window) != nullptr && window.width() >= 700)
            window.resize(QSize(forText(window, 1120), forText(window, 660)).boundedTo(smallScreen));
        QTest::qWait(1);
        if (const QString folder = qEnvironmentVariable("SUBENDO_PICTURES"); !folder.isEmpty())
            window.grab().save(QString("%1/%2-%3.png").arg(folder, QTest::currentDataTag(), name));
        QVERIFY2(window.size().boundedTo(smallScreen) == window.size(),
                 qPrintable(QString("%1 is %2 × %3").arg(name).arg(window.width()).arg(window.height())));
        for (const QScrollArea* area : window.findChildren<QScrollArea*>())
            QVERIFY2(!area->horizontalScrollBar()->isVisible(), qPrintable(name + " scrolls sideways"));

        const auto reachable = [&](const QWidget* widget) {
            return widget->isVisible() && widget->isEnabled() && widget->window() == &window &&
                   (widget->focusPolicy() & Qt::TabFocus) != 0 && widget->focusProxy() == nullptr;
        };
        QWidgetList byTab;
        for (QWidget* widget = window.nextInFocusChain(); widget != &window; widget = widget->nextInFocusChain()) {
            if (!reachable(widget))
                continue;
            byTab << widget;
            QVERIFY2(
                !QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty(),
                qPrintable(name + ": no name for " + widget->metaObject()->className() + ' ' + widget->objectName()));
        }
        QWidgetList byLayout = inLayoutOrder(window);
        byLayout.removeIf([&](const QWidget* widget) { return !reachable(widget); });
        byTab.removeIf([&](const QWidget* widget) { return !byLayout.contains(widget); });
        if (!byTab.isEmpty())
            std::rotate(byTab.begin(), std::ranges::find(byTab, byLayout.first()), byTab.end());
        QVERIFY2(byTab == byLayout, qPrintable(name + ": Tab does not follow the layout"));
    }

    static Exam examIn(const QString& state)
    {
        Exam exam = state == "poor"
                        ? synth::Subject{{.seconds = 14, .jitter = 0.2}, {.rateHz = 250, .heightJitter = 0.1}}.exam()
                        : synth::examWithRuns({56, 58});
        if (state == "partial") {
            exam.recordings.resize(2);
            exam.cuffReadings.clear();
            exam.inputs.heightCm = 1.75;
        }
        return exam;
    }

    QFont usualFont_ = QApplication::font();

private slots:
    void cleanup()
    {
        QApplication::setFont(usualFont_);
        applyLook(Look::System);
    }

    void everyPageFitsASmallScreenAndHasNamesAndATabOrder_data()
    {
        QTest::addColumn<QString>("language");
        QTest::addColumn<bool>("dark");
        QTest::addColumn<int>("textPct");
        QTest::newRow("en-light-100") << "en" << false << 100;
        QTest::newRow("it-dark-100") << "it" << true << 100;
        QTest::newRow("en-dark-200") << "en" << true << 200;
        QTest::newRow("it-light-200") << "it" << false << 200;
    }

    void everyPageFitsASmallScreenAndHasNamesAndATabOrder()
    {
        QFETCH(QString, language);
        QFETCH(bool, dark);
        QFETCH(int, textPct);
        const LanguageScope scope{Language(language)};
        applyLook(dark ? Look::Dark : Look::Light);
        QFont font = usualFont_;
        font.setPointSizeF(font.pointSizeF() * textPct / 100);
        QApplication::setFont(font);
        WindowDriver app;
        inspect(app.window(), "empty");

        for (const QString state : {"partial", "poor", "good"}) {
            const Exam exam = examIn(state);
            if (state == "good") {
                Exam earlier = synth::examWithRuns({64});
                earlier.recordings =
                    synth::Subject{{.rateBpm = 72, .seconds = 14, .seed = 9}, {.rateHz = 250}}.exam().recordings;
                earlier.date = earlier.date.addYears(-1);
                fileExam(app.database(), earlier);
                const qint64 examId = fileExam(app.database(), exam).revision.examId;
                emit app.window().workspace().storeChanged();
                QVERIFY(app.window().commands().openStored(examId));
            } else {
                QVERIFY(app.window().commands().openFile(app.folder().put(state, exam)));
            }
            for (const Qt::Key key : {Qt::Key_1, Qt::Key_2, Qt::Key_3, Qt::Key_4}) {
                app.key(key, Qt::ControlModifier);
                inspect(app.window(), state + QChar(key));
            }
        }

        const auto look = [&](const QString& name) {
            app.expect([=](QDialog& dialog) {
                inspect(dialog, name);
                dialog.reject();
            });
        };
        for (const char* command :
             {"sign", "preferences", "sensorProfiles", "editPatient", "mergePatient", "audit", "connect", "fhir"}) {
            look(command);
            app.trigger(command);
        }
        look("import");
        app.window().commands().addRecordings(
            {demoPath("run1").replace(".json", ".csv"), demoPath("run2").replace(".json", ".csv")});
        app.expectFileDialog(demoPath("carotid"));
        app.expect([](QDialog& question) { static_cast<QMessageBox&>(question).defaultButton()->click(); });
        app.expectPatient();
        look("echoes");
        app.trigger("importEchoes");
        app.trigger("help");
        inspect(app.find("manual"), "manual");
        app.find("manual").close();
        app.expect([](QDialog& sheet) { sheet.accept(); });
        QVERIFY(app.window().commands().openStored(2));
        app.trigger("sign");
        inspect(app.window(), "signed");
        look("amend");
        app.trigger("amend");
        app.trigger("close");
        static_cast<void>(app.fileOf(examIn("poor").recordings[0], "device/carotid.csv"));
        app.expectFileDialog(app.folder().filePath("device"));
        app.click("watchFolder");
        QTRY_COMPARE_WITH_TIMEOUT(app.find<QTreeWidget>("arrivals").topLevelItemCount(), 1, 60000);
        inspect(app.window(), "queue");
        app.trigger("study");
        app.click("loadHistory");
        auto* tabs = app.window().study().findChild<QTabWidget*>();
        for (int page = 0; page < tabs->count(); ++page) {
            tabs->setCurrentIndex(page);
            inspect(app.window().study(), "study" + QString::number(page));
        }
        app.click("outcomeDemo");
        inspect(app.window().study(), "outcomes");
        QVERIFY(app.allExpectedCame());
    }
};

SUBENDO_TEST(TestAccess)
#include "test_access.moc"
