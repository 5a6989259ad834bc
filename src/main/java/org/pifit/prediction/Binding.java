package org.pifit.prediction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pifit.base.Fault;
import org.pifit.base.Gap;
import org.pifit.base.InputException;
import org.pifit.base.Phrase;
import org.pifit.base.Rows;
import org.pifit.base.Words;
import org.pifit.correlation.Catalogue;
import org.pifit.correlation.Levels;
import org.pifit.correlation.Model;
import org.pifit.correlation.ModelInputs;
import org.pifit.correlation.Predictor;
import org.pifit.data.Dataset;
import org.pifit.data.Labels;
import org.pifit.derive.Assumption;
import org.pifit.derive.Conditions;
import org.pifit.derive.Propagation;
import org.pifit.derive.QuantityColumn;
import org.pifit.derive.StateLookups;
import org.pifit.fluid.Fluid;
import org.pifit.fluid.PropertySource;
import org.pifit.formula.Expr;
import org.pifit.stats.Effects;
import org.pifit.stats.Uncertain;
import org.pifit.tube.AlongTube;
import org.pifit.tube.Solver;
import org.pifit.tube.WallBalance;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/** A model matched to a table: what it is compared with, and where its inputs come from. */
public final class Binding {
    private static final Set<String> OTHER_GROUPS = Set.of("St", "j");

    private final Model model;
    private final Conditions conditions;
    private final Solver solver;
    private final String chosenTarget;
    private final Quantity target;
    private final boolean alongTube;
    private final StateLookups lookups;
    private final Optional<WallBalance> balance;
    private final Map<String, QuantityColumn> inputs = new LinkedHashMap<>();
    private final Optional<Calibrated> calibrated;

    Binding(Model model, Conditions conditions, Solver solver, String chosenTarget) {
        this(model, conditions, solver, chosenTarget, model.predicts(), model.isGradient());
    }

    /**
     * Matches equations to a table.
     *
     * @param local what is measured, unless it is the drop over a whole tube
     * @param gradient whether that is a local two-phase gradient
     */
    Binding(Model written, Conditions conditions, Solver solver, String target, Quantity local, boolean gradient) {
        this.balance = WallBalance.of(written, conditions);
        this.model = balance.map(WallBalance::equation).map(written::with).orElse(written);
        // A Nusselt number deviates just as the coefficient that it is made from.
        String chosenTarget =
                target.equals("h") && local.name().equals("Nu") && conditions.isSinglePhase() ? "" : target;
        this.conditions = conditions;
        this.solver = solver;
        this.chosenTarget = chosenTarget;
        this.lookups = new StateLookups(model.graph(), conditions);
        Dataset data = conditions.data();
        boolean ends = conditions.has("x_eq_in") && conditions.has("x_out");
        boolean total = gradient
                && (chosenTarget.isEmpty()
                        ? !data.has("dpdz")
                                && (data.has("dp")
                                        || (data.has("L") && (conditions.has("dp") || (ends && !data.has("x")))))
                        : couldHold(data, chosenTarget, Vocabulary.get("dp")));
        this.target = total ? Vocabulary.get("dp") : local;
        this.alongTube = total || (gradient && ends && !data.has("x"));
        this.calibrated = model.correlation().calibration().map(saved -> new Calibrated(this, saved));
    }

    /** A quantity's name says what a column holds; under a name of the user's own, its unit does. */
    private static boolean couldHold(Dataset data, String column, Quantity predicted) {
        if (column.equals(predicted.name())) {
            return true;
        }
        Optional<Quantity> named = Vocabulary.find(column);
        boolean meansSomething = named.isPresent()
                || OTHER_GROUPS.contains(column)
                || Catalogue.groups().equations().containsKey(column);
        if (meansSomething && Vocabulary.find(predicted.name()).isPresent()) {
            return false;
        }
        try {
            return named.or(() -> data.quantity(column))
                    .map(given -> predicted.admits(given.unit()))
                    .orElse(true);
        } catch (InputException refusedOnUse) {
            return true;
        }
    }

