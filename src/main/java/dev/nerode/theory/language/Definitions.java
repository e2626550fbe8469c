package dev.nerode.theory.language;

import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The lines {@code name = …} before a condition. A name stands for its tokens, which are read again at each use, so
 * that {@code position} in it is checked where it is used.
 */
final class Definitions {
    private record Definition(int start, boolean isNumber) {}

    private final ConditionTokens tokens;
    private final Map<String, Definition> byName = new HashMap<>();

    Definitions(ConditionTokens tokens) {
        this.tokens = tokens;
    }

    /** Reads every definition that comes next. */
    void read(List<String> keywords, Runnable condition, Runnable number) {
        while (comesNext()) {
            tokens.take("let");
            ConditionTokens.Token name = tokens.take();
            if (keywords.contains(name.text()) || byName.containsKey(name.text())) {
                throw tokens.fault(
                        name.span(), Text.quote(name.text()) + " already has a meaning. Choose another name.");
            }
            tokens.take();
            int start = tokens.position();
            boolean isNumber = isNumber(condition, number);
            tokens.take(";");
            if (tokens.peek().is("")) {
                throw tokens.fault(
                        name.span(),
                        "this gives " + Text.quote(name.text()) + " a meaning, but no condition follows to use it."
                                + Advice.onName(name.text(), keywords));
            }
            byName.put(name.text(), new Definition(start, isNumber));
        }
    }

    /** {@code length = 3} is a comparison, and so is {@code d = 3} once {@code d} names a number. */
    private boolean comesNext() {
        int name = tokens.peek().is("let") && tokens.peek(1).isName() ? 1 : 0;
        ConditionTokens.Token token = tokens.peek(name);
        ConditionTokens.Token sign = tokens.peek(name + 1);
        boolean single = sign.is("==") && sign.span().end() - sign.span().start() == 1;
        boolean compares = name == 0 && (ComparisonParser.NUMBERS.contains(token.text()) || isNumber(token));
        return token.isName() && (sign.is(":=") || (single && !compares));
    }

    /** Reads a condition or else a number. If it is neither, the fault is that of the reading which got further. */
    private boolean isNumber(Runnable condition, Runnable number) {
        int start = tokens.position();
        try {
            condition.run();
            return false;
        } catch (UnreadableException fault) {
            int reached = tokens.position();
            tokens.restartAt(start);
            try {
                number.run();
            } catch (UnreadableException e) {
                throw fault;
            }
            if (tokens.position() < reached) {
                throw fault;
            }
            return true;
        }
    }

    Set<String> names() {
        return byName.keySet();
    }

    boolean isCondition(ConditionTokens.Token token) {
        return token.isName() && byName.containsKey(token.text()) && !isNumber(token);
    }

    boolean isNumber(ConditionTokens.Token token) {
        Definition definition = token.isName() ? byName.get(token.text()) : null;
        return definition != null && definition.isNumber();
    }

    /** Takes the name that comes next, and reads what it stands for. */
    <T> T expand(Supplier<T> reader) {
        return tokens.reread(
                Objects.requireNonNull(byName.get(tokens.take().text())).start(), reader);
    }
}
