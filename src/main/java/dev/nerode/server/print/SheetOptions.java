package dev.nerode.server.print;

/**
 * What the query asks for.
 *
 * @param student a member's id, {@link #EVERYONE}, or empty for nobody in particular
 * @param room whether to leave room to write in, which a sheet with solutions does not
 */
public record SheetOptions(String student, boolean solutions, boolean room) {
    static final String EVERYONE = "all";

    public boolean isForEveryone() {
        return student.equals(EVERYONE);
    }

    /** The start of a query with these options. One student is left out, since they are not in another section. */
    public String keptInAnotherSection() {
        return (isForEveryone() ? "student=all&" : "")
                + (solutions ? "solutions=true&" : "")
                + (room ? "room=true&" : "");
    }

    public boolean isFor(long memberId) {
        return student.equals(String.valueOf(memberId));
    }
}
