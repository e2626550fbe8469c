package dev.nerode.format.read.table;

import dev.nerode.format.model.Notation;
import dev.nerode.format.read.sketch.Declaration;
import dev.nerode.format.read.sketch.MarkedName;
import dev.nerode.format.read.sketch.Prose;
import dev.nerode.format.read.sketch.Sketch;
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
    private static final Pattern BEGINS_AS_A_MOVE = Pattern.compile(FUNCTION + "\\(");
    private static final String TARGET = "(?:[*→]?+(?:" + BRACKETED + "|[^\\s,;|(){}\\[\\]]++(?<!\\.)|[\\w']++)\\*?+)";
    private static final Pattern FIRST_TARGET = Pattern.compile("\\{(?:" + BRACKETED + "|[^{}]){0,10000}+}|" + TARGET);
    private static final Pattern NEXT_TARGET =
            Pattern.compile("(?: ?([,|∪]) ?| (or) | and | )(" + TARGET + ")(?! ?[=:]| is\\b)");
    private static final Pattern LIKE_A_NAME = Pattern.compile("\\*?(?:\\p{L}|\\p{L}*+_?\\p{N}++)'*+\\*?");
    private static final Pattern PUNCTUATION = Pattern.compile("^(?:[,;.|& ]|and\\b){1,99}+|[,;|& ]{1,99}+$");

    /** The left sides of a chain, such as {@code δ(p,a) = δ(p,b) = …}, and all that follows them. */
    private record Equation(int line, List<MatchResult> heads, String rest) {}

    private final Sketch sketch = new Sketch(
            "Add a line such as `Start state: q0`.", "List the accepting states in a line such as `F = {q2}`.");
    private final MoveList moves = new MoveList(sketch);
    private final List<Equation> equations = new ArrayList<>();
    private final List<String> prose = new ArrayList<>();

    private TupleReader() {}

    /** δ lines beside a Markdown table only explain it. */
    public static boolean recognises(String text) {
        List<String> lines = text.lines()
                .filter(line -> line.contains("(") && line.length() <= Limit.TEXT_LENGTH.maximum())
                .limit(Prose.MOST_LINES)
                .map(Prose::plain)
                .filter(line -> HEAD.matcher(line).find())
                .toList();
        return !lines.isEmpty()
                && (lines.get(0).startsWith("|") || !TableText.hasMarkdownRule(text) || !TableText.recognises(text));
    }

    public static Notation read(String text) {
        TupleReader reader = new TupleReader();
        int number = 0;
        for (String line : text.split("\n", -1)) {
            reader.line(++number, line);
        }
        new Prose(reader.prose)
                .members(Declaration.Part.STATES).stream()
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

    private void line(int number, String typed) {
        String line = Prose.plain(typed);
        List<MatchResult> heads = HEAD.matcher(line).results().toList();
        String before = heads.isEmpty()
                ? line
                : withoutPunctuation(line.substring(0, heads.get(0).start()));
        checkIsNoMove(number, before);
        if (!before.isEmpty()) {
            prose.add(heads.isEmpty() ? typed : before);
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
                        || (target.group(1) != null
                                && LIKE_A_NAME.matcher(target.group(3)).matches()))) {
            targets.add(target.group(3));
            end = target.end();
        }
        for (MatchResult head : equation.heads()) {
            targets.forEach(
                    to -> moves.add(equation.line(), MarkedName.of(head.group(1).strip()), label(head), to));
        }
        String remark = withoutPunctuation(rest.substring(end));
        checkIsNoMove(equation.line(), remark);
        sketch.addProse(remark);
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
