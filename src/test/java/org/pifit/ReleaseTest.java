package org.pifit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pifit.base.Numbers;
import org.pifit.cli.Command;

/** Holds what each release did. The expected values are that release's own, as record_release.py recorded them. */
class ReleaseTest {
    private static final Path FIRST = Path.of("src/test/resources/org/pifit/release-0.1.0");
    static final Path SECOND = FIRST.resolveSibling("release-0.2.0");
    private static final Path THIRD = FIRST.resolveSibling("release-0.3.0");
    private static final String SIMULATED = FIRST.toAbsolutePath() + "/simulated/";
    /** Sentences may be reworded; programs are promised the keys and the numbers. */
    private static final Pattern PROSE =
            Pattern.compile(".*/(notes|faults|reason|checked|text)(/\\d+)?|.*/(properties|claims)/.*/method");

    private static List<String[]> entries(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" \\| "))
                .toList();
    }

    /** The shipped simulated data follow today's properties, so a command of the first release gets those of its own time. */
    private static String asReleased(String line) throws IOException {
        String[] words = line.split(" ");
        if (words[0].equals("run")) {
            Path study = Path.of(words[1]);
            Path copy = Files.createTempFile(Files.createDirectories(Path.of("target")), "study", ".toml");
            Files.writeString(
                    copy,
                    Files.readString(study)
                            .replace("\"simulated/", "\"" + SIMULATED)
                            .replaceAll(
                                    "\"(papers/|simulated-gradient|fluid-table\\.)",
                                    "\"" + study.toAbsolutePath().getParent() + "/$1")
                            .replace("]]\n", "]]\nproperties = \"uncorrected\"\n"));
            return line.replace(words[1], copy.toString());
        }
        return line.replace("datasets/simulated/", SIMULATED)
                + (words[0].matches("models|template|export|reproduce") ? "" : " --properties uncorrected");
    }

    static List<Path> releases() {
        return List.of(FIRST, SECOND, THIRD);
    }

    static List<Arguments> commands() throws IOException {
        List<Arguments> all = new ArrayList<>();
        for (Path release : releases()) {
            entries(release.resolve("commands.txt"))
                    .forEach(entry -> all.add(Arguments.of(release, entry[0], entry[1])));
        }
        return all;
    }

    @ParameterizedTest(name = "{1} of {0}")
    @MethodSource("commands")
    void aCommandGivesWhatItGave(Path release, String name, String line, @TempDir Path out) throws IOException {
        JsonNode then =
                new ObjectMapper().readTree(release.resolve(name + ".json").toFile());
        Command now = Command.run(
                (release.equals(FIRST) ? asReleased(line) : line.replace("@", release.toString())) + " --json", out);
        assertThat(now.code()).as(now.err()).isEqualTo(then.get("code").asInt());
        for (JsonNode file : then.get("files")) {
            assertThat(out.resolve(file.asText())).isNotEmptyFile();
        }
        if (now.code() == 0) {
            List<Pattern> corrected = entries(release.resolve("corrections.txt")).stream()
                    .filter(entry -> name.matches(entry[0]))
                    .map(entry -> Pattern.compile(entry[1]))
                    .toList();
            List<String> broken = new ArrayList<>();
            compare(
                    "",
                    then.get("json"),
                    new ObjectMapper().readTree(now.out().replace(out.toString(), "{}")),
                    corrected,
                    broken);
            assertThat(broken).isEmpty();
        }
    }

    /** A later release may add keys, and items to a list of things that have names. */
    private static void compare(
            String path, JsonNode then, JsonNode now, List<Pattern> corrected, List<String> broken) {
        boolean free = PROSE.matcher(path).matches()
                || corrected.stream().anyMatch(pattern -> pattern.matcher(path).matches());
        if (now.isMissingNode() && then.has("claim") && free) {
            return;
        }
        if (now.isMissingNode()
                || (then.getNodeType() != now.getNodeType() && !(free && (then.isNull() || now.isNull())))) {
            broken.add(path + " was " + then + ", and is " + now);
        } else if (then.isObject()) {
            then.properties()
                    .forEach(entry -> compare(
                            path + "/" + entry.getKey(),
                            entry.getValue(),
                            now.path(entry.getKey()),
                            corrected,
                            broken));
        } else if (then.isArray()) {
            for (int i = 0; i < (free ? Math.min(then.size(), now.size()) : then.size()); i++) {
                JsonNode item = then.get(i);
                String key =
                        Stream.of("id", "claim").filter(item::has).findFirst().orElse("");
                JsonNode twin = path.equals("/fluids")
                        ? find(now, item::equals)
                        : key.isEmpty()
                                ? now.path(i)
                                : find(
                                        now,
                                        other -> item.get(key).equals(other.get(key))
                                                && item.path("paper").equals(other.path("paper")));
                compare(path + "/" + i, item, twin, corrected, broken);
            }
        } else if (!free
                && !isSameModel(then, now)
                && !(then.isNumber()
                        ? Math.abs(then.asDouble() - now.asDouble()) <= 1e-6 * Math.abs(then.asDouble()) + 1e-12
                        : then.equals(now))) {
            broken.add(path + " was " + then + ", and is " + now);
        }
    }

    private static JsonNode find(JsonNode array, Predicate<JsonNode> test) {
        return array.valueStream().filter(test).findFirst().orElse(array.path(-1));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aProgramStillCompilesAndPrintsTheSame(Path release, @TempDir Path out) throws IOException {
        Path program = !release.equals(FIRST)
                ? release.resolve("Program.java")
                : Files.writeString(
                        out.resolve("Program.java"),
                        Files.readString(FIRST.resolve("Program.java"))
                                .replace("datasets/simulated/", SIMULATED)
                                .replaceAll(
                                        "Pifit\\.(read|of)\\((gradients|gradients.toString\\(\\)|table)\\)",
                                        "$0.option(\"properties\", \"uncorrected\")"));
        Command run = Command.spawn(new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                program.toString(),
                out.toString()));
        assertThat(run.ok().out()).isEqualToNormalizingNewlines(Files.readString(release.resolve("program.txt")));
    }

    /** A program that is already compiled needs the very same signatures. */
    @ParameterizedTest
    @MethodSource("releases")
    void everyPublicSignatureIsStillThere(Path release) throws IOException {
        for (String type : Files.readString(release.resolve("api.txt")).split("(?m)^(?=Compiled)")) {
            String name = type.replaceFirst("(?s).*?(?:class|interface) (\\S+).*", "$1");
            StringWriter now = new StringWriter();
            java.util.spi.ToolProvider.findFirst("javap")
                    .orElseThrow()
                    .run(
                            new PrintWriter(now),
                            new PrintWriter(now),
                            "-public",
                            "-cp",
                            System.getProperty("java.class.path"),
                            name);
            assertThat(now.toString().lines())
                    .containsAll(
                            type.lines().filter(line -> line.startsWith("  ")).toList());
        }
    }

    /** A model file may order its keys anew, and names the version that wrote it. */
    private static boolean isSameModel(JsonNode then, JsonNode now) {
        return then.asText().startsWith("format = ") && lines(then).equals(lines(now));
    }

    /** A fit's last digits depend on the order of its sums. */
    private static final Pattern LONG_NUMBER = Pattern.compile("\\d+\\.\\d{9,}([eE][-+]?\\d+)?");

    private static List<String> lines(JsonNode file) {
        return file.asText()
                .replaceAll("\\[(\"\\w+\")]", "$1")
                .transform(text -> LONG_NUMBER
                        .matcher(text)
                        .replaceAll(number -> Numbers.significant(Double.parseDouble(number.group()), 9)))
                .lines()
                .filter(line -> !line.matches("(pifit|row_marks|validated_mae|original|original_mae|family_mae) = .*"))
                .sorted()
                .toList();
    }
}
