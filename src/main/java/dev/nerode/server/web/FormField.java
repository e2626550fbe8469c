package dev.nerode.server.web;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Describes a component of a record that {@link Form#as} fills. A component that needs none of this may go without. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface FormField {
    /** The field's name, or a map's prefix. By default {@code lateUntil} reads the field {@code late-until}. */
    String name() default "";

    /** What a refusal calls the field, as in "The late penalty". */
    String label() default "A field";

    /** Whether text loses its surrounding space and invisible characters. Numbers and choices always do. */
    boolean tidy() default false;
}
