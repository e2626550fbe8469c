package dev.nerode.format.latex;

import java.util.Map;
import java.util.Set;

/** The only commands that a user's formula may keep. None of them reads, writes or defines anything. */
final class MathsCommands {
    /** Besides those in {@link Signs}, these take no argument. */
    static final Set<String> PLAIN = words("""
            leq geq neq nleq ngeq lnot land lor iff implies impliedby rightarrow gets Longleftarrow longleftrightarrow
            longmapsto hookrightarrow rightsquigarrow leadsto nrightarrow nRightarrow twoheadrightarrow supsetneq
            nsupseteq smallsetminus complement bigvee bigwedge bigoplus biguplus int prime dots dotsc dotsb ddots colon
            vert Vert lvert rvert lVert rVert lbrace rbrace lbrack rbrack backslash not bmod quad qquad enspace
            thinspace dagger diamond Box triangleleft triangleq doteq propto perp nvdash vDash sqsubset wp varkappa
            min max log ln lg exp gcd lim sup inf det dim deg arg sin cos tan Pr displaystyle textstyle scriptstyle
            { } | , ; : ! # $ % & _""");

    static final Set<String> ONE_ARGUMENT = words("""
            mathrm mathit mathbf mathsf mathtt mathcal mathbb mathfrak operatorname mathbin mathrel mathop mathord hat
            widehat bar overline underline tilde widetilde vec dot ddot check acute grave breve overrightarrow
            overleftarrow overbrace underbrace sqrt boxed pmod mod xrightarrow xleftarrow phantom""");

    static final Set<String> TWO_ARGUMENTS = words("frac dfrac tfrac binom dbinom tbinom overset underset stackrel");

    /** The argument of these is text. */
    static final Set<String> TEXTS = words("text textrm textit textbf textsf texttt textnormal emph");

    /** A delimiter follows these. */
    static final Set<String> SIZES = words("big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr bigm Bigm");

    static final Set<String> DELIMITERS = words("""
            ( ) [ ] | . / < > \\{ \\} \\| \\lbrace \\rbrace \\langle \\rangle \\lfloor \\rfloor \\lceil \\rceil \\vert
            \\Vert \\lvert \\rvert \\lVert \\rVert \\backslash""");

    /** The most columns that each environment may have. An array names its own. */
    static final Map<String, Integer> COLUMNS = Map.of(
            "cases", 2,
            "aligned", 10,
            "gathered", 1,
            "matrix", 10,
            "pmatrix", 10,
            "bmatrix", 10,
            "vmatrix", 10,
            "smallmatrix", 10);

    /** KaTeX, which typesets the same formula in a browser, knows these names too. */
    static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("\\empty", "\\emptyset"),
            Map.entry("\\N", "ℕ"),
            Map.entry("\\Z", "ℤ"),
            Map.entry("\\R", "ℝ"),
            Map.entry("\\lt", "<"),
            Map.entry("\\gt", ">"),
            Map.entry("\\rarr", "\\to"),
            Map.entry("\\isin", "\\in"),
            Map.entry("\\lang", "\\langle"),
            Map.entry("\\rang", "\\rangle"),
            Map.entry("\\Bbb", "\\mathbb"),
            Map.entry("\\mathscr", "\\mathcal"),
            Map.entry("\\bm", "\\mathbf"),
            Map.entry("\\boldsymbol", "\\mathbf"),
            Map.entry("\\mbox", "\\text"));

    private MathsCommands() {}

    private static Set<String> words(String words) {
        return Set.of(words.split("\\s+", -1));
    }
}
