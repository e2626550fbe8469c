package dev.nerode.format.read.expression;

import dev.nerode.format.model.Description;
import dev.nerode.format.model.Notation;
import dev.nerode.format.read.sketch.Brackets;
import dev.nerode.format.read.sketch.Labels;
import dev.nerode.format.read.sketch.Latex;
import dev.nerode.format.read.sketch.Markdown;
import dev.nerode.format.read.sketch.Prose;
import dev.nerode.format.read.sketch.Separators;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Wrappers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rules of a grammar as people type them, perhaps with the other parts of {@code G = (V, T, P, S)}. Whether a comma
 * or a dollar is punctuation depends on the alphabet, so the text is cut into rules only once that is known.
 */
public record GrammarText(String text) implements Notation {
    private static final String VARIABLE = "<[^<>\\n]{1,40}+>|\\p{L}[\\p{L}\\p{N}_'′{}]{0,40}+";
    private static final String ARROW = "-{1,2}>|::=|=>|[→⟶⇒]|\\\\to|\\\\(?:long)?rightarrow";
    private static final String HEAD = "(" + VARIABLE + ")\\h*+(?:" + ARROW + ")";
    private static final Pattern RULE = Pattern.compile(HEAD + "(.*+)");
    private static final Pattern HOLDS_AN_ARROW = Pattern.compile(ARROW);
    private static final Pattern NEXT_RULE = Pattern.compile("[,;](?:\\h|\\\\[ ,;]|\\\\q?quad){0,99}+(?=" + HEAD + ")");
    private static final Pattern LABELLED_EDGE = Pattern.compile("\\h*+\\w++\\h*+(?::|\\[label)[^|]*+");
    private static final Pattern NO_CONTENT = Pattern.compile("(?:(?:#|//).*+)?");
    private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\||∣|\\\\mid|\\\\vert");
    private static final Pattern COMMAND = Pattern.compile("\\\\[a-zA-Z]{2}|\\\\[,;: ]|_\\{");

    private static final Pattern RULES_OPEN =
            Pattern.compile("(?:^|(?<=[,; ]))(?:[PR]|(?i:productions|rules))\\h*+[=:]\\h*+(\\\\?\\{)?+");
    private static final Pattern RULES_CLOSE = Pattern.compile("[,;]?\\h*+\\\\?}(?=\\h*+(?:[,;.](?!.*})|$))");
    private static final Pattern STATEMENT_SEPARATOR = Pattern.compile("[,;.]\\h*+|\\b(?:where|and|with)\\b:?");
    private static final Pattern START = Pattern.compile(
            "(?:(?i:start(?: symbol| variable)?|axiom)(?: \\(S\\))?|S) ?[=:] ?(?:S ?= ?)?\\{?([^\\s{}]++)}?"
                    + "|(?:where )?(\\S++) is the start(?: symbol| variable)?");
    private static final Pattern FOUR_TUPLE = Pattern.compile("G\\w{0,3}+ ?= ?[(<](.*)[)>]");
    private static final Pattern TUPLE_WITH_RULES =
            Pattern.compile("(?<before>\\h*+G\\w{0,3}+ ?= ?[(<][^)]{0,1000}?)\\\\?\\{(?<rules> ?" + HEAD
                    + "[^}]*?)\\\\?}(?<after>.*+)");

    /** An aligned grammar names a variable once, and begins its further lines with a bar or the arrow. */
    private static final Pattern FURTHER_CHOICE = Pattern.compile("^\\\\(?:mid|to|rightarrow)\\b");

    private static final Pattern CONTINUATION = Pattern.compile("\\\\?(?:[|}]|mid|to\\b|rightarrow)");
    private static final Pattern SENTENCE = Pattern.compile("\\p{L}{3,}+:?+$|(?:\\p{L}++,? ){3}");
    private static final Pattern SYMBOL_SET =
            Pattern.compile("(?:V_?[NTnt]|[VNTΣ∑]|(?i:variables|(?:non-?)?terminals|alphabet))"
                    + " ?[=:] ?\\{[^{}]*+}|(?i:grammar)(?: G\\w?)?:?");

    public static boolean isRule(String line) {
        return RULE.matcher(line.strip()).matches();
    }

    /** Half of its lines are rules, which do not all look like the labelled edges of a diagram. */
    public static boolean recognises(String text) {
        long rules = 0;
        long others = 0;
        String head = Wrappers.offGrammar(Text.truncated(text, Limit.TEXT_LENGTH.maximum()), Alphabet.of(""));
        for (String line : head.lines().flatMap(GrammarText::withRulesApart).toList()) {
            Matcher open = RULES_OPEN.matcher(line);
            String rest = Text.tidy(open.find() ? line.substring(open.end()) : line);
            Matcher rule = RULE.matcher(rest);
            if (rule.matches() && !LABELLED_EDGE.matcher(rule.group(2)).matches()) {
                rules++;
            } else if (!NO_CONTENT.matcher(rest).matches()
                    && (rules == 0 || !CONTINUATION.matcher(rest).lookingAt())) {
                others += rest.contains("=") ? 0 : 1;
            }
        }
        return rules > 0 && rules >= others;
    }

    /** Whether a line of prose would name the start variable if it stood among the rules. */
    public static boolean namesTheStart(String line) {
        String statement = Prose.plain(line).replaceFirst("\\.$", "");
        return START.matcher(statement).matches()
                || FOUR_TUPLE.matcher(statement).matches();
    }

