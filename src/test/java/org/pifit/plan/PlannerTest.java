package org.pifit.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pifit.Fixtures;
import org.pifit.base.Progress;
import org.pifit.cli.Command;
import org.pifit.correlation.Model;
import org.pifit.data.Dataset;
import org.pifit.fit.Campaigns;
import org.pifit.fit.RefitOptions;
import org.pifit.fit.Refitter;
import org.pifit.fit.ValidationScheme;
import org.pifit.stats.Statistics;
import org.pifit.units.Vocabulary;

class PlannerTest {
    private static final String ENVELOPE =
            " --vary D=0.8mm:1.6mm --vary L=1m:3m --vary T_cond=35C:55C --vary subcooling=2K:12K";
    private static final List<Variation> RANGES = List.of(
            new Variation.Range("D", 0.8e-3, 1.6e-3),
            new Variation.Range("L", 1, 3),
            new Variation.Range("T_cond", 308.15, 328.15),
            new Variation.Range("subcooling", 2, 12));
    private static final Model CHOI = Model.of("choi-2003");

    private static Dataset random(String fluid, int rows, Random random) {
        Dataset data = Dataset.blank("simulated", rows).set("fluid=" + fluid);
        for (Variation variation : RANGES) {
            Variation.Range range = (Variation.Range) variation;
            data = data.with(
                    Vocabulary.get(range.name()),
                    random.doubles(rows, range.min(), range.max()).toArray());
        }
        return data;
    }

    /** The truth is simulated, and is not the form that is fitted. docs/planning.md has the figures. */
    @ParameterizedTest
    @ValueSource(strings = {"capillary-hem", "wolf-1995", "melo-1999"})
    void twelvePlannedTestsBeatTwelveAtRandom(String id) {
        Model truth = Model.of(id);
        Random random = new Random(1);
        DescriptiveStatistics planned = new DescriptiveStatistics();
        DescriptiveStatistics unplanned = new DescriptiveStatistics();
        DescriptiveStatistics promised = new DescriptiveStatistics();
        for (String fluid : List.of("R290", "R32", "R1234yf", "R454B")) {
            TestPlan plan = Planner.of(
                    Fixtures.tests(Fixtures.state("fluid=" + fluid)),
                    Optional.empty(),
                    new Planner.Request(CHOI, 12, RANGES, OptionalDouble.empty(), 1),
                    Progress.SILENT);
            promised.addValue(plan.planned().expected());
            Dataset envelope = random(fluid, 100, random);
            double[] exact = Fixtures.tests(envelope).bind(truth).predict().predicted();
            ToDoubleFunction<Dataset> error = tests -> Statistics.of(
                            Fixtures.tests(envelope)
                                    .bind(Refitter.refitAlone(
                                                    Fixtures.tests(Campaigns.noisy(tests, truth, 0.03, random)),
                                                    CHOI,
                                                    RefitOptions.DEFAULT.withValidation(new ValidationScheme.KFold(2)),
                                                    Progress.SILENT)
                                            .after()
                                            .model())
                                    .predict()
                                    .predicted(),
                            exact)
                    .mae();
            for (int seed = 0; seed < 15; seed++) {
                planned.addValue(error.applyAsDouble(plan.runs().data()));
                unplanned.addValue(error.applyAsDouble(random(fluid, 12, random)));
            }
        }
        System.out.printf(
                "truth %s: planned %.1f, random %.1f, promised %.1f%n",
                id, planned.getPercentile(50), unplanned.getPercentile(50), promised.getPercentile(50));
        assertThat(planned.getPercentile(50)).isLessThanOrEqualTo(2.5);
        assertThat(planned.getPercentile(90)).isLessThan(unplanned.getPercentile(90));
    }

    /** Where the form is the only one, the least variance of a straight line is at the ends of its range. */
    @Test
    void aPowerLawIsTestedAtTheEndsOfItsRange(@TempDir Path folder) {
        Path law = Fixtures.write(
                folder,
                "law.toml",
                "predicts = 'y'\n[quantities]\ny = '-'\n[coefficients]\nC = 1\nn = 0.5\n[equations]\ny = 'C * Re^n'");
        assertThat(Command.json("plan --model {} --runs 2 --vary Re=1e4:1e5", law)
                        .get("runs")
                        .findValues("Re"))
                .extracting(JsonNode::asDouble)
                .containsExactly(1e4, 1e5);
    }

    /** R32 is critical at 78.1 C, and liquid that is colder than the evaporator does not flash, let alone choke. */
    @Test
    void noInfeasibleStateIsProposed() {
        JsonNode plan = Command.json(
                "plan --model choi-2003 --set fluid=R32 --set T_evap=15C --set D=1mm --vary L=1m,2m --vary T_cond=20C:90C --vary subcooling=0K:12K");
        assertThat(plan.get("runs")).hasSize(12).allSatisfy(run -> {
            assertThat(run.get("T_cond").asDouble()).isLessThan(351.25);
            assertThat(run.get("subcooling").asDouble()).isPositive();
            assertThat(run.get("T_cond").asDouble() - run.get("subcooling").asDouble())
                    .isGreaterThan(288.15);
            assertThat(run.get("L").asDouble()).isIn(1.0, 2.0);
        });
        Command.run("plan --model choi-2003 --set fluid=R744 --json" + ENVELOPE).refused("no saturation state");
        Command.run("plan --model choi-2003 --set fluid=R32 --vary D=1mm:2mm --json")
                .refused("needs", "L");
        Command.run("plan --model choi-2003 --set fluid=R32 --vary D=1:2 --json")
                .refused("--vary", "unit");
    }

    /** The data have 1 and 1.3 mm. */
    @Test
    void theNextTestsGoWhereTheDataAreNot() {
        JsonNode runs = Command.json(
                        "plan datasets/simulated/capillary-r454b.csv --model choi-2003 --runs 2 --vary D=1mm:2.5mm")
                .get("runs");
        assertThat(runs).allSatisfy(run -> assertThat(run.get("D").asDouble()).isGreaterThan(2e-3));
        assertThat(runs.get(0).get("fluid").asText()).isEqualTo("R454B");
    }

    @Test
    void fitReadsTheWorkbookAndNoPlanOverwritesIt(@TempDir Path folder) throws IOException {
        String plan = "plan --model choi-2003 --set fluid=R290 --runs 5 --only tests.xlsx --out {}" + ENVELOPE;
        Command.run(plan, folder).ok();
        Command.run(plan, folder).ok();
        Path file = folder.resolve("tests.xlsx");
        JsonNode rows = Command.json("predict {} --model choi-2003", file).get("rows");
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
                OutputStream out = Files.newOutputStream(file)) {
            for (int row = 0; row < 5; row++) {
                book.getSheetAt(0)
                        .getRow(row + 1)
                        .createCell(5)
                        .setCellValue(
                                1.1 * 3600 * rows.get(row).get("predicted").asDouble());
            }
            book.getProperties().getExtendedProperties().setApplication("a spreadsheet");
            book.write(out);
        }
        assertThat(Command.json("fit {} --model choi-2003 --free C", file)
                        .at("/coefficients/C/value")
                        .asDouble())
                .isCloseTo(1.1 * 0.1495e-3, withinPercentage(0.01));
        Command.run(plan, folder).refused("tests.xlsx", "may hold your measurements");
    }
}
