package dev.nerode.grading.task;

/** A key of an exercise file, with the label of its field in the studio. */
public record Key(String name, Kind kind, String label) {
    public static final Key TARGET = new Key("target", Kind.SOURCE, "The language");

    /** A target that need not be regular. It is not compiled for the task, which gets it from {@link TaskKeys#target}. */
    public static final Key ANY_TARGET = new Key("target", Kind.SOURCE, "The language, regular or not");

    /** How the text of its field stands for its value. */
    public enum Kind {
        TEXT,
        /** Characters run together, or a list in square brackets. */
        ALPHABET,
        /** Words with commas or spaces between them. */
        WORDS,
        /** Texts with commas between them. */
        LIST,
        SOURCE,
        YAML
    }

    public static Key text(String name, String label) {
        return new Key(name, Kind.TEXT, label);
    }

    public static Key words(String name, String label) {
        return new Key(name, Kind.WORDS, label);
    }
}
