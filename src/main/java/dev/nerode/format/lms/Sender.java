package dev.nerode.format.lms;

/**
 * Who sent a file, as the names in an LMS's bulk download tell it. Without an LMS's marks, the name and id are empty.
 *
 * @param id Canvas's user id or anonymous id, or Moodle's participant number; classmates may share a name
 * @param file the name that the student gave the file
 * @param typed whether this is the HTML page that the LMS makes of a typed answer or a link
 * @param guessed whether the file's name could also be that of another student's file
 */
public record Sender(String name, String id, boolean late, String file, boolean typed, boolean guessed) {

    public boolean isKnown() {
        return !id.isEmpty();
    }

    public String label() {
        return isKnown() ? name + " (" + id + ")" : "";
    }
}
