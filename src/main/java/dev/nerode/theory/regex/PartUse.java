package dev.nerode.theory.regex;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.RegularOperations;
import dev.nerode.theory.automata.TaggedNfa;
import java.util.List;
import java.util.function.Predicate;

/**
 * Something that a match does with a part of a regex. Inside a repeat or an abbreviation, a match may come to one part
 * several times, and it is enough that it does so at one of them.
 *
 * @param number a count of copies, or a symbol's index, as the kind says; otherwise 0
 */
public record PartUse(RegexPart part, Kind kind, int number) {
    public enum Kind {
        /** It comes to the part. */
        ENTER,
        /** It takes this branch of a union. */
        BRANCH,
        /** It takes no copy of a repeat's body. */
        SKIP,
        /** It takes more than {@code number} copies: more than the repeat's least, or more than one. */
        MORE_THAN,
        /** It reads the symbol {@code number} with Σ or a class of symbols. */
        READ_AS
    }

    /** The regex's NFA, whose paths are its matches, with a tag for each use that is {@code wanted}. Linear in size. */
    public static TaggedNfa<PartUse> compile(
            RegexPart regex, Alphabet alphabet, Predicate<Kind> wanted, Budget budget) {
        Compiler compiler = new Compiler(alphabet, wanted, budget);
        compiler.lay(regex, 0, 1);
        return compiler.tagged.build();
    }

    /**
     * As in {@link RegexCompiler}, a part adds no move into its first state or out of its last. That one merges a
     * star's states, after which its rounds cannot be counted. Recursion is as deep as the parser allows.
     */
    private static final class Compiler {
        private final Alphabet alphabet;
        private final Predicate<Kind> wanted;
        private final Budget budget;
        private final Nfa.Builder nfa;
        private final TaggedNfa.Builder<PartUse> tagged;

        Compiler(Alphabet alphabet, Predicate<Kind> wanted, Budget budget) {
            this.alphabet = alphabet;
            this.wanted = wanted;
            this.budget = budget;
            this.nfa = RegularOperations.betweenTwoStates(alphabet, budget);
            this.tagged = new TaggedNfa.Builder<>(nfa);
        }

        private int after(int from, RegexPart part, Kind kind, int number) {
            return wanted.test(kind) ? tagged.after(from, new PartUse(part, kind, number)) : from;
        }

        void lay(RegexPart part, int before, int to) {
            budget.spend(1);
            int from = after(before, part, Kind.ENTER, 0);
            List<RegexPart> children = part.children();
            switch (part.kind()) {
                case LEAF -> layLeaf(part, from, to);
                case NAME -> lay(children.get(0), from, to);
                case REPEAT -> layRepeat(part, from, to);
                case UNION -> {
                    for (RegexPart branch : children) {
                        lay(branch, after(from, branch, Kind.BRANCH, 0), to);
                    }
                }
                case CONCAT -> {
                    for (int i = 0; i < children.size(); i++) {
                        int next = i + 1 == children.size() ? to : nfa.addState();
                        lay(children.get(i), from, next);
                        from = next;
                    }
                }
            }
        }

        private void layLeaf(RegexPart part, int from, int to) {
            Regex leaf = part.regex();
            if (leaf instanceof Regex.EmptyWord) {
                nfa.move(from, Nfa.EPSILON, to);
            } else if (leaf instanceof Regex.Symbol symbol) {
                nfa.move(from, alphabet.indexOf(symbol.text()), to);
            } else if (leaf instanceof Regex.AnySymbol) {
                alphabet.symbols().forEach(symbol -> layMember(part, symbol, from, to));
            } else if (leaf instanceof Regex.Union members) {
                members.options().forEach(member -> layMember(part, ((Regex.Symbol) member).text(), from, to));
            }
        }

        private void layMember(RegexPart part, String symbol, int from, int to) {
            int index = alphabet.indexOf(symbol);
            nfa.move(after(from, part, Kind.READ_AS, index), index, to);
        }

        private void layRepeat(RegexPart part, int from, int to) {
            Regex.Repeat repeat = (Regex.Repeat) part.regex();
            boolean loops = repeat.max() == Regex.Repeat.UNBOUNDED;
            int copies = loops ? Math.max(1, repeat.min()) : repeat.max();
            int state = from;
            for (int taken = 0; taken < copies; taken++) {
                if (taken >= repeat.min()) {
                    leave(part, taken, state, to);
                }
                int entry = nfa.addState();
                boolean isCounted = taken == repeat.min() || (taken == 1 && repeat.min() == 0);
                nfa.move(isCounted ? after(state, part, Kind.MORE_THAN, taken) : state, Nfa.EPSILON, entry);
                state = nfa.addState();
                lay(part.children().get(0), entry, state);
                if (loops && taken + 1 == copies) {
                    nfa.move(after(state, part, Kind.MORE_THAN, copies), Nfa.EPSILON, entry);
                }
            }
            leave(part, copies, state, to);
        }

        private void leave(RegexPart part, int taken, int state, int to) {
            nfa.move(taken == 0 ? after(state, part, Kind.SKIP, 0) : state, Nfa.EPSILON, to);
        }
    }
}
