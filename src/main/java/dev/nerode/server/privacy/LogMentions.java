package dev.nerode.server.privacy;

import dev.nerode.server.account.Account;
import dev.nerode.server.account.LogEntry;
import dev.nerode.server.course.Member;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds one person in the log. An entry says which member it is about, but one of the site's, or one from an earlier
 * release, only has their label or login in its text.
 */
final class LogMentions {
    private static final String ERASED = "an erased account";
    /** It names those whom an LMS's roster lists and the course left out, with nothing but their names. */
    private static final String LEFT_OUT = "as possibly here already: ";

    private static final String RENAMED = "Changed the details of ";

    private final Optional<Account> account;
    private final Set<Long> memberIds;
    private final List<LogEntry> entries;
    private final Pattern mention;

    /** Someone who was only on a roster has no account. */
    LogMentions(Optional<Account> account, List<Member> members) {
        this.account = account;
        memberIds = members.stream().map(member -> member.id).collect(Collectors.toSet());
        entries = LogEntry.list(
                "courseId in ?1 or courseId is null or actorId = ?2 order by id desc",
                members.stream().map(member -> member.courseId).toList(),
                account.map(own -> own.id).orElse(0L));
        Set<String> labels = members.stream().map(Member::label).collect(Collectors.toCollection(HashSet::new));
        Set<String> keys = members.stream()
                .flatMap(member -> Stream.of(member.email, member.username, member.studentNumber, member.canvasId))
                .filter(key -> !key.isEmpty())
                .collect(Collectors.toSet());
        // The newest entry comes first, so each change of details adds the label that the entries before it have.
        for (LogEntry entry : entries) {
            if (entry.description.startsWith(RENAMED)) {
                labels.stream()
                        .map(label -> " to " + label + ".")
                        .filter(entry.description::endsWith)
                        .findFirst()
                        .ifPresent(end -> labels.add(entry.description.substring(
                                RENAMED.length(), entry.description.length() - end.length())));
            }
        }
        mention = Pattern.compile("(?<= )" + any(labels) + "(?=[ ,.]|$)|\\(" + any(keys)
                + "\\)|(?<=account |link for |password of |Changed )"
                + any(account.map(Account::label).stream().collect(Collectors.toSet()))
                + "(?=[ ,]|\\.(?: |$))");
    }

    /** Matches nothing if there are none. */
    private static String any(Set<String> texts) {
        return texts.stream()
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?:(?!)" + (texts.isEmpty() ? "" : "|"), ")"));
    }

    private boolean isAboutThem(LogEntry entry) {
        return entry.memberId == null ? mention.matcher(entry.description).find() : memberIds.contains(entry.memberId);
    }

    private boolean isByThem(LogEntry entry) {
        return account.filter(own -> Objects.equals(entry.actorId, own.id)).isPresent();
    }

    /** Newest first. */
    List<LogEntry> about() {
        return entries.stream().filter(this::isAboutThem).toList();
    }

    /** What they did that is not about themselves. */
    List<LogEntry> others() {
        return entries.stream()
                .filter(entry -> isByThem(entry) && !isAboutThem(entry))
                .toList();
    }

    /** Entries about them go. The others stay, without their name, since others' marks rest on them. Needs a transaction. */
    void erase() {
        for (LogEntry entry : entries) {
            if (isAboutThem(entry)) {
                entry.delete();
                continue;
            }
            entry.description = mention.matcher(entry.description).replaceAll(ERASED);
            if (isByThem(entry)) {
                entry.actorId = null;
                entry.actorName = "An erased account";
            }
        }
        if (account.filter(Account::fromLms).isPresent()) {
            for (LogEntry entry : LogEntry.<LogEntry>list("locate(?1, description) > 0", LEFT_OUT)) {
                entry.description = entry.description.replaceAll(
                        "(?<=[:,] )" + Pattern.quote(account.get().name) + "(?=[,.])", ERASED);
            }
        }
    }
}
