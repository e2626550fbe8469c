package dev.nerode.server.answer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.text.Json;
import dev.nerode.server.web.Refusal;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/**
 * What one open page has written and not sent. Only that page writes under its key, with rising revisions. Any page may
 * end it, at the revision that it has seen. So changes can arrive twice or in any order, and none replaces work that its
 * sender did not know. The server never reads a draft as an answer.
 */
@Entity
public class Draft extends PanacheEntityBase {
    private static final Set<String> STATUSES = Set.of("open", "sent", "aside");

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long accountId;
    /** The address to which its form is sent. */
    public String page = "";

    public String draftKey = "";
    public int revision;
    /** The JSON of {@code Draft} in {@code draft-storage.js}, without the id. Empty once the draft has ended. */
    public String content = "";
    /** The content's length, for queries. */
    public int characters;

    public Instant savedAt = Instant.EPOCH;

    /** An account's page that has a draft, and when that last changed. */
    public record Place(String page, Instant savedAt) {}

    static List<Draft> on(long accountId, String page) {
        return list("accountId = ?1 and page = ?2 order by id", accountId, page);
    }

    public static List<Place> places(long accountId) {
        return getEntityManager()
                .createQuery("select page, savedAt from Draft where accountId = ?1 and characters > 0", Place.class)
                .setParameter(1, accountId)
                .getResultList();
    }

    /** Not stored, and without its account and page. Refuses anything that a page of ours would not send. */
    static Draft fromJson(JsonNode json) {
        Draft draft = new Draft();
        draft.draftKey = json.path("key").asText();
        draft.revision = json.path("revision").intValue();
        draft.savedAt = Instant.now();
        require(draft.draftKey.matches("[\\w-]{1,43}") && json.path("revision").isInt() && draft.revision > 0);
        JsonNode content = json.path("draft");
        if (!content.isMissingNode()) {
            require(content.path("attempt").isTextual()
                    && content.path("tab").isTextual()
                    && content.path("savedAt").canConvertToLong()
                    && STATUSES.contains(content.path("status").asText())
                    && content.path("panels").isObject()
                    && content.path("panels").valueStream().allMatch(JsonNode::isTextual));
            draft.content = ((ObjectNode) content)
                    .retain("attempt", "tab", "savedAt", "status", "panels")
                    .toString();
            draft.characters = draft.content.length();
            // A draft that was written offline keeps its time, as far as the browser's clock can be believed.
            draft.savedAt = Instant.ofEpochMilli(
                    Math.max(0, Math.min(content.path("savedAt").asLong(), draft.savedAt.toEpochMilli())));
        }
        return draft;
    }

    static void require(boolean wellFormed) {
        if (!wellFormed) {
            throw Refusal.invalid("These drafts cannot be read, so none was saved. Reload the page.");
        }
    }

    ObjectNode toJson() {
        ObjectNode json = Json.object().put("key", draftKey).put("revision", revision);
        return content.isEmpty() ? json : json.set("draft", Json.parse(content));
    }

    /** Takes the change if it is later. An end comes after the revision that it names, and before the next. */
    void merge(Draft change) {
        if (change.revision > revision || (change.revision == revision && change.content.isEmpty())) {
            revision = change.revision;
            content = change.content;
            characters = change.characters;
            savedAt = change.savedAt;
        }
    }
}
