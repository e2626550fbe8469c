package dev.nerode.theory.pumping;

import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A sum such as {@code 2i + j - 1}. Its variables are the letters a to z. */
record Linear(Map<Character, Integer> coefficients, int constant) {
    private static final Pattern TERM = Pattern.compile("\\G([+-]?)(\\d{1,3})?\\*?([a-z])?");

    static Linear parse(String typed) {
        String text = typed.replaceAll("\\s", "").replace('−', '-');
        Map<Character, Integer> coefficients = new TreeMap<>();
        int constant = 0;
        Matcher term = TERM.matcher(text);
        do {
            if (!term.find()
                    || (term.group(2) == null && term.group(3) == null)
                    || (term.start() > 0 && term.group(1).isEmpty())) {
                throw new UnreadableException(Text.quote(typed.strip())
                        + " must be a sum of numbers and one-letter variables, such as `2i + 1`.");
            }
            int factor = (term.group(1).equals("-") ? -1 : 1)
                    * (term.group(2) == null ? 1 : Integer.parseInt(term.group(2)));
            if (term.group(3) == null) {
                constant += factor;
            } else {
                coefficients.merge(term.group(3).charAt(0), factor, Integer::sum);
            }
        } while (term.end() < text.length());
        return new Linear(coefficients, constant);
    }

    /** {@code values} is indexed by letter. */
    long at(int[] values) {
        long sum = constant;
        for (Map.Entry<Character, Integer> term : coefficients.entrySet()) {
            sum += (long) term.getValue() * values[term.getKey() - 'a'];
        }
        return sum;
    }
}
