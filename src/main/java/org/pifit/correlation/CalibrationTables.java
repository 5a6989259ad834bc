package org.pifit.correlation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.pifit.base.Fault;
import org.pifit.calibration.Centres;
import org.pifit.calibration.Departure;
import org.pifit.calibration.Ensemble;
import org.pifit.calibration.Layout;
import org.pifit.calibration.Spreads;
import org.pifit.toml.Toml;

/** Reads and writes the tables [calibration], [[rig]] and [[member]] of a model file. Matrices are flat, row by row. */
final class CalibrationTables {
    /** The weights of kernels nearly cancel, so they need many digits. What only an interval rests on needs few. */
    private static final double WEIGHTS = 1e9;

    private static final double PLACES = 1e5;

    private CalibrationTables() {}

    static Optional<Calibration> read(Toml file) {
        if (!file.has("calibration")) {
            return Optional.empty();
        }
        Toml table = file.table("calibration");
        List<String> groups = table.texts("groups");
        List<String> fluids = table.texts("fluids");
        List<String> sources = table.texts("sources");
        List<Layout.Rig> rigs = file.tables("rig").stream()
                .map(rig -> new Layout.Rig(
                        fluids.indexOf(rig.text("fluid", "")),
                        sources.indexOf(rig.text("source", "")),
                        numbers(rig, "rows", 1)[0],
                        centres(rig, groups.size())))
                .toList();
        require(
                isNumbered(rigs, Layout.Rig::fluid, fluids) && isNumbered(rigs, Layout.Rig::source, sources),
                table,
                "fluids");
        Layout layout = new Layout(centres(table, groups.size()), rigs);
        List<Toml> members = file.tables("member");
        Calibration read = new Calibration(
                groups,
                fluids,
                sources,
                table.number("scale", 1),
                new Ensemble(
                        layout,
                        table.list("learned").contains(true),
                        members.stream().map(member -> member(member, layout)).toList()),
                members.stream().map(member -> form(member, layout)).toList());
        require(read.ensemble().members().stream().anyMatch(Ensemble.Member::near), table, "learned");
        return Optional.of(read);
    }

    private static boolean isNumbered(List<Layout.Rig> rigs, ToIntFunction<Layout.Rig> number, List<String> names) {
        IntSummaryStatistics numbers = rigs.stream().mapToInt(number).summaryStatistics();
        return numbers.getMin() == 0 && numbers.getMax() == names.size() - 1;
    }

    private static Centres centres(Toml table, int groups) {
        int count = groups == 0 ? 1 : table.list("centres").size() / groups;
        require(count > 0, table, "centres");
        return new Centres(matrix(table, "centres", count, groups));
    }

    private static int centresOfRigs(Layout layout) {
        return layout.rigs().stream().mapToInt(rig -> rig.centres().size()).sum();
    }

    private static Ensemble.Member member(Toml table, Layout layout) {
        double[] flat = numbers(table, "rig_weights", centresOfRigs(layout));
        double[][] ofRigs = new double[layout.rigs().size()][];
        int from = 0;
        for (int rig = 0; rig < ofRigs.length; rig++) {
            ofRigs[rig] = Arrays.copyOfRange(
                    flat, from, from + layout.rigs().get(rig).centres().size());
            from += ofRigs[rig].length;
        }
        double[] spreads = Spreads.NAMES.stream()
                .mapToDouble(name -> numbers(table.table("spreads"), name, 1)[0])
                .toArray();
        require(Arrays.stream(spreads).allMatch(spread -> spread > 0), table, "spreads");
        return new Ensemble.Member(
                Spreads.of(spreads),
                new Departure(
                        numbers(table, "fluid_levels", layout.fluids()),
                        numbers(table, "source_levels", layout.sources()),
                        numbers(table, "common_weights", layout.common().size()),
                        ofRigs),
                table.list("near").contains(true),
                table.list("far").contains(true));
    }

