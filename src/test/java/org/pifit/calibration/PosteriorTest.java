package org.pifit.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With every row a centre, the model is an ordinary Gaussian process. The expected values are its textbook formulas, on dense matrices. */
class PosteriorTest {
    private static final SpreadPrior PRIOR = new SpreadPrior(
            new Spreads(0.3, 0.1, 0.06, 0.12, 0.12, 0.08, 0.05), new Spreads(1, 0.4, 0.6, 0.6, 0.6, 0.6, 1));

    private record Row(double[] groups, int fluid, int source, double slope, double weight, double residual) {}

    private final Random random = new Random(1);
    private final List<Row> rows =
            IntStream.range(0, 18).mapToObj(i -> row(i % 3 / 2, i % 3 % 2)).toList();
    private final Layout layout = new Layout(
            centres(row -> true),
            Stream.of(new int[] {0, 0}, new int[] {0, 1}, new int[] {1, 0})
                    .map(rig -> new Layout.Rig(
                            rig[0], rig[1], 6, centres(row -> row.fluid == rig[0] && row.source == rig[1])))
                    .toList());
    private final Observations observations = new Observations(
            new Design(
                    layout,
                    rows.stream().map(this::site).toList(),
                    rows.stream().mapToDouble(Row::weight).toArray()),
            new double[][] {rows.stream().mapToDouble(Row::slope).toArray()},
            rows.stream().mapToDouble(Row::residual).toArray());

    private Row row(int fluid, int source) {
        double[] groups = random.doubles(2, 0, 3).toArray();
        return new Row(
                groups,
                fluid,
                source,
                random.nextGaussian(),
                random.nextDouble(0.5, 2),
                0.2 * Math.sin(groups[0]) + 0.1 * fluid + 0.03 * random.nextGaussian());
    }

    private Centres centres(Predicate<Row> wanted) {
        return new Centres(rows.stream().filter(wanted).map(Row::groups).toArray(double[][]::new));
    }

    private Layout.Site site(Row row) {
        return layout.site(row.groups, row.fluid, row.source);
    }

    private static double misses(Row a, Row b, Spreads s) {
        double distance = Math.sqrt(3) / 1.5 * Math.hypot(a.groups[0] - b.groups[0], a.groups[1] - b.groups[1]);
        boolean rig = a.fluid == b.fluid && a.source == b.source;
        return (1 + distance) * Math.exp(-distance) * (s.common() * s.common() + (rig ? s.rig() * s.rig() : 0));
    }

    private static double covariance(Row a, Row b, Spreads s) {
        return s.overall() * s.overall()
                + s.coefficients() * s.coefficients() * (a.slope * b.slope)
                + (a.fluid == b.fluid ? s.fluid() * s.fluid() : 0)
                + (a.source == b.source ? s.source() * s.source() : 0)
                + misses(a, b, s);
    }

    private CholeskyDecomposition dense(Spreads s) {
        double[][] matrix = new double[rows.size()][rows.size()];
        for (int i = 0; i < matrix.length; i++) {
            Row row = rows.get(i);
            Arrays.setAll(matrix[i], j -> covariance(row, rows.get(j), s));
            matrix[i][i] += Math.pow(s.noise() / row.weight, 2);
        }
        return new CholeskyDecomposition(new Array2DRowRealMatrix(matrix));
    }

    private RealVector column(ToDoubleFunction<Row> value) {
        return new ArrayRealVector(rows.stream().mapToDouble(value).toArray());
    }

    private double denseCost(Spreads s) {
        RealVector residuals = column(Row::residual);
        return (residuals.dotProduct(dense(s).getSolver().solve(residuals))
                        + Math.log(dense(s).getDeterminant())
                        + 2
                                * rows.stream()
                                        .mapToDouble(row -> Math.log(row.weight))
                                        .sum())
                / 2;
    }

    @Test
    void theEvidenceIsThatOfTheDenseModel() {
        assertThat(new Posterior(observations, PRIOR.usual()).cost()).isCloseTo(denseCost(PRIOR.usual()), within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 0", "1, 1", "-1, 0", "0, -1", "-1, -1"})
    void soAreTheMissAndTheVarianceOfAnyRig(int fluid, int source) {
        Spreads s = PRIOR.usual();
        Row fresh = row(fluid, source);
        Posterior posterior = new Posterior(observations, s);
        RealVector link = column(row -> covariance(row, fresh, s));

        assertThat(posterior.departure().miss(site(fresh)))
                .isCloseTo(
                        column(row -> misses(row, fresh, s))
                                .dotProduct(dense(s).getSolver().solve(column(Row::residual))),
                        within(1e-7));
        assertThat(posterior.variance(site(fresh), new double[] {fresh.slope}))
                .isCloseTo(
                        covariance(fresh, fresh, s)
                                + s.noise() * s.noise()
                                - link.dotProduct(dense(s).getSolver().solve(link)),
                        within(1e-7));
    }

    @Test
    void noSpreadAFifthAwayIsMoreProbable() {
        double[] found =
                PRIOR.mostProbable(observations, PRIOR.usual()).spreads().toArray();
        ToDoubleFunction<double[]> cost = spreads -> denseCost(Spreads.of(spreads))
                + IntStream.range(0, 7)
                        .mapToDouble(i -> Math.pow(
                                        Math.log(spreads[i] / PRIOR.usual().toArray()[i])
                                                / PRIOR.doubt().toArray()[i],
                                        2)
                                / 2)
                        .sum();
        for (int term = 0; term < found.length; term++) {
            for (double factor : new double[] {0.8, 1.2}) {
                double[] other = found.clone();
                other[term] *= factor;
                assertThat(cost.applyAsDouble(other))
                        .as(Spreads.NAMES.get(term))
                        .isGreaterThan(cost.applyAsDouble(found));
            }
        }
    }
}
