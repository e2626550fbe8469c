package dev.nerode.server.web;

import dev.nerode.theory.input.Text;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Builds a record from a form's fields, by the rules that {@link Form#as} lists. */
final class FormBinder {
    private static final Pattern CAPITAL = Pattern.compile("[A-Z]");

    private record Component(Type type, String name, String label, boolean tidy) {
        static Component of(RecordComponent component) {
            Optional<FormField> about = Optional.ofNullable(component.getAnnotation(FormField.class));
            String name = about.map(FormField::name)
                    .filter(given -> !given.isEmpty())
                    .orElseGet(() -> fieldName(component.getName()));
            return new Component(
                    component.getGenericType(),
                    name,
                    about.map(FormField::label).orElse("A field"),
                    about.filter(FormField::tidy).isPresent());
        }
    }

    private record Shape(Constructor<?> constructor, List<Component> components) {}

    /** Java parses a record's components and annotations anew at each call, and every answer binds several records. */
    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            List<RecordComponent> components = List.of(type.getRecordComponents());
            try {
                Constructor<?> constructor = type.getDeclaredConstructor(
                        components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
                constructor.setAccessible(true);
                return new Shape(
                        constructor, components.stream().map(Component::of).toList());
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException(e);
            }
        }
    };

    private final Collection<String> names;
    private final Function<String, List<String>> valuesOf;

    /** Only the fields that a record has are read, since one request binds several and a field may be large. */
    FormBinder(Collection<String> names, Function<String, List<String>> valuesOf) {
        this.names = names;
        this.valuesOf = valuesOf;
    }

    static String fieldName(String component) {
        return CAPITAL.matcher(component)
                .replaceAll(capital -> "-" + capital.group().toLowerCase(Locale.ROOT));
    }

    <R extends Record> R bind(Class<R> type) {
        Shape shape = SHAPES.get(type);
        Object[] values = shape.components().stream()
                .map(component -> read(component.type(), component.name(), component.label(), component.tidy()))
                .toArray();
        try {
            return type.cast(shape.constructor().newInstance(values));
        } catch (ReflectiveOperationException e) {
            // A record checks its own values, and that refusal must reach the page.
            throw e.getCause() instanceof RuntimeException refusal ? refusal : new IllegalStateException(e);
        }
    }

    private Object read(Type type, String name, String label, boolean tidy) {
        List<String> sent = valuesOf.apply(name);
        String first = sent.isEmpty() ? "" : sent.get(0);
        if (type == boolean.class || type == Boolean.class) {
            return !sent.isEmpty();
        }
        if (!(type instanceof ParameterizedType container)) {
            return convert(type, first, label, tidy);
        }
        Type element = container.getActualTypeArguments()[container.getActualTypeArguments().length - 1];
        if (container.getRawType() == Optional.class) {
            boolean absent =
                    element == String.class ? sent.isEmpty() : Text.tidy(first).isEmpty();
            return absent ? Optional.empty() : Optional.of(convert(element, first, label, tidy));
        }
        if (container.getRawType() == List.class) {
            return sent.stream()
                    .map(text -> convert(element, text, label, tidy))
                    .toList();
        }
        Map<String, Object> bySuffix = new TreeMap<>();
        names.stream()
                .filter(field -> field.startsWith(name))
                .forEach(field -> bySuffix.put(field.substring(name.length()), read(element, field, label, tidy)));
        return Collections.unmodifiableMap(bySuffix);
    }

    private static Object convert(Type type, String text, String label, boolean tidy) {
        if (type == String.class) {
            return tidy ? Text.tidy(text) : text;
        }
        if (type == int.class || type == Integer.class) {
            return Fields.whole(label, Text.tidy(text));
        }
        if (type == BigDecimal.class) {
            return Fields.number(label, Text.tidy(text));
        }
        if (type instanceof Class<?> choices && choices.isEnum()) {
            return Fields.choice(label, (Enum<?>[]) choices.getEnumConstants(), Text.tidy(text));
        }
        throw new IllegalArgumentException("A form field cannot be a " + type.getTypeName());
    }
}
