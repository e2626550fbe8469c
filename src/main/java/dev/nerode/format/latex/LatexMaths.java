package dev.nerode.format.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A formula that a user wrote in TeX. It is parsed and written anew, so the result is well formed and has only {@link
 * MathsCommands}. A formula with any other command, or with a fault, is printed as its source.
 */
public final class LatexMaths {
    private static final int LONGEST = 2000;

    /** Some commands typeset their argument three times, so TeX's work is exponential in the depth. */
    private static final int DEEPEST = 8;

    /** A formula with a longer source may be wider than a line. */
    private static final int SURELY_FITS = 40;

    private static final Pattern TOKEN = Pattern.compile("(?s)\\\\[A-Za-z]+|\\\\.|.");
    private static final Set<String> ENDS = Set.of("", "}", "&", "\\\\", "\\end", "\\right", "\\middle");
    private static final Set<String> SCRIPTS = Set.of("^", "_", "'");

    private final List<String> tokens;
    private int at;
    private int depth;

    private LatexMaths(String tex) {
        tokens = TOKEN.matcher(tex)
                .results()
                .map(MatchResult::group)
                .map(token -> MathsCommands.SYNONYMS.getOrDefault(token, token))
                .toList();
    }

    /** For text mode, within a paragraph. */
    public static String inline(String tex) {
        return rewritten(tex).map(maths -> "$" + maths + "$").orElseGet(() -> LatexText.code(tex));
    }

    /** For text mode, on a line of its own. A formula that is wider than the line is scaled down. */
    public static String displayed(String tex) {
        return rewritten(tex)
                .map(maths -> tex.length() <= SURELY_FITS
                        ? "\\[ " + maths + " \\]"
                        : "\\[ \\fitted{$\\displaystyle " + maths + "$} \\]")
                .orElseGet(() -> LatexText.code(tex));
    }

    private static Optional<String> rewritten(String tex) {
        if (tex.isBlank() || tex.length() > LONGEST) {
            return Optional.empty();
        }
        LatexMaths parser = new LatexMaths(tex);
        try {
            String maths = parser.sequence("");
            parser.expect("");
            return Optional.of(maths);
        } catch (UnsupportedException e) {
            return Optional.empty();
        }
    }

    private String sequence(String stop) {
        require(++depth <= DEEPEST);
        StringBuilder tex = new StringBuilder();
        int unbroken = 0;
        while (!ENDS.contains(peek()) && !peek().equals(stop)) {
            String atom = (SCRIPTS.contains(peek()) ? "{}" : atom()) + scripts();
            // TeX breaks a line only after a relation or an operator.
            unbroken = atom.matches("[=<>+]|\\\\(mid|in|cup|to|le|ge) ") ? 0 : unbroken + atom.length();
            if (depth == 1
                    && unbroken > SURELY_FITS
                    && !tex.isEmpty()
                    && !tex.toString().endsWith("\\not ")) {
                tex.append("\\allowbreak ");
                unbroken = atom.length();
            }
            tex.append(atom);
        }
        depth--;
        return tex.toString();
    }

    /** A script is always written in braces, so two carets never meet to spell another character. */
    private String scripts() {
        StringBuilder tex = new StringBuilder();
        String used = "";
        while (SCRIPTS.contains(peek())) {
            String sign = next();
            String kind = sign.equals("_") ? "_" : "^";
            boolean afterPrime = kind.equals("^") && tex.toString().endsWith("'");
            require(afterPrime || !used.contains(kind));
            used += kind;
            tex.append(sign.equals("'") ? sign : sign + argument());
        }
        return tex.toString();
    }

    private String argument() {
        if (peek().equals("{")) {
            return atom();
        }
        require(++depth <= DEEPEST);
        String atom = atom();
        depth--;
        return "{" + atom + "}";
    }

    private String atom() {
        String token = next();
        require(!ENDS.contains(token) && !SCRIPTS.contains(token));
        if (token.equals("{")) {
            return "{" + sequence("") + expect("}");
        }
        if (token.startsWith("\\")) {
            return command(token);
        }
        int character = token.codePointAt(0);
        if (character > ' ' && character < 0x7f) {
            require("#$%".indexOf(character) < 0);
            return token;
        }
        // Braces keep a prime's own script apart from one that follows it.
        return Signs.maths(character)
                .map(maths -> maths.contains("^") ? "{" + maths + "}" : maths + " ")
                .orElseGet(() -> "\\text{" + LatexText.of(token) + "}");
    }

