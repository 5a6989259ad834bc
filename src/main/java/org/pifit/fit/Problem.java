package org.pifit.fit;

import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pifit.correlation.Coefficient;
import org.pifit.correlation.Predictor;
import org.pifit.correlation.Residual;
import org.pifit.formula.Evaluator;
import org.pifit.formula.RowBlocks;

/**
 * A least-squares problem in a model's free coefficients. Vectors of length p are in the order of {@code free}.
 *
 * @param all the values of all the model's coefficients
 * @param places where each free one is among them
 * @param weights what each row's residual is multiplied by; 0 leaves it out
 * @param shifts what is taken from each row's residual; empty for nothing
 * @param latest the last few passes over the rows, which hold whatever the penalty and the offsets are
 */
record Problem(
        Predictor predictor,
        double[] measured,
        Residual residual,
        double[] all,
        int[] places,
        List<Coefficient> free,
        double[] weights,
        Penalty penalty,
        Clusters clusters,
        double[] shifts,
        Deque<Sum> latest) {
    private static final int KEPT_SUMS = 6;

    record Sum(double[] point, int clusters, ClusteredQr qr) {}

    Problem(
            Predictor predictor,
            double[] measured,
            Residual residual,
            double[] all,
            int[] places,
            List<Coefficient> free,
            double[] weights,
            Penalty penalty,
            Clusters clusters,
            double[] shifts) {
        this(
                predictor,
                measured,
                residual,
                all,
                places,
                free,
                weights,
                penalty,
                clusters,
                shifts,
                new ConcurrentLinkedDeque<>());
    }

    private record Pass(Predictor.Worker worker, ClusteredQr qr, double[][] columns) {}

    /** Takes one row's weighted residual and slopes. */
    interface RowVisitor {
        void visit(int row, double residual, double[] slopes);
    }

    int size() {
        return measured.length;
    }

    /** Counts the rows that have a weight, each for what it is worth. */
    int used() {
        double count = 0;
        for (int row = 0; row < weights.length; row++) {
            count += weights[row] > 0 ? clusters.worth(row) : 0;
        }
        return (int) Math.ceil(count - 1e-6);
    }

    private double misfit(int row, double predicted) {
        return residual.of(predicted, measured[row]) - (shifts.length == 0 ? 0 : shifts[row]);
    }

    /** Gives the problem on other inputs. */
    Problem moved(Predictor other, double[] otherWeights, double[] otherShifts) {
        return new Problem(other, measured, residual, all, places, free, otherWeights, penalty, clusters, otherShifts);
    }

    /** Gives what its rig's levels explain of a row's slopes and, last, of its residual. */
    private IntFunction<double[]> explained(double[] point) {
        double[] nothing = new double[places.length + 1];
        return clusters.offsets()
                .map(offsets -> offsets.explained(byCluster(point)))
                .<IntFunction<double[]>>map(parts -> row -> parts[clusters.codes()[row]])
                .orElse(row -> nothing);
    }

    double[] start() {
        return free.stream().mapToDouble(Coefficient::value).toArray();
    }

    Problem weighted(double[] other) {
        return new Problem(predictor, measured, residual, all, places, free, other, penalty, clusters, shifts);
    }

    Problem penalised(Penalty other) {
        return new Problem(predictor, measured, residual, all, places, free, weights, other, clusters, shifts, latest);
    }

    Problem plain() {
        return penalised(Penalty.none(places.length));
    }

    double[] coefficients(double[] point) {
        double[] coefficients = all.clone();
        for (int j = 0; j < places.length; j++) {
            coefficients[places[j]] = point[j];
        }
        return coefficients;
    }

    double[] predict(double[] point) {
        return predictor.predict(coefficients(point));
    }

    /** Gives the residuals that the offsets leave, times the weights of the rows taken singly. */
    double[] residuals(double[] point) {
        double[] predicted = predict(point);
        IntFunction<double[]> explained = explained(point);
        return IntStream.range(0, size())
                .mapToDouble(row -> weights[row] == 0
                        ? 0
                        : weights[row]
                                / Math.sqrt(clusters.worth(row))
                                * (misfit(row, predicted[row]) - explained.apply(row)[places.length]))
                .toArray();
    }

    /** Reduces the Jacobian and the residuals at a point, penalty included. */
    IncrementalQr reduce(double[] point) {
        IncrementalQr rows = clusters.offsets()
                .map(offsets -> offsets.generalised(byCluster(point)))
                .orElseGet(() -> sum(point, Clusters.NONE).within());
        return penalty.addTo(rows, start(), point);
    }

    /** Reduces them without the penalty, keeping the clusters apart. */
    ClusteredQr byCluster(double[] point) {
        return sum(point, clusters);
    }

    private ClusteredQr sum(double[] point, Clusters apart) {
        for (Sum known : latest) {
            if (known.clusters == apart.count() && Arrays.equals(known.point, point)) {
                return known.qr.copy();
            }
        }
        ClusteredQr made = pass(point, apart);
        latest.addFirst(new Sum(point.clone(), apart.count(), made.copy()));
        if (latest.size() > KEPT_SUMS) {
            latest.pollLast();
        }
        return made;
    }

    private ClusteredQr pass(double[] point, Clusters apart) {
        int p = places.length;
        double[] coefficients = coefficients(point);
        List<ClusteredQr> parts = RowBlocks.each(
                size(),
                () -> new Pass(
                        predictor.worker(),
                        new ClusteredQr(p + 1, apart.count()),
                        new double[p + 1][Math.min(size(), Evaluator.BLOCK)]),
                (pass, from, count) -> pass.qr
                        .within()
                        .absorb(
                                pass.columns,
                                fill(pass, pass.worker.run(from, count, coefficients), from, count, apart)),
                Pass::qr);
        ClusteredQr total = parts.get(0);
        for (int i = 1; i < parts.size(); i++) {
            total.absorb(parts.get(i));
        }
        return total;
    }

    private int fill(Pass pass, double[][] block, int from, int count, Clusters apart) {
        double[][] columns = pass.columns;
        int p = places.length;
        int filled = 0;
        for (int i = 0; i < count; i++) {
            double weight = weights[from + i];
            if (weight > 0) {
                double slope = weight * residual.slope(block[0][i], measured[from + i]);
                for (int j = 0; j < p; j++) {
                    columns[j][filled] = slope * block[j + 1][i];
                }
                columns[p][filled] = weight * misfit(from + i, block[0][i]);
                if (apart.count() > 0) {
                    pass.qr.centre(apart.codes()[from + i], weight, columns, filled);
                }
                filled++;
            }
        }
        return filled;
    }

    /** Visits the rows, perhaps on several threads. */
    void visit(double[] point, RowVisitor visitor) {
        double[] coefficients = coefficients(point);
        IntFunction<double[]> explained = explained(point);
        RowBlocks.each(size(), predictor::worker, (worker, from, count) -> {
            double[][] block = worker.run(from, count, coefficients);
            double[] slopes = new double[places.length];
            for (int i = 0; i < count; i++) {
                double weight = weights[from + i] / Math.sqrt(clusters.worth(from + i));
                double[] known = explained.apply(from + i);
                double slope = residual.slope(block[0][i], measured[from + i]);
                for (int j = 0; j < slopes.length; j++) {
                    slopes[j] = weight * (slope * block[j + 1][i] - known[j]);
                }
                visitor.visit(from + i, weight * (misfit(from + i, block[0][i]) - known[slopes.length]), slopes);
            }
        });
    }

    /** Gives the length that the residuals would have from rounding alone. */
    double roundingLevel() {
        double sum = 0;
        for (int row = 0; row < size(); row++) {
            double size = weights[row] * (residual == Residual.ABSOLUTE ? measured[row] : 1);
            sum += size * size;
        }
        return 1e-13 * Math.sqrt(sum);
    }

    /** Gives the same rows in rigs, each weighted for what it is worth. */
    Problem clustered(Clusters other) {
        return new Problem(
                predictor,
                measured,
                residual,
                all,
                places,
                free,
                IntStream.range(0, size())
                        .mapToDouble(row -> weights[row] * Math.sqrt(other.worth(row)))
                        .toArray(),
                penalty,
                other,
                shifts);
    }
}
