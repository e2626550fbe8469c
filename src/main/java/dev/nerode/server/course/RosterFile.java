package dev.nerode.server.course;

import dev.nerode.format.lms.GradeFile;
import dev.nerode.format.lms.PeopleSheet;
import dev.nerode.format.lms.PersonColumn;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.input.Text;
import java.util.List;

/** An uploaded file as a roster: its students, and what the preview says about the rows and columns that it skips. */
public record RosterFile(UploadedSheet upload) {
    private static final int MOST_LISTED = 12;

    List<Roster.Entry> students() {
        return sheet().people().stream()
                .filter(row -> !sheet().isStaff(row))
                .map(row -> new Roster.Entry("Line " + row.line(), sheet().person(row), "", sheet().section(row)))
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
        return Sentences.firstFew(sheet().unused().stream().map(Text::quote).toList(), MOST_LISTED);
    }

    public PeopleSheet sheet() {
        return upload.sheet();
    }
}
