package dev.nerode.server.web;

import io.quarkus.qute.TemplateEnum;

/** What an administrator can switch off, and what an exam can close. */
@TemplateEnum
public enum Feature {
    PRACTICE("Practice"),
    WORKBENCH("The workbench"),
    COMPARISON("Open comparison, through the API");

    private final String title;

    Feature(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
