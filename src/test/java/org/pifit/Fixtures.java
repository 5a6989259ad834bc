package org.pifit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pifit.base.Diagnostic;
import org.pifit.base.FrontEnd;
import org.pifit.cli.Command;
import org.pifit.correlation.Correlation;
import org.pifit.correlation.Example;
import org.pifit.correlation.Model;
import org.pifit.data.Dataset;
import org.pifit.fluid.Fluids;
import org.pifit.prediction.Prediction;
import org.pifit.prediction.TestMatrix;
import org.pifit.present.Wording;

/** Files and programs that tests need. */
public final class Fixtures {
    private Fixtures() {}

    /** Gives a file of other people's measurements, or skips the test: they are not in the repository. */
    public static Path measured(String name) {
        Path file = Path.of("../shared/data", name);
        assumeTrue(Files.exists(file), file + " is absent");
        return file;
    }

    /** Skips a test for want of something that CI must have. */
    public static void require(boolean present, String what) {
        assertThat(present || System.getenv("CI") == null)
                .as("CI lacks " + what)
                .isTrue();
        assumeTrue(present, what + " is absent");
    }

    public static void requireCoolProp() {
        require(Command.run("props R744 --set T=300K --set p=1atm").code() == 0, "CoolProp's library");
    }

    public static String program(String name) {
        Optional<Path> found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        require(found.isPresent(), name);
        return found.orElseThrow().toString();
    }

    public static Path write(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Dataset state(String... settings) {
        return new Example(List.of(settings), "", "").data();
    }

    public static TestMatrix tests(Dataset data) {
        return new TestMatrix(data, new Fluids(), "");
    }

    public static Prediction predict(String model, Dataset data) {
        return tests(data).bind(Model.of(model)).predict();
    }

    public static Model model(String toml) {
        return new Model(new Correlation("test", "test.toml", toml), Map.of());
    }

    /** Words diagnostics as the command line does. */
    public static List<String> notes(Collection<? extends Diagnostic> diagnostics) {
        return Wording.of(diagnostics).stream()
                .map(note -> note.in(FrontEnd.COMMAND_LINE))
                .toList();
    }
}
