package dev.nerode.server.web;

import dev.nerode.format.latex.LatexMaths;
import dev.nerode.format.latex.LatexTable;
import dev.nerode.format.latex.LatexText;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.BulletList;
import org.commonmark.node.Code;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;

/** Writes parsed {@link Markdown} as LaTeX. All of its text is escaped, and raw HTML stays text. */
final class MarkdownLatex extends AbstractVisitor {
    /** LaTeX refuses lists that are nested deeper, so deeper markup is left out and only its text is kept. */
    private static final int DEEPEST = 4;

    private static final int LONGEST_LINE = 2000;

    private final StringBuilder tex = new StringBuilder();
    private final boolean inCell;
    private int lineStart;
    private int depth;
    private int shown;
    private int nextNumber = -1;

    private MarkdownLatex(boolean inCell) {
        this.inCell = inCell;
    }

    static String write(Node document) {
        MarkdownLatex writer = new MarkdownLatex(false);
        document.accept(writer);
        return writer.tex.toString().strip() + "\n";
    }

    @Override
    public void visit(Paragraph paragraph) {
        visitChildren(paragraph);
        write("\n\n");
    }

    @Override
    public void visit(Heading heading) {
        around("\\textbf{", heading, "}");
        write("\\par\\nobreak\n\n");
    }

    @Override
    public void visit(BlockQuote quote) {
        around("\\begin{quote}\n", quote, "\\end{quote}\n\n");
    }

    @Override
    public void visit(BulletList list) {
        list("itemize", list, -1);
    }

    @Override
    public void visit(OrderedList list) {
        list("enumerate", list, Objects.requireNonNullElse(list.getMarkerStartNumber(), 1));
    }

    private void list(String environment, Node list, int firstNumber) {
        int outer = nextNumber;
        nextNumber = firstNumber;
        if (depth < DEEPEST) {
            around("\\begin{" + environment + "}\n", list, "\\end{" + environment + "}\n\n");
        } else {
            children(list).forEach(item -> {
                write(nextNumber < 0 ? "\\textbullet{} " : nextNumber++ + ". ");
                visitChildren(item);
            });
        }
        nextNumber = outer;
    }

    /** The numbers are written out, because LaTeX would give an inner list letters, which end at z. */
    @Override
    public void visit(ListItem item) {
        write(nextNumber < 0 ? "\\item " : "\\item[" + nextNumber++ + ".] ");
        visitChildren(item);
    }

    @Override
    public void visit(FencedCodeBlock block) {
        write(LatexText.lines(block.getLiteral()) + "\n");
    }

    @Override
    public void visit(IndentedCodeBlock block) {
        write(LatexText.lines(block.getLiteral()) + "\n");
    }

    @Override
    public void visit(HtmlBlock block) {
        write(LatexText.of(block.getLiteral()) + "\n\n");
    }

    @Override
    public void visit(ThematicBreak rule) {
        write("\\mbox{}\\hrulefill\n\n");
    }

    @Override
    public void visit(CustomBlock block) {
        if (block instanceof TableBlock) {
            List<List<LatexTable.Cell>> rows = children(block)
                    .flatMap(MarkdownLatex::children)
                    .map(row -> children(row).map(MarkdownLatex::cell).toList())
                    .toList();
            write(LatexTable.write(rows) + "\n");
        }
    }

    private static LatexTable.Cell cell(Node cell) {
        MarkdownLatex writer = new MarkdownLatex(true);
        writer.visitChildren(cell);
        return new LatexTable.Cell(writer.tex.toString(), writer.shown);
    }

    @Override
    public void visit(Text text) {
        show(LatexText.of(text.getLiteral()), text.getLiteral());
    }

    @Override
    public void visit(HtmlInline html) {
        show(LatexText.of(html.getLiteral()), html.getLiteral());
    }

    @Override
    public void visit(Code code) {
        show(LatexText.code(code.getLiteral()), code.getLiteral());
    }

    @Override
    public void visit(CustomNode node) {
        if (node instanceof Markdown.Formula formula) {
            show(
                    formula.displayed && !inCell ? LatexMaths.displayed(formula.tex) : LatexMaths.inline(formula.tex),
                    formula.plain());
        }
    }

    @Override
    public void visit(Emphasis emphasis) {
        around("\\emph{", emphasis, "}");
    }

    @Override
    public void visit(StrongEmphasis emphasis) {
        around("\\textbf{", emphasis, "}");
    }

    /** Paper cannot be clicked, so the address follows the text. */
    @Override
    public void visit(Link link) {
        String address = link.getDestination();
        if (link.getFirstChild() instanceof Text text && text.getLiteral().equals(address)) {
            show(LatexText.code(address), address);
        } else {
            visitChildren(link);
            show(" (" + LatexText.code(address) + ")", address);
        }
    }

    @Override
    public void visit(Image image) {
        around("{[}Image: ", image, "]");
    }

    /** A blank line would end the paragraph, perhaps inside a command's argument. */
    @Override
    public void visit(SoftLineBreak lineBreak) {
        write(tex.substring(lineStart).isBlank() ? "" : "\n");
    }

    @Override
    public void visit(HardLineBreak lineBreak) {
        write("\\mbox{}\\newline\n");
    }

    private void around(String before, Node node, String after) {
        boolean marked = depth++ < DEEPEST;
        write(marked ? before : "");
        visitChildren(node);
        write(marked ? after : "");
        depth--;
    }

    private void show(String written, String text) {
        shown += text.length();
        write(tex.length() - lineStart > LONGEST_LINE ? "%\n{}" + written : written);
    }

    private void write(String written) {
        int lastBreak = written.lastIndexOf('\n');
        lineStart = lastBreak < 0 ? lineStart : tex.length() + lastBreak + 1;
        tex.append(written);
    }

    private static Stream<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
    }
}
