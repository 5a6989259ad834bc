package org.pifit.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.pifit.base.Progress;
import org.pifit.data.Labels;

/**
 * The spread of the coefficients over refits to resampled data.
 *
 * @param intervals for each free coefficient, the 2.5th and 97.5th percentiles
 */
public record Bootstrap(int resamples, int failed, double[][] intervals) {
    static Bootstrap of(
            Solution solution,
            Labels units,
            RefitOptions options,
            Function<Problem, Optional<Solution>> method,
            Progress progress) {
        Problem problem = solution.problem();
        SplittableRandom random = new SplittableRandom(options.seed());
        List<double[]> points = new ArrayList<>();
        int count = units.names().size();
        for (int draw = 0; draw < options.bootstrap(); draw++) {
            int[] drawn = new int[count];
            random.ints(count, 0, count).forEach(unit -> drawn[unit]++);
            double[] weights = IntStream.range(0, problem.size())
                    .mapToDouble(row -> problem.weights()[row] * Math.sqrt(drawn[units.codes()[row]]))
                    .toArray();
            method.apply(problem.weighted(weights)).ifPresent(found -> points.add(found.point()));
            progress.at("bootstrap", draw + 1, options.bootstrap());
        }
        double[][] intervals = new double[solution.point().length][];
        for (int j = 0; j < intervals.length; j++) {
            int place = j;
            Percentile percentile = new Percentile();
            percentile.setData(
                    points.stream().mapToDouble(point -> point[place]).toArray());
            intervals[j] = new double[] {percentile.evaluate(2.5), percentile.evaluate(97.5)};
        }
        return new Bootstrap(options.bootstrap(), options.bootstrap() - points.size(), intervals);
    }
}
