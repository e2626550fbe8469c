package dev.nerode.grading.exercise;

/** Something wrong in an exercise file. */
public record Fault(int line, String message) {

    /** In the form that editors and CI logs link to. */
    public String in(String file) {
        return file + ":" + line + ": " + message;
    }
}
