package dev.nerode.format.latex;

/** The start of every document. It needs only LaTeX's base and recommended packages, TikZ and Latin Modern. */
public final class Preamble {
    /**
     * Everything before the document's own definitions and its body. A picture or a table that may be too large goes in
     * the command {@code fitted}.
     */
    public static final String TEXT = """
            % Compile with pdflatex. For US paper, change a4paper to letterpaper.
            \\documentclass[11pt,a4paper]{article}
            \\usepackage[T1]{fontenc}
            \\usepackage[utf8]{inputenc}
            \\usepackage{lmodern}
            \\usepackage[margin=22mm]{geometry}
            \\usepackage{amsmath,amssymb,array,booktabs,longtable,graphicx,parskip,tikz}
            \\usetikzlibrary{automata}
            \\frenchspacing
            \\setlength{\\emergencystretch}{0.5\\textwidth}

            % Stands for a character that these fonts lack, and shows its Unicode number.
            \\DeclareRobustCommand{\\codepoint}[1]{{\\setlength{\\fboxsep}{1pt}\\fbox{\\normalfont\\tiny U+#1}}\\allowbreak}

            % Scales a picture or a table down if it is wider than the line or too tall for a page.
            \\newsavebox{\\fittedbox}
            \\newcommand{\\fitted}[1]{%
              \\sbox{\\fittedbox}{#1}%
              \\ifdim\\wd\\fittedbox>\\linewidth
                \\sbox{\\fittedbox}{\\resizebox{0.99\\linewidth}{!}{\\usebox{\\fittedbox}}}%
              \\fi
              \\ifdim\\dimexpr\\ht\\fittedbox+\\dp\\fittedbox\\relax>0.7\\textheight
                \\sbox{\\fittedbox}{\\resizebox*{!}{0.7\\textheight}{\\usebox{\\fittedbox}}}%
              \\fi
              \\usebox{\\fittedbox}}
            """;

    private Preamble() {}

    /** A whole document. */
    public static String around(String body) {
        return TEXT + "\n\\begin{document}\n\n" + body + "\n\\end{document}\n";
    }
}
