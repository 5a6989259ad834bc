package org.pifit.prediction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifit.base.InputException;
import org.pifit.base.Rows;
import org.pifit.correlation.Correlation;
import org.pifit.correlation.Fitting;
import org.pifit.correlation.Model;
import org.pifit.correlation.ModelInputs;
import org.pifit.derive.Conditions;
import org.pifit.derive.Disturbance;
import org.pifit.fluid.Fluid;
import org.pifit.fluid.Fluids;
import org.pifit.fluid.Glide;
import org.pifit.fluid.Phase;
import org.pifit.fluid.PhaseProperty;
import org.pifit.fluid.PropertySet;
import org.pifit.fluid.PropertySource;
import org.pifit.fluid.SaturationProperty;
import org.pifit.fluid.StateFunction;

/** Values that a saved refit keeps of its properties and sub-models, by which it can tell that one has changed. */
public final class Fingerprint {

    /** Less than this, in per cent, is not worth a refit. */
    private static final double NOTICED = 0.1;

    /** A laminar and a turbulent state, in SI. Saved files hold values at these, so they must never change. */
    private static final Map<String, double[]> TYPICAL = Map.of(
            "Re", new double[] {800, 3e4},
            "x", new double[] {0.1, 0.6},
            "G", new double[] {50, 600},
            "D", new double[] {1e-3, 5e-3},
            "relative_roughness", new double[] {0, 1e-3},
            "rho_l", new double[] {1200, 1000},
            "rho_g", new double[] {20, 60},
            "mu_l", new double[] {2e-4, 1e-4},
            "mu_g", new double[] {1e-5, 1.5e-5},
            "sigma", new double[] {0.01, 0.005});

    private Fingerprint() {}

    public static Fitting.Probes of(Prediction fitted, int[] rows) {
        Conditions conditions = fitted.binding().conditions();
        Map<String, Map<String, Double>> properties = new TreeMap<>();
        Map<String, Integer> typicalRows = new HashMap<>();
        for (PropertySource source : fitted.sources()) {
            open(conditions.fluids(), source.fluid()).ifPresent(fluid -> {
                int row = typicalRows.computeIfAbsent(fluid.name(), any -> typicalRow(conditions, rows, fluid));
                double t = temperature(conditions, row, fluid);
                boolean gas = row >= 0
                        && conditions.isSinglePhase()
                        && conditions.has("p")
                        && Phase.of(fluid, t, conditions.get("p").si()[row]) != Phase.LIQUID;
                probe(fluid, source.property(), t, gas, properties);
            });
        }
        Map<String, List<Double>> subModels = new LinkedHashMap<>();
        fitted.model().slots().forEach((slot, sub) -> {
            if (sub.isPublished()) {
                subModels.put(slot, typical(sub));
            }
        });
        return new Fitting.Probes(properties, subModels);
    }

    private static Optional<Fluid> open(Fluids fluids, String name) {
        try {
            return name.isEmpty() ? Optional.empty() : Optional.of(fluids.get(name));
        } catch (InputException notServedHere) {
            return Optional.empty();
        }
    }

    private static int typicalRow(Conditions conditions, int[] rows, Fluid fluid) {
        int[] own = Rows.where(rows, row -> {
            Fluid other = conditions.fluid(row);
            return other != null && other.name().equals(fluid.name());
        });
        return own.length == 0 ? -1 : own[own.length / 2];
    }

    private static double temperature(Conditions conditions, int row, Fluid fluid) {
        String name = conditions.isSinglePhase() ? "T" : "T_bubble";
        double t = row >= 0 && conditions.has(name) ? conditions.get(name).si()[row] : Double.NaN;
        return Double.isNaN(t) ? usual(fluid) : t;
    }

    private static double usual(Fluid fluid) {
        double t = 0.8 * fluid.constant("T_crit");
        return Double.isNaN(t) ? 293.15 : t;
    }

    /** A single-phase property is probed on the saturation line, which needs no native library. */
    private static void probe(
            Fluid fluid, String property, double t, boolean gas, Map<String, Map<String, Double>> into) {
        Stream.concat(
                        Stream.of(property),
                        PhaseProperty.COLUMNS.stream()
                                .filter(single -> single.symbol().equals(property))
                                .map(single -> single.saturated(gas).symbol()))
                .map(name -> Map.entry(name, value(fluid, name, t)))
                .filter(probed -> probed.getValue() > 0)
                .findFirst()
                .ifPresent(probed -> into.computeIfAbsent(fluid.name(), any -> new LinkedHashMap<>(Map.of("T", t)))
                        .put(probed.getKey(), probed.getValue()));
    }

