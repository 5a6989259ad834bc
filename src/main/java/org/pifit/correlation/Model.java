package org.pifit.correlation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifit.base.Fault;
import org.pifit.base.Numbers;
import org.pifit.base.Place;
import org.pifit.base.Resources;
import org.pifit.derive.StateCall;
import org.pifit.formula.Equation;
import org.pifit.formula.Expr;
import org.pifit.formula.Graph;
import org.pifit.formula.Term;
import org.pifit.units.Dimension;
import org.pifit.units.Domain;
import org.pifit.units.Quantity;
import org.pifit.units.Unit;
import org.pifit.units.Vocabulary;

/** A correlation ready to run: its slots filled, its dimensions checked, its equations one graph. For one thread. */
public final class Model {
    /** A condition of the file, with what to say where it fails. */
    public record Check(int node, String condition, String message) {}

    private final Correlation correlation;
    private final Map<String, String> uses;
    private final Compiler compiler;
    private final Term output;
    private final Set<String> ownSlots;
    private final Map<String, Term> terms;
    private final List<Coefficient> coefficients;
    private final List<Check> requirements;
    private final List<Check> assumptions;
    private final List<Limit> range = new ArrayList<>();

    private final Map<String, Expr> added;
    private final Map<Map<String, Expr>, Model> extended = new HashMap<>();
    private final Map<List<String>, Model> ofGroups = new HashMap<>();
    private @Nullable List<Model> members;

    /**
     * Compiles a correlation.
     *
     * @param uses other sub-models by slot; a slot that this model lacks is passed over
     */
    public Model(Correlation correlation, Map<String, String> uses) {
        this(correlation, uses, Map.of());
    }

    private Model(Correlation correlation, Map<String, String> uses, Map<String, Expr> added) {
        this.added = added;
        this.correlation = correlation;
        this.uses = Map.copyOf(uses);
        this.compiler = new Compiler(correlation, uses, name -> Optional.empty(), added);
        correlation.equations().keySet().forEach(name -> compiler.top.name(name, true));
        this.output = compiler.top.name(correlation.result(), true);
        this.terms = Collections.unmodifiableMap(new LinkedHashMap<>(compiler.top.terms));
        this.requirements = checks(Correlation.Section.REQUIRES, Correlation.Tables::requires);
        this.assumptions = checks(Correlation.Section.ASSUMES, Correlation.Tables::assumes);
        correlation.tables.range().forEach((name, ends) -> {
            Supplier<Place> place = () -> correlation.place(Correlation.Section.RANGE, name);
            range.add(Limit.of(Place.within(place, () -> quantity(name, term(name))), ends, place));
        });
        this.ownSlots = Set.copyOf(compiler.slots.keySet());
        if (isGradient()) {
            // Along a tube these join in, and their sub-models' coefficients must be known beforehand.
            term("momentum");
            term("dpdz_lo");
        }
        this.coefficients = List.copyOf(compiler.coefficients);

        for (String name : Stream.concat(
                        correlation.coefficients().keySet().stream(),
                        correlation.fitting().flatMap(Fitting::uncertainty).stream()
                                .flatMap(known -> known.free().stream()))
                .toList()) {
            if (index(name) < 0) {
                throw Fault.IDLE_COEFFICIENT.at(correlation.place(Correlation.Section.COEFFICIENTS, name), name);
            }
        }
    }

    public static Model of(String idOrPath) {
        return new Model(Catalogue.find(idOrPath), Map.of());
    }

    /** Gives a catalogue's model with other values of its coefficients. */
    static Model of(String id, Map<String, Double> values) {
        Model model = of(id);
        model.compiler.coefficients.replaceAll(own -> own.withValue(values.getOrDefault(own.name(), own.value())));
        return model;
    }

    /** Gives the same model with equations for some of its inputs. Its file stays as it is. */
    public Model with(Map<String, Expr> equations) {
        return extended.computeIfAbsent(equations, any -> {
            Model model = new Model(correlation, uses, equations);
            double[] values = values();
            model.compiler.coefficients.replaceAll(own -> own.withValue(values[index(own.name())]));
            return model;
        });
    }

    /** Refuses a form that has no coefficients of its own until it is fitted. */
    public Model requireValues() {
        if (correlation.isBareForm()) {
            throw Fault.ONLY_A_FORM.of(id());
        }
        return this;
    }

