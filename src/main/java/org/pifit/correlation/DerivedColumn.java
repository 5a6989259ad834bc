package org.pifit.correlation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pifit.base.Fault;
import org.pifit.base.Gap;
import org.pifit.base.InputException;
import org.pifit.base.Place;
import org.pifit.base.Rows;
import org.pifit.base.Setting;
import org.pifit.base.Words;
import org.pifit.data.Dataset;
import org.pifit.data.Heading;
import org.pifit.data.ReadingNote;
import org.pifit.derive.Conditions;
import org.pifit.derive.Propagation;
import org.pifit.derive.QuantityColumn;
import org.pifit.derive.StateCall;
import org.pifit.derive.StateLookups;
import org.pifit.fluid.Fluids;
import org.pifit.fluid.StateFunction;
import org.pifit.formula.Evaluator;
import org.pifit.formula.Expr;
import org.pifit.formula.Graph;
import org.pifit.formula.Term;
import org.pifit.formula.Translator;
import org.pifit.stats.Effects;
import org.pifit.units.Dimension;
import org.pifit.units.Quantity;
import org.pifit.units.Unit;
import org.pifit.units.Vocabulary;

/** A column from raw readings, properties and groups, as in {@code dpdz = dp / L}. */
public record DerivedColumn(String typed, String name, Expr formula) {
    private static final Pattern SIDES =
            Pattern.compile("\\s*([\\p{L}_][\\p{L}\\p{N}_]*)\\s*(?:\\[[^]]*])?\\s*=(?!=)(.*)");

    private static final Pattern WHOLE_NUMBER = Pattern.compile("(?<![\\p{L}\\p{N}_.^])\\d+(?![\\p{L}\\p{N}_.]| ?\\[)");

    public static DerivedColumn parse(String typed) {
        try {
            Matcher sides = SIDES.matcher(typed);
            if (!sides.matches()) {
                throw Fault.NOT_AN_EQUATION.of();
            }
            return new DerivedColumn(typed, Vocabulary.canonical(sides.group(1)), Expr.parse(sides.group(2)));
        } catch (InputException e) {
            throw e.at(Setting.DERIVE.given(typed));
        }
    }

    public Dataset addTo(Dataset data, Fluids fluids) {
        return addTo(data, fluids, Setting.DERIVE.given(typed));
    }

    /** Adds a quantity, a property or a common group as a column of its own name. */
    public static Dataset addNamed(String name, Dataset data, Fluids fluids) {
        return new DerivedColumn(name, name, new Expr.Name(name)).addTo(data, fluids, new Place.Named(name));
    }

    /** Tells whether a name that is no column could be worked out from columns. */
    public static boolean isDerivable(String name) {
        return Vocabulary.find(name).isPresent()
                || Catalogue.groups().equations().containsKey(name);
    }

    /**
     * Adds the column.
     *
     * @param where what a fault is reported under
     */
    public Dataset addTo(Dataset data, Fluids fluids, Place where) {
        try {
            Compiler compiler = new Compiler(
                    new Correlation("", "", "predicts = '_'\n[equations]\n_ = '0'"),
                    Map.of(),
                    data::quantity,
                    Map.of());
            requireNoColumnAsNumber(data);
            TemperatureAlgebra kinds = new TemperatureAlgebra(
                    compiler.graph); // A column of the data comes before a common group of the same name.
            Term term = new Translator(compiler.graph)
                    .translate(kinds.withNamedConstants(formula), new Translator.Scope() {
                        @Override
                        public Term name(String name) {
                            if (Character.isDigit(name.charAt(0))) {
                                return new Term(compiler.graph.input(name), Dimension.TEMPERATURE);
                            }
                            Optional<Quantity> own = data.quantity(name);
                            own.ifPresent(quantity -> compiler.inputs.putIfAbsent(quantity.name(), quantity));
                            return own.map(quantity ->
                                            new Term(compiler.graph.input(quantity.name()), quantity.dimension()))
                                    .orElseGet(() -> compiler.top.name(name, false));
                        }

                        @Override
                        public Term call(Expr.SlotCall call, Map<String, Term> bindings) {
                            if (StateFunction.named(call.slot()).isEmpty()) {
                                throw Fault.UNKNOWN_FUNCTION.of(call.slot());
                            }
                            Term lookup = compiler.state(call, bindings);
                            kinds.add(lookup);
                            return lookup;
                        }
                    });
            Quantity quantity = Vocabulary.find(name)
                    .orElseGet(() ->
                            Quantity.declared(name, Unit.parse(term.dimension().symbol())));
            if (!quantity.dimension().matches(term.dimension())) {
                throw Fault.DERIVED_DIMENSION.of(term.dimension(), quantity, quantity.dimension());
            }
            return evaluate(quantity, compiler, term.node(), kinds, new Conditions(data, fluids, false));
        } catch (InputException e) {
            throw (e.refusal().kind() == Fault.UNDEFINED_NAME
                            ? Fault.UNDEFINED_COLUMN.of(
                                    e.refusal().parts().get(0),
                                    Words.near(
                                            e.refusal().parts().get(0).toString(),
                                            Stream.concat(
                                                            data.names().stream(),
                                                            ((List<?>) e.refusal()
                                                                            .parts()
                                                                            .get(1))
                                                                    .stream().map(String::valueOf))
                                                    .toList()))
                            : e)
                    .at(where);
        }
    }

