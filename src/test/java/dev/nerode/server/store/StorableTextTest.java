package dev.nerode.server.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.text.Archive;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.account.Account;
import dev.nerode.server.account.LogEntry;
import dev.nerode.server.account.SiteRole;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.junit.jupiter.api.Test;

@QuarkusTest
class StorableTextTest {
    private static final String GIVEN = "a\0b\uD800c\uDC00\uD835\uDD38\uD835";
    private static final String STORED = "a\uFFFDb\uFFFDc\uFFFD\uD835\uDD38\uFFFD";

    @Inject
    EntityManager entities;

    @Inject
    EntityManagerFactory factory;

    @Test
    void columnsAndEveryKindOfParameterGetTheSameText() {
        Account actor = new Someone(SiteRole.STUDENT).account;
        QuarkusTransaction.requiringNew().run(() -> LogEntry.write(null, actor, GIVEN));
        QuarkusTransaction.requiringNew().run(() -> {
            assertThat(LogEntry.<LogEntry>find("actorId", actor.id).singleResult().description)
                    .isEqualTo(STORED);
            assertThat(LogEntry.count("actorId = ?1 and description = ?2", actor.id, GIVEN))
                    .isOne();
            assertThat(LogEntry.count("actorId = ?1 and description in ?2", actor.id, List.of(GIVEN, "\0")))
                    .isOne();
            assertThat(LogEntry.count("actorId = ?1 and lower(description) like ?2", actor.id, "a\0%"))
                    .isOne();
            assertThat(LogEntry.update("actorName = ?1 where actorId = ?2", GIVEN, actor.id))
                    .isOne();
            assertThat(entities.createNativeQuery("select actor_name from log_entry where actor_name = ?1")
                            .setParameter(1, GIVEN)
                            .getSingleResult())
                    .isEqualTo(STORED);
        });
    }

    /** A column that is mapped as a LOB or as national text would be bound some other way. */
    @Test
    void everyTextColumnIsBoundThroughIt() {
        List<Class<?>> bindings = new ArrayList<>();
        factory.unwrap(SessionFactoryImplementor.class)
                .getMappingMetamodel()
                .forEachEntityDescriptor(entity -> entity.forEachSelectable((index, column) -> {
                    if (column.getJdbcMapping().getJavaTypeDescriptor().getJavaTypeClass() == String.class) {
                        bindings.add(column.getJdbcMapping().getJdbcType().getClass());
                    }
                }));
        assertThat(bindings).hasSizeGreaterThan(50).allMatch(type -> type.getEnclosingClass() == StorableText.class);
    }

    @Test
    void escapesInYamlAndJsonReachTheLogAndTheAnswers() {
        Classroom room = new Classroom(Classroom.YAML.replace("Last letter", "\"a\\0b\""));
        Someone student = room.student();
        String override = room.item + "/overrides/" + student.memberId(room);
        assertThat(room.teacher
                        .api("PUT", override, "{'points':3,'reason':'x\\ud800y'}")
                        .status())
                .isEqualTo(204);
        assertThat(room.log()).contains("a\uFFFDb", "x\uFFFDy");
        String answer = room.course + "/submissions/"
                + room.submit(student, "a\\u0000\\udc00").json().path("id");
        assertThat(student.api("GET", answer, "").json().path("answerText").asText())
                .isEqualTo("a\uFFFD\uFFFD");
    }

    @Test
    void aVariantWithThemCanBeAnsweredAgainAndCommentedOn() {
        Classroom room = new Classroom(
                Classroom.YAML.replace("Last letter", "Letter {{w}}") + "parameters:\n  w: [\"a\\0\\uD800\"]\n");
        Someone student = room.student();
        room.submit(student, "b");
        Reply mistakes = room.teacher.get(room.item + "/mistakes");
        String mistake = mistakes.page().expectFirst("[name=mistake]").val();
        room.teacher.submit(mistakes, "form:has([name=mistake])", "remark-" + mistake, "Look\0again");
        assertThat(student.get(room.item).text()).contains("Look\uFFFDagain");
        room.submit(student, Classroom.RIGHT);
        assertThat(room.mark(student)).isEqualTo("10");
    }

    @Test
    void aPathInAZipIsRefusedSinceNoExerciseCouldNameItOnceStored() {
        Classroom room = new Classroom();
        byte[] zip = Archive.zip(Map.of(
                "week/e.yaml",
                "title: T\nprompt: P\nalphabet: ab\ntarget:\n  file: \"a\\0b.txt\"\n",
                "week/a\0b.txt",
                Classroom.RIGHT));
        Reply first = room.teacher.postTo(room.course + "/library-import", "file", zip);
        Reply second = room.teacher.postTo(room.course + "/library-import", "file", zip);
        assertThat(List.of(first.status(), second.status())).containsOnly(422);
        assertThat(second.problem()).contains("Rename it");
    }

    @Test
    void aNulInAnAddressFindsNothing() {
        Classroom room = new Classroom();
        assertThat(room.teacher.get("/join?code=AB%00CD").problem()).contains("No course has the code");
        assertThat(room.teacher.get(room.course + "/gradebook?search=%00").status())
                .isEqualTo(200);
    }
}