    /** Gives the file's own conditions, and those of the sub-model that it inherits from. */
    private List<Check> checks(
            Correlation.Section section, Function<Correlation.Tables, Map<String, String>> conditions) {
        List<Check> checks = new ArrayList<>();
        BiConsumer<Correlation, Compiler.Frame> add = (owner, frame) -> conditions
                .apply(owner.tables)
                .forEach((condition, message) -> checks.add(new Check(
                        Place.within(
                                () -> owner.place(section, condition),
                                () -> frame.translate(Expr.parse(condition), true)
                                        .node()),
                        condition,
                        message)));
        add.accept(correlation, compiler.top);
        for (String slot : correlation.use.inherits()) {
            if (!compiler.plainCalls.containsKey(slot)) {
                throw Fault.INHERITS_NO_SLOT.at(correlation.place(Correlation.Section.INHERITS, ""), slot);
            }
            add.accept(Objects.requireNonNull(compiler.slots.get(slot)), compiler.plainCalls.get(slot));
        }
        return List.copyOf(checks);
    }

    /** Gives an input's defaults for particular fluids, which a sub-model may bring along. */
    public Map<String, Double> byFluid(String input) {
        Map<String, Double> values = new HashMap<>();
        if (!correlation.tables.defaults().containsKey(input)) {
            compiler.slots.values().forEach(sub -> values.putAll(sub.byFluid(input)));
        }
        values.putAll(correlation.byFluid(input));
        return values;
    }

    public Correlation correlation() {
        return correlation;
    }

    public String id() {
        return correlation.id();
    }

    public Graph graph() {
        return compiler.graph;
    }

    public int output() {
        return output.node();
    }

    /** Gives what the equations predict. */
    public Quantity predicts() {
        return correlation.needsSolver()
                ? Vocabulary.get(correlation.predicts())
                : quantity(correlation.predicts(), output);
    }

    /** Tells whether the model gives a local two-phase gradient, which can be averaged along a tube. */
    public boolean isGradient() {
        return correlation.predicts().equals("dpdz")
                && correlation.declared("x").isEmpty()
                && graph().inputs(output()).contains("x")
                && output.dimension().matches(Vocabulary.get("dpdz").dimension());
    }

    /** Gives an equation, a common group or an input. */
    public Term term(String name) {
        if (isOfSubModel(name)) {
            return new Term(
                    graph().input(name),
                    Objects.requireNonNull(compiler.inputs.get(name)).dimension());
        }
        return compiler.top.resolve(
                name,
                !Catalogue.groups().equations().containsKey(name)
                        && Vocabulary.find(name).isEmpty());
    }

    /** Tells whether a name is an input that only a sub-model declares. */
    private boolean isOfSubModel(String name) {
        return compiler.inputs.containsKey(name)
                && Vocabulary.find(name).isEmpty()
                && correlation.declared(name).isEmpty()
                && !correlation.equations().containsKey(name)
                && !correlation.coefficients().containsKey(name)
                && !Catalogue.groups().equations().containsKey(name);
    }

    public Quantity quantity(String name, Term term) {
        return correlation
                .declared(name)
                .or(() -> Optional.ofNullable(compiler.inputs.get(name)).filter(any -> isOfSubModel(name)))
                .or(() ->
                        Vocabulary.find(name).filter(known -> known.dimension().matches(term.dimension())))
                .or(() -> Optional.of(Quantity.declared(name, Unit.parse("K")))
                        .filter(any -> term.dimension().matches(Dimension.TEMPERATURE))
                        .map(named -> named.scale() == Quantity.Scale.DIFFERENCE
                                ? named
                                : Quantity.declared(name, named.unit(), Quantity.Scale.UNKNOWN)))
                .orElseGet(() -> name.startsWith("dp")
                                && term.dimension().matches(Vocabulary.get("dp").dimension())
                        ? Quantity.declared(name, Vocabulary.get("dp").unit())
                        : Quantity.declared(
                                name,
                                Unit.parse(
                                        name.startsWith("dpdz")
                                                        && term.dimension()
                                                                .symbol()
                                                                .equals("Pa/m")
                                                ? "kPa/m"
                                                : term.dimension().symbol())));
    }

    /** Gives the file's equations and the groups that they use, each after those it needs. */
    public Map<String, Term> terms() {
        return terms;
    }

