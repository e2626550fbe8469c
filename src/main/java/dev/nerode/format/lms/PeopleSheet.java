package dev.nerode.format.lms;

import dev.nerode.format.text.Decoder;
import dev.nerode.theory.input.UnreadableException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A roster or gradebook export: a header, perhaps under a title, and a row per student.
 *
 * @param columns where each thing about a student stands; -1 if nowhere
 */
public record PeopleSheet(
        Optional<Lms> lms, List<String> headings, List<Row> body, Map<PersonColumn, Integer> columns) {
    private static final int LONGEST_PREAMBLE = 20;
    private static final int MOST_COLUMNS = 2000;

    public static PeopleSheet read(String text) {
        List<Row> rows = Row.parse(Decoder.unfenced(text));
        if (rows.isEmpty()) {
            throw new UnreadableException("The file is empty.");
        }
        if (rows.stream().anyMatch(row -> row.cells().size() > MOST_COLUMNS)) {
            throw new UnreadableException("This is over the limit of 2,000 columns.");
        }
        int header = headerIndex(rows);
        List<Row> body = rows.subList(header + 1, rows.size());
        List<String> headings = header >= 0
                ? rows.get(header).cells()
                : IntStream.rangeClosed(1, rows.get(0).cells().size())
                        .mapToObj(i -> "Column " + i)
                        .toList();
        List<String> simplified =
                headings.stream().map(PersonColumn::simplified).toList();
        Optional<Lms> lms = Lms.recognise(headings, simplified);
        return new PeopleSheet(lms, headings, body, guess(simplified, body, lms, header < 0));
    }

    /** The row with the most known headings; else the one above the first address; -1 if the file begins with that. */
    private static int headerIndex(List<Row> rows) {
        int best = -1;
        long most = 0;
        for (int i = 0; i < Math.min(rows.size(), LONGEST_PREAMBLE); i++) {
            if (rows.get(i).cells().stream().anyMatch(Person::isEmail)) {
                return most > 0 ? best : i - 1;
            }
            List<String> simplified =
                    rows.get(i).cells().stream().map(PersonColumn::simplified).toList();
            long known = Arrays.stream(PersonColumn.values())
                    .filter(column -> column.in(simplified) >= 0)
                    .count();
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
        return new PeopleSheet(lms, headings, body, Map.copyOf(corrected));
    }

    /** The rows that are students, and that fit the header. */
    public List<Row> students() {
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
        String name = first.isEmpty()
                ? Person.firstOf(whole, last)
                : first + " " + (last.isEmpty() && !whole.contains(first) ? whole : last);
        return new Person(
                name,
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
