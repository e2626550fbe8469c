package dev.nerode.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.demo.DemoCourse;
import dev.nerode.server.web.Secrets;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JarIT {
    private static final String PASSWORD = "correct horse battery";

    @TempDir
    Path folder;

    private String run(int exitCode, Object... args) throws Exception {
        return RunningJar.run(exitCode, RunningJar.command(folder, args));
    }

    private String serveWithDatabase(String url) throws Exception {
        ProcessBuilder command = RunningJar.command(folder, "serve", "--port", 0);
        command.environment().put("NERODE_DATABASE_URL", url);
        return RunningJar.run(2, command);
    }

    @Test
    void writesUtf8InAnyLocale() throws Exception {
        assertThat(run(1, "compare", "a*", "aa*")).contains("counterexample is ε");
        assertThat(run(0, "--version")).matches("Nerode \\d+\\.\\d+\\.\\d+\\s*");
    }

    @Test
    void answersAndSignInsSurviveAKillAndTheAdministratorCanBeRecovered() throws Exception {
        String exercise = "/practice/counting/even-length";
        Visitor visitor = new Visitor();
        try (RunningJar nerode = new RunningJar(folder)) {
            Reply welcome = visitor.get(nerode.address() + RunningJar.link(nerode.output()));
            visitor.submit(welcome, "main form", "name", "Root", "login", "root", "password", PASSWORD);
            visitor.submit(visitor.get(nerode.address() + exercise), "form.answer", "regex", "(ΣΣ)*");
            assertThat(nerode.output()).doesNotContain("WARN", "ERROR");
            nerode.kill();
        }
        String recovery = run(0, "recover-admin");
        assertThat(recovery).contains("sets the password of root");
        assertThat(run(2, "recover-admin", "nobody")).hasLineCount(1).contains("root");
        try (RunningJar nerode = new RunningJar(folder)) {
            assertThat(nerode.output()).doesNotContain("/welcome/");
            assertThat(visitor.get(nerode.address() + exercise).text(".attempts"))
                    .contains("Correct", "(ΣΣ)*");
            assertThat(visitor.get(nerode.address() + "/admin").text("h1")).isEqualTo("Accounts");
            Visitor operator = new Visitor();
            operator.submit(
                    operator.get(nerode.address() + RunningJar.link(recovery)),
                    "main form",
                    "password",
                    "another long password");
            assertThat(operator.get(nerode.address() + "/admin").text("h1")).isEqualTo("Accounts");
            assertThat(visitor.get(nerode.address() + "/admin").text("h1")).isEqualTo("Sign in");
        }
    }

    @Test
    @Tag("embedded")
    void whatStopsTheStartGetsOneLine() throws Exception {
        try (RunningJar nerode = new RunningJar(folder)) {
            int port = URI.create(nerode.address()).getPort();
            assertThat(run(2, "serve", "--port", port, "--data", "other"))
                    .hasLineCount(1)
                    .contains("Port " + port + " is taken");
            assertThat(run(2, "serve", "--port", 0)).hasLineCount(1).contains("in use by another Nerode");
        }
        assertThat(serveWithDatabase("jdbc:postgresql://127.0.0.1/nerode"))
                .hasLineCount(1)
                .contains("mvn -Ppostgres package");
        assertThat(run(2, "serve", "--demo", "--host", "0.0.0.0"))
                .hasLineCount(1)
                .contains("this machine only");
    }

    @Test
    void behindAProxyCookiesAreSecureAndMetricsNeedTheToken() throws Exception {
        ProcessBuilder command = RunningJar.command(folder, "serve", "--port", Ports.next());
        command.environment()
                .putAll(Map.of(
                        "NERODE_URL",
                        "https://nerode.invalid",
                        "NERODE_PROXIES",
                        "127.0.0.1",
                        "NERODE_METRICS_TOKEN",
                        "operator's token"));
        String address =
                "http://127.0.0.1:" + command.command().get(command.command().size() - 1);
        try (RunningJar nerode = new RunningJar(command)) {
            Visitor proxy = new Visitor();
            assertThat(nerode.output()).contains("https://nerode.invalid/welcome/");
            assertThat(proxy.json(
                                    "GET",
                                    address + "/sign-in",
                                    "",
                                    "X-Forwarded-For",
                                    "192.0.2.7",
                                    "X-Forwarded-Proto",
                                    "https")
                            .headers()
                            .allValues("Set-Cookie"))
                    .isNotEmpty()
                    .allMatch(cookie -> cookie.contains("Secure"));
            proxy.json(
                    "POST", address + "/api/v1/compare", "{\"target\":{\"regex\":\"a\"},\"answer\":{\"regex\":\"a\"}}");
            for (String path : List.of("/q/metrics", "/q/metrics/prometheus", "//q/./metrics", "/q/%6detrics")) {
                assertThat(proxy.json("GET", address + path, "", "Authorization", "Bearer guess")
                                .status())
                        .as(path)
                        .isEqualTo(404);
            }
            assertThat(proxy.json("GET", address + "/q/metrics", "", "Authorization", "Bearer operator's token")
                            .body())
                    .contains("nerode_grading_seconds_count 1");
        }
    }

    @ParameterizedTest
    @CsvSource({"127.0.0.1, 192.0.2.7", "127.0.0.2, 127.0.0.1"})
    @Tag("embedded")
    void onlyATrustedProxyMaySayWhomItForwardsFor(String trusted, String counted) throws Exception {
        ProcessBuilder command = RunningJar.command(folder, "serve", "--port", 0);
        command.environment().put("NERODE_PROXIES", trusted);
        try (RunningJar nerode = new RunningJar(command)) {
            Visitor guesser = new Visitor();
            Reply page = guesser.get(nerode.address() + "/sign-in");
            guesser.send(guesser.request(page, "main form", "login", "root", "password", "guess")
                    .header("X-Forwarded-For", "192.0.2.7"));
        }
        assertThat(SeededCourse.count(
                        folder,
                        "select count(*) from failed_sign_in where address = '" + Secrets.digest(counted) + "'"))
                .isOne();
    }

    @Test
    @Tag("postgres")
    void thePostgresBuildNamesTheOtherBuild() throws Exception {
        assertThat(serveWithDatabase("jdbc:h2:mem:x")).hasLineCount(1).contains("`mvn package`");
    }

    @Test
    @Tag("embedded")
    void theDemoHasACourseAndLeavesNothingBehind() throws Exception {
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        ProcessBuilder command = RunningJar.command(folder, "serve", "--demo", "--port", 0);
        command.command().add(1, "-Djava.io.tmpdir=" + temporary);
        try (RunningJar nerode = new RunningJar(command)) {
            Visitor instructor = new Visitor();
            String password = nerode.output().strip().replaceFirst("(?s).* ", "");
            instructor.submit(
                    instructor.get(nerode.address() + "/sign-in"),
                    "main form",
                    "login",
                    DemoCourse.INSTRUCTOR,
                    "password",
                    password);
            Reply gradebook = instructor.get(nerode.address() + "/courses/1/gradebook");
            assertThat(gradebook.page().select(".marks tbody tr")).hasSize(24);
            assertThat(gradebook.text()).contains("are generated", "Generated Student 01", "late");
        }
        try (Stream<Path> left = Files.list(temporary)) {
            assertThat(left).noneMatch(path -> path.toString().contains("nerode-demo"));
        }
        assertThat(folder.resolve("nerode-data")).doesNotExist();
    }
}
