package dev.nerode.format.read.sketch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One part of a 5-tuple, stated in plain text: {@code F = {q}}, {@code Start state: p} or {@code q is accepting}.
 * {@code key} is the symbol that names the part, or empty if words name it.
 */
public record Declaration(Part part, String key, String value, String text) {
    private static final String STATE = "states?|state\\(s\\)|estados?|[ée]tats?|stat[oi]|zustände|zustandsmenge";

    /** The parts other than δ, in the tuple's order, each with the words and the symbols for it. */
    public enum Part {
        STATES("(?:(?:all|finite|the) )?(?:" + STATE + ")(?: set)?", "[QKZ]"),
        ALPHABET("(?:input )?(?:alphabet|alfabeto|eingabealphabet|symbols)|inputs", "[Σ∑]|Sigma"),
        INITIAL(role(MarkedName.INITIAL), "[sSI]|[qQsS](?:0|i|s|start|init)"),
        ACCEPTING(role(MarkedName.ACCEPTING), "[FAE]|[qQ](?:f|F|accept|final)");

        private final Pattern words;
        private final Pattern symbol;

        Part(String words, String symbol) {
            this.words = Pattern.compile(
                    "(?iu)(?:(?:the|its|an?|only|also|both|finite|set of|conjunto de) ){0,4}(?:" + words + ")");
            this.symbol = Pattern.compile(symbol);
        }

        private static String role(String words) {
            return "(?:(?:" + STATE + ") (?:de )?)?(?:" + words + ")(?: ?(?:/|or) ?(?:" + words + "))?(?: (?:" + STATE
                    + "))?";
        }

        private static Optional<Part> inWords(String key) {
            return Arrays.stream(values())
                    .filter(part -> part.words.matcher(key).matches())
                    .findFirst();
        }

        private static Optional<Part> ofSymbol(String key) {
            return Arrays.stream(values())
                    .filter(part -> part.symbol.matcher(MarkedName.key(key)).matches())
                    .findFirst();
        }
    }

    private static final Pattern RELATION = Pattern.compile(" ?(?::=|[:=]) ?| (?:is|are) ");
    private static final Pattern ASIDE = Pattern.compile("(.{1,60}?) ?\\(([^()]{1,60})\\)(.{0,20})");
    private static final Pattern MEMBER_SEPARATOR = Pattern.compile(",? and |[,;] ?| ");
    private static final Pattern AND = Pattern.compile(" and ");
    private static final Pattern ALL_BUT =
            Pattern.compile("(?:Q|(?i:all(?: states)?))(?:(?: ?[\\\\∖−-] ?| except | but )(.++))?");
    private static final Pattern COMMA = Pattern.compile(", ?");
    private static final Pattern TUPLE = Pattern.compile("(?:[\\p{L}\\p{N}_' -]{1,60}[:=] ?){0,2}[(<⟨](.*)[)>⟩]");
    private static final Pattern TRANSITION_FUNCTION = Pattern.compile("[δΔ∂d]\\w?'?|delta");
    private static final Pattern NOTHING = Pattern.compile("(?i)[∅Øφ]|none|\\{ ?}");
    private static final Pattern NAME = Pattern.compile("[^\\s(){}]++|[({\\[].*[)}\\]]");

    /** What a statement declares, with single spaces in it; empty if it is anything else. */
    static Optional<List<Declaration>> parse(String statement) {
        return ofTuple(statement)
                .or(() -> ofRoles(statement))
                .or(() -> ofRelation(statement).map(List::of));
    }

    /** Whether this names a part and leaves its value to the lines below, as {@code Final states:} does. */
    static boolean isKey(String text) {
        String key = text.replaceFirst(":$", "");
        return !RELATION.matcher(key).find()
                && ofRelation(key + ": ∅")
                        .filter(declaration -> declaration.key.isEmpty() || text.endsWith(":"))
                        .isPresent();
    }

    static boolean isValue(String text) {
        return ALL_BUT.matcher(text).matches()
                || members(text).stream()
                        .allMatch(member -> NAME.matcher(member).matches());
    }

    /** Whether this is the {@code q0} of {@code (Q, Σ, δ, q0, F)}, which may stand for a state of any name. */
    boolean isPlaceholder() {
        return part == Part.INITIAL && key.equals(value) && Part.ofSymbol(key).isPresent();
    }

    /** Where nothing else lists the states, {@code S = {p, q}} does, and is no set of start states. */
    Declaration withoutASetOfStates() {
        return key.equals("S") && members().size() > 1 ? new Declaration(Part.STATES, key, value, text) : this;
    }

