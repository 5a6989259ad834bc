package org.pifit.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pifit.Fixtures;
import org.pifit.base.Progress;
import org.pifit.cli.Command;
import org.pifit.correlation.Catalogue;
import org.pifit.correlation.Correlation;
import org.pifit.correlation.LearnedFormula;
import org.pifit.correlation.Model;
import org.pifit.derive.Filter;
import org.pifit.fit.Campaigns;
import org.pifit.fit.ConsensusFitter;
import org.pifit.fit.RefitOptions;
import org.pifit.fit.Refitter;
import org.pifit.fluid.Fluids;
import org.pifit.prediction.Binding;
import org.pifit.prediction.TestMatrix;
import org.pifit.read.DataFiles;

/** Runs every exportable correlation in Python, in Java and in Apache POI, against pifit's own prediction. */
class ExportTest {
    private static final String HOSTILE = """
            title = "x\\nimport os \\\\u000a */ }{ %} \\\\input{secret} =1+1"
            predicts = "lambda"
            [quantities]
            class = "-"
            [coefficients]
            D = -0.5
            [equations]
            lambda = "-class^2 + 2^-D^2 + if(class > 1 and class != 3, 1 / 2, 7) + min(class, D) - (class - D)"
            [example]
            given = ["class=2"]
            expected = "0"
            """;

    @TempDir
    Path folder;

    record Case(Model model, String name, List<Double> arguments, double expected) {
        Export export(Language language) {
            return new Export(model, language);
        }

        String call() {
            return name + arguments.stream().map(String::valueOf).collect(Collectors.joining(", ", "(", ")"));
        }
    }

    static List<Case> cases() {
        Stream<Case> entries = Stream.concat(
                        Catalogue.ids().stream().map(Model::of), Stream.of(Fixtures.model(HOSTILE)))
                .filter(model -> !model.correlation().needsSolver())
                .map(ExportTest::atItsExample);
        return Stream.concat(entries, learned()).toList();
    }

    /** A refit and a consensus that have learned. pifit's own prediction does not use the formulas that are exported. */
    private static Stream<Case> learned() {
        TestMatrix tests = Fixtures.tests(new Filter("fluid = R290")
                .apply(DataFiles.read(Campaigns.FOUR_SOURCES), Fluids::key)
                .set("source=one"));
        List<Model> forms = Stream.of(
                        "friedel", "traviss", "tran", "theissing", "kim-mudawar", "xu-fang", "gronnerud", "homogeneous")
                .map(Model::of)
                .toList();
        return Stream.of(
                        Refitter.refitAlone(tests, forms.get(0), RefitOptions.DEFAULT.withLearning(), Progress.SILENT),
                        ConsensusFitter.of(tests, forms, List.of(), RefitOptions.DEFAULT, Progress.SILENT))
                .map(fitted -> {
                    String name =
                            "learned_" + fitted.after().model().correlation().form();
                    String example =
                            "[example]\ngiven = ['fluid=R290', 'D=1.5mm', 'T_sat=35C', 'G=450kg/m2s', 'x=0.4']\nexpected = '1 Pa/m'";
                    return atItsExample(new Model(
                            new Correlation(
                                    name,
                                    name,
                                    fitted.after().model().correlation().text() + example),
                            Map.of()));
                });
    }

    static Case atItsExample(Model model) {
        TestMatrix example =
                Fixtures.tests(model.correlation().example().orElseThrow().data());
        Binding binding = example.bind(model);
        Model written = LearnedFormula.of(model, "", "");
        StateInputs plain = StateInputs.of(written);
        List<Double> arguments = Export.arguments(plain.model()).stream()
                .map(name -> plain.values(example.bind(written)).get(name)[0])
                .toList();
        return new Case(
                model,
                model.id().replace('-', '_'),
                arguments,
                binding.predict().predicted()[0]);
    }

    /** A model with names that are long, reserved or alike but for case, with long lines, and with a branch that is undefined. */
    static Case awkward() {
        return atItsExample(new Model(
                new Correlation("awkward", "awkward.toml", """
                title = "A title that ends in a trigraph ??/ %s _"
                predicts = "awkward"
                [quantities]
                u = "-"
                U = "-"
                [equations]
                NAN = "u + 1000 * 1000 / 3000000"
                Dim = "ln(u - U)"
                auto = "if(u > U, Dim, (u - U)^3 + (u - U)^-2)"
                c_double = "tanh(u) + tanh(1e-5 * u) + tanh(900 * u) + log10(U) + atan(U) + (u == 2) + max(u, U)"
                a_name_that_is_long_and_differs_from_the_next_one_only_far_from_either_of_its_ends = "2 * u"
                a_name_that_is_long_and_differs_from_the_last_one_only_far_from_either_of_its_ends = "3 * u"
                root = "solve(sqrt(9 - root) == u, 0, 40)"
                next = "%s"
                awkward = "NAN + auto + c_double + root + next + a_name_that_is_long_and_differs_from_the_next_one_only_far_from_either_of_its_ends / a_name_that_is_long_and_differs_from_the_last_one_only_far_from_either_of_its_ends"
                [example]
                given = ["u=2", "U=5"]
                expected = "0"
                """.formatted(
                        "x".repeat(1100),
                        String.join(
                                " + ", Collections.nCopies(60, "1.23456789012345e-3 * u / (U + 0.123456789012345)")))),
                Map.of()));
    }

