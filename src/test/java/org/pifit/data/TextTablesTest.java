package org.pifit.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pifit.Fixtures;
import org.pifit.base.FrontEnd;
import org.pifit.base.InputException;
import org.pifit.read.DataFiles;
import org.pifit.read.ReadOptions;
import org.pifit.units.Vocabulary;

class TextTablesTest {
    @TempDir
    Path folder;

    private Dataset read(byte[] bytes) throws IOException {
        return DataFiles.read(Files.write(folder.resolve("runs.csv"), bytes));
    }

    private Dataset read(String text) throws IOException {
        return read(text.replace('¶', '\n').replace('→', '\t').getBytes(StandardCharsets.UTF_8));
    }

    private static double[] values(Dataset data, String name) {
        return data.values(Vocabulary.get(name));
    }

    /** Each is the same table: G = 300 and 1250 kg/m2s, x = 0.5 and 0.25. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "G [kg/m2s],x [-]¶300,0.5¶1250,0.25",
                "G [kg/m2s];x¶300;0,5¶1250;0,25",
                "G [kg/m2s];x¶300,0;0,5¶1.250,0;0,25",
                "G [kg/m2s],x¶300,0.5¶\"1,250\",0.25",
                "G [kg/m2s],x¶300,\"0,5\"¶1250,\"0,25\"",
                "G [kg/m2s];x¶300;0,5¶1 250;0,25",
                "\ufeffG [kg/m2s],x\r300,0.5\r1250,0.25\r",
                "sep=;\r\nG [kg/m2s];x\r\n3E2;5.0E-1\r\n1.25E+3;2.5e-1\r\n",
                "G (kg/m²s)→Quality¶300→50%¶1250→25%",
                "Mass Flux / kg m-2 s-1,x/%¶300,50¶1250,25",
                "Condenser rig, run 7¶Logger: 34970A¶Interval,10¶# calibrated¶¶G,x¶kg/m2s,-¶300,0.5¶¶1250,0.25¶",
                "G,x¶[kg/(m²·s)],[%]¶300,50¶1250,25¶Total,75",
                "run,G [kg/m2s],x¶a,300,0.5¶b,1250,0.25¶Average,775,0.375¶Max,1250,0.5",
                ",,,¶,G [kg/m2s],,x¶,300,,0.5¶,,,¶,1250,,0.25",
                "G [kg/m2s],x,x¶300,0.5,0.5¶1250,0.25,0.25",
                "g [kg/m2s],x¶300,0.5¶1250,0.25",
                "G [kg/m2s],g [m/s2],X,x¶300,9.81,7,0.5¶1250,9.81,8,0.25",
                "G [kg/m2s]    x¶       300    0.5¶      1250    0.25",
                "# G[kg/m2s] x¶300 0.5¶1250 0.25",
                "G [kg/m2s],x¶300,0.5¶G [kg/m2s],x¶1250,0.25",
                "G [kg/m2s] , x¶ 300 , 0.5¶ 1250 , 0.25 "
            })
    void readsAsTheCleanFile(String text) throws IOException {
        Dataset data = read(text);
        assertThat(values(data, "G")).containsExactly(300, 1250);
        assertThat(values(data, "x")).containsExactly(0.5, 0.25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            G [kg/m2s];x¶1,250;1¶1,300;0          | G | --decimal
            G [kg/m2s];x¶1.250;1¶1.300;0          | G | --decimal
            G [kg/m2s],x¶300,0,5¶400,0,6          | G | cells
            G [kg/m2s],x,x¶300,0.5,0.6            | x | --column "#2=x"
            D,x¶1.55,0.5                          | D | --column "D=D [mm]"
            D,x¶0.00155,0.5                       | D | --column "D=D [m]"
            T_sat,x¶313,0.5                       | T_sat | --column "T_sat=T_sat [K]"
            G [kg/m2s],x¶300,0.5¶400,45           | x | line 3: x is 45
            G [kg/m2s],x¶300,0.5¶4OO,0.6          | G | line 3: G is "4OO"
            G [kg/m2s],x¶300,50%¶400,0.6          | x | per cent sign
            G [kg/m2s],x¶300,0.5¶"400,0.6¶500,0.7 | G | quotation mark
            G [kg/m2s],x¶300,0.5¶x,D [mm]¶0.6,1   | G | second table
            G [kg/m2s],x                          | G | no rows
            """)
    void refusesWhatIsAmbiguous(String text, String column, String message) {
        assertThatThrownBy(() -> values(read(text), column))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("runs.csv")
                .satisfies(e -> assertThat(((InputException) e).refusal().in(FrontEnd.COMMAND_LINE))
                        .contains(message));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, °C, Prüfling",
        "UTF-16, ℃, 시험",
        "UTF-16LE, °C, 試験",
        "windows-1252, °C, Prüfling",
        "x-windows-949, ℃, 평활관 시험",
        "windows-31j, ℃, 平滑管の試験",
        "GBK, ℃, 光滑管实验"
    })
    void findsTheEncoding(String encoding, String unit, String label) throws IOException {
        Dataset data = read(("tube,T_sat [" + unit + "]\n" + label + ",25\n").getBytes(encoding));
        assertThat(values(data, "T_sat")).containsExactly(298.15);
        assertThat(data.text("tube", 0)).isEqualTo(label);
    }

    @Test
    void aLateDecimalIsReadExactly() throws IOException {
        assertThat(values(read("roughness [m],x¶" + "0,0.5¶".repeat(10_500) + "1.5e-6,0.5"), "roughness"))
                .hasSize(10_501)
                .endsWith(0, 1.5e-6);
    }

    @Test
    void knowsGreekHeadersAndMarksOfNoValue() throws IOException {
        Dataset data = read("ρ_l [kg/m³],μₗ [µPa·s],TSAT (°C)¶1200,n/a,−5¶-,200,#DIV/0!");
        assertThat(values(data, "rho_l")).containsExactly(1200, Double.NaN);
        assertThat(values(data, "mu_l")[1]).isCloseTo(2e-4, within(1e-18));
        assertThat(values(data, "T_sat")).containsExactly(268.15, Double.NaN);
    }

    @Test
    void fillsALabelDownAndSaysSo() throws IOException {
        Dataset data = read("fluid,x,G [kg/m2s]¶R32,0.1,100¶,0.2,100¶R22,0.3,100¶,0.4,100");
        assertThat(data.labels("fluid").codes()).containsExactly(0, 0, 1, 1);
        assertThat(Fixtures.notes(data.notes())).anyMatch(note -> note.contains("filled down"));
    }

    @Test
    void skipsAnUnlabelledTotalsRowButNotACentrePoint() throws IOException {
        assertThat(read("G [kg/m2s],dp [Pa]¶100,1¶200,3¶400,9¶700,13").size()).isEqualTo(3);
        assertThat(read("G [kg/m2s],x¶100,0.2¶300,0.2¶100,0.8¶300,0.8¶200,0.5").size())
                .isEqualTo(5);
    }

    @Test
    void warnsOfImplausibleValues() throws IOException {
        assertThat(String.join(
                        "\n", Fixtures.notes(read("D [m],T_sat [K]¶1.55,40").notes())))
                .contains("D = 1.55 m is implausible", "T_sat = 40 K is implausible");
    }

    @Test
    void eachFileKeepsItsOwnColumnsAndUnits() {
        Dataset data = DataFiles.read(
                List.of(
                        Fixtures.write(folder, "a.csv", "D [mm],x\n2,0.5"),
                        Fixtures.write(folder, "b.csv", "quality (%);D (in)\n25;0,5")),
                ReadOptions.DETECT);
        assertThat(values(data, "D")).containsExactly(0.002, 0.0127);
        assertThat(values(data, "x")).containsExactly(0.5, 0.25);
        assertThat(data.labels("source").names()).containsExactly("a.csv", "b.csv");
    }

    @Property(seed = "1", tries = 400)
    void anyDialectReadsBackTheSame(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Function<List<String>, String> any = choices -> choices.get(random.nextInt(choices.size()));
        String delimiter = any.apply(List.of(",", ";", "\t", "   "));
        String mark = any.apply(List.of(".", ","));
        String minus = any.apply(List.of("-", "−"));
        String format = any.apply(List.of("%.2f", "%.4f", "%.5E"));
        List<List<String>> rows = new ArrayList<>(
                switch (random.nextInt(3)) {
                    case 0 -> List.of(List.of("fluid", "Tsat [°C]", "G [kg/m²s]"));
                    case 1 -> List.of(List.of("Refrigerant", "T_sat (C)", "G (kg/m2s)"));
                    default -> List.of(List.of("FLUID", "T_SAT", "G"), List.of("-", "degC", "kg/m2s"));
                });
        double[] flux = random.ints(random.nextInt(1, 30), 5000, 300_000)
                .mapToDouble(n -> n / 100.0)
                .toArray();
        double[] celsius = random.ints(flux.length, -3000, 5000)
                .mapToDouble(n -> n / 100.0)
                .toArray();
        DoubleFunction<String> typed = value -> {
            String text =
                    String.format(Locale.ROOT, format, value).replace(".", mark).replaceFirst("^-", minus);
            return mark.equals(delimiter) ? '"' + text + '"' : text;
        };
        IntStream.range(0, flux.length)
                .forEach(row -> rows.add(List.of("R134a", typed.apply(celsius[row]), typed.apply(flux[row]))));
        String text = (any.apply(List.of("", "Condenser rig\n", "# logged at 10 Hz\n\n"))
                        + rows.stream().map(row -> String.join(delimiter, row)).collect(Collectors.joining("\n"))
                        + any.apply(List.of("", "\n", "\n\n")))
                .replace("\n", any.apply(List.of("\n", "\r\n", "\r")));
        String encoding = any.apply(
                minus.equals("-")
                        ? List.of("UTF-8", "windows-1252", "UTF-16LE")
                        : List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM"));
        Path file = Files.write(Files.createTempFile("dialect", ".txt"), text.getBytes(encoding));
        Dataset data = DataFiles.read(file);
        Files.delete(file);
        assertThat(values(data, "G")).as(text).containsExactly(flux);
        assertThat(values(data, "T_sat"))
                .as(text)
                .containsExactly(Arrays.stream(celsius).map(t -> t + 273.15).toArray());
        assertThat(data.labels("fluid").names()).containsExactly("R134a");
    }
}
