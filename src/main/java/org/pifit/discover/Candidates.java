package org.pifit.discover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Resources;
import org.pifit.base.Rows;
import org.pifit.correlation.Catalogue;
import org.pifit.correlation.Draft;
import org.pifit.data.Dataset;
import org.pifit.data.RowSet;
import org.pifit.derive.Conditions;
import org.pifit.prediction.Binding;
import org.pifit.prediction.TestMatrix;
import org.pifit.toml.Toml;
import org.pifit.units.Dimension;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/**
 * What a law may be made of, with the logarithms of its values on the usable rows.
 *
 * @param scales formulas with the target's dimension; a law is one of them times powers of groups
 * @param logs the groups' columns, then the scales', then the target's
 */
record Candidates(
        Quantity target,
        List<Quantity> variables,
        List<String> repeating,
        Map<String, String> piGroups,
        Map<String, String> groups,
        List<String> scales,
        int[] rows,
        double[][] logs,
        List<SearchCaution> notes) {
    private static final List<String> PREFERRED = List.of("D", "rho_l", "rho", "G", "mu_l", "mu", "k_l", "cp_l");

    private static final Set<String> OFTEN_FROM_THE_TARGET =
            Set.of("dT_wall", "T_wall", "Nu", "chf", "power", "superheat", "T_suction", "dh_in");
    private static final double MOST_LOST = 0.05;
    private static final int MOST_VARIABLES = 40;
    /** The exponent of a group that spans less would stand for something else, and ruin the law outside the data. */
    private static final double NARROW_SPAN = 1.25;

    /**
     * Chooses the variables, screens them, and evaluates their groups.
     *
     * @param derived columns that were computed from the target
     */
    static Candidates of(
            TestMatrix tests,
            Quantity target,
            List<String> chosen,
            List<String> repeating,
            Set<String> derived,
            Optional<Base> base) {
        Conditions conditions = tests.conditions(Vocabulary.isMassFlow(target.name()));
        List<SearchCaution> notes = new ArrayList<>();
        List<Quantity> variables = new ArrayList<>(
                chosen.isEmpty()
                        ? Variables.usual(conditions, target, repeating, derived, base.isPresent(), notes::add)
                        : chosen.stream()
                                .map(name -> Variables.named(conditions, name))
                                .toList());
        Map<Boolean, List<Quantity>> suspect = variables.stream()
                .collect(Collectors.partitioningBy(variable ->
                        Vocabulary.find(variable.name()).isEmpty() || OFTEN_FROM_THE_TARGET.contains(variable.name())));
        List<Quantity> suspects = suspect.getOrDefault(true, List.of());
        if (!suspects.isEmpty() && variables.size() <= MOST_VARIABLES) {
            try {
                Candidates others =
                        from(tests, target, suspect.getOrDefault(false, List.of()), List.of(), false, Optional.empty());
                boolean mayLeaveOut =
                        chosen.isEmpty() && Vocabulary.find(target.name()).isPresent();
                for (SearchCaution.Tautology found : Screening.tautologies(conditions, others, suspects, mayLeaveOut)) {
                    notes.add(found);
                    variables.removeIf(
                            variable -> found.leftOut() && variable.name().equals(found.column()));
                }
            } catch (InputException tooFewOthers) {
                // The user's own columns are then the whole table, and the law itself is judged.
            }
        }
        Candidates candidates = from(tests, target, variables, repeating, !chosen.isEmpty(), base);
        candidates.notes.addAll(0, notes);
        return candidates;
    }

    private static Candidates from(
            TestMatrix tests,
            Quantity target,
            List<Quantity> given,
            List<String> repeating,
            boolean restricted,
            Optional<Base> base) {
        List<Quantity> variables = new ArrayList<>(given);
        if (variables.isEmpty()
                || variables.size() > MOST_VARIABLES
                || variables.stream().anyMatch(variable -> variable.name().equals(target.name()))) {
            throw Fault.VARIABLE_COUNT.in(tests.data().source(), MOST_VARIABLES);
        }
        variables.sort(Comparator.comparingInt(variable ->
                PREFERRED.contains(variable.name()) ? PREFERRED.indexOf(variable.name()) : PREFERRED.size()));
        Map<String, Dimension> dimensions = new LinkedHashMap<>();
        variables.forEach(variable -> dimensions.put(variable.name(), variable.dimension()));
        Buckingham theorem = new Buckingham(dimensions, repeating);
        Toml named = Toml.parse("named groups", Resources.text("discover.toml"));
        Map<String, String> groups = new LinkedHashMap<>();
        Toml single = named.table("single_phase");
        single.keys().stream()
                .filter(name -> dimensions.containsKey("mu") && !dimensions.containsKey(name))
                .forEach(name -> groups.put(name, single.text(name, "")));
        named.texts("common").forEach(name -> groups.put(name, name));
        named.table("groups")
                .keys()
                .forEach(name -> groups.put(name, named.table("groups").text(name, "")));
        theorem.groups().forEach((name, formula) -> groups.put(formula.equals(name) ? name : "Pi_" + name, formula));
        List<String> scales = new ArrayList<>(named.table("scales").texts(target.name()));
        theorem.scale(target.dimension()).ifPresent(scales::add);
        base.ifPresent(any -> scales.clear());
        return new Candidates(
                        target,
                        variables,
                        theorem.repeating(),
                        theorem.groups(),
                        groups,
                        scales,
                        new int[0],
                        new double[0][],
                        new ArrayList<>())
                .evaluated(tests, restricted, base);
    }

    /** Starts a model file that knows the user's own columns. */
    Draft draft(Set<String> used) {
        Draft draft = new Draft(target.name());
        Stream.concat(variables.stream().filter(variable -> used.contains(variable.name())), Stream.of(target))
                .filter(quantity -> Vocabulary.find(quantity.name()).isEmpty())
                .forEach(quantity ->
                        draft.quantities.put(quantity.name(), quantity.unit().symbol()));
        return draft;
    }

    private Candidates evaluated(TestMatrix tests, boolean restricted, Optional<Base> base) {
        Set<String> allowed = variables.stream().map(Quantity::name).collect(Collectors.toSet());
        Draft draft = draft(allowed);
        draft.equations.put(target.name(), "[" + target.dimension().symbol() + "]");
        List<String> formulas =
                Stream.concat(groups.values().stream(), scales.stream()).toList();
        // A named group may use the target itself, or a name that the user's data have given another meaning.
        List<String> sound = formulas.stream()
                .distinct()
                .filter(formula -> isSound(formula, allowed))
                .toList();
        sound.forEach(formula -> draft.equations.put("_" + sound.indexOf(formula), formula));
        Binding binding = tests.bind(draft.model("discover")).require(true);
        double[] measured = binding.predict().measured();
        Map<String, double[]> columns = new HashMap<>();
        boolean single = allowed.contains("rho") && !allowed.contains("rho_l");
        BitSet usable = new BitSet();
        IntPredicate wanted = row -> measured[row] > 0
                && base.map(model -> model.prediction().predicted()[row] > 0).orElse(true);
        IntStream.range(0, measured.length).filter(wanted).forEach(usable::set);
        base.ifPresent(model -> {
            scales.add(model.slot());
            columns.put(
                    model.slot(),
                    Arrays.stream(model.prediction().predicted()).map(Math::log).toArray());
        });
        int measuredRows = usable.cardinality();
        for (String formula : sound) {
            int node = binding.model().term("_" + sound.indexOf(formula)).node();
            boolean own = binding.model().inputs(node).stream()
                    .allMatch(input -> allowed.contains(input.name())
                            || binding.model().fallback(input.name()).isPresent()
                            || (!restricted
                                    && input.name().matches("rho|mu|k|cp") == single
                                    && (Conditions.isProperty(input.name())
                                            || input.name().equals("p_sat"))));
            if (own && binding.allows(node)) {
                double[] logs = Arrays.stream(binding.points(node).evaluate(node)[0])
                        .map(Math::log)
                        .toArray();
                int[] lost = IntStream.range(0, logs.length)
                        .filter(row -> wanted.test(row) && !Double.isFinite(logs[row]))
                        .toArray();
                if (lost.length <= MOST_LOST * measuredRows) {
                    columns.put(formula, logs);
                    Arrays.stream(lost).forEach(usable::clear);
                } else if (piGroups.containsValue(formula)) {
                    notes.add(new SearchCaution.UnusedGroup(formula, lost.length));
                }
            }
        }
        if (scales.stream().noneMatch(columns::containsKey)) {
            // A scale may be there by its dimension, and lost only because a variable has no values.
            variables.stream()
                    .filter(variable -> Vocabulary.find(variable.name()).isPresent())
                    .map(variable -> binding.conditions().get(variable.name()))
                    .filter(column ->
                            Arrays.stream(column.si()).filter(Double::isNaN).count() > MOST_LOST * measuredRows)
                    .findFirst()
                    .ifPresent(column -> {
                        int row = Rows.where(measured.length, any -> Double.isNaN(column.si()[any]))[0];
                        throw column.why().apply(row).refusal().at(tests.data().place(row));
                    });
        }
        return distinct(tests.data(), columns, usable.stream().toArray(), measured);
    }

    private boolean isSound(String formula, Set<String> allowed) {
        return !Pattern.compile("(?<![\\w])" + Pattern.quote(target.name()) + "(?![\\w])")
                        .matcher(formula)
                        .find()
                && (piGroups.containsValue(formula)
                        || formula.equals(scales.isEmpty() ? "" : scales.get(scales.size() - 1))
                        || allowed.stream()
                                .noneMatch(name -> Vocabulary.find(name).isEmpty()
                                        && (name.equals("g")
                                                || Catalogue.groups()
                                                        .equations()
                                                        .containsKey(name))));
    }

    /** Keeps the groups that vary, and of those that are powers of each other, the first. */
    private Candidates distinct(Dataset data, Map<String, double[]> columns, int[] usable, double[] measured) {

        List<String> possible = scales.stream().filter(columns::containsKey).toList();
        if (possible.isEmpty() || usable.length < 8) {
            throw usable.length < 8
                    ? Fault.TOO_FEW_TO_SEARCH.in(data.source(), usable.length)
                    : Fault.NO_SCALE.in(
                            data.source(),
                            variables.stream().map(Quantity::name).toList(),
                            target.name());
        }
        if (usable.length < measured.length) {
            int[] lost = IntStream.range(0, measured.length)
                    .filter(row -> Arrays.binarySearch(usable, row) < 0)
                    .toArray();
            notes.add(new SearchCaution.NotSearched(new RowSet(data, lost)));
        }
        Map<String, String> distinct = new LinkedHashMap<>();
        List<double[]> all = new ArrayList<>();
        List<String> narrow = new ArrayList<>();
        PearsonsCorrelation pearson = new PearsonsCorrelation();
        groups.forEach((name, formula) -> {
            double[] column = Rows.pick(columns.getOrDefault(formula, new double[measured.length]), usable);
            DoubleSummaryStatistics span = Arrays.stream(column).summaryStatistics();
            if (span.getMax() - span.getMin() < Math.log(NARROW_SPAN)) {
                narrow.addAll(span.getMax() - span.getMin() > 1e-6 ? List.of(name) : List.of());
            } else if (all.stream().noneMatch(other -> Math.abs(pearson.correlation(other, column)) > 1 - 1e-10)) {
                distinct.put(name, formula);
                all.add(column);
            }
        });
        if (!narrow.isEmpty()) {
            notes.add(new SearchCaution.NarrowGroups(narrow));
        }
        possible.forEach(scale -> all.add(Rows.pick(Objects.requireNonNull(columns.get(scale)), usable)));
        all.add(Arrays.stream(Rows.pick(measured, usable)).map(Math::log).toArray());
        return new Candidates(
                target,
                variables,
                repeating,
                piGroups,
                distinct,
                possible,
                usable,
                all.toArray(double[][]::new),
                notes);
    }
}
