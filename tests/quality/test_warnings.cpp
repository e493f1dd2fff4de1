#include "core/store/filing.h"
#include "core/study/anonymous.h"
#include "core/study/outcomes.h"
#include "tests/support/checks.h"
#include "tests/support/synth.h"

#include <QJsonArray>

using namespace subendo;
using namespace subendo::synth;
using namespace subendo::test;

/// Raises every warning of the catalogue, and holds the docs to it.
class TestWarnings : public QObject {
    Q_OBJECT

    struct Fault {
        Code code;
        /// The exam's.
        Grade grade;
        std::function<void(Exam&)> make;
    };

    static constexpr double noise = 0.004;

    static auto carotid(const Signal& trace, const Signal& leads = ecg({}))
    {
        return
            [=](Exam& e) { e.put(recording(Site::Carotid, withNoise(trace, noise, 1), withNoise(leads, noise, 2))); };
    }
    static auto replacedBy(const Exam& other)
    {
        return [=](Exam& e) { e = other; };
    }
    static Signal clipped(double low, double high)
    {
        return mapped(pulse({}), [=](const Signal& s, double timeS) { return std::clamp(s.at(timeS), low, high); });
    }
    static auto atWrongRate(double share)
    {
        Signal trace = pulse({});
        Signal leads = withSine(ecg({}), 0.02, 50);
        trace.rateHz = leads.rateHz = share * trace.rateHz;
        return carotid(trace, leads);
    }
    static auto averaged(double cycles)
    {
        return [=](Exam& e) {
            Signal beat = slice(pulse({}), {2.3, 2.3 + cycles * 60 / Heart().rateBpm});
            beat.startS = 0;
            e.recordings = {recording(Site::Carotid, beat, {})};
            e.recordings[0].traces.meanBeat = true;
        };
    }
    static auto catheter(double lagMs, double gradientMmhg)
    {
        return [=](Exam& e) {
            const Pulse spec{.delayMs = 70};
            const Signal aorta = scaled(pulse({}, spec), 40, 80);
            e.recordings = {
                recording(Site::LeftVentricle, withNoise(ventricle({}, aorta, spec, 10, 35), 0.1, 1), ecg({}),
                          Unit::Mmhg),
                recording(Site::Aorta, scaled(throughSensor(aorta, {lagMs}), 1, -gradientMmhg), ecg({}), Unit::Mmhg)};
        };
    }
    static auto runs(const std::function<void(Exam&)>& change)
    {
        return [=](Exam& e) { change(e = examWithRuns({60, 62})); };
    }

