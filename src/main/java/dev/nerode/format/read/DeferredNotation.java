package dev.nerode.format.read;

import dev.nerode.format.model.Description;
import dev.nerode.format.model.Notation;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Notes;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A text whose structure can depend on the alphabet. Only the alphabet tells a table's heading {@code if} from a
 * word of prose, so the text is read once that is known. All alphabets of single characters share one reading.
 */
final class DeferredNotation implements Notation {
    private final Function<Alphabet, Notation> reader;
    private @Nullable Notation withoutLongSymbols;

    DeferredNotation(Function<Alphabet, Notation> reader) {
        this.reader = reader;
    }

    @Override
    public Set<Integer> symbols() {
        return withoutLongSymbols().symbols();
    }

    @Override
    public Description over(Alphabet alphabet, Notes notes) {
        return (alphabet.hasLongSymbols() ? reader.apply(alphabet) : withoutLongSymbols()).over(alphabet, notes);
    }

    private Notation withoutLongSymbols() {
        if (withoutLongSymbols == null) {
            withoutLongSymbols = reader.apply(Alphabet.of(""));
        }
        return withoutLongSymbols;
    }
}
