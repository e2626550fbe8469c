package dev.nerode.server.answer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.text.Json;
import dev.nerode.server.account.Account;
import dev.nerode.server.account.CurrentUser;
import dev.nerode.server.store.RowLock;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import dev.nerode.theory.input.UnreadableException;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The {@link Draft}s of the account that is signed in. A page's own routes decide whether it may have any. */
@RequestScoped
public class Drafts {
    static final int LONGEST = 200_000;
    static final int MOST_CHARACTERS = 2_000_000;
    /** Those that have ended count too. */
    static final int MOST = 2000;

    private static final int MOST_CHANGES = 100;

    /** {@code author} is the account for which the page was made. Someone else may have signed in since. */
    private record SyncForm(String author, String changes) {}

    private record Size(Long id, Integer characters) {}

    private final CurrentUser user;
    private final Form form;

    Drafts(CurrentUser user, Form form) {
        this.user = user;
        this.form = form;
    }

    /** The workspace with the account's drafts for that page. A guest's drafts stay in the browser. */
    public Workspace addTo(Workspace workspace, String page) {
        return user.signedIn() ? workspace.withDrafts(stored(page).toString()) : workspace;
    }

    /** Takes the posted changes, and replies with all that is then stored for the page. */
    public Response sync(String page) {
        SyncForm sent = form.as(SyncForm.class);
        try {
            List<Draft> changes = read(sent.changes());
            if (!sent.author().equals(String.valueOf(user.account().id))) {
                return Pages.json(409, Json.object().put("fault", "Someone else is now signed in here."));
            }
            List<Draft> fitting = changes.stream()
                    .filter(draft -> draft.characters <= LONGEST)
                    .toList();
            if (!fitting.isEmpty()) {
                QuarkusTransaction.requiringNew().run(() -> store(page, fitting));
            }
            ObjectNode reply = stored(page);
            return Pages.json(
                    200,
                    fitting.size() < changes.size() ? reply.put("fault", "It is too large for the server.") : reply);
        } catch (UnreadableException e) {
            return Pages.json(422, Json.object().put("fault", e.reason()));
        } catch (Refusal e) {
            return Pages.json(e.status(), Json.object().put("fault", e.detail()));
        }
    }

    private static List<Draft> read(String text) {
        JsonNode changes = Json.parse(text);
        Draft.require(changes.isArray() && changes.size() <= MOST_CHANGES);
        return changes.valueStream().map(Draft::fromJson).toList();
    }

    private ObjectNode stored(String page) {
        ObjectNode json = Json.object();
        json.putArray("entries")
                .addAll(Draft.on(user.account().id, page).stream()
                        .map(Draft::toJson)
                        .toList());
        return json;
    }

    private void store(String page, List<Draft> changes) {
        long accountId = user.account().id;
        RowLock.ACCOUNT.take(Account.class, accountId);
        Map<String, Draft> known =
                Draft.on(accountId, page).stream().collect(Collectors.toMap(draft -> draft.draftKey, draft -> draft));
        for (Draft change : changes) {
            Draft earlier = known.putIfAbsent(change.draftKey, change);
            if (earlier == null) {
                change.accountId = accountId;
                change.page = page;
                change.persist();
            } else {
                earlier.merge(change);
            }
        }
        trim(accountId);
    }

    /** Keeps the newest that fit, and any draft rather than the record of one that has ended. */
    private static void trim(long accountId) {
        List<Size> sizes = Draft.getEntityManager()
                .createQuery(
                        "select id, characters from Draft where accountId = ?1"
                                + " order by sign(characters) desc, savedAt desc, id desc",
                        Size.class)
                .setParameter(1, accountId)
                .getResultList();
        List<Long> dropped = new ArrayList<>();
        int kept = 0;
        int characters = 0;
        for (Size size : sizes) {
            if (kept < MOST && characters + size.characters() <= MOST_CHARACTERS) {
                kept++;
                characters += size.characters();
            } else {
                dropped.add(size.id());
            }
        }
        if (!dropped.isEmpty()) {
            Draft.delete("id in ?1", dropped);
        }
    }
}