    /** Tells whether the user has named a target that is not what this model predicts. */
    private boolean missesTarget() {
        return !chosenTarget.isEmpty() && !couldHold(conditions.data(), chosenTarget, target);
    }

    public Model model() {
        return model;
    }

    public Conditions conditions() {
        return conditions;
    }

    /** Gives the quantity that is predicted and measured. */
    public Quantity target() {
        return target;
    }

    public boolean isAlongTube() {
        return alongTube;
    }

    /** Gives the equation by which the model runs from q or dT_wall here, if it needs one, for a file that calls it by this name. */
    public Map<String, Expr> wallBalance(String slot) {
        return balance.map(used -> used.equation(slot)).orElse(Map.of());
    }

    Optional<Calibrated> calibrated() {
        return calibrated;
    }

    public boolean isTotal() {
        return alongTube && target.name().equals("dp");
    }

    /** Matches another model to the same conditions. */
    public Binding with(Model other) {
        Conditions state =
                other.correlation().propertiesAtInlet() == model.correlation().propertiesAtInlet()
                        ? conditions
                        : new Conditions(
                                conditions.data(),
                                conditions.fluids(),
                                other.correlation().propertiesAtInlet());
        return new Binding(
                other,
                state,
                solver,
                other.correlation().predicts().equals(model.correlation().predicts()) ? chosenTarget : "");
    }

    Binding on(Conditions other) {
        return new Binding(model, other, solver, chosenTarget);
    }

    /** Lists what must come from the data. */
    public List<Quantity> needs() {
        Map<String, Quantity> needs = new LinkedHashMap<>();
        model.inputs().forEach(input -> needs.put(input.name(), input));
        if (isTotal()) {
            model.inputs(model.term("momentum").node(), model.term("dpdz_lo").node())
                    .forEach(input -> needs.put(input.name(), input));
            needs.put("L", Vocabulary.get("L"));
        }
        calibrated.ifPresent(saved -> saved.needs().forEach(input -> needs.putIfAbsent(input.name(), input)));
        // With a quality but no ends, the tube is adiabatic.
        if (alongTube && (!conditions.data().has("x") || (conditions.has("x_eq_in") && conditions.has("x_out")))) {
            needs.remove("x");
            Stream.of("x_eq_in", "x_out").forEach(name -> needs.put(name, Vocabulary.get(name)));
        }
        if (model.correlation().needsSolver()) {
            needs.keySet().removeAll(solver.supplies());
            solver.needs(conditions).forEach(name -> needs.put(name, Vocabulary.get(name)));
        }
        return List.copyOf(needs.values());
    }

    private boolean isDeclared(Quantity quantity) {
        return model.correlation().declared(quantity.name()).isPresent()
                || Vocabulary.find(quantity.name()).isEmpty();
    }

    boolean has(Quantity input) {
        return model.fallback(input.name()).isPresent() || isGiven(input);
    }

    private boolean isGiven(Quantity input) {
        return conditions.data().has(input.name()) || (!isDeclared(input) && conditions.has(input.name()));
    }

    /** Names the columns that the data would have to add for a prediction. */
    public List<String> lacking() {
        // A roughness without a diameter must not pass for a smooth tube.
        List<Quantity> absent = needs().stream()
                .map(input -> input.name().equals("relative_roughness")
                                && conditions.data().has("roughness")
                        ? Vocabulary.get("D")
                        : input)
                .filter(input -> !has(input))
                .toList();
        return Stream.concat(
                        conditions
                                .lacking(absent.stream()
                                        .filter(input -> !isDeclared(input))
                                        .map(Quantity::name)
                                        .toList())
                                .stream(),
                        Stream.concat(
                                absent.stream().filter(this::isDeclared).map(Quantity::name),
                                model.states().stream()
                                        .filter(state -> state.fluid().isEmpty()
                                                && !conditions.data().has(Vocabulary.FLUID))
                                        .map(state -> Vocabulary.FLUID)))
                .map(name -> name.equals("x_eq_in") ? "x_in" : name.equals("dh_suction") ? "superheat" : name)
                .distinct()
                .toList();
    }

