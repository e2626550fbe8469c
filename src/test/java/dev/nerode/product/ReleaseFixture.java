package dev.nerode.product;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.nerode.product.MarksReport.Credentials;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;

/**
 * What a release said about the data folder and backup that it wrote. {@link ReleaseFixtureWriter} makes all three. The
 * people are generated, and the secrets open nothing but these files.
 *
 * @param people first the instructor of the first course, then its students, then the instructor from the LMS
 * @param toolKeys the public keys that the LMS knows Nerode by
 * @param registration what Nerode sent to the LMS when it registered
 * @param deletedAssignment the highest id that an assignment had
 * @param report see {@link MarksReport}
 */
record ReleaseFixture(
        List<Credentials> people,
        String lmsAddress,
        JsonNode toolKeys,
        JsonNode registration,
        String lmsAssignment,
        long deletedAssignment,
        SortedMap<String, String> report) {
    static final Path ALL = Path.of("src/test/resources/releases").toAbsolutePath();
    static final String DATA = "data.zip";
    static final String BACKUP = "backup.zip";
    static final String PASSWORD = "a long enough password";

    private static final String FILE = "fixture.json";

    static ReleaseFixture read(Path release) throws IOException {
        return new ObjectMapper().readValue(release.resolve(FILE).toFile(), ReleaseFixture.class);
    }

    void write(Path release) throws IOException {
        new ObjectMapper()
                .writerWithDefaultPrettyPrinter()
                .writeValue(release.resolve(FILE).toFile(), this);
    }
}
