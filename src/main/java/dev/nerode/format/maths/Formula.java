package dev.nerode.format.maths;

import dev.nerode.format.latex.LatexText;
import dev.nerode.format.text.Xml;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A name, a set, a regex or an equation, set as mathematics. No text in it can become markup or a TeX command. */
public record Formula(List<Atom> atoms) {
    private static final int MOST_UNBROKEN = 16;
    private static final Map<String, String> TEX = Map.ofEntries(
            Map.entry("ε", "\\varepsilon "),
            Map.entry("∅", "\\emptyset "),
            Map.entry("→", "\\to "),
            Map.entry("≤", "\\le "),
            Map.entry("∪", "\\cup "),
            Map.entry("|", "\\mid "),
            Map.entry("{", "\\{"),
            Map.entry("}", "\\}"),
            Map.entry(":", "\\colon "),
            Map.entry(" ", "\\ "));

    /** In ems. */
    public double width() {
        return atoms.stream().mapToDouble(Atom::width).sum();
    }

    /** In ems. */
    public double height() {
        return atoms.stream()
                .filter(atom -> atom.kind() == Atom.Kind.COLUMN)
                .mapToDouble(column -> Atom.SMALL * column.parts().size() + 0.2)
                .max()
                .orElse(1);
    }

    /** It needs no script, and a line can break after a sign or a comma. */
    public String html() {
        return "<span class=\"formula\">" + html(atoms) + "</span>";
    }

    private static String html(List<Atom> atoms) {
        return atoms.stream().map(Formula::html).collect(Collectors.joining());
    }

    private static String html(Atom atom) {
        String text = Xml.escape(atom.text());
        return switch (atom.kind()) {
            case LETTER -> "<var>" + text + "</var>";
            case UPRIGHT -> text.equals(",") ? "<span class=\"comma\">,</span><wbr>" : text;
            case OPERATOR -> "<span class=\"operator\">" + text + "</span><wbr>";
            case LITERAL -> "<span class=\"literal\">" + text + "</span>";
            case STAR -> "*";
            case SUBSCRIPT -> "<sub>" + html(atom.parts()) + "</sub>";
            case SUPERSCRIPT -> "<sup>" + html(atom.parts()) + "</sup>";
            case COLUMN ->
                atom.parts().stream()
                        .map(row -> "<span>" + html(row) + "</span>")
                        .collect(Collectors.joining("", "<span class=\"stack\">", "</span>"));
        };
    }

    /** For text mode. */
    public String tex() {
        return atoms.isEmpty() ? "" : "$" + tex(atoms) + "$";
    }

    private static String tex(List<Atom> atoms) {
        StringBuilder tex = new StringBuilder();
        boolean hasSubscript = true;
        boolean hasSuperscript = true;
        for (int i = 0; i < atoms.size(); i++) {
            Atom.Kind kind = atoms.get(i).kind();
            boolean lowered = kind == Atom.Kind.SUBSCRIPT;
            boolean raised = kind == Atom.Kind.SUPERSCRIPT || kind == Atom.Kind.STAR;
            // TeX takes one script of each kind for a base, so another gets an empty base.
            if ((lowered && hasSubscript) || (raised && hasSuperscript)) {
                tex.append("{}");
            } else if (!lowered && !raised && i > 0 && i % MOST_UNBROKEN == 0) {
                tex.append("\\allowbreak\n");
            }
            tex.append(tex(atoms.get(i)));
            hasSubscript = lowered || (raised && hasSubscript);
            hasSuperscript = raised || (lowered && hasSuperscript);
        }
        return tex.toString();
    }

    private static String tex(Atom atom) {
        String text = atom.text();
        return switch (atom.kind()) {
            case LETTER, UPRIGHT, OPERATOR -> {
                if (text.equals(",")) {
                    yield ",\\allowbreak ";
                }
                yield text.matches("[A-Za-z()+=?]|\\d{1,9}")
                        ? text
                        : TEX.getOrDefault(text, "\\text{" + LatexText.of(text) + "}");
            }
            case LITERAL -> "\\text{" + LatexText.code(text) + "}";
            case STAR -> "^{*}";
            case SUBSCRIPT -> "_{" + tex(atom.parts()) + "}";
            case SUPERSCRIPT -> "^{" + tex(atom.parts()) + "}";
            case COLUMN ->
                atom.parts().stream()
                        .map(row -> "{" + tex(row) + "}")
                        .collect(Collectors.joining(
                                "\\\\", "{\\left[\\begin{smallmatrix}", "\\end{smallmatrix}\\right]}"));
        };
    }
}
