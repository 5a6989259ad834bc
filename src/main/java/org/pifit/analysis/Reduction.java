package org.pifit.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pifit.base.Fault;
import org.pifit.base.Gap;
import org.pifit.base.Rows;
import org.pifit.correlation.Correlation;
import org.pifit.correlation.Exclusion;
import org.pifit.correlation.Model;
import org.pifit.correlation.ModelChoice;
import org.pifit.correlation.ModelInputs;
import org.pifit.data.Dataset;
import org.pifit.fluid.PropertySource;
import org.pifit.prediction.Binding;
import org.pifit.prediction.Intermediate;
import org.pifit.prediction.Intermediates;
import org.pifit.prediction.TestMatrix;
import org.pifit.prediction.TwoPhaseDrop;
import org.pifit.stats.Uncertain;
import org.pifit.units.Quantity;
import org.pifit.units.Unit;
import org.pifit.units.Vocabulary;

/** Measured drops, reduced to their frictional part and to two-phase multipliers. No two-phase correlation takes part. */
public final class Reduction {
    /** All that a reduction computes with: each phase's own gradient, and the momentum flux. */
    private static final String EQUATIONS = """
            predicts = "X"
            [equations]
            X = "sqrt(dpdz_l / dpdz_g)"
            liquid_only = "dpdz_lo"
            momentum_flux = "momentum"
            [slots]
            friction = "%s"
            """;

    private final Binding binding;
    private final int[] rows;
    private final Map<String, Intermediate> columns = new LinkedHashMap<>();

    /** Reduces with the friction law of a round or a rectangular duct and Zivi's void fraction, unless others are chosen. */
    public Reduction(TestMatrix tests, ModelChoice subModels) {
        String friction = tests.conditions(false).has("aspect") ? "shah-london" : "colburn";
        Model model = subModels
                .compile(List.of(new Correlation("the reduction", "the reduction", EQUATIONS.replace("%s", friction))))
                .get(0);
        this.binding = tests.bindMeasuredDrop(model).require(true);
        ModelInputs inputs = binding.points();
        Uncertain measured = binding.measured().uncertain();
        int[] complete = inputs.complete().stream().toArray();
        TwoPhaseDrop drop = new TwoPhaseDrop(binding, complete);
        Stream.of("x", "x_out")
                .filter(inputs.inputs()::containsKey)
                .forEach(name -> add(new Intermediate(
                        Vocabulary.get(name),
                        inputs.column(name),
                        binding.effects(model.term(name).node()))));
        drop.otherParts().forEach(this::add);
        drop.friction(measured).forEach(this::add);
        add(new Intermediate(
                Quantity.declared("X", Unit.ONE), inputs.evaluate(model.output())[0], binding.effects(model.output())));
        drop.multipliers(measured).forEach(this::add);
        double[] multiplier = column("phi_lo2");
        this.rows = Rows.where(complete, row -> Double.isFinite(multiplier[row]));
        if (rows.length == 0) {
            throw gap(0).orElseThrow().refusal().at(data().place(0));
        }
    }

    private void add(Intermediate column) {
        columns.put(column.quantity().name(), column);
    }

    public Dataset data() {
        return binding.conditions().data();
    }

    /** Lists the rows that could be reduced. The array is not a copy. */
    public int[] rows() {
        return rows;
    }

    /** Gives the quality, the parts of the drop, Martinelli's parameter and the multipliers. */
    public Map<String, Intermediate> columns() {
        return Collections.unmodifiableMap(columns);
    }

    public double[] column(String name) {
        return Objects.requireNonNull(columns.get(name), name).si();
    }

    public Intermediate measured() {
        return new Intermediate(binding.target(), binding.measured().uncertain());
    }

    /** Gives what an experimenter sets. Only these rows are sure to have values. */
    public List<Intermediate> testConditions(int[] wanted) {
        return Intermediates.testConditions(binding, wanted);
    }

    /** Gives the id of the sub-model in each slot that had a part. */
    public Map<String, String> subModels() {
        Map<String, String> used = new LinkedHashMap<>();
        for (String slot : columns.containsKey("dp_acceleration") ? List.of("friction", "void") : List.of("friction")) {
            used.put(
                    slot,
                    Objects.requireNonNull(binding.model().slots().get(slot)).id());
        }
        return used;
    }

    public Set<PropertySource> sources() {
        return binding.sources();
    }

    /** Explains a row that could not be reduced. */
    public Optional<Gap> gap(int row) {
        if (Arrays.binarySearch(rows, row) >= 0) {
            return Optional.empty();
        }
        return binding.missingInput(row)
                .or(() -> Optional.of(
                        Double.isNaN(binding.measured().si()[row])
                                ? binding.measured().why().apply(row)
                                : new Gap(Gap.Kind.ARITHMETIC, "phi_lo2", Fault.NO_TWO_PHASE_LENGTH.with())));
    }

    public List<ReductionCaution> cautions() {
        List<ReductionCaution> cautions = new ArrayList<>();
        Exclusion.of(
                        data(),
                        Rows.where(data().size(), row -> Arrays.binarySearch(rows, row) < 0),
                        row -> gap(row).orElseThrow())
                .forEach(exclusion -> cautions.add(new ReductionCaution.NotReduced(exclusion)));
        if (binding.isAlongTube()) {
            cautions.add(new ReductionCaution.AtMeanQuality());
        }
        sources().stream()
                .filter(source -> source.origin().isApproximate())
                .forEach(source -> cautions.add(new ReductionCaution.Approximate(source)));
        return cautions;
    }
}
