package org.pifit.correlation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pifit.fluid.Fluids;
import org.pifit.toml.Toml;
import org.pifit.units.Unit;

/**
 * How fluids and sources lie off a refit's shape as wholes. All numbers are logarithms of ratios.
 *
 * @param errors the standard error of each fluid's level
 * @param betweenFluids the standard deviation of a level that is not known
 */
public record Levels(
        Map<String, Double> fluids,
        Map<String, Double> errors,
        Map<String, Double> sources,
        double betweenFluids,
        double betweenSources) {
    public static final Levels NONE = new Levels(Map.of(), Map.of(), Map.of(), 0, 0);

    /** The input by which a saved model multiplies its result. Its default goes by the fluid. */
    public static final String INPUT = "fluid_level";

    /** The coefficient by which a safe refit multiplies a form that has no overall factor of its own. */
    public static final String FACTOR = "overall_factor";

    /** Gives a model that factor, with the value 1. */
    public static Model withFactor(Model model) {
        Draft draft = model.draft(List.of(Coefficient.of(FACTOR, 1)));
        draft.scaleBy(FACTOR);
        return draft.model(model.id());
    }

    /** Gives a model's equations as they are for a fluid that it has not seen. */
    public static Model without(Model model) {
        Draft draft = model.draft(List.of());
        if (draft.defaults.remove(INPUT) == null) {
            return model;
        }
        draft.byFluid.remove(INPUT);
        draft.equations.put(INPUT, "1");
        return draft.model(model.id());
    }

    /** Gives the factor of a fluid, in any spelling. It is 1 for one that the data did not have. */
    public double factor(String fluid) {
        return Math.exp(of(fluids, fluid).orElse(0.0));
    }

    /** Gives what the levels add to the standard deviation of a new measurement of a fluid. */
    public double deviation(String fluid) {
        return Math.hypot(betweenSources, of(errors, fluid).orElse(betweenFluids));
    }

    public static Optional<Double> of(Map<String, Double> byFluid, String fluid) {
        return byFluid.entrySet().stream()
                .filter(known -> Fluids.key(known.getKey()).equals(Fluids.key(fluid)))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Writes the fluids' levels into a model's equations, on top of any that it has. */
    public void applyTo(Draft draft) {
        if (fluids.isEmpty()) {
            return;
        }
        if (draft.defaults.put(INPUT, List.of(Magnitude.of(1, Unit.ONE))) == null) {
            draft.quantities.put(INPUT, "-");
            draft.scaleBy(INPUT);
        }
        Map<String, Double> factors = new LinkedHashMap<>(draft.byFluid.getOrDefault(INPUT, Map.of()));
        fluids.forEach((fluid, level) -> factors.merge(
                factors.keySet().stream()
                        .filter(known -> Fluids.key(known).equals(Fluids.key(fluid)))
                        .findFirst()
                        .orElse(fluid),
                Math.exp(level),
                (earlier, now) -> earlier * now));
        draft.byFluid.put(INPUT, factors);
    }

    static Levels read(Toml table) {
        return new Levels(
                table.numbersByKey("fluids"),
                table.numbersByKey("errors"),
                table.numbersByKey("sources"),
                table.number("between_fluids", 0),
                table.number("between_sources", 0));
    }

    Map<String, Object> toToml() {
        return new TreeMap<>(Map.of(
                "fluids",
                fluids,
                "errors",
                errors,
                "sources",
                sources,
                "between_fluids",
                betweenFluids,
                "between_sources",
                betweenSources));
    }
}
