package dev.nerode.format.lms;

import static java.util.Objects.requireNonNull;

import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.UnreadableException;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** The text of an answer that was typed into an LMS's rich-text box, with raised text as exponents. */
public final class TypedAnswer implements NodeVisitor {
    private final StringBuilder text = new StringBuilder();
    private int openCells;

    private TypedAnswer() {}

    public static String of(String html) {
        Limit.TEXT_LENGTH.check(html.length());
        Document page = Jsoup.parse(html);
        if (!page.head().select("meta[http-equiv=refresh]").isEmpty()) {
            throw new UnreadableException("This is a link to a web page, which is not opened. Send the answer itself.");
        }
        // Canvas heads the page with the assignment and the student.
        page.select("body > h1").remove();
        TypedAnswer answer = new TypedAnswer();
        page.body().traverse(answer);
        return answer.text.toString().replace('\u00a0', ' ').strip();
    }

    @Override
    public void head(Node node, int depth) {
        if (node instanceof TextNode run) {
            boolean betweenCells = requireNonNull(run.parent()).is("table, thead, tbody, tr");
            text.append(betweenCells ? "" : openCells > 0 ? run.text() : run.getWholeText());
        } else if (node instanceof Element element) {
            openCells += element.is("td, th") ? 1 : 0;
            text.append(
                    switch (element.normalName()) {
                        case "sup" -> "^{";
                        case "img" ->
                            element.hasAttr("data-equation-content") ? element.attr("data-equation-content") : "🖼";
                        default -> "";
                    });
        }
    }

    @Override
    public void tail(Node node, int depth) {
        if (node instanceof Element element) {
            if (element.is("td, th")) {
                openCells--;
                text.append('\t');
            } else if (element.nameIs("sup")) {
                text.append('}');
            } else if (openCells == 0 && element.is("p, div, br, tr, li, pre")) {
                text.append('\n');
            }
        }
    }
}