    private static double value(Fluid fluid, String property, double t) {
        return StateFunction.find(property, Set.of("T"))
                .map(function -> function.body().at(fluid, Glide.EACH, t, 0).value())
                .orElse(Double.NaN);
    }

    private static List<Double> typical(Correlation sub) {
        Model model = new Model(sub, Map.of());
        Map<String, double[]> inputs = new HashMap<>();
        model.inputs(model.output())
                .forEach(input -> inputs.put(input.name(), TYPICAL.getOrDefault(input.name(), new double[] {1, 1})));
        return model.states().isEmpty()
                ? Arrays.stream(new ModelInputs(model, 2, inputs).evaluate(model.output())[0])
                        .map(value -> Double.isFinite(value) ? value : 0)
                        .boxed()
                        .toList()
                : List.of();
    }

    /** Tells what has changed under a saved refit. */
    static List<ModelCaution> changes(Prediction prediction) {
        Model model = prediction.model();
        if (!model.correlation().isRefit()) {
            return List.of();
        }
        Fitting.Probes saved = model.correlation()
                .fitting()
                .flatMap(Fitting::probes)
                .orElseGet(() -> new Fitting.Probes(asReleased(model), Map.of()));
        List<ModelCaution> changes = new ArrayList<>(propertyChanges(prediction, saved.properties()));
        model.slots().forEach((slot, sub) -> {
            List<Double> then = model.uses().containsKey(slot)
                    ? List.of()
                    : saved.subModels().getOrDefault(slot, List.of());
            List<Double> now = then.isEmpty() ? List.of() : typical(sub);
            IntStream.range(0, Math.min(then.size(), now.size()))
                    .mapToDouble(i -> 100 * Math.abs(now.get(i) / then.get(i) - 1))
                    .filter(change -> change > NOTICED)
                    .max()
                    .ifPresent(change ->
                            changes.add(new ModelCaution.SubModelChanged(model.id(), slot, sub.id(), change)));
        });
        return changes;
    }

    /** Works out what a file of release 0.1.0 would have kept, in the middle of its range. */
    private static Map<String, Map<String, Double>> asReleased(Model model) {
        Fluids released = new Fluids(PropertySet.UNCORRECTED, false, Glide.EACH);
        Map<String, Map<String, Double>> properties = new LinkedHashMap<>();
        for (String name : model.correlation().fluids()) {
            open(released, name).ifPresent(fluid -> {
                double t = model.range().stream()
                        .filter(limit -> Set.of("T_sat", "T_cond", "T")
                                .contains(limit.quantity().name()))
                        .mapToDouble(limit -> (limit.min() + limit.max()) / 2)
                        .filter(middle -> middle > fluid.coldest(SaturationProperty.RHO_L)
                                && middle < fluid.warmest(SaturationProperty.RHO_L))
                        .findFirst()
                        .orElseGet(() -> usual(fluid));
                model.inputs().forEach(input -> probe(fluid, input.name(), t, false, properties));
            });
        }
        return properties;
    }

    private static List<ModelCaution> propertyChanges(Prediction prediction, Map<String, Map<String, Double>> then) {
        Map<String, Map<String, Double>> changes = new LinkedHashMap<>();
        then.forEach((name, values) -> open(prediction.binding().conditions().fluids(), name)
                .ifPresent(fluid -> values.forEach((property, value) -> {
                    double change = 100 * (value(fluid, property, values.getOrDefault("T", Double.NaN)) / value - 1);
                    if (Math.abs(change) > NOTICED) {
                        changes.computeIfAbsent(property, any -> new LinkedHashMap<>())
                                .put(name, change);
                    }
                })));
        List<ModelCaution> cautions = new ArrayList<>();
        changes.forEach((property, byFluid) -> {
            double greatest = Collections.max(byFluid.values(), Comparator.comparingDouble(Math::abs));
            Set<String> names = new HashSet<>(Set.of(property));
            PhaseProperty.COLUMNS.stream()
                    .filter(single -> Stream.of(true, false)
                            .anyMatch(gas -> single.saturated(gas).symbol().equals(property)))
                    .forEach(single -> names.add(single.symbol()));
            // The refit has absorbed the old error, so it carries that to every fluid.
            double shift = Sensitivity.shift(
                    prediction,
                    Sensitivity.sample(prediction),
                    new Disturbance(names, origin -> 1 / (1 + greatest / 100)));
            if (shift > NOTICED) {
                cautions.add(new ModelCaution.PropertyChanged(prediction.model().id(), property, byFluid, shift));
            }
        });
        return cautions;
    }
}