    private Quantity measuredQuantity() {
        return chosenTarget.isEmpty() || chosenTarget.equals(target.name())
                ? target
                : new Quantity(chosenTarget, chosenTarget, target.unit(), target.domain(), target.scale());
    }

    /** Tells whether the data hold what the model predicts. */
    public boolean isMeasured() {
        return !missesTarget() && isGiven(measuredQuantity());
    }

    public QuantityColumn measured() {
        return isDeclared(measuredQuantity())
                ? conditions.column(measuredQuantity())
                : conditions.get(measuredQuantity().name());
    }

    /** Refuses the data unless they hold all that the model needs. */
    public Binding require(boolean measurement) {
        if (missesTarget()) {
            throw Fault.OTHER_TARGET.in(conditions.data().source(), model.id(), target, chosenTarget, target.name());
        }
        List<String> lacking = new ArrayList<>(lacking());
        if (measurement && !isMeasured()) {
            lacking.add(measuredQuantity().name());
        }
        if (lacking.isEmpty()) {
            return this;
        }
        String first = lacking.get(0);
        Optional<Quantity> quantity = model.correlation().declared(first).or(() -> Vocabulary.find(first));
        List<String> strangers = conditions.data().names().stream()
                .filter(name -> Vocabulary.find(name).isEmpty() && !name.equals(Vocabulary.FLUID))
                .toList();
        String header = strangers.stream()
                .filter(name -> !Words.near(first, List.of(name)).isEmpty()
                        && quantity.map(known -> couldBe(name, known)).orElse(true))
                .findFirst()
                .orElse("Header");
        String unit = quantity.map(known -> known.unit().symbol()).orElse("-");
        throw Fault.LACKS_INPUTS.in(
                conditions.data().source(),
                model.id(),
                lacking.stream()
                        .map(name -> model.correlation()
                                .declared(name)
                                .or(() -> Vocabulary.find(name))
                                .<Phrase>map(known -> known)
                                .orElse(Phrase.of(name)))
                        .toList(),
                lacking.size() == 1 ? "it" : "them",
                header + "=" + first + (first.equals(Vocabulary.FLUID) ? "" : " [" + unit + "]"),
                first.equals(measuredQuantity().name())
                        ? ""
                        : first + "="
                                + (first.equals(Vocabulary.FLUID)
                                        ? "R134a"
                                        : "<value>" + unit.replaceFirst("^-$", "")));
    }

    /** A column in another dimension must not be offered under a like name. */
    private boolean couldBe(String column, Quantity quantity) {
        try {
            return conditions.data().column(column).orElseThrow().unitText().isEmpty()
                    || conditions
                            .data()
                            .quantity(column)
                            .orElseThrow()
                            .dimension()
                            .matches(quantity.dimension());
        } catch (InputException unclear) {
            return false;
        }
    }

    QuantityColumn values(Quantity input) {
        QuantityColumn known = inputs.get(input.name());
        if (known == null) {
            known = isDeclared(input) || !isGiven(input) ? conditions.column(input) : conditions.get(input.name());
            OptionalDouble fallback = model.fallback(input.name());
            if (input.name().equals(Levels.INPUT) && !isGiven(input)) {
                known = new QuantityColumn(
                        byFluid(fluid ->
                                Levels.of(model.byFluid(Levels.INPUT), fluid).orElse(fallback.orElse(1))),
                        known.why(),
                        known.sources(),
                        known.effects());
            } else if (fallback.isPresent()) {
                Map<String, Double> byFluid = model.byFluid(input.name());
                double[] filled = known.si().clone();
                for (int row = 0; row < filled.length; row++) {
                    if (Double.isNaN(filled[row])) {
                        Fluid fluid = byFluid.isEmpty() ? null : conditions.fluid(row);
                        filled[row] = byFluid.getOrDefault(fluid == null ? "" : fluid.name(), fallback.getAsDouble());
                    }
                }
                known = new QuantityColumn(filled, known.why(), known.sources(), known.effects());
            }
            inputs.put(input.name(), known);
        }
        return known;
    }

