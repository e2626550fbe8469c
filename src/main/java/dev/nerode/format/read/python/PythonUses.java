package dev.nerode.format.read.python;

import dev.nerode.format.read.python.PythonStatement.Kind;
import dev.nerode.format.read.python.PythonStatement.Token;
import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.theory.input.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks the rest of a program around the statement that makes its automaton. A statement can change the automaton
 * only through a name: that of a variable it is made from, or one that holds or returns it. Such a statement must be
 * known to be harmless, or it gets a note or is refused. Any other, such as a loop over test words, is skipped.
 */
final class PythonUses {
    private static final Set<String> QUERIES = words("accepts_input read_input read_input_stepwise validate"
            + " validate_input input_check show_diagram table isempty isfinite cardinality count_words_of_length"
            + " words_of_length random_word minimum_word_length maximum_word_length iter_transitions");
    private static final Set<String> FIELDS = Set.copyOf(AutomataLibReader.FIELDS);
    private static final Set<String> SAME_LANGUAGE = words("minify to_complete to_partial eliminate_lambda copy");
    private static final Set<String> REFLECTION = words("exec eval globals locals vars setattr");

    private final PythonStatement construction;
    private final Map<String, PythonStatement> variables;
    private final Sketch sketch;
    private final Set<Integer> bindings = new HashSet<>();

    /** The variables that hold the automaton, and the functions that return it. */
    private final Set<String> holders = new HashSet<>();

    private PythonUses(PythonStatement construction, Map<String, PythonStatement> variables, Sketch sketch) {
        this.construction = construction;
        this.variables = variables;
        this.sketch = sketch;
    }

    private static Set<String> words(String words) {
        return Set.of(words.split(" ", -1));
    }

    static void check(
            List<PythonStatement> program,
            PythonStatement construction,
            Map<String, PythonStatement> variables,
            Sketch sketch) {
        PythonUses uses = new PythonUses(construction, variables, sketch);
        uses.findHolders(program);
        for (int number = 0; number < program.size(); number++) {
            uses.check(program.get(number), uses.bindings.contains(number));
        }
    }

    /** Also records the number of each statement that only hands on a variable's value or the automaton. */
    private void findHolders(List<PythonStatement> program) {
        Deque<PythonStatement> functions = new ArrayDeque<>();
        for (int number = 0; number < program.size(); number++) {
            PythonStatement statement = program.get(number);
            while (!functions.isEmpty()
                    && statement.indent() <= functions.getFirst().indent()) {
                functions.pop();
            }
            if (statement.at(0).is("def")) {
                functions.push(statement);
            }
            String function =
                    functions.isEmpty() ? "" : functions.getFirst().at(1).name();
            boolean returns = statement.at(0).is("return");
            int value = returns ? 1 : statement.valueStart();
            String name = statement.at(0).text();
            if (statement.equals(construction) || (value > 0 && isTheAutomaton(statement, value))) {
                holders.add(returns ? function : value > 0 ? name : "");
                holders.remove("");
                bindings.add(number);
            } else if (statement.equals(variables.get(name))) {
                bindings.add(number);
            }
        }
    }

    /** Whether the rest of the statement is a holder, perhaps inside {@code VisualDFA(…)}. */
    private boolean isTheAutomaton(PythonStatement statement, int start) {
        int wrapper = AutomataLibReader.isWrapper(statement, start) ? 1 : 0;
        int holder = start + 2 * wrapper;
        return holders.contains(statement.at(holder).name()) && after(statement, holder) + wrapper == statement.size();
    }

    private static int after(PythonStatement statement, int holder) {
        return holder
                + (statement.at(holder + 1).is("(") && statement.at(holder + 2).is(")") ? 3 : 1);
    }

    private void check(PythonStatement statement, boolean isBinding) {
        Token first = statement.at(0);
        if (isProse(statement)) {
            sketch.addProse(statement.firstLine());
        }
        if (isBinding) {
            return;
        }
        boolean isImport = first.is("import") || first.is("from");
        boolean isDoubtful = first.is("@") && !statement.at(1).is("staticmethod");
        for (int index = 0; index < statement.size(); index++) {
            String name = statement.at(index).name();
            Token before = statement.at(index - 1);
            boolean isDefined = before.is("def") || before.is("class");
            if (statement.isVariable(index) && variables.containsKey(name)) {
                isDoubtful |= !leavesVariable(statement, index);
            } else if (AutomataLibReader.FINITE.contains(name)) {
                isDoubtful |= isDefined || statement.at(index + 1).is(".");
            } else if (holders.contains(name) && !isDefined && !isImport) {
                isDoubtful |= (statement.isVariable(index) || before.is(".")) && !leavesAutomaton(statement, index);
            } else {
                isDoubtful |= statement.isVariable(index) && REFLECTION.contains(name);
            }
        }
        if (isDoubtful) {
            sketch.note("Line " + statement.line() + ", " + statement.quoted()
                    + ", was not run. The automaton was read as it is written out from line " + construction.line()
                    + ".");
        }
    }

    /** Python never has two operands in a row, unless both are strings. */
    private static boolean isProse(PythonStatement statement) {
        return IntStream.range(1, statement.size())
                .anyMatch(index -> isWord(statement.at(index - 1)) && isWord(statement.at(index)));
    }

    private static boolean isWord(Token token) {
        return token.kind() == Kind.NUMBER || (token.kind() == Kind.NAME && !PythonTokens.isKeyword(token));
    }

    private static boolean isPrinted(PythonStatement statement, int index) {
        return statement.at(0).is("print")
                && statement.at(index).depth() == 1
                && (statement.at(index + 1).is(",") || statement.at(index + 1).is(")"));
    }

    /** False for a use that comes too late to matter, since automata-lib copies its arguments. An earlier is refused. */
    private boolean leavesVariable(PythonStatement statement, int index) {
        if (isPrinted(statement, index)) {
            return true;
        }
        if (construction.indent() > 0 || statement.line() <= construction.line()) {
            throw statement.fault("may change " + Text.quote(statement.at(index).text())
                    + ", from which the automaton is made. " + PythonLiterals.WRITE_IT_OUT);
        }
        return false;
    }

    /** False for a use that deserves a note. One that makes or may make another language is refused. */
    private static boolean leavesAutomaton(PythonStatement statement, int index) {
        int end = after(statement, index);
        Token before = statement.at(index - 1);
        Token next = statement.at(end);
        String member = next.is(".") ? statement.at(end + 1).name() : "";
        boolean isArgument = (before.is("(") || before.is(",") || before.is("=")) && (next.is(")") || next.is(","));
        if (QUERIES.contains(member)
                || (before.is("in") && !next.is("."))
                || (index == 0 && end == statement.size())
                || (isArgument && (statement.at(0).is("def") || isPrinted(statement, end - 1)))
                || (FIELDS.contains(member)
                        && statement.at(0).is("print")
                        && !statement.at(end + 2).is("."))) {
            return true;
        }
        boolean staysAsItIs = isArgument
                || SAME_LANGUAGE.contains(member)
                || (FIELDS.contains(member) && index > 0)
                || Stream.of(before, next).anyMatch(sign -> sign.is("==") || sign.is("!="));
        if (!staysAsItIs || (isArgument && statement.at(0).is("return"))) {
            throw statement.fault("changes the automaton, or makes another from it. " + PythonLiterals.WRITE_IT_OUT);
        }
        return false;
    }
}
