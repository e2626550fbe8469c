package dev.nerode.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * No formatter knows Qute, so this holds the templates' layout. A line is indented by two spaces for each element and
 * section that is open where it starts, and by two more if it continues a tag.
 */
class TemplateLayoutTest {
    private static final int COLUMNS = 120;

    /**
     * White space counts in comments, literal text, {@code pre} and {@code textarea}, so their lines are left alone.
     */
    private static final Pattern TOKEN = Pattern.compile(
            "(?<verbatim>\\{!.*?!}|\\{\\|.*?\\|}|(?<=>)(?=[^<]*+</(?:pre|textarea)>)[^<]++)"
                    + "|<(?:\\{[^}]*+}|\"[^\"]*+\"|[^>])*+>|\\{[^}]*+}",
            Pattern.DOTALL);

    /** Qute ignores the first operand of {@code else if !a && b}, and of the same with "or". */
    private static final Pattern MISREAD = Pattern.compile("\\{#else\\s+if\\s+![^}]*?\\s(?:&&|\\|\\||and|or)\\s");

    private static final Pattern CLOSING = Pattern.compile("</|\\{/");
    private static final Pattern BRANCH = Pattern.compile("\\{#(else|is)\\b");
    private static final Pattern CONDITION = Pattern.compile("\\{[#/]if");
    private static final Pattern OPENING =
            Pattern.compile("(<(?!(?:input|br|meta|link|img|hr)\\b)\\w|\\{#).*(?<!/)[>}]", Pattern.DOTALL);

    @Test
    void everyTemplateIsIndentedByItsNestingAndFitsItsColumns() throws IOException {
        List<Path> templates;
        try (Stream<Path> files = Files.walk(Path.of("src/main/resources/templates"))) {
            templates = files.filter(Files::isRegularFile).sorted().toList();
        }
        List<String> faults = new ArrayList<>();
        for (Path template : templates) {
            faults(Files.readString(template)).forEach(fault -> faults.add(template + ":" + fault));
        }
        assertThat(templates).isNotEmpty();
        assertThat(faults).isEmpty();
    }

    @Test
    void eachKindOfFaultIsFound() {
        assertThat(faults("{#if a > 0}\n<p>x</p>\n{/if}\n")).containsExactly("2: indent by 2");
        assertThat(faults("<ul>\n  <li>x</li>\n  </ul>\n")).containsExactly("3: indent by 0");
        assertThat(faults("<input a\nb>\n")).containsExactly("2: indent by 2");
        assertThat(faults("<div>\n")).containsExactly("2: 1 left open");
        assertThat(faults("{#if x}{#else if !a && b}{/if}")).containsExactly("1: Qute drops the negated operand");
        assertThat(faults("{#if !a && b}{#else if !a}{#else if b && !a}{/if}")).isEmpty();
        assertThat(faults("x".repeat(121))).containsExactly("1: over 120 columns");
        assertThat(faults("<p>\n  <textarea>\n{text}</textarea>\n</p>\n")).isEmpty();
    }

    private static List<String> faults(String template) {
        int[] indents = new int[template.length() + 1];
        int depth = 0;
        int position = 0;
        for (Matcher token = TOKEN.matcher(template); token.find(); position = token.end()) {
            boolean verbatim = token.group("verbatim") != null;
            boolean closes = CLOSING.matcher(token.group()).lookingAt();
            boolean branches = BRANCH.matcher(token.group()).lookingAt();
            Arrays.fill(indents, position, token.start(), 2 * depth);
            depth -= closes || branches ? 1 : 0;
            indents[token.start()] = 2 * depth;
            Arrays.fill(indents, token.start() + 1, token.end(), verbatim ? -1 : 2 * depth + 2);
            Matcher inner = CONDITION.matcher(template).region(token.start() + 1, token.end());
            for (int open = 0; !verbatim && inner.find(); ) {
                open += inner.group().equals("{#if") ? 1 : -1;
                Arrays.fill(indents, inner.end(), token.end(), 2 * (depth + 1 + open));
            }
            depth += !verbatim && OPENING.matcher(token.group()).matches() ? 1 : 0;
        }
        List<String> faults = new ArrayList<>();
        int number = 0;
        int start = 0;
        for (String line : template.split("\n", -1)) {
            number++;
            int indent = line.length() - line.stripLeading().length();
            int wanted = indents[start + indent];
            if (!line.isBlank() && wanted >= 0 && indent != wanted) {
                faults.add(number + ": indent by " + wanted);
            }
            if (line.codePointCount(0, line.length()) > COLUMNS) {
                faults.add(number + ": over " + COLUMNS + " columns");
            }
            start += line.length() + 1;
        }
        MISREAD.matcher(template)
                .results()
                .forEach(found -> faults.add(
                        template.substring(0, found.end()).lines().count() + ": Qute drops the negated operand"));
        if (depth != 0) {
            faults.add(number + ": " + depth + " left open");
        }
        return faults;
    }
}
