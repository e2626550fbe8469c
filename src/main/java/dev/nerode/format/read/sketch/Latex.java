package dev.nerode.format.read.sketch;

import dev.nerode.theory.input.Limit;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Turns LaTeX into the characters that it shows: {@code $\rightarrow q_{0}$} becomes {@code → q0}. A command that is
 * not known stays as it was typed, so that whoever reads the result refuses it.
 */
public final class Latex {
    private static final Map<String, String> SIGNS = Arrays.stream(("varepsilon ε, epsilon ε, lambda λ, Lambda Λ,"
                            + " emptyset ∅, varnothing ∅, empty ∅, phi φ, varphi φ, Phi Φ, delta δ, Delta Δ, Sigma Σ, sum Σ,"
                            + " sigma σ, alpha α, beta β, gamma γ, rightarrow →, to →, longrightarrow →, Rightarrow →,"
                            + " rarr →, mapsto →, leftarrow ←, leftrightarrow ↔, ast *, star *, mid |, vert |, cup ∪,"
                            + " times ×, in ∈, bot ⊥, prime ', lbrace {, rbrace }, langle <, rangle >, setminus ∖,"
                            + " checkmark ✓, textbackslash \\, textasciicircum ^, textasciitilde ~, textdollar $")
                    .split(", ", -1))
            .map(entry -> entry.split(" ", -1))
            .collect(Collectors.toUnmodifiableMap(entry -> entry[0], entry -> entry[1]));

    /** These change only how their argument, or the rest of their group, looks. */
    private static final Set<String> FONTS = Set.of(("text texttt textbf textit textrm textsf textsc textnormal emph"
                    + " mathtt mathbf mathit mathrm mathsf mathcal boldsymbol bm underline boxed mbox hbox ensuremath"
                    + " operatorname tt bf it rm sf ttfamily bfseries tiny scriptsize footnotesize small normalsize"
                    + " large Large displaystyle scriptstyle")
            .split(" ", -1));

    private static final Set<String> BRACKET_SIZES = Set.of("left", "right", "big", "bigl", "bigr", "Big");
    private static final Pattern TOKEN = Pattern.compile("\\\\([a-zA-Z]++)|\\\\(.)|.", Pattern.DOTALL);
    private static final Pattern DOLLAR = Pattern.compile("(?<!\\\\)\\$");
    private static final Pattern SIGN_OF_LATEX =
            Pattern.compile("\\$[^$]++\\$|\\\\[a-zA-Z]{2}|\\\\[{(].++|\\w[_^]\\{|\\w\\^\\*");
    private static final Pattern RAISED_MARK = Pattern.compile("\\^\\h*+(?=[*'])");

    private final String tex;
    private final boolean dollarsArePaired;
    private final StringBuilder shown = new StringBuilder();

    /** For each open brace, whether it is shown, as that of a set is. */
    private final Deque<Boolean> braces = new ArrayDeque<>();

    private boolean inMaths;
    private boolean beforeArgument;

    private Latex(String tex) {
        Limit.TEXT_LENGTH.check(tex.length());
        this.tex = tex;
        this.dollarsArePaired = DOLLAR.matcher(tex).results().count() % 2 == 0;
    }

    /** For text that is LaTeX for certain. A line break, {@code \\}, becomes a new line. */
    public static String plain(String tex) {
        Latex latex = new Latex(tex);
        Matcher token = TOKEN.matcher(tex);
        while (token.find()) {
            latex.read(token);
        }
        return RAISED_MARK.matcher(latex.shown).replaceAll("").strip();
    }

    /** For text that may be LaTeX. Without a sign of it, a backslash or a dollar is an ordinary character. */
    public static String plainIfUsed(String text) {
        return SIGN_OF_LATEX.matcher(text).find() ? plain(text) : text;
    }

    private void read(Matcher token) {
        boolean isArgument = beforeArgument;
        beforeArgument = false;
        if (token.group(1) != null) {
            command(token.group(1), token.end());
        } else if (token.group(2) != null) {
            shown.append(escaped(token.group(2)));
        } else {
            character(token.group(), token.end(), isArgument);
        }
    }

    private void command(String name, int end) {
        if (FONTS.contains(name)) {
            beforeArgument = true;
        } else if (name.equals("quad") || name.equals("qquad")) {
            shown.append(' ');
        } else if (!BRACKET_SIZES.contains(name)) {
            shown.append(SIGNS.getOrDefault(name, "\\" + name));
            beforeArgument = SIGNS.containsKey(name) && tex.startsWith("{}", end);
        }
    }

    private static String escaped(String character) {
        return switch (character) {
            case "\\" -> "\n";
            case ",", ";", ":", "!" -> " ";
            case "(", ")", "[", "]" -> "";
            default -> character;
        };
    }

    private void character(String character, int end, boolean isArgument) {
        switch (character) {
            case "$" -> {
                inMaths ^= dollarsArePaired && !tex.startsWith("$", end);
                shown.append(dollarsArePaired ? "" : "$");
            }
            case "_", "^" -> {
                beforeArgument = true;
                boolean isSubscript = character.equals("_") && (inMaths || tex.startsWith("{", end));
                shown.append(isSubscript ? "" : character);
            }
            case "{" -> {
                boolean isShown = !isArgument && !tex.startsWith(",}", end) && !switchesFont(end);
                braces.push(isShown);
                shown.append(isShown ? "{" : "");
            }
            case "}" -> shown.append(braces.isEmpty() || braces.pop() ? "}" : "");
            case " ", "~" -> {
                beforeArgument = isArgument;
                shown.append(isArgument ? "" : " ");
            }
            default -> shown.append(character);
        }
    }

    /** Whether a group begins as {@code {\tt a}} does. */
    private boolean switchesFont(int start) {
        Matcher token = TOKEN.matcher(tex).region(start, tex.length());
        return token.lookingAt()
                && token.group(1) != null
                && FONTS.contains(token.group(1))
                && !tex.startsWith("{", token.end());
    }
}
