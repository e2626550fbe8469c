package dev.nerode.format.read.python;

import dev.nerode.format.read.python.PythonStatement.Kind;
import dev.nerode.format.read.python.PythonStatement.Token;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts Python into statements of tokens, without its comments. Brackets are matched, and nothing else is checked. */
final class PythonTokens {
    private static final int MOST_TOKENS = 1_000_000;
    private static final int LONGEST_QUOTE = 200;
    private static final Set<String> KEYWORDS =
            Set.of(("and as assert async await break case class continue def del elif"
                            + " else except finally for from global if import in is lambda match nonlocal not or pass raise"
                            + " return try while with yield")
                    .split(" ", -1));
    private static final Pattern TOKEN = Pattern.compile("(?<skipped>[\\h\\f]++|#[^\\n]*+|\\\\\\n)"
            + "|(?<prefix>[rRbBfFuU]{0,2}+)(?<quote>\"\"\"|'''|[\"'])"
            + "|(?<name>[\\p{L}_][\\p{L}\\p{N}_]*+)|(?<number>\\d[\\w.]*+)"
            + "|->|\\*\\*|[-+*/%&|^<>=!:]=|[-+*/%&|^<>=~@.,:;()\\[\\]{}\\n]");
    private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(?:u(\\p{XDigit}{4})|x(\\p{XDigit}{2})|(.))");

    private final String text;
    private final List<PythonStatement> statements = new ArrayList<>();
    private final List<Token> tokens = new ArrayList<>();
    private final Deque<Token> open = new ArrayDeque<>();
    private int offset;
    private int line = 1;
    private int lineStart;
    private int statementStart;
    private int indent;
    private int count;

    private PythonTokens(String text) {
        this.text = text;
    }

    static boolean isKeyword(Token token) {
        return KEYWORDS.contains(token.name());
    }

    static List<PythonStatement> statements(String text) {
        PythonTokens reader = new PythonTokens(text);
        Matcher token = TOKEN.matcher(text);
        while (reader.offset < text.length()) {
            reader.next(token.region(reader.offset, text.length()));
        }
        if (!reader.open.isEmpty()) {
            Token bracket = reader.open.getFirst();
            throw UnreadableException.onLine(bracket.line(), "a " + Text.quote(bracket.text()) + " is never closed.");
        }
        reader.endStatement(text.length());
        return reader.statements;
    }

    private void next(Matcher token) {
        int start = offset;
        if (!token.lookingAt()) {
            throw fault(Text.quote(text.codePointAt(offset)) + " is not Python here. Write a name or a symbol in"
                    + " straight quotes, as in `'q0'`, and put `#` before a remark.");
        }
        offset = token.end();
        String typed = token.group();
        if (typed.equals("\n") || typed.equals(";")) {
            if (open.isEmpty()) {
                endStatement(start);
            } else if (typed.equals(";")) {
                throw fault("a `;` stands inside brackets. Write a comma.");
            }
        } else if (token.group("quote") != null) {
            string(token.group("prefix").toLowerCase(Locale.ROOT), token.group("quote"), start);
        } else if (token.group("skipped") == null) {
            Kind kind =
                    token.group("name") != null ? Kind.NAME : token.group("number") != null ? Kind.NUMBER : Kind.SIGN;
            matchBracket(add(kind, typed, start));
        }
        for (int i = start; i < offset; i++) {
            if (text.charAt(i) == '\n') {
                line++;
                lineStart = i + 1;
            }
        }
    }

    private Token add(Kind kind, String value, int start) {
        if (++count > MOST_TOKENS) {
            throw new UnreadableException("This is over the limit of 1,000,000 words and signs of Python.");
        }
        if (tokens.isEmpty()) {
            statementStart = start;
            indent = start - lineStart;
        }
        Token token = new Token(kind, value, line, open.size());
        tokens.add(token);
        return token;
    }

    private void matchBracket(Token token) {
        int closing = ")]}".indexOf(token.text());
        if ("([{".contains(token.text())) {
            open.push(token);
            Limit.NESTING.check(open.size());
        } else if (closing >= 0 && (open.isEmpty() || "([{".indexOf(open.pop().text()) != closing)) {
            throw fault("a " + Text.quote(token.text()) + " does not match the bracket before it.");
        }
    }

    private void string(String prefix, String quote, int start) {
        int first = offset;
        while (!text.startsWith(quote, offset)) {
            if (offset >= text.length() || (quote.length() == 1 && text.charAt(offset) == '\n')) {
                throw fault("a quote is never closed. If this is a remark, put `#` before it.");
            }
            offset += text.charAt(offset) == '\\' ? 2 : 1;
        }
        String typed = text.substring(first, offset);
        offset += quote.length();
        if (prefix.equals("r")) {
            add(Kind.STRING, typed, start);
        } else if ((prefix.isEmpty() || prefix.equals("u"))
                && ESCAPE.matcher(typed)
                        .results()
                        .allMatch(escape -> escape.group(3) == null || "\\\"'".contains(escape.group(3)))) {
            add(Kind.STRING, unescaped(typed), start);
        } else {
            add(Kind.OTHER_STRING, prefix + quote + typed + quote, start);
        }
    }

    private static String unescaped(String typed) {
        return ESCAPE.matcher(typed)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        escape.group(3) != null
                                ? escape.group(3)
                                : Character.toString(
                                        Integer.parseInt(escape.group().substring(2), 16))));
    }

    private void endStatement(int end) {
        if (!tokens.isEmpty()) {
            String typed = text.substring(statementStart, Math.min(end, statementStart + LONGEST_QUOTE));
            statements.add(new PythonStatement(
                    List.copyOf(tokens),
                    indent,
                    typed.lines().findFirst().orElse("").strip()));
            tokens.clear();
        }
    }

    private UnreadableException fault(String fault) {
        return UnreadableException.onLine(line, fault);
    }
}
