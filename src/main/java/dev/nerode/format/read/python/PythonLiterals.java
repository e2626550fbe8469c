package dev.nerode.format.read.python;

import dev.nerode.format.read.python.PythonLiteral.Kind;
import dev.nerode.format.read.python.PythonStatement.Token;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Parses the arguments of a call, if each is a literal or a variable that is bound to one. Nothing is ever run. */
final class PythonLiterals {
    static final String WRITE_IT_OUT =
            "Nerode reads Python but never runs it, so write out the states and transitions of one `DFA(…)` or `NFA(…)`.";

    private static final Pattern INTEGER = Pattern.compile("0|[1-9]\\d*+");
    private static final Set<String> CONVERSIONS = Set.of("set", "frozenset", "list", "tuple", "dict", "frozendict");

    /** Variables can repeat a value many times over, so its size is counted each time that it is used. */
    private static final long LARGEST = 4L * Limit.TRANSITIONS.maximum();

    private final Map<String, PythonStatement> bindings = new HashMap<>();
    private final Map<String, PythonStatement> used = new HashMap<>();
    private PythonStatement statement;
    private int index;
    private int depth;
    private long size;

    /** The arguments begin at {@code index} in {@code call}. A variable has the value of its first binding. */
    PythonLiterals(List<PythonStatement> program, PythonStatement call, int index) {
        program.stream()
                .filter(binding -> binding.valueStart() > 0)
                .forEach(binding -> bindings.putIfAbsent(binding.at(0).text(), binding));
        this.statement = call;
        this.index = index;
    }

    /** The variables that the arguments rest on, each with its binding. The caller checks that nothing changes them. */
    Map<String, PythonStatement> variables() {
        return used;
    }

    /** Reads to the end of the statement. An argument without a keyword takes the next of {@code positional}. */
    Map<String, PythonLiteral> arguments(List<String> positional) {
        Map<String, PythonLiteral> arguments = new LinkedHashMap<>();
        int position = 0;
        while (!take(")")) {
            if (take("**")) {
                entries(value()).forEach((key, value) -> put(arguments, key, value));
            } else if (statement.at(index + 1).is("=")
                    && !statement.at(index).name().isEmpty()) {
                index += 2;
                put(arguments, statement.at(index - 2).text(), value());
            } else if (position == arguments.size() && position < positional.size()) {
                put(arguments, positional.get(position++), value());
            } else {
                throw UnreadableException.onLine(
                        statement.at(index).line(), "an argument needs its keyword, as in `initial_state='q0'`.");
            }
            separator(")");
        }
        end();
        return arguments;
    }

    /** Python would keep the last of two equal keys, which is seldom what their author meant. */
    static Map<String, PythonLiteral> entries(PythonLiteral dictionary) {
        if (dictionary.kind() != Kind.DICTIONARY) {
            throw dictionary.fault("a dictionary is needed here, as in `{'q0': {'a': 'q1'}}`.");
        }
        Map<String, PythonLiteral> entries = new LinkedHashMap<>();
        for (int i = 0; i < dictionary.items().size(); i += 2) {
            put(entries, dictionary.items().get(i).name(), dictionary.items().get(i + 1));
        }
        return entries;
    }

    private static void put(Map<String, PythonLiteral> entries, String key, PythonLiteral value) {
        if (entries.put(key, value) != null) {
            throw value.fault("the key " + Text.quote(key) + " appears twice. Keep one. For a choice of states, give"
                    + " an `NFA` a set, as in `'a': {'q0', 'q1'}`.");
        }
    }

    private PythonLiteral value() {
        Limit.NESTING.check(++depth);
        Token token = statement.at(index++);
        grow(1L + token.text().length());
        PythonLiteral value = switch (token.kind()) {
            case STRING -> new PythonLiteral(Kind.STRING, token.text(), List.of(), token.line());
            case NUMBER -> integer("", token);
            case NAME -> named(token);
            case SIGN -> token.is("-") ? integer("-", statement.at(index++)) : collection(token);
            case OTHER_STRING, END -> throw unexpected(token);
        };
        depth--;
        return value;
    }

