package dev.nerode.server.course;

import dev.nerode.format.lms.GradeFile;
import dev.nerode.format.lms.PeopleSheet;
import dev.nerode.format.lms.PersonColumn;
import dev.nerode.theory.input.Text;
import java.util.List;
import java.util.stream.Collectors;

/** An uploaded file as a roster: its students, and what the preview says about the rows and columns that it skips. */
public record RosterFile(UploadedSheet upload) {
    private static final int MOST_LISTED = 12;

    List<Roster.Entry> students() {
        return sheet().people().stream()
                .filter(row -> !sheet().isStaff(row))
                .map(row -> new Roster.Entry("Line " + row.line(), sheet().person(row), ""))
                .toList();
    }

    /** Each row whose role is not a student's, with that role. */
    public List<GradeFile.Remark> staff() {
        return sheet().people().stream()
                .filter(sheet()::isStaff)
                .map(row -> new GradeFile.Remark(
                        sheet().person(row).name() + " (line " + row.line() + ")", sheet().role(row)))
                .toList();
    }

    public boolean hasRoles() {
        return sheet().column(PersonColumn.ROLE) >= 0;
    }

    /** The headings of the unused columns, in backticks; empty if every column is used. */
    public String unused() {
        List<String> unused = sheet().unused();
        return unused.stream().limit(MOST_LISTED).map(Text::quote).collect(Collectors.joining(", "))
                + (unused.size() > MOST_LISTED ? " and " + (unused.size() - MOST_LISTED) + " more" : "");
    }

    public PeopleSheet sheet() {
        return upload.sheet();
    }
}
