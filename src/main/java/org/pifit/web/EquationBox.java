package org.pifit.web;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Numbers;
import org.pifit.base.Refusal;
import org.pifit.correlation.Coefficient;
import org.pifit.correlation.Correlation;
import org.pifit.correlation.DerivedColumn;
import org.pifit.correlation.Draft;
import org.pifit.correlation.FormulaFault;
import org.pifit.correlation.Model;
import org.pifit.data.Dataset;
import org.pifit.document.Block;
import org.pifit.formula.Expr;
import org.pifit.formula.Printer;
import org.pifit.job.FitJob;
import org.pifit.job.Settings;
import org.pifit.render.Page;

/**
 * A model as lines of {@code name = formula}, where a plain number makes a coefficient.
 *
 * @param file the model's file, if the lines have no fault
 */
record EquationBox(List<Line> lines, Optional<Model> model, String file) {
    private static final Pattern SIDES = Pattern.compile("\\s*([\\p{L}_][\\p{L}\\p{N}_]*)\\s*=(?!=)\\s*(.+?)\\s*");
    private static final int LONGEST = 50_000;

    /** One line as it was typed, with its fault if it has one. */
    record Line(String text, String fault) {}
    /** The lines with their faults, or else the equations typeset. */
    record BoxView(boolean faulty, List<Line> lines, String typeset) implements View {}

    static String text(Model model) {
        return Stream.concat(
                        model.ownCoefficients().stream().map(own -> own.name() + " = " + Numbers.exact(own.value())),
                        model.correlation().equations().entrySet().stream()
                                .map(line -> line.getKey() + " = " + Printer.text(line.getValue())))
                .collect(Collectors.joining("\n"));
    }

    /**
     * Reads the lines.
     *
     * @param base the model that they were changed from, whose sub-models and defaults they keep
     * @param data the table, whose own columns a formula may name, and to which it must be possible to fit it
     */
    static EquationBox of(
            String text, Optional<Correlation> base, Optional<Dataset> data, Settings settings, String title) {
        List<String> typed =
                text.substring(0, Math.min(LONGEST, text.length())).lines().toList();
        Map<Integer, String> faults = new HashMap<>();
        Map<String, Integer> places = new LinkedHashMap<>();
        Map<String, Double> coefficients = new LinkedHashMap<>();
        Map<String, String> equations = new LinkedHashMap<>();
        Set<String> named = new LinkedHashSet<>();
        for (int i = 0; i < typed.size(); i++) {
            Matcher sides = SIDES.matcher(typed.get(i));
            try {
                if (typed.get(i).isBlank() || typed.get(i).strip().startsWith("#")) {
                    continue;
                }
                if (!sides.matches() || places.putIfAbsent(sides.group(1), i) != null) {
                    throw Fault.NOT_A_LINE_OF_THE_BOX.of();
                }
                if (Double.isNaN(Numbers.parse(sides.group(2)))
                        || base.filter(own ->
                                        own.needsSolver() && own.equations().containsKey(sides.group(1)))
                                .isPresent()) {
                    named.addAll(Expr.parse(sides.group(2)).names());
                    equations.put(sides.group(1), sides.group(2));
                } else {
                    coefficients.put(sides.group(1), Numbers.parse(sides.group(2)));
                }
            } catch (InputException e) {
                faults.put(i, e.refusal().in(Controls.ANYWHERE));
            }
        }
        int last = Math.max(0, typed.size() - 1);
        Optional<Model> model = Optional.empty();
        String file = "";
        try {
            if (faults.isEmpty()) {
                named.removeAll(places.keySet());
                file = draft(base, data, title, coefficients, equations, named).text();
                Model written = new Model(new Correlation(title, title, file), Map.of());
                idle(written)
                        .forEach(name -> faults.put(
                                places.getOrDefault(name, last),
                                Fault.IDLE_COEFFICIENT.with(name).in(Controls.ANYWHERE)));
                data.ifPresent(table -> FitJob.requireFittable(written, table, settings));
                model = Optional.of(written).filter(any -> faults.isEmpty());
            }
        } catch (FormulaFault e) {
            Refusal bare = e.bare().refusal();
            faults.put(
                    places.getOrDefault(e.equation(), last),
                    (bare.kind() == Fault.UNDEFINED_NAME
                                    ? new Refusal(Fault.UNDEFINED_IN_BOX, List.of(), bare.parts())
                                    : bare)
                            .in(Controls.ANYWHERE));
        } catch (InputException e) {
            faults.put(last, e.refusal().in(Controls.ANYWHERE));
        }
        return new EquationBox(
                IntStream.rangeClosed(0, last)
                        .mapToObj(i -> new Line(i < typed.size() ? typed.get(i) : "", faults.getOrDefault(i, "")))
                        .toList(),
                model,
                file);
    }

    /** Lists the coefficients on which the result does not depend. A solver reads more than the result. */
    private static List<String> idle(Model model) {
        Correlation own = model.correlation();
        Set<String> reached = new HashSet<>(own.needsSolver() ? own.equations().keySet() : Set.of(own.predicts()));
        for (int known = 0; known < reached.size(); ) {
            known = reached.size();
            own.equations()
                    .forEach((name, formula) -> reached.addAll(reached.contains(name) ? formula.names() : Set.of()));
        }
        return model.ownCoefficients().stream()
                .map(Coefficient::name)
                .filter(name -> !reached.contains(name) && !own.needsSolver())
                .toList();
    }

    private static Draft draft(
            Optional<Correlation> base,
            Optional<Dataset> data,
            String title,
            Map<String, Double> coefficients,
            Map<String, String> equations,
            Set<String> named) {
        if (equations.isEmpty()) {
            throw Fault.EMPTY_BOX.of();
        }
        Draft draft = new Draft(List.copyOf(equations.keySet()).get(equations.size() - 1));
        draft.title = title;
        base.filter(own -> equations.containsKey(own.needsSolver() ? "dpdz" : own.predicts()))
                .map(Correlation::draft)
                .ifPresent(own -> {
                    draft.predicts = own.predicts;
                    draft.family = own.family;
                    draft.propertiesAtInlet = own.propertiesAtInlet;
                    draft.needsSolver = own.needsSolver;
                    draft.correctedBy = own.correctedBy;
                    draft.slots.putAll(own.slots);
                    draft.embedded.putAll(own.embedded);
                    draft.defaults.putAll(own.defaults);
                    draft.byFluid.putAll(own.byFluid);
                    draft.quantities.putAll(own.quantities);
                    // Its requirements may name any of its equations and coefficients.
                    if (Stream.concat(own.equations.keySet().stream(), own.coefficients.keySet().stream())
                            .allMatch(name -> equations.containsKey(name) || coefficients.containsKey(name))) {
                        draft.requires.putAll(own.requires);
                    }
                });
        Stream.concat(named.stream(), Stream.of(draft.predicts))
                .filter(name -> !DerivedColumn.isDerivable(name))
                .forEach(name -> data.flatMap(table -> table.quantity(name))
                        .ifPresent(column ->
                                draft.quantities.putIfAbsent(name, column.unit().symbol())));
        coefficients.forEach((name, value) -> draft.add(Coefficient.of(name, value)));
        draft.equations.putAll(equations);
        return draft;
    }

    /** Gives what the page shows below the box. */
    BoxView view() {
        return new BoxView(
                model.isEmpty(),
                lines,
                model.map(own -> Page.piece(List.of(new Block.Equations(own.equations()))))
                        .orElse(""));
    }
}
