package dev.nerode.format.read.expression;

import static java.util.Objects.requireNonNull;

import dev.nerode.format.model.Arrow;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Notation;
import dev.nerode.format.model.State;
import dev.nerode.format.read.sketch.Labels;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Wrappers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A right- or left-linear grammar. Its variables are the left sides. Unless another is named, the first is the start. */
public final class Grammar implements Notation {
    public record Rule(String variable, String body) {
        String quoted() {
            return Text.quote(variable + " → " + (body.isEmpty() ? "ε" : body));
        }
    }

    /** A rule's body as terminals, at most one variable, and terminals again. */
    private record Body(Rule rule, String before, Optional<String> variable, String after) {}

    private final List<Rule> rules;
    private final Set<String> defined = new LinkedHashSet<>();
    private final boolean startIsNamed;
    private final int longestName;

    /** {@code start} is the start variable, if its author named one. */
    Grammar(List<Rule> rules, Optional<String> start) {
        if (rules.isEmpty()) {
            throw new UnreadableException("The grammar has no rules. Write one a line, as in `S -> aS | ε`.");
        }
        this.rules = rules;
        this.startIsNamed = start.isPresent();
        start.ifPresent(defined::add);
        rules.forEach(rule -> defined.add(rule.variable()));
        Limit.STATES.check(defined.size());
        longestName = defined.stream().mapToInt(String::length).max().orElse(1);
    }

    /** JFLAP's convention, where a longer left side is no variable but an unrestricted rule. */
    public static Grammar ofSingleLetters(List<Rule> rules, Optional<String> start) {
        for (Rule rule : rules) {
            if (rule.variable().codePoints().count() != 1) {
                throw new UnreadableException("The grammar is not regular: the rule " + rule.quoted()
                        + " needs a single variable on its left.");
            }
        }
        return new Grammar(rules, start);
    }

    @Override
    public Set<Integer> symbols() {
        return rules.stream()
                .map(rule -> body(rule, null, new Notes()))
                .flatMap(body -> (body.before() + body.after()).codePoints().boxed())
                .collect(Collectors.toSet());
    }

    @Override
    public Description over(Alphabet alphabet, Notes notes) {
        List<Body> bodies =
                rules.stream().map(rule -> body(rule, alphabet, notes)).toList();
        Set<String> used =
                bodies.stream().flatMap(body -> body.variable().stream()).collect(Collectors.toSet());
        rules.forEach(rule -> checkLeftSide(rule, alphabet, used, notes));
        Optional<Body> rightLinear = bodies.stream()
                .filter(body -> body.variable().isPresent() && !body.before().isEmpty())
                .findFirst();
        Optional<Body> leftLinear =
                bodies.stream().filter(body -> !body.after().isEmpty()).findFirst();
        if (rightLinear.isPresent() && leftLinear.isPresent()) {
            throw new UnreadableException(
                    "The grammar is not regular: " + rightLinear.get().rule().quoted()
                            + " has its variable on the right, but "
                            + leftLinear.get().rule().quoted()
                            + " on the left. Keep to one side.");
        }
        String start = defined.iterator().next();
        if (rules.stream().noneMatch(rule -> rule.variable().equals(start))) {
            notes.add("The start variable " + Text.quote(start) + " has no rules, so it derives no word.");
        }
        if (!startIsNamed && !start.equals("S") && defined.contains("S")) {
            notes.add(Text.quote(start) + " was taken as the start variable, because its rule comes first.");
        }
        return new Description.OfGrammar(
                automaton(alphabet, bodies, leftLinear.isPresent()),
                rightLinear.map(body -> body.rule().quoted()),
                leftLinear.map(body -> body.rule().quoted()));
    }

    /** Sa may be a name, or the variable S in the context of an a. It is a name only if it is used as one. */
    private void checkLeftSide(Rule rule, Alphabet alphabet, Set<String> used, Notes notes) {
        String name = rule.variable();
        String core = withoutSymbols(name, alphabet);
        if (core.equals(name) || !defined.contains(core)) {
            return;
        }
        if (!name.startsWith(core)
                || !(used.contains(name) || name.equals(defined.iterator().next()))) {
            throw new UnreadableException(
                    "The grammar is not regular: the rule " + rule.quoted() + " needs a single variable on its left.");
        }
        notes.add(Text.quote(name) + " was read as one variable, not as " + Text.quote(core) + " and a symbol.");
    }

    private static String withoutSymbols(String name, Alphabet alphabet) {
        StringBuilder rest = new StringBuilder();
        int offset = 0;
        while (offset < name.length()) {
            int symbol = alphabet.symbolAt(name, offset);
            if (symbol < 0) {
                rest.append(name.charAt(offset));
            }
            offset += symbol < 0 ? 1 : alphabet.symbol(symbol).length();
        }
        return rest.toString();
    }

