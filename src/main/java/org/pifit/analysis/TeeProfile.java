package org.pifit.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pifit.correlation.Catalogue;
import org.pifit.correlation.Model;
import org.pifit.prediction.Binding;
import org.pifit.prediction.Intermediate;
import org.pifit.prediction.Prediction;

/**
 * The pressure along a tee: down the inlet leg, across the junction, and down the run and the branch.
 *
 * @param tee the model's id without its leg
 * @param rows how many of the table's rows are traced
 */
public record TeeProfile(String tee, int rows, boolean allRows, List<Trace> traces) {
    private static final int MOST_ROWS = 6;

    /** Where the flow leaves. */
    public enum Leg {
        RUN,
        BRANCH;

        /** Gives the word that stands for it in the names of quantities and models. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One row's way through one leg.
     *
     * @param place which of the traced rows it is
     * @param pressures less the inlet's, at the distances from the inlet tap
     */
    public record Trace(Leg leg, int place, double split, double quality, double[] distances, double[] pressures) {}

    /** Gives nothing unless the model is of a whole tee. A published model brings its other leg along. */
    public static Optional<TeeProfile> of(Prediction prediction) {
        Model model = prediction.model();
        if (!model.terms().containsKey("dp_inlet_leg")) {
            return Optional.empty();
        }
        Leg own = prediction.target().name().equals("dp_run") ? Leg.RUN : Leg.BRANCH;
        Leg other = own == Leg.RUN ? Leg.BRANCH : Leg.RUN;
        String tee = model.id().replaceFirst("-(run|branch)$", "");
        int[] rows = Arrays.stream(prediction.predictedRows()).limit(MOST_ROWS).toArray();
        List<Trace> traces = new ArrayList<>(traces(prediction, own, rows));
        if (model.correlation().isPublished()) {
            Binding binding =
                    prediction.binding().with(new Model(Catalogue.find(tee + "-" + other.word()), model.uses()));
            traces.addAll(binding.lacking().isEmpty() ? traces(binding.predict(), other, rows) : List.of());
        }
        return traces.isEmpty()
                ? Optional.empty()
                : Optional.of(new TeeProfile(
                        tee, rows.length, rows.length == prediction.data().size(), traces));
    }

    private static List<Trace> traces(Prediction side, Leg leg, int[] rows) {
        Map<String, Intermediate> parts = side.intermediates();
        if (!parts.keySet()
                .containsAll(List.of("L_inlet", "L_" + leg.word(), "dp_junction_" + leg.word(), "split", "x"))) {
            return List.of();
        }
        return IntStream.range(0, rows.length)
                .mapToObj(i -> {
                    ToDoubleFunction<String> at =
                            name -> Objects.requireNonNull(parts.get(name)).si()[rows[i]];
                    double junction = at.applyAsDouble("L_inlet");
                    double before = -at.applyAsDouble("dp_inlet_leg");
                    return new Trace(
                            leg,
                            i,
                            at.applyAsDouble("split"),
                            at.applyAsDouble("x"),
                            new double[] {0, junction, junction, junction + at.applyAsDouble("L_" + leg.word())},
                            new double[] {
                                0,
                                before,
                                before - at.applyAsDouble("dp_junction_" + leg.word()),
                                -side.predicted()[rows[i]]
                            });
                })
                .toList();
    }
}
