package dev.nerode.grading.construction;

import dev.nerode.format.read.sketch.Latex;
import dev.nerode.format.read.sketch.MarkedName;
import dev.nerode.grading.task.Line;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the lines of a state elimination into stages. Nothing that it refuses depends on whether a label is right. */
final class EliminationReader {
    private static final Pattern REMOVE = Pattern.compile(
            "(?iu)\\h*+(?:step \\d++[:.]?\\h*+)?(?:after )?(?:remov(?:e|ing)"
                    + "|eliminat(?:e|ing)|delet(?:e|ing)|rip(?:ping)?(?: out)?|without)(?:\\h++states?\\b)?[\\h:]++(.++)");
    private static final Pattern RESTORE = Pattern.compile("(?iu)\\h*+(?:restore|undo)(?:\\h++state\\b)?[\\h:]++(.++)");
    private static final Pattern RESULT = Pattern.compile("(?iu)(?:final )?(?:regexp?|regular expression|result|answer"
            + "|re|r|l)_?\\p{N}*+(?:\\(\\w++\\)| for .++)?");
    private static final Pattern END_OF_HEAD = Pattern.compile(":=?|=(?!>)");
    private static final Pattern CALL = Pattern.compile("\\p{L}{0,5}+['′]?\\h?[(\\[](.*)[)\\]]");
    private static final Pattern BETWEEN_ENDS =
            Pattern.compile("\\h*+(?:-{1,3}>|=>|[→⟶,]|(?<=\\h)(?:to|-)\\h)\\h*+|\\h++");
    private static final Pattern AROUND_LABEL = Pattern.compile("([^-]{1,50}+)-++([^-]++)-*+[>→](.++)");
    private static final Pattern NEW_START = Pattern.compile("(?i)(?:new ?)?q?(?:s|i|start|init(?:ial)?|begin)'*+");
    private static final Pattern NEW_END = Pattern.compile("(?i)(?:new ?)?q?(?:f|t|end|fin(?:al)?|acc(?:ept)?)'*+|qa");
    private static final Pattern WITH_ARROWS = Pattern.compile("([^:]++):(.*[:=>→].*)");
    private static final Pattern NEXT_ARROW =
            Pattern.compile("[,;](?=\\h*+[^\\h,;:=>→-]{1,50}+\\h*+(?:-{1,3}>|[→⟶])[^,;:=]{1,50}+[:=])");
    private static final Pattern SEVERAL_SOURCES = Pattern.compile("([^:=>→-]{1,200}+)(?:-{1,3}>|→)[^:=]++[:=].*+");
    private static final Pattern LOOP = Pattern.compile("(?i)(?:self[- ]?)?loop(?: (?:on|at|of))?(?: state)? (.++)");
    private static final Pattern INDEXED = Pattern.compile("(?:R_?|r_)\\{?([^{}]{2,40}+)}?");
    private static final int LONGEST_HEAD = 200;
    private static final int ANSWER = -1;

    /** A line with one regex, or with several that it says are equal. */
    record Label(Line line, int from, int to, List<Nfa> regexes) {
        Nfa regex() {
            return regexes.get(regexes.size() - 1);
        }
    }

    /**
     * What is written after a state is removed or restored, and before the next one is.
     *
     * @param removal absent for the first stage, and for one that goes back
     * @param removed all the states that are gone
     */
    record Stage(Optional<Removal> removal, BitSet removed, List<Label> arrows, List<Label> results) {
        Stage(Optional<Removal> removal, BitSet removed) {
            this(removal, removed, new ArrayList<>(), new ArrayList<>());
        }
    }

    record Removal(Line line, int state) {}

    private final Machine machine;
    private final StateNames names;
    private final WrittenWork work;
    private final List<Stage> stages = new ArrayList<>(List.of(new Stage(Optional.empty(), new BitSet())));

    /** The states that are gone, in the order of their removal. */
    private final List<Integer> order = new ArrayList<>();

    /** The student's own names for the new start and end, which have the two numbers after the last state. */
    private final Map<String, Integer> newStates = new HashMap<>();

    private Optional<Label> previous = Optional.empty();

    private EliminationReader(Machine machine, WrittenWork work) {
        this.machine = machine;
        this.names = StateNames.of(machine);
        this.work = work;
    }

    static List<Stage> read(Machine machine, WrittenWork work) {
        EliminationReader reader = new EliminationReader(machine, work);
        work.lines().forEach(reader::read);
        return reader.stages;
    }

