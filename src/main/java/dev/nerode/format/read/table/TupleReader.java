package dev.nerode.format.read.table;

import dev.nerode.format.model.Notation;
import dev.nerode.format.read.sketch.Brackets;
import dev.nerode.format.read.sketch.Declaration;
import dev.nerode.format.read.sketch.MarkedName;
import dev.nerode.format.read.sketch.Prose;
import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A 5-tuple in text. This reads its δ lines, and leaves the other parts to the sketch as prose. */
public final class TupleReader {
    private static final String FUNCTION = "(?:delta|[δΔ∂σdfT])(?:_?\\w)?'?+ ?";
    private static final String BRACKETED = "\\{[^{}]{0,400}+}|\\([^()]{0,400}+\\)|\\[[^\\[\\]]{0,400}+]";
    private static final Pattern HEAD =
            Pattern.compile("(?:(?<![\\p{L}(])" + FUNCTION + "|^|(?<=[,;] ))\\( ?((?:[^,(){}\\[\\]δ]|" + BRACKETED
                    + "){1,80}+)[,;] ?([()]|[^()]{0,600}+) ?\\) ?(?::?=>?|-{1,2}>|[→⟶↦:]) ?");
    private static final Pattern BEGINS_AS_A_MOVE = Pattern.compile("(?:= ?)?" + FUNCTION + "\\(");
    private static final String TARGET = "(?:[*→]?+(?:" + BRACKETED + "|[^\\s,;|(){}\\[\\]]++(?<!\\.)|[\\w']++)\\*?+)";
    private static final Pattern FIRST_TARGET = Pattern.compile("\\{(?:" + BRACKETED + "|[^{}]){0,10000}+}|" + TARGET);
    private static final Pattern NEXT_TARGET = Pattern.compile(
            "(?: ?([,|∪]) ?| (or) | and | (?!\\S++ \\p{L}{2,}+(?: |$)))(" + TARGET + ")(?! ?[=:]| is\\b)");
    private static final Pattern LIKE_A_NAME = Pattern.compile("\\*?(?:\\p{L}|\\p{L}*+_?\\p{N}++)'*+\\*?");
    private static final Pattern PUNCTUATION = Pattern.compile("^(?:[,;.|& ]|and\\b){1,99}+|[,;|& ]{1,99}+$");

    private static final Pattern COMMENT = Pattern.compile("//|(?:^|\\h)(?:%|#{1,6}\\h|<!--|~~)");
    private static final Pattern ARROW_LINE = Pattern.compile("^(\\*?[\\w']++) ?-++ ?([^->]{1,40}?) ?-++> ?");
    private static final Pattern RELATION = Pattern.compile("(?:[δΔ]|\\\\[dD]elta)\\h?=\\h?\\\\?\\{");
    private static final Pattern TRIPLE = Pattern.compile("\\(\\(?([\\w']++), ?([^\\s(),]++)\\)?, ?([\\w']++)\\)");
    private static final Pattern FOR_ANY_SYMBOL =
            Pattern.compile("\\(?(?:for (?:all|any|each|every) |∀ ?)(\\p{L})(?: ?∈ ?| in )[Σ∑]\\)?\\.?");

    /** The left sides of a chain, such as {@code δ(p,a) = δ(p,b) = …}, and all that follows them. */
    private record Equation(int line, List<MatchResult> heads, String rest) {}

    private final Sketch sketch = new Sketch(
            "Add a line such as `Start state: q0`.", "List the accepting states in a line such as `F = {q2}`.");
    private final MoveList moves = new MoveList(sketch);
    private final List<Equation> equations = new ArrayList<>();
    private final List<String> prose = new ArrayList<>();

    /** Whether δ is a set of triples. */
    private final boolean isRelation;

    private TupleReader(String text) {
        isRelation = RELATION.matcher(text).find();
    }

    /** δ lines beside a Markdown table only explain it, and so does one beside any table. */
    public static boolean recognises(String text, Alphabet alphabet) {
        TupleReader reader = new TupleReader(text);
        List<String> lines = text.lines()
                .filter(line -> (line.contains("(") || line.contains("（") || line.contains("->"))
                        && line.length() <= Limit.TEXT_LENGTH.maximum())
                .limit(Prose.MOST_LINES)
                .map(line -> reader.asEquations(line.substring(0, endOfContent(line))))
                .filter(line -> HEAD.matcher(line).find())
                .toList();
        return !lines.isEmpty()
                && (lines.get(0).startsWith("|")
                        || (lines.size() > 1 && !TableText.hasMarkdownRule(text))
                        || !TableText.recognises(text, alphabet));
    }

    public static Notation read(String text) {
        TupleReader reader = new TupleReader(text);
        int number = 0;
        for (String line : text.split("\n", -1)) {
            reader.line(++number, line);
        }
        Prose.of(String.join("\n", reader.prose)).members(Declaration.Part.STATES).stream()
                .filter(name -> !name.matches("\\.\\.\\.|…|\\\\l?dots"))
                .forEach(name -> reader.moves.state(new MarkedName(name, false, false)));
        for (Equation equation : reader.equations) {
            equation.heads()
                    .forEach(head ->
                            reader.moves.state(MarkedName.of(head.group(1).strip())));
        }
        reader.noteSeveralFunctions();
        reader.prose.forEach(reader.sketch::addProse);
        reader.equations.forEach(reader::addMoves);
        return reader.moves.fill();
    }

