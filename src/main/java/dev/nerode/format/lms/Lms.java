package dev.nerode.format.lms;

import java.util.List;
import java.util.Optional;

/** The gradebooks that Nerode writes files for. */
public enum Lms {
    CANVAS(
            "Canvas",
            "In Grades, choose Import and upload the file.",
            "A column that matches no assignment can be created or mapped there."),
    MOODLE(
            "Moodle",
            "In Grades, choose Import, CSV file. Map from the first column to the user field of the same name (the default, user"
                    + " ID, is wrong), and map each mark column to its grade item (the default ignores it).",
            "Create the item beforehand with the same maximum: one made by the import is out of 100."),
    BLACKBOARD(
            "Blackboard",
            "In the gradebook, choose Upload.",
            "A heading without Blackboard's column id makes a text column worth 0 points in the Original view, so"
                    + " filling in Blackboard's own download is safer."),
    BRIGHTSPACE(
            "Brightspace",
            "In Grades, choose Import and upload the file.",
            "A new grade item can be created there: give it the same maximum.");

    private final String title;
    private final String howToImport;
    private final String aboutNewColumns;

    Lms(String title, String howToImport, String aboutNewColumns) {
        this.title = title;
        this.howToImport = howToImport;
        this.aboutNewColumns = aboutNewColumns;
    }

    public String title() {
        return title;
    }

    public String howToImport() {
        return howToImport;
    }

    /** What to know when the file's columns did not come from the LMS's own export. */
    public String aboutNewColumns() {
        return aboutNewColumns;
    }

    /** Moodle's headings follow the user's language, so it is known by the kind of its grade columns. */
    static Optional<Lms> recognise(List<String> headings, List<String> simplified) {
        if (simplified.contains("id")
                && simplified.contains("section")
                && (simplified.contains("student") || simplified.contains("lastname"))) {
            return Optional.of(CANVAS);
        }
        if (simplified.contains("endoflineindicator") || simplified.contains("orgdefinedid")) {
            return Optional.of(BRIGHTSPACE);
        }
        if (simplified.contains("lastaccess")
                || headings.stream().anyMatch(heading -> heading.matches("(?s).*\\|\\d+"))) {
            return Optional.of(BLACKBOARD);
        }
        return headings.stream().anyMatch(heading -> heading.matches("(?s).* \\(\\p{L}+\\)"))
                ? Optional.of(MOODLE)
                : Optional.empty();
    }
}
