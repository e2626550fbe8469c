package dev.nerode.grading.hint;

import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.input.Text;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a trait, or its negation if it is not to hold, as a condition and in English. */
record TraitText(Trait trait, boolean holds, SymbolSets sets) {
    private static final List<String> NUMBERS = List.of("no", "one", "two", "three", "four", "five", "six");

    /** It can stand beside {@code and} as it is. */
    String condition() {
        String not = holds ? "" : "not ";
        String some = holds ? "(some " : "(no ";
        String parity = " % 2 == " + trait.number();
        return switch (trait.kind()) {
            case STARTS -> not + "starts(" + operand() + ")";
            case ENDS -> not + "ends(" + operand() + ")";
            case CONTAINS -> not + "contains(" + operand() + ")";
            case SUBWORD -> not + "subword(" + operand() + ")";
            case SAME_ENDS -> "at(1) == at(-1)";
            case DIFFERENT_ENDS -> "at(1) != at(-1)";
            case EQUAL_NEIGHBOURS -> some + "run: length >= 2)";
            case AT -> {
                if (sets.isWord(trait.piece())) {
                    String at = "at(" + trait.number() + ") == " + operand();
                    yield holds ? at : "not (" + at + ")";
                }
                yield some + operand() + ": "
                        + (trait.number() > 0
                                ? "position == " + trait.number()
                                : "after(length == " + (-trait.number() - 1) + ")")
                        + ")";
            }
            case AT_PARITY -> some + operand() + ": position" + parity + ")";
            case LONE -> some + run() + ": length == 1)";
            case RUN_PARITY -> some + run() + ": length" + parity + ")";
            case FIRST_RUN -> some + run() + ": position == 1 and length" + parity + ")";
            case LAST_RUN -> some + run() + ": after(length == 0) and length" + parity + ")";
            case LENGTH -> "length" + comparison();
            case COUNT -> "count(" + operand() + ")" + comparison();
            case RUNS -> "count(" + run() + ")" + comparison();
        };
    }

    private String operand() {
        String piece = trait.piece();
        if (sets.isWord(piece)) {
            return SymbolSets.literal(sets.word(piece));
        }
        String parts = piece.chars().mapToObj(sets::condition).collect(Collectors.joining(", "));
        return piece.length() == 1 ? parts : "concat(" + parts + ")";
    }

    private String run() {
        return trait.piece().isEmpty() ? "run" : "run(" + operand() + ")";
    }

    private String comparison() {
        return switch (trait.modulus()) {
            case Trait.EXACTLY -> " == " + trait.number();
            case Trait.AT_LEAST -> holds ? " >= " + trait.number() : " <= " + (trait.number() - 1);
            default -> " % " + trait.modulus() + (holds ? " == " : " != ") + trait.number();
        };
    }

    /** What follows "every word that". */
    String english() {
        String piece = trait.piece();
        String parity = trait.number() == 0 ? "even" : "odd";
        return switch (trait.kind()) {
            case STARTS -> (holds ? "starts" : "does not start") + " with " + named(piece);
            case ENDS -> (holds ? "ends" : "does not end") + " with " + named(piece);
            case CONTAINS ->
                (holds ? "contains " : "does not contain ")
                        + named(piece)
                        + (piece.length() > 1 && !sets.isWord(piece) && Trait.isUniform(piece) ? " in a row" : "");
            case SUBWORD ->
                holds
                        ? "has " + named(piece.substring(0, 1)) + " somewhere before " + named(piece.substring(1))
                        : "never has " + named(piece.substring(0, 1)) + " anywhere before " + named(piece.substring(1));
            case SAME_ENDS -> "starts and ends with the same symbol";
            case DIFFERENT_ENDS -> "starts and ends with different symbols";
            case EQUAL_NEIGHBOURS -> (holds ? "has" : "never has") + " the same symbol twice in a row";
            case AT ->
                (holds ? "has " : "does not have ") + named(piece) + " as its "
                        + Text.ORDINALS.get(Math.abs(trait.number()) - 1) + " symbol"
                        + (trait.number() < 0 ? " from the end" : "");
            case AT_PARITY ->
                (holds ? "has " : "never has ") + named(piece) + " at an " + parity + " position (counting from 1)";
            case LONE -> (holds ? "has a" : "has no") + " lone " + named(piece) + " (one with no other beside it)";
            case RUN_PARITY -> (holds ? "has an " : "has no ") + parity + "-length block of " + counted(true);
            case FIRST_RUN -> "starts with an " + parity + "-length block of " + counted(true);
            case LAST_RUN -> "ends with an " + parity + "-length block of " + counted(true);
            case LENGTH, COUNT, RUNS -> amount(parity);
        };
    }

    /** Both parts, with a verb that they share said once. */
    String englishWith(TraitText other) {
        String first = english();
        String second = other.english();
        for (String verb : List.of("contains ", "has ")) {
            if (first.startsWith(verb) && second.startsWith(verb) && !first.contains(" before ")) {
                return verb + "both " + first.substring(verb.length()) + " and " + second.substring(verb.length());
            }
        }
        return first + " and " + second;
    }

    private String named(String piece) {
        if (sets.isWord(piece)) {
            return Sentences.quoteWord(sets.word(piece));
        } else if (piece.length() == 1) {
            return "a " + sets.noun(piece.charAt(0), false);
        }
        return Trait.isUniform(piece)
                ? NUMBERS.get(piece.length()) + " " + sets.noun(piece.charAt(0), true)
                : named(piece.substring(0, 1)) + " directly followed by " + named(piece.substring(1));
    }

    private String amount(String parity) {
        int number = trait.number();
        boolean isLength = trait.kind() == Trait.Kind.LENGTH;
        if (trait.modulus() == Trait.EXACTLY) {
            return "has exactly " + things(number);
        } else if (trait.modulus() == Trait.AT_LEAST) {
            if (isLength && number == 1) {
                return holds ? "is not empty" : "is empty";
            }
            return holds ? "has at least " + things(number) : "has at most " + things(number - 1);
        }
        String quantity = isLength ? "length" : "number of " + noun(true);
        return trait.modulus() == 2
                ? "has an " + parity + " " + quantity
                : "has a " + quantity + " that is " + (holds ? "" : "not ")
                        + (number == 0 ? "" : number + " more than ") + "a multiple of " + trait.modulus();
    }

    private String things(int number) {
        return (number < NUMBERS.size() ? NUMBERS.get(number) : number) + " " + noun(number != 1);
    }

    private String noun(boolean plural) {
        String s = plural ? "s" : "";
        return switch (trait.kind()) {
            case LENGTH -> "symbol" + s;
            case RUNS -> "block" + s + " of " + (trait.piece().isEmpty() ? "equal symbols" : counted(true));
            default -> counted(plural);
        };
    }

    /** Such as "`a`s", "digits" or "occurrences of `ab`". */
    private String counted(boolean plural) {
        String piece = trait.piece();
        if (!sets.isWord(piece)) {
            return sets.noun(piece.charAt(0), plural);
        }
        String s = plural ? "s" : "";
        return piece.length() == 1 ? named(piece) + s : "occurrence" + s + " of " + named(piece);
    }
}
