package dev.nerode.server.print;

import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.Variant;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.course.Section;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.marks.Mark;
import dev.nerode.server.print.Sheet.Copy;
import dev.nerode.server.print.Sheet.Fact;
import jakarta.enterprise.context.RequestScoped;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Puts a {@link Sheet} together. It makes one query for each item, and works out each variant once. */
@RequestScoped
class Sheets {
    /** Whom a copy is for. Nobody in particular gets each exercise's first variant. */
    record Reader(Optional<Member> student, Optional<Section> section) {}

    private final CurrentMember current;
    private final ExerciseVersions versions;

    Sheets(CurrentMember current, ExerciseVersions versions) {
        this.current = current;
        this.versions = versions;
    }

    /** Whether the students' sheets may differ in their exercises. */
    boolean varies(Assignment assignment) {
        return assignment.items().stream()
                .anyMatch(item -> versions.family(item.versionId).variants().size() > 1);
    }

    Sheet of(Assignment assignment, List<Reader> readers, SheetOptions options, LimitedTurn turn) {
        List<Item> items = assignment.items();
        List<Problem> problems = new ArrayList<>();
        List<List<Integer>> chosen =
                readers.stream().<List<Integer>>map(reader -> new ArrayList<>()).toList();
        for (int place = 0; place < items.size(); place++) {
            Item item = items.get(place);
            Map<Long, String> answered = answeredVariants(item);
            Map<Variant, Integer> indices = new HashMap<>();
            for (int i = 0; i < readers.size(); i++) {
                Exercise exercise = readers.get(i)
                        .student()
                        .map(student -> versions.exercise(
                                item.versionId,
                                answered.getOrDefault(student.id, ""),
                                Mark.variantSeed(student.id, item.id)))
                        .orElseGet(() -> versions.family(item.versionId).first());
                int index = indices.computeIfAbsent(exercise.variant(), variant -> problems.size());
                if (index == problems.size()) {
                    turn.reach("exercise " + (place + 1) + " of " + items.size() + ", on sheet " + (i + 1) + " of "
                            + readers.size());
                    problems.add(Problem.of(place + 1, item.points, exercise, options.solutions(), turn));
                }
                chosen.get(i).add(index);
            }
        }
        List<Copy> copies = new ArrayList<>();
        Map<Optional<Section>, List<Fact>> facts = new HashMap<>();
        for (int i = 0; i < readers.size(); i++) {
            Reader reader = readers.get(i);
            copies.add(new Copy(
                    reader.student().map(Member::label).orElse(""),
                    facts.computeIfAbsent(reader.section(), section -> facts(assignment, section, items)),
                    chosen.get(i)));
        }
        return new Sheet(
                current.course().titleWithTerm(),
                assignment.title,
                assignment.instructions,
                problems,
                copies,
                options.solutions(),
                options.room() && !options.solutions());
    }

    private static Map<Long, String> answeredVariants(Item item) {
        return Mark.<Mark>list("itemId = ?1 and variant <> ''", item.id).stream()
                .collect(Collectors.toMap(mark -> mark.memberId, mark -> mark.variant));
    }

    /** The times are the section's or the class's. A student's own could reveal an accommodation. */
    private List<Fact> facts(Assignment assignment, Optional<Section> section, List<Item> items) {
        Terms terms = assignment.termsOfSectionOrClass(section);
        List<Fact> facts = new ArrayList<>();
        section.ifPresent(own -> facts.add(new Fact("Section", own.name)));
        facts.add(new Fact("Due", current.time().show(terms.dueAt())));
        terms.minutes().ifPresent(minutes -> facts.add(new Fact("Time limit", Sentences.counted(minutes, "minute"))));
        facts.add(new Fact("Total", Sheet.points(Item.total(items))));
        return facts;
    }
}
