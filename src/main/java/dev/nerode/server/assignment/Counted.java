package dev.nerode.server.assignment;

import io.quarkus.qute.TemplateEnum;

/** Which attempt at an exercise gives its mark. */
@TemplateEnum
public enum Counted {
    BEST,
    LAST
}
