package dev.nerode.server.lti;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A course in an LMS, and the course here that it is linked to. Several may share one. */
@Entity
public class LmsCourse extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long platformId;
    public String deployment = "";
    public String context = "";
    public String title = "";
    public long courseId;
    public String rosterUrl = "";
    public String columnsUrl = "";

    /** Those of the grade service, with spaces between them. */
    public String scopes = "";

    static Optional<LmsCourse> of(Launch launch) {
        return find(
                        "platformId = ?1 and deployment = ?2 and context = ?3",
                        launch.platformId(),
                        launch.deployment(),
                        launch.context())
                .firstResultOptional();
    }

    /** A launch that lacks a service, as a deep link may, does not take it away. */
    void follow(Launch launch) {
        title = launch.courseTitle();
        rosterUrl = fresh(launch.rosterUrl(), rosterUrl);
        columnsUrl = fresh(Launch.text(launch.grades().path("lineitems")), columnsUrl);
        scopes = fresh(
                launch.grades().path("scope").valueStream().map(Launch::text).collect(Collectors.joining(" ")), scopes);
    }

    static String fresh(String given, String known) {
        return given.isEmpty() || given.length() > 2000 ? known : given;
    }

    boolean offers(String scope) {
        return List.of(scopes.split(" ", -1)).contains(scope);
    }
}
