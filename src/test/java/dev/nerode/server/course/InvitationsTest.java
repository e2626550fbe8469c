package dev.nerode.server.course;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.account.SiteRole;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The Invitations page while mail is off. */
@QuarkusTest
class InvitationsTest {
    private Classroom room;

    @BeforeEach
    void aCourseWithAPlace() {
        room = new Classroom();
        room.teacher.postTo(room.course + "/people", "name", "=Stu", "email", "stu@uni.example", "role", "student");
    }

    private Reply paste(String text) {
        return room.teacher.submit(
                room.teacher.get(room.course + "/invitations"), "form:has(#assistants)", "assistants", text);
    }

    private List<String> download() {
        return room.teacher
                .submit(room.teacher.get(room.course + "/invitations"), "#invite form")
                .body()
                .lines()
                .toList();
    }

    private static String link(String row) {
        return row.substring(row.indexOf("/invitation/"));
    }

    @Test
    void oneFileHasEveryonesLinkAndReplacesTheLast() {
        assertThat(paste("Ada Ng <ada@uni.example>; bo@uni.example").text("#outcome"))
                .isEqualTo("Added 2 assistants.");
        assertThat(paste("ada@uni.example").text("#outcome")).contains("nobody new");
        List<String> earlier = download();
        List<String> rows = download();
        assertThat(rows)
                .satisfiesExactly(
                        row -> assertThat(row).endsWith("Name,Email,Username,Student number,Role,Link"),
                        row -> assertThat(row).startsWith("Ada Ng,ada@uni.example,,,assistant,http"),
                        row -> assertThat(row).startsWith("bo@uni.example,"),
                        row -> assertThat(row).startsWith("'=Stu,stu@uni.example,,,student,http"));
        Someone ada = new Someone(SiteRole.STUDENT);
        assertThat(ada.postTo(link(earlier.get(1))).status()).isEqualTo(410);
        ada.postTo(link(rows.get(1)));
        assertThat(ada.get(room.course + "/gradebook").status()).isEqualTo(200);
        assertThat(download()).hasSize(3);
    }

    @Test
    void eachBadLineIsNamedAndNothingIsAddedOrLost() {
        String typed = "\nada@uni.example\nstu@uni.example\n</textarea>Bo";
        Reply refused = paste(typed);
        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.problem())
                .containsSubsequence("Nobody was added", "Line 3", "as student", "Line 4", "no e-mail address");
        assertThat(refused.page().expectFirst("#assistants").wholeText()).endsWith(typed);
        assertThat(download()).hasSize(2);
    }

    @Test
    void nothingOffersOrTakesMail() {
        Someone administrator = new Someone(SiteRole.ADMINISTRATOR);
        assertThat(administrator.get("/admin").text("#mail")).startsWith("Mail off");
        assertThat(administrator.get("/courses").text()).doesNotContain("Confirm");
        assertThat(new Visitor().get("/sign-in").body()).doesNotContain("/forgot-password");
        assertThat(room.teacher.postTo(room.course + "/invitations/mail").status())
                .isEqualTo(404);
        for (String path :
                List.of("/forgot-password", "/join-mail?code=" + room.code, "/account/address", "/admin/test-mail")) {
            assertThat(administrator.postTo(path).status()).as(path).isEqualTo(404);
        }
    }
}
