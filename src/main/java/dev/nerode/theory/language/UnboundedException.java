package dev.nerode.theory.language;

import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.LinkedHashMap;
import java.util.Map;

/** A counter that still matters has outgrown every bound that the condition could put on it. */
final class UnboundedException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUANTITY = 200;

    private final transient LinearForm quantity;

    UnboundedException(LinearForm quantity) {
        super(null, null, false, false);
        this.quantity = quantity;
    }

    LinearForm quantity() {
        return quantity;
    }

    UnreadableException refusal() {
        // Its sign makes no difference, and a sum reads best if it starts with a positive term.
        long sign = Long.signum(quantity.factors().values().stream().findFirst().orElse(1L));
        Map<Quantity, Long> factors = new LinkedHashMap<>(quantity.factors());
        factors.replaceAll((part, factor) -> sign * factor);
        return new UnreadableException("`"
                + Text.truncated(new LinearForm(factors, 0).toString(), LONGEST_QUANTITY)
                        .replace('`', 'ˋ')
                + "` grows without bound, so the language may not be regular: a finite automaton cannot count without"
                + " limit. Bound it in another part of an `and`, or compare remainders with `%`.");
    }
}
