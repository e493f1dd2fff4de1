#include "core/formats/table/table_layout.h"

#include "core/formats/time_stamp.h"
#include "core/formats/units.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

struct SampleLine {
    std::string_view text;
    Lines from;
};
using Sample = std::span<const SampleLine>;

/// How well a dialect reads some rows.
struct Trial {
    Dialect dialect;
    std::size_t digits = 0;
    std::size_t digitsInWords = 0;
    std::size_t width = 0;
    bool ragged = false;
    bool sawPoint = false;

    /// Some cell starts with a zero, as a fraction may and a whole number does not.
    bool sawLeadingZero = false;
    MarkEvidence marks{};
};

Trial tryDialect(Sample rows, Dialect dialect)
{
    Trial trial{dialect};
    std::vector<std::string_view> cells;
    for (const SampleLine& row : rows) {
        splitCells(row.text, dialect.separator, cells);
        trial.ragged = trial.ragged || (trial.width > 0 && trial.width != cells.size());
        trial.width = std::max(trial.width, cells.size());
        for (const std::string_view cell : cells) {
            const auto digits =
                static_cast<std::size_t>(std::ranges::count_if(cell, [](char c) { return c >= '0' && c <= '9'; }));
            const Cell::Kind kind = parseCell(cell, dialect.decimalMark).kind;
            trial.digits += digits;
            trial.digitsInWords += kind == Cell::Kind::Words ? digits : 0;
            trial.marks.add(cell);
            if (kind != Cell::Kind::Number)
                continue;
            trial.sawPoint = trial.sawPoint || cell.find('.') != std::string_view::npos;
            trial.sawLeadingZero = trial.sawLeadingZero || (digits > 1 && digits == cell.size() && cell[0] == '0');
        }
    }
    return trial;
}

[[noreturn]] void askForDecimalMark(Sample rows)
{
    throw AmbiguousDecimalMark(Text::tr("In “%1” it is not clear which mark is the decimal one.")
                                   .arg(decoded(rows.back().text.substr(0, 50))));
}

Dialect chooseDialect(Sample sample, DecimalMark given)
{
    const Sample rows = sample.last(std::min<std::size_t>((sample.size() + 1) / 2, 80));
    std::optional<Trial> best;
    bool undecided = false;
    for (const char separator : {'\t', ';', ',', '|', ' '}) {
        const Trial point = tryDialect(rows, {separator, '.'});
        const Trial comma = tryDialect(rows, {separator, ','});
        const bool useComma = given == DecimalMark::Detect ? point.marks.proven() == ',' : given == DecimalMark::Comma;
        const Trial& trial = useComma ? comma : point;
        bool better = !best || trial.digitsInWords + trial.digits / 10 < best->digitsInWords;
        if (best && separator == ',' && best->width == 1 && trial.width > 1 &&
            trial.digitsInWords <= best->digitsInWords) {
            // "512,300" is one number or two. A header or a leading zero tells.
            const std::string_view top = sample.front().text;
            const bool headed = tryDialect(sample.first(1), {',', '.'}).digits == 0 ||
                                parseCell(splitTexts(top, ',').first().toStdString(), '.').kind == Cell::Kind::Words;
            const bool fractions =
                trial.width == 2 && (trial.sawLeadingZero || (headed && top.find(',') == std::string_view::npos));
            if (given == DecimalMark::Detect && !fractions && !headed && trial.width == 2 && !trial.sawPoint)
                askForDecimalMark(rows);
            better = given == DecimalMark::Detect ? !fractions : given == DecimalMark::Point;
        }
        if (separator == ' ' && best->dialect.separator == '\t' && best->ragged && !trial.ragged)
            better = trial.digitsInWords <= best->digitsInWords;
        if (better) {
            best = trial;
            undecided = given == DecimalMark::Detect && point.marks.proven() == 0;
        }
    }
    if (undecided && best->marks.leavesDoubt(best->dialect.separator))
        askForDecimalMark(rows);
    if (undecided && !best->sawPoint)
        best->dialect.decimalMark = 0;
    return best->dialect;
}

void classifyColumns(Sample sample, TableLayout& layout)
{
    const Dialect dialect = layout.rules.dialect;
    std::vector<std::array<int, 4>> counts;
    std::vector<std::string_view> cells;
    const Sample rows = sample.last((sample.size() + 1) / 2);

    for (const SampleLine& row : rows) {
        splitCells(row.text, dialect.separator, cells);
        counts.resize(std::max(counts.size(), cells.size()));
        for (std::size_t c = 0; c < cells.size(); ++c)
            ++counts[c].at(static_cast<std::size_t>(parseCell(cells[c], dialect.decimalMark).kind));
    }
    for (const auto& [numbers, clocks, missing, words] : counts) {
        // A column that only a stray row reaches is that row's fault.
        if (std::ptrdiff_t{2} * (numbers + clocks + missing + words) < std::ssize(rows))
            break;
        layout.rules.numeric.push_back(numbers + clocks >= words);
        layout.clock.push_back(clocks > numbers);
        layout.emptySoFar.push_back(numbers + clocks == 0);
    }
}