    /** The states that {@code Q \ {p}} or {@code all states except p} leaves out; empty for any other value. */
    Optional<List<String>> allBut() {
        Matcher all = ALL_BUT.matcher(value);
        return all.matches() ? Optional.of(all.group(1) == null ? List.of() : members(all.group(1))) : Optional.empty();
    }

    List<String> members() {
        return members(value.replaceAll("} ?∪ ?\\{", ", "));
    }

    private static List<String> members(String value) {
        if (NOTHING.matcher(value).matches()) {
            return List.of();
        }
        List<String> bare = Brackets.split(value, MEMBER_SEPARATOR);
        return bare.size() == 1 && value.startsWith("{") && value.endsWith("}")
                ? Brackets.split(value.substring(1, value.length() - 1).strip(), MEMBER_SEPARATOR)
                : bare;
    }

    /** {@code p is both the start state and accepting}, where the states come first. */
    private static Optional<List<Declaration>> ofRoles(String statement) {
        List<String> sides = Brackets.split(statement, RELATION);
        if (sides.size() != 2 || isKey(sides.get(0)) || sides.get(0).equals("F") || !isValue(sides.get(0))) {
            return Optional.empty();
        }
        List<Declaration> declarations = new ArrayList<>();
        for (String role : Brackets.split(sides.get(1), AND)) {
            Optional<Part> part = Part.inWords(role).filter(named -> named == Part.INITIAL || named == Part.ACCEPTING);
            if (part.isEmpty()) {
                return Optional.empty();
            }
            declarations.add(new Declaration(part.get(), "", sides.get(0), statement));
        }
        return Optional.of(declarations);
    }

    private static Optional<Declaration> ofRelation(String statement) {
        List<String> sides = Brackets.split(statement, RELATION);
        if (sides.size() < 2 || sides.size() > 4) {
            return Optional.empty();
        }
        String last = sides.get(sides.size() - 1);
        List<String> keys = new ArrayList<>();
        sides.subList(0, sides.size() - 1).forEach(side -> keys.addAll(withAside(side)));
        Matcher aside = ASIDE.matcher(last);
        boolean explained = aside.matches()
                && aside.group(3).isEmpty()
                && Part.inWords(aside.group(2)).isPresent();
        String value = explained ? aside.group(1) : last;
        if (explained) {
            keys.add(aside.group(2));
        }
        List<Part> worded = keys.stream()
                .flatMap(key -> Part.inWords(key).stream())
                .distinct()
                .toList();
        if (!isValue(value) || worded.size() > 1) {
            return Optional.empty();
        }
        if (worded.isEmpty()) {
            return Part.ofSymbol(keys.get(0))
                    .filter(part -> keys.size() == 1)
                    .map(part -> new Declaration(part, keys.get(0), value, statement));
        }
        boolean othersAreSymbols = keys.stream()
                .allMatch(key ->
                        Part.inWords(key).isPresent() || Part.ofSymbol(key).isPresent() || key.length() == 1);
        return othersAreSymbols ? Optional.of(new Declaration(worded.get(0), "", value, statement)) : Optional.empty();
    }

    /** {@code Final states (F)} names its part twice. */
    private static List<String> withAside(String key) {
        Matcher aside = ASIDE.matcher(key);
        return aside.matches() && Part.inWords(key).isEmpty()
                ? List.of((aside.group(1) + aside.group(3)).strip(), aside.group(2))
                : List.of(key);
    }

    /** {@code M = (Q, Σ, δ, p, {q})}, with δ in any of the last three places. A letter that stands for a set says nothing. */
    private static Optional<List<Declaration>> ofTuple(String statement) {
        Matcher tuple = TUPLE.matcher(statement);
        List<String> values =
                new ArrayList<>(tuple.matches() ? Brackets.split(tuple.group(1).strip(), COMMA) : List.of());
        if (values.size() != Part.values().length + 1
                || !values.subList(2, values.size()).removeIf(TRANSITION_FUNCTION.asMatchPredicate())
                || values.size() != Part.values().length) {
            return Optional.empty();
        }
        List<Declaration> declarations = new ArrayList<>();
        for (Part part : Part.values()) {
            String value = values.remove(0);
            if (value.startsWith("{") || part == Part.INITIAL) {
                declarations.add(new Declaration(part, value, value, statement));
            }
        }
        return Optional.of(declarations);
    }
}
