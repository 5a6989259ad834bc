package org.pifit.fit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pifit.base.Numbers;
import org.pifit.base.Rows;
import org.pifit.correlation.Model;
import org.pifit.correlation.Predictor;
import org.pifit.prediction.Prediction;

/** Rounds coefficients to what their standard errors support, with more digits where the predictions would move. */
final class Rounding {
    /** Of a longer table so many rows are tried, against half the limit. */
    private static final int MOST_ROWS = 5000;

    private static final int MOST_DIGITS = 15;

    private Rounding() {}

    static Map<String, Double> of(Prediction fitted, List<FittedCoefficient> coefficients) {
        Model model = fitted.model();
        int[] all = fitted.predictedRows();
        int stride = (all.length + MOST_ROWS - 1) / MOST_ROWS;
        int[] rows = IntStream.iterate(0, i -> i < all.length, i -> i + stride)
                .map(i -> all[i])
                .toArray();
        Predictor predictor = fitted.binding().predictor(rows, new int[0]);
        double[] exact = Rows.pick(fitted.predicted(), rows);
        int[] places = coefficients.stream()
                .mapToInt(coefficient -> model.index(coefficient.name()))
                .toArray();
        int[] decimals = coefficients.stream().mapToInt(Rounding::supported).toArray();
        double[] values = model.values();
        IntToDoubleFunction rounded = j -> Numbers.parse(Numbers.toPlace(values[places[j]], decimals[j]));
        ToDoubleFunction<int[]> change = which -> {
            double[] trial = values.clone();
            Arrays.stream(which).forEach(j -> trial[places[j]] = rounded.applyAsDouble(j));
            return greatestChange(predictor.predict(trial), exact);
        };
        int[] every = IntStream.range(0, places.length).toArray();
        double[] own = new double[places.length];
        for (int step = 0;
                step < MOST_DIGITS * places.length
                        && change.applyAsDouble(every) > Policy.ROUNDING / Math.min(2, stride);
                step++) {
            if (step == 0) {
                Arrays.setAll(own, j -> change.applyAsDouble(new int[] {j}));
            }
            int worst = Arrays.stream(every)
                    .reduce((a, b) -> own[b] > own[a] ? b : a)
                    .orElseThrow();
            decimals[worst]++;
            own[worst] = change.applyAsDouble(new int[] {worst});
        }
        Map<String, Double> result = new LinkedHashMap<>();
        Arrays.stream(every).forEach(j -> result.put(coefficients.get(j).name(), rounded.applyAsDouble(j)));
        return result;
    }

    /** Without a standard error, a coefficient keeps four digits; and it never has fewer than two. */
    private static int supported(FittedCoefficient coefficient) {
        double size = Math.abs(coefficient.value());
        if (size == 0) {
            return 0;
        }
        int two = Numbers.decimalsFor(size);
        return coefficient.stderr() > 0 && Double.isFinite(coefficient.stderr())
                ? Math.max(two, Math.min(two + 6, Numbers.decimalsFor(coefficient.stderr())))
                : two + 2;
    }

    private static double greatestChange(double[] moved, double[] exact) {
        double greatest = 0;
        for (int i = 0; i < exact.length; i++) {
            greatest = Math.max(
                    greatest,
                    Double.isNaN(moved[i])
                            ? Double.POSITIVE_INFINITY
                            : exact[i] == 0 ? 0 : Math.abs(moved[i] / exact[i] - 1));
        }
        return greatest;
    }
}
