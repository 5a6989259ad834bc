package org.pifit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.pifit.cli.Command;
import org.pifit.correlation.Model;
import org.pifit.prediction.Prediction;
import org.pifit.toml.Toml;

/** Files of format 1, as pifit 0.1.0 saved them. They are never edited: every later version must open them. */
class SavedFilesTest {
    private static final Path SAVED = Path.of("src/test/resources/org/pifit/format-1");

    /** The prediction follows by hand from the file's a and n. */
    @Test
    void aSavedModelKeepsItsCoefficientsRangeAndIntervals() throws IOException {
        Toml coefficients =
                Toml.parse("", Files.readString(SAVED.resolve("model.toml"))).table("coefficients");
        Prediction prediction = Fixtures.predict(
                SAVED.resolve("model.toml").toString(), Fixtures.state().cross("Re", 2e4, 9e5));
        assertThat(prediction.predicted()[0])
                .isCloseTo(
                        coefficients.number("a", 0) / Math.pow(2e4, coefficients.number("n", 0)),
                        withinPercentage(1e-10));
        assertThat(prediction.intervals()).isPresent();
        assertThat(prediction.rangeCheck().outside().stream()).containsExactly(1);
    }

    @Test
    void aSavedStudyStillGivesThatModel() {
        JsonNode fit = Command.json("run {}", SAVED.resolve("study.toml"));
        assertThat(fit.at("/coefficients/n/value").asDouble())
                .isCloseTo(Model.of(SAVED.resolve("model.toml").toString()).values()[1], within(1e-7));
    }
}
