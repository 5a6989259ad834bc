package org.pifit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pifit.base.InputException;
import org.pifit.cli.Command;
import org.pifit.job.FitJob;
import org.pifit.job.FitOptionSet;
import org.pifit.job.Jobs;
import org.pifit.job.Options;
import org.pifit.job.Settings;
import org.pifit.job.TableOptions;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

class PifitTest {
    /** The table is f = 0.2 Re^-0.2, exactly. */
    @Test
    void refitsATablesawTable(@TempDir Path folder) {
        double[] reynolds = {1e4, 2e4, 5e4, 1e5};
        Table table = Table.create(
                "simulated",
                DoubleColumn.create("Re", reynolds),
                DoubleColumn.create(
                        "f",
                        Arrays.stream(reynolds)
                                .map(re -> 0.2 * Math.pow(re, -0.2))
                                .toArray()));
        Fit fit = Pifit.of(table).option("free", "all").fit("blasius");
        assertThat(new double[] {fit.coefficient("a"), fit.coefficient("n")})
                .containsExactly(new double[] {0.2, 0.2}, within(1e-9));
        assertThat(fit.result()
                        .table("coefficients")
                        .stringColumn("coefficient")
                        .asList())
                .containsExactly("a", "n");
        assertThat(fit.result().plot("parity").getWidth()).isGreaterThan(400);

        String saved = fit.result().save(folder).resolve("model.toml").toString();
        assertThat(Pifit.of(table)
                        .predict(saved)
                        .points()
                        .doubleColumn("predicted [-]")
                        .get(3))
                .isCloseTo(0.02, within(1e-10));
    }

