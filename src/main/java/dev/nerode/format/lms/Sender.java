package dev.nerode.format.lms;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Who sent a file, as the names in an LMS's bulk download tell it.
 *
 * @param id Canvas's user id or Moodle's participant number; classmates may share a name
 * @param file the name that the student gave the file
 * @param typed whether this is the HTML page that the LMS makes of an answer typed into its text box
 */
public record Sender(String name, String id, boolean late, String file, boolean typed) {
    /** {@code Ada Ng_123_assignsubmission_file_}, as a folder or before the file's name. */
    private static final Pattern MOODLE =
            Pattern.compile("(?s)(?:.*/)?([^/]*?)_(\\d+)_assignsubmission_([a-z]+)_?/?(.*)");

    /** {@code ngada_LATE_5021_88123_dfa.jff}, and {@code ngada_5021_text.html}. */
    private static final Pattern CANVAS = Pattern.compile(
            "(?is)(?:.*/)?([\\p{L}\\p{M}-][\\p{L}\\p{M}\\p{N}-]*)(_late)?_(\\d+)_(?:\\d{3,}_(.+)|((?:text|link)\\.html))");

    /** {@code ng_ada5021_question_77_88123_dfa.jff}, from a quiz. */
    private static final Pattern CANVAS_QUIZ = Pattern.compile("(?s)(?:.*/)?([^/]*?\\D)(\\d+)_question_\\d+_\\d+_(.+)");

    private static final int LONGEST_PATH = 1000;

    /** Without an LMS's marks, the name and id are empty. */
    public static Sender of(String givenPath) {
        String path = Normalizer.normalize(givenPath.replace('\\', '/'), Normalizer.Form.NFC);
        if (path.length() <= LONGEST_PATH) {
            Matcher moodle = MOODLE.matcher(path);
            if (moodle.matches()) {
                return new Sender(
                        moodle.group(1),
                        moodle.group(2),
                        false,
                        moodle.group(4),
                        moodle.group(3).equals("onlinetext") && path.endsWith(".html"));
            }
            Matcher quiz = CANVAS_QUIZ.matcher(path);
            if (quiz.matches()) {
                return new Sender(quiz.group(1), quiz.group(2), false, quiz.group(3), false);
            }
            Matcher canvas = CANVAS.matcher(path);
            if (canvas.matches()) {
                boolean typed = canvas.group(5) != null;
                return new Sender(
                        canvas.group(1), canvas.group(3), canvas.group(2) != null, canvas.group(typed ? 5 : 4), typed);
            }
        }
        return new Sender("", "", false, path.substring(path.lastIndexOf('/') + 1), false);
    }

    public boolean isKnown() {
        return !id.isEmpty();
    }

    public String label() {
        return isKnown() ? name + " (" + id + ")" : "";
    }
}
