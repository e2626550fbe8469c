package dev.nerode.server.workbench;

import dev.nerode.format.construction.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Two inputs for each construction, small enough for a lecture. */
public record Examples(Method method, WorkbenchInput first, WorkbenchInput second) {
    private static final String ENDS_IN_AB = "     a    b\n->p  p,q  p\n  q  -    r\n *r  -    -";
    private static final String WITH_EPSILON = "     a  b  ε\n->p  p  -  q\n  q  -  q  r\n *r  p  -  -";
    private static final String EVEN_AS = "      a  b\n->*e  o  e\n   o  e  o";
    private static final String ENDS_IN_B = "     a  b\n->x  x  y\n *y  x  y";
    private static final String THREES = "       0   1\n->*r0  r0  r1\n   r1  r2  r0\n   r2  r1  r2";
    private static final String WASTEFUL = "     a  b\n->A  B  C\n  B  B  D\n  C  B  C\n  D  B  E\n *E  B  C";

    /** One example. {@code inputs} are its one or two languages as they would be typed. */
    public record Link(List<String> inputs, String address) {}

    /** A construction, and those of its examples that the page offers. */
    public record Offer(Method method, List<Link> links) {}

    /** The examples that the guard would not refuse. */
    Offer allowedBy(InputGuard guard) {
        return new Offer(
                method,
                Stream.of(first, second)
                        .filter(input -> input.objectionOf(guard).isEmpty())
                        .map(input -> new Link(
                                List.of(input.first(), input.second()).subList(0, input.operands()), input.address()))
                        .toList());
    }

    static List<Examples> all() {
        return Arrays.stream(Method.values())
                .map(method -> switch (method) {
                    case THOMPSON -> of(method, "(a+b)*abb", "ab*+ba");
                    case GLUSHKOV -> of(method, "(a+b)*ab", "(ab+b)*a?");
                    case DERIVATIVES -> of(method, "(a+b)*ab", "a*(ba*ba*)*");
                    case REMOVE_EPSILON -> of(method, WITH_EPSILON, "a*b");
                    case NORMALIZE -> of(method, EVEN_AS, ENDS_IN_AB);
                    case SUBSET -> of(method, ENDS_IN_AB, WITH_EPSILON);
                    case MINIMIZE -> of(method, WASTEFUL, "(a+b)*aa(a+b)*");
                    case PRODUCT ->
                        new Examples(
                                method,
                                WorkbenchInput.example(method, EVEN_AS, ENDS_IN_B),
                                WorkbenchInput.example(method, "contains(\"ab\")", EVEN_AS));
                    case STATE_ELIMINATION, ARDEN -> of(method, THREES, ENDS_IN_B);
                    case MCNAUGHTON_YAMADA -> of(method, EVEN_AS, THREES);
                    case GRAMMAR -> of(method, ENDS_IN_AB, THREES);
                    case SIMPLIFY -> of(method, "(ε+aa*)(b+b∅)+a*b", "(a*b*)*abb+(a+b)*aba");
                    case MONOID -> of(method, THREES, "(ab)*");
                })
                .toList();
    }

    private static Examples of(Method method, String first, String second) {
        return new Examples(
                method, WorkbenchInput.example(method, first, ""), WorkbenchInput.example(method, second, ""));
    }
}
