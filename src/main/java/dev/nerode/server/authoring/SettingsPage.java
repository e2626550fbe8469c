package dev.nerode.server.authoring;

import dev.nerode.grading.verdict.Disclosure;
import dev.nerode.server.assignment.Results;
import dev.nerode.server.assignment.Settings;
import dev.nerode.server.assignment.Tools;
import io.quarkus.qute.TemplateExtension;

/** What the template of an assignment's settings asks of them. */
@TemplateExtension
public final class SettingsPage {
    private SettingsPage() {}

    /** Whether any setting of an exam is in use, so that the form must not fold them away. */
    static boolean restricts(Settings settings) {
        return settings.durationMinutes() != null
                || settings.accessCode() != null
                || !Results.IMMEDIATE.id().equals(settings.results())
                || !Disclosure.Level.HINTS.name().equals(settings.feedback())
                || !Tools.OPEN.name().equals(settings.tools());
    }
}
