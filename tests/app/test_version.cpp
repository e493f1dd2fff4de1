#include "core/text/version.h"
#include "tests/support/checks.h"

#include <QJsonArray>
#include <QJsonDocument>

using namespace subendo;
using namespace subendo::test;

/// A version says what computed a result.
class TestVersion : public QObject {
    Q_OBJECT

    /// Numbers, grades, verdicts and warnings of every demo, each under a key of its own.
    static QJsonObject resultsOfDemos()
    {
        QJsonObject all;
        for (const QFileInfo& demo : QDir(SUBENDO_SOURCE_DIR "/resources/demo").entryInfoList({"*.json"})) {
            const QJsonValue found = cli({"analyze", demo.filePath(), "--format", "json"}).json();
            const QString name = demo.baseName() + ' ';
            const auto rounded = [](const QJsonValue& number) {
                return QString::number(number.toDouble(), 'g', 7).toDouble();
            };
            for (const QString& key : found["results"].toObject().keys()) {
                const QJsonValue result = found["results"][key];
                all[name + key] = rounded(result["value"]);
                if (result["range_95"].isArray()) {
                    all[name + key + " low"] = rounded(result["range_95"][0]);
                    all[name + key + " high"] = rounded(result["range_95"][1]);
                }
                if (result["grade"] != "good")
                    all[name + key + " grade"] = result["grade"];
            }
            for (const QJsonValue conclusion : found["conclusions"].toArray())
                all[name + conclusion["topic"].toString()] = conclusion["verdict"];
            for (const QJsonValue warning : found["warnings"].toArray())
                all[name + "warning " + warning["code"].toString()] = warning["best_grade"];
            all[name + "grade"] = found["quality"]["grade"];
        }
        return all;
    }

private slots:
    void theResultsChangeOnlyWithTheVersion()
    {
        const QJsonObject found = resultsOfDemos();
        QFile file(SUBENDO_SOURCE_DIR "/tests/app/reference/" + releaseNumber() + ".json");
        if (qEnvironmentVariableIsSet("SUBENDO_WRITE_REFERENCE") && file.open(QIODevice::NewOnly))
            file.write(QJsonDocument(found).toJson());
        file.close();
        QVERIFY2(file.exists(), "This version has no reference yet. See docs/architecture.md.");
        const QJsonObject wanted = QJsonDocument::fromJson(contentOf(file.fileName())).object();
        QStringList moved;
        for (const QString& key : found.keys() + wanted.keys()) {
            // Compilers and systems differ in the last digits, which fits can magnify. No report shows so many.
            const double margin = 1e-4 * std::max(0.01, std::abs(wanted[key].toDouble()));
            const bool numbers = found[key].isDouble() && wanted[key].isDouble();
            if (numbers ? std::abs(found[key].toDouble() - wanted[key].toDouble()) > margin : found[key] != wanted[key])
                moved << key;
        }
        moved.removeDuplicates();
        QVERIFY2(moved.isEmpty(), qPrintable("These have changed, so the version must: " + moved.join(", ")));
    }

    void everyOutputNamesTheCommit()
    {
        QVERIFY(buildCommit().contains(QRegularExpression(R"(^([0-9a-f]{10}(\.modified)?|unknown)$)")));
        const Folder folder;
        const QString demo = SUBENDO_SOURCE_DIR "/resources/demo/carotid.json";
        QCOMPARE(cli({"analyze", demo, "--format", "json"}).json()["commit"], buildCommit());
        CHECK_CONTAINS(cli({"analyze", demo, "--format", "fhir"}).output, programVersion());
        QCOMPARE(cli({"report", demo, "-o", folder.filePath("report.dcm")}).status, 0);
        QVERIFY(contentOf(folder.filePath("report.dcm")).left(2000).contains(programVersion().toLatin1()));
    }
};

SUBENDO_TEST(TestVersion)
#include "test_version.moc"
