package dev.nerode.server.course;

import dev.nerode.format.lms.Directory;
import dev.nerode.format.lms.Person;
import dev.nerode.server.web.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What importing a list of students would change. It adds and updates, and never removes anyone. */
public record Roster(List<Change> changes, List<String> faults) {

    /** A student as a file or a Keycloak group gives them. {@code origin} names the line, and {@code section} may be empty. */
    public record Entry(String origin, Person person, String keycloakId, String section) {}

    /**
     * What importing does with one student.
     *
     * @param entry the student's first entry, completed by the later ones
     * @param repeats the origins of those later entries
     * @param section the name of the section that they will be in; empty for none
     * @param sectionBefore the same for the one that they are in now
     * @param leftOut whether the instructor chose not to import this student
     */
    public record Change(
            Entry entry,
            List<String> repeats,
            Optional<Member> existing,
            String section,
            String sectionBefore,
            boolean leftOut) {
        /** What is known already stays, wherever the entry is silent. */
        public Person result() {
            return existing.map(member ->
                            entry.person().withZerosOf(member.person()).completedBy(member.person()))
                    .orElse(entry.person());
        }

        /** The details that importing would overwrite; empty if it only fills gaps. */
        public String replaced() {
            return existing.filter(member -> effect().equals("updated"))
                    .map(member -> Stream.concat(
                                    member.person().detailsNotIn(result()).stream(),
                                    Stream.of("in " + sectionBefore).filter(was -> !sectionBefore.isEmpty() && moves()))
                            .collect(Collectors.joining(", ")))
                    .orElse("");
        }

        private boolean moves() {
            return !section.equals(sectionBefore);
        }

        public String origins() {
            return entry.origin()
                    + switch (repeats.size()) {
                        case 0 -> "";
                        case 1 -> " and " + repeats.get(0).toLowerCase(Locale.ROOT);
                        default -> " and " + repeats.size() + " more";
                    };
        }

        public String effect() {
            if (leftOut) {
                return "left out";
            }
            return existing.map(member -> member.removed
                            ? "stays removed"
                            : member.courseRole.isStaff()
                                    ? "stays staff"
                                    : member.person().equals(result()) && !moves() ? "unchanged" : "updated")
                    .orElse("new");
        }
    }

    /** {@code leftOut} holds the first origin of each student whom the instructor chose not to import. */
    static Roster plan(long courseId, List<Entry> entries, List<String> readingFaults, Set<String> leftOut) {
        Directory<Member> members = new Directory<>(Member.all(courseId), Member::person);
        Directory<Member> mergedAway = new Directory<>(Member.merged(courseId), Member::person);
        List<Section> sections = Section.of(courseId);
        Map<Long, Section> placed = SectionStudent.byMember(courseId);
        List<Change> changes = new ArrayList<>();
        List<String> faults = new ArrayList<>(readingFaults);
        List<Entry> sound = new ArrayList<>();
        for (Entry entry : entries) {
            entry.person()
                    .fault()
                    .ifPresentOrElse(fault -> faults.add(entry.origin() + ": " + fault), () -> sound.add(entry));
        }
        for (List<Entry> group : RepeatedEntries.grouped(sound, members)) {
            Entry entry = merged(group, faults);
            List<Member> matches = members.matching(entry.person());
            if (matches.isEmpty()) {
                matches = mergedAway.matching(entry.person()).stream()
                        .map(Member::successor)
                        .distinct()
                        .toList();
            }
            if (matches.size() > 1) {
                faults.add(entry.origin() + ": This matches both "
                        + matches.get(0).label() + " and " + matches.get(1).label()
                        + ". Merge them under People, or correct their details there.");
            } else {
                String before = matches.stream()
                        .findFirst()
                        .map(member -> placed.get(member.id))
                        .map(section -> section.name)
                        .orElse("");
                String after = entry.section().isEmpty()
                        ? before
                        : Section.called(sections, entry.section())
                                .map(section -> section.name)
                                .orElse(entry.section());
                changes.add(new Change(
                        entry,
                        group.stream().skip(1).map(Entry::origin).toList(),
                        matches.stream().findFirst(),
                        after,
                        before,
                        leftOut.contains(entry.origin())));
            }
        }
        if (entries.isEmpty() && faults.isEmpty()) {
            faults.add("There is no student to import.");
        }
        return new Roster(changes, faults);
    }

    /** One student's entries as one. An entry that contradicts those before it adds to {@code faults} instead. */
    private static Entry merged(List<Entry> group, List<String> faults) {
        Entry first = group.get(0);
        Person person = first.person();
        for (Entry repeat : group.subList(1, group.size())) {
            Optional<String> conflict = repeat.person().conflictWith(person);
            if (conflict.isPresent()) {
                faults.add(repeat.origin() + ": This is the same student as in "
                        + first.origin().toLowerCase(Locale.ROOT) + ", but " + conflict.get() + ".");
            } else {
                person = person.mergedWith(repeat.person());
            }
        }
        return new Entry(
                first.origin(),
                person,
                first.keycloakId(),
                Section.nameFor(group.stream().map(Entry::section)));
    }

    /** The sections that these students will be in, by name. */
    public List<String> sections() {
        return changes.stream()
                .filter(change -> !change.leftOut())
                .map(Change::section)
                .filter(name -> !name.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    /** How many students are listed more than once. */
    public long repeated() {
        return changes.stream().filter(change -> !change.repeats().isEmpty()).count();
    }

    public long count(String effect) {
        return changes.stream().filter(change -> change.effect().equals(effect)).count();
    }

    /**
     * All or nothing. Needs the transaction in which it was planned.
     *
     * @return the sections that the list names, by member id, for {@link Placements}
     */
    Map<Long, String> apply(CurrentMember current) {
        if (!faults.isEmpty()) {
            throw Refusal.invalid("Nothing was imported, because of the faults below.");
        }
        current.log("Imported a roster: " + count("new") + " new, " + count("updated") + " updated.");
        Course.withId(current.course().id).hasRoster = true;
        Map<Long, String> sections = new HashMap<>();
        for (Change change : changes) {
            Member member = change.existing().orElseGet(Member::new);
            if (!change.leftOut() && !member.courseRole.isStaff()) {
                member.courseId = current.course().id;
                member.onRoster = true;
                member.identify(change.result());
                member.keycloakId = member.keycloakId.isEmpty() ? change.entry().keycloakId() : member.keycloakId;
                member.persist();
                if (!change.entry().section().isEmpty() && !member.removed) {
                    sections.put(member.id, change.entry().section());
                }
            }
        }
        return sections;
    }
}
