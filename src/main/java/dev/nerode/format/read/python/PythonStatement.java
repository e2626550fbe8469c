package dev.nerode.format.read.python;

import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.List;

/** One logical line of Python, or one part of a line that has semicolons. It has at least one token. */
record PythonStatement(List<Token> tokens, int indent, String firstLine) {
    enum Kind {
        NAME,
        NUMBER,
        STRING,
        SIGN,
        /** An f-string, bytes, or a string with an escape that is not known. */
        OTHER_STRING,
        END
    }

    /** The text of a string is its value. The depth is the number of brackets that are open before it. */
    record Token(Kind kind, String text, int line, int depth) {
        boolean is(String word) {
            return (kind == Kind.NAME || kind == Kind.SIGN) && text.equals(word);
        }

        /** Empty unless this is a name. */
        String name() {
            return kind == Kind.NAME ? text : "";
        }
    }

    int size() {
        return tokens.size();
    }

    int line() {
        return tokens.get(0).line();
    }

    /** Beyond either end stands a token of the kind {@code END}. */
    Token at(int index) {
        return index >= 0 && index < size()
                ? tokens.get(index)
                : new Token(Kind.END, "", tokens.get(size() - 1).line(), 0);
    }

    /** Whether the name here is a variable, and not an attribute or the keyword of an argument. */
    boolean isVariable(int index) {
        boolean isKeyword = at(index).depth() > 0 && at(index + 1).is("=") && !at(0).is("def");
        return at(index).kind() == Kind.NAME && !at(index - 1).is(".") && !isKeyword;
    }

    /** Where the value begins in {@code name = value} or {@code name: type = value}; else 0. */
    int valueStart() {
        if (at(0).kind() != Kind.NAME || !(at(1).is("=") || at(1).is(":")) || PythonTokens.isKeyword(at(0))) {
            return 0;
        }
        for (int index = 1; index < size(); index++) {
            if (at(index).is("=")) {
                return index + 1;
            }
        }
        return 0;
    }

    String quoted() {
        return Text.quote(firstLine);
    }

    UnreadableException fault(String fault) {
        return UnreadableException.onLine(line(), quoted() + " " + fault);
    }
}
