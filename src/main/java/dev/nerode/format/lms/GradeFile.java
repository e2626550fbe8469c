package dev.nerode.format.lms;

import dev.nerode.format.text.Spreadsheet;
import dev.nerode.theory.input.UnreadableException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A file for an LMS to import. A blank cell would erase a grade there, so none is ever written: a student without
 * marks is left out or given 0, and a row that would be partly blank is a fault that stops the download.
 */
public final class GradeFile {
    /** A key or grade such as -x or +4912 is no use as a formula, and the LMS must get it unchanged. */
    private static final Pattern HARMLESS = Pattern.compile("[-+@][\\w.@-]*");

    /** Something to tell the instructor about one student. */
    public record Remark(String who, String why) {}

    private final Lms lms;
    private final boolean zeros;
    private final List<List<String>> header = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();
    private final List<Remark> leftOut = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private int inDoubt;

    /** With {@code zeros}, no mark is written as 0. */
    GradeFile(Lms lms, List<String> identityHeadings, List<String> markHeadings, boolean zeros) {
        this.lms = lms;
        this.zeros = zeros;
        header.add(row(
                identityHeadings, markHeadings.stream().map(Spreadsheet::text).toList(), "End-of-Line Indicator"));
        if (markHeadings.isEmpty()) {
            faults.add("Choose at least one assignment, and a column for it.");
        }
    }

    void addPoints(int identityColumns, List<String> points) {
        List<String> identity = new ArrayList<>(Collections.nCopies(identityColumns, ""));
        identity.set(0, "Points Possible");
        header.add(row(identity, points, ""));
    }

    /**
     * {@code kept} holds, for each column, a grade that the LMS already has and that stays if we have none.
     *
     * @return whether the student got a row
     */
    boolean add(Person person, List<String> identity, List<Optional<BigDecimal>> marks, List<Optional<String>> kept) {
        if (!zeros && marks.stream().allMatch(Optional::isEmpty)) {
            leaveOut(person.name(), "No mark yet");
            return false;
        }
        List<String> cells = IntStream.range(0, marks.size())
                .mapToObj(i -> marks.get(i)
                        .map(Spreadsheet::number)
                        .or(() -> kept.get(i).map(GradeFile::guarded))
                        .orElse(zeros ? "0" : ""))
                .toList();
        if (cells.contains("")) {
            if (faults.isEmpty()) {
                faults.add(person.name()
                        + " has a mark in only some of these assignments, and a blank could erase a grade."
                        + " Export one assignment at a time, or choose “Gets 0”.");
            }
            return false;
        }
        rows.add(row(identity, cells, "#"));
        return true;
    }

    void leaveOut(String who, String why) {
        leftOut.add(new Remark(who, why));
    }

    /** Leaves out a row that could be given the wrong marks. Unlike other omissions, this calls for a warning. */
    void leaveOutInDoubt(String who, String why) {
        leaveOut(who, why);
        inDoubt++;
    }

    void fault(String fault) {
        faults.add(fault);
    }

    private List<String> row(List<String> identity, List<String> marks, String brightspaceEnd) {
        Stream<String> guarded = identity.stream().map(GradeFile::guarded);
        return Stream.of(guarded, marks.stream(), Stream.of(brightspaceEnd).filter(end -> lms == Lms.BRIGHTSPACE))
                .flatMap(cells -> cells)
                .toList();
    }

    private static String guarded(String cell) {
        return HARMLESS.matcher(cell).matches() ? cell : Spreadsheet.text(cell);
    }

    public Lms lms() {
        return lms;
    }

    public List<String> headings() {
        return header.get(0);
    }

    public List<List<String>> rows() {
        return List.copyOf(rows);
    }

    public List<Remark> leftOut() {
        return List.copyOf(leftOut);
    }

    public List<String> warnings() {
        return inDoubt == 0
                ? List.of()
                : List.of((inDoubt == 1 ? "One row is" : inDoubt + " rows are")
                        + " left out because the match is ambiguous. See “Left out of the download” below.");
    }

    public List<String> faults() {
        return faults.isEmpty() && rows.isEmpty() ? List.of("No student would be in the file.") : List.copyOf(faults);
    }

    /** UTF-8 without a byte-order mark, commas and decimal points. */
    public String csv() {
        if (!faults().isEmpty()) {
            throw new UnreadableException(faults().get(0));
        }
        return Stream.concat(header.stream(), rows.stream())
                .map(row -> lms == Lms.BLACKBOARD ? Spreadsheet.quotedRow(row) : Spreadsheet.row(row))
                .collect(Collectors.joining());
    }
}
