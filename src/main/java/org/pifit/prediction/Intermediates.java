package org.pifit.prediction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.pifit.base.Rows;
import org.pifit.correlation.Family;
import org.pifit.correlation.Levels;
import org.pifit.correlation.Model;
import org.pifit.derive.Conditions;
import org.pifit.derive.Disturbance;
import org.pifit.formula.Term;
import org.pifit.stats.Effects;
import org.pifit.stats.Uncertain;
import org.pifit.units.Quantity;
import org.pifit.units.Unit;
import org.pifit.units.Vocabulary;

/** The numbers behind a prediction, row by row. */
public final class Intermediates {
    /** Ends the names of the columns that follow from the measurement, and not from the prediction. */
    public static final String OF_MEASUREMENT = "_measured";

    private static final String LEARNED = "learned_factor";
    private static final List<String> USUAL_GROUPS = List.of("X_tt", "X", "Re_lo", "We_lo");
    private static final List<String> MOST_TELLING_LAST = List.of("T_evap", "G", "subcooling", "opening", "Re", "x");

    private Intermediates() {}

    /** Gives the inputs that are used, but for those left at a default. */
    public static List<Intermediate> inputs(Binding binding) {
        return binding.needs().stream()
                .filter(input -> !input.name().equals(Levels.INPUT))
                .filter(input -> binding.model().fallback(input.name()).isEmpty()
                        || !binding.model().byFluid(input.name()).isEmpty()
                        || binding.conditions().has(input.name()))
                .map(input -> new Intermediate(input, binding.values(input).uncertain()))
                .toList();
    }

    /** Gives the inputs that are no properties. The pressure stands for the state, and is found for these rows only. */
    public static List<Intermediate> testConditions(Binding binding, int[] rows) {
        List<Intermediate> conditions = new ArrayList<>();
        Conditions known = binding.conditions();
        if (binding.isAlongTube()) {
            conditions.add(
                    new Intermediate(Vocabulary.get("x"), binding.points().column("x")));
        }
        boolean compressor = binding.model().correlation().family().equals(Family.COMPRESSOR)
                && known.has("T_evap")
                && known.has("T_cond");
        inputs(binding).stream()
                .filter(input -> !Conditions.isProperty(input.quantity().name())
                        && !Set.of("p_sat", "x_eq_in", "x_out")
                                .contains(input.quantity().name())
                        && (!compressor || input.quantity().name().equals("speed")))
                .forEach(conditions::add);
        Stream.of("T_evap", "T_cond")
                .filter(any -> compressor)
                .forEach(name -> conditions.add(
                        new Intermediate(Vocabulary.get(name), known.get(name).si())));
        boolean fromFluid = !compressor
                && binding.sources().stream().anyMatch(source -> !source.fluid().isEmpty());
        if (fromFluid && !binding.model().correlation().propertiesAtInlet() && known.has("p_sat")) {
            conditions.add(new Intermediate(
                    Vocabulary.get("p_sat"),
                    Rows.spread(
                            known.size(),
                            rows,
                            known.disturbed(rows, Disturbance.NONE).get("p_sat").si())));
        }
        conditions.sort(Comparator.comparingInt(
                input -> -MOST_TELLING_LAST.indexOf(input.quantity().name())));
        return conditions;
    }

    static Map<String, Intermediate> of(Prediction prediction) {
        Binding binding = prediction.binding();
        Model model = prediction.model();
        Map<String, Intermediate> columns = new LinkedHashMap<>();
        inputs(binding).forEach(input -> columns.put(input.quantity().name(), input));
        List<String> names = new ArrayList<>(model.terms().keySet());
        if (model.isGradient()) {
            names.add("x");
            names.addAll(USUAL_GROUPS);
        }
        for (String name : names) {
            Term term = model.term(name);
            if (!columns.containsKey(name) && !name.equals(model.correlation().predicts())) {
                binding.column(term.node())
                        .ifPresent(values -> columns.put(
                                name,
                                new Intermediate(model.quantity(name, term), values, binding.effects(term.node()))));
            }
        }
        prediction
                .learned()
                .ifPresent(factors ->
                        columns.put(LEARNED, new Intermediate(Quantity.declared(LEARNED, Unit.ONE), factors)));
        if (model.isGradient()) {
            TwoPhaseDrop drop = new TwoPhaseDrop(binding, prediction.predictedRows());
            BiConsumer<String, List<Intermediate>> add = (suffix, parts) -> parts.forEach(part -> {
                String name = part.quantity().name() + suffix;
                columns.putIfAbsent(
                        name,
                        new Intermediate(Quantity.declared(name, part.quantity().unit()), part.si(), part.effects()));
            });
            Uncertain predicted = new Uncertain(
                    prediction.predicted(), prediction.predictedEffects().orElse(Effects.NONE));
            Uncertain measured = new Uncertain(prediction.measured(), prediction.measuredEffects());
            add.accept("", drop.otherParts());
            add.accept("", certain(drop.friction(predicted), binding));
            add.accept(OF_MEASUREMENT, binding.isMeasured() ? drop.friction(measured) : List.of());
            add.accept("", certain(drop.multipliers(predicted), binding));
            add.accept(OF_MEASUREMENT, binding.isMeasured() ? drop.multipliers(measured) : List.of());
        }
        return columns;
    }

    /** An integral along a tube is not propagated, so what follows from it claims no uncertainty. */
    private static List<Intermediate> certain(List<Intermediate> parts, Binding binding) {
        return binding.isAlongTube()
                ? parts.stream()
                        .map(part -> new Intermediate(part.quantity(), part.si()))
                        .toList()
                : parts;
    }
}
