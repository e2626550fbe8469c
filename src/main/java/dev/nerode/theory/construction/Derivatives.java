package dev.nerode.theory.construction;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Numbering;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Regex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** From a regex to a DFA whose states are its derivatives (Brzozowski, 1964). */
public final class Derivatives extends Exploration<Term> {
    private final Algebra algebra;
    private final Map<Long, Term> known = new HashMap<>();

    private Derivatives(Alphabet alphabet, Board board) {
        super(alphabet, board);
        this.algebra = new Algebra(alphabet, board.budget());
    }

    public static Machine of(Regex regex, Alphabet alphabet, Board board) {
        Derivatives derivatives = new Derivatives(alphabet, board);
        Term start = derivatives.algebra.of(Plain.of(regex, alphabet, board.budget()));
        return derivatives.explore(
                start,
                "Derivative",
                "`r0` is the regex itself, " + Board.code(derivatives.algebra.show(start))
                        + ". Its derivative by a symbol describes what may follow that symbol. A derivative accepts if it matches `ε`.");
    }

    @Override
    Term next(Term term, int symbol) {
        Term derivative = known.get(Numbering.pair(term.id, symbol));
        if (derivative == null) {
            List<Term> options = new ArrayList<>();
            for (int i = 0;
                    i < term.parts.size() && (i == 0 || term.kind == Term.Kind.UNION || term.parts.get(i - 1).nullable);
                    i++) {
                List<Term> factors = new ArrayList<>(List.of(next(term.parts.get(i), symbol)));
                factors.addAll(
                        term.kind == Term.Kind.STAR
                                ? List.of(term)
                                : term.kind == Term.Kind.CONCAT
                                        ? term.parts.subList(i + 1, term.parts.size())
                                        : List.of());
                board.budget().spend(factors.size());
                options.add(algebra.concat(factors));
            }
            derivative = term.id == algebra.label(symbol).id ? algebra.epsilon : algebra.union(options);
            if (derivative.height > 3 * Limit.NESTING.maximum()) {
                throw new UnreadableException(Limit.NESTING.refusal());
            }
            known.put(Numbering.pair(term.id, symbol), derivative);
        }
        return derivative;
    }

    @Override
    boolean accepts(Term term) {
        return term.nullable;
    }

    @Override
    String name(Term term) {
        return "r" + states.size();
    }

    @Override
    String heading(int state) {
        return names.get(state) + " = " + algebra.show(states.get(state));
    }

    @Override
    String explain(Term from, int symbol, Term to) {
        return "By " + symbol(symbol) + " it becomes " + Board.code(algebra.show(to));
    }

    @Override
    String sameAs(int state, boolean isNew) {
        return (isNew ? ", which is new: " : ", which equals ") + Board.code(names.get(state));
    }
}
