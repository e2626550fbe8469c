package dev.nerode.format.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.format.CellFormat;
import org.apache.poi.ss.usermodel.DataFormatter;

/** A number as its cell shows it, except that a long id is written out where a spreadsheet would use an exponent. */
final class ShownNumber extends DataFormatter {
    /** A spreadsheet keeps 15 digits, so from here on an id has lost some. */
    private static final double INEXACT = 1e15;

    /** Excel allows no longer format. */
    private static final int LONGEST_FORMAT = 255;

    private static final Pattern UNFORMATTED = Pattern.compile("(?i)general|@|[#0.,]*E[+-]0+");

    /** Zeros among literal text, as in "S"00000 or 00-000-000. DataFormatter garbles these, and CellFormat does not. */
    private static final Pattern ID_MASK = Pattern.compile("(?=.*0)(?:0|\"[^\"]*+\"|\\\\.|[- ()])++(?:;@)?");

    ShownNumber() {
        super(Locale.US);
    }

    @Override
    public String formatRawCellContents(double value, int formatIndex, String format) {
        if (isInexact(value)
                || format.length() > LONGEST_FORMAT
                || UNFORMATTED.matcher(format).matches()) {
            return general(value);
        }
        return ID_MASK.matcher(format).matches()
                ? CellFormat.getInstance(Locale.US, format).apply((Object) value).text
                : super.formatRawCellContents(value, formatIndex, format);
    }

    static boolean isInexact(double value) {
        return Math.abs(value) >= INEXACT;
    }

    /**
     * A whole number in full, and a fraction to the ten digits that a spreadsheet shows. A number that has lost digits
     * keeps its exponent, so that it cannot pass for an id.
     */
    static String general(double value) {
        if (isInexact(value)) {
            return String.format(Locale.ROOT, "%.5E", value);
        }
        return BigDecimal.valueOf(value)
                .round(new MathContext(value == Math.rint(value) ? 15 : 10))
                .stripTrailingZeros()
                .toPlainString();
    }
}
