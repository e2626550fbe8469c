package dev.nerode.format.read;

import dev.nerode.format.model.Description;
import dev.nerode.format.model.Source;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.language.ConditionParser;
import dev.nerode.theory.regex.Dialect;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Decides by content what a source without a key is. Over an alphabet of many letters a mistyped condition such as
 * {@code contians(ab)} is a sound regex, so a regex that could be meant as a condition is refused until it has a key.
 */
public final class KeylessSource {
    /** Every condition's name has a letter from g to w, and the usual symbols (a to f, x to z) do not. */
    private static final Pattern NAME =
            Pattern.compile("(?i)(?<![a-z])(?=[a-fx-z]*+[g-w])(?:[a-z]{3,}+|[a-z]{2}(?=\\())");

    private static final Pattern SIGN_OF_A_CONDITION = Pattern.compile("[\"“”%<>!&]|==|:(?!=)");
    private static final Pattern COMPARISON = Pattern.compile(".*(?:[=!<>]=|[≤≥≠]) *+\\d++ *+");
    private static final Pattern SIGN_OF_A_REGEX = Pattern.compile("[*∗∪\\\\]");
    private static final Pattern FILE_NAME = Pattern.compile("(?i)[\\w./ -]+\\.(?:jff|txt|json|dot|gv|tex|py|md)");

    private KeylessSource() {}

    /** What is no sound source at all comes back as the kind that it most resembles, whose reader then says why. */
    public static Source of(String text, Alphabet alphabet, Dialect dialect) {
        if (text.isBlank()) {
            throw new UnreadableException("It is empty.");
        }
        if (FILE_NAME.matcher(text).matches()) {
            throw new UnreadableException("To read a file, write " + Text.quote("{file: " + text + "}") + ".");
        }
        Source condition = new Source(Source.Kind.LANGUAGE, text);
        Optional<Description> written = read(Source.file(text), alphabet, dialect);
        boolean isRegex = written.filter(Description.OfRegex.class::isInstance).isPresent();
        if (isRegex && mayBeACondition(text, alphabet)) {
            throw new UnreadableException("This could be meant as a regex or as a condition. Say which, by putting it"
                    + " under the key `regex` or `language`.");
        }
        if (isACondition(text)) {
            return condition;
        }
        if (written.filter(Description.OfAutomaton.class::isInstance).isPresent()) {
            return Source.file(text);
        }
        if (isRegex) {
            return Sources.resemblesACondition(text) ? condition : Source.file(text);
        }
        boolean hasOnlyARegexsSigns = SIGN_OF_A_REGEX.matcher(text).find()
                && !SIGN_OF_A_CONDITION.matcher(text).find();
        boolean resemblesACondition = Sources.resemblesACondition(text)
                || COMPARISON.matcher(text).matches()
                || (NAME.matcher(text).find() && !hasOnlyARegexsSigns && !hasAFormat(text, alphabet));
        return resemblesACondition ? condition : Source.file(text);
    }

    /** Whether the text parses as a condition. Its words may still be outside the alphabet. */
    public static boolean isACondition(String text) {
        try {
            ConditionParser.parse(text);
            return true;
        } catch (UnreadableException e) {
            return false;
        }
    }

    /** Whether a regex spells a name from symbols, or has a sign that would mean something else in a condition. */
    private static boolean mayBeACondition(String regex, Alphabet alphabet) {
        return NAME.matcher(regex)
                        .results()
                        .map(MatchResult::group)
                        .anyMatch(name -> name.chars().allMatch(alphabet::contains))
                || SIGN_OF_A_CONDITION.matcher(regex).find();
    }

    private static Optional<Description> read(Source source, Alphabet alphabet, Dialect dialect) {
        try {
            return Optional.of(Sources.read(source, dialect).over(alphabet, new Notes()));
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }

    /** A format that recognises a text may go on to refuse it. */
    private static boolean hasAFormat(String text, Alphabet alphabet) {
        try {
            return InputFormat.read(text, alphabet).isPresent();
        } catch (UnreadableException e) {
            return true;
        }
    }
}
