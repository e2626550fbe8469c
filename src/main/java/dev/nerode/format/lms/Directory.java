package dev.nerode.format.lms;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Finds people by any of their keys, in constant time. Never by name: classmates share names. */
public final class Directory<T> {
    private final Function<T, Person> person;
    private final List<T> entries = new ArrayList<>();
    /** Positions stand for the entries, since two people with the same details are equal and must still be two. */
    private final Map<String, List<Integer>> byKey = new HashMap<>();

    public Directory(Collection<T> entries, Function<T, Person> person) {
        this.person = person;
        entries.forEach(this::add);
    }

    public void add(T entry) {
        person.apply(entry)
                .keys()
                .forEach(key ->
                        byKey.computeIfAbsent(key, absent -> new ArrayList<>()).add(entries.size()));
        entries.add(entry);
    }

    /** More than one means that the keys disagree. */
    public List<T> matching(Person wanted) {
        return wanted.keys().stream()
                .flatMap(key -> byKey.getOrDefault(key, List.of()).stream().limit(2))
                .distinct()
                .map(entries::get)
                .toList();
    }
}
