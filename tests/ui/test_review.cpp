#include "core/files/exam_file.h"
#include "tests/support/synth.h"
#include "tests/support/window_driver.h"
#include "ui/review/landmark_view.h"

#include <QtWidgets>

using namespace subendo;
using namespace subendo::test;
using enum Landmark;

class TestReview : public QObject {
    Q_OBJECT

    [[nodiscard]] LandmarkView& meanView() const { return app_->find<LandmarkView>("meanBeatView"); }
    [[nodiscard]] LandmarkView& signalView() const { return app_->find<LandmarkView>("signalView"); }
    [[nodiscard]] const Corrections& corrections() const { return app_->document().exam().recordings[0].corrections; }
    [[nodiscard]] const Track& track() const { return *app_->document().analysis().site(Site::Carotid)->track; }
    [[nodiscard]] double result(Id id) const { return valueOf(app_->document().analysis(), id); }
    [[nodiscard]] QString sevrTile(double pct) const { return QString("SEVR (new method): ≈ %1 %").arg(qRound(pct)); }

    static void mouse(QWidget& widget, QEvent::Type type, QPointF at, Qt::KeyboardModifiers modifiers = {})
    {
        QWindow* window = widget.window()->windowHandle();
        const QPoint place = widget.mapTo(widget.window(), at.toPoint());
        const QTest::MouseAction action =
            type == QEvent::MouseMove ? QTest::MouseMove
                                      : (type == QEvent::MouseButtonPress ? QTest::MousePress : QTest::MouseRelease);
        QTest::mouseEvent(action, window, type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton, modifiers, place);
    }

    /// Presses at a point and moves in steps, without letting go.
    static QPointF dragBy(QWidget& widget, QPointF from, int pixels,
                          Qt::KeyboardModifiers modifiers = Qt::ShiftModifier)
    {
        mouse(widget, QEvent::MouseButtonPress, from, modifiers);
        for (const double share : {0.5, 1.0})
            mouse(widget, QEvent::MouseMove, from + QPointF(share * pixels, 0), modifiers);
        return from + QPointF(pixels, 0);
    }

    static void drag(QWidget& widget, QPointF from, int pixels, Qt::KeyboardModifiers modifiers = Qt::ShiftModifier)
    {
        mouse(widget, QEvent::MouseButtonRelease, dragBy(widget, from, pixels, modifiers), modifiers);
    }