    private String command(String command) {
        String name = command.substring(1);
        if (name.isBlank() && !name.isEmpty()) {
            return "\\ ";
        }
        if (MathsCommands.PLAIN.contains(name) || Signs.isCommand(command)) {
            return Character.isLetter(name.charAt(0)) ? command + " " : command;
        }
        if (MathsCommands.ONE_ARGUMENT.contains(name)) {
            boolean optional = name.matches("sqrt|x.*arrow") && peek().equals("[");
            return command + (optional ? next() + "{" + sequence("]") + "}" + expect("]") : "") + argument();
        }
        if (MathsCommands.TWO_ARGUMENTS.contains(name)) {
            return command + argument() + argument();
        }
        if (MathsCommands.TEXTS.contains(name)) {
            return text(name.equals("emph") ? "\\textit" : command);
        }
        if (MathsCommands.SIZES.contains(name)) {
            return command + delimiter();
        }
        if (name.equals("left")) {
            StringBuilder tex = new StringBuilder(command).append(delimiter()).append(sequence(""));
            while (peek().equals("\\middle")) {
                tex.append(next()).append(delimiter()).append(sequence(""));
            }
            return tex + expect("\\right") + delimiter();
        }
        require(name.equals("begin"));
        return environment();
    }

    private String delimiter() {
        require(MathsCommands.DELIMITERS.contains(peek()));
        return next() + " ";
    }

    /** A long text is cut after spaces, so that a line can break within it. */
    private String text(String command) {
        List<String> pieces = new ArrayList<>();
        String rest = braced();
        while (rest.length() > SURELY_FITS) {
            int space = rest.lastIndexOf(' ', SURELY_FITS - 1);
            int cut = space > 0 ? space + 1 : rest.offsetByCodePoints(0, SURELY_FITS / 2);
            pieces.add(command + "{" + LatexText.of(rest.substring(0, cut)) + "}");
            rest = rest.substring(cut);
        }
        pieces.add(command + "{" + LatexText.of(rest) + "}");
        return String.join("\\allowbreak", pieces);
    }

    /** The characters of an argument that is no maths. */
    private String braced() {
        expect("{");
        StringBuilder text = new StringBuilder();
        int open = 1;
        while (open > 0) {
            require(at < tokens.size());
            String token = tokens.get(at++);
            switch (token) {
                case "{" -> open++;
                case "}" -> open--;
                case "~", "\\,", "\\;" -> text.append(' ');
                case "\\ldots", "\\dots" -> text.append('…');
                default -> {
                    require(!token.startsWith("\\") || token.matches("\\\\[ #$%&_{}]"));
                    text.append(token.replace("\\", ""));
                }
            }
        }
        return text.toString();
    }

    private String environment() {
        String name = braced();
        String layout = name.equals("array") ? braced().replace(" ", "") : "";
        require(layout.matches("[lcr|]{0,40}"));
        int columns =
                MathsCommands.COLUMNS.getOrDefault(name, layout.replace("|", "").length());
        require(columns > 0);
        StringBuilder tex = new StringBuilder("\\begin{" + name + "}" + (layout.isEmpty() ? "" : "{" + layout + "}"));
        int column = 0;
        while (true) {
            if (column == 0 && !layout.isEmpty() && peek().equals("\\hline")) {
                tex.append(next()).append(' ');
            }
            // A bracket or a star at the start of a row would be read as part of the command before it.
            tex.append(peek().equals("[") || peek().equals("*") ? "{}" : "").append(sequence(""));
            if (peek().equals("\\end")) {
                next();
                require(braced().equals(name));
                return tex + "\\end{" + name + "}";
            }
            column = peek().equals("&") ? column + 1 : 0;
            require(column < columns);
            tex.append(' ').append(expect(column == 0 ? "\\\\" : "&")).append(' ');
        }
    }

    /** The next token that is no space, or the empty string at the end. */
    private String peek() {
        while (at < tokens.size() && tokens.get(at).isBlank()) {
            at++;
        }
        return at < tokens.size() ? tokens.get(at) : "";
    }

    private String next() {
        String token = peek();
        at++;
        return token;
    }

    private String expect(String token) {
        require(peek().equals(token));
        return next();
    }

    private static void require(boolean supported) {
        if (!supported) {
            throw new UnsupportedException();
        }
    }

    private static final class UnsupportedException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
