package org.pifit.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pifit.Fixtures;
import org.pifit.base.Numbers;
import org.pifit.base.Rows;
import org.pifit.cli.Command;

/** The logs here are made up, with known levels. */
class LogTest {
    private static final String STEADY = "table {} --steady p_sat=0.5% --window 120s";

    @TempDir
    Path folder;

    /** Three plateaus of 600 s, at 1000, 1100 and 1200 kPa, with noise of 1 kPa and ramps of 60 s. */
    private Path log(String header, IntFunction<String> before, IntFunction<String> after) {
        Random random = new Random(1);
        return Fixtures.write(
                folder,
                "log.csv",
                header
                        + IntStream.range(0, 1800)
                                .mapToObj(t -> "\n" + before.apply(t) + ","
                                        + Numbers.fixed(
                                                1000
                                                        + 100 * (t / 600)
                                                        - (t >= 600 && t % 600 < 60 ? 100 - t % 600 * 100 / 60.0 : 0)
                                                        + random.nextGaussian(),
                                                2)
                                        + after.apply(t))
                                .collect(Collectors.joining()));
    }

    private static void expectPlateaus(JsonNode table) {
        assertThat(table.get("rows")).hasSize(3);
        for (int i = 0; i < 3; i++) {
            assertThat(table.at("/rows/" + i + "/values/p_sat").asDouble()).isCloseTo(1e6 + 1e5 * i, within(150.0));
            assertThat(table.at("/averaged/" + i + "/duration").asDouble()).isBetween(490.0, 601.0);
        }
    }

    /** The log runs over midnight, from 1 February into the 2nd, so that day and month could be mistaken. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "yyyy-MM-dd HH:mm:ss",
                "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'",
                "yyyy-MM-dd'T'HH:mm:ss'+09:00'",
                "yyyy/MM/dd HH:mm:ss",
                "dd.MM.yyyy HH:mm:ss",
                "dd/MM/yyyy HH:mm:ss",
                "M/d/yyyy h:mm:ss a",
                "MM/dd/yyyy HH:mm:ss:SSS",
                "d-MMM-yy HH:mm:ss",
                "EEE MMM d yyyy HH:mm:ss",
                "HH:mm:ss",
                "h:mm:ss a",
                "yyyy-MM-dd HH:mm",
                "mm:ss.S",
                "dd/MM/yyyy,HH:mm:ss",
                "'PT'HH'H'mm'M'ss'S'"
            })
    void timeStampsInTheUsualSpellings(String pattern) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
        expectPlateaus(Command.json(
                STEADY,
                log(
                        (pattern.contains(",") ? "Date,Time" : "stamp") + ",p_sat [kPa]",
                        t -> format.format(LocalDateTime.of(2026, 2, 1, 23, 45).plusSeconds(t)),
                        t -> "")));
    }

    @ParameterizedTest
    @CsvSource({
        "t [s], 1, 0",
        "Elapsed (min), 0.0166666667, 0",
        "time [ms], 1000, 0",
        "X_Value, 1, 0",
        "timestamp, 1, 1770000000"
    })
    void elapsedTime(String header, double perSecond, double start) {
        expectPlateaus(Command.json(
                STEADY, log(header + ",p_sat [kPa]", t -> Numbers.exact(start + t * perSecond), t -> "")));
    }

    @Test
    void runsAreAveragedAndAnAccuracyDoesNotShrink() {
        JsonNode rows = Command.json(
                        "table {} --average run --accuracy T_in=0.2K",
                        Fixtures.write(folder, "log.csv", "run,T_in [C]\nA,10\nA,12\nB,20\n,99\nB,20\nA,14\nB,20\n"))
                .get("rows");
        assertThat(rows.findValuesAsText("run")).containsExactly("A", "B");
        assertThat(rows.at("/0/values/T_in").asDouble()).isCloseTo(285.15, within(1e-9));
        assertThat(rows.at("/0/uncertainty/T_in").asDouble()).isCloseTo(Math.sqrt(4.0 / 3 + 0.01), within(1e-9));
        assertThat(rows.at("/1/uncertainty/T_in").asDouble()).isCloseTo(0.1, within(1e-12));
    }

    /** The variance of the mean of a long AR(1) series is (1 + r) / (1 - r) times that of independent samples. */
    @ParameterizedTest
    @CsvSource({"0, 0", "0.5, 0", "0.9, 0", "0.95, 3"})
    void theUncertaintyOfAMeanAllowsForAutocorrelation(double correlation, double fastNoise) {
        Random random = new Random(2);
        int samples = 1000;
        int trials = 1000;
        int[] rows = IntStream.range(0, samples).toArray();
        double variance = 0;
        int covered = 0;
        int drifts = 0;
        for (int trial = 0; trial < trials; trial++) {
            double[] series = new double[samples];
            double slow = random.nextGaussian();
            for (int i = 0; i < samples; i++) {
                slow = correlation * slow + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
                series[i] = slow + fastNoise * random.nextGaussian();
            }
            RunMean mean = RunMean.of(series, rows);
            variance += mean.variance() / trials;
            covered += Math.abs(Rows.mean(series, rows)) < 2 * Math.sqrt(mean.variance()) ? 1 : 0;
            drifts += mean.drift() != 0 ? 1 : 0;
        }
        System.out.println("r = " + correlation + ": covered " + covered + " of " + trials);
        assertThat(Math.sqrt(variance))
                .isCloseTo(
                        Math.sqrt(((1 + correlation) / (1 - correlation) + fastNoise * fastNoise) / samples),
                        withinPercentage(15));
        assertThat(covered).isBetween(920, 980);
        assertThat(drifts).isLessThan(10);
    }