    /** Gives those equations as they are written, with the coefficients' values. A common group does not see them. */
    public List<Equation> equations() {
        return equations(Map.of());
    }

    /** Gives them with some coefficients rounded as given, and the others to six digits. */
    public List<Equation> equations(Map<String, Double> rounded) {
        Map<String, Double> numbers = new HashMap<>(rounded);
        coefficients.forEach(coefficient ->
                numbers.putIfAbsent(coefficient.name(), Numbers.parse(Numbers.significant(coefficient.value(), 6))));
        Map<String, Expr> own = new HashMap<>(added);
        own.putAll(correlation.equations());
        laminarLimit()
                .ifPresent(limit -> own.replaceAll(
                        (name, formula) -> LaminarLimit.isOne(name) ? LaminarLimit.parse(limit) : formula));
        return terms.keySet().stream()
                .map(name -> own.containsKey(name)
                        ? new Equation(name, own.get(name), numbers)
                        : new Equation(
                                name,
                                Objects.requireNonNull(
                                        Catalogue.groups().equations().get(name)),
                                Map.of()))
                .toList();
    }

    /** Gives the inputs that these nodes need. */
    public List<Quantity> inputs(int... nodes) {
        return graph().inputs(nodes).stream()
                .map(name -> Objects.requireNonNull(compiler.inputs.get(name)))
                .toList();
    }

    /** Gives the inputs of the prediction and of its requirements. */
    public List<Quantity> inputs() {
        return inputs(IntStream.concat(
                        correlation.needsSolver()
                                ? IntStream.of(output(), term("K_entrance").node())
                                : IntStream.of(output()),
                        requirements.stream().mapToInt(Check::node))
                .toArray());
    }

    /** Gives the value that an input takes when the data lack it. */
    public OptionalDouble fallback(String input) {
        Double value = compiler.defaults.get(input);
        return value == null || compiler.undefaulted.contains(input)
                ? OptionalDouble.empty()
                : OptionalDouble.of(value);
    }

    /** Lists the model's own coefficients, then its sub-models' as {@code slot.name}. */
    public List<Coefficient> coefficients() {
        return coefficients;
    }

    public List<Coefficient> ownCoefficients() {
        return coefficients.stream().filter(Coefficient::isOwn).toList();
    }

    public int index(String coefficient) {
        return coefficients.stream().map(Coefficient::name).toList().indexOf(coefficient);
    }

    public double[] values() {
        return compiler.coefficients.stream().mapToDouble(Coefficient::value).toArray();
    }

    public Map<String, Correlation> slots() {
        return Collections.unmodifiableMap(compiler.slots);
    }

    /** Tells whether a slot serves only a tube's acceleration or liquid length, and not the model's own equations. */
    public boolean isForTubes(String slot) {
        return slots().containsKey(slot) && !ownSlots.contains(slot);
    }

    public boolean hasLaminarLimit() {
        return compiler.hasLaminarLimit;
    }

    /** Gives the laminar limit, if one is set in place of the files' own. */
    public Optional<String> laminarLimit() {
        return compiler.top.laminarLimit().filter(any -> hasLaminarLimit());
    }

    public Map<String, String> uses() {
        return uses;
    }

    public List<Check> requirements() {
        return requirements;
    }

    public List<Check> assumptions() {
        return assumptions;
    }

    public List<Limit> range() {
        return Collections.unmodifiableList(range);
    }

    /** Tells whether the sub-models are those that its file names, to which a saved refit's errors belong. */
    public boolean hasItsOwnSlots() {
        Map<String, String> saved = correlation.tables.slots();
        return laminarLimit().equals(Optional.ofNullable(saved.get(LaminarLimit.NAME)))
                && slots().entrySet().stream()
                        .allMatch(slot -> !uses.containsKey(slot.getKey())
                                || slot.getValue().id().equals(saved.get(slot.getKey())));
    }

    /** Gives the equations of a saved consensus's members, each by itself; none for any other model. */
    public List<Model> members() {
        if (members == null) {
            members = correlation.calibration().stream()
                    .flatMap(known -> known.forms().stream())
                    .flatMap(form -> form.file().stream())
                    .map(file -> new Model(file, Map.of()))
                    .toList();
        }
        return members;
    }

    /** Names a group of a calibration by its place. */
    public static String group(int place) {
        return "group_" + (place + 1);
    }

