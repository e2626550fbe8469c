package dev.nerode.format.lms;

import dev.nerode.format.text.Spreadsheet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A gradebook file made from what Nerode knows, for when the LMS's own export is not at hand. */
public final class FreshExport {
    /** Canvas drops any column with a heading like those of its own totals. */
    private static final Pattern CANVAS_TOTAL = Pattern.compile("(Current|Final|Override) (Score|Points|Grade)");
    /** Canvas reads a number in brackets at the end as the id of one of its assignments. */
    private static final Pattern CANVAS_ID = Pattern.compile("\\((\\d+)\\)$");

    private record Key(String heading, Function<Person, String> value) {}

    private FreshExport() {}

    public static GradeFile write(Lms lms, MarkSheet marks, boolean zeros) {
        List<Key> keys = keys(lms, marks);
        List<String> identityHeadings = keys.stream().map(Key::heading).toList();
        GradeFile file = new GradeFile(
                lms,
                identityHeadings,
                marks.columns().stream()
                        .map(column -> heading(lms, column.title()))
                        .toList(),
                zeros);
        if (lms == Lms.CANVAS) {
            file.addPoints(
                    keys.size(),
                    marks.columns().stream()
                            .map(column -> Spreadsheet.number(column.points()))
                            .toList());
        }
        Map<String, MarkSheet.Student> written = new HashMap<>();
        for (MarkSheet.Student student : marks.students()) {
            List<String> identity = keys.stream()
                    .map(key -> key.value().apply(student.person()))
                    .toList();
            if (identity.stream().allMatch(String::isEmpty)) {
                file.leaveOut(
                        student.person().name(), "Nerode does not know their " + String.join(" or ", identityHeadings));
            } else if (file.add(
                    student.person(),
                    identity,
                    student.marks(),
                    Collections.nCopies(marks.columns().size(), Optional.empty()))) {
                List<String> matchedOn = matchedOn(lms, student.person(), identity);
                matchedOn.stream()
                        .flatMap(key -> Stream.ofNullable(written.get(key)))
                        .findFirst()
                        .ifPresent(twin -> file.fault(duplicate(lms, twin, student)));
                matchedOn.forEach(key -> written.putIfAbsent(key, student));
            }
        }
        return file;
    }

    /**
     * The keys by which the LMS could take two rows for one student. Addresses and usernames are in lower case already.
     * Canvas and Brightspace find a student by any of several columns, so there the rows need not show the shared key.
     */
    private static List<String> matchedOn(Lms lms, Person person, List<String> identity) {
        return switch (lms) {
            case MOODLE, BLACKBOARD -> identity;
            case CANVAS -> person.keys();
            // Brightspace does not say whether case matters in an OrgDefinedId, so it is safer to suppose not.
            case BRIGHTSPACE ->
                person.keys().stream().map(key -> key.toLowerCase(Locale.ROOT)).toList();
        };
    }

    private static String duplicate(Lms lms, MarkSheet.Student first, MarkSheet.Student second) {
        return lms.title() + " could take " + first.labelWith(second) + " for one student, and put one's mark over the"
                + " other's, since they share an address, username or number. Merge them under People, or correct their"
                + " details there.";
    }

    private static List<Key> keys(Lms lms, MarkSheet marks) {
        Function<Person, String> login = person -> Person.firstOf(person.username(), person.email());
        return switch (lms) {
            // A campus number must never stand under ID, where it could be a classmate's Canvas id.
            case CANVAS ->
                List.of(
                        new Key("Student", Person::name),
                        new Key("ID", Person::canvasId),
                        new Key("SIS User ID", Person::studentNumber),
                        new Key("SIS Login ID", login),
                        new Key("Section", person -> ""));
            // Moodle matches on one column, so it is the one that most students have.
            case MOODLE ->
                List.of(Stream.of(
                                new Key("Email address", Person::email),
                                new Key("Username", Person::username),
                                new Key("ID number", Person::studentNumber))
                        .max(Comparator.comparingLong(key -> marks.students().stream()
                                .filter(student ->
                                        !key.value().apply(student.person()).isEmpty())
                                .count()))
                        .orElseThrow());
            case BLACKBOARD -> List.of(new Key("Username", login));
            // A username that is only our guess could contradict the number, so it stands in only without one.
            case BRIGHTSPACE ->
                List.of(
                        new Key("OrgDefinedId", Person::studentNumber),
                        new Key(
                                "Username",
                                person -> person.studentNumber().isEmpty() ? login.apply(person) : person.username()));
        };
    }

    private static String heading(Lms lms, String title) {
        return switch (lms) {
            case CANVAS ->
                CANVAS_ID
                        .matcher(CANVAS_TOTAL.matcher(title).replaceAll("$1-$2"))
                        .replaceAll("$1");
            // Moodle takes a backslash before a closing quote for an escape.
            case MOODLE -> title.replaceFirst("\\\\+$", "");
            case BLACKBOARD -> title.replace('|', '/');
            case BRIGHTSPACE -> title + " Points Grade";
        };
    }
}