    @Test
    void faultsOfTheLogAreNamed() {
        Random random = new Random(3);
        Path file = log(
                "t [s],p_sat [kPa],T_dead [C],T_flat [C],T_stuck [C],T_warming [C]",
                t -> String.valueOf(t < 900 ? t : t + 300),
                t -> ",9.9E+37,0," + (t < 600 ? "21.5" : 20 + random.nextDouble()) + ","
                        + (30 + Math.max(0, t - 1200) / 600.0 + 0.01 * random.nextGaussian()));
        Command run =
                Command.run(STEADY + " --out {}", file, folder.resolve("out")).ok();
        assertThat(run.err())
                .contains(
                        "a gap: 301 s before line 902",
                        "T_dead is a dead channel",
                        "T_flat never changes",
                        "T_stuck does not change in the rows of line 2,",
                        "T_warming drifts or jumps by up to 0.",
                        "averaged to 4 rows")
                .doesNotContain("p_sat drifts");
        assertThat(folder.resolve("out/log.svg"))
                .content(StandardCharsets.UTF_8)
                .contains("averaged, but drifting");
        Command.run("table {} --steady T_dead=1K", file).refused("T_dead is a dead channel");
        Command.run("table {} --steady p_sat=0.001%", file)
                .refused("no steady stretch of 120 s", "p_sat moves by at least");
        Command.run("table {} --steady p_sat=1% --window 2h", file).refused("no steady stretch", "Shorten --window");
        Command.run("table {} --steady p_sta=1%", file).refused("Did you mean p_sat?");
    }

    @Test
    void withoutAClockThereIsNoSteadyStretch() {
        Command.run(STEADY, log("a,p_sat [kPa]", t -> "x", t -> "")).refused("needs the time", "--time");
        Command.run(STEADY, log("time,p_sat [kPa]", String::valueOf, t -> ""))
                .refused("has no unit of time", "time [s]");
        Command.run(STEADY, log("time,p_sat [kPa]", t -> t % 4 != 0 ? "25.13.2026 10:00:07" : "10:00:00", t -> ""))
                .refused("line 3", "is no time");
    }

    /** Every window of it is steady, but its ends are 3 % apart. */
    @Test
    void aSlowRampIsNeverOneRow() {
        JsonNode table = Command.json(
                STEADY,
                Fixtures.write(
                        folder,
                        "log.csv",
                        "t [s],p_sat [kPa]"
                                + IntStream.range(0, 3000)
                                        .mapToObj(t -> "\n" + t + "," + (1000 + t / 100.0))
                                        .collect(Collectors.joining())));
        assertThat(table.get("averaged"))
                .hasSizeGreaterThan(2)
                .allSatisfy(stretch ->
                        assertThat(stretch.get("drifting").toString()).contains("p_sat"));
    }

    @Test
    void onlyAConditionOnTheTimeCutsIntoARun() {
        Path file = log("t [s],p_sat [kPa],run", String::valueOf, t -> "," + t / 600);
        assertThat(Command.json("table {} --average run --where 'p_sat < 1001'", file)
                        .at("/rows/0/values/p_sat")
                        .asDouble())
                .isCloseTo(1e6, within(150.0));
        assertThat(Command.json("table {} --average run --where 't >= 100'", file)
                        .at("/rows/0/line")
                        .asInt())
                .isEqualTo(102);
        expectPlateaus(Command.json(STEADY + " --average run", file));
        expectPlateaus(Command.json("table {} --steady T_sat=0.2K --set fluid=R134a", file));
    }

    @Test
    void aJumpASpikeAndALabelUsedTwiceAreNamed() {
        Random random = new Random(2);
        Path file = log(
                "run,time [s],p_sat [kPa],T_jump [C],T_spike [C],T_calm [C]",
                t -> (t / 600 == 1 ? "b," : "a,") + t,
                t -> "," + (3 + (t > 900 ? 5 : 0) + 0.05 * random.nextGaussian()) + ","
                        + (t == 700 ? 4.3 : 3 + 0.05 * random.nextGaussian()) + ","
                        + Math.round(30 + 0.3 * random.nextGaussian()) / 10.0);
        assertThat(Command.run("table {} --average run", file).ok().err())
                .contains(
                        "T_jump drifts or jumps by up to 5",
                        "T_spike lies far from the rest of its run on line 702.",
                        "run a: the samples lie in separate parts")
                .doesNotContain("T_calm drifts", "T_calm lies", "T_calm never", "T_calm stands");
        assertThat(Command.run("table {} --steady T_calm=10%", file).ok().err()).contains("Give the limit in K");
        Command.run(STEADY, log("time [s],p_sat [kPa]", t -> String.valueOf(2000 - t), t -> ""))
                .refused("runs backwards");
    }

    @Test
    void aNamedAccuracyCountsBeforeAStar() {
        assertThat(Command.json(
                                "table {} --accuracy T_wall=0.1K --accuracy T_*=0.5K",
                                Fixtures.write(folder, "one.csv", "T_wall [C],T_in [C]\n20,30\n"))
                        .at("/rows/0/uncertainty/T_wall")
                        .asDouble())
                .isCloseTo(0.05, within(1e-12));
    }
}
