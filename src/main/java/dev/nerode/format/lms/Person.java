package dev.nerode.format.lms;

import dev.nerode.theory.input.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Who a student is to an LMS. What is not known is empty; addresses and usernames are in lower case. */
public record Person(String name, String email, String username, String studentNumber, String canvasId) {
    private static final Pattern EMAIL = Pattern.compile("[\\p{L}\\p{N}_][^\\s@,;<>()\"=]*+@[\\p{L}\\p{N}.-]++");
    /** Keys go into gradebook files unchanged, so none may be a formula. */
    private static final Pattern KEY = Pattern.compile("(?:[\\p{L}\\p{N}_][^\\p{Cc}]*+)?");
    /** What a spreadsheet makes of a long number. The digits are lost. */
    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d+E\\+\\d+");

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\p{Z}\\p{Pd},.]+");

    public Person {
        email = Text.tidy(email).toLowerCase(Locale.ROOT);
        username = Text.tidy(username).toLowerCase(Locale.ROOT);
        studentNumber = Text.tidy(studentNumber);
        canvasId = Text.tidy(canvasId);
        name = Text.tidy(name.replaceAll("[\\s\\p{Cc}]+", " "));
        name = name.isEmpty() ? firstOf(email, username, studentNumber, canvasId) : name;
    }

    static boolean isEmail(String text) {
        return EMAIL.matcher(text).matches();
    }

    /** The most telling thing that identifies them. */
    public String key() {
        return firstOf(email, username, studentNumber, canvasId);
    }

    /** Two people are one if they share any of these. A username may be an address, so those two are one kind. */
    List<String> keys() {
        return Stream.of("canvas " + canvasId, "number " + studentNumber, "login " + username, "login " + email)
                .filter(key -> !key.endsWith(" "))
                .distinct()
                .toList();
    }

    public Optional<String> fault() {
        if (key().isEmpty()) {
            return Optional.of("An e-mail address, a username or a student number is needed.");
        }
        if (name.length() > 200
                || Stream.of(email, username, studentNumber, canvasId).anyMatch(key -> key.length() > 254)) {
            return Optional.of("A name may have at most 200 characters, and an address or number 254.");
        }
        if (!email.isEmpty() && !isEmail(email)) {
            return Optional.of(Text.quote(email) + " is not an e-mail address.");
        }
        if (ROUNDED.matcher(studentNumber).matches()) {
            return Optional.of("A spreadsheet has rounded the number to " + Text.quote(studentNumber)
                    + ". Use the file as it was downloaded.");
        }
        return Stream.of(username, studentNumber, canvasId)
                .filter(key -> !KEY.matcher(key).matches())
                .findFirst()
                .map(key -> Text.quote(key) + " must be one line that begins with a letter or a digit.");
    }

    /** The first detail that both give and that differs, as the end of a sentence about this person. */
    public Optional<String> conflictWith(Person earlier) {
        boolean sameName = !hasName() || !earlier.hasName() || comparableName().equals(earlier.comparableName());
        return Stream.of(
                        difference("address", email, earlier.email),
                        difference("username", username, earlier.username),
                        difference("student number", studentNumber, earlier.studentNumber),
                        difference("Canvas ID", canvasId, earlier.canvasId),
                        difference("name", name, sameName ? name : earlier.name))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<String> difference(String detail, String here, String earlier) {
        return here.isEmpty() || earlier.isEmpty() || here.equals(earlier)
                ? Optional.empty()
                : Optional.of("the " + detail + " is " + Text.quote(here) + " instead of " + Text.quote(earlier));
    }

    private boolean hasName() {
        return !name.equals(key());
    }

    /** Drops case, accents, punctuation and the order of the words, in which an LMS and a roster often differ. */
    public String comparableName() {
        return BETWEEN_WORDS
                .splitAsStream(name)
                .map(PersonColumn::simplified)
                .filter(word -> !word.isEmpty())
                .sorted()
                .collect(Collectors.joining(" "));
    }

    /** Two listings of one person as one. Unlike {@link #completedBy}, it never takes the other's key for a name. */
    public Person mergedWith(Person later) {
        Person all = completedBy(later);
        return hasName() || later.hasName()
                ? all
                : new Person("", all.email, all.username, all.studentNumber, all.canvasId);
    }

    /** This, with its gaps filled from {@code known}. */
    public Person completedBy(Person known) {
        return new Person(
                hasName() ? name : known.name,
                firstOf(email, known.email),
                firstOf(username, known.username),
                firstOf(studentNumber, known.studentNumber),
                firstOf(canvasId, known.canvasId));
    }

    /** This, with the {@code known} student number if it is the same but for leading zeros that a spreadsheet dropped. */
    public Person withZerosOf(Person known) {
        return known.studentNumber.replaceFirst("^0+", "").equals(studentNumber)
                ? new Person(name, email, username, known.studentNumber, canvasId)
                : this;
    }

    /** The details that this has, and that differ in {@code other}. */
    public List<String> detailsNotIn(Person other) {
        return IntStream.range(0, details().size())
                .filter(i -> !details().get(i).equals(other.details().get(i)))
                .mapToObj(details()::get)
                .filter(detail -> !detail.isEmpty())
                .toList();
    }

    private List<String> details() {
        return List.of(hasName() ? name : "", email, username, studentNumber, canvasId);
    }

    static String firstOf(String... texts) {
        return Arrays.stream(texts).filter(text -> !text.isEmpty()).findFirst().orElse("");
    }
}
