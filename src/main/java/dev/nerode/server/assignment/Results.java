package dev.nerode.server.assignment;

import dev.nerode.server.web.Refusal;
import java.util.Arrays;

/** When students learn how their answers did. */
public enum Results {
    IMMEDIATE("immediate"),
    /** Once the last student's time is over. The last answer counts. */
    AFTER_CLOSE("afterClose");

    private final String id;

    Results(String id) {
        this.id = id;
    }

    /** As forms and the API spell it. */
    public String id() {
        return id;
    }

    public static Results withId(String id) {
        return Arrays.stream(values())
                .filter(results -> results.id.equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid("The results must be one of `immediate`, `afterClose`."));
    }
}
