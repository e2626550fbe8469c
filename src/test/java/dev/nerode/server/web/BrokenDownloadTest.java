package dev.nerode.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.server.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.persistence.PersistenceException;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.sql.SQLException;
import org.junit.jupiter.api.RepeatedTest;

@QuarkusTest
class BrokenDownloadTest {
    @Path("/broken-download")
    @Access(Access.Who.ANYONE)
    public static class BrokenRoute {
        @GET
        public Response download() {
            return Pages.download("marks.csv", Pages.CSV, (StreamingOutput) out -> {
                out.write("a row\n".repeat(50_000).getBytes(UTF_8));
                throw new PersistenceException(new SQLException("Lost on purpose", "08006"));
            });
        }
    }

    /** It is repeated because the fault that it guards against is a race. */
    @RepeatedTest(20)
    void aDownloadThatFailsHalfwayDoesNotPassForWhole() {
        assertThatThrownBy(() -> new Visitor().download("/broken-download")).hasCauseInstanceOf(IOException.class);
    }
}