/// A column of words may be one of numbers with the other decimal mark.
void allowBothMarks(Sample sample, TableLayout& layout)
{
    TableLayout both;
    both.rules.dialect = {layout.rules.dialect.separator, 0};
    classifyColumns(sample, both);
    if (std::ranges::count(both.rules.numeric, true) <= std::ranges::count(layout.rules.numeric, true))
        return;
    std::vector<MarkEvidence> marks(both.rules.numeric.size());
    std::vector<std::string_view> cells;
    for (const SampleLine& row : sample) {
        splitCells(row.text, both.rules.dialect.separator, cells);
        for (std::size_t c = 0; c < std::min(cells.size(), marks.size()); ++c)
            marks[c].add(cells[c]);
    }
    for (const MarkEvidence& own : marks)
        both.rules.decimalMarks.push_back(own.proven());
    layout = both;
}

struct RowKinds {
    std::size_t numbers = 0;
    std::size_t words = 0;
    bool startsWithWords = false;
    /// Headings may be numbers, but not fractions.
    bool hasFraction = false;
    /// Not even a column of notes has words.
    bool wordless = true;
};

RowKinds kindsIn(std::string_view line, const TableLayout& layout)
{
    std::vector<std::string_view> cells;
    splitCells(line, layout.rules.dialect.separator, cells);
    RowKinds kinds;
    for (std::size_t c = 0; c < std::min(cells.size(), layout.rules.numeric.size()); ++c) {
        const Cell cell = parseCell(cells[c], layout.rules.dialect.decimalMark);
        kinds.wordless = kinds.wordless && cell.kind != Cell::Kind::Words;
        if (!layout.rules.numeric[c] || (layout.emptySoFar[c] && !cell.numeric()))
            continue;
        kinds.startsWithWords = kinds.startsWithWords || (kinds.numbers == 0 && cell.kind == Cell::Kind::Words);
        kinds.hasFraction = kinds.hasFraction || (cell.numeric() && cell.value != std::floor(cell.value));
        kinds.numbers += cell.numeric() ? 1 : 0;
        kinds.words += cell.kind == Cell::Kind::Words ? 1 : 0;
    }
    return kinds;
}

/// A few numbers above a line of words belong to the title.
std::size_t firstRow(Sample sample, const TableLayout& layout)
{
    constexpr std::size_t fewRows = 8;
    const auto numberColumns = static_cast<std::size_t>(std::ranges::count(layout.emptySoFar, false));
    std::size_t first = sample.size();
    for (std::size_t i = 0; i < sample.size() && (first == sample.size() || i < first + fewRows); ++i) {
        const RowKinds kinds = kindsIn(sample[i].text, layout);
        const bool heading = kinds.numbers == 0 && kinds.words > 0 && !sample[i].text.starts_with('#');
        // A first row with a spoilt cell must be reported as that, and not pass for the header.
        const bool spoilt =
            kinds.hasFraction && kinds.numbers >= kinds.words && kinds.numbers + kinds.words == numberColumns;
        if (heading && i + 1 < sample.size() && kindsIn(sample[i + 1].text, layout).numbers > 0 &&
            2 * i < sample.size())
            first = sample.size();
        else if (first == sample.size() &&
                 (spoilt || (!kinds.startsWithWords && (kinds.numbers > kinds.words || kinds.wordless))))
            first = i;
    }
    return first;
}