    private void read(Line line) {
        String text = work.text(line);
        Matcher remove = REMOVE.matcher(text);
        Matcher restore = RESTORE.matcher(text);
        if (remove.matches()) {
            Matcher arrows = WITH_ARROWS.matcher(text).region(remove.start(1), text.length());
            boolean goesOn = arrows.matches() && names.find(remove.group(1)).isEmpty();
            states(line, goesOn ? arrows.group(1) : remove.group(1)).forEach(state -> remove(line, state));
            if (goesOn) {
                readLabels(line, WrittenWork.only(text, arrows.start(2), text.length()));
            }
        } else if (restore.matches()) {
            restore(line, states(line, restore.group(1)));
        } else {
            readLabels(line, work.formula(line));
        }
    }

    /** After a label, a comma or a semicolon may start another arrow. */
    private void readLabels(Line line, String text) {
        int from = 0;
        for (Matcher next = NEXT_ARROW.matcher(text); next.find(); ) {
            work.budget().spend(text.length());
            if (END_OF_HEAD.matcher(text).region(from, next.start()).find()
                    && !machine.alphabet().contains(text.charAt(next.start()))) {
                eachSource(WrittenWork.only(text, from, next.start())).forEach(one -> add(label(line, one)));
                from = next.end();
            }
        }
        eachSource(WrittenWork.only(text, from, text.length())).forEach(one -> add(label(line, one)));
    }

    /** {@code A, C -> end: ε} stands for an arrow from each. */
    private List<String> eachSource(String text) {
        Matcher arrow = SEVERAL_SOURCES.matcher(text);
        if (!arrow.matches() || names.find(arrow.group(1)).isPresent()) {
            return List.of(text);
        }
        List<String> sources = List.of(arrow.group(1).split(",", -1));
        return sources.stream().allMatch(source -> names.find(source).isPresent())
                ? sources.stream()
                        .map(source ->
                                " ".repeat(arrow.end(1) - source.length()) + source + text.substring(arrow.end(1)))
                        .toList()
                : List.of(text);
    }

    private void add(Label label) {
        Stage stage = stages.get(stages.size() - 1);
        for (int end : List.of(label.from(), label.to())) {
            if (order.contains(end)) {
                throw label.line().unreadable(quoted(end) + " has been removed, so it has no arrows any more.");
            }
        }
        (label.from() == ANSWER ? stage.results() : stage.arrows()).add(label);
        previous = Optional.of(label);
    }

    private List<Integer> states(Line line, String text) {
        String list = text.strip().replaceFirst("[:.]$", "");
        return names.find(list)
                .map(List::of)
                .orElseGet(() -> Pattern.compile("(?:,|\\h++and\\b|\\h)++")
                        .splitAsStream(list)
                        .map(name -> names.findLoosely(name)
                                .filter(state -> names.find(name).isPresent()
                                        || state(name).isEmpty())
                                .orElseThrow(() -> notAState(line, name, " A remark goes after `#`.")))
                        .toList());
    }

    private void remove(Line line, int state) {
        if (order.contains(state)) {
            throw line.unreadable(quoted(state) + " has been removed already. To go back, write "
                    + Text.quote("restore " + machine.name(state)) + " first.");
        }
        order.add(state);
        begin(Optional.of(new Removal(line, state)));
    }

    /** The states that were removed later come back as well. */
    private void restore(Line line, List<Integer> states) {
        int first = states.stream().mapToInt(order::indexOf).min().orElse(-1);
        if (first < 0) {
            throw line.unreadable("Only a state that has been removed can be restored.");
        }
        order.subList(first, order.size()).clear();
        begin(Optional.empty());
    }

    private void begin(Optional<Removal> removal) {
        BitSet removed = new BitSet();
        order.forEach(removed::set);
        stages.add(new Stage(removal, removed));
        previous = Optional.empty();
    }

    private Label label(Line line, String text) {
        Matcher colon = END_OF_HEAD.matcher(text);
        if (colon.find() && text.substring(0, colon.start()).strip().length() <= LONGEST_HEAD) {
            String head = Latex.plainIfUsed(text.substring(0, colon.start())).strip();
            if (head.isEmpty() && previous.isPresent()) {
                List<Nfa> chain = new ArrayList<>(List.of(previous.get().regex()));
                chain.addAll(regexes(line, text, colon.end()));
                return new Label(line, previous.get().from(), previous.get().to(), chain);
            }
            List<List<String>> indexed = indexed(head);
            List<List<String>> splits = splits(head);
            if (indexed.size() == 1) {
                return arrow(line, indexed, regexes(line, text, colon.end()));
            } else if (RESULT.matcher(head).matches()) {
                return new Label(line, ANSWER, ANSWER, regexes(line, text, colon.end()));
            } else if (!splits.isEmpty()) {
                return arrow(line, splits, regexes(line, text, colon.end()));
            }
        }
        Matcher around = AROUND_LABEL.matcher(text);
        if (around.matches()) {
            return arrow(
                    line,
                    List.of(List.of(around.group(1).strip(), around.group(3).strip())),
                    regexes(line, text.substring(0, around.end(2)), around.start(2)));
        }
        if (line.equals(work.lines().get(work.lines().size() - 1)) && !text.matches(".*(?:[:→]|->).*")) {
            return new Label(line, ANSWER, ANSWER, regexes(line, text, 0));
        }
        throw line.unreadable("Write `remove q`, an arrow such as `p -> r: ab*`, or `regex:` and the result. A remark"
                + " goes after `#`.");
    }