    private void grow(long amount) {
        size += amount;
        if (size > LARGEST) {
            throw new UnreadableException("This is over the limit of 4,000,000 characters of Python's values.");
        }
    }

    private static PythonLiteral integer(String sign, Token token) {
        if (token.kind() != PythonStatement.Kind.NUMBER
                || !INTEGER.matcher(token.text()).matches()) {
            throw unexpected(token);
        }
        return new PythonLiteral(Kind.INTEGER, sign + token.text(), List.of(), token.line());
    }

    private PythonLiteral named(Token name) {
        if (name.is("True") || name.is("False")) {
            return new PythonLiteral(Kind.TRUTH, name.text(), List.of(), name.line());
        }
        PythonStatement binding = bindings.get(name.text());
        if (binding == null && CONVERSIONS.contains(name.text()) && take("(")) {
            return converted(name);
        }
        if (binding == null || statement.at(index).is("(")) {
            throw UnreadableException.onLine(
                    name.line(),
                    Text.quote(name.text()) + " is computed, or has no value in this file. If it is a state or a"
                            + " symbol, put it in quotes. " + WRITE_IT_OUT);
        }
        used.put(name.text(), binding);
        PythonStatement outer = statement;
        int resume = index;
        statement = binding;
        index = binding.valueStart();
        PythonLiteral value = value();
        end();
        statement = outer;
        index = resume;
        return value;
    }

    private PythonLiteral converted(Token function) {
        Kind kind = function.text().endsWith("set")
                ? Kind.SET
                : function.text().endsWith("dict") ? Kind.DICTIONARY : Kind.SEQUENCE;
        if (take(")")) {
            return new PythonLiteral(kind, "", List.of(), function.line());
        }
        PythonLiteral argument = value();
        // Each character of a string becomes a value of its own.
        grow(8L * argument.text().length());
        take(",");
        if (!take(")")) {
            throw unexpected(statement.at(index));
        }
        if (kind == Kind.DICTIONARY && argument.kind() != kind) {
            throw unexpected(function);
        }
        return kind == Kind.DICTIONARY ? argument : new PythonLiteral(kind, "", argument.members(), function.line());
    }

    private PythonLiteral collection(Token bracket) {
        int shape = "([{".indexOf(bracket.text());
        if (shape < 0) {
            throw unexpected(bracket);
        }
        String close = ")]}".substring(shape, shape + 1);
        List<PythonLiteral> items = new ArrayList<>();
        Kind kind = bracket.is("{") ? Kind.DICTIONARY : Kind.SEQUENCE;
        while (!take(close)) {
            items.add(value());
            if (items.size() == 1 && bracket.is("(") && take(")")) {
                return items.get(0);
            }
            if (kind == Kind.DICTIONARY && take(":")) {
                items.add(value());
            } else if (kind == Kind.DICTIONARY && items.size() > 1) {
                throw unexpected(statement.at(index));
            } else if (kind == Kind.DICTIONARY) {
                kind = Kind.SET;
            }
            separator(close);
        }
        return new PythonLiteral(kind, "", List.copyOf(items), bracket.line());
    }

    private void separator(String close) {
        Token next = statement.at(index);
        if (next.kind() == PythonStatement.Kind.STRING
                || (statement.at(index + 1).is("=") && !next.name().isEmpty())) {
            throw UnreadableException.onLine(next.line(), "a comma is missing before " + Text.quote(next.text()) + ".");
        }
        if (!take(",") && !next.is(close)) {
            throw unexpected(next);
        }
    }

    private void end() {
        if (index < statement.size()) {
            throw unexpected(statement.at(index + (statement.at(index).is(".") ? 1 : 0)));
        }
    }

    private boolean take(String sign) {
        boolean found = statement.at(index).is(sign);
        index += found ? 1 : 0;
        return found;
    }

    private static UnreadableException unexpected(Token token) {
        String what =
                token.text().isEmpty() ? "a value is missing." : Text.quote(token.text()) + " cannot be read here.";
        return UnreadableException.onLine(token.line(), what + " " + WRITE_IT_OUT);
    }
}
