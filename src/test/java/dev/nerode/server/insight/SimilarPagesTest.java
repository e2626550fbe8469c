package dev.nerode.server.insight;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.text.Json;
import dev.nerode.grading.similarity.Students;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor.Reply;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SimilarPagesTest {
    private static final String YAML =
            "title: Suffix\nprompt: P\nalphabet: ab\nanswer: [regex, dfa]\ntarget:\n  regex: (a+b)*abba\n";
    private static final NamedAutomaton RIGHT = Students.dfa("(a+b)*abba");

    private final Students students = new Students(1);
    private Classroom room;

    @BeforeEach
    void aCourse() {
        room = new Classroom(YAML);
    }

    private static void send(String item, String answer, Someone... senders) {
        for (Someone sender : senders) {
            String body = "{'answer':" + Json.object().put("text", answer) + "}";
            assertThat(sender.api("POST", item + "/submissions", body).status()).isLessThan(300);
        }
    }

    private String drawing() {
        return Students.jflap(students.scattered(RIGHT));
    }

    private Reply page() {
        return room.teacher.get(room.assignment + "/similar");
    }

    @Test
    void staffSeeTheAnswersSideBySideAndNoMarkChanges() {
        Someone ada = room.student();
        Someone bo = room.student();
        Someone cy = room.student();
        String copied = Students.jflap(Students.renamed(
                students.scattered(RIGHT),
                i -> List.of("<b>kiwi", "mango", "guava", "q3", "q4").get(i)));
        send(room.item, copied, ada);
        send(room.item, drawing(), cy);
        assertThat(page().text("#total")).startsWith("No answers share");
        send(room.item, copied, bo);
        send(room.item, drawing(), bo);
        Reply page = page();
        assertThat(page.text()).contains("accuses nobody and changes no mark").doesNotContain(cy.account.name);
        assertThat(page.text(".similar h2")).contains(ada.account.name, bo.account.name);
        assertThat(page.text(".evidence")).contains("all 5 states at exactly the same coordinates", "<b>kiwi");
        assertThat(page.page().select(".similar b")).isEmpty();
        assertThat(page.page().select(".side-by-side svg")).hasSize(2);
        assertThat(page.text("figcaption:contains(an earlier attempt)"))
                .contains(bo.account.name)
                .doesNotContain(ada.account.name);
        assertThat(room.mark(bo)).isEqualTo("10");
        assertThat(room.teacher.get(room.assignment).page().select("a[href$=/similar]"))
                .hasSize(1);
        assertThat(room.assistant().get(room.assignment + "/similar").status()).isEqualTo(200);
        assertThat(ada.get(room.assignment + "/similar").status()).isEqualTo(403);
    }

    @Test
    void ownAttemptsTrialsAndRemovedMembersAreLeftOut() {
        Someone ada = room.student();
        Someone bo = room.student();
        NamedAutomaton drawn = students.scattered(RIGHT);
        send(room.item, Students.jflap(drawn), ada, room.teacher);
        send(room.item, Students.jflap(students.disguised(drawn)), ada);
        assertThat(page().page().select(".similar")).isEmpty();
        send(room.item, Students.jflap(drawn), bo);
        assertThat(page().page().select(".similar")).hasSize(1);
        room.teacher.postTo(room.course + "/people/" + bo.memberId(room) + "/removal");
        assertThat(page().page().select(".similar")).isEmpty();
    }

    @Test
    void aPairThatIsAlikeInAnotherAssignmentTooComesFirst() {
        String other = room.course + "/assignments/"
                + room.teacher
                        .api(
                                "POST",
                                room.course + "/assignments",
                                "{'title':'Other sheet','opensAt':'" + Classroom.inHours(-1) + "','dueAt':'"
                                        + Classroom.inHours(1) + "'}")
                        .json()
                        .path("id");
        room.teacher.api(
                "POST", other + "/items", Json.object().put("yaml", YAML).toString());
        String otherItem =
                other + "/items/" + room.teacher.api("GET", other, "").json().at("/items/0/id");
        List<Someone> all = Stream.generate(room::student).limit(26).toList();
        for (int pair = 0; pair < 12; pair++) {
            send(room.item, drawing(), all.get(2 * pair), all.get(2 * pair + 1));
        }
        send(otherItem, "(b*a(a+ba)*bb)(a(a+ba)*bb+bb*aa*b(aa*b)*b)*a", all.get(22), all.get(23));
        send(otherItem, drawing(), all.get(24), all.get(25));
        Reply first = page();
        assertThat(first.text("#total")).startsWith("12 groups");
        assertThat(first.page().select(".similar").eachAttr("id"))
                .hasSize(10)
                .isEqualTo(first.page().select("#overview a").eachAttr("href").stream()
                        .map(link -> link.substring(1))
                        .toList());
        assertThat(first.page().select(".similar").get(0).text())
                .contains(all.get(22).account.name, "Alike on 2 exercises", "in Other sheet", "the same long regex");
        assertThat(first.page().select(".similar pre")).hasSize(2);
        Reply last = room.teacher.get(room.assignment + "/similar?page=99");
        assertThat(last.page().select(".similar")).hasSize(2);
        assertThat(last.text()).contains("Page 2 of 2");
    }

    @Test
    void languagesAreComparedOnlyWithinAVariant() {
        room = new Classroom(
                "title: Suffix\nprompt: P {{w}}\nalphabet: ab\nanswer: regex\nparameters:\n  w: [abb, baa]\n"
                        + "target:\n  regex: (a+b)*{{w}}\n");
        List<Someone> ofAbb = new ArrayList<>();
        List<Someone> ofBaa = new ArrayList<>();
        while (ofAbb.size() < 8 || ofBaa.size() < 8) {
            Someone student = room.student();
            String verdict = room.submit(student, "(a+b)*abb")
                    .json()
                    .at("/result/verdict")
                    .asText();
            (verdict.equals("equal") ? ofAbb : ofBaa).add(student);
            assertThat(ofAbb.size() + ofBaa.size()).isLessThan(100);
        }
        send(room.item, "(ab+bba)*abb+baa", ofAbb.get(0), ofBaa.get(0));
        assertThat(page().page().select(".similar")).isEmpty();
        send(room.item, "baa+(bba+ab)*abb", ofAbb.get(1));
        assertThat(page().text(".similar"))
                .contains("the same wrong language", ofAbb.get(0).account.name, ofAbb.get(1).account.name)
                .doesNotContain(ofBaa.get(0).account.name);
    }
}
