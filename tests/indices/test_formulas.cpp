#include "core/indices/agreement.h"
#include "core/indices/formulas.h"
#include "core/indices/pwv_reference.h"
#include "core/signal/distributions.h"
#include "tests/support/checks.h"

using namespace subendo;
using namespace subendo::formula;

class TestFormulas : public QObject {
    Q_OBJECT
private slots:
    void theWorkedExampleFromTheThesisMeans()
    {
        CHECK_NEAR(unlimitedLvdpMmhg(66, 55, 101, 617, 322, 122), 15.15, 0.005);
        CHECK_NEAR(percent(55486, 39581), 140.2, 0.05);
        const double spti = newSpti(39581, 74, 15, 80);
        const double dpti = newDpti(55486, 15, 617, 74, 80, 112, 110);
        QCOMPARE(spti, 43096.0);
        QCOMPARE(dpti, 38506.0);
        CHECK_NEAR(percent(dpti, spti), 89.3, 0.05);
    }

    /// Table 3 of Salvi et al. 2021. The old areas follow from MAP 103.4, LVET 317, DT 603 and the ratio 0.71 of mean
    /// diastolic to mean systolic pressure. Means of products are not products of means, hence the margins.
    void theMeansOfThe2021Paper()
    {
        const double systolicMmhg = 103.4 * (317 + 603) / (317 + 0.71 * 603);
        const double spti = newSpti(systolicMmhg * 317, 74, 13.4, 76.7);
        const double dpti = newDpti(0.71 * systolicMmhg * 603, 13.4, 603, 74, 76.7, irtFromDecayMs(112.5, 13.4), 112.5);
        CHECK_NEAR(spti, 43764, 0.01 * 43764);
        CHECK_NEAR(dpti, 39604, 0.01 * 39604);
        CHECK_NEAR(percent(dpti, spti), 92.8, 3);
        CHECK_NEAR(meanPressureMmhg(143.7, 76.7, formFactorPct(76.7, false)), 103.4, 1);
        CHECK_NEAR(duBoisBsaM2(76.6, 168.9), 1.87, 0.01);
        CHECK_NEAR(bmiKgM2(76.6, 168.9), 26.7, 0.2);
    }

    /// The three groups of the paper on systolic time intervals. It gives no carotid-to-notch distance; 100 mm is
    /// usual.
    void theMeansOfTheTimeIntervalPaper()
    {
        CHECK_NEAR(valveToCarotidMs(100, ascendingPwvMS(7.2, 32.9)), 30.3, 2.5);
        CHECK_NEAR(valveToCarotidMs(100, ascendingPwvMS(10.7, 62.9)), 24.2, 2.5);
        CHECK_NEAR(valveToCarotidMs(100, ascendingPwvMS(10.2, 65.8)), 24.1, 2.5);
        CHECK_NEAR(percent(111.5, 305.9), 36.7, 0.3);
        CHECK_NEAR(percent(101.5, 294.2), 34.6, 0.3);
    }

    void theSmallerFormulas()
    {
        CHECK_NEAR(formFactorPct(80, true), 43.853, 1e-9);
        CHECK_NEAR(lvedpMmhg(10), 14.31, 1e-9);
        CHECK_NEAR(irtFromIctMs(74, 110, 80), 101.75, 1e-9);
        CHECK_NEAR(aixAt75Pct(20, 65), 16.1, 1e-9);
        CHECK_NEAR(aorticFromRadialSevrPct(150), 156.65, 1e-9);
        CHECK_NEAR(oxygenContentMlDl(15, 98), 19.698, 1e-9);
    }

    void theHigherOfTheTwoPressuresSetsThePwvCategory()
    {
        QCOMPARE(pressureCategory(119, 79), 0);
        QCOMPARE(pressureCategory(118, 92), 3);
        QCOMPARE(pressureCategory(160, 70), 4);
        QCOMPARE(pwvCentiles(pwvAgeBand(29.9), 0).medianMS, 6.0);
        QCOMPARE(pwvCentiles(pwvAgeBand(60), 2).ninetiethMS, 13.2);
        QCOMPARE(pwvCentiles(pwvAgeBand(101), 4).tenthMS, 10.3);
    }

    /// Expected values from SciPy 1.17.1, with d = a - b, n = 10, s = numpy.std(d, ddof=1):
    ///   bias interval: stats.ttest_rel(a, b).confidence_interval()
    ///   limits: d.mean() ± 1.96*s, each ± stats.t.ppf(0.975, n-1) * s * sqrt(1/n + 1.96**2 / (2*(n-1)))
    ///   r: stats.pearsonr(a, b)
    ///   CV: 100 * sqrt(mean(numpy.var([a, b], axis=0, ddof=1) / numpy.mean([a, b], axis=0)**2))
    void agreementMatchesSciPy()
    {
        const std::vector<double> a{92.1, 78.4, 110.3, 64.9, 131.0, 88.8, 101.5, 55.2, 120.7, 97.3};
        const std::vector<double> b{95.0, 71.2, 104.8, 70.1, 122.4, 91.9, 93.0, 58.8, 125.1, 90.6};
        const Agreement found = measureAgreement(a, b);
        CHECK_NEAR(found.bias.value, 1.730000000, 1e-8);
        CHECK_NEAR(found.bias.low, -2.539834545, 1e-8);
        CHECK_NEAR(found.bias.high, 5.999834545, 1e-8);
        CHECK_NEAR(found.lowerLimit.value, -9.968881550, 1e-8);
        CHECK_NEAR(found.lowerLimit.low, -17.528083348, 1e-8);
        CHECK_NEAR(found.upperLimit.value, 13.428881550, 1e-8);
        CHECK_NEAR(found.upperLimit.high, 20.988083348, 1e-8);
        CHECK_NEAR(found.repeatabilityCoefficient, 11.698881550, 1e-8);
        CHECK_NEAR(found.correlation.value(), 0.969263072, 1e-8);
        CHECK_NEAR(found.cvPct.value(), 4.612838089, 1e-8);
    }

    /// stats.t.ppf(0.975, df)
    void studentsTMatchesSciPy()
    {
        CHECK_NEAR(studentT975(1), 12.706204736, 1e-8);
        CHECK_NEAR(studentT975(2), 4.302652730, 1e-8);
        CHECK_NEAR(studentT975(9), 2.262157163, 1e-8);
        CHECK_NEAR(studentT975(30), 2.042272456, 1e-8);
        CHECK_NEAR(studentT975(999), 1.962341461, 1e-8);
    }

    void agreementWithoutSpreadHasNoCorrelation()
    {
        const Agreement found = measureAgreement(std::vector<double>{1, 1, 1}, std::vector<double>{-1, 2, 3});
        QVERIFY(!found.correlation && !found.cvPct);
    }
};

SUBENDO_TEST(TestFormulas)
#include "test_formulas.moc"
