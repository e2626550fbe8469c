package dev.nerode.product;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.text.Json;
import dev.nerode.product.MarksReport.Credentials;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.Statement;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens what each release wrote, and holds this build to what that release reported. A fixture is never rewritten. */
class UpgradeIT {
    @TempDir
    Path folder;

    private final Visitor client = new Visitor();
    private ReleaseFixture fixture;
    private String nerode;

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(ReleaseFixture.ALL)) {
            return folders.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    @Tag("embedded")
    void aReleasedDataFolderOpensWithEveryMarkUnchanged(Path release) throws Exception {
        Path data = Files.createDirectory(folder.resolve("nerode-data"));
        try (ZipFile zip = new ZipFile(release.resolve(ReleaseFixture.DATA).toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Files.copy(zip.getInputStream(entry), data.resolve(entry.getName()));
                Files.setPosixFilePermissions(
                        data.resolve(entry.getName()), PosixFilePermissions.fromString("rw-r--r--"));
            }
        }
        Files.setPosixFilePermissions(data, PosixFilePermissions.fromString("rwxr-xr-x"));
        serveAndCheck(release);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data)))
                .isEqualTo("rwx------");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data.resolve("nerode.mv.db"))))
                .isEqualTo("rw-------");
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aReleasedBackupRestoresWithEveryMarkUnchanged(Path release) throws Exception {
        RunningJar.run(0, RunningJar.command(folder, "restore", release.resolve(ReleaseFixture.BACKUP)));
        serveAndCheck(release);
    }

    private void serveAndCheck(Path release) throws Exception {
        fixture = ReleaseFixture.read(release);
        try (PlatformDouble lms = new PlatformDouble(PlatformDouble.Mode.CANVAS)) {
            takeTheOldLmsPlace(lms);
            try (RunningJar server = new RunningJar(LmsClass.command(folder, 0))) {
                nerode = server.address();
                assertEveryMarkIsUnchanged("after the upgrade");
                workEveryMarkOutAgain();
                assertEveryMarkIsUnchanged("once worked out again");
                assertAPasswordStillWorks();
                assertTheLmsLinkStillWorks(lms);
                assertANewAssignmentHasANewId();
                assertThat(server.output()).doesNotContain("/welcome/", "WARN", "ERROR");
            }
        }
    }

    /** The stored addresses name a port that is no longer ours. The new LMS trusts only the release's public keys. */
    private void takeTheOldLmsPlace(PlatformDouble lms) throws Exception {
        Map<String, List<String>> addresses = Map.of(
                "platform", List.of("authorize_url", "token_url", "keys_url", "token_audience"),
                "lms_course", List.of("roster_url", "columns_url"),
                "lms_link", List.of("column_url"));
        try (Connection connection = RunningJar.connect(folder);
                Statement statement = connection.createStatement()) {
            statement.execute("update platform set client_id = '" + lms.clientId + "'");
            for (String table : addresses.keySet()) {
                for (String column : addresses.get(table)) {
                    statement.execute("update %s set %s = replace(%2$s, '%s', '%s')"
                            .formatted(table, column, fixture.lmsAddress(), lms.address));
                }
            }
        }
        Path keys = Files.writeString(folder.resolve("keys.json"), fixture.toolKeys() + "");
        ObjectNode registration = fixture.registration().deepCopy();
        registration.put("jwks_uri", keys.toUri().toString());
        MarksReport.call(client, "registration-token", "POST", lms.address + "/register", registration.toString());
    }

    /** The report is fetched with the sessions and tokens that the release gave out. */
    private void assertEveryMarkIsUnchanged(String when) {
        Map<String, String> now = MarksReport.of(nerode, fixture.people());
        assertThat(fixture.report().entrySet())
                .isNotEmpty()
                .filteredOn(then -> !then.getValue().equals(now.get(then.getKey())))
                .map(then -> then.getKey() + " was " + then.getValue() + " and is " + now.get(then.getKey()))
                .as(when)
                .isEmpty();
    }

    /** Another title and penalty, and then the old ones, leave the same facts as before. */
    private void workEveryMarkOutAgain() {
        for (Credentials instructor : List.of(
                fixture.people().get(0), fixture.people().get(fixture.people().size() - 1))) {
            String assignments = courseOf(instructor) + "/assignments";
            for (JsonNode assignment : api(instructor, "GET", assignments, "")) {
                ObjectNode settings = assignment.deepCopy();
                settings.retain("title", "opensAt", "dueAt", "lateUntil", "latePenalty", "attemptLimit", "counted");
                String path = assignments + "/" + assignment.path("id");
                api(
                        instructor,
                        "PUT",
                        path,
                        settings.deepCopy().put("title", "Other").put("latePenalty", 99) + "");
                api(instructor, "PUT", path, settings.toString());
            }
        }
    }

    private void assertAPasswordStillWorks() {
        Visitor student = new Visitor();
        Reply courses = student.submit(
                student.get(nerode + "/sign-in"),
                "main form",
                "login",
                fixture.people().get(1).login(),
                "password",
                ReleaseFixture.PASSWORD);
        assertThat(courses.text()).contains("Generated course");
    }

    private void assertTheLmsLinkStillWorks(PlatformDouble lms) throws InterruptedException {
        String assignment = fixture.lmsAssignment();
        lms.tool = Json.parse(lms.tool.toString().replaceAll("http://127\\.0\\.0\\.1:\\d+", nerode));
        Visitor bob = new Visitor();
        Reply page = bob.submit(bob.submit(bob.get(lms.start("bob", assignment)), "form"), "form");
        assertThat(page.uri().getPath()).endsWith("/assignments/" + assignment);
        assertThat(page.text("#total")).isEqualTo("5 / 10");
        LmsClass.await(() -> lms.gradebook.score(assignment + "/cyd") == 10);

        // What the release called delivered is unconfirmed until a launch or a check reads it back. Neither posts it.
        Visitor teacher = new Visitor();
        Reply opened = teacher.submit(teacher.submit(teacher.get(lms.start("teacher", assignment)), "form"), "form");
        String report = opened.uri().toString().replaceFirst("/assignments/.*", "/lms");
        LmsClass.await(() -> teacher.get(report).text("#columns tbody td").startsWith("1 0 0 1"));
        assertThat(teacher.get(report).text("#unconfirmed")).contains("not confirmed: 1");
        teacher.submit(teacher.get(report), "#resend", "check", "yes");
        LmsClass.await(() -> teacher.get(report).text("#columns tbody td").startsWith("1 0 0 2"));
        assertThat(lms.gradebook.scores).containsOnlyKeys(assignment + "/cyd");
    }

    private void assertANewAssignmentHasANewId() {
        Credentials instructor = fixture.people().get(0);
        JsonNode created = api(
                instructor,
                "POST",
                courseOf(instructor) + "/assignments",
                "{\"title\":\"New\",\"opensAt\":\"2020-01-01T00:00:00Z\",\"dueAt\":\"2021-01-01T00:00:00Z\"}");
        assertThat(created.path("id").asLong()).isGreaterThan(fixture.deletedAssignment());
    }

    private String courseOf(Credentials who) {
        return "/courses/" + api(who, "GET", "/courses", "").at("/0/id");
    }

    private JsonNode api(Credentials who, String method, String path, String body) {
        return MarksReport.call(client, who.token(), method, nerode + "/api/v1" + path, body);
    }
}