    /** A state per variable and one more, where a derivation ends. A left-linear grammar runs from there backwards. */
    private NamedAutomaton automaton(Alphabet alphabet, List<Body> bodies, boolean backwards) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        defined.forEach(variable -> numbers.put(variable, numbers.size()));
        bodies.forEach(body -> body.variable().ifPresent(variable -> numbers.putIfAbsent(variable, numbers.size())));
        int end = numbers.size();
        List<Arrow> arrows = new ArrayList<>();
        Set<Integer> ending = new HashSet<>();
        for (Body body : bodies) {
            int head = requireNonNull(numbers.get(body.rule().variable()));
            int next = body.variable().map(numbers::get).orElse(end);
            String word = body.before() + body.after();
            if (next == end && word.isEmpty()) {
                ending.add(head);
            } else {
                arrows.add(backwards ? new Arrow(next, word, head) : new Arrow(head, word, next));
            }
        }
        List<String> names = new ArrayList<>(numbers.keySet());
        if (arrows.stream().anyMatch(arrow -> arrow.from() == end || arrow.to() == end)
                || (backwards && ending.isEmpty())) {
            names.add(backwards ? "start" : "end");
            ending.add(end);
        }
        List<State> states = IntStream.range(0, names.size())
                .mapToObj(i -> new State(
                        names.get(i), backwards ? ending.contains(i) : i == 0, backwards ? i == 0 : ending.contains(i)))
                .toList();
        return new NamedAutomaton(alphabet, states, arrows);
    }

    private Body body(Rule rule, @Nullable Alphabet alphabet, Notes notes) {
        String text = rule.body().replace("\\|", "|");
        Limit.TEXT_LENGTH.check(text.length());
        boolean isEpsilon = Labels.meansEpsilon(text) || text.equals("!") || (alphabet != null && text.equals("e"));
        if (isEpsilon && (alphabet == null || !alphabet.spells(text)) && !defined.contains(text)) {
            return new Body(rule, "", Optional.empty(), "");
        }
        StringBuilder before = new StringBuilder();
        StringBuilder after = new StringBuilder();
        Optional<String> variable = Optional.empty();
        int offset = 0;
        while (offset < text.length()) {
            int index = alphabet == null ? -1 : alphabet.symbolAt(text, offset);
            String symbol = alphabet == null || index < 0 ? "" : alphabet.symbol(index);
            Optional<String> name = variableAt(text, offset, symbol, notes);
            if (name.isPresent() && variable.isPresent()) {
                throw new UnreadableException(
                        "The grammar is not regular: the rule " + rule.quoted() + " has two variables on its right.");
            }
            if (name.isPresent()) {
                variable = name;
                offset += name.get().length();
                continue;
            }
            StringBuilder terminals = variable.isPresent() ? after : before;
            int c = text.codePointAt(offset);
            if (!symbol.isEmpty()) {
                terminals.append(symbol);
            } else if (c == '$' && alphabet != null) {
                notes.add(Wrappers.LONE_DOLLAR);
            } else if (!Text.isSpace(c) && !Labels.meansEpsilon(Character.toString(c))) {
                terminals.appendCodePoint(terminal(text, offset, rule, alphabet));
            }
            offset += Math.max(symbol.length(), Character.charCount(c));
        }
        if (!before.isEmpty() && !after.isEmpty()) {
            throw new UnreadableException("The grammar is not regular: the rule " + rule.quoted()
                    + " has symbols on both sides of its variable.");
        }
        return new Body(rule, before.toString(), variable, after.toString());
    }

    /** For a character that starts no symbol as it stands. */
    private static int terminal(String text, int offset, Rule rule, @Nullable Alphabet alphabet) {
        int c = text.codePointAt(offset);
        if (alphabet == null) {
            return c;
        }
        if (!alphabet.contains(Text.plain(c))) {
            throw new UnreadableException("In the rule " + rule.quoted() + ", " + alphabet.notASymbol(text, offset)
                    + (",/+".indexOf(c) >= 0
                            ? " Put `|` between choices."
                            : "\"'".indexOf(c) >= 0 ? " Write symbols without quotes." : ""));
        }
        return Text.plain(c);
    }

    /**
     * The longest defined name here, unless the {@code symbol} that starts here is longer; else a capital that starts no
     * symbol, which is a variable without rules.
     */
    private Optional<String> variableAt(String text, int offset, String symbol, Notes notes) {
        int shortest = Math.max(1, symbol.length());
        for (int end = Math.min(text.length(), offset + longestName); end >= offset + shortest; end--) {
            if (defined.contains(text.substring(offset, end))) {
                return Optional.of(text.substring(offset, end));
            }
        }
        char c = text.charAt(offset);
        if (c < 'A' || c > 'Z' || !symbol.isEmpty()) {
            return Optional.empty();
        }
        notes.add("The variable " + Text.quote(c) + " has no rules, so it derives no word.");
        return Optional.of(String.valueOf(c));
    }
}