    static std::vector<Fault> faultsOfOneRecording()
    {
        using enum Code;
        using enum Grade;
        const Heart coupled{.ectopics = {1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21}};
        const Heart racing{.rateBpm = 215};
        const auto held = [](const Signal& s, double timeS) { return s.at(std::floor(timeS * 50 + 1e-6) / 50); };
        const auto smoothed = [](double hz, int passes) {
            return [=](Exam& e) {
                Signal trace = pulse({}, {.delayMs = 50});
                for (int pass = 0; pass < passes; ++pass)
                    trace = throughSensor(trace, {0, {}, Cutoff{hz, 2}});
                e.recordings = {recording(Site::Carotid, trace, ecg({}))};
            };
        };
        return {
            {NoBeats, Poor, [](Exam& e) { e.put(recording(Site::Carotid, scaled(pulse({}), 0, 3), ecg({}))); }},
            {FewBeats, Fair, replacedBy(Subject{{.seconds = 8}}.exam())},
            {Clipped, Poor, carotid(clipped(0, 0.85))},
            {Clipped, Poor, carotid(clipped(0.12, 1))},
            {Unsteady, Fair, replacedBy(Subject{{}, {.heightJitter = 0.09}}.exam())},
            {AveragedBeat, Fair, averaged(1)},
            {NotOneCycle, Poor, averaged(1.25)},
            {ImplausibleRate, Poor, carotid(pulse(racing, {.delayMs = 60, .lvetMs = 120}), ecg(racing))},
            {NotArterial, Poor, carotid(ecg({.firstRS = 0.5}))},
            {UnclearNotch, Poor,
             carotid(mapped(pulse({}),
                            [](const Signal&, double timeS) {
                                const double phase = std::fmod(timeS + 0.41, 60 / Heart().rateBpm);
                                return phase < 0.12 ? std::pow(std::sin(phase / 0.12 * M_PI / 2), 2)
                                                    : 1 - (phase - 0.12) / (60 / Heart().rateBpm - 0.12);
                            }))},
            {DiastolicPeak, Poor, carotid(withBumps(pulse({}), 0.75, {0.41, 0.65}))},
            {TwoNotches, Fair,
             [](Exam& e) {
                 e.recordings = {
                     recording(Site::Carotid, withBumps(pulse({}, {.rebound = 0}), -0.08, {0.42, 0.52}), ecg({}))};
             }},
            {EjectionTime, Fair,
             [](Exam& e) { e.recordings = {recording(Site::Carotid, pulse({}, {.lvetMs = 410}), {})}; }},
            {Bigeminy, Poor, carotid(pulse(coupled), ecg(coupled))},
            {IrregularRhythm, Poor, replacedBy(Subject{{.jitter = 0.2}}.exam())},
            {WallLost, Fair,
             [](Exam& e) {
                 e.recordings = {recording(Site::CarotidDiameter, scaled(pulse({}), 0.4, 6), ecg({}), Unit::Mm)};
                 e.recordings[0].walls.resize(3);
                 e.recordings[0].walls[0].loss = static_cast<WallLoss>(1);
             }},
            {WallDoubt, Fair,
             [](Exam& e) {
                 e.recordings = {recording(Site::CarotidDiameter, scaled(pulse({}), 0.4, 6), ecg({}), Unit::Mm)};
                 e.recordings[0].walls = {{.doubtMm = 0.5}};
             }},
            {EcgStartRounded, Fair, [](Exam& e) { e.recordings[0].traces.ecgStartRounded = true; }},
            {EcgUnreadable, Fair, carotid(pulse({}), withNoise(scaled(ecg({}), 0, 0), 1, 1))},
            {EcgUnrelated, Poor, carotid(pulse({.rateBpm = 71}))},
            {Pacing, Poor, carotid(pulse({}), ecg({}, {.spikeHeight = 1.5}))},
            {Pacing, Poor, carotid(pulse({}), throughSensor(ecg({}, {.spikeHeight = 2.5}), {0, {}, Cutoff{40, 2}}))},
            {WideQrs, Fair, carotid(pulse({}), ecg({}, {.width = 1.7}))},
            {WideQrs, Fair,
             [](Exam& e) {
                 e.recordings.resize(1);
                 carotid(pulse({}), withBumps(withBumps(ecg({}), 0.75, {-0.11, 0.01}), 0.6, {-0.01, 0.08}))(e);
             }},
            {HeldSamples, Poor, [=](Exam& e) { e.put(recording(Site::Carotid, mapped(pulse({}), held), ecg({}))); }},
            {HeldSamples, Poor, carotid(mapped(pulse({}), held))},
            {LowRate, Fair, carotid(pulse({}, {.rateHz = 110}))},
            {WrongRate, Poor, atWrongRate(0.8)},
            {WrongRate, Poor, atWrongRate(1.25)},
            {ClockDrift, Fair,
             carotid(pulse({}), mapped(ecg({}), [](const Signal& s, double timeS) { return s.at(1.001 * timeS); }))},
            {SensorDroop, Fair, carotid(throughSensor(pulse({}), {0, Cutoff{1, 1}}))},
            {SensorSmooths, Fair, smoothed(18, 2)},
            {SensorBlurs, Fair, smoothed(10, 2)},
            {NotchOffFeature, Fair,
             [](Exam& e) {
                 e.recordings[0].corrections.shifts = {{Landmark::Notch, {}, -45}};
             }},
            {ROffFeature, Poor,
             [](Exam& e) {
                 e.recordings.resize(1);
                 e.recordings[0].corrections.shifts = {{Landmark::R, {}, 60}};
             }},
            {StrayCorrection, Fair, [](Exam& e) { e.recordings[0].corrections.excludedS = {99}; }},
        };
    }