    std::unique_ptr<WindowDriver> app_;
    QString path_;

private slots:
    void init()
    {
        app_ = std::make_unique<WindowDriver>();
        path_ = app_->folder().put("exam", synth::Subject{{.rateBpm = 60, .jitter = 0.01, .ectopics = {9}}}.exam());
        app_->expectFileDialog(path_);
        app_->key(Qt::Key_O, Qt::ControlModifier);
        QTRY_VERIFY(meanView().isVisible() && meanView().panelRect(1).width() > 200);
        app_->window().activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&app_->window()));
    }

    void repaintingOnlyWhatChangedLeavesNothingStale()
    {
        QWidget& window = app_->window();
        const auto onScreen = [&] {
            QTest::qWait(30);
            return window.screen()->grabWindow(window.winId()).toImage();
        };
        auto& state = *window.findChild<ReviewState*>();
        const QImage before = onScreen();
        const double notchS = state.analysis()->track->mean->marks[Landmark::Notch];
        state.beginDrag({Landmark::Notch, {}});
        for (const double byS : {0.01, 0.03}) {
            state.dragTo(notchS + byS, 0);
            const QImage shown = onScreen();
            QVERIFY(shown != before);
            window.repaint();
            QVERIFY(shown == onScreen());
        }
        state.cancelDrag();
    }

    void oneKeySwitchesBetweenTwoNotches()
    {
        QVERIFY(!app_->find<QAction>("otherNotch").isVisible());
        Signal trace = synth::pulse({}, {.rebound = 0});
        for (const double rS : synth::Heart().rTimesS())
            trace = synth::withBump(std::move(trace), -0.09, {rS + 0.41, rS + 0.53});
        app_->document().edit(
            {}, [&](Exam& exam) { exam.recordings = {synth::recording(Site::Carotid, trace, std::nullopt)}; });
        const double firstPct = result(Id::SevrOld);
        QStringList labels;
        for (const Panel::Label& label : meanView().figure().back().labels)
            labels << label.text;
        meanView().setFocus();
        app_->key(Qt::Key_O);
        QVERIFY(std::abs(result(Id::SevrOld) - firstPct) > 20);
        CHECK_CONTAINS(labels.join('|'), QString("SEVR (old method) %1 %|").arg(qRound(firstPct)));
        CHECK_CONTAINS(labels.join('|'), QString("SEVR (old method) %1 % (key O)").arg(qRound(result(Id::SevrOld))));
        CHECK_CONTAINS(app_->find("headline.sevr_old_pct").accessibleDescription(),
                       marginText(Id::SevrOld, *app_->document().findings().find(Id::SevrOld)));
        app_->key(Qt::Key_O);
        QCOMPARE(result(Id::SevrOld), firstPct);
    }

    void cleanup()
    {
        QVERIFY(app_->allExpectedCame());
        app_.reset();
    }

    void dragANotchUndoRedoSaveAndReopen()
    {
        const double automaticPct = valueOf(analyse(loadExamFile(path_)), Id::SevrNew);
        QCOMPARE(app_->headline("sevr_new_pct"), sevrTile(automaticPct));

        const QPointF notch = meanView().pixelOf({Notch, {}}).value();
        const double draggedMs = meanView().xAt(notch.x() + 10) - meanView().xAt(notch.x());
        Exam expected = loadExamFile(path_);
        expected.recordings[0].corrections.shifts = {{Notch, {}, draggedMs}};
        const double expectedPct = valueOf(analyse(expected), Id::SevrNew);
        QVERIFY(automaticPct - expectedPct > 0.4 * draggedMs);
        const QPointF end = dragBy(meanView(), notch, 10);
        CHECK_NEAR(result(Id::SevrNew), expectedPct, 0.06);
        const double correctedPct = result(Id::SevrNew);
        QCOMPARE(app_->headline("sevr_new_pct"), sevrTile(correctedPct));
        mouse(meanView(), QEvent::MouseButtonRelease, end);
        QCOMPARE(app_->document().undoStack().count(), 1);
        const auto& dots = meanView().figure().back().dots;
        QCOMPARE(std::ranges::count(dots, Ink::Correction, &Panel::Dot::ink), 1);
        QCOMPARE(std::ranges::count(dots, Ink::Muted, &Panel::Dot::ink), 1);

        app_->key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(app_->headline("sevr_new_pct"), sevrTile(automaticPct));
        app_->key(Qt::Key_Y, Qt::ControlModifier);
        app_->key(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!app_->window().isWindowModified());
        app_->restart();
        QVERIFY(app_->window().commands().openFile(path_));
        CHECK_NEAR(corrections().shiftMs(Notch, {}), draggedMs, 0.1);
        QCOMPARE(app_->headline("sevr_new_pct"), sevrTile(correctedPct));
        QCOMPARE(cli({"analyze", path_, "--format", "json"}).json()["results"]["sevr_new_pct"]["value"].toDouble(),
                 correctedPct);
    }

    void escapeCancelsAndSnappingHolds()
    {
        const QPointF notch = meanView().pixelOf({Notch, {}}).value();
        const QPointF end = dragBy(meanView(), notch, 20);
        QVERIFY(!corrections().empty());
        app_->key(Qt::Key_Escape);
        mouse(meanView(), QEvent::MouseButtonRelease, end);
        QVERIFY(corrections().empty() && !app_->document().isModified());
        drag(meanView(), notch, 3, Qt::NoModifier);
        QVERIFY(corrections().empty());
        drag(meanView(), notch, 3);
        QVERIFY(!corrections().empty());
    }

    void theNotchCannotPassTheFoot()
    {
        drag(meanView(), meanView().pixelOf({Notch, {}}).value(), -170);
        const Marks& marks = track().mean->marks;
        QVERIFY(corrections().shiftMs(Notch, {}) < -50 && marks[Notch] > marks[Peak] && marks[Peak] > marks[Foot]);
    }

    void oneBeatByMouseKeysAndTypedTime()
    {
        const double beatS = track().beats[1].idS();
        drag(signalView(), signalView().pixelOf({Foot, beatS}).value(), -3);
        const double draggedMs = corrections().shiftMs(Foot, beatS);
        QVERIFY(draggedMs < -10 && corrections().shiftMs(Foot, {}) == 0);
        app_->key(Qt::Key_Right);
        app_->key(Qt::Key_Right, Qt::ShiftModifier);
        CHECK_NEAR(corrections().shiftMs(Foot, beatS), draggedMs + 6, 1e-6);
        app_->type("markTime", "92,5");
        app_->key(Qt::Key_Return);
        CHECK_NEAR((track().beats[1].marks[Foot] - track().beats[1].marks[R]) * msPerS, 92.5, 0.06);
        signalView().setFocus();
        app_->key(Qt::Key_R);
        QVERIFY(corrections().empty());
    }

    void beatsAreJudgedFromTheKeyboard()
    {
        const std::size_t accepted = track().beatMeasures.size();
        app_->key(Qt::Key_N);
        QCOMPARE(app_->window().statusBar()->currentMessage(), "Cut short by an ectopic beat");
        QVERIFY(signalView().pixelOf({Foot, track().beats[8].idS()}));
        app_->key(Qt::Key_X);
        QCOMPARE(track().beatMeasures.size(), accepted + 1);
        app_->key(Qt::Key_PageUp);
        app_->key(Qt::Key_X);
        QCOMPARE(track().beats[7].rejection, Rejection::Excluded);
        const std::size_t beats = track().beats.size();
        const double deletedS = track().beats[7].idS();
        app_->key(Qt::Key_Delete);
        QCOMPARE(track().beats.size(), beats - 1);
        app_->expectDialog("", [&](QDialog& dialog) { app_->type("time", QString::number(deletedS + 0.05), &dialog); });
        app_->key(Qt::Key_A);
        QCOMPARE(track().beats.size(), beats);
        app_->key(Qt::Key_I);
        QVERIFY(corrections().flipEcg);
        app_->key(Qt::Key_R, Qt::ShiftModifier);
        QVERIFY(corrections().empty());
    }

    void zoomPanStretchAndCaliper()
    {
        const QPointF at(signalView().panelRect(1).center().x(), signalView().panelRect(1).top() + 2);
        const double underPointerS = signalView().xAt(at.x());
        const double beforeS = signalView().figure()[0].x.size();
        QWheelEvent wheel(at, at, {}, {0, 120}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&signalView(), &wheel);
        CHECK_NEAR(signalView().xAt(at.x()), underPointerS, 1e-9);
        CHECK_NEAR(signalView().figure()[0].x.size(), 0.8 * beforeS, 1e-9);
        drag(signalView(), at, -100, Qt::NoModifier);
        CHECK_NEAR(signalView().xAt(at.x() - 100), underPointerS, 0.01);

        drag(signalView(), at, 20);
        app_->key(Qt::Key_X);
        QCOMPARE(corrections().excludedStretches.size(), 1U);
        drag(signalView(), at, 20);
        app_->key(Qt::Key_X);
        QVERIFY(corrections().empty());

        app_->key(Qt::Key_C);
        app_->key(Qt::Key_Right, Qt::ShiftModifier);
        CHECK_CONTAINS(signalView().figure()[1].labels.back().text, "20 ms");
        app_->key(Qt::Key_D);
        QCOMPARE(signalView().figure().size(), 3U);
        app_->key(Qt::Key_F);
        CHECK_NEAR(signalView().figure()[0].x.size(), 20, 0.01);
    }

    void aLaterEditWithdrawsTheConfirmation()
    {
        const auto confirmed = [&] {
            return std::ranges::count(app_->document().exam().recordings, "tester", &Recording::confirmedBy);
        };
        for (int site = 0; site < 3; ++site)
            app_->key(Qt::Key_Return, Qt::ControlModifier);
        QCOMPARE(confirmed(), 3);
        QVERIFY(app_->find("sevrPicture").isVisible());
        app_->key(Qt::Key_2, Qt::ControlModifier);
        app_->key(Qt::Key_Left);
        QCOMPARE(confirmed(), 2);
        app_->key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(confirmed(), 3);
    }

    void inputsUpdateTheResultsAsOneTypes()
    {
        app_->key(Qt::Key_1, Qt::ControlModifier);
        app_->type("distances_mm.carotid_to_femoral", "66");
        QCOMPARE(app_->headline("pwv_m_s"), "PWV: –");
        QVERIFY(std::ranges::any_of(app_->window().findChildren<QLabel*>(), [](QLabel* label) {
            return label->isVisible() && label->text().contains("centimetres");
        }));
        QTest::keyClicks(QApplication::focusWidget(), "0,0");
        QCOMPARE(app_->headline("pwv_m_s"), "PWV: 8.8 m/s");
        app_->key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(app_->find<QLineEdit>("distances_mm.carotid_to_femoral").text(), "600");

        app_->click("addReading");
        app_->type("cuff2.systolic_mmhg", "140");
        app_->type("cuff2.diastolic_mmhg", "90");
        QCOMPARE(result(Id::CentralDbp), 85.0);
        app_->type("measured.lvdp_mmhg", "9,5");
        QCOMPARE(app_->headline("lvdp_mmhg"), "LVDP: 9.5 mmHg †");
        app_->click("atrial_fibrillation");
        QCOMPARE(app_->headline("grade"), "Quality: ✕ Poor");
    }

    void tabGoesThroughTheInputsInReadingOrder()
    {
        app_->key(Qt::Key_1, Qt::ControlModifier);
        app_->click("addReading");
        app_->find("patient.weight_kg").setFocus();
        QStringList fields;
        for (int presses = 0; presses < 9; ++presses) {
            app_->key(Qt::Key_Tab);
            fields << QApplication::focusWidget()->objectName();
        }
        QCOMPARE(fields,
                 (QStringList{"cuff1.systolic_mmhg", "cuff1.diastolic_mmhg", "cuff1.mean_mmhg", "",
                              "cuff2.systolic_mmhg", "cuff2.diastolic_mmhg", "cuff2.mean_mmhg", "", "addReading"}));
    }

    void aResultShowsItsFormulaAndCanBeCopiedAndSaved()
    {
        app_->key(Qt::Key_3, Qt::ControlModifier);
        auto& table = app_->find<QTreeWidget>("results");
        table.setCurrentItem(table.topLevelItem(0)->child(0));
        CHECK_CONTAINS(app_->find<QLabel>("formula").text(),
                       QString("100 × %1 / %2").arg(qRound(result(Id::DptiNew))).arg(qRound(result(Id::SptiNew))));
        app_->trigger("copyResults");
        CHECK_CONTAINS(QApplication::clipboard()->text(),
                       QString("SEVR (new method)\t%1\t%").arg(qRound(result(Id::SevrNew))));
        const auto& picture = app_->find<FigureView>("sevrPicture");
        picture.save(app_->folder().filePath("plot.png"));
        picture.save(app_->folder().filePath("plot.pdf"));
        QCOMPARE(QImage(app_->folder().filePath("plot.png")).size(), picture.size() * 3);
        CHECK_CONTAINS(pdfText(app_->folder().filePath("plot.pdf")), "From the old method to the new");
    }

    void everyControlHasANameAndTheWindowFitsASmallScreen()
    {
        for (const Qt::Key step : {Qt::Key_1, Qt::Key_2, Qt::Key_3, Qt::Key_4}) {
            app_->key(step, Qt::ControlModifier);
            QVERIFY(QSize(1366, 730).boundedTo(app_->window().minimumSizeHint()) == app_->window().minimumSizeHint());
            for (QWidget* widget : app_->window().findChildren<QWidget*>()) {
                if (!widget->isVisible() || (widget->focusPolicy() & Qt::TabFocus) == 0 ||
                    widget->focusProxy() != nullptr || widget->inherits("QTabBar"))
                    continue;
                QVERIFY2(!QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty(),
                         widget->metaObject()->className());
            }
        }
    }
};

SUBENDO_TEST(TestReview)
#include "test_review.moc"
