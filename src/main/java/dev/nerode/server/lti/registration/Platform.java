package dev.nerode.server.lti.registration;

import dev.nerode.server.lti.LmsClient;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Refusal;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.FlushModeType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.List;

/** An LMS that an administrator has registered. The issuer and the client id together identify it. */
@Entity
public class Platform extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public String name = "";
    public String issuer = "";
    public String clientId = "";
    public String authorizeUrl = "";
    public String tokenUrl = "";
    public String keysUrl = "";

    /** The audience of our requests for an access token. If it is empty, the token URL is used. */
    public String tokenAudience = "";

    /** The deployment ids that may launch, with spaces between them. If it is empty, any may. */
    public String deployments = "";

    public boolean enabled = true;

    public static Platform withId(long id) {
        return Platform.<Platform>findByIdOptional(id).orElseThrow(Refusal::notFound);
    }

    public boolean allows(String deployment) {
        return deployments.isEmpty()
                || List.of(deployments.split("[\\s,]+", -1)).contains(deployment);
    }

    /**
     * Checks the fields and stores them, unless another registration has this issuer and client id. Needs a
     * transaction.
     */
    void save(LmsClient lmsClient) {
        name = Fields.required("A name", name, 200);
        issuer = Fields.required("The issuer", issuer, 500);
        clientId = Fields.required("The client id", clientId, 255);
        authorizeUrl =
                lmsClient.wellFormed("The authorization URL", authorizeUrl).toString();
        tokenUrl = lmsClient.wellFormed("The token URL", tokenUrl).toString();
        keysUrl = lmsClient.wellFormed("The key set URL", keysUrl).toString();
        tokenAudience = Fields.optional("The token audience", tokenAudience, 2000);
        deployments = Fields.optional("The deployment ids", deployments, 4000);
        getEntityManager().setFlushMode(FlushModeType.COMMIT);
        if (count("issuer = ?1 and clientId = ?2 and id <> ?3", issuer, clientId, id) > 0) {
            throw Refusal.invalid("That issuer and client id are registered already.");
        }
        if (id == 0) {
            persist();
            PlatformLease lease = new PlatformLease();
            lease.platformId = id;
            lease.persist();
        }
    }
}
