package dev.nerode.format.lms;

import dev.nerode.format.sheet.Row;
import dev.nerode.format.sheet.Sheet;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A roster or gradebook export: a header, perhaps under a title, and a row per student.
 *
 * @param name what its workbook calls the sheet; a text file has none
 * @param columns where each thing about a student stands; -1 if nowhere
 */
public record PeopleSheet(
        Optional<String> name,
        Optional<Lms> lms,
        List<String> headings,
        List<Row> body,
        Map<PersonColumn, Integer> columns) {
    private static final int LONGEST_PREAMBLE = 20;
    private static final Set<String> MOODLE_GROUPS =
            Set.of("groups", "gruppen", "groupes", "grupos", "groepen", "gruppi");

    /** The sheets of a workbook, or the only one of a text file. There is at least one. */
    public static List<PeopleSheet> read(byte[] file) {
        return Sheet.allOf(file, PeopleSheet::isHeadingOrAddress).stream()
                .map(PeopleSheet::of)
                .toList();
    }

    private static boolean isHeadingOrAddress(String cell) {
        return Person.isEmail(cell) || knownHeadings(List.of(cell)) > 0;
    }

    private static long knownHeadings(List<String> cells) {
        List<String> simplified = cells.stream().map(PersonColumn::simplified).toList();
        return Arrays.stream(PersonColumn.values())
                .filter(column -> column.in(simplified) >= 0)
                .count();
    }

    private static PeopleSheet of(Sheet sheet) {
        List<Row> rows = sheet.rows();
        int header = headerIndex(rows);
        List<Row> body = rows.subList(header + 1, rows.size());
        Row first = rows.get(Math.max(header, 0));
        // A workbook's cells cannot slip, so there a row that is longer than the header has a column without a heading.
        int width = (sheet.name().isPresent() ? rows.stream() : Stream.of(first))
                .mapToInt(row -> row.cells().size())
                .max()
                .orElseThrow();
        List<String> headings = IntStream.range(0, width)
                .mapToObj(i -> header >= 0 ? first.cell(i) : unnamed(i))
                .toList();
        List<String> simplified =
                headings.stream().map(PersonColumn::simplified).toList();
        Optional<Lms> lms = Lms.recognise(headings, simplified);
        return new PeopleSheet(sheet.name(), lms, headings, body, guess(simplified, body, lms, header < 0));
    }

    /** The row with the most known headings; else the one above the first address; -1 if the file begins with that. */
    private static int headerIndex(List<Row> rows) {
        int best = -1;
        long most = 0;
        for (int i = 0; i < Math.min(rows.size(), LONGEST_PREAMBLE); i++) {
            if (rows.get(i).cells().stream().anyMatch(Person::isEmail)) {
                return most > 0 ? best : i - 1;
            }
            long known = knownHeadings(rows.get(i).cells());
            if (known > most) {
                most = known;
                best = i;
            }
        }
        return Math.max(best, 0);
    }

    private static Map<PersonColumn, Integer> guess(
            List<String> simplified, List<Row> body, Optional<Lms> lms, boolean headless) {
        Map<PersonColumn, Integer> columns = new EnumMap<>(PersonColumn.class);
        Arrays.stream(PersonColumn.values()).forEach(column -> columns.put(column, column.in(simplified)));
        // In Canvas's gradebook and in its roster, a bare ID is Canvas's own and not the campus's.
        int canvasId = simplified.contains("studentsisid")
                ? simplified.indexOf("studentid")
                : lms.equals(Optional.of(Lms.CANVAS)) ? simplified.indexOf("id") : -1;
        if (canvasId >= 0) {
            columns.put(PersonColumn.CANVAS_ID, canvasId);
            columns.replace(PersonColumn.STUDENT_NUMBER, canvasId, -1);
        }
        int email = IntStream.range(0, simplified.size())
                .filter(column -> !columns.containsValue(column))
                .filter(column ->
                        body.stream().limit(LONGEST_PREAMBLE).anyMatch(row -> Person.isEmail(row.cell(column))))
                .findFirst()
                .orElse(-1);
        columns.replace(PersonColumn.EMAIL, -1, email);
        if (headless && simplified.size() == 2) {
            columns.put(PersonColumn.NAME, 1 - email);
        }
        return Map.copyOf(columns);
    }

    public int column(PersonColumn column) {
        return columns.getOrDefault(column, -1);
    }

    public PeopleSheet with(PersonColumn column, int index) {
        Map<PersonColumn, Integer> corrected = new EnumMap<>(columns);
        corrected.put(column, index);
        return new PeopleSheet(name, lms, headings, body, Map.copyOf(corrected));
    }

    /** The heading of a column, or its number if it has none. */
    public String label(int column) {
        return headings.get(column).isEmpty() ? unnamed(column) : headings.get(column);
    }

    private static String unnamed(int column) {
        return "Column " + (column + 1);
    }

    /** The labels of the columns that hold something, but that nothing is read from. */
    public List<String> unused() {
        return IntStream.range(0, headings.size())
                .filter(column -> !columns.containsValue(column))
                .filter(column -> !headings.get(column).isEmpty()
                        || body.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .mapToObj(this::label)
                .toList();
    }

    /** Whether a column is known by which students can be told apart. */
    public boolean hasKeys() {
        return Stream.of(PersonColumn.EMAIL, PersonColumn.USERNAME, PersonColumn.STUDENT_NUMBER, PersonColumn.CANVAS_ID)
                .anyMatch(key -> column(key) >= 0);
    }

    /** Moodle's participants download ends in a column of groups. It lists staff too, and does not say who they are. */
    public boolean isMoodleParticipants() {
        return column(PersonColumn.ROLE) < 0
                && MOODLE_GROUPS.contains(PersonColumn.simplified(headings.get(headings.size() - 1)));
    }

    public String role(Row row) {
        return cell(row, PersonColumn.ROLE);
    }

    public String section(Row row) {
        return cell(row, PersonColumn.SECTION);
    }

    public boolean isStaff(Row row) {
        return RoleNames.isStaff(role(row));
    }

    /** The rows that are people, and that fit the header. */
    public List<Row> people() {
        return body.stream().filter(row -> !isCanvasExtra(row) && fits(row)).toList();
    }

    /** A row that does not fit the header has probably slipped, so none of its cells can be trusted. */
    public List<String> faults() {
        return body.stream()
                .filter(row -> !fits(row))
                .map(row ->
                        "Line " + row.line() + ": This row has " + row.cells().size() + " cells, but the header has "
                                + headings.size() + ". A name with a comma needs quotes around it.")
                .toList();
    }

    private boolean fits(Row row) {
        return row.cells().stream().skip(headings.size()).allMatch(String::isEmpty);
    }

    Optional<Row> pointsRow() {
        return body.stream()
                .filter(row -> row.cell(0).toLowerCase(Locale.ROOT).contains("points possible"))
                .findFirst();
    }

    /** The points row, the posting-policy row and the test student. */
    private boolean isCanvasExtra(Row row) {
        if (!lms.equals(Optional.of(Lms.CANVAS))) {
            return false;
        }
        Person person = person(row);
        boolean testStudent = List.of("Student, Test", "Test Student").contains(person.name())
                && person.studentNumber().isEmpty();
        return testStudent
                || (person.key().isEmpty()
                        && (row.cell(0).isEmpty()
                                || person.name().toLowerCase(Locale.ROOT).contains("points possible")));
    }

    public Person person(Row row) {
        String first = cell(row, PersonColumn.FIRST_NAME);
        String last = cell(row, PersonColumn.LAST_NAME);
        String whole = cell(row, PersonColumn.NAME);
        // Beside a first name alone, "Name" is the family name.
        String fullName = first.isEmpty()
                ? Person.firstOf(whole, last)
                : first + " " + (last.isEmpty() && !whole.contains(first) ? whole : last);
        return new Person(
                fullName,
                cell(row, PersonColumn.EMAIL),
                withoutHash(cell(row, PersonColumn.USERNAME)),
                withoutHash(cell(row, PersonColumn.STUDENT_NUMBER)),
                cell(row, PersonColumn.CANVAS_ID));
    }

    /** Without the marks that keep a cell text in a spreadsheet: an apostrophe before it, or ="…" around it. */
    private String cell(Row row, PersonColumn column) {
        return row.cell(column(column)).replaceFirst("^'(?=[=+@\\d-])", "").replaceFirst("^=\"([^\"]*)\"$", "$1");
    }

    /** Brightspace puts one before each key. */
    private static String withoutHash(String key) {
        return key.startsWith("#") ? key.substring(1) : key;
    }
}
