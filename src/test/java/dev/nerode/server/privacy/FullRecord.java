package dev.nerode.server.privacy;

import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor;
import dev.nerode.server.Waiting;
import dev.nerode.server.account.SiteRole;
import java.util.List;
import java.util.UUID;

/** A student with a row in every table that can hold one of theirs. Each text of theirs has {@link #mark} in it. */
final class FullRecord {
    private static final String LONG_AGO = "timestamp with time zone '2020-01-01 00:00:00+00'";
    private static final String FAR_OFF = "timestamp with time zone '2090-01-01 00:00:00+00'";

    final String mark = "zq" + UUID.randomUUID().toString().substring(0, 8);
    final Classroom room = new Classroom();
    final Someone student = room.join(new Someone(SiteRole.STUDENT, mark + "@uni.example"));
    final Someone classmate = room.student();
    final long member = student.memberId(room);

    FullRecord(Tables tables) throws InterruptedException {
        room.set(24, ",'durationMinutes':30,'regradeDays':3");
        long section = room.section("Monday", student, classmate);
        room.setDates(section, null, 30);
        rename(mark + "-former", mark + "-former@uni.example");
        room.accommodate(student, "1.5", 1);
        room.teacher.api("PUT", room.assignment + "/extensions/" + member, "{'extraAttempts':1}");
        work();
        rename("Name of " + mark, student.account.login);
        room.teacher.postTo(room.course + "/people/" + member + "/link");
        room.teacher.postTo(
                room.course + "/people", "name", mark + " twin", "username", mark + "-twin", "role", "student");
        long twin = tables.number("select id from member where username = '" + mark + "-twin'");
        room.teacher.press(room.teacher.get(room.course + "/people/" + member + "/merge/" + twin), "confirm");
        new Visitor().postTo("/sign-in", "login", student.account.login, "password", "a wrong password");
        insertWhatNeedsOtherServers(tables, section);
    }

    private void rename(String name, String email) {
        room.teacher.postTo(
                room.course + "/people/" + member,
                "name",
                name,
                "email",
                email,
                "number",
                mark + "-number",
                "role",
                "student");
    }

    private void work() throws InterruptedException {
        room.start(student, "");
        room.start(classmate, "");
        room.submit(classmate, Classroom.RIGHT);
        room.submit(student, mark + "-answer");
        String answer = room.course + "/submissions/"
                + room.submit(student, "(a+b)*b").json().path("id");
        student.postTo(answer + "/request", "message", mark + "-request");
        room.teacher.postTo(answer + "/reply", "reply", mark + "-reply", "points", 3);
        student.postTo("/practice/counting/even-length", "regex", mark + "-practice");
        student.postTo("/account/tokens", "label", mark + "-token");
        String progress = room.publish(Classroom.YAML.replace("prompt: P", "prompt: Q"));
        Waiting.until(
                "the regrade ends", () -> room.teacher.get(progress).text().contains("All "));
    }

    /** An LMS, a mail server or a browser's script would write these. The platform is off, so nothing is sent. */
    private void insertWhatNeedsOtherServers(Tables tables, long section) {
        long account = student.account.id;
        long item = room.itemId();
        tables.execute("insert into section_assistant (member_id, section_id) values (%d, %d)", member, section);
        tables.execute(
                "insert into receipt (member_id, item_id, answer_digest, received_at) values (%d, %d, 'x', current_timestamp)",
                member, item);
        tables.execute(
                "insert into saved_work (member_id, item_id, content, page_key, saved_at, pending) values (%d, %d, '%s-saved', 'x', %s, false)",
                member, item, mark, LONG_AGO);
        tables.execute("insert into mistake_note (item_id, mistake, remark) values (%d, 'x', 'Nearly')", item);
        tables.execute(
                "insert into draft (account_id, page, draft_key, revision, content, characters, saved_at) values (%d, '%s', 'k', 1, '%s-draft', 9, current_timestamp)",
                account, room.item, mark);
        tables.execute(
                "insert into platform (name, issuer, client_id, authorize_url, token_url, keys_url, token_audience, deployments, enabled) values ('LMS', 'https://lms.example', '%d', '', '', '', '', '', false)",
                member);
        long platform = tables.number("select id from platform where client_id = '" + member + "'");
        tables.execute(
                "insert into lms_course (platform_id, deployment, context, title, course_id, roster_url, columns_url, scopes) values (%d, '1', '1', 'Theory in the LMS', %d, '', '', '')",
                platform, room.courseId());
        long linked = tables.number("select id from lms_course where platform_id = " + platform);
        tables.execute("insert into lms_member (lms_course_id, member_id) values (%d, %d)", linked, member);
        tables.execute(
                "insert into lms_link (lms_course_id, resource_link, assignment_id, column_url) values (%d, '1', %d, '')",
                linked, room.assignmentId());
        tables.execute(
                "insert into delivery (link_id, member_id, platform_id, revision, status, failures, conflicts, due_at, sent_at, remark)"
                        + " select id, %d, %d, 1, 'DELIVERED', 0, 0, %s, %s, '' from lms_link where lms_course_id = %d",
                member, platform, FAR_OFF, LONG_AGO, linked);
        for (String about : List.of(
                account + ", null, null",
                "null, " + member + ", " + room.courseId(),
                "null, null, " + room.courseId())) {
            tables.execute(
                    "insert into outgoing_mail (account_id, member_id, course_id, kind, address, recipient_key, client_key, status, tries, problem, queued_at, due_at)"
                            + " values (%s, 'INVITATION', '%s', 'x', 'x', 'SENT', 1, '', current_timestamp, %s)",
                    about, student.account.login, FAR_OFF);
        }
        tables.execute(
                "insert into mailed_link (digest, mail_id, issued_for, expires_at) select 'link' || id, id, '', %s from outgoing_mail where address = '%s'",
                FAR_OFF, student.account.login);
        tables.execute(
                "insert into log_entry (course_id, actor_id, actor_name, happened_at, description) values (%d, %d, 'Teacher', %s,"
                        + " 'Removed %4$s-former (%4$s-former@uni.example), student.')",
                room.courseId(), room.teacher.account.id, LONG_AGO, mark);
    }
}
