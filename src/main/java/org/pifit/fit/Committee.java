package org.pifit.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.pifit.base.Rows;
import org.pifit.calibration.Ensemble;
import org.pifit.correlation.Residual;
import org.pifit.data.RowSet;
import org.pifit.prediction.Prediction;

/** The learner of a consensus. On any rows it chooses a family and the members anew, refits them, and joins them. */
record Committee(List<SafeRefit> models, Set<SafeRefit> guests, boolean learned) implements Learner {
    /** A chosen model, which serves near the data, far from them, or both. */
    record Seat(SafeRefit model, CalibratedEquation equation, boolean near, boolean far) {}

    @Override
    public Optional<Trained> fit(RowSet training) {
        List<Seat> seats = choose(training);
        return seats.isEmpty() ? Optional.empty() : Optional.of(trained(seats));
    }

    Trained trained(List<Seat> seats) {
        Ensemble.Columns columns = new Ensemble.Columns(
                seats.stream().map(seat -> seat.equation.predicted()).toArray(double[][]::new),
                seats.stream()
                        .map(seat -> seat.model.candidate().before().predicted())
                        .toArray(double[][]::new));
        return seats.get(0).equation.trained(ensemble(seats), columns);
    }

    Ensemble ensemble(List<Seat> seats) {
        return new Ensemble(
                seats.get(0).equation.sample().layout(),
                learned,
                seats.stream()
                        .map(seat -> seat.equation.member(learned, seat.near, seat.far))
                        .toList());
    }

    /** Lists the most probable models, the best first, and then the others that were best as published. */
    List<Seat> choose(RowSet training) {
        // A model that is solved numerically would make every later prediction a thousand times slower.
        List<SafeRefit> eligible = ofOneFamily(training).stream()
                .filter(model -> !model.candidate().model().correlation().needsSolver())
                .toList();
        List<SafeRefit> near = best(eligible, training, model -> model.cost(training));
        if (near.isEmpty()) {
            return List.of();
        }
        boolean positive = near.get(0).candidate().problem().residual() == Residual.LOG;
        List<SafeRefit> far = best(
                eligible.stream()
                        .filter(model -> positive && !guests.contains(model))
                        .toList(),
                training,
                model -> publishedError(model, training));
        return Stream.concat(near.stream(), far.stream())
                .distinct()
                .map(model -> new Seat(
                        model, model.equation(training).orElseThrow(), near.contains(model), far.contains(model)))
                .toList();
    }

    /** Takes the first that can be refitted. One that leaves out rows is taken only to make up the fewest members. */
    private static List<SafeRefit> best(List<SafeRefit> among, RowSet training, ToDoubleFunction<SafeRefit> badness) {
        record Ranked(SafeRefit model, int rows, double badness) {}

        List<Ranked> ranked = among.stream()
                .map(model ->
                        new Ranked(model, Rows.where(training.rows(), model::has).length, badness.applyAsDouble(model)))
                .filter(entry -> Double.isFinite(entry.badness))
                .toList();
        double enough =
                Policy.COVERS * ranked.stream().mapToInt(Ranked::rows).max().orElse(0);
        List<SafeRefit> chosen = new ArrayList<>();
        for (Ranked entry : ranked.stream()
                .sorted(Comparator.comparing((Ranked entry) -> entry.rows < enough)
                        .thenComparingDouble(Ranked::badness))
                .toList()) {
            int seats = entry.rows < enough ? Policy.FEWEST_MEMBERS : Policy.MEMBERS;
            if (chosen.size() < seats && entry.model.equation(training).isPresent()) {
                chosen.add(entry.model);
            }
        }
        return chosen;
    }

    private static double publishedError(SafeRefit model, RowSet training) {
        Prediction before = model.candidate().before();
        int[] rows = training.rows();
        return before.data()
                .balance()
                .select(rows)
                .statistics(Rows.pick(before.predicted(), rows), Rows.pick(before.measured(), rows), List.of())
                .mae();
    }

    /** Where the columns suit several families, the median error of the published forms decides. Guests stay. */
    List<SafeRefit> ofOneFamily(RowSet training) {
        Map<String, List<SafeRefit>> families = models.stream()
                .filter(model -> !guests.contains(model))
                .collect(Collectors.groupingBy(Committee::family, LinkedHashMap::new, Collectors.toList()));
        if (families.size() < 2) {
            return models;
        }
        List<SafeRefit> chosen = Collections.min(
                families.values(),
                Comparator.comparingDouble(family -> new Median()
                        .evaluate(family.stream()
                                .mapToDouble(model -> publishedError(model, training))
                                .toArray())));
        return models.stream()
                .filter(model -> chosen.contains(model) || guests.contains(model))
                .toList();
    }

    static String family(SafeRefit model) {
        return ProcessChoice.family(model.candidate().before());
    }
}
