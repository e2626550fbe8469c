package dev.nerode.grading.similarity;

import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.State;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.input.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds students whose state names have the same words, other than those that describe a state. */
final class StateNames {
    private static final double BITS_A_WORD = 11;
    private static final int SHORTEST_WORD = 3;
    private static final int LONGEST_NAME = 60;
    private static final int MOST_WORDS = 20;

    /** This many unusual names are more than a topic suggests to several students. */
    private static final int ELABORATE = 3;

    /** A run of letters, which ends where camel case starts a new word. */
    private static final Pattern WORD = Pattern.compile("\\p{Lu}?[\\p{L}&&[^\\p{Lu}]]+|\\p{Lu}+(?!\\p{Ll})");

    private static final Set<String> USUAL = Set.of("""
            state node start begin init initial entry final finish end stop halt done goal target exit accept acc \
            reject rej dead trap sink error err fail failure bad good garbage trash junk dump dummy null nil void \
            empty none nothing epsilon eps lambda valid invalid success match found yes no not non ok okay true false \
            even odd parity zero one two three four five six seven eight nine ten once twice first second third fourth \
            fifth last prev previous next seen saw see got get had has have read need want wait expect look search \
            scan contain with without after before least most more less many few than exactly only just all any some \
            both neither either other else same diff different equal and or the mod modulo rem remainder residue rest \
            div divisible multiple count cnt length len sum carry borrow prefix suffix substring pattern progress \
            partial almost middle mid loop idle ready reset step stage phase level left right top bottom upper lower \
            low high pos neg positive negative plus minus sign digit number num letter char symbol bit string word \
            input pair double single triple consecutive row run new old main base home open close lock check \
            complete half way near nearly already again still yet correct wrong stuck continue back \
            q s e o ev od st is in at of to by so far too \
            zustand anfang ende fehler falle fang müll gerade ungerade état etat début debut fin puits poubelle impair \
            estado inicio inicial par impar trampa muerto sumidero erro stato inizio fine pozzo pari dispari\
            """.split(" +", -1));

    private static final List<String> ENDINGS = List.of("", "s", "es", "d", "ed", "ing", "ping");

    private StateNames() {}

    static Map<String, String> unusualWords(NamedAutomaton automaton) {
        String symbols = String.join("", automaton.alphabet().symbols()).toLowerCase(Locale.ROOT);
        Map<String, String> words = new TreeMap<>();
        for (State state : automaton.states()) {
            String name = Text.truncated(state.name(), LONGEST_NAME);
            WORD.matcher(name)
                    .results()
                    .map(MatchResult::group)
                    .filter(word -> word.length() >= SHORTEST_WORD && !isSubset(word))
                    .map(word -> word.toLowerCase(Locale.ROOT))
                    .filter(word -> words.size() < MOST_WORDS && !isUsual(word, symbols))
                    .forEach(word -> words.putIfAbsent(word, name));
        }
        return words;
    }

    /** Near letters in alphabetical order, such as {@code ACD} or {@code pqr}, list the states of a subset or class. */
    private static boolean isSubset(String word) {
        for (int i = 1; i < word.length(); i++) {
            if (word.charAt(i) <= word.charAt(i - 1)) {
                return false;
            }
        }
        return word.charAt(word.length() - 1) - word.charAt(0) < 8;
    }

    /** Whether it is usual words and symbols run together, as {@code sawab} and {@code evenodd} are. */
    private static boolean isUsual(String word, String symbols) {
        boolean[] ends = new boolean[word.length() + 1];
        ends[0] = true;
        for (int from = 0; from < word.length(); from++) {
            if (!ends[from]) {
                continue;
            }
            ends[from + 1] |= symbols.indexOf(word.charAt(from)) >= 0;
            for (int to = from + 1; to <= word.length(); to++) {
                if (USUAL.contains(word.substring(from, to))) {
                    for (String ending : ENDINGS) {
                        if (word.startsWith(ending, to)) {
                            ends[to + ending.length()] = true;
                        }
                    }
                }
            }
        }
        return ends[word.length()];
    }

    /** Words count together if the same students have them. One name alone may be a habit, and does not count. */
    static List<Match> matches(Cohort cohort, List<Baseline> baselines, List<String> notes) {
        Map<String, List<Work>> holders = cohort.buckets(work -> work.traits().words.keySet().stream());
        holders.entrySet()
                .removeIf(word -> Cohort.authors(word.getValue()) < 2
                        || baselines.stream().anyMatch(baseline -> baseline.mentions(word.getKey())));
        Map<Set<Long>, List<String>> byStudents = new LinkedHashMap<>();
        holders.forEach((word, answers) -> byStudents
                .computeIfAbsent(
                        answers.stream().map(Work::author).collect(Collectors.toSet()), key -> new ArrayList<>())
                .add(word));
        List<Match> matches = new ArrayList<>();
        byStudents.forEach((students, words) -> {
            List<String> names = names(words, holders);
            String predicate = "share the unusual state names " + Sentences.firstFew(names, 4);
            boolean elaborate = names.size() >= ELABORATE;
            if (elaborate ? cohort.isFew(students.size()) : names.size() > 1 && cohort.isRare(students.size())) {
                matches.add(Match.of(
                        Match.Kind.NAMES,
                        words.stream()
                                .flatMap(word -> holders.getOrDefault(word, List.of()).stream())
                                .toList(),
                        BITS_A_WORD * names.size(),
                        cohort.tries(cohort.students()),
                        predicate));
            } else if (elaborate) {
                notes.add(cohort.passedOver(students.size(), predicate));
            }
        });
        return matches;
    }

    /** A name of several unusual words is one choice, and so is a word that stands in several names. */
    private static List<String> names(List<String> words, Map<String, List<Work>> holders) {
        return words.stream()
                .flatMap(word -> holders.getOrDefault(word, List.of()).stream()
                        .limit(1)
                        .flatMap(work -> Stream.ofNullable(work.traits().words.get(word))))
                .distinct()
                .map(Text::quote)
                .toList();
    }
}