    static std::vector<Fault> faultsOfTheExam()
    {
        using enum Code;
        using enum Grade;
        const auto swapped = [](std::size_t a, std::size_t b) {
            return [=](Exam& e) { std::swap(e.recordings[a].site, e.recordings[b].site); };
        };
        return {
            {ImpossibleInput, Good, [](Exam& e) { e.inputs.weightKg = 7000; }},
            {UnknownKey, Good, [](Exam& e) { e.unknownPaths = QStringList{"hieght"}; }},
            {NoRecordings, Poor, [](Exam& e) { e.recordings.clear(); }},
            {NoResult, Poor, replacedBy(Subject{{.seconds = 2}}.exam())},
            {FileNote, Good, [](Exam& e) { e.recordings[0].traces.notes = {Text::plain("It is so. Look.")}; }},
            {InvalidCondition, Poor, [](Exam& e) { e.conditions = {Condition::AorticStenosis}; }},
            {InvalidRhythm, Poor, [](Exam& e) { e.conditions = {Condition::AtrialFibrillation}; }},
            {BundleBranchBlock, Fair, [](Exam& e) { e.conditions = {Condition::LeftBundleBranchBlock}; }},
            {TooYoung, Fair, [](Exam& e) { e.inputs.ageYears = 15; }},
            {TooHeavy, Fair, [](Exam& e) { e.inputs.weightKg = 120; }},
            {SiteName, Fair, [](Exam& e) { e.recordings[0].traces.namedSite = Site::Radial; }},
            {FemoralTooEarly, Poor, swapped(0, 1)},
            {BrachialTooEarly, Poor, swapped(0, 2)},
            {FemoralBeforeBrachial, Fair, swapped(1, 2)},
            {PeripheralShape, Poor, carotid(pulse({}, Subject().brachial()))},
            {EarlyPeak, Fair,
             [](Exam& e) {
                 e.recordings = {
                     recording(Site::Carotid, withBumps(pulse({}, {.delayMs = 135}), 0.6, {0.135, 0.33}), ecg({}))};
                 e.inputs.ageYears = 80;
                 e.settings.mapMethod = MapMethod::OneThird;
             }},
            {RDiffers, Fair,
             [](Exam& e) {
                 e.recordings[1].corrections.shifts = {{Landmark::R, {}, 10}};
             }},
            {EcgDiffers, Fair,
             [](Exam& e) {
                 e.recordings[1].traces.ecg =
                     SignalPtr(withNoise(ecg({}, {.width = 1.3, .secondR = -1.2, .sDepth = 1.5}), noise, 3));
             }},
            {TWaveDiffers, Fair, [](Exam& e) { e.recordings[1].traces.ecg = SignalPtr(ecg({}, {.tHeight = 0.8})); }},
            {HeartRateDiffers, Fair, carotid(pulse({.rateBpm = 78}), ecg({.rateBpm = 78}))},
            {PressureDiffers, Fair,
             [](Exam& e) {
                 e.recordings[1].cuff = {150, 85, {}};
             }},
            {ImplausiblePwv, Fair, replacedBy(examWithRuns({160}))},
            {TransitSpread, Fair, replacedBy(Subject{{}, {.delayJitterMs = 7}}.exam())},
            {ImplausibleIct, Fair, replacedBy(Subject{{}, {.delayMs = 168}}.exam())},
            {FixedDelay, Good, [](Exam& e) { e.recordings.resize(1); }},
            {LvdpLimited, Fair, replacedBy(Subject{{.rateBpm = 40, .seconds = 30}}.exam())},
            {OutsidePopulation, Fair,
             [](Exam& e) {
                 e.cuffReadings = {{200, 120, {}}};
             }},
            {SexUnknown, Good,
             [](Exam& e) {
                 e.recordings.resize(2);
                 e.patient.sex = Sex::Unknown;
             }},
            {UnusualFormFactor, Fair, [](Exam& e) { e.cuffReadings[0].meanMmhg = 91; }},
            {InvertedAmplification, Fair, [](Exam& e) { e.cuffReadings[0].meanMmhg = 108; }},
            {AortaLags, Fair, catheter(45, 0)},
            {SystolicMismatch, Poor, catheter(0, 30)},
            {RunsDisagree, Fair, replacedBy(examWithRuns({60, 80}))},
            {SameRecording, Good, runs([](Exam& e) {
                 e.recording({Site::Femoral, 2})->traces = e.recording({Site::Femoral, 1})->traces;
             })},
            {RunLeftOut, Good, runs(carotid(negated(pulse({}))))},
            {RunDropped, Good, runs([](Exam& e) { e.droppedRuns = {2}; })},
            {AllRunsDropped, Poor, runs([](Exam& e) {
                 e.droppedRuns = {1, 2};
             })},
        };
    }

    void note(const std::vector<Warning>& warnings)
    {
        for (const Warning& warning : warnings) {
            raised_.insert(warning.code);
            QVERIFY2(!warning.message.neutral().contains(QRegularExpression("%[1-9]")),
                     qPrintable(warning.message.neutral()));
        }
    }