QStringList headerCells(std::string_view line, const TableLayout& layout)
{
    line = trimmed(line).starts_with('#') ? trimmed(line).substr(1) : line;
    if (layout.rules.dialect.separator != ' ')
        return splitTexts(line, layout.rules.dialect.separator);
    static const QRegularExpression wideGap(R"(\t\s*|\s{2,})");
    static const QRegularExpression gapBeforeName(R"(\s+(?![\s(\[]))");
    const QString text = decoded(trimmed(line.substr(0, 50'000)));
    for (const QStringList& cells : {splitTexts(line, ' '), text.split(wideGap), text.split(gapBeforeName)}) {
        if (cells.size() == std::ssize(layout.rules.numeric))
            return cells;
    }
    return {};
}

/// Whether a row gives the units of the one above it, and is not itself the names below a title.
bool isUnitRow(const QStringList& cells, const QStringList& above)
{
    static const QRegularExpression timeName("^(time|tempo|zeit|temps|tiempo)$",
                                             QRegularExpression::CaseInsensitiveOption);

    // Leads called "V" or "mm" do not make a row of units.
    if (3 * std::ranges::count_if(cells, looksLikeUnit) >= 2 * cells.size())
        return !cells.isEmpty();
    // Units can be anything, but nothing else stands under "Time", and no channel is called "mmHg".
    const bool namesAbove =
        std::ranges::count_if(
            above, [](const QString& cell) { return parseCell(cell.toStdString(), 0).kind == Cell::Kind::Words; }) *
            2 >
        cells.size();
    return namesAbove && ((above.first().contains(timeName) && !cells.first().contains(timeName)) ||
                          (secondsPer(cells.first()) && above.count(QString()) <= cells.count(QString())) ||
                          cells.contains("mmHg", Qt::CaseInsensitive));
}

void readHeader(Sample above, TableLayout& layout)
{
    const std::size_t width = layout.rules.numeric.size();
    std::size_t needed = 0;
    for (std::size_t c = 0; c < width; ++c)
        needed = layout.emptySoFar[c] ? needed : c + 1;
    const auto takeRow = [&] {
        QStringList cells = above.empty() ? QStringList() : headerCells(above.back().text, layout);
        if (cells.isEmpty() || static_cast<std::size_t>(cells.size()) < needed)
            return QStringList();
        layout.rules.headerLines.push_back(above.back().text);
        above = above.first(above.size() - 1);
        return cells;
    };
    while (!above.empty() && above.back().text.find_first_not_of("-=_ \t|+") == std::string_view::npos)
        above = above.first(above.size() - 1);
    QStringList names = takeRow();
    QStringList units;
    if (!above.empty() && isUnitRow(names, headerCells(above.back().text, layout))) {
        if (const QStringList upper = takeRow(); !upper.isEmpty())
            units = std::exchange(names, upper);
    }
    static const QRegularExpression brackets(R"(^[(\[]|[)\]]$|^-$)");
    for (qsizetype c = 0; c < static_cast<qsizetype>(width); ++c) {
        Heading heading = parseHeading(names.value(c));
        if (const QString unit = units.value(c).remove(brackets); !unit.isEmpty())
            heading.unit = unit;
        layout.headings.push_back(heading);
    }
    for (const SampleLine& line : above)
        layout.preamble += decoded(line.text.substr(0, 500)) + '\n';
}

} // namespace

bool looksLikeUnit(const QString& cell)
{
    static const QRegularExpression unitLike(
        R"(^([(\[].*[)\]]|[\d.,]+ sec|(hh:)?mm:ss.*|-||\w{1,5}/\w{1,4}\W?|k?Hz|bpm|Ohms?|.?°[CF]?|deg.*|)"
        R"(kg|g|(?i)years?|yrs?|months?|weeks?|days?|anni|mesi|giorni|(yyyy|dd|mm)[-./].*)$)");
    return isKnownUnit(cell) || unitLike.match(cell).hasMatch();
}

Heading parseHeading(const QString& text)
{
    static const QRegularExpression bracketed(R"(^(.+?)\s*[(\[]([^()\[\]]*)[)\]]$)");
    static const QRegularExpression suffixed(R"(^.+[_ /]([^_ /]+)$)");
    const QString whole = text.left(200).simplified();
    if (const auto match = bracketed.match(whole); match.hasMatch())
        return {whole, match.captured(1), match.captured(2).trimmed()};
    const QString suffix = suffixed.match(whole).captured(1);
    // "ml_min" is a flow, and "lead_V" a lead.
    const bool isUnit = isKnownUnit(suffix) && !QStringList{"min", "v", "m"}.contains(suffix.toLower());
    return {whole, whole, isUnit || whole.compare("time_min", Qt::CaseInsensitive) == 0 ? suffix : QString()};
}

TableLayout sniffTable(Lines& lines, DecimalMark decimalMark)
{
    constexpr int mostLinesInHeading = 24;
    std::vector<SampleLine> sample;
    for (Lines scan = lines; !scan.atEnd() && sample.size() < 300;) {
        const Lines from = scan;
        const std::string_view line = nextRecord(scan, mostLinesInHeading);
        if (line.find_first_not_of(" \t,;\"") != std::string_view::npos)
            sample.push_back({line, from});
    }
    TableLayout layout;
    std::size_t first = 0;
    if (!sample.empty()) {
        layout.rules.dialect = chooseDialect(sample, decimalMark);
        classifyColumns(sample, layout);
        allowBothMarks(sample, layout);
        first = firstRow(sample, layout);
    }
    if (first == sample.size())
        throw Error(Text::tr("The file is text, but holds no columns of numbers. Export the waveform itself, with one "
                             "row for each sample."));
    readHeader(Sample(sample).first(first), layout);
    static const QRegularExpression annotation("marker|event|comment|note|annot|label|region|^$",
                                               QRegularExpression::CaseInsensitiveOption);
    for (std::size_t c = 0; c < layout.headings.size(); ++c) {
        const QString& name = layout.headings[c].name;
        if (!layout.rules.numeric[c] && !annotation.match(name).hasMatch())
            layout.wordyColumns << name;
        if (annotation.match(name).hasMatch() && (layout.emptySoFar[c] || !name.isEmpty()))
            layout.rules.numeric[c] = false;
    }
    for (const QString& cell : splitTexts(sample[first].text, layout.rules.dialect.separator)) {
        if (parseCell(cell.toStdString(), 0).kind == Cell::Kind::Clock && !layout.utcOffsetS)
            layout.utcOffsetS = utcOffsetS(cell);
    }
    lines = sample[first].from;
    return layout;
}

} // namespace subendo