    /** A comment sign inside brackets is a symbol. */
    private static int endOfContent(String line) {
        List<int[]> pieces = Brackets.bounds(line, COMMENT);
        return pieces.isEmpty() || pieces.get(0)[0] > 0 ? 0 : pieces.get(0)[1];
    }

    /** The line as it is shown, with {@code p --a--> q} and the triple {@code (p, a, q)} written as equations. */
    private String asEquations(String typed) {
        String line = ARROW_LINE.matcher(Prose.plain(typed)).replaceFirst("($1, $2) = ");
        return isRelation ? TRIPLE.matcher(line).replaceAll(" δ($1, $2) = $3 ") : line;
    }

    private void line(int number, String typed) {
        int end = endOfContent(typed);
        String line = asEquations(typed.substring(0, end));
        List<MatchResult> heads = HEAD.matcher(line).results().toList();
        if (HEAD.matcher(asEquations(COMMENT.matcher(typed.substring(end)).replaceAll(" ")))
                .find()) {
            sketch.note("On line " + number + ", the move in a comment was not read.");
        } else if (!heads.isEmpty() || end == 0) {
            prose.add(typed.substring(end));
        }
        if (!heads.isEmpty()) {
            addEquations(number, line, heads);
        } else if (continuesAChoice(number, line)) {
            Equation last = equations.remove(equations.size() - 1);
            equations.add(new Equation(number, last.heads(), last.rest() + " " + line));
        } else if (end > 0) {
            checkIsNoMove(number, line);
            prose.add(typed);
        }
    }

    private boolean continuesAChoice(int number, String line) {
        Equation last = equations.isEmpty() ? null : equations.get(equations.size() - 1);
        return last != null
                && last.line() == number - 1
                && last.rest().length() < Limit.TEXT_LENGTH.maximum()
                && last.rest().endsWith(",")
                && LIKE_A_NAME.matcher(line.split("[,.}]", -1)[0]).matches();
    }

    private void addEquations(int number, String line, List<MatchResult> heads) {
        String before = withoutPunctuation(line.substring(0, heads.get(0).start()));
        checkIsNoMove(number, before);
        prose.add(before);
        if (before.matches(".*\\p{L}{2}") && !Prose.of(before).declares()) {
            sketch.note("On line " + number + ", the move was read, although it stands in a sentence.");
        }
        int first = 0;
        for (int i = 0; i < heads.size(); i++) {
            boolean isLast = i + 1 == heads.size();
            String rest = line.substring(
                    heads.get(i).end(),
                    isLast ? line.length() : heads.get(i + 1).start());
            if (isLast || !rest.isBlank()) {
                Limit.TRANSITIONS.check(equations.size() + 1L);
                equations.add(new Equation(number, heads.subList(first, i + 1), rest));
                first = i + 1;
            }
        }
    }

    /** A word after a target is a further one if it is a known state, or if a comma puts it in line and it looks like one. */
    private void addMoves(Equation equation) {
        String rest = equation.rest();
        Matcher target = FIRST_TARGET.matcher(rest);
        if (!target.lookingAt()) {
            throw UnreadableException.onLine(
                    equation.line(), "this move needs a state after its `=`, or `∅` if there is none.");
        }
        List<String> targets = new ArrayList<>(List.of(target.group()));
        int end = target.end();
        while (target.usePattern(NEXT_TARGET).region(end, rest.length()).lookingAt()
                && (moves.has(target.group(3))
                        || target.group(2) != null
                        || "∪".equals(target.group(1))
                        || (target.group(1) != null
                                && LIKE_A_NAME.matcher(target.group(3)).matches()))) {
            targets.add(target.group(3));
            end = target.end();
        }
        String remark = withoutPunctuation(rest.substring(end));
        if (targets.size() == 1
                && MarkedName.of(targets.get(0) + " " + remark).equals(new MarkedName(targets.get(0), false, true))) {
            targets.set(0, "*" + targets.get(0));
            remark = "";
        }
        Matcher any = FOR_ANY_SYMBOL.matcher(remark);
        String variable = any.matches() ? any.group(1) : "";
        for (MatchResult head : equation.heads()) {
            String label = !variable.isEmpty() && label(head).equals(variable) ? "Σ" : label(head);
            targets.forEach(
                    to -> moves.add(equation.line(), MarkedName.of(head.group(1).strip()), label, to));
        }
        checkIsNoMove(equation.line(), remark);
        if (variable.isEmpty()) {
            sketch.addProse(remark);
        }
    }

    /** δ1 and δ2 are likely to belong to two automata. */
    private void noteSeveralFunctions() {
        List<String> names = equations.stream()
                .flatMap(equation -> equation.heads().stream())
                .map(head ->
                        head.group().substring(0, head.group().indexOf('(')).strip())
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        if (names.size() > 1) {
            sketch.note(Text.quote(names.get(0)) + " and " + Text.quote(names.get(1)) + " were read as one function.");
        }
    }

    private static String label(MatchResult head) {
        return head.group(2).strip().replaceFirst("^[\"'](.+)[\"']$", "$1");
    }

    private static String withoutPunctuation(String text) {
        return PUNCTUATION.matcher(text).replaceAll("");
    }

    /** A damaged δ line is refused, since a note would still leave its author with the wrong verdict. */
    private static void checkIsNoMove(int line, String text) {
        if (BEGINS_AS_A_MOVE.matcher(text).lookingAt()) {
            throw UnreadableException.onLine(line, Text.quote(text) + " is not a move. Write it as `δ(p, a) = q`.");
        }
    }
}
