package org.pifit.derive;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.pifit.base.Fault;
import org.pifit.base.Gap;
import org.pifit.fluid.PropertySource;
import org.pifit.stats.Uncertain;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/**
 * One way in which a quantity follows from others.
 *
 * @param inputs the names that it needs; "fluid" is one, and "=name" must be a column of the data
 * @param unless columns whose presence makes the rule wrong
 * @param assumption what the user should be told when it is used
 */
record Rule(
        String name,
        List<String> inputs,
        List<String> unless,
        Optional<Assumption> assumption,
        Function<Conditions, QuantityColumn> compute) {
    static String bare(String input) {
        return input.startsWith("=") ? input.substring(1) : input;
    }

    /** Takes one quantity for another. */
    static Rule same(String name, String input) {
        return of(name, input, conditions -> conditions.get(input));
    }

    static Rule of(String name, String inputs, Function<Conditions, QuantityColumn> compute) {
        return new Rule(name, List.of(inputs.split(" ", -1)), List.of(), Optional.empty(), compute);
    }

    /** Makes a rule for those rows alone that meet a condition. */
    static Rule formula(String name, String inputs, String formula, String condition) {
        return formula(name, inputs, "if(" + condition + ", " + formula + ", (" + formula + ") * (0 / 0))");
    }

    static Rule formula(String name, String inputs, String formula) {
        return of(name, inputs, conditions -> {
            List<String> names = List.of(inputs.split(" ", -1));
            List<QuantityColumn> given = names.stream().map(conditions::get).toList();
            Uncertain found = RowFormula.evaluate(formula, names, conditions);
            double[] raw = found.si();
            Quantity quantity = Vocabulary.get(name);
            Set<PropertySource> sources = new LinkedHashSet<>();
            given.forEach(values -> sources.addAll(values.sources()));
            return new QuantityColumn(
                    QuantityColumn.compute(
                            raw.length, row -> quantity.domain().contains(raw[row]) ? raw[row] : Double.NaN),
                    row -> given.stream()
                            .filter(values -> Double.isNaN(values.si()[row]))
                            .findFirst()
                            .map(values -> values.why().apply(row))
                            .orElseGet(() -> new Gap(
                                    Double.isNaN(raw[row]) ? Gap.Kind.NOT_APPLICABLE : Gap.Kind.IMPOSSIBLE,
                                    name,
                                    Fault.IMPOSSIBLE_RESULT.with(
                                            name,
                                            quantity.format(raw[row]),
                                            names.stream().map(Rule::bare).toList(),
                                            quantity.meaning(),
                                            quantity.domain().rule()))),
                    sources,
                    found.effects());
        });
    }

    Rule unless(String... columns) {
        return new Rule(name, inputs, List.of(columns), assumption, compute);
    }

    Rule assuming(Assumption made) {
        return new Rule(name, inputs, unless, Optional.of(made), compute);
    }
}