    /** Gives every row's inputs, and those that these nodes need too. Along a tube, x is the two-phase mean. */
    public ModelInputs points(int... nodes) {
        Map<String, double[]> columns = new HashMap<>();
        needs().forEach(input -> columns.put(input.name(), values(input).si()));
        if (columns.containsKey("x_eq_in") && alongTube) {
            columns.put("x", meanQuality().si());
        }
        model.inputs(nodes)
                .forEach(input -> columns.computeIfAbsent(
                        input.name(), name -> values(input).si()));
        model.states().forEach(state -> columns.put(state.handle(), lookups.column(state)));
        return new ModelInputs(model, conditions.size(), columns);
    }

    /** Tells whether the data allow a node to be computed. */
    public boolean allows(int node) {
        return model.inputs(node).stream()
                .allMatch(input -> (has(input) || (alongTube && input.name().equals("x")))
                        && !(model.correlation().needsSolver()
                                && solver.supplies().contains(input.name())));
    }

    /** Computes a node if the data allow it. What a prediction does not need must not stop it. */
    public Optional<double[]> column(int node) {
        try {
            return allows(node) ? Optional.of(points(node).evaluate(node)[0]) : Optional.empty();
        } catch (InputException unusable) {
            return Optional.empty();
        }
    }

    Uncertain meanQuality() {
        return Propagation.of("(max(0, from) + to) / 2", Map.of("from", input("x_eq_in"), "to", input("x_out")));
    }

    Uncertain input(String name) {
        return values(Vocabulary.get(name)).uncertain();
    }

    /** Tells whether the prediction has a part that the model's own coefficients do not scale. */
    public boolean hasAcceleration() {
        return isTotal() && hasEnds();
    }

    /** Tells whether the quality changes along the tube, between ends that the data give. */
    boolean hasEnds() {
        return alongTube && needs().contains(Vocabulary.get("x_eq_in"));
    }

    /** Gives the uncertainty of a node that the data allow. */
    public Effects effects(int node) {
        return !conditions.data().isUncertain()
                ? Effects.NONE
                : effects(node, hasEnds() ? Optional.of(meanQuality()) : Optional.empty());
    }

    /** Gives the uncertainty of a node, perhaps at another quality. */
    Effects effects(int node, Optional<Uncertain> quality) {
        ModelInputs points = quality.map(x -> points(node).with("x", x.si())).orElseGet(() -> points(node));
        Map<Integer, Effects> uncertain = new HashMap<>();
        for (Quantity input : model.inputs(node)) {
            uncertain.put(
                    model.graph().input(input.name()),
                    quality.filter(any -> input.name().equals("x"))
                            .map(Uncertain::effects)
                            .orElseGet(() -> values(input).effects()));
        }
        return Propagation.through(model.graph(), node, points.byNode(), uncertain, points.size(), model.values());
    }

    /** Names the table's columns on which the inputs rest, directly or by a rule. */
    public List<String> columnsRead() {
        Set<String> read =
                conditions.columnsBehind(needs().stream().map(Quantity::name).toList());
        return conditions.data().names().stream()
                .filter(name -> read.contains(name) && !name.equals(target.name()))
                .toList();
    }

