package dev.nerode.format.lms;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column of an LMS's export that can take marks.
 *
 * @param title the assignment's name, without what the LMS adds to it
 * @param points its maximum, where the export or the instructor says
 */
public record GradeColumn(int index, String heading, String title, Optional<BigDecimal> points) {
    private static final Pattern CANVAS = Pattern.compile("(?s)(.*) \\(\\d+\\)");
    private static final Pattern BLACKBOARD = Pattern.compile("(?s)(.*?)\\s*(?:\\[[^\\[\\]]*])?\\s*\\|\\d+");
    private static final Pattern BRIGHTSPACE = Pattern.compile("(?si)(.*) Points Grade\\s*(?:<.*>)?");
    private static final Pattern MOODLE = Pattern.compile("(?s)(.*) \\(\\p{L}+\\)");
    private static final Pattern MOODLE_OTHER =
            Pattern.compile("(?si).*\\((?:Percentage|Letter|Feedback)\\)|.* total \\(Real\\)");
    private static final Pattern EXTERNAL_TOOL =
            Pattern.compile("(?iu)(?:External tool|Externes Tool|Outil externe|Herramienta externa)\\h?:");
    private static final Pattern MAXIMUM = Pattern.compile("(?i)(?:Total Pts:(?: up to)?|MaxPoints:)\\s*([\\d.,]+)");

    static List<GradeColumn> of(Lms lms, PeopleSheet sheet) {
        List<GradeColumn> columns = new ArrayList<>();
        for (int index = 0; index < sheet.headings().size(); index++) {
            String heading = sheet.headings().get(index);
            Matcher shape = switch (lms) {
                case CANVAS -> CANVAS.matcher(heading);
                case MOODLE -> MOODLE.matcher(MOODLE_OTHER.matcher(heading).matches() ? "" : heading);
                case BLACKBOARD -> BLACKBOARD.matcher(heading);
                case BRIGHTSPACE -> BRIGHTSPACE.matcher(heading);
            };
            if (heading.length() <= 1000 && shape.matches()) {
                int column = index;
                Matcher maximum = MAXIMUM.matcher(heading);
                Optional<String> points = maximum.find()
                        ? Optional.of(maximum.group(1))
                        : sheet.pointsRow().map(row -> row.cell(column));
                columns.add(new GradeColumn(
                        index,
                        heading,
                        shape.group(1),
                        points.flatMap(GradeColumn::number).filter(most -> most.signum() > 0)));
            }
        }
        return columns;
    }

    public GradeColumn outOf(BigDecimal maximum) {
        return new GradeColumn(index, heading, title, Optional.of(maximum));
    }

    /** A number in any locale. A maximum has at most two decimals, so 1,000 is a thousand. */
    static Optional<BigDecimal> number(String cell) {
        String text = cell.replaceFirst("^([1-9]\\d{0,2})[.,](\\d{3})(?=$|[.,])", "$1$2")
                .replace(',', '.');
        return text.matches("-?\\d{1,9}(\\.\\d{1,9})?") ? Optional.of(new BigDecimal(text)) : Optional.empty();
    }

    /** Whether Moodle's heading says that this column belongs to an LTI link. */
    public boolean isExternalTool() {
        return EXTERNAL_TOOL.matcher(title).lookingAt();
    }

    /** Whether this is the column for an assignment of that title. Moodle puts the kind of activity first. */
    public boolean isFor(String assignment) {
        String wanted = PersonColumn.simplified(assignment);
        return wanted.equals(PersonColumn.simplified(title))
                || wanted.equals(PersonColumn.simplified(title.replaceFirst("^[^:]*: ", "")));
    }
}
