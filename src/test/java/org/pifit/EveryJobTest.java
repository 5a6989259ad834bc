package org.pifit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.pifit.base.Numbers;
import org.pifit.cli.Command;

/** The library gives what the command line gives, for the jobs that PifitTest does not cover. */
class EveryJobTest {
    private static final String TUBES = "datasets/simulated/capillary-r454b.csv";
    private static final String LOG = "datasets/simulated/wilson-plot-simulated-log.csv";

    @TempDir
    Path folder;

    @Test
    void aFitAndAConsensusServeAsTheirSavedFilesDo() {
        Pifit state = Pifit.fluid("R454B").set("T_cond=45C", "subcooling=5K", "D=1.2mm");
        Pifit few = Pifit.read(TUBES).where("subcooling < 8");
        for (Fitted fitted : List.of(Pifit.read(TUBES).fit("choi-2003"), few.consensus())) {
            Sizing tube = fitted.size(state.set("m_dot=30kg/h"));
            Predictions flow = fitted.predict(state.set("L=" + tube.length() + "m"));
            assertThat(flow.predicted()[0]).isCloseTo(30 / 3600.0, withinPercentage(1e-4));
            String saved = fitted.result().save(folder).resolve("model.toml").toString();
            assertThat(tube.interval())
                    .isPresent()
                    .isEqualTo(state.set("m_dot=30kg/h").sizing(saved).interval());
            assertThat(fitted.predict(few).predicted())
                    .isEqualTo(few.predictions(saved).predicted());
            assertThat(fitted.export(Export.Language.PYTHON).text())
                    .isEqualTo(Pifit.export(saved, Export.Language.PYTHON).text());
        }
    }

    @Test
    void aPlanIsThatOfTheCommandLineAndItsTestsCanBeRead() throws IOException {
        Plan plan = Pifit.fluid("R454B")
                .set("T_cond=45C", "subcooling=5K")
                .vary("D=0.8mm:1.6mm", "L=1m,2m")
                .plan("choi-2003", 5);
        JsonNode typed = Command.json(
                "plan --model choi-2003 --runs 5 --set fluid=R454B --set T_cond=45C --set subcooling=5K --vary D=0.8mm:1.6mm --vary L=1m,2m");
        assertThat(new ObjectMapper().readTree(plan.result().json())).isEqualTo(typed);
        assertThat(plan.result().finding()).contains(Numbers.fixed(plan.expectedError(), 1) + " %");
        assertThat(Pifit.of(plan.tests()).predictions("choi-2003").predicted())
                .hasSize(5)
                .doesNotContain(Double.NaN);
        assertThat(plan.result().save(folder).resolve("tests.xlsx")).isNotEmptyFile();
    }

    @Test
    void aLogIsAveragedAsOnTheCommandLine() {
        Measurements table = Pifit.read(LOG)
                .steady("m_w=0.5%")
                .accuracy("T_*=0.05K")
                .reducedBy(ReleaseTest.SECOND.resolve("saved/reduction.toml").toString())
                .measurements();
        JsonNode row = Command.json(
                        "table {} --steady m_w=0.5% --accuracy T_*=0.05K --reduction {}",
                        LOG, ReleaseTest.SECOND.resolve("saved/reduction.toml"))
                .at("/rows/2");
        assertThat(table.names()).contains("Q", "m_w");
        assertThat(table.values("Q")[2]).isEqualTo(row.at("/values/Q").asDouble());
        assertThat(table.uncertainties("Q")[2])
                .isPositive()
                .isEqualTo(row.at("/uncertainty/Q").asDouble());
        assertThat(Pifit.read(TUBES).averageBy("D").measurements().values("D"))
                .containsExactly(new double[] {1e-3, 1.3e-3}, within(1e-12));
    }

    @Test
    void aStudyGivesEachStepsAnswerAndNamesItsOwnKeys() {
        Study study = Pifit.study(Path.of("datasets/new-refrigerant.toml"));
        assertThat(study.steps()).containsExactly("plan", "refit", "tube");
        assertThat(((Sizing) study.step("tube")).length())
                .isEqualTo(((Fit) study.step("refit"))
                        .size(Pifit.fluid("R454B").set("T_cond=45C", "subcooling=5K", "D=1.2mm", "m_dot=30kg/h"))
                        .length());
        assertThatThrownBy(() -> study.step("tub")).hasMessageContaining("plan, refit and tube");
        Path bad = Fixtures.write(folder, "study.toml", "\n[[props]]\nfluid = 'R134a'\n");
        assertThatThrownBy(() -> Pifit.study(bad))
                .hasMessageContainingAll("study.toml, line 2: ", "set = \"T_sat=25C\"");
        Command.run("run {} --json", bad).refused("study.toml, line 2: ", "set = \"T_sat=25C\"");
    }

    @Test
    void theListsAndTheTemplateAreThere() {
        assertThat(Pifit.models().toString()).contains("friedel", "Pifit.models(\"ID\")");
        assertThat(Pifit.models("traviss").toString()).contains("Traviss");
        assertThat(Pifit.fluids().json()).contains("R454B");
        assertThat(Pifit.read(TUBES).inspection().toString()).contains("24 rows", "choi-2003");
        Path file = Pifit.template("choi-2003", folder.resolve("runs.csv"));
        assertThat(file).content().contains("subcooling [K]");
        assertThatThrownBy(() -> Pifit.template("friedel", file)).hasMessageContaining("may hold your data");
    }

    @Test
    void aPlotComesAsAChartWithItsPointsInTheirUnits() {
        Result result = Pifit.read(TUBES).predict("choi-2003");
        XYChart chart = result.figure("parity").chart();
        assertThat(chart.getTitle()).contains("simulated data");
        assertThat(chart.getXAxisTitle()).containsIgnoringCase("measured");
        XYSeries points = chart.getSeriesMap().values().stream()
                .filter(series -> series.getXData().length == 24)
                .findFirst()
                .orElseThrow();
        assertThat(points.getXData())
                .containsExactlyInAnyOrder(
                        result.points().doubleColumn("measured [kg/h]").asDoubleArray());
        Result fit = Pifit.read(TUBES).fit("choi-2003").result();
        assertThat(fit.figure("parity-panel").charts())
                .hasSize(2)
                .allSatisfy(panel -> assertThat(org.knowm.xchart.BitmapEncoder.getBufferedImage(panel)
                                .getWidth())
                        .isPositive());
        points.setMarkerColor(java.awt.Color.MAGENTA);
        java.awt.image.BufferedImage image = org.knowm.xchart.BitmapEncoder.getBufferedImage(chart);
        assertThat(Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                        .filter(rgb -> (rgb >> 16 & 0xff) > 240 && (rgb >> 8 & 0xff) < 120 && (rgb & 0xff) > 240)
                        .count())
                .isGreaterThan(100);
    }
}