    /** Compiles groups apart from the equations, whose coefficients and terms may have the names of common groups. */
    public Model ofGroups(List<String> formulas) {
        return ofGroups.computeIfAbsent(formulas, any -> {
            Draft draft = new Draft(group(formulas.size()));
            draft.equations.put(draft.predicts, "0");
            for (int i = 0; i < formulas.size(); i++) {
                draft.equations.put(group(i), formulas.get(i));
            }
            draft.quantities.putAll(correlation.tables.units());
            draft.quantities.keySet().removeAll(correlation.equations().keySet());
            return draft.model(id());
        });
    }

    /** Gives its coefficients, with these in place of those that have their names. */
    public double[] values(Map<String, Double> changed) {
        return coefficients.stream()
                .mapToDouble(coefficient -> changed.getOrDefault(coefficient.name(), coefficient.value()))
                .toArray();
    }

    Model withValues(Map<String, Double> changed) {
        return with(coefficients.stream()
                .filter(coefficient -> changed.containsKey(coefficient.name()))
                .map(coefficient -> coefficient.withValue(changed.getOrDefault(coefficient.name(), 0.0)))
                .toList());
    }

    /** Gives the model's file with these coefficients, and with every slot as it is filled now. */
    public Draft draft(List<Coefficient> changed) {
        Draft draft = correlation.draft();
        changed.forEach(draft::add);
        fillSlots(draft);
        return draft;
    }

    /** Gives a file this model's sub-models and laminar limit. */
    public void fillSlots(Draft draft) {
        slots().forEach(draft::fill);
        laminarLimit().ifPresent(limit -> draft.slots.put(LaminarLimit.NAME, limit));
    }

    /** Gives the same model with other values or bounds. */
    public Model with(List<Coefficient> changed) {
        return draft(changed).model(id());
    }

    /** Gives a saved model's equations and its fluids' levels, without its sources' levels and its misses. */
    public Model withoutCalibration() {
        if (correlation.calibration().isEmpty()) {
            return this;
        }
        Draft draft = draft(List.of());
        Fitting bare = correlation.fitting().orElseThrow().withoutCalibration();
        draft.origin = draft.origin instanceof Origin.Consensus joined
                ? new Origin.Consensus(joined.members(), bare)
                : new Origin.Refitted(correlation.form(), bare);
        return draft.model(id());
    }

    /** Lists the properties that the formulas ask for at a state. */
    public Set<StateCall> states() {
        return Collections.unmodifiableSet(compiler.states);
    }

    /** Gives a formula in the model's own names. */
    public Term term(Expr formula) {
        return compiler.top.translate(formula, true);
    }

    /** Lists the result, the inputs and the common groups, each with its meaning. */
    public List<Quantity> nomenclature() {
        Map<String, Quantity> all =
                new TreeMap<>(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()));
        Stream.concat(Stream.of(predicts()), inputs().stream()).forEach(quantity -> all.put(quantity.name(), quantity));
        Resources.text("group-names.txt")
                .lines()
                .map(line -> line.split(" \\| ", 2))
                .filter(entry ->
                        terms.containsKey(entry[0]) && !correlation.equations().containsKey(entry[0]))
                .forEach(entry -> all.put(
                        entry[0],
                        new Quantity(
                                entry[0],
                                entry[1],
                                quantity(entry[0], term(entry[0])).unit(),
                                Domain.ANY,
                                Quantity.Scale.ABSOLUTE)));
        return List.copyOf(all.values());
    }

    /** Gives the catalogue's entry that this refit was made from, with the same sub-models. */
    public Model asPublished() {
        Model published = of(correlation.form());
        Map<String, String> swapped = new HashMap<>(uses);
        laminarLimit().ifPresent(limit -> swapped.put(LaminarLimit.NAME, limit));
        slots().forEach((slot, sub) -> {
            if (!sub.id().equals(published.slots().getOrDefault(slot, sub).id())) {
                swapped.putIfAbsent(slot, sub.id());
            }
        });
        return new Model(published.correlation, swapped);
    }

    /** Gives the same model with one fluid's level as the default, for a tool that knows no fluids. */
    public Model forFluid(String fluid) {
        return Levels.of(byFluid(Levels.INPUT), fluid)
                .map(level -> {
                    Draft draft = draft(List.of());
                    draft.defaults.put(Levels.INPUT, List.of(Magnitude.of(level, Unit.ONE)));
                    return draft.model(id());
                })
                .orElse(this);
    }
}
