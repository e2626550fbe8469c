package dev.nerode.format.read.python;

import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.UnreadableException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A value that is written out in Python. The items of a dictionary are its keys and values in turn. */
record PythonLiteral(Kind kind, String text, List<PythonLiteral> items, int line) {
    enum Kind {
        STRING,
        INTEGER,
        TRUTH,
        SEQUENCE,
        SET,
        DICTIONARY
    }

    /** What a state is called. A tuple or a frozenset may be a state too, and a set has no order. */
    String name() {
        Stream<String> parts = items.stream().map(PythonLiteral::name);
        return switch (kind) {
            case STRING, INTEGER -> text;
            case SEQUENCE -> parts.collect(Collectors.joining(",", "(", ")"));
            case SET -> parts.distinct().sorted().collect(Collectors.joining(",", "{", "}"));
            case TRUTH, DICTIONARY ->
                throw fault("a state or a symbol is needed here. Write it in quotes, as in `'q0'`.");
        };
    }

    /** What a loop over the value would meet. Students write {@code {}} for the empty set, and it serves as one. */
    List<PythonLiteral> members() {
        if (kind == Kind.STRING) {
            Limit.TEXT_LENGTH.check(text.length());
            return text.codePoints()
                    .mapToObj(c -> new PythonLiteral(Kind.STRING, Character.toString(c), List.of(), line))
                    .toList();
        }
        if (!isCollection()) {
            throw fault("a set is needed here, as in `{'q0', 'q1'}`.");
        }
        return items;
    }

    boolean isCollection() {
        return kind == Kind.SEQUENCE || kind == Kind.SET || (kind == Kind.DICTIONARY && items.isEmpty());
    }

    UnreadableException fault(String fault) {
        return UnreadableException.onLine(line, fault);
    }
}
