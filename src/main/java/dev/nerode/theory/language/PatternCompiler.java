package dev.nerode.theory.language;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Homomorphism;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.Product;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Compiles {@code pattern("a^i b^j", i < j)}. Each term of an exponent gets a letter of its own, so that a variable is
 * the count of a letter. The constraints are compiled over those letters, and a homomorphism then spells them out.
 */
final class PatternCompiler {
    /** Stands for the letter of a block without a variable. The later letters of a variable take names after it. */
    private static final char FIXED = 'Ā';

    private final Scope scope;
    private final Budget budget;
    private final List<Word> words = new ArrayList<>();
    private final List<Quantity.Variable> counted = new ArrayList<>();
    private final List<Condition> constraints = new ArrayList<>();

    PatternCompiler(Condition.Pattern pattern, Scope scope, Budget budget) {
        this.scope = scope;
        this.budget = budget;
        constraints.add(pattern.constraints());
        WordPattern blocks;
        try {
            blocks = WordPattern.parse(pattern.pattern().text(), scope.alphabet())
                    .withoutSubtraction();
        } catch (UnreadableException e) {
            throw scope.fault(pattern.pattern().span(), "this pattern cannot be read. " + e.reason());
        }
        for (WordPattern.Block block : blocks.blocks()) {
            if (block.exponent().constant() > 0) {
                add(block.word(), block.exponent().constant(), new Quantity.Variable(FIXED));
            }
            block.exponent().factors().forEach((quantity, factor) -> {
                Quantity.Variable variable = (Quantity.Variable) quantity;
                if (counted.contains(variable)) {
                    Quantity.Variable again = new Quantity.Variable((char) (FIXED + counted.size()));
                    constraints.add(new Condition.Comparison(variable, Relation.EQUAL, again));
                    variable = again;
                }
                add(block.word(), factor, variable);
            });
        }
    }

    private void add(Word word, long copies, Quantity.Variable variable) {
        budget.store(copies * word.length() + counted.size());
        words.add(word.power((int) copies));
        counted.add(variable);
    }

    FiniteAutomaton compile(Operations.Operands operands, CareSet care) {
        Alphabet letters = Alphabet.unnamed(words.size());
        Homomorphism spelling = new Homomorphism(letters, scope.alphabet(), words);
        Nfa inOrder = inOrder(letters);
        CareSet fitting = care.map(texts -> spelling.preimage(texts, budget)).where(inOrder, true);
        try {
            FiniteAutomaton allowed = operands.compile(
                    Condition.joined(Condition.Connective.AND, constraints),
                    new Scope(scope.text(), letters, counted),
                    fitting);
            return spelling.image(Product.intersection(allowed.toNfa(budget), inOrder, budget), budget);
        } catch (UnboundedException e) {
            Map<Quantity, Long> written = new LinkedHashMap<>(e.quantity().factors());
            written.keySet().removeIf(part -> part instanceof Quantity.Variable variable && variable.name() >= FIXED);
            throw new UnboundedException(new LinearForm(written, 0));
        }
    }

    /** Each letter in its turn: once if it is fixed, and otherwise any number of times. */
    private Nfa inOrder(Alphabet letters) {
        Nfa.Builder nfa = new Nfa.Builder(letters, budget);
        nfa.initial(nfa.addStates(letters.size() + 1));
        nfa.accepting(letters.size());
        for (int letter = 0; letter < letters.size(); letter++) {
            boolean fixed = counted.get(letter).name() == FIXED;
            nfa.move(letter, fixed ? letter : Nfa.EPSILON, letter + 1);
            if (!fixed) {
                nfa.move(letter, letter, letter);
            }
        }
        return nfa.build();
    }
}