    static QString limitText(const Limit& limit)
    {
        const auto beyond = [](const char* grade, Interval kept) {
            const auto number = [](double value) { return QString::number(value).replace('-', u'−'); };
            if (std::isfinite(kept.low) && std::isfinite(kept.high))
                return QString("%1 outside %2–%3").arg(grade, number(kept.low), number(kept.high));
            return std::isfinite(kept.low) ? QString("%1 under %2").arg(grade, number(kept.low))
                                           : QString("%1 over %2").arg(grade, number(kept.high));
        };
        QStringList parts;
        if (limit.good != limit.fair)
            parts << beyond("", limit.good).trimmed();
        if (limit.fair != Limit{}.fair)
            parts << beyond(parts.isEmpty() ? "" : "poor if", limit.fair).trimmed();
        return QString("The %1 is %2.").arg(limit.figure, parts.join(", and "));
    }

    static QString rowInDocs(const WarningKind& kind)
    {
        const auto listed = [](Aspects aspects) {
            const QStringList names{"cycle", "foot",    "notch", "shape",         "R",    "QRS onset",
                                    "delay", "pairing", "path",  "mean pressure", "LVDP", "method"};
            QStringList own;
            for (qsizetype i = 0; i < names.size(); ++i)
                own << (aspects.has(static_cast<Aspect>(i)) ? names[i] : QString());
            own.removeAll(QString());
            return own.join(", ")
                .replace(names.first(8).join(", "), "the recording")
                .replace("foot, notch, shape, delay, pairing", "the pulse");
        };
        QStringList limits;
        for (const Limit& limit : kind.limits)
            limits << limitText(limit);

        const bool byLimit = kind.cap == Grade::Good &&
                             std::ranges::any_of(kind.limits, [](const Limit& l) { return l.fair != Limit{}.fair; });
        const QStringList causes{"",         "patient", "steadiness", "notch", "ECG",
                                 "sampling", "sensor",  "wrong site", "rest",  "tape"};
        const QStringList cells{QString("`%1`").arg(kind.key),
                                QString(limits.join(' ') + ' ' + kind.sign).trimmed(),
                                byLimit ? "fair or poor" : (kind.cap == Grade::Good ? "note" : keyOf(kind.cap)),
                                limits.isEmpty() ? "" : kind.source,
                                listed(kind.doubts),
                                listed(kind.touches),
                                causes.at(static_cast<qsizetype>(kind.cause))};
        return "| " + cells.join(" | ") + " |\n";
    }

    std::set<Code> raised_;

private slots:
    void eachFaultIsNamedAndGraded()
    {
        QStringList wrong;
        for (const auto& faults : {faultsOfOneRecording(), faultsOfTheExam()}) {
            for (const Fault& fault : faults) {
                Exam exam = Subject().exam();
                fault.make(exam);
                const Findings findings = analyse(exam).findings;
                if (std::ranges::count(findings.warnings, fault.code, &Warning::code) == 0 ||
                    findings.grade != fault.grade)
                    wrong << QString("%1 (%2) gave %3: %4")
                                 .arg(kindOf(fault.code).key)
                                 .arg(static_cast<int>(fault.code))
                                 .arg(keyOf(findings.grade), codesOf(findings));
                note(findings.warnings);
                for (const Warning& warning : findings.warnings) {
                    QVERIFY2(!warning.place.empty(), qPrintable(warning.key()));
                    // What is wrong, and then what to do.
                    QVERIFY2(warning.message.neutral().contains(QRegularExpression("[.:] [A-Za-z].*\\.$")),
                             qPrintable(warning.message.neutral()));
                }
                for (const auto& [id, result] : findings.results)
                    QVERIFY(result.grade != Grade::Poor || (!result.reference && !result.doubt.isEmpty()));
            }
        }
        QVERIFY2(wrong.isEmpty(), qPrintable(wrong.join('\n')));
    }