    /** A tuple that holds its rules becomes a line for each. */
    private static Stream<String> withRulesApart(String line) {
        Matcher tuple = TUPLE_WITH_RULES.matcher(line);
        return tuple.matches()
                ? Stream.of(
                        tuple.group("before") + "P" + tuple.group("after"),
                        tuple.group("rules").strip())
                : Stream.of(line);
    }

    @Override
    public Set<Integer> symbols() {
        return new Parser(null, new Notes()).parse(text).symbols();
    }

    @Override
    public Description over(Alphabet alphabet, Notes notes) {
        return new Parser(alphabet, notes).parse(text).over(alphabet, notes);
    }

    private static final class Parser {
        private final @Nullable Alphabet alphabet;
        private final Notes notes;
        private final List<Grammar.Rule> rules = new ArrayList<>();
        private final List<String> inTuple = new ArrayList<>();
        private Optional<String> start = Optional.empty();
        private boolean inBraces;
        private int number;

        Parser(@Nullable Alphabet alphabet, Notes notes) {
            this.alphabet = alphabet;
            this.notes = notes;
        }

        Grammar parse(String text) {
            for (String typed : Wrappers.offGrammar(text, alphabet).split("\n", -1)) {
                number++;
                Limit.TEXT_LENGTH.check(typed.length());
                typed.lines().flatMap(GrammarText::withRulesApart).forEach(line -> line(Text.tidy(line)));
            }
            List<String> variables = rules.stream().map(Grammar.Rule::variable).toList();
            // The letters for the sets may be variables too, but the start is last, or else before the rules.
            Optional<String> fromTuple = inTuple.stream()
                    .skip(2)
                    .filter(part -> !part.matches("[PR]") && variables.contains(part))
                    .findFirst();
            if (fromTuple.isEmpty() && start.isEmpty() && !inTuple.isEmpty()) {
                notes.add("The tuple names no variable as the start, so the first rule's was taken.");
            }
            return new Grammar(rules, start.or(() -> fromTuple));
        }

        private void line(String line) {
            if (NO_CONTENT.matcher(line).matches()) {
                return;
            }
            String rest = FURTHER_CHOICE.matcher(line).replaceFirst("|");
            Matcher open = RULES_OPEN.matcher(rest);
            if (!isRule(rest) && !rest.startsWith("|") && open.find()) {
                statements(rest.substring(0, open.start()));
                inBraces = open.group(1) != null;
                rest = rest.substring(open.end());
            }
            Matcher close = RULES_CLOSE.matcher(rest);
            boolean closes = inBraces
                    && close.find()
                    && !rest.substring(0, close.start()).matches(".*\\{[^{}]*+");
            String inside = (closes ? rest.substring(0, close.start()) : rest).strip();
            if (isRule(inside) || (inside.startsWith("|") && !rules.isEmpty())) {
                NEXT_RULE.splitAsStream(inside).forEach(this::rule);
            } else {
                statements(inside);
            }
            if (closes) {
                inBraces = false;
                statements(rest.substring(close.end()));
            }
        }

        private void rule(String line) {
            Matcher rule = RULE.matcher(line);
            boolean continues = !rule.matches();
            String variable = continues ? rules.get(rules.size() - 1).variable() : plain(rule.group(1));
            for (String body : Separators.split(continues ? line.substring(1) : rule.group(2), BAR, alphabet)) {
                if (body.isBlank() && BAR.matcher(line).find()) {
                    throw UnreadableException.onLine(
                            number, "a `|` needs a choice on each side. For the empty word, write `ε`.");
                }
                if (body.isBlank()) {
                    notes.add("A rule with nothing after its arrow was read as giving ε.");
                }
                Limit.STATES.check(rules.size() + 1L);
                rules.add(new Grammar.Rule(variable, plain(body.strip())));
            }
        }

        /** {@code A_{1}} becomes {@code A_1}, as the same variable may be spelled elsewhere. */
        private String plain(String typed) {
            boolean isLatex = (alphabet == null || !alphabet.uses('\\'))
                    && !Labels.meansEpsilon(typed)
                    && (COMMAND.matcher(typed).find() || typed.contains("\\$"));
            return isLatex ? Latex.plain(typed.replaceAll("_\\{(\\w++)}", "_$1")) : typed;
        }

        /** What could be a damaged rule, or a choice that lost its bar, is none. */
        private boolean isSentence(String statement) {
            return SENTENCE.matcher(statement).lookingAt()
                    && !HOLDS_AN_ARROW.matcher(statement).find()
                    && statement
                            .chars()
                            .anyMatch(c -> Character.isLowerCase(c) && (alphabet == null || !alphabet.uses(c)));
        }

        /** The sets of variables and terminals say nothing that the rules do not. */
        private void statements(String typed) {
            for (String statement : Brackets.split(Markdown.plain(typed.strip()), STATEMENT_SEPARATOR)) {
                Matcher named = START.matcher(statement);
                Matcher tuple = FOUR_TUPLE.matcher(statement);
                if (named.matches()) {
                    start = Optional.of(named.group(named.group(1) == null ? 2 : 1));
                } else if (tuple.matches() && !HOLDS_AN_ARROW.matcher(statement).find()) {
                    inTuple.addAll(Brackets.split(tuple.group(1), STATEMENT_SEPARATOR));
                } else if (!SYMBOL_SET.matcher(statement).matches()) {
                    if (isSentence(statement)) {
                        notes.addUnread(List.of(statement));
                        continue;
                    }
                    throw UnreadableException.onLine(
                            number,
                            Text.quote(typed.strip()) + " is not a rule. Write one variable, an arrow and its"
                                    + " choices, as in `S -> aS | ε`.");
                }
            }
        }
    }
}