    private List<Nfa> regexes(Line line, String text, int start) {
        return work.sides(text, start).stream()
                .map(side -> work.regex(line, side))
                .toList();
    }

    /** The pairs of states that the index of a head such as {@code R_pr} can mean. One state's name means a result. */
    private List<List<String>> indexed(String head) {
        Matcher indexed = INDEXED.matcher(head);
        if (!indexed.matches()
                || head.matches("(?i)re[a-z]*+")
                || names.findLoosely(indexed.group(1)).isPresent()) {
            return List.of();
        }
        String index = indexed.group(1);
        work.budget().spend(1000L * index.length());
        return IntStream.range(1, index.length())
                .mapToObj(cut ->
                        List.of(index.substring(0, cut), index.substring(cut).replaceFirst("^, ?", "")))
                .filter(ends -> ends.stream()
                        .allMatch(end -> !end.contains(" ") && looseState(end).isPresent()))
                .toList();
    }

    /** The ways to read the head as two names. There may be several, since a name may hold a comma or a space. */
    private static List<List<String>> splits(String head) {
        Matcher loop = LOOP.matcher(head);
        if (loop.matches() && !loop.group(1).matches(".*[>→].*")) {
            return List.of(List.of(loop.group(1), loop.group(1)));
        }
        Matcher call = CALL.matcher(head);
        return (call.matches() ? Stream.of(call.group(1).strip(), head) : Stream.of(head))
                .flatMap(ends -> BETWEEN_ENDS
                        .matcher(ends)
                        .results()
                        .map(cut -> List.of(ends.substring(0, cut.start()), ends.substring(cut.end()))))
                .toList();
    }

    private Label arrow(Line line, List<List<String>> splits, List<Nfa> regexes) {
        work.budget().spend(1000L * splits.size());
        for (List<String> ends : splits) {
            if (state(ends.get(0)).isPresent() && state(ends.get(1)).isPresent()) {
                return new Label(
                        line,
                        state(ends.get(0)).orElseThrow(),
                        state(ends.get(1)).orElseThrow(),
                        regexes);
            }
        }
        // An ε arrow at the outset may give the new start or end any name.
        List<String> ends = splits.get(0);
        int unknown = state(ends.get(0)).isEmpty() ? 0 : 1;
        int added = machine.size() + unknown;
        BitSet marked =
                unknown == 0 ? machine.nfa().initialStates() : machine.nfa().acceptingStates();
        if (stages.size() > 1
                || newStates.containsValue(added)
                || state(ends.get(1 - unknown)).filter(marked::get).isEmpty()
                || !regexes.get(0).accepts(Word.of(machine.alphabet()), work.budget())) {
            return looseArrow(line, splits, regexes)
                    .orElseThrow(() -> notAState(
                            line,
                            ends.get(looseState(ends.get(0)).isEmpty() ? 0 : 1),
                            " Call a new start state `start`, and a new end state `end`."));
        }
        newStates.put(MarkedName.key(ends.get(unknown)), added);
        return arrow(line, List.of(ends), regexes);
    }

    private Optional<Label> looseArrow(Line line, List<List<String>> splits, List<Nfa> regexes) {
        return splits.stream()
                .flatMap(ends -> looseState(ends.get(0))
                        .flatMap(from -> looseState(ends.get(1)).map(to -> new Label(line, from, to, regexes)))
                        .stream())
                .findFirst();
    }

    private Optional<Integer> looseState(String name) {
        return state(name).or(() -> names.findLoosely(name));
    }

    private Optional<Integer> state(String name) {
        String key = MarkedName.key(name);
        return names.find(name)
                .or(() -> Optional.ofNullable(newStates.get(key)))
                .or(() -> Optional.of(machine.size())
                        .filter(start -> NEW_START.matcher(key).matches()))
                .or(() -> Optional.of(machine.size() + 1)
                        .filter(end -> NEW_END.matcher(key).matches()));
    }

    private UnreadableException notAState(Line line, String name, String advice) {
        return line.unreadable(Text.quote(name) + " is not a state. " + StateNames.listed(machine) + advice);
    }

    private String quoted(int state) {
        return Text.quote(machine.name(state));
    }
}
