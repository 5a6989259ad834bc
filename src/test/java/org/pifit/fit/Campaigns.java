package org.pifit.fit;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.pifit.Fixtures;
import org.pifit.correlation.Model;
import org.pifit.data.Dataset;
import org.pifit.prediction.Prediction;

/** Simulated capillary tests, in which the truth is known. */
public final class Campaigns {
    /** Simulated gradients of three fluids from four laboratories. */
    public static final Path FOUR_SOURCES = Path.of("src/test/resources/org/pifit/release-0.3.0/data/four-sources.csv");

    private Campaigns() {}

    public static Dataset noisy(Dataset conditions, Model truth, double noise, Random random) {
        Prediction exact = Fixtures.tests(conditions).bind(truth).predict();
        return conditions.with(
                exact.target(),
                Arrays.stream(exact.predicted())
                        .map(value -> value * Math.exp(noise * random.nextGaussian()))
                        .toArray());
    }

    /** Two tubes of two lengths at two temperatures and three subcoolings, as a small test campaign has them. */
    public static Dataset small(String fluid) {
        return Fixtures.state("fluid=" + fluid)
                .cross("D", 1e-3, 1.3e-3)
                .cross("L", 1, 1.5)
                .cross("T_cond", 313.15, 323.15)
                .cross("subcooling", 3, 6, 10);
    }

    public static Dataset wider(String fluid) {
        return Fixtures.state("fluid=" + fluid)
                .cross("D", 0.8e-3, 1.2e-3, 1.8e-3)
                .cross("L", 0.6, 1.5, 3)
                .cross("T_cond", 303.15, 318.15, 328.15)
                .cross("subcooling", 2, 8, 15);
    }
}
