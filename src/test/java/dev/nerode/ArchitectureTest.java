package dev.nerode;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import dev.nerode.server.assignment.Accommodation;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Extension;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.SectionDates;
import dev.nerode.server.assignment.Sitting;
import dev.nerode.server.course.SectionStudent;
import dev.nerode.server.marks.EarlierGrade;
import dev.nerode.server.marks.KeptReceipt;
import dev.nerode.server.marks.Ledger;
import dev.nerode.server.marks.Mark;
import dev.nerode.server.marks.MistakeNote;
import dev.nerode.server.marks.RegradeRequest;
import dev.nerode.server.marks.SavedWork;
import dev.nerode.server.marks.Submission;
import dev.nerode.server.store.RowLock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.Entity;
import jakarta.persistence.LockModeType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_JARS)
            .importPackages("dev.nerode");

    /** The server's packages, from the top row to the bottom one. */
    private static final List<String> ROWS = List.of(
            "demo",
            "authoring gradebook insight exam api workbench practice lti print privacy",
            "submission regrade",
            "marks",
            "assignment library course",
            "answer load",
            "account",
            "web background mail store");

    /** The marks, and the facts that they follow from. */
    private static final List<Class<?>> LEDGER_ENTITIES = List.of(
            Mark.class,
            Submission.class,
            MistakeNote.class,
            EarlierGrade.class,
            KeptReceipt.class,
            Assignment.class,
            Item.class,
            Extension.class,
            Sitting.class,
            SectionStudent.class,
            SectionDates.class,
            Accommodation.class,
            RegradeRequest.class,
            SavedWork.class);

    private static final ArchRule ONLY_THE_LEDGER_WRITES = noClasses()
            .that()
            .resideOutsideOfPackage("dev.nerode.server.marks")
            .should()
            .accessTargetWhere(DescribedPredicate.describe(
                    "writes a mark or a fact behind one, or takes their lock", ArchitectureTest::isForTheLedger));

    private static boolean isForTheLedger(JavaAccess<?> access) {
        JavaClass owner = access.getTargetOwner();
        String name = access.getName();
        if (access.getOriginOwner().equals(owner)) {
            return false;
        }
        if (owner.isEquivalentTo(RowLock.class)) {
            return name.equals("MEMBERS");
        }
        // Only the LMS's outbox needs the marks to stand still while it queues them.
        if (owner.isEquivalentTo(Ledger.class) && name.equals("whileLocked")) {
            return !access.getOriginOwner().getPackageName().startsWith("dev.nerode.server.lti");
        }
        // These could reach any table unseen.
        if (owner.getPackageName().matches("jakarta.persistence|org.hibernate")
                || owner.getSimpleName().equals("Panache")) {
            return name.matches("executeUpdate|createNativeQuery|createNativeMutationQuery|persist|merge|remove");
        }
        if (LEDGER_ENTITIES.stream().noneMatch(owner::isEquivalentTo)) {
            return false;
        }
        // An item's version changes no mark: the regrade's new grades do.
        return access instanceof JavaFieldAccess field
                ? field.getAccessType() == JavaFieldAccess.AccessType.SET
                        && !(owner.isEquivalentTo(Item.class) && name.equals("versionId"))
                : name.matches("persist.*|delete.*|update|keep");
    }

    @Test
    void onlyTheLedgerWritesMarksOrTakesTheirLocks() {
        ONLY_THE_LEDGER_WRITES.check(SOURCE);
    }

    private static final class Offender {
        void offend(Mark mark, Item item, Submission submission, Ledger ledger) {
            ledger.whileLocked(1, String::new);
            mark.earned = item.points;
            item.points = mark.earned;
            submission.keep(submission.grade());
            submission.persist();
            Mark.update("solved = true");
            Mark.getEntityManager().createQuery("delete from Mark").executeUpdate();
            RowLock.MEMBERS.require();
        }
    }

    @Test
    void thatRuleFindsEachWayAroundTheLedger() {
        assertThat(ONLY_THE_LEDGER_WRITES
                        .evaluate(new ClassFileImporter().importClasses(Offender.class))
                        .getFailureReport()
                        .getDetails())
                .hasSize(8);
    }

    @Test
    void theLedgerTakesNoEntityThatWasReadBeforeItsLock() {
        methods()
                .that()
                .arePublic()
                .and()
                .areDeclaredInClassesThat()
                .resideInAPackage("dev.nerode.server.marks")
                .and()
                .areDeclaredInClassesThat()
                .areAnnotatedWith(ApplicationScoped.class)
                .should()
                .notHaveRawParameterTypes(DescribedPredicate.describe(
                        "an entity", types -> types.stream().anyMatch(type -> type.isAnnotatedWith(Entity.class))))
                .check(SOURCE);
    }

    @Test
    void everyRowLockIsTakenInTheCheckedOrder() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(RowLock.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(LockModeType.class)
                .check(SOURCE);
    }

    @Test
    void noServerPackageImportsFromARowAboveItsOwn() {
        List<String> above = new ArrayList<>(List.of("dev.nerode.server"));
        for (String row : ROWS) {
            String[] packages = Arrays.stream(row.split(" ", -1))
                    .map(name -> "dev.nerode.server." + name + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAnyPackage(packages)
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(above.toArray(String[]::new))
                    .check(SOURCE);
            above.addAll(List.of(packages));
        }
        classes()
                .that()
                .resideInAPackage("dev.nerode.server..")
                .should()
                .resideInAnyPackage(above.toArray(String[]::new))
                .check(SOURCE);
    }

    @Test
    void everyPackageSaysWhatItIsFor() {
        assertThat(SOURCE.stream().map(JavaClass::getPackageName).distinct())
                .allSatisfy(name -> assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
                        .isNotEmptyFile());
    }

    @Test
    void importsRunOneWay() {
        List<String> layers = List.of("cli", "server", "grading", "format", "theory");
        for (int layer = 1; layer < layers.size(); layer++) {
            String[] above = layers.subList(0, layer).stream()
                    .map(name -> "dev.nerode." + name + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("dev.nerode." + layers.get(layer) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(above)
                    .check(SOURCE);
        }
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.nerode.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void theEngineIsPlainJava() {
        classes()
                .that()
                .resideInAPackage("dev.nerode.theory..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "dev.nerode.theory..", "java.lang..", "java.util..", "java.text..", "org.jspecify..")
                .check(SOURCE);
    }

    @Test
    void gradingKnowsNoServerOrDatabase() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.nerode.grading..", "dev.nerode.format..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "jakarta..", "java.sql..")
                .check(SOURCE);
    }
}
