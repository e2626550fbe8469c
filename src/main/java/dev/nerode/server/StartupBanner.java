package dev.nerode.server;

import dev.nerode.format.diagram.SvgWriter;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.grading.exercise.Library;
import dev.nerode.server.account.Accounts;
import dev.nerode.server.account.KeycloakAccounts;
import dev.nerode.server.demo.DemoCourse;
import dev.nerode.server.web.Site;
import dev.nerode.theory.automata.Budget;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.util.Optional;

/** Runs once the server listens: says where it is and how to get in, and waits for it to be stopped. */
public class StartupBanner implements QuarkusApplication {
    private final Site site;
    private final Accounts accounts;
    private final KeycloakAccounts keycloak;
    private final DemoCourse demo;
    private final Library library;

    StartupBanner(Site site, Accounts accounts, KeycloakAccounts keycloak, DemoCourse demo, Library library) {
        this.site = site;
        this.accounts = accounts;
        this.keycloak = keycloak;
        this.demo = demo;
        this.library = library;
    }

    @Override
    public int run(String... args) {
        StringBuilder text = new StringBuilder("Nerode is ready at " + site.address() + "/");
        if (site.demo()) {
            text.append("\nThis is a demo with generated people and answers. It is deleted when you stop it.")
                    .append("\nSign in as " + DemoCourse.INSTRUCTOR + ", " + DemoCourse.ASSISTANT + " or "
                            + DemoCourse.STUDENT + " with the password ")
                    .append(demo.create());
        } else if (!keycloak.enabled()) {
            accounts.setupLink()
                    .ifPresent(path -> text.append(
                                    "\nTo run courses, create the administrator with this one-time link:\n  ")
                            .append(site.address())
                            .append(path));
        }
        System.out.println(text);
        warmUp();
        Quarkus.waitForExit();
        return 0;
    }

    /** The first layout spends a second loading classes, and the first visitor should not wait for that. */
    private void warmUp() {
        library.entries().stream()
                .flatMap(entry -> entry.family().first().minimalDfa().stream())
                .filter(dfa -> dfa.stateCount() < 10)
                .limit(10)
                .forEach(dfa -> SvgWriter.write(NamedAutomaton.of(dfa.toNfa(Budget.standard())), Optional.empty()));
    }
}
