package dev.nerode.server.marks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor.Reply;

/** One student who is in a course twice, and what an instructor does about it. */
final class Twins {
    final Classroom room;
    final Someone stays;
    final Someone leaves;
    final long staying;
    final long leaving;

    Twins(Classroom room) {
        this(room, room.student(), room.student());
    }

    Twins(Classroom room, Someone stays, Someone leaves) {
        this.room = room;
        this.stays = stays;
        this.leaves = leaves;
        staying = stays.memberId(room);
        leaving = leaves.memberId(room);
    }

    Reply preview() {
        return room.teacher.get(room.course + "/people/" + staying + "/merge/" + leaving);
    }

    Reply confirm(Reply preview) {
        return room.teacher.submit(preview, "form#merge");
    }

    /** Returns the preview that was confirmed. */
    Reply merge() {
        Reply preview = preview();
        assertThat(confirm(preview).text(".done")).isEqualTo("Saved.");
        return preview;
    }

    int override(long member, int points, String reason) {
        return room.teacher
                .api("PUT", room.item + "/overrides/" + member, "{'points':" + points + ",'reason':'" + reason + "'}")
                .status();
    }

    void extend(long member, int dueInHours, int extraAttempts) {
        String body = "{'dueAt':'" + Classroom.inHours(dueInHours) + "','extraAttempts':" + extraAttempts + "}";
        assertThat(room.teacher
                        .api("PUT", room.assignment + "/extensions/" + member, body)
                        .status())
                .isLessThan(300);
    }

    /** How many answers the member who stays has. */
    int answers() {
        return stays.api("GET", room.assignment + "/submissions", "").json().size();
    }
}
