package dev.nerode.server.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.format.construction.Method;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.AlphabetJson;
import dev.nerode.format.read.Sources;
import dev.nerode.server.web.FormField;
import dev.nerode.theory.automata.Closure;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is on the workbench. All of it goes into the address, so that it can be shared.
 *
 * @param action a method's id, a closure operation's id, {@code compare}, or empty just to look
 * @param then the ids of the methods that go on with the result, with commas between them
 * @param present whether it fills the screen
 * @param step from 1
 */
public record WorkbenchInput(
        String alphabet,
        String dialect,
        String first,
        String second,
        String action,
        String operation,
        String order,
        String words,
        String then,
        boolean present,
        int step) {
    /** Browsers, proxies and this server all accept an address of this length. */
    private static final int LONGEST_ADDRESS = 4000;

    private static final int LONGEST_SEQUEL = 12;

    /** The fields of the workbench's form, which are also the parameters of its address. */
    record Typed(
            String alphabet,
            String dialect,
            @FormField(name = "a") String first,
            @FormField(name = "b") String second,
            @FormField(name = "do") String action,
            String operation,
            String order,
            String words,
            String then,
            String present,
            String step) {
        static Typed fromQuery(UnaryOperator<String> parameter) {
            return new Typed(
                    parameter.apply("alphabet"),
                    parameter.apply("dialect"),
                    parameter.apply("a"),
                    parameter.apply("b"),
                    parameter.apply("do"),
                    parameter.apply("operation"),
                    parameter.apply("order"),
                    parameter.apply("words"),
                    parameter.apply("then"),
                    parameter.apply("present"),
                    parameter.apply("step"));
        }
    }

    static WorkbenchInput of(Typed typed) {
        return new WorkbenchInput(
                typed.alphabet().strip(),
                typed.dialect(),
                typed.first().stripTrailing(),
                typed.second().stripTrailing(),
                typed.action(),
                typed.operation(),
                typed.order().strip(),
                typed.words().strip(),
                typed.then().strip(),
                !typed.present().isEmpty(),
                typed.step().matches("\\d{1,6}") ? Integer.parseInt(typed.step()) : 1);
    }

    static WorkbenchInput example(Method method, String first, String second) {
        return new WorkbenchInput("", "", first, second, method.id(), "", "", "", "", false, 1);
    }

    WorkbenchInput withFirst(String text, String symbols) {
        return new WorkbenchInput(symbols, dialect, text, second, action, operation, order, words, then, present, step);
    }

    /** The fields that are not empty, without the step, by their names in the form. */
    public Map<String, String> fields() {
        Map<String, String> fields = new LinkedHashMap<>();
        List<String> values =
                List.of(action, alphabet, dialect, first, second, operation, order, words, then, present ? "1" : "");
        List.of("do", "alphabet", "dialect", "a", "b", "operation", "order", "words", "then", "present")
                .forEach(name -> fields.put(name, values.get(fields.size())));
        fields.values().removeIf(String::isEmpty);
        return fields;
    }

    /** For a form whose buttons set the field of that name. */
    public Map<String, String> fieldsBut(String name) {
        Map<String, String> fields = fields();
        fields.remove(name);
        return fields;
    }

    List<Method> sequel() {
        List<String> ids = sequelIds();
        if (ids.size() > LONGEST_SEQUEL) {
            throw new UnreadableException("At most " + LONGEST_SEQUEL + " constructions can follow the first.");
        } else if (isComparison() && !ids.isEmpty()) {
            throw new UnreadableException("A comparison has no result to go on with.");
        }
        return ids.stream().map(Method::named).toList();
    }

    private List<String> sequelIds() {
        return then.isEmpty() ? List.of() : List.of(then.split(",", -1));
    }

    public boolean canGoOn() {
        return sequelIds().size() < LONGEST_SEQUEL;
    }

    /** What {@code then} is once that method has been added. */
    public String goingOnTo(Method next) {
        return then.isEmpty() ? next.id() : then + "," + next.id();
    }

    /** What {@code then} was before its last method. */
    public String goingBack() {
        return then.substring(0, Math.max(0, then.lastIndexOf(',')));
    }

    public boolean isComparison() {
        return action.equals("compare");
    }

    /** The method of a form that sends these fields again. */
    public String formMethod() {
        return shareable() ? "get" : "post";
    }

    public String address() {
        return fields().entrySet().stream()
                .map(field -> field.getKey() + "="
                        + URLEncoder.encode(field.getValue(), UTF_8).replace("*", "%2A"))
                .collect(Collectors.joining("&", "/workbench?", step > 1 ? "&step=" + step : ""));
    }

    public boolean shareable() {
        return address().length() <= LONGEST_ADDRESS;
    }

    Optional<Closure> closure() {
        return Arrays.stream(Closure.values())
                .filter(closure -> closure.id().equals(action))
                .findFirst();
    }

    /** How many languages the action takes. With one, the second field is hidden and ignored. */
    int operands() {
        return List.of("compare", Method.PRODUCT.id()).contains(action)
                ? 2
                : closure().map(Closure::operands).orElse(1);
    }

    Optional<String> objectionOf(InputGuard guard) {
        return guard.objection(sources(operands()), () -> languages(operands(), new Notes()));
    }

    private List<Source> sources(int count) {
        return Stream.of(first, second)
                .limit(count)
                .map(text ->
                        new Source(Sources.resemblesACondition(text) ? Source.Kind.LANGUAGE : Source.Kind.FILE, text))
                .toList();
    }

    /** The first language, and the second too if {@code count} is 2. */
    List<Description> languages(int count, Notes notes) {
        List<String> texts = List.of(first, second).subList(0, count);
        if (texts.contains("")) {
            throw new UnreadableException(
                    first.isEmpty() ? "Enter or draw a language first." : "This needs a second language.");
        }
        texts.forEach(text -> Limit.UPLOAD_BYTES.check(text.length()));
        return Sources.describeAll(
                sources(count),
                Optional.of(alphabet).filter(symbols -> !symbols.isEmpty()).map(AlphabetJson::read),
                dialect.isEmpty() ? Dialect.TEXTBOOK : Dialect.named(dialect),
                notes);
    }
}
