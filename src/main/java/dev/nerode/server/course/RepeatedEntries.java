package dev.nerode.server.course;

import dev.nerode.format.lms.Directory;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds the entries of a roster that are one student, such as the rows for a lecture and for its lab. */
final class RepeatedEntries {
    /** A union-find forest over the entries' positions, in which each group's root is its first entry. */
    private final int[] parent;

    private RepeatedEntries(int entries) {
        parent = IntStream.range(0, entries).toArray();
    }

    /** Entries belong together if they share a key or match the same member, directly or through other entries. */
    static Collection<List<Roster.Entry>> grouped(List<Roster.Entry> entries, Directory<Member> members) {
        RepeatedEntries forest = new RepeatedEntries(entries.size());
        Directory<Integer> earlier =
                new Directory<>(List.of(), position -> entries.get(position).person());
        Map<Long, Integer> firstToMatch = new HashMap<>();
        for (int i = 0; i < entries.size(); i++) {
            int position = i;
            earlier.matching(entries.get(i).person()).forEach(twin -> forest.join(twin, position));
            List<Member> matches = members.matching(entries.get(i).person());
            if (matches.size() == 1) {
                forest.join(firstToMatch.computeIfAbsent(matches.get(0).id, id -> position), position);
            }
            earlier.add(position);
        }
        Map<Integer, List<Roster.Entry>> groups = new LinkedHashMap<>();
        for (int i = 0; i < entries.size(); i++) {
            groups.computeIfAbsent(forest.root(i), root -> new ArrayList<>()).add(entries.get(i));
        }
        return groups.values();
    }

    private void join(int one, int other) {
        int first = root(one);
        int second = root(other);
        parent[Math.max(first, second)] = Math.min(first, second);
    }

    private int root(int position) {
        int at = position;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