    void filingGivesItsNotices()
    {
        const Folder folder;
        Database database(folder.filePath("p.sqlite"));
        Exam exam = Subject().exam();
        exam.patient.name = "Ada Lovelace";
        exam.date = {};
        const Filed first = fileExam(database, exam);
        note(first.warnings);
        Exam reviewed = Exams(database).load(first.revision.examId).exam;
        reviewed.comment = "Seen";
        fileExam(database, reviewed, {.basis = first.revision, .signature = Signature::Signed});
        note(fileExam(database, exam).warnings);
        exam.inputs.weightKg = 71;
        note(fileExam(database, exam).warnings);
        database.setUser("a colleague");
        note(fileExam(database, reviewed, {.basis = first.revision}).warnings);
        exam.patient.id = "another";
        note(fileExam(database, exam).warnings);
        Exam visit = Subject{{.seed = 2}}.exam();
        visit.conditions = {Condition::AorticStenosis, Condition::AtrialFibrillation};
        fileExam(database, visit, {.patientId = "third"});
        visit = Subject{{.seed = 3}}.exam();
        visit.date = QDate::currentDate().addDays(1);
        visit.inputs = {.ageYears = 31, .heightCm = 160, .carotidToFemoralMm = 500};
        note(planFiling(database, visit, {.patientId = "third"}).warnings);
        visit.noConditions = true;
        visit.recordings[0].source.patient.sex = Sex::Female;
        note(planFiling(database, visit, {.patientId = "third"}).warnings);
        exam.inputs.ageYears = 95;
        note(anonymous(exam, {}).findings.warnings);
    }

    void outcomesGiveTheirCautions()
    {
        // The marker raises the hazard early on and lowers it later, and the other column nearly follows from it.
        QByteArray text = "days,died,marker,twin\n";
        for (int i = 0; i < 60; ++i) {
            const double marker = (i < 10 ? 30 : (i < 18 ? -30 : 0)) + 7 * i % 11;
            text += QString("%1,%2,%3,%4\n").arg(i + 1).arg(i < 18 ? 1 : 0).arg(marker).arg(marker + i % 3).toLatin1();
        }
        const Folder folder;
        note(studyOutcomes(readRecordTable(folder.put("t.csv", text)), {}, {"days", "died", "marker", {"twin"}})
                 .warnings);
    }

    void tablesGiveTheirs()
    {
        QString cohort = "patient_id,sevr_new_pct,age_years,sex\n";
        QString followUp = "patient_id,days,died\n";
        for (int i = 1; i <= 20; ++i) {
            cohort += QString("%1,%2,%3,%4\n")
                          .arg(i, 2, 10, QChar('0'))
                          .arg(i == 11 ? 999 : 80 + i)
                          .arg(i == 12 ? -1 : 70)
                          .arg(i == 13 ? "f." : "f");
            followUp += QString("%1,%1,1\n").arg(i);
        }
        note(studyOutcomes(parseRecordTable(cohort), parseRecordTable(followUp),
                           {"days", "died", "sevr_new_pct", {"age_years", "sex"}})
                 .warnings);
    }

    void landmarksGivesItsOwn()
    {
        const Folder folder;
        QByteArray text = "ecg,pulse\n";
        for (const double level : withNoise(scaled(ecg({}), 0, 0), 1, 1).samples)
            text += QByteArray::number(level) + ",1\n";
        const QByteArray output =
            cli({"landmarks", folder.put("noise.csv", text), "--rate", "500", "--ecg", "1", "--pulse", "2"}).output;
        for (const Code code : {Code::UnlikeComplexes, Code::TooFewToMark}) {
            CHECK_CONTAINS(output, Warning(code).message.neutral());
            raised_.insert(code);
        }
    }

    /// It counts what the functions above have raised.
    void everyCodeHasBeenRaised()
    {
        QCOMPARE(warningCatalogue().size(), static_cast<std::size_t>(Code::Count));
        QStringList missing;
        for (const WarningKind& kind : warningCatalogue()) {
            QCOMPARE(&kindOf(kind.code), &kind);
            if (!raised_.contains(kind.code))
                missing << kind.key;
        }
        QCOMPARE(missing.join(' '), "");
    }

    /// With SUBENDO_WRITE_DOCS set, it writes the table.
    void theDocsListTheCatalogue()
    {
        const QString path = SUBENDO_SOURCE_DIR "/docs/warnings.md";
        const QString docs = QString::fromUtf8(contentOf(path)).remove('\r');
        QString wanted = docs.left(docs.indexOf("| `impossible_input`"));
        for (const WarningKind& kind : warningCatalogue())
            wanted += rowInDocs(kind);
        if (QFile file(path); qEnvironmentVariableIsSet("SUBENDO_WRITE_DOCS") && file.open(QIODevice::WriteOnly))
            file.write(wanted.toUtf8());
        else
            QCOMPARE(docs.split('\n'), wanted.split('\n'));
    }
};

SUBENDO_TEST(TestWarnings)
#include "test_warnings.moc"
