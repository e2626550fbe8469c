package dev.nerode.format.read.tool;

import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.Locale;

/** The refusal of a machine that is not a finite automaton, by the names that tools have for it. */
public final class OtherMachine {
    private OtherMachine() {}

    public static UnreadableException refusal(String tool, String type) {
        String machine = switch (type.toLowerCase(Locale.ROOT)) {
            case "pda", "dpda", "npda", "dka", "nka" -> "a pushdown automaton";
            case "turing", "turingbb", "tm", "block_tm", "dtm", "ntm", "mntm" -> "a Turing machine";
            case "mealy", "mealy_machine" -> "a Mealy machine";
            case "moore", "moore_machine" -> "a Moore machine";
            case "lsystem" -> "an L-system";
            case "gnfa" -> "a GNFA, with regexes on its arrows";
            default -> "something of type " + Text.quote(type);
        };
        return new UnreadableException(
                "This " + tool + " file holds " + machine + ", not a finite automaton. Send a DFA or an NFA.");
    }
}