    @Test
    void eesNamesHaveAtMostThirtyCharacters() {
        for (Case one : Stream.concat(cases().stream(), Stream.of(awkward())).toList()) {
            assertThat(one.export(Language.EES).text().replaceAll("\\{.*}", ""))
                    .as(one.name)
                    .doesNotContainPattern("\\w{31}");
        }
    }

    @Test
    void shortenedNamesDiffer() {
        Names names = new Names(Language.EES);
        assertThat(IntStream.range(0, 200)
                        .mapToObj(i ->
                                names.of("a".repeat(20) + i + "z".repeat(20)).toLowerCase(Locale.ROOT)))
                .doesNotHaveDuplicates()
                .allMatch(name -> name.length() == 30);
    }

    @Test
    void vbaKeepsWithinItsLimitsOnLines() {
        String text = awkward().export(Language.VBA).text();
        assertThat(text.lines()).allMatch(line -> line.length() <= 1023).noneMatch(line -> line.matches("'.*_"));
        assertThat(text)
                .contains(" _\r\n")
                .doesNotContainPattern("(.* _\r\n){25}")
                .doesNotContain("IIf");
    }

    static void expect(List<Case> cases, Command run) {
        List<String> lines = run.ok().out().lines().toList();
        assertThat(lines).hasSameSizeAs(cases);
        IntStream.range(0, cases.size())
                .forEach(i -> assertThat(Double.parseDouble(lines.get(i)))
                        .as(cases.get(i).name)
                        .isCloseTo(cases.get(i).expected, withinPercentage(1e-9)));
    }

    @Test
    void python() {
        String python = Fixtures.program("python3");
        List<Case> cases = cases();
        cases.forEach(one -> Fixtures.write(
                folder, "m_" + one.name + ".py", one.export(Language.PYTHON).text()));
        Path script = Fixtures.write(
                folder,
                "run.py",
                cases.stream()
                        .map(one -> "from m_" + one.name + " import *\nprint(" + one.call() + ")\n")
                        .collect(Collectors.joining()));
        expect(cases, Command.spawn(new ProcessBuilder(python, script.toString())));
    }

    @Test
    void java() {
        List<Case> cases = cases();
        cases.forEach(one -> Fixtures.write(
                folder,
                one.export(Language.JAVA).fileName(),
                one.export(Language.JAVA).text()));
        Path main = Fixtures.write(
                folder,
                "Run.java",
                cases.stream()
                        .map(one -> "System.out.println(" + Export.className(one.name) + "." + one.call() + ");")
                        .collect(Collectors.joining("\n", "class Run { public static void main(String[] a) {", "}}")));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", folder.toString(), main.toString()))
                .isZero();
        expect(
                cases,
                Command.spawn(new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        folder.toString(),
                        "Run")));
    }

    @Test
    void excel() throws IOException {
        for (Case one : cases()) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            one.export(Language.EXCEL).writeTo(bytes);
            try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(bytes.toByteArray()))) {
                Row row = book.getSheetAt(0).getRow(book.getSheetAt(0).getLastRowNum());
                Cell result = row.getCell(one.arguments.size());
                assertThat(result.getCellFormula()).isNotEmpty();
                assertThat(book.getCreationHelper()
                                .createFormulaEvaluator()
                                .evaluate(result)
                                .getNumberValue())
                        .as(one.name)
                        .isCloseTo(one.expected, withinPercentage(1e-9));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PYTHON", "JAVA", "MATLAB", "MODELICA", "EES", "LATEX", "C", "FORTRAN", "VBA"})
    void carriesUnitsAndRangeAndKeepsTextInert(Language language) {
        assertThat(Command.run("export choi-2003 --to " + language).ok().out())
                .contains("0.66 mm to 3.05 mm", "kg/s", "0.412");
        String text = new Export(Fixtures.model(HOSTILE), language).text();
        assertThat(text.lines()).noneMatch(line -> line.startsWith("import os"));
        assertThat(text)
                .doesNotContain(Map.of(Language.LATEX, "\\input", Language.JAVA, "\\u000a", Language.EES, "}{")
                        .getOrDefault(language, "\nimport os"));
    }
}
