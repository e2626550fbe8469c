package dev.nerode.server.web;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Who may use a route. A route without this, on itself or its class, is closed to everyone. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Access {

    Who value();

    /** An archived course takes only GET, unless this is set. */
    boolean evenIfArchived() default false;

    /** The route is closed while one of these is switched off or closed by an exam, except to staff. */
    Feature[] needs() default {};

    /** The last three are about the course in the path parameter {@code course}. */
    enum Who {
        ANYONE,
        SIGNED_IN,
        COURSE_CREATOR,
        ADMINISTRATOR,
        MEMBER,
        STAFF,
        INSTRUCTOR
    }
}
