package dev.nerode.grading.construction;

import dev.nerode.format.read.sketch.Latex;
import dev.nerode.grading.task.Line;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a round of refinement, such as {@code P1 = {A,B} {C}} or {@code A B | C}. Its label is not read. */
final class PartitionReader {
    private static final String OPENING = "{[(";
    private static final String CLOSING = "}])";
    private static final String ROUND = "(?:round|step|partition|[pπΠ≡~]|\\\\pi|\\\\equiv)[\\h_]*+\\{?\\p{N}++}?";
    private static final Pattern LABEL = Pattern.compile("(?iu)^\\h*+(?:[^:=]*+[:=]|(?:" + ROUND
            + "|\\d++[-\\h]?equiv\\p{L}*+(?: classes)?|\\d++[.)])(?=\\h*+[{\\[(]))");
    private static final Pattern REPEAT = Pattern.compile(
            "(?iu)\\h*+(?:(?:the )?same(?: as .++)?|no (?:change|split)s?|unchanged|stable|" + ROUND + ")\\.?\\h*+");
    private static final Pattern DEAD = Pattern.compile("(?iu)q?_?(?:dead|trap|sink)'*+|[∅Øφϕ⊥]");
    private static final Pattern WHOLE_WORD = Pattern.compile("(?<![\\p{L}\\p{N}_])[\\p{L}\\p{N}_]++");
    private static final Pattern ONE_BLOCK = Pattern.compile("\\([n,]++\\)|\\|.*+|.*\\|");

    /** States outside brackets are blocks of their own if one stands after a block, or if commas set each apart. */
    private static final Pattern SINGLE_STATES = Pattern.compile("\\)n[()]?|\\)(?:,n)++,?[()]?|[()]?(?:n,)++\\(");

    /** The blocks as they were written, so a state may be in several or in none. */
    record Partition(Line line, List<List<Integer>> blocks) {}

    private final Machine machine;
    private final StateNames names;
    private final boolean partial;

    PartitionReader(Machine machine) {
        this.machine = machine;
        this.names = StateNames.of(machine);
        this.partial = machine.completed().stateCount() > machine.size();
    }

    List<Partition> read(WrittenWork work) {
        List<Partition> partitions = new ArrayList<>();
        for (Line line : work.lines()) {
            work.budget().spend(200L * line.text().length());
            String text = Latex.plainIfUsed(work.text(line));
            Matcher label = LABEL.matcher(text);
            boolean labelled = label.find()
                    && (label.group().matches(".*[:=]")
                            || names.find(label.group()).isEmpty());
            List<String> parts =
                    List.of(text.substring(labelled ? label.end() : 0).split("=", -1));
            List<String> written = parts.stream()
                    .filter(part -> !REPEAT.matcher(part).matches())
                    .toList();
            if (written.size() > 1 || (written.isEmpty() && partitions.isEmpty())) {
                throw line.unreadable("Write one round to a line, with each block in braces.");
            }
            partitions.add(new Partition(
                    line,
                    written.isEmpty() ? partitions.get(partitions.size() - 1).blocks() : blocks(line, written.get(0))));
        }
        return partitions;
    }

    private List<List<Integer>> blocks(Line line, String text) {
        List<List<Integer>> blocks = new ArrayList<>();
        List<Integer> open = new ArrayList<>();
        // The text since the last bracket or bar, from that sign on, with an n for each name and without spaces.
        StringBuilder shape = new StringBuilder();
        int depth = 0;
        for (int i = 0; i < text.length(); ) {
            Optional<StateNames.Match> name = nameAt(text, i);
            char c = text.charAt(i);
            if (name.isPresent()) {
                open.add(name.get().state());
                shape.append('n');
            } else if ((OPENING + CLOSING + "|").indexOf(c) >= 0) {
                depth += OPENING.indexOf(c) >= 0 ? 1 : CLOSING.indexOf(c) >= 0 ? -1 : 0;
                char sign = c == '|' ? c : OPENING.indexOf(c) >= 0 ? '(' : ')';
                blocks.addAll(grouped(line, open, shape.append(sign).toString()));
                open.clear();
                shape = new StringBuilder().append(sign);
            } else if (c == ',' || c == ';') {
                shape.append(',');
            } else if (!Text.isSpace(c) && c != '.') {
                throw notAState(line, text, i);
            }
            i = name.map(StateNames.Match::end).orElse(i + 1);
        }
        blocks.addAll(grouped(line, open, shape.toString()));
        if (depth != 0 || blocks.isEmpty()) {
            throw notInBraces(line);
        }
        return blocks;
    }

    private static List<List<Integer>> grouped(Line line, List<Integer> states, String shape) {
        if (states.isEmpty()) {
            return List.of();
        } else if (ONE_BLOCK.matcher(shape).matches()) {
            return List.of(List.copyOf(states));
        } else if (SINGLE_STATES.matcher(shape).matches()) {
            return states.stream().map(List::of).toList();
        }
        throw notInBraces(line);
    }

    private static UnreadableException notInBraces(Line line) {
        return line.unreadable("Put each block in braces of its own, as in `{p,q} {r}`. A remark goes after `#`.");
    }

    /** The dead state that completes the DFA has the number after its last state. */
    private Optional<StateNames.Match> nameAt(String text, int offset) {
        Optional<StateNames.Match> name = names.at(text, offset).or(() -> looseNameAt(text, offset));
        Matcher dead = DEAD.matcher(text).region(offset, text.length());
        return partial
                        && dead.lookingAt()
                        && dead.end() > name.map(StateNames.Match::end).orElse(0)
                ? Optional.of(new StateNames.Match(machine.size(), dead.end()))
                : name;
    }

    /**
     * Only a whole word is read loosely, or else {@code q10} could be two states, and {@code dead} four. A number at the
     * start may be that of the round.
     */
    private Optional<StateNames.Match> looseNameAt(String text, int offset) {
        Matcher word = WHOLE_WORD.matcher(text).useTransparentBounds(true).region(offset, text.length());
        return word.lookingAt() && !text.substring(0, word.end()).matches("\\h*+\\d++")
                ? names.findLoosely(word.group()).map(state -> new StateNames.Match(state, word.end()))
                : Optional.empty();
    }

    private UnreadableException notAState(Line line, String text, int offset) {
        int start = offset;
        int end = offset + Character.charCount(text.codePointAt(offset));
        while (start > 0 && Character.isLetterOrDigit(text.charAt(start - 1))) {
            start--;
        }
        while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
            end++;
        }
        return line.unreadable(Text.quote(text.substring(start, end)) + " is not a state. " + StateNames.listed(machine)
                + (partial ? " If you add a dead state, call it `dead`." : "") + " A remark goes after `#`.");
    }
}