    private Dataset evaluate(
            Quantity named, Compiler compiler, int node, TemperatureAlgebra kinds, Conditions conditions) {
        Graph graph = compiler.graph;
        Dataset data = conditions.data();
        Map<Integer, QuantityColumn> inputs = new LinkedHashMap<>();
        Map<Integer, double[]> columns = new HashMap<>();
        kinds.constants()
                .forEach((id, kelvin) -> columns.put(
                        id,
                        DoubleStream.generate(() -> kelvin).limit(data.size()).toArray()));
        graph.inputs(node).stream().filter(compiler.inputs::containsKey).forEach(input -> {
            inputs.put(graph.input(input), input(input, compiler, conditions));
            kinds.add(Objects.requireNonNull(compiler.inputs.get(input)));
        });
        inputs.forEach((id, input) -> columns.put(id, input.si()));
        StateLookups lookups = new StateLookups(graph, conditions);
        for (StateCall state : compiler.states) {
            if (state.fluid().isEmpty() && !data.has(Vocabulary.FLUID)) {
                throw Fault.PROPERTY_WITHOUT_FLUID.of(state.function().name());
            }
            columns.put(graph.input(state.handle()), lookups.column(state));
        }
        double[] coefficients =
                compiler.coefficients.stream().mapToDouble(Coefficient::value).toArray();
        double[] results = Evaluator.columns(graph, new int[] {node}, columns, data.size(), coefficients)[0];
        Arrays.setAll(results, row -> Double.isFinite(results[row]) ? results[row] : Double.NaN);

        Quantity quantity = kinds.settle(named, node, columns, coefficients, results, input -> {
            Heading heading = data.first(input.name()).orElseThrow().heading();
            return heading.position() == 0
                    ? Fault.CONSTANT_OF_EITHER_KIND.of(heading.name(), heading.degrees())
                    : Fault.TEMPERATURE_OR_DIFFERENCE.of(
                            heading.text(), heading.address(), heading.name(), heading.degrees());
        });
        Evaluator one = new Evaluator(graph, new int[] {node}, columns, 1);
        IntFunction<Gap> why = row -> inputs.values().stream()
                .filter(input -> Double.isNaN(input.si()[row]))
                .map(input -> input.why().apply(row))
                .findFirst()
                .orElseGet(() -> {
                    one.run(row, 1, coefficients);
                    return ArithmeticFault.of(graph, one, node, Map.of(), name, "");
                });
        List<ReadingNote> notes = new ArrayList<>();
        // An empty cell is reported where its row is left out.
        Exclusion.of(
                        data,
                        Rows.where(
                                data.size(),
                                row -> Double.isNaN(results[row])
                                        && inputs.values().stream()
                                                .noneMatch(input -> Double.isNaN(input.si()[row])
                                                        && input.why()
                                                                        .apply(row)
                                                                        .kind()
                                                                == Gap.Kind.EMPTY)),
                        why)
                .forEach(lost -> lost.first()
                        .ifPresent(gap -> notes.add(new ReadingNote.NotDerived(
                                data.source(), name, lost.rows().where(), gap))));
        Stream.concat(inputs.values().stream().flatMap(input -> input.sources().stream()), lookups.sources().stream())
                .filter(source -> source.origin().isApproximate())
                .forEach(source -> notes.add(new ReadingNote.RoughlyDerived(
                        data.source(),
                        name,
                        source.property(),
                        source.fluid(),
                        source.origin().error())));
        Map<Integer, Effects> uncertain = new HashMap<>();
        inputs.forEach((id, input) -> uncertain.put(id, input.effects()));
        return data.with(quantity, results)
                .withEffects(
                        quantity.name(),
                        Propagation.through(graph, node, columns, uncertain, data.size(), coefficients))
                .noting(notes);
    }

    private static QuantityColumn input(String name, Compiler compiler, Conditions conditions) {
        Quantity quantity = Objects.requireNonNull(compiler.inputs.get(name));
        if (conditions.has(name)) {
            return Vocabulary.find(name).isPresent() ? conditions.get(name) : conditions.column(quantity);
        }
        if (!compiler.defaults.containsKey(name)) {
            throw Fault.DERIVED_LACKS_INPUT.of(conditions.lacking(List.of(name)));
        }
        QuantityColumn absent = conditions.column(quantity);
        double[] values = new double[conditions.size()];
        Arrays.fill(values, compiler.defaults.get(name));
        return new QuantityColumn(values, absent.why(), Set.of(), Effects.NONE);
    }

    /** Tells whether the formula names any of these columns. */
    public boolean reads(Set<String> columns) {
        return !formula.renamed(other -> columns.contains(other) ? "" : other).equals(formula);
    }

    /** A logger may number its channels, and 101 - 102 would be -1 in every row. */
    private void requireNoColumnAsNumber(Dataset data) {
        WHOLE_NUMBER
                .matcher(typed.replaceAll("\\[[^]]*]", "[]"))
                .results()
                .map(MatchResult::group)
                .filter(data.names()::contains)
                .findFirst()
                .ifPresent(number -> {
                    throw Fault.NUMBER_IS_A_COLUMN.of(number);
                });
    }
}
