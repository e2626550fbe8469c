package dev.nerode.server.web;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.HtmlWriter;

/** Prompts: Markdown with TeX between dollar signs. Raw HTML stays text, and script links lead nowhere. */
public final class Markdown {
    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
    private static final Parser PARSER = Parser.builder()
            .extensions(EXTENSIONS)
            .customInlineContentParserFactory(new FormulaParser())
            .build();
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .escapeHtml(true)
            .sanitizeUrls(true)
            .nodeRendererFactory(context -> new FormulaRenderer(context.getWriter()))
            .build();

    private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z]+|.)|[{}]");
    private static final Map<String, String> SIGNS = Map.ofEntries(
            Map.entry("varepsilon", "ε"),
            Map.entry("epsilon", "ε"),
            Map.entry("emptyset", "∅"),
            Map.entry("Sigma", "Σ"),
            Map.entry("cup", "∪"),
            Map.entry("cap", "∩"),
            Map.entry("in", "∈"),
            Map.entry("mid", "|"),
            Map.entry("le", "≤"),
            Map.entry("ge", "≥"),
            Map.entry("ne", "≠"),
            Map.entry("to", "→"),
            Map.entry("cdot", "·"),
            Map.entry("overline", "¬"),
            Map.entry("{", "{"),
            Map.entry("}", "}"),
            Map.entry(",", " "));

    private Markdown() {}

    static String toHtml(String markdown) {
        return RENDERER.render(PARSER.parse(markdown));
    }

    /** Paragraphs for a document that has the {@link dev.nerode.format.latex.Preamble}. */
    public static String toLatex(String markdown) {
        return MarkdownLatex.write(PARSER.parse(markdown));
    }

    static final class Formula extends CustomNode {
        final String tex;
        final boolean displayed;

        Formula(String tex, boolean displayed) {
            this.tex = tex;
            this.displayed = displayed;
        }

        /** What a browser without scripts shows. */
        String plain() {
            return COMMAND.matcher(tex.replace("^*", "*"))
                    .replaceAll(match -> Matcher.quoteReplacement(
                            match.group(1) == null ? "" : SIGNS.getOrDefault(match.group(1), match.group() + " ")));
        }
    }

    private static final class FormulaParser implements InlineContentParserFactory, InlineContentParser {
        @Override
        public Set<Character> getTriggerCharacters() {
            return Set.of('$');
        }

        @Override
        public InlineContentParser create() {
            return this;
        }

        /** As in Pandoc, a digit after the closing sign means that both were prices. */
        @Override
        public ParsedInline tryParse(InlineParserState state) {
            Scanner scanner = state.scanner();
            int signs = scanner.matchMultiple('$');
            Position start = scanner.position();
            while (scanner.hasNext() && scanner.peek() != '$') {
                scanner.next('\\');
                scanner.next();
            }
            String tex = scanner.getSource(start, scanner.position()).getContent();
            if (signs > 2 || !scanner.next("$".repeat(signs)) || Character.isDigit(scanner.peek())) {
                return ParsedInline.none();
            }
            return ParsedInline.of(new Formula(tex, signs == 2), scanner.position());
        }
    }

    private record FormulaRenderer(HtmlWriter html) implements NodeRenderer {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(Formula.class);
        }

        @Override
        public void render(Node node) {
            Formula formula = (Formula) node;
            html.tag("span", Map.of("class", formula.displayed ? "math displayed" : "math", "data-tex", formula.tex));
            html.text(formula.plain());
            html.tag("/span");
        }
    }
}
