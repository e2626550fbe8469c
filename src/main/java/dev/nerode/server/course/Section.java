package dev.nerode.server.course;

import dev.nerode.server.store.Names;
import dev.nerode.server.web.Refusal;
import dev.nerode.theory.input.Text;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A part of a course's students, such as a tutorial group. It changes under the course's lock. */
@Entity
@Table(name = "course_section")
public class Section extends PanacheEntityBase {
    static final int LONGEST_NAME = 200;

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long courseId;
    public String name = "";
    /** What a roster or the LMS calls it. It outlasts a renaming, so that the next import finds the section. */
    public String importedAs = "";

    /** By name, with numbers in their order, so that "Lab 2" comes before "Lab 10". */
    public static List<Section> of(long courseId) {
        return Section.<Section>list("courseId", courseId).stream()
                .sorted(Comparator.comparing(Section::sortKey))
                .toList();
    }

    private String sortKey() {
        return Names.plain(name).replaceAll("\\d+", "000000000$0").replaceAll("0*(\\d{10})", "$1");
    }

    public static Section in(long courseId, long id) {
        return Section.find("courseId = ?1 and id = ?2", courseId, id)
                .<Section>firstResultOptional()
                .orElseThrow(Refusal::notFound);
    }

    /** The section that a roster or the LMS means by that name. */
    public static Optional<Section> called(List<Section> sections, String name) {
        return sections.stream()
                .filter(section -> section.importedAs.equalsIgnoreCase(name))
                .findFirst()
                .or(() -> sections.stream()
                        .filter(section -> section.name.equalsIgnoreCase(name))
                        .findFirst());
    }

    public static Section create(long courseId, String name) {
        Section section = new Section();
        section.courseId = courseId;
        section.name = name;
        section.importedAs = name;
        section.persist();
        return section;
    }

    /** Students who are in several, such as a lecture and its lab, form a section of their own. Canvas names it so too. */
    public static String nameFor(Stream<String> names) {
        return Text.truncated(
                names.map(name -> Text.tidy(name.replaceAll("\\p{Cc}+", " ")))
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(" and ")),
                LONGEST_NAME);
    }
}
