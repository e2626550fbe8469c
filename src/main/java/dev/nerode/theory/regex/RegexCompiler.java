package dev.nerode.theory.regex;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.RegularOperations;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Builds an NFA of linear size with few ε moves (after Ilie and Yu, 2003). Each subtree is laid between two given
 * states, and never adds a move into the first or out of the second, so subtrees can share those states.
 */
public final class RegexCompiler {
    private record Task(Regex regex, int from, int to) {}

    private final Alphabet alphabet;
    private final Budget budget;
    private final Nfa.Builder nfa;
    private final Deque<Task> tasks = new ArrayDeque<>();

    private RegexCompiler(Alphabet alphabet, Budget budget) {
        this.alphabet = alphabet;
        this.budget = budget;
        this.nfa = RegularOperations.betweenTwoStates(alphabet, budget);
    }

    public static Nfa compile(Regex regex, Alphabet alphabet, Budget budget) {
        RegexCompiler compiler = new RegexCompiler(alphabet, budget);
        compiler.lay(regex, 0, 1);
        while (!compiler.tasks.isEmpty()) {
            compiler.expand(compiler.tasks.pop());
        }
        return compiler.nfa.build();
    }

    private void lay(Regex regex, int from, int to) {
        if (regex instanceof Regex.Symbol symbol) {
            int index = alphabet.indexOf(symbol.text());
            if (index < 0) {
                throw new UnreadableException(alphabet.notASymbol(symbol.text(), 0));
            }
            nfa.move(from, index, to);
        } else if (regex instanceof Regex.AnySymbol) {
            nfa.moveOnAnySymbol(from, to);
        } else if (regex instanceof Regex.EmptyWord) {
            nfa.move(from, Nfa.EPSILON, to);
        } else {
            budget.store(4);
            tasks.push(new Task(regex, from, to));
        }
    }

    private void expand(Task task) {
        if (task.regex() instanceof Regex.Union union) {
            for (Regex option : union.options()) {
                lay(option, task.from(), task.to());
            }
        } else if (task.regex() instanceof Regex.Concat concat) {
            int state = task.from();
            for (int i = 0; i < concat.parts().size(); i++) {
                int next = i + 1 == concat.parts().size() ? task.to() : nfa.addState();
                lay(concat.parts().get(i), state, next);
                state = next;
            }
        } else if (task.regex() instanceof Regex.Repeat repeat) {
            expand(repeat, task.from(), task.to());
        }
    }

    private void expand(Regex.Repeat repeat, int from, int to) {
        boolean loops = repeat.max() == Regex.Repeat.UNBOUNDED;
        int copies = loops ? repeat.min() - 1 : repeat.max();
        int state = from;
        for (int copy = 0; copy < copies; copy++) {
            if (copy >= repeat.min()) {
                nfa.move(state, Nfa.EPSILON, to);
            }
            int next = !loops && copy + 1 == copies ? to : nfa.addState();
            lay(repeat.body(), state, next);
            state = next;
        }
        if (loops) {
            int entry = nfa.addState();
            int exit = repeat.min() == 0 ? entry : nfa.addState();
            nfa.move(state, Nfa.EPSILON, entry);
            lay(repeat.body(), entry, exit);
            nfa.move(exit, Nfa.EPSILON, to);
            if (exit != entry) {
                nfa.move(exit, Nfa.EPSILON, entry);
            }
        } else if (copies == 0) {
            nfa.move(from, Nfa.EPSILON, to);
        }
    }
}
