package org.pifit;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pifit.base.ConvergenceException;
import org.pifit.base.Diagnostic;
import org.pifit.base.Faults;
import org.pifit.base.InputException;
import org.pifit.cli.Main;
import org.pifit.correlation.Predictor;
import org.pifit.derive.Conditions;
import org.pifit.discover.Discovery;
import org.pifit.fit.Refitter;
import org.pifit.fluid.Fluid;
import org.pifit.fluid.ShippedTables;
import org.pifit.formula.Evaluator;
import org.pifit.job.Job;
import org.pifit.job.Jobs;
import org.pifit.prediction.Binding;
import org.pifit.prediction.TestMatrix;
import org.pifit.stats.Statistics;

class ArchitectureTest {
    private static final List<String> BOTTOM_TO_TOP = List.of(
            "base",
            "units",
            "formula",
            "toml",
            "xlsx",
            "stats",
            "calibration",
            "data",
            "read",
            "fluid",
            "derive",
            "correlation",
            "tube",
            "prediction",
            "fit",
            "rig",
            "analysis",
            "capillary",
            "plan",
            "discover",
            "export",
            "papers",
            "digitize",
            "document",
            "render",
            "present",
            "job",
            "",
            "notebook",
            "web",
            "cli");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(Pifit.class.getProtectionDomain().getCodeSource().getLocation());

    private static String[] packages(String... layers) {
        return Stream.of(layers)
                .map(layer -> layer.isEmpty() ? "org.pifit" : "org.pifit." + layer)
                .toArray(String[]::new);
    }

    private static void forbid(String[] from, String... to) {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(from)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(to)
                .check(CLASSES);
    }

    private static void forbidArithmetic(String from) {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage(from)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(
                        TestMatrix.class,
                        Binding.class,
                        Conditions.class,
                        Predictor.class,
                        Evaluator.class,
                        Refitter.class,
                        Discovery.class,
                        Fluid.class)
                .check(CLASSES);
    }

    /** So no analysis knows a document, no presenter a job, and no job a front end. */
    @Test
    void dependenciesPointOneWay() {
        String[] all = packages(BOTTOM_TO_TOP.toArray(String[]::new));
        ArchRuleDefinition.classes().should().resideInAnyPackage(all).check(CLASSES);
        for (int i = 0; i + 1 < all.length; i++) {
            forbid(new String[] {all[i]}, Arrays.copyOfRange(all, i + 1, all.length));
        }
    }

    @Test
    void theCommandLineDoesNotKnowTheLibrarysFrontDoor() {
        forbid(packages("cli", "web"), packages("", "notebook"));
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage("org.pifit.cli")
                .and()
                .doNotHaveSimpleName("UiCommand")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.pifit.web")
                .check(CLASSES);
    }

    @Test
    void thePageHasNoArithmeticAndOnlyItNeedsTheServer() {
        forbidArithmetic("org.pifit.web");
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage("org.pifit.web")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.javalin..")
                .check(CLASSES);
    }

    @Test
    void documentsAndRenderersKnowNoRefrigeration() {
        forbid(
                packages("document", "render"),
                packages(BOTTOM_TO_TOP
                        .subList(BOTTOM_TO_TOP.indexOf("stats"), BOTTOM_TO_TOP.indexOf("document"))
                        .toArray(String[]::new)));
    }

    @Test
    void presentersNeitherComputeNorRender() {
        forbid(packages("present"), "org.pifit.render", "org.apache.commons.math3..");
        forbidArithmetic("org.pifit.present");
        assertThat(CLASSES.get(Statistics.class).getMethodCallsToSelf())
                .filteredOn(call -> call.getOriginOwner().getPackageName().equals("org.pifit.present"))
                .extracting(call -> call.getName())
                .doesNotContain("of", "deviation");
    }

    @Test
    void everyDiagnosticHasItsSentence() {
        assertThat(CLASSES.get(Diagnostic.class).getAllSubclasses())
                .filteredOn(type -> !type.isInterface())
                .isNotEmpty()
                .allSatisfy(type -> assertThat(type.getDirectDependenciesToSelf())
                        .as(type.getName())
                        .anyMatch(use -> use.getOriginClass().getSimpleName().endsWith("Wording")));
    }

    /** Those that pass a message on are the only ones to look at it. */
    @Test
    void noCodeReadsAMessage() {
        ArchRuleDefinition.noClasses()
                .that()
                .doNotBelongToAnyOf(
                        InputException.class, ConvergenceException.class, Faults.class, ShippedTables.class, Main.class)
                .should()
                .callMethodWhere(com.tngtech.archunit.core.domain.JavaCall.Predicates.target(
                        com.tngtech.archunit.core.domain.properties.HasName.Predicates.name("getMessage")))
                .check(CLASSES);
    }

    @Test
    void onlyTheCommandLineNeedsPicocliAndOnlyANotebookItsKernel() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage("org.pifit.cli")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(CLASSES);
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage("org.pifit.notebook")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.dflib..")
                .check(CLASSES);
    }

    @Test
    void everyJobIsInTheList() {
        assertThat(CLASSES.get(Job.class).getAllSubclasses())
                .filteredOn(type -> type.isTopLevelClass()
                        && type.getModifiers().contains(com.tngtech.archunit.core.domain.JavaModifier.FINAL))
                .extracting(type -> type.getName())
                .containsExactlyInAnyOrderElementsOf(
                        Jobs.ALL.stream().map(job -> job.getClass().getName()).toList());
    }

    @Test
    void tubesKnowNoTomlAndOnlyTheModelFileReadsAModelsToml() {
        forbid(
                packages("tube", "prediction", "fit", "analysis", "capillary", "plan", "export", "present"),
                packages("toml"));
    }

    /** A sentence that bypassed the list of faults could name a flag on the page. */
    @Test
    void everyRefusalHasAKind() {
        ArchRuleDefinition.noClasses()
                .that()
                .doNotBelongToAnyOf(InputException.class, ConvergenceException.class)
                .should()
                .callConstructor(InputException.class, String.class)
                .orShould()
                .callConstructor(InputException.class, String.class, Throwable.class)
                .orShould()
                .callConstructor(ConvergenceException.class, String.class)
                .check(CLASSES);
    }
}
