package dev.nerode.format.read.sketch;

import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text beside an answer, as the {@link Declaration}s in it and the rest, which is named in a note. */
public final class Prose {
    private static final Pattern BULLET = Pattern.compile("^(?:(?:[-*+•>]|\\d{1,2}[.)]|#{1,6}|//|\\\\item) ){1,3}");
    private static final Pattern HEADING = Pattern.compile("\\h*+(?:#{1,6}\\h|//|sep=)");
    private static final Pattern ALIGNMENT =
            Pattern.compile("&(?= ?=)|\\\\(?:begin|end)\\{\\w{1,20}\\*?}|\\\\\\\\(?![{}])");

    /** Full-width signs, and the mathematical letters that a word processor or a PDF gives. */
    private static final Pattern TYPESET = Pattern.compile("[\\uFF01-\\uFF5E\\x{1D400}-\\x{1D7FF}]");

    private static final Pattern SPACES = Pattern.compile("\\s++");
    private static final Pattern SEPARATOR = Pattern.compile("[,;.:]? (?:and|where|with):?(?: |$)|[,;] ?|\\.(?: |$)");
    private static final Pattern NO_STATEMENT = Pattern.compile(
            "(?iu)[-=_|:\\\\\\[\\] ]*+|[-+|=*: ]{3,}+|\\$\\$|where:?|δ is (?:given|defined) (?:by|as(?: follows)?):?|(?:the )?transitions?"
                    + "(?: (?:function|table|relation|diagram))?(?: ?\\(?[δΔ]\\)?)? ?:?(?: ?[δΔ])?|[δΔ] ?[:=]? ?\\{?(?: ?})?|}"
                    + "|(?:transition function:? )?[δΔ] ?: ?Q ?[×x] ?\\(?Σ[^→>]{0,12}(?:→|->) ?\\S{1,9}");
    private static final Pattern ABOUT_MARKS =
            Pattern.compile("(?iu)" + MarkedName.INITIAL + "|" + MarkedName.ACCEPTING + "|=");
    private static final Pattern STATES_A_MARK = Pattern.compile("(?i)accepting|(?:accept|final|initial|start) state");
    private static final Pattern MENTIONS_THE_START =
            Pattern.compile("(?i)(?:(?:start|initial) state|(?:begin|start)s? (?:in|at)(?: state)?) (\\w++)");
    private static final Pattern BARE_VALUE = Pattern.compile("[^\\s:=]++(?: [^\\s:=]++(?<=[,}\\d'])){0,200}+");

    /** Past these, text is only named in the note, so that the search for statements stays quick. */
    public static final int MOST_LINES = 500;

    private static final int MOST_CLAUSES = 16;

    private final List<Declaration> declarations = new ArrayList<>();
    private final List<String> unread = new ArrayList<>();

    public Prose(List<String> typed) {
        List<String> lines = typed.stream().limit(MOST_LINES).map(Prose::plain).toList();
        int start = 0;
        while (start < lines.size()) {
            String line = lines.get(start);
            boolean isKey = Declaration.isKey(line);
            int end = start + 1;
            while (end < lines.size() && isBareValue(lines.get(end)) && (isKey || isOpen(lines.subList(start, end)))) {
                end++;
            }
            String values = String.join(isKey ? ", " : " ", lines.subList(start + 1, end));
            read(
                    values.isEmpty() ? line : line + (isKey && !line.endsWith(":") ? ":" : "") + " " + values,
                    HEADING.matcher(typed.get(start)).lookingAt());
            start = end;
        }
        if (members(Declaration.Part.STATES).isEmpty()) {
            declarations.replaceAll(Declaration::withoutASetOfStates);
        }
        typed.stream().skip(MOST_LINES).forEach(unread::add);
    }

    public static Prose of(String text) {
        return new Prose(text.lines().filter(line -> !line.isBlank()).toList());
    }

    /** A line as it is shown, without its bullet and with single spaces. */
    public static String plain(String line) {
        Limit.TEXT_LENGTH.check(line.length());
        String ordinary = TYPESET.matcher(line)
                .replaceAll(c -> Matcher.quoteReplacement(
                        Character.toString(Text.plain(c.group().codePointAt(0)))));
        String shown = Markdown.plain(ALIGNMENT.matcher(ordinary).replaceAll(" "));
        return BULLET.matcher(SPACES.matcher(shown).replaceAll(" ")).replaceFirst("");
    }

    public boolean declares() {
        return !declarations.isEmpty();
    }

    public List<Declaration> declarations() {
        return declarations;
    }

    /** The names in every declaration of a part. */
    public List<String> members(Declaration.Part part) {
        return declarations.stream()
                .filter(declaration -> declaration.part() == part)
                .flatMap(declaration -> declaration.members().stream())
                .toList();
    }

    /** Takes back a declaration that turned out to name no state. */
    public void leaveUnread(Declaration declaration) {
        unread.add(declaration.text());
    }

    /** The words that follow "start state" or "begins in" in text that was not read. */
    List<String> mentionedStarts() {
        return unread.stream()
                .flatMap(text -> MENTIONS_THE_START.matcher(text).results())
                .map(found -> found.group(1))
                .toList();
    }

    /** One note for all that was not read. What may be about the start or accepting states is quoted first. */
    public void noteUnread(Notes notes) {
        notes.addUnread(unread.stream()
                .distinct()
                .sorted(Comparator.comparing(text -> !ABOUT_MARKS.matcher(text).find()))
                .toList());
    }

    /** Whether a set goes on in the next line. */
    private static boolean isOpen(List<String> lines) {
        String text = String.join(" ", lines);
        return text.lastIndexOf('{') > text.lastIndexOf('}');
    }

    private static boolean isBareValue(String line) {
        return BARE_VALUE.matcher(line).matches()
                && !Declaration.isKey(line)
                && (line.equals("}") || !NO_STATEMENT.matcher(line).matches());
    }

    /** Takes the longest run of clauses that is a declaration, since commas also stand inside one. */
    private void read(String line, boolean isHeading) {
        List<int[]> clauses = Brackets.bounds(line, SEPARATOR);
        if (clauses.size() > MOST_CLAUSES) {
            clauses = List.of(new int[] {0, clauses.get(clauses.size() - 1)[1]});
        }
        int first = 0;
        int unreadFrom = 0;
        boolean isNamed = !isHeading || STATES_A_MARK.matcher(line).find();
        while (first <= clauses.size()) {
            int last = clauses.size() - 1;
            while (last >= first && !take(text(line, clauses, first, last))) {
                last--;
            }
            if (last >= first || first == clauses.size()) {
                if (unreadFrom < first && isNamed) {
                    unread.add(text(line, clauses, unreadFrom, first - 1));
                }
                unreadFrom = last + 1;
            }
            first = Math.max(first, last) + 1;
        }
    }

    private static String text(String line, List<int[]> clauses, int first, int last) {
        return line.substring(clauses.get(first)[0], clauses.get(last)[1]).strip();
    }

    private boolean take(String statement) {
        Optional<List<Declaration>> found = Declaration.parse(statement);
        found.ifPresent(declarations::addAll);
        return found.isPresent()
                || NO_STATEMENT.matcher(statement).matches()
                || (statement.endsWith(":") && Declaration.isKey(statement));
    }
}
