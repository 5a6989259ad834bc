package org.pifit.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifit.base.Fault;
import org.pifit.base.Progress;
import org.pifit.base.Rows;
import org.pifit.correlation.Model;
import org.pifit.data.Constant;
import org.pifit.data.Dataset;
import org.pifit.data.Labels;
import org.pifit.fit.Refit;
import org.pifit.fit.RefitOptions;
import org.pifit.fit.Refitter;
import org.pifit.fit.ValidationScheme;
import org.pifit.fluid.Fluids;
import org.pifit.prediction.TestMatrix;
import org.pifit.units.Quantity;
import org.pifit.units.Unit;
import org.pifit.units.Vocabulary;

/**
 * A compressor's maps, from its tests or its maker's coefficients, and what it would do with another refrigerant.
 *
 * @param fluid the present one; empty if the table names none
 * @param fits those of the maps that were fitted to tests
 */
public record CompressorStudy(String fluid, List<CompressorMap> maps, List<Refit> fits, Optional<DropIn> dropIn) {
    private static final String MAP = "map";
    private static final double FREEZING = 273.15;

    /** Works it out, for a table of tests, for one with a row for each map, or for saved refits of the physical forms. */
    public static CompressorStudy of(
            TestMatrix given, List<Model> saved, Optional<String> newFluid, Progress progress) {
        Dataset data = given.data();
        if (!saved.isEmpty()) {
            return ofSaved(given, saved, newFluid, progress);
        }
        List<CompressorMap> maps = new ArrayList<>(data.has(MAP) && data.has("C10") ? read(data) : List.of());
        boolean published = !maps.isEmpty();
        TestMatrix tests = published ? given.on(tabulated(given, maps)) : given;
        List<CompressorMap.Kind> kinds = Stream.of(CompressorMap.Kind.values())
                .filter(kind -> tests.data().has(kind.column))
                .toList();
        if (kinds.isEmpty()) {
            throw Fault.NOT_A_COMPRESSOR_TABLE.in(data.source());
        }
        TestMatrix old = tests.on(tests.data().select(present(tests, newFluid)));
        double[] speeds = old.data().has("speed")
                ? Rows.span(old.conditions(false).get("speed").si())
                : new double[2];
        boolean oneSpeed = speeds[1] - speeds[0] <= 0.06 * speeds[1];
        if (!oneSpeed && newFluid.isEmpty()) {
            throw Fault.MAP_OF_MANY_SPEEDS.in(data.source());
        }
        List<Refit> fits = new ArrayList<>();
        for (CompressorMap.Kind kind :
                published || !oneSpeed || (newFluid.isPresent() && old.data().size() < CompressorMap.TERMS)
                        ? List.<CompressorMap.Kind>of()
                        : kinds) {
            Refit fit = Refitter.refit(
                    old,
                    kind.form(),
                    old.data().size() < 2 * CompressorMap.TERMS
                            ? RefitOptions.DEFAULT
                            : RefitOptions.DEFAULT.withValidation(new ValidationScheme.KFold(10)),
                    progress);
            fits.add(fit);
            maps.add(CompressorMap.of(kind, fit.after().model()));
        }
        return new CompressorStudy(
                old.data().text(Vocabulary.FLUID, 0),
                maps,
                fits,
                newFluid.map(name -> DropIn.of(tests, old, List.of(), name, published, progress)));
    }

    /** Lists the rows of the fluid that has the most, other than the new one. */
    private static int[] present(TestMatrix tests, Optional<String> newFluid) {
        Labels fluids = tests.data().has(Vocabulary.FLUID)
                ? tests.groups(Vocabulary.FLUID)
                : Labels.of(tests.data().size(), row -> "");
        return Collections.max(
                Arrays.asList(fluids.members()),
                Comparator.comparing((int[] rows) ->
                                !newFluid.map(Fluids::key).equals(Optional.of(Fluids.key(fluids.get(rows[0])))))
                        .thenComparingInt(rows -> rows.length));
    }

    private static List<CompressorMap> read(Dataset data) {
        List<double[]> columns = IntStream.rangeClosed(1, CompressorMap.TERMS)
                .mapToObj(j -> data.values(Quantity.declared("C" + j, Unit.ONE)))
                .toList();
        return IntStream.range(0, data.size())
                .mapToObj(row -> new CompressorMap(
                        Stream.of(CompressorMap.Kind.values())
                                .filter(kind -> kind.label().equalsIgnoreCase(data.text(MAP, row))
                                        && columns.stream().allMatch(column -> Double.isFinite(column[row])))
                                .findFirst()
                                .orElseThrow(() -> Fault.UNKNOWN_MAP.at(data.place(row), data.text(MAP, row))),
                        columns.stream().mapToDouble(column -> column[row]).toArray()))
                .toList();
    }

    /** Evaluates a maker's maps over the usual range of air conditioning, or over the table's own T_evap_min to T_cond_max. */
    private static Dataset tabulated(TestMatrix tests, List<CompressorMap> maps) {
        ToDoubleBiFunction<String, Double> end = (name, usual) -> tests.data().has(name)
                ? tests.data().values(Quantity.declared(name, Unit.parse("K"), Quantity.Scale.ABSOLUTE))[0]
                : FREEZING + usual;
        Dataset grid = DropIn.grid(
                tests.data().select(new int[1]).without(name -> name.matches("map|C\\d+|T_.*_(min|max)")),
                new double[] {end.applyAsDouble("T_evap_min", -10.0), end.applyAsDouble("T_evap_max", 10.0)},
                new double[] {end.applyAsDouble("T_cond_min", 30.0), end.applyAsDouble("T_cond_max", 55.0)});
        for (CompressorMap map : maps) {
            grid = grid.with(
                    Vocabulary.get(map.kind().column),
                    tests.on(grid).bind(map.model()).predict().predicted());
        }
        return grid;
    }

    /** A table, if there is one, gives only the envelope. */
    private static CompressorStudy ofSaved(
            TestMatrix given, List<Model> saved, Optional<String> newFluid, Progress progress) {
        List<Model> pair = saved.stream()
                .sorted(Comparator.comparing(model -> model.correlation().form()))
                .toList();
        if (newFluid.isEmpty()
                || !pair.stream()
                        .map(model -> model.requireValues().correlation().form())
                        .toList()
                        .equals(List.of("compressor-flow", "compressor-power"))) {
            throw Fault.DROP_IN_MODELS.of();
        }
        Dataset envelope = given.conditions(false).has("T_evap") ? given.data() : tabulated(given, List.of());
        TestMatrix all = given.on(
                envelope.has(Vocabulary.FLUID)
                        ? envelope
                        : pair.get(0).correlation().fluids().stream()
                                .filter(own -> !Fluids.key(own).equals(Fluids.key(newFluid.get())))
                                .findFirst()
                                .map(own -> envelope.set(Constant.fluid(own)))
                                .orElse(envelope));
        TestMatrix old = all.on(all.data().select(present(all, newFluid)));
        return new CompressorStudy(
                old.data().text(Vocabulary.FLUID, 0),
                List.of(),
                List.of(),
                Optional.of(DropIn.of(all, old, pair, newFluid.get(), false, progress)));
    }
}
