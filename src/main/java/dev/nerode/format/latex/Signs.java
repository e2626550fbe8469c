package dev.nerode.format.latex;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The characters beyond ASCII that TeX's maths fonts have, with what stands for each in maths mode. */
final class Signs {
    /** Each entry is a character and then its maths. A Greek capital that looks Latin has no command of its own. */
    private static final String TABLE = """
            α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ϵ\\epsilon ɛ\\varepsilon ζ\\zeta η\\eta θ\\theta
            ϑ\\vartheta ι\\iota κ\\kappa λ\\lambda μ\\mu ν\\nu ξ\\xi οo π\\pi ϖ\\varpi ρ\\rho ϱ\\varrho σ\\sigma
            ς\\varsigma τ\\tau υ\\upsilon φ\\varphi ϕ\\phi χ\\chi ψ\\psi ω\\omega
            Α\\mathrm{A} Β\\mathrm{B} Γ\\Gamma Δ\\Delta Ε\\mathrm{E} Ζ\\mathrm{Z} Η\\mathrm{H} Θ\\Theta Ι\\mathrm{I}
            Κ\\mathrm{K} Λ\\Lambda Μ\\mathrm{M} Ν\\mathrm{N} Ξ\\Xi Ο\\mathrm{O} Π\\Pi Ρ\\mathrm{P} Σ\\Sigma
            Τ\\mathrm{T} Υ\\Upsilon Φ\\Phi Χ\\mathrm{X} Ψ\\Psi Ω\\Omega
            ∅\\emptyset ⌀\\varnothing ∪\\cup ∩\\cap ⋃\\bigcup ⋂\\bigcap ∖\\setminus ∈\\in ∉\\notin ∋\\ni ⊂\\subset
            ⊃\\supset ⊆\\subseteq ⊇\\supseteq ⊊\\subsetneq ⊈\\nsubseteq ⊎\\uplus ⊔\\sqcup ⊓\\sqcap ⊑\\sqsubseteq
            ≤\\le ≥\\ge ⩽\\leqslant ⩾\\geqslant ≠\\ne ≡\\equiv ≢\\not\\equiv ≈\\approx ∼\\sim ≁\\nsim ≃\\simeq ≅\\cong
            ≺\\prec ≻\\succ ⪯\\preceq ⪰\\succeq ≪\\ll ≫\\gg ∣\\mid ∤\\nmid ∥\\parallel ⊢\\vdash ⊣\\dashv ⊨\\models
            →\\to ←\\leftarrow ↔\\leftrightarrow ⇒\\Rightarrow ⇐\\Leftarrow ⇔\\Leftrightarrow ⟶\\longrightarrow
            ⟵\\longleftarrow ⟹\\Longrightarrow ⟺\\Longleftrightarrow ↦\\mapsto ↑\\uparrow ↓\\downarrow
            ∀\\forall ∃\\exists ∄\\nexists ¬\\neg ∧\\wedge ∨\\vee ⊤\\top ⊥\\bot ∴\\therefore
            ·\\cdot ⋅\\cdot ∘\\circ ∗\\ast ⋆\\star ★\\bigstar •\\bullet ×\\times ÷\\div ±\\pm ∓\\mp −- ⊕\\oplus ⊗\\otimes
            ⊖\\ominus ⊙\\odot △\\triangle ∆\\Delta □\\square ☐\\square ☒\\boxtimes ■\\blacksquare ∎\\blacksquare
            ○\\bigcirc ●\\bullet ◇\\Diamond ▶\\blacktriangleright ►\\blacktriangleright ▷\\triangleright ✓\\checkmark
            ∑\\sum ∏\\prod ∞\\infty ∂\\partial √\\surd ℓ\\ell ℵ\\aleph ′{}^{\\prime} ″{}^{\\prime\\prime}
            …\\ldots ⋯\\cdots ⋮\\vdots ⟨\\langle ⟩\\rangle ⌊\\lfloor ⌋\\rfloor ⌈\\lceil ⌉\\rceil ♯\\sharp ♭\\flat
            ♠\\spadesuit ♣\\clubsuit ♡\\heartsuit ♢\\diamondsuit
            ℕ\\mathbb{N} ℤ\\mathbb{Z} ℚ\\mathbb{Q} ℝ\\mathbb{R} ℂ\\mathbb{C} ℒ\\mathcal{L} 𝒫\\mathcal{P}
            """;

    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴿ";
    private static final String RAISED_AS = "0123456789+-=()abcdefghijklmnoprstuvwxyzR";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ";
    private static final String LOWERED_AS = "0123456789+-=()aehijklmnoprstuvx";

    private static final Map<Integer, String> MATHS = new HashMap<>();

    static {
        Pattern.compile("\\s+")
                .splitAsStream(TABLE)
                .forEach(entry -> MATHS.put(entry.codePointAt(0), entry.substring(entry.offsetByCodePoints(0, 1))));
    }

    private Signs() {}

    static Optional<String> maths(int character) {
        return Optional.ofNullable(MATHS.get(character));
    }

    /** Whether the command, with its backslash, is one of these signs. */
    static boolean isCommand(String command) {
        return MATHS.containsValue(command);
    }

    /** A caret for a superscript character, an underscore for a subscript one, and otherwise nothing. */
    static String script(int character) {
        return RAISED.indexOf(character) >= 0 ? "^" : LOWERED.indexOf(character) >= 0 ? "_" : "";
    }

    /** The ASCII character that a superscript or subscript character shows. */
    static char onTheLine(int character) {
        int raised = RAISED.indexOf(character);
        return raised >= 0 ? RAISED_AS.charAt(raised) : LOWERED_AS.charAt(LOWERED.indexOf(character));
    }
}
