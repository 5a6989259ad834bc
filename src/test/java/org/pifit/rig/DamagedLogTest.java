package org.pifit.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pifit.Fixtures;
import org.pifit.base.Numbers;
import org.pifit.cli.Command;

/** Made-up logs, whose true means follow from how they are made, with the faults of real loggers. */
class DamagedLogTest {
    private static final double[] WOBBLE = {1, -1, 0, -1, 1, 0};
    private static final LocalDateTime START = LocalDateTime.of(2026, 3, 28, 23, 58, 30);

    @TempDir
    Path folder;

    /** 24 samples, 10 s apart, of 800 kPa and 25 C. */
    private static List<String> lines(String header, IntFunction<String> time) {
        List<String> lines = new ArrayList<>(List.of(header + ";run;p_sat [kPa];probe [C]"));
        IntStream.range(0, 24)
                .forEach(i -> lines.add(
                        time.apply(10 * i) + ";1;" + (800 + 0.4 * WOBBLE[i % 6]) + ";" + (25 + 0.125 * WOBBLE[i % 6])));
        return lines;
    }

    private static List<String> lines() {
        return lines("time [s]", String::valueOf);
    }

    private Path write(String name, List<String> lines) {
        return Fixtures.write(folder, name, String.join("\n", lines) + "\n");
    }

