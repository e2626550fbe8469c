package dev.nerode.grading.hint;

import dev.nerode.format.model.Arrow;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.GrammarRules;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.State;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.RegularOperations;
import dev.nerode.theory.automata.TaggedNfa;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Span;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.regex.PartUse;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.regex.RegexParser;
import dev.nerode.theory.regex.RegexPart;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * An answer as an NFA with a tag for each choice that a word can make in it, and each choice in words.
 *
 * @param choice gives the choice that has a tag's number
 */
record AnswerParts(TaggedNfa<?> tagged, IntFunction<Choice> choice) {
    private static final int OUTSIDE = -1;
    private static final int STEPS_PER_CHARACTER = 25;

    /** {@code phrase} goes on from "by", as in "taking the branch `ab`". Only a regex has {@code spans}. */
    record Choice(String phrase, List<Span> spans) {}

    /** Empty for a condition, which has no parts. */
    static Optional<AnswerParts> of(Description answer, Budget budget) {
        if (answer instanceof Description.OfRegex regex) {
            return Optional.of(ofRegex(regex, budget));
        } else if (answer instanceof Description.OfGrammar grammar) {
            GrammarRules rules = GrammarRules.of(grammar);
            return Optional.of(ofAutomaton(grammar.automaton(), rules::isVariable, step -> rule(rules, step), budget));
        } else if (answer instanceof Description.OfAutomaton drawn) {
            return Optional.of(
                    ofAutomaton(drawn.automaton(), state -> true, step -> step(drawn.automaton(), step), budget));
        }
        return Optional.empty();
    }

    private static AnswerParts ofRegex(Description.OfRegex regex, Budget budget) {
        budget.spend((long) STEPS_PER_CHARACTER * regex.text().length());
        RegexPart whole = RegexParser.parts(regex.text(), regex.dialect(), regex.alphabet());
        TaggedNfa<PartUse> tagged =
                PartUse.compile(whole, regex.alphabet(), kind -> kind != PartUse.Kind.ENTER, budget);
        return new AnswerParts(tagged, tag -> {
            PartUse use = tagged.tags().get(tag);
            return new Choice(
                    "taking " + new RegexNames(regex, whole).of(use),
                    List.of(use.part().span()));
        });
    }

    /**
     * A tag is an arrow. Starting in a state that the student wrote is an arrow from {@link #OUTSIDE}, and ending in one
     * is an arrow to it.
     */
    private static AnswerParts ofAutomaton(
            NamedAutomaton automaton, IntPredicate isWritten, Function<Arrow, String> phrase, Budget budget) {
        Nfa.Builder nfa = RegularOperations.betweenTwoStates(automaton.alphabet(), budget);
        TaggedNfa.Builder<Arrow> builder = new TaggedNfa.Builder<>(nfa);
        int first = nfa.addStates(automaton.states().size());
        for (Arrow arrow : automaton.arrows()) {
            Word label = Word.parse(automaton.alphabet(), arrow.label());
            nfa.path(builder.after(first + arrow.from(), arrow), label, first + arrow.to());
        }
        for (int i = 0; i < automaton.states().size(); i++) {
            State state = automaton.states().get(i);
            if (state.initial()) {
                nfa.move(isWritten.test(i) ? builder.after(0, new Arrow(OUTSIDE, "", i)) : 0, Nfa.EPSILON, first + i);
            }
            if (state.accepting()) {
                nfa.move(
                        isWritten.test(i) ? builder.after(first + i, new Arrow(i, "", OUTSIDE)) : first + i,
                        Nfa.EPSILON,
                        1);
            }
        }
        TaggedNfa<Arrow> tagged = builder.build();
        return new AnswerParts(
                tagged, tag -> new Choice(phrase.apply(tagged.tags().get(tag)), List.of()));
    }

    private static String step(NamedAutomaton automaton, Arrow arrow) {
        IntFunction<String> name =
                state -> Text.quote(automaton.states().get(state).name());
        if (arrow.from() == OUTSIDE) {
            return "starting in " + name.apply(arrow.to());
        } else if (arrow.to() == OUTSIDE) {
            return "ending in " + name.apply(arrow.from());
        }
        String label = Text.quote(Sentences.shown(arrow.label()));
        return arrow.from() == arrow.to()
                ? "taking the " + label + " loop at " + name.apply(arrow.from())
                : "taking the " + label + " arrow from " + name.apply(arrow.from()) + " to " + name.apply(arrow.to());
    }

    /** Every derivation begins at the start variable, so that is never a choice that a hint names. */
    private static String rule(GrammarRules rules, Arrow step) {
        Arrow arrow = rules.backwards() ? new Arrow(step.to(), rules.inOrder(step.label()), step.from()) : step;
        return "using the rule "
                + Text.quote(arrow.to() == OUTSIDE ? rules.emptyRule(arrow.from()) : rules.rule(arrow));
    }

    /** Names a part by quoting it, and says which is meant where several read alike. */
    private record RegexNames(Description.OfRegex regex, RegexPart whole) {
        String of(PartUse use) {
            RegexPart part = use.part();
            return switch (use.kind()) {
                case ENTER -> named(part);
                case BRANCH -> branch(part);
                case SKIP -> named(part) + " zero times";
                case MORE_THAN -> named(part) + " " + moreThan(use.number(), (Regex.Repeat) part.regex());
                case READ_AS ->
                    named(part) + " as " + Text.quote(regex.alphabet().symbol(use.number()));
            };
        }

        private static String moreThan(int copies, Regex.Repeat repeat) {
            return switch (copies) {
                case 0 -> repeat.max() == 1 ? "once" : "at least once";
                case 1 -> "more than once";
                default -> "more than " + copies + " times";
            };
        }

        private String branch(RegexPart branch) {
            RegexPart union = whole.all().stream()
                    .filter(part -> part.kind() == RegexPart.Kind.UNION
                            && part.children().contains(branch))
                    .findFirst()
                    .orElseThrow();
            boolean isEmpty =
                    branch.regex() instanceof Regex.EmptyWord && quoted(branch).equals("`|`");
            String name = "the " + ordinal(branch, union.children())
                    + (isEmpty ? "empty branch" : "branch " + quoted(branch));
            boolean isPlain = !isEmpty && ordinal(branch, whole.all()).isEmpty();
            return isPlain || union.equals(whole) ? name : name + " of " + named(union);
        }

        private String named(RegexPart part) {
            String ordinal = ordinal(part, whole.all());
            return (ordinal.isEmpty() ? "" : "the " + ordinal) + quoted(part);
        }

        /** Such as "second ", or nothing if no other of these parts reads alike. */
        private String ordinal(RegexPart part, List<RegexPart> among) {
            String quoted = quoted(part);
            List<RegexPart> alike = among.stream()
                    .filter(other ->
                            other.kind() == part.kind() && quoted(other).equals(quoted))
                    .toList();
            int place = alike.indexOf(part) + 1;
            if (alike.size() == 1) {
                return "";
            } else if (place <= Text.ORDINALS.size()) {
                return Text.ORDINALS.get(place - 1) + " ";
            }
            int last = place / 10 % 10 == 1 ? 0 : place % 10;
            return place + (last == 1 ? "st " : last == 2 ? "nd " : last == 3 ? "rd " : "th ");
        }

        private String quoted(RegexPart part) {
            return Text.quote(RegexPart.excerpt(regex.text(), part.span()));
        }
    }
}