    @Test
    void givesWhatTheCommandLineGives() {
        String file = "datasets/papers/park-pressure-drops.csv";
        assertThat(Pifit.read(file).where("x > 0.2").compare().json())
                .isEqualTo(
                        Command.run("compare {} --where 'x > 0.2' --json", file).out());
        assertThat(Pifit.fluid("R22")
                        .set("T_cond=45C", "subcooling=4K", "D=1.21mm", "m_dot=26.822kg/h")
                        .size("choi-2003")
                        .table("tubes")
                        .doubleColumn("L [m]")
                        .get(0))
                .isCloseTo(1, within(1e-3));
        assertThatThrownBy(() -> Pifit.read(file).option("fre", "all"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("free");
    }

    private static final String GRADIENTS = "datasets/simulated/two-phase-gradient.csv";

    @Test
    void anOptionIsCheckedWhereItIsGiven() {
        Pifit runs = Pifit.read(GRADIENTS);
        assertThatThrownBy(() -> runs.option("loss", "banana"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("banana", "huber");
        assertThatThrownBy(() -> runs.option("safe", "perhaps")).hasMessageContaining("true");
        assertThatThrownBy(() -> runs.option("bound", "n=1:0")).hasMessageContaining("n=0:1");
        assertThat(runs.option("free", "all")
                        .option("safe", "no")
                        .fit("traviss")
                        .result()
                        .json())
                .contains("\"plain\"");
        assertThat(runs.option("free", "all")
                        .option("safe", "yes")
                        .fit("traviss")
                        .result()
                        .json())
                .contains("\"safe\"");
    }

    @Test
    void theRecordedCommandIsOneThatTheCommandLineTakes(@TempDir Path folder) throws IOException {
        Result result = Pifit.read(GRADIENTS)
                .option("loss", "huber")
                .option("fluid", "R32")
                .option("strict", "no")
                .compare("friedel");
        String command = Files.readAllLines(result.save(folder).resolve("README.md")).stream()
                .filter(line -> line.startsWith("- Command: pifit "))
                .findFirst()
                .orElseThrow()
                .substring("- Command: pifit ".length());
        assertThat(command).doesNotContain("loss", "strict");
        String unused = ", \"option(\\\"loss\\\", value) is not used in this calculation.\"";
        assertThat(result.json()).contains(unused);
        assertThat(Command.run(command + " --json").ok().out())
                .isEqualTo(result.json().replace(unused, ""));
        assertThat(Command.json("run {}", folder.resolve("study.toml")).get("models"))
                .isEqualTo(Command.json(command).get("models"));
    }

    /** A straight line by absolute residuals, whose covariance is s^2 (X'X)^-1: here X'X = [[4, 6], [6, 14]] and s^2 = 0.4. */
    @Test
    void givesCoefficientsWithIntervalsAndCovariance(@TempDir Path folder) {
        Path line = Fixtures.write(
                folder,
                "line.toml",
                "predicts = 'y'\n[quantities]\nu = '-'\ny = '-'\n[coefficients]\na = 1\nb = 1\n[equations]\ny = 'a + b * u'");
        Table table = Table.create(
                "simulated", DoubleColumn.create("u [-]", 0, 1, 2, 3), DoubleColumn.create("y [-]", 1, 3, 3, 5));
        Fit fit =
                Pifit.of(table).fit(line.toString(), FitOptions.defaults().withResidual(FitOptions.Residual.ABSOLUTE));
        assertThat(fit.coefficients()).extracting(Fit.Coefficient::name).containsExactly("a", "b");
        assertThat(fit.covariance()[0]).containsExactly(new double[] {0.28, -0.12}, within(1e-9));
        assertThat(fit.covariance()[1]).containsExactly(new double[] {-0.12, 0.08}, within(1e-9));
        // Student's t for two degrees of freedom is 4.3027.
        assertThat(fit.coefficients().get(1).interval().orElseThrow().high())
                .isCloseTo(1.2 + 4.3027 * Math.sqrt(0.08), within(1e-4));
        Fit bounded = Pifit.of(table)
                .fit(
                        line.toString(),
                        FitOptions.defaults()
                                .withBounds("b", Double.NEGATIVE_INFINITY, 0.5)
                                .withStart("a", 2)
                                .withResidual(FitOptions.Residual.ABSOLUTE));
        assertThat(new double[] {bounded.coefficient("a"), bounded.coefficient("b")})
                .containsExactly(new double[] {2.25, 0.5}, within(1e-7));
        assertThat(bounded.coefficients().get(1).interval()).isEmpty();
        assertThat(bounded.covariance()[1][1]).isNaN();
    }

    @Test
    void typedResultsAgreeWithTheCommandLine(@TempDir Path folder) {
        Pifit runs = Pifit.read(GRADIENTS);
        JsonNode best = Command.json("compare {}", GRADIENTS).at("/models/0");
        assertThat(runs.ranking().best().id())
                .isEqualTo(best.get("id").asText())
                .isEqualTo("kim-mudawar");
        assertThat(runs.ranking().best().statistics().mae())
                .isEqualTo(best.at("/statistics/mae").asDouble());
        JsonNode row = Command.json("predict {} --model friedel", GRADIENTS).at("/rows/3");
        Predictions predictions = runs.predictions("friedel");
        assertThat(predictions.predicted()[3]).isEqualTo(row.get("predicted").asDouble());
        assertThat(predictions.values("X_tt")[3])
                .isEqualTo(row.at("/values/X_tt").asDouble());
        assertThat(predictions.line(3)).isEqualTo(5);
        assertThat(runs.reduction().values("phi_l2")[3])
                .isEqualTo(Command.json("reduce {}", GRADIENTS)
                        .at("/rows/3/values/phi_l2")
                        .asDouble());
        assertThatThrownBy(() -> runs.reduction().values("phi")).hasMessageContaining("phi_l2");
        Sizing tube = Pifit.fluid("R290")
                .set("T_cond=45C", "subcooling=5K", "D=1.2mm", "m_dot=15kg/h")
                .sizing("choi-2003");
        assertThat(tube.length())
                .isEqualTo(
                        Command.json("size R290 --set T_cond=45C --set subcooling=5K --set D=1.2mm --set m_dot=15kg/h")
                                .get("L")
                                .asDouble());
        assertThat(tube.interval()).isEmpty();
        assertThat(Pifit.export("friedel", Export.Language.PYTHON).save(folder))
                .hasFileName("friedel.py")
                .hasContent(Command.run("export friedel --to python").out());
        assertThat(predictions.result().html()).contains("<table>", "<svg", "Simulated data");
    }

    /** The job would take hours, so it ends only if it hears the interrupt. */
    @Test
    void aLongJobEndsWhenItsThreadIsInterrupted() throws InterruptedException {
        CountDownLatch begun = new CountDownLatch(1);
        FutureTask<Object> task = new FutureTask<>(() -> Jobs.run(
                new FitJob(),
                Settings.NONE
                        .with(TableOptions.DATA, "datasets/simulated/capillary-r454b.csv")
                        .with(Options.MODEL, "capillary-hem")
                        .with(FitOptionSet.FREE, "all")
                        .with(FitOptionSet.BOOTSTRAP, "100000"),
                (what, done, total) -> begun.countDown()));
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        assertThat(begun.await(2, TimeUnit.MINUTES)).isTrue();
        thread.interrupt();
        assertThatThrownBy(() -> task.get(2, TimeUnit.MINUTES)).hasCauseInstanceOf(CancellationException.class);
    }
}
