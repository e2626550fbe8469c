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

/** What importing a list of students would change. It adds and updates, and never removes anyone. */
public record Roster(List<Change> changes, List<String> faults) {

    /** A student as a file or a Keycloak group gives them. {@code origin} names the line. */
    public record Entry(String origin, Person person, String keycloakId) {}

    public record Change(Entry entry, Optional<Member> existing) {
        /** What is known already stays, wherever the entry is silent. */
        public Person result() {
            return existing.map(member -> entry.person().completedBy(member.person()))
                    .orElse(entry.person());
        }

        public String effect() {
            return existing.map(member -> member.removed
                            ? "stays removed"
                            : member.courseRole.isStaff()
                                    ? "stays staff"
                                    : member.person().equals(result()) ? "unchanged" : "updated")
                    .orElse("new");
        }
    }

    static Roster plan(long courseId, List<Entry> entries, List<String> readingFaults) {
        Directory<Member> members = new Directory<>(Member.all(courseId), Member::person);
        Directory<Entry> earlier = new Directory<>(List.of(), Entry::person);
        Map<Long, Entry> claimed = new HashMap<>();
        List<Change> changes = new ArrayList<>();
        List<String> faults = new ArrayList<>(readingFaults);
        for (Entry entry : entries) {
            List<Member> matches = members.matching(entry.person());
            Optional<Entry> twin = earlier.matching(entry.person()).stream()
                    .findFirst()
                    .or(() -> matches.stream().findFirst().map(member -> claimed.putIfAbsent(member.id, entry)));
            Optional<String> fault = entry.person()
                    .fault()
                    .or(() -> twin.map(other ->
                            "This is the same student as in " + other.origin().toLowerCase(Locale.ROOT) + "."))
                    .or(() -> matches.size() > 1
                            ? Optional.of("This matches both " + matches.get(0).label() + " and "
                                    + matches.get(1).label() + ".")
                            : Optional.empty());
            fault.ifPresentOrElse(
                    text -> faults.add(entry.origin() + ": " + text),
                    () -> changes.add(new Change(entry, matches.stream().findFirst())));
            earlier.add(entry);
        }
        if (entries.isEmpty() && faults.isEmpty()) {
            faults.add("There is no student to import.");
        }
        return new Roster(changes, faults);
    }

    public long count(String effect) {
        return changes.stream().filter(change -> change.effect().equals(effect)).count();
    }

    /** All or nothing. Needs the transaction in which it was planned. */
    void apply(CurrentMember current) {
        if (!faults.isEmpty()) {
            throw Refusal.invalid("Nothing was imported, because of the faults below.");
        }
        current.log("Imported a roster: " + count("new") + " new, " + count("updated") + " updated.");
        for (Change change : changes) {
            Member member = change.existing().orElseGet(Member::new);
            if (!member.courseRole.isStaff()) {
                member.courseId = current.course().id;
                member.identify(change.result());
                member.keycloakId = member.keycloakId.isEmpty() ? change.entry().keycloakId() : member.keycloakId;
                member.persist();
            }
        }
    }
}
