package dev.nerode.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.text.Json;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupIT {
    /** Written by the H2 jar. Every later release, and the PostgreSQL jar, must restore it. */
    private static final Path FIRST_FORMAT =
            Path.of("src/test/resources/backup-schema-7.zip").toAbsolutePath();

    private static final String MANIFEST = "nerode-backup.json";

    @TempDir
    Path folder;

    private String run(int exitCode, Object... args) throws Exception {
        return RunningJar.run(exitCode, RunningJar.command(folder, args));
    }

    private static Map<String, String> entries(Path file) throws IOException {
        Map<String, String> entries = new TreeMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                entries.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
            }
        }
        return entries;
    }

    private Path edited(String name, UnaryOperator<String> edit) throws IOException {
        Path file = folder.resolve("edited.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> entry : entries(FIRST_FORMAT).entrySet()) {
                zip.putNextEntry(new ZipEntry("zipped again/" + entry.getKey()));
                zip.write((entry.getKey().equals(name) ? edit.apply(entry.getValue()) : entry.getValue())
                        .getBytes(UTF_8));
            }
        }
        return file;
    }

    /** Later migrations add tables and columns, so only those that the older backup has are compared. */
    private static void assertHoldsAllOf(Path older, Path newer) throws IOException {
        Map<String, String> before = entries(older);
        Map<String, String> after = entries(newer);
        before.remove(MANIFEST);
        assertThat(after).containsKeys(before.keySet().toArray(String[]::new));
        before.forEach((table, lines) -> {
            List<JsonNode> rows = lines.lines().map(Json::parse).toList();
            List<String> columns = new ArrayList<>();
            rows.stream().limit(1).forEach(row -> row.fieldNames().forEachRemaining(columns::add));
            assertThat(after.get(table).lines().<JsonNode>map(line -> ((ObjectNode) Json.parse(line)).retain(columns)))
                    .as(table)
                    .containsExactlyElementsOf(rows);
        });
    }

    private static JsonNode manifest(Path backup) throws IOException {
        return Json.parse(entries(backup).get(MANIFEST));
    }

    private static long newCourse(Path folder) throws SQLException {
        try (Connection connection = RunningJar.connect(folder);
                Statement statement = connection.createStatement()) {
            statement.execute("insert into course (title, term, time_zone, archived) values ('New', '', 'UTC', false)");
        }
        return SeededCourse.count(folder, "select max(id) from course");
    }

    @Test
    void aRestoreNeverGivesOutAnIdAgain(@TempDir Path second) throws Exception {
        run(0, "restore", FIRST_FORMAT);
        long deleted = newCourse(folder);
        assertThat(deleted).as("after a backup without counters").isGreaterThan(1_000_000);
        try (Connection connection = RunningJar.connect(folder);
                Statement statement = connection.createStatement()) {
            statement.execute("delete from course where id = " + deleted);
        }
        Path backup = folder.resolve("counted.zip");
        run(0, "backup", backup);
        long madeAfterTheBackup = newCourse(folder);
        assertThat(manifest(backup).path("format").asInt()).isOne();
        JsonNode next = manifest(backup).path("nextIds");
        assertThat(next.path("course").asLong()).isEqualTo(deleted + 1);

        RunningJar.run(0, RunningJar.command(second, "restore", backup));
        RunningJar.run(0, RunningJar.command(second, "backup", "restored.zip"));
        assertThat(newCourse(second)).isGreaterThan(madeAfterTheBackup);
        JsonNode restored = manifest(second.resolve("restored.zip")).path("nextIds");
        assertThat(next.fieldNames()).toIterable().contains("assignment", "item", "member", "lms_link");
        assertThat(next.properties())
                .allSatisfy(table -> assertThat(restored.path(table.getKey()).asLong())
                        .isGreaterThan(table.getValue().asLong()));
    }

    @Test
    void aBackupComesBackWholeAndADamagedOneLeavesNothing() throws Exception {
        assertThat(run(2, "restore", edited("submission.jsonl", rows -> rows.substring(rows.indexOf('\n') + 1))))
                .hasLineCount(1)
                .contains("Rows of submission are missing");
        assertThat(run(2, "restore", edited(MANIFEST, text -> text.replace("\"schema\" : 7", "\"schema\" : 999"))))
                .hasLineCount(1)
                .contains("newer release");
        assertThat(run(2, "restore", "missing.zip")).hasLineCount(1).contains("There is no file missing.zip");
        assertThat(run(0, "restore", edited("", text -> text))).hasLineCount(1);
        assertThat(run(2, "restore", FIRST_FORMAT)).contains("not empty");
        run(0, "backup", "again.zip");
        assertThat(run(2, "backup", "again.zip")).contains("exists already");
        assertHoldsAllOf(FIRST_FORMAT, folder.resolve("again.zip"));
        try (RunningJar nerode = new RunningJar(folder)) {
            Visitor visitor = new Visitor();
            Reply page = visitor.get(nerode.address() + "/practice/counting/even-length");
            assertThat(visitor.submit(page, "form.answer", "regex", "(ΣΣ)*").text("#verdict"))
                    .contains("Correct");
            assertThat(nerode.output()).doesNotContain("/welcome/", "WARN", "ERROR");
        }
    }

    @Test
    void aDatabaseFromANewerReleaseIsRefusedUntouched() throws Exception {
        run(0, "restore", FIRST_FORMAT);
        try (Connection connection = RunningJar.connect(folder);
                Statement statement = connection.createStatement()) {
            statement.execute("update flyway_schema_history set version = '999' where version = '7'");
        }
        Path file = folder.resolve("nerode-data/nerode.mv.db");
        byte[] before = Files.exists(file) ? Files.readAllBytes(file) : null;
        assertThat(run(2, "serve", "--port", 0)).hasLineCount(1).contains("newer release");
        assertThat(Files.exists(file) ? Files.readAllBytes(file) : null).isEqualTo(before);
        assertThat(SeededCourse.count(folder, "select count(*) from flyway_schema_history where version = '7'"))
                .isZero();
    }
}
