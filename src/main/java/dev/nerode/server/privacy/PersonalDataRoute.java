package dev.nerode.server.privacy;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.nerode.server.account.Account;
import dev.nerode.server.account.CurrentUser;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Pages;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;

/** The download of all that the site holds about the user. */
@Path("/account/data")
@Access(Access.Who.SIGNED_IN)
public class PersonalDataRoute {
    private final CurrentUser user;
    private final ExerciseVersions versions;
    private final ObjectMapper mapper;

    PersonalDataRoute(CurrentUser user, ExerciseVersions versions, ObjectMapper mapper) {
        this.user = user;
        this.versions = versions;
        this.mapper = mapper;
    }

    @GET
    public Response download() {
        Account account = user.account();
        StreamingOutput data = out -> {
            // It is closed only once it is whole, since closing would end what is open and hide a failure.
            JsonGenerator json = mapper.createGenerator(out).useDefaultPrettyPrinter();
            new PersonalData(json, versions).write(account);
            json.close();
        };
        return Pages.download("my-nerode-data.json", "application/json;charset=UTF-8", data);
    }
}
