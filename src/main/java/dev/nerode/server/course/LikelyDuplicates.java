package dev.nerode.server.course;

import dev.nerode.format.lms.Directory;
import dev.nerode.format.lms.Person;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The pairs of a course's members who may be one person. Each member is compared with a bounded number of others, so
 * the cost is linear in the size of the class.
 *
 * @param likely those who share an address, a username, a student number or a Canvas id
 * @param namesakes those who share only a name, and whose numbers do not tell them apart
 */
public record LikelyDuplicates(Pairs likely, Pairs namesakes) {
    private static final int MOST_LISTED = 20;
    private static final int MOST_NAMESAKES_COMPARED = 10;

    public record Pair(Member first, Member second, String reason) {
        private static Pair of(Member one, Member other, String reason) {
            return one.id < other.id ? new Pair(one, other, reason) : new Pair(other, one, reason);
        }

        private List<Long> ids() {
            return List.of(first.id, second.id);
        }
    }

    /** The first few pairs of one kind, and how many there are in all. */
    public record Pairs(List<Pair> listed, int size) {
        private static Pairs of(List<Pair> all) {
            return new Pairs(all.stream().limit(MOST_LISTED).toList(), all.size());
        }

        public boolean isEmpty() {
            return size == 0;
        }
    }

    static LikelyDuplicates in(long courseId) {
        List<Member> members = Member.all(courseId);
        Map<List<Long>, Pair> likely = sharingAKey(members, Member.merged(courseId));
        List<Pair> namesakes = sharingAName(members);
        namesakes.removeIf(pair -> likely.containsKey(pair.ids()));
        return new LikelyDuplicates(Pairs.of(List.copyOf(likely.values())), Pairs.of(namesakes));
    }

    public boolean any() {
        return !likely.isEmpty() || !namesakes.isEmpty();
    }

    /** The keys of a merged member count for the one who stayed. A removed member may still hold work to merge. */
    private static Map<List<Long>, Pair> sharingAKey(List<Member> members, List<Member> merged) {
        Directory<Member> directory = new Directory<>(members, Member::person);
        List<Member> holders = new ArrayList<>(members);
        holders.addAll(merged);
        Map<List<Long>, Pair> pairs = new LinkedHashMap<>();
        for (Member holder : holders) {
            Member member = holder.successor();
            for (Member other : directory.matching(holder.person())) {
                if (other.id != member.id && !(member.removed && other.removed)) {
                    String when = holder.mergedInto == null ? "" : ", which one of them had before a merge";
                    Pair pair = Pair.of(member, other, "The same " + sharedKey(holder, other) + when);
                    pairs.putIfAbsent(pair.ids(), pair);
                }
            }
        }
        return pairs;
    }

    /** The two must match in a {@link Directory}, for which a username may be an address. */
    private static String sharedKey(Member one, Member other) {
        Person person = one.person();
        List<String> logins = List.of(other.person().email(), other.person().username());
        if (!person.email().isEmpty() && logins.contains(person.email())) {
            return "address, " + person.email();
        }
        if (!person.username().isEmpty() && logins.contains(person.username())) {
            return "username, " + person.username();
        }
        return !one.studentNumber.isEmpty() && one.studentNumber.equals(other.studentNumber)
                ? "student number, " + one.studentNumber
                : "Canvas id, " + one.canvasId;
    }

    private static List<Pair> sharingAName(List<Member> members) {
        Map<String, List<Member>> byName = new HashMap<>();
        List<Pair> pairs = new ArrayList<>();
        for (Member member : members) {
            String name = member.person().comparableName();
            if (!member.removed && !name.isEmpty()) {
                List<Member> earlier = byName.computeIfAbsent(name, absent -> new ArrayList<>());
                earlier.stream()
                        .limit(MOST_NAMESAKES_COMPARED)
                        .filter(other -> !differ(member, other, each -> each.studentNumber)
                                && !differ(member, other, each -> each.canvasId))
                        .findFirst()
                        .ifPresent(other -> pairs.add(Pair.of(other, member, known(other) + " and " + known(member))));
                earlier.add(member);
            }
        }
        return pairs;
    }

    private static String known(Member member) {
        String key = member.person().key();
        return key.isEmpty() ? "no address" : key;
    }

    private static boolean differ(Member one, Member other, Function<Member, String> key) {
        return !key.apply(one).isEmpty()
                && !key.apply(other).isEmpty()
                && !key.apply(one).equals(key.apply(other));
    }
}