    private static void assertTrueMeans(JsonNode table) {
        assertThat(table.get("rows")).hasSize(1);
        assertThat(table.at("/rows/0/values/p_sat").asDouble()).isCloseTo(8e5, within(60.0));
        assertThat(table.at("/rows/0/values/probe").asDouble()).isCloseTo(298.15, within(0.03));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-7999", "-999", "-99.9", "6999", "3276.7", "850", "-270", "1372", "0", "-1e30", "2S.0", "OPEN", "---",
                ""
            })
    void aBadCellIsNamedAndInNoMean(String cell) {
        List<String> lines = lines();
        for (int line : new int[] {2, 13, 14}) {
            lines.set(
                    line - 1,
                    lines.get(line - 1)
                            .replaceFirst(
                                    ";[^;]*;[^;]*$",
                                    ";" + (cell.matches("850|1372") ? "-" + cell : cell) + ";" + cell));
        }
        for (String how : List.of("--average run", "--steady p_sat=0.5% --window 200s")) {
            JsonNode table = Command.json("table {} " + how, write("log.csv", lines));
            assertTrueMeans(table);
            assertThat(table.get("notes")
                            .valueStream()
                            .map(JsonNode::asText)
                            .filter(note -> note.contains("lines 2, 13 and 14")))
                    .hasSize(1)
                    .allMatch(note -> note.contains("probe") && note.contains("p_sat"));
        }
    }

    @Test
    void aCodeThatLastsIsMissingButASettingThatLastsIsNot() {
        List<String> lines = new ArrayList<>(List.of("run,Q [W],T_in [C],valve [%],alarm"));
        for (int i = 0; i < 90; i++) {
            double wobble = WOBBLE[i % 6];
            lines.add(i / 30 + "," + (i / 30 == 1 ? 0 : 500 + wobble) + ","
                    + (i >= 36 && i < 54 ? 1370 : 25 + wobble / 10) + "," + (i / 30 == 1 ? 100 : 5) + ","
                    + (i == 70 ? 1 : 0));
        }
        JsonNode table = Command.json("table {} --average run", write("log.csv", lines));
        assertThat(table.at("/rows/1/values/Q").asDouble(-1)).isZero();
        assertThat(table.at("/rows/1/values/valve").asDouble()).isCloseTo(1, within(1e-12));
        assertThat(table.at("/rows/1/values/T_in").asDouble()).isCloseTo(298.15, within(1e-9));
        assertThat(table.at("/rows/2/values/alarm").asDouble()).isCloseTo(1 / 30.0, within(1e-12));
        assertThat(table.get("notes").toString()).contains("T_in on lines 38 to 55");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            yyyy-MM-dd HH:mm:ss 'CEST'|en
            EEE MMM ppd HH:mm:ss yyyy|en
            EEE MMM dd HH:mm:ss 'EST' yyyy|en
            EEEE, MMMM d, yyyy h:mm:ss a|en
            EEE, dd MMM yyyy HH:mm:ss '+0100'|en
            dd/MMM/yyyy:HH:mm:ss|en
            dd-MMM-yy HH:mm:ss.SSS|en
            M/d/yyyy h:mm:ss a|en
            EE dd. MMMM yyyy HH:mm:ss|de
            EEEE d MMMM yyyy HH:mm:ss|fr
            d 'de' MMMM 'de' yyyy HH:mm:ss|es
            dd.MM.yyyy HH.mm.ss|fi
            yyyy. MM. dd. a h:mm:ss|ko
            yyyy年M月d日 H時mm分ss秒|ja
            yyyyMMdd_HHmmss|en
            yyyyMMddHHmmss|en
            yyyy-MM-dd'T'HH:mm:ss'-05:00'|en
            HH:mm:ss yyyy/MM/dd|en
            HH:mm:ss|en
            """)
    void everySpellingOfTimeServesSteadinessAndFilters(String pattern, String language) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language));
        Path log = write(
                "log.csv", lines("time", second -> START.plusSeconds(second).format(format)));
        assertLasts240Seconds(log);
        assertThat(Command.json("table {} --where {}", log, "time >= 23:59:00").get("rows"))
                .hasSize(6);
        if (pattern.contains("y")) {
            assertThat(Command.json("table {} --where {}", log, "time > 2026-03-29 00:00:00")
                            .get("rows"))
                    .hasSize(14);
            assertThat(Command.json("table {} --where {}", log, "time = 2026-03-28")
                            .get("rows"))
                    .hasSize(9);
        }
    }

    private static void assertLasts240Seconds(Path log) {
        assertTrueMeans(Command.json("table {} --steady p_sat=0.5% --window 240s", log));
        Command.run("table {} --steady p_sat=0.5% --window 260s", log).refused("no steady stretch");
    }

    @Test
    void timeMayBeCountedInOtherWays() {
        assertLasts240Seconds(write(
                "excel.csv", lines("Datum", second -> Numbers.fixed(46027.4 + second / 86400.0, 6))));
        assertLasts240Seconds(write(
                "unix.csv", lines("timestamp", second -> String.valueOf(1_770_000_000_000L + 1000 * second))));
        assertLasts240Seconds(write(
                "watch.csv", lines("Dauer (min:sec)", second -> "%02d:%02d".formatted(second / 60, second % 60))));
        assertLasts240Seconds(write(
                "pandas.csv", lines("elapsed", second -> "0 days 00:%02d:%02d".formatted(second / 60, second % 60))));
        assertLasts240Seconds(write(
                "clocks.csv",
                lines(
                        "time",
                        second ->
                                LocalDateTime.of(2026, 3, 29, 1, 58).plusSeconds(second < 120 ? second : second + 3600)
                                        + (second < 120 ? " CET" : " CEST"))));
        List<String> rate = lines("scan", second -> String.valueOf(second / 10));
        rate.add(0, "Sample rate;0.1;Hz");
        assertLasts240Seconds(write("rate.csv", rate));
        assertThat(Command.json(
                                "table src/test/resources/org/pifit/cases/delta-x.lvm --steady p_sat=0.5% --window 180s")
                        .at("/rows/0/values/p_sat")
                        .asDouble())
                .isCloseTo(8e5, within(1e-6));
        Command.run(
                        "table {} --steady p_sat=0.5%",
                        write("open.csv", lines("time", second -> "%02d:%02d".formatted(second / 60, second % 60))))
                .refused("minutes and seconds, or hours and minutes", "time [mm:ss]");
    }

    @Test
    void aDateBesideATimeWithAmAndPmHasItsCommas() {
        List<String> lines = lines(
                "date;time",
                second -> START.plusSeconds(second)
                        .format(DateTimeFormatter.ofPattern("yyyy-MM-dd;h:mm:ss a", Locale.US)));
        lines.replaceAll(line -> line.replace(';', ','));
        assertLasts240Seconds(write("log.csv", lines));
    }

    @Test
    void filesThatGoOnFromEachOtherAreOneLogInAnyOrder() {
        List<String> lines = lines("time", second -> START.plusSeconds(second).toString());
        lines.set(20, lines.get(20).replaceFirst("[^;]*$", "err"));
        Path first = write("a.csv", lines.subList(0, 11));
        Path second = write(
                "b.csv",
                Stream.concat(Stream.of(lines.get(0)), lines.stream().skip(11)).toList());
        JsonNode table = Command.json("table {} {} --steady p_sat=0.5% --window 240s", second, first);
        assertTrueMeans(table);
        assertThat(table.at("/rows/0/source").asText()).isEqualTo("a.csv");
        assertThat(table.get("notes").toString()).contains("probe on line 11 of b.csv");
        Path later =
                write("c.csv", lines("time", at -> START.plusSeconds(3600 + at).toString()));
        assertThat(Command.json("table {} {} {} --average run", first, second, later)
                        .get("rows"))
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"240;1;800;2", "240;1;80", "24", "\"240", "\0\0\0\0\0\0\0\0", "240;1;8\0\0\0\0"})
    void aLogThatWasCutOffKeepsItsWholeLines(String end) {
        JsonNode table = Command.json(
                "table {} --average run", Fixtures.write(folder, "log.csv", String.join("\n", lines()) + "\n" + end));
        assertTrueMeans(table);
        assertThat(table.get("notes").toString()).contains(end.startsWith("\0") ? "zero bytes" : "line 26");
    }

    @Test
    void aDamagedLineOrStampCostsOnlyItself() {
        List<String> lines = lines();
        lines.set(6, "50;1;7960;1;800.4;25.1");
        lines.set(12, lines.get(12).replaceFirst("110", "1l0"));
        lines.set(18, lines.get(18).replaceFirst(";1;", ";;"));
        Path log = write("log.csv", lines);
        JsonNode table = Command.json("table {} --average run", log);
        assertTrueMeans(table);
        assertThat(table.get("notes").toString()).contains("skipped line 7", "line 13 (\\\"1l0\\\")", "run on line 19");
        Command.run("table {}", log).refused("line 7: there are 6 cells");
    }

    @Test
    void limitsTakePositionsAndSayThatAPerCentOfZeroIsNone() {
        JsonNode table = Command.json("table {} --steady #3=0.5% --accuracy #3=1%", write("log.csv", lines()));
        assertThat(table.at("/rows/0/uncertainty/p_sat").asDouble()).isCloseTo(4000, within(2.0));
        Command.run("table {} --steady d=1% --derive {}", write("log.csv", lines()), "d = (p_sat - 800 [kPa]) / [kPa]")
                .refused("a per cent of zero is no limit");
    }

    @Test
    void aSecondColumnOfOneNameAndOneInAnUnknownUnitAreKept() {
        JsonNode table = Command.json(
                "table {} --average run --accuracy fan=2%",
                write("log.csv", List.of("run,Flow [kg/s],Flow [kg/s],fan [clicks]", "1,2,3,100", "1,2,3,100")));
        assertThat(table.at("/rows/0/values").toString()).isEqualTo("{\"Flow\":2.0,\"Flow_3\":3.0,\"fan\":100.0}");
        assertThat(table.at("/rows/0/uncertainty/fan").asDouble()).isCloseTo(1, within(1e-12));
    }
}
