package dev.nerode.server.mail;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.product.SmtpServer.Received;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.account.Account;
import dev.nerode.server.account.SiteRole;
import dev.nerode.server.course.Course;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@TestProfile(WithMail.Profile.class)
class InvitationMailTest extends WithMail {
    private final String ada = address();
    private Classroom room;

    @BeforeEach
    void aCourse() {
        room = new Classroom();
    }

    private Reply page() {
        return room.teacher.get(room.course + "/invitations");
    }

    private void edit(String email, String role) {
        room.teacher.postTo(
                room.course + "/people/" + member(room, "Ada Ng").id, "name", "Ada Ng", "email", email, "role", role);
    }

    @Test
    void thePersonalLinkGivesThePlaceOnceAndConfirmsTheNewAccountsAddress() {
        importRoster(room, "Ada Ng," + ada + ",", "Bo Li,,bo");
        assertThat(page().text("#summary")).isEqualTo("1 no address, 1 not mailed.");
        assertThat(invite(room, "new").text("#outcome")).isEqualTo("Queued 1 mail.");
        Received mail = smtp.next(ada);
        assertThat(mail.subject()).isEqualTo("Your invitation to Theory");
        assertThat(mail.body()).contains("Hello Ada Ng,", room.teacher.account.name, "as a student");
        assertThat(mail.link()).startsWith(SITE + "/invitation/");
        untilNothingWaits();
        assertThat(invite(room, "new").text("#outcome")).contains("nobody new");
        assertThat(page().text("#summary")).isEqualTo("1 no address, 1 sent.");

        invite(room, "all");
        String again = smtp.next(ada).path();
        room.teacher.postTo(room.course + "/invitations/links");
        assertThat(new Visitor().get(mail.path()).text()).contains("in the place of Ada Ng");
        String login = "ada" + UUID.randomUUID();
        assertThat(signUp(new Visitor(), mail.path(), login).uri().getPath()).isEqualTo(room.course);
        assertThat(confirmedAddress(login)).isEqualTo(ada);
        assertThat(new Visitor().get(again).status()).isEqualTo(410);
    }

    @Test
    void aDownloadedLinkConfirmsNoAddress() {
        importRoster(room, "Ada Ng," + ada + ",");
        String file = room.teacher.postTo(room.course + "/invitations").body().strip();
        new Someone(SiteRole.STUDENT, ada).postTo(file.substring(file.indexOf("/invitation/")));
        assertThat(member(room, "Ada Ng").accountId).isNotNull();
        assertThat(confirmedAddress(ada)).isEmpty();
    }

    @Test
    void aLinkEndsWhenItsPlaceGetsAnotherAddressOrRole() {
        String mistyped = address();
        importRoster(room, "Ada Ng," + mistyped + ",");
        invite(room, "new");
        String strangers = smtp.next(mistyped).path();
        edit(ada, "student");
        assertThat(new Visitor().get(strangers).status()).isEqualTo(410);

        invite(room, "new");
        String asStudent = smtp.next(ada).path();
        untilNothingWaits();
        edit(ada, "instructor");
        assertThat(new Visitor().get(asStudent).status()).isEqualTo(410);
        assertThat(page().text("#summary")).isEqualTo("1 not mailed.");
    }

    @Test
    void aRefusalShowsBesideItsPersonAndHoldsUpNobodyElse() {
        String bo = address();
        importRoster(room, "Ada Ng," + ada + ",", "Bo Li," + bo + ",", "Zoë Oz,zoë@uni.example,");
        smtp.refuse(ada, 550, "5.1.1 <b>No such user</b>");
        invite(room, "all");
        untilNothingWaits();
        assertThat(page().page().select("tbody tr").eachText())
                .satisfiesExactly(
                        row -> assertThat(row).contains("Ada Ng", "failed", "550 5.1.1 <b>No such user</b>"),
                        row -> assertThat(row).contains("Zoë Oz", "failed", "cannot send to this address"),
                        row -> assertThat(row).contains("Bo Li", "sent"));

        smtp.accept(ada);
        room.teacher.press(page(), "member");
        untilNothingWaits();
        assertThat(smtp.all()).extracting(Received::to).containsExactly(bo, ada);
    }

    @Test
    void pastedAssistantsAreAddedAndMailedAndNobodyElseIs() {
        importRoster(room, "Stu Dent," + address() + ",");
        Reply added =
                room.teacher.postTo(room.course + "/invitations/assistants", "assistants", "Ada Ng <" + ada + ">");
        assertThat(added.text("#outcome")).isEqualTo("Added 1 assistant. Queued 1 mail.");
        untilNothingWaits();
        assertThat(smtp.all()).hasSize(1);
        Someone assistant = new Someone(SiteRole.STUDENT);
        assistant.postTo(smtp.next(ada).path());
        assertThat(assistant.get(room.course + "/gradebook").status()).isEqualTo(200);
        assertThat(assistant
                        .postTo(room.course + "/invitations/mail", "to", "all")
                        .status())
                .isEqualTo(403);
    }

    @Test
    void anotherCoursesPlaceCannotBeMailed() {
        importRoster(room, "Ada Ng," + ada + ",");
        Classroom other = new Classroom();
        assertThat(other.teacher
                        .postTo(other.course + "/invitations/mail", "member", member(room, "Ada Ng").id)
                        .text("#outcome"))
                .contains("nobody new");
        assertThat(stored(() -> OutgoingMail.count())).isZero();
    }

    @Test
    void onePersonGetsThreeADayAndAnInstructorThreeThousand() {
        importRoster(room, "Ada Ng," + ada + ",");
        for (int i = 0; i < 3; i++) {
            invite(room, "all");
            untilNothingWaits();
        }
        assertThat(invite(room, "all").text("#outcome")).startsWith("Left out 1 mail");

        change(() -> OutgoingMail.persist(IntStream.range(3, 2999).mapToObj(i -> {
            OutgoingMail elsewhere = OutgoingMail.of(MailKind.INVITATION, "");
            elsewhere.status = OutgoingMail.Status.SENT;
            elsewhere.askedBy = room.teacher.account.id;
            return elsewhere;
        })));
        importRoster(room, "Bo Li," + address() + ",", "Cy Oz," + address() + ",");
        assertThat(invite(room, "new").text("#outcome")).startsWith("Queued 1 mail. Left out 1 mail");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "T\r\nBcc: eve@uni.example\r\n\r\n.\r\nQUIT",
                "=?utf-8?q?=0D=0AOther?= {x} %s",
                "Théorie des automates 𝔸𝔹ℂ 形式言語とオートマトン 形式言語とオートマトン 😀😀😀😀😀😀😀😀😀😀😀😀 ends_here?",
            })
    void titlesAndNamesStayText(String text) {
        importRoster(room, "Ada Ng," + ada + ",");
        change(() -> {
            Course.update("title = ?1 where id = ?2", text, room.courseId());
            Account.update("name = ?1 where id = ?2", "." + text, room.teacher.account.id);
        });
        invite(room, "all");
        Received mail = smtp.next(ada);
        String line = text.replaceAll("[\r\n]+", " ");
        assertThat(mail.subject())
                .isEqualTo("Your invitation to "
                        + line.replace("=?", "= ?").replace("𝔸𝔹", "AB").replace("😀", ""));
        assertThat(mail.body()).contains("\n." + line + " invites you to \"" + line + "\"");
        assertThat(mail.raw()).isASCII().contains("Content-Type: text/plain").doesNotContain("\nBcc:");
        assertThat(smtp.all()).hasSize(1);
    }
}
