package dev.nerode.server.gradebook;

import dev.nerode.server.course.MemberPage;
import dev.nerode.server.course.Section;
import dev.nerode.server.store.Names;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How the gradebook is sorted, as {@code ?sort=} gives it: by a column, after a minus for the other way round.
 *
 * @param column {@code name}, {@code section}, {@code total}, or an assignment's id
 */
public record GradebookOrder(String column, boolean descending) {
    private static final String SUM =
            "(select sum(coalesce(k.overridePoints, k.earned)) from Mark k left join Item i on i.id = k.itemId where k.memberId = m.id";

    /** Anything else sorts by name. */
    static GradebookOrder of(String sort) {
        return sort.matches("-?(name|section|total|\\d{1,18})")
                ? new GradebookOrder(sort.replace("-", ""), sort.startsWith("-"))
                : new GradebookOrder("name", false);
    }

    /** No mark sorts below a mark of 0. */
    MemberPage.Order ofMembers(List<Section> sections) {
        String key = switch (column) {
            case "name" -> Names.plainIn("m.name");
            case "section" -> rankAmong(sections);
            case "total" -> "coalesce(" + SUM + "), -1)";
            default -> "coalesce(" + SUM + " and i.assignmentId = " + Long.parseLong(column) + "L), -1)";
        };
        return new MemberPage.Order(
                equals(of("")) ? "" : (descending ? "-" : "") + column,
                key + (descending ? " desc" : "") + ", " + Names.plainIn("m.name"));
    }

    /** The database would put "Lab 10" before "Lab 2", so it is given each section's place. */
    private static String rankAmong(List<Section> sections) {
        return IntStream.range(0, sections.size())
                .mapToObj(i -> " when " + sections.get(i).id + "L then " + i)
                .collect(Collectors.joining(
                        "",
                        "case coalesce((select p.sectionId from SectionStudent p where p.memberId = m.id), 0L) when 0L then -1",
                        " end"));
    }

    /** The value of {@code aria-sort} for a column's heading; empty unless it is the sorted one. */
    public String direction(Object heading) {
        return column.equals(heading.toString()) ? descending ? "descending" : "ascending" : "";
    }

    /** What a click on that heading asks for. */
    public String next(Object heading) {
        return (column.equals(heading.toString()) && !descending ? "-" : "") + heading;
    }
}
