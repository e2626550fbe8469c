package dev.nerode.format.lms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One way to read a file's name in a Canvas download. Canvas joins the parts with underscores, which the student's name
 * and the file's own name may hold too, so one name can have several readings.
 *
 * @param upload Canvas's id for the uploaded file, or empty for the page that it makes of typed text or a link
 */
record CanvasName(String student, String id, boolean late, String upload, String file) {
    private static final String NAME = "[\\p{L}\\p{M}\\p{N}\\p{Pc}-]*?";
    private static final String LATE_AND_ID = "(?<late>_LATE|_late)?_(?<id>[1-9]\\d*)_";

    /** An upload's id must have three digits, so that {@code hw_1_2_dfa.jff} is nobody's. */
    private static final String FILE = "(?:(?<upload>[1-9]\\d{2,})_|(?=(?i:text|link)\\.html$))(?<file>.+)";

    /** Matches {@code LATE_anon_k7Rb2_88123_dfa.jff}. An anonymous id has five characters, and their case matters. */
    private static final Pattern ANONYMOUS =
            Pattern.compile("(?s)(?<late>LATE_)?(?<name>anon)_(?<id>[A-Za-z0-9]{5})_" + FILE);

    /** Matches {@code ng_ada_LATE_5021_88123_dfa.jff}. Canvas leaves no number between underscores inside a name. */
    private static final Pattern NAMED = Pattern.compile("(?s)(?>(?<name>" + NAME + ")" + LATE_AND_ID + ")" + FILE);

    /** Matches {@code team_1_5021_88123_dfa.jff}, since Canvas does leave a number at the end of a name. */
    private static final Pattern NUMBERED =
            Pattern.compile("(?s)(?>(?<name>" + NAME + "_\\d+)(?=_))" + LATE_AND_ID + FILE);

    /** Matches {@code ng_ada5021_question_77_88123_dfa.jff}. A quiz drops the letters outside ASCII, perhaps all. */
    private static final Pattern QUIZ =
            Pattern.compile("(?s)(?<name>.*?)(?<!\\d)(?<id>\\d+)_question_\\d+_(?<upload>\\d+)_(?<file>.+)");

    private static final Pattern CAPITAL = Pattern.compile("\\p{Lu}");

    /** A shorter number is more often a team's than a user's id. */
    private static final int USUAL_ID_DIGITS = 3;

    /** The readings of one file's or folder's name, with the likeliest first. */
    static List<CanvasName> readings(String name) {
        Optional<CanvasName> quiz = Optional.of(QUIZ.matcher(name))
                .filter(Matcher::matches)
                .map(match -> new CanvasName(
                        match.group("name"), match.group("id"), false, match.group("upload"), match.group("file")));
        List<CanvasName> readings = new ArrayList<>();
        read(ANONYMOUS, name).ifPresent(readings::add);
        Optional<CanvasName> named = read(NAMED, name);
        boolean shortId =
                named.filter(reading -> reading.id.length() < USUAL_ID_DIGITS).isPresent();
        named.ifPresent(readings::add);
        read(NUMBERED, name).ifPresent(numbered -> readings.add(shortId ? 0 : readings.size(), numbered));
        quiz.ifPresent(question -> {
            // The numbers after a quiz's mark are the question's and the upload's, and never a student's.
            readings.removeIf(reading -> reading.student.startsWith(question.student + question.id + "_question"));
            readings.add(shortId ? 0 : readings.size(), question);
        });
        return readings.stream().distinct().toList();
    }

    /** Canvas writes names in lower case, which tells them from many other names with underscores. */
    private static Optional<CanvasName> read(Pattern pattern, String name) {
        Matcher match = pattern.matcher(name);
        if (!match.matches()) {
            return Optional.empty();
        }
        String student = match.group("name");
        if (student.contains("_") && CAPITAL.matcher(student).find()) {
            return Optional.empty();
        }
        String upload = match.group("upload");
        return Optional.of(new CanvasName(
                student,
                match.group("id"),
                match.group("late") != null,
                upload == null ? "" : upload,
                match.group("file")));
    }

    boolean isPage() {
        return upload.isEmpty();
    }

    /** All the files of one student in a download have the same owner, and no other student's file has it. */
    String owner() {
        return student + "/" + id;
    }
}