    /** Explains the first input that a row lacks. */
    public Optional<Gap> missingInput(int row) {
        return needs().stream()
                .map(this::values)
                .filter(input -> Double.isNaN(input.si()[row]))
                .findFirst()
                .map(input -> input.why().apply(row));
    }

    /** Lists the properties on which the inputs rest. */
    public Set<PropertySource> sources() {
        Set<PropertySource> sources = new LinkedHashSet<>();
        needs().forEach(input -> sources.addAll(values(input).sources()));
        sources.addAll(lookups.sources());
        return sources;
    }

    AlongTube tube(ModelInputs points) {
        boolean ends = points.inputs().containsKey("x_eq_in");
        if (!ends && conditions.data().has("q")) {
            conditions.assume(Assumption.ADIABATIC_TUBE);
        }
        return new AlongTube(points, points.column(ends ? "x_eq_in" : "x"), points.column(ends ? "x_out" : "x"));
    }

    /**
     * Makes a predictor of the target.
     *
     * @param free the places of the coefficients whose slopes are wanted
     */
    public Predictor predictor(int[] rows, int[] free) {
        return predictor(points().select(rows), rows, free);
    }

    /** Makes one on given inputs of these rows. */
    public Predictor predictor(ModelInputs points, int[] rows, int[] free) {
        Predictor levelled = levelled(points, rows, free);
        return calibrated
                .map(saved -> levelled.times(Rows.pick(saved.factors(), rows)))
                .orElse(levelled);
    }

    /** A fluid's level is that of what was measured: the whole drop, or the solver's flow. Older files have it inside a wall's balance. */
    private Predictor levelled(ModelInputs points, int[] rows, int[] free) {
        if (!points.inputs().containsKey(Levels.INPUT)
                || !(isTotal() || model.correlation().needsSolver() || calibrated.isPresent())) {
            return equation(points, rows, free);
        }
        return withoutLevel(points, rows, free).times(points.column(Levels.INPUT));
    }

    Predictor withoutLevel(ModelInputs points, int[] rows, int[] free) {
        double[] ones = new double[rows.length];
        Arrays.fill(ones, 1);
        return equation(points.with(Levels.INPUT, ones), rows, free);
    }

    private Predictor equation(ModelInputs points, int[] rows, int[] free) {
        int factor = model.index(Levels.FACTOR);
        return factor >= 0 && (isTotal() || model.correlation().needsSolver() || balance.isPresent())
                ? OuterFactor.of(factor, free, moving -> unscaled(points, rows, moving))
                : unscaled(points, rows, free);
    }

    private Predictor unscaled(ModelInputs points, int[] rows, int[] free) {
        if (model.correlation().needsSolver()) {
            return solver.predictor(points, conditions, rows, free);
        }
        return !alongTube
                ? points.predictor(model.output(), free)
                : isTotal() ? tube(points).drop(free) : tube(points).meanGradient(free);
    }

    /** Gives each row a value by the name of its fluid, which is empty if the table has none. */
    double[] byFluid(ToDoubleFunction<String> value) {
        Dataset data = conditions.data();
        Labels names = data.has(Vocabulary.FLUID)
                ? data.labels(Vocabulary.FLUID)
                : new Labels(new int[data.size()], List.of(""));
        return Rows.pick(names.names().stream().mapToDouble(value).toArray(), names.codes());
    }

    /** Gives the uncertainty of each input that has one. */
    public Map<String, Effects> inputEffects() {
        Map<String, Effects> effects = new LinkedHashMap<>();
        needs().forEach(input -> effects.put(input.name(), values(input).effects()));
        effects.values().removeIf(Effects::isEmpty);
        return effects;
    }

    Gap whyUnsolved() {
        return new Gap(Gap.Kind.NO_SOLUTION, target.name(), solver.whyNot(conditions));
    }

    public Prediction predict() {
        Prediction prediction = new Prediction(require(false));
        balance.ifPresent(used -> conditions.assume(used.assumption()));
        return prediction;
    }
}