    private static Calibration.Form form(Toml table, Layout layout) {
        Map<String, Double> units = table.numbersByKey("units");
        String id = table.text("id", "");
        return new Calibration.Form(
                id.isEmpty() ? Optional.empty() : Optional.of(new Correlation(id, id, table.text("file", ""))),
                table.numbersByKey("published"),
                units,
                numbers(table, "pivots", units.size()),
                matrix(table, "slopes", units.size(), centresOfRigs(layout)));
    }

    private static double[][] matrix(Toml table, String key, int rows, int columns) {
        double[] flat = numbers(table, key, rows * columns);
        return IntStream.range(0, rows)
                .mapToObj(row -> Arrays.copyOfRange(flat, row * columns, (row + 1) * columns))
                .toArray(double[][]::new);
    }

    private static double[] numbers(Toml table, String key, int count) {
        double[] numbers =
                table.numbers(key).stream().mapToDouble(Double::doubleValue).toArray();
        require(
                numbers.length == count
                        && Double.isFinite(Arrays.stream(numbers).sum()),
                table,
                key);
        return numbers;
    }

    private static void require(boolean sound, Toml table, String key) {
        if (!sound) {
            throw Fault.DAMAGED_CALIBRATION.at(table.where(key), key);
        }
    }

    static Map<String, Object> write(Calibration calibration) {
        Ensemble ensemble = calibration.ensemble();
        Map<String, Object> table = new LinkedHashMap<>();
        table.put("learned", ensemble.learned());
        table.put("groups", calibration.groups());
        table.put("fluids", calibration.fluids());
        table.put("sources", calibration.sources());
        if (calibration.scale() != 1) {
            table.put("scale", calibration.scale());
        }
        table.put("centres", flat(WEIGHTS, ensemble.layout().common().points()));
        Map<String, Object> tables = new LinkedHashMap<>();
        tables.put("calibration", table);
        tables.put(
                "rig",
                ensemble.layout().rigs().stream()
                        .map(rig -> rig(rig, calibration))
                        .toList());
        tables.put(
                "member",
                IntStream.range(0, calibration.forms().size())
                        .mapToObj(i -> member(
                                ensemble.members().get(i), calibration.forms().get(i)))
                        .toList());
        return tables;
    }

    private static Map<String, Object> rig(Layout.Rig rig, Calibration calibration) {
        Map<String, Object> table = new LinkedHashMap<>();
        table.put("fluid", calibration.fluids().get(rig.fluid()));
        table.put("source", calibration.sources().get(rig.source()));
        table.put("rows", rig.rows());
        table.put("centres", flat(WEIGHTS, rig.centres().points()));
        return table;
    }

    private static Map<String, Object> member(Ensemble.Member member, Calibration.Form form) {
        Map<String, Object> table = new LinkedHashMap<>();
        form.file().ifPresent(file -> {
            table.put("id", file.id());
            table.put("file", file.text());
        });
        table.put("near", member.near());
        if (member.far()) {
            table.put("far", true);
            table.put("published", form.published());
        }
        table.put("spreads", member.spreads().byName());
        Departure departure = member.departure();
        table.put("fluid_levels", Arrays.stream(departure.fluids()).boxed().toList());
        table.put("source_levels", Arrays.stream(departure.sources()).boxed().toList());
        table.put("common_weights", flat(WEIGHTS, departure.common()));
        table.put("rig_weights", flat(WEIGHTS, departure.rigs()));
        table.put("units", form.units());
        table.put("pivots", flat(WEIGHTS, form.pivots()));
        table.put("slopes", flat(PLACES, form.slopes()));
        return table;
    }

    private static List<Double> flat(double resolution, double[]... rows) {
        List<Double> flat = new ArrayList<>();
        for (double[] row : rows) {
            for (double value : row) {
                flat.add(Math.rint(value * resolution) / resolution);
            }
        }
        return flat;
    }
}
