package org.pifit.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pifit.analysis.FlowMap;
import org.pifit.analysis.Grouping;
import org.pifit.analysis.Regime;
import org.pifit.base.Diagnostic;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Rows;
import org.pifit.base.Setting;
import org.pifit.correlation.DerivedColumn;
import org.pifit.data.Constant;
import org.pifit.data.Dataset;
import org.pifit.data.LeftOutByUser;
import org.pifit.data.ReadingNote;
import org.pifit.data.RowSet;
import org.pifit.derive.Filter;
import org.pifit.fluid.Fluids;
import org.pifit.prediction.Dryout;
import org.pifit.prediction.TestMatrix;
import org.pifit.read.Clock;
import org.pifit.rig.Averaging;
import org.pifit.rig.Instruments;
import org.pifit.rig.Log;
import org.pifit.rig.Reduced;
import org.pifit.rig.ReductionFile;
import org.pifit.units.Quantity;

/** Takes one table through the stages that {@link Loaded} lists. */
final class Loader {
    private static final Set<Fault> LACKS = Set.of(
            Fault.LACKS_INPUTS,
            Fault.NO_MEASUREMENT,
            Fault.NO_COLUMN,
            Fault.NO_TIME,
            Fault.DERIVED_LACKS_INPUT,
            Fault.UNDEFINED_COLUMN,
            Fault.REDUCTION_LACKS_INPUTS,
            Fault.ACCURACY_WITHOUT_COLUMN);
    private final Settings settings;
    private final List<Filter> filters;
    private final List<DerivedColumn> derived;
    private final Instruments instruments;
    private final List<Diagnostic> notes = new ArrayList<>();

    Loader(Settings settings) {
        this.settings = settings;
        this.filters = new ArrayList<>(settings.all(TableOptions.WHERE));
        this.derived = settings.all(TableOptions.DERIVE);
        this.instruments = new Instruments(settings.all(RigOptions.ACCURACY));
    }

    Loaded load(boolean constantsReplace) {
        Dataset read = TableOptions.read(settings);
        try {
            return load(read, constantsReplace);
        } catch (InputException e) {
            throw orOtherSheet(e, read);
        }
    }
    /** What a sheet that pifit chose lacks, another may have. */
    static InputException orOtherSheet(InputException fault, Dataset data) {
        return data.sheets().stream()
                .flatMap(sheet -> sheet.notes().stream())
                .flatMap(note -> note instanceof ReadingNote.SheetChosen chosen
                                && !chosen.others().isEmpty()
                                && LACKS.contains(fault.refusal().kind())
                        ? Stream.of(chosen)
                        : Stream.empty())
                .findFirst()
                .map(chosen -> new InputException(
                        Fault.OR_OTHER_SHEET.with(
                                fault.refusal(),
                                chosen.sheet(),
                                chosen.others().get(0).strip(),
                                chosen.others().subList(1, chosen.others().size())),
                        fault))
                .orElse(fault);
    }

    private Loaded load(Dataset read, boolean constantsReplace) {
        Dataset data = read;
        for (Constant constant : Stream.concat(
                        settings.find(TableOptions.FLUID).map(Constant::fluid).stream(),
                        TableOptions.constants(settings).stream())
                .toList()) {
            data = constantsReplace || !data.has(constant.name()) ? data.set(constant) : data;
        }
        Fluids fluids = FluidOptions.fluids(
                settings, data, settings.find(TableOptions.DECIMAL).orElse(""));
        Optional<Log> log = average(data, fluids);
        data = log.map(Log::averaged).orElse(data);
        Optional<Dataset> leftOut = Optional.empty();
        if (settings.has(TableOptions.LEAVE_OUT)) {
            int[] rows = rowsAt(data, settings.all(TableOptions.LEAVE_OUT));
            notes.add(new LeftOutByUser(new RowSet(data, rows)));
            leftOut = Optional.of(data.select(rows));
            data = data.select(Rows.where(data.size(), row -> Arrays.binarySearch(rows, row) < 0));
        }
        Optional<ReductionFile> file = settings.find(RigOptions.REDUCTION).map(ReductionFile::new);
        Set<String> late = new HashSet<>(file.map(ReductionFile::makes).orElse(Set.of()));
        // Rows are left out as early as their columns allow, so that bad ones need not be derived from.
        data = filter(
                data,
                filter -> derived.stream().noneMatch(column -> filter.names(column.name()))
                        && late.stream().noneMatch(filter::names));
        data = instruments.applyTo(data);
        List<DerivedColumn> afterwards = new ArrayList<>();
        for (DerivedColumn column : derived) {
            if (column.reads(late)) {
                late.add(column.name());
                afterwards.add(column);
            } else {
                data = instruments.applyTo(column.addTo(data, fluids));
            }
        }
        Dataset readings = data;
        Optional<Reduced> reduced = file.map(equations -> Reduced.of(equations, readings, fluids, instruments));
        reduced.ifPresent(found -> notes.addAll(found.notes()));
        data = reduced.map(Reduced::data).orElse(data);
        for (DerivedColumn column : afterwards) {
            data = instruments.applyTo(column.addTo(data, fluids));
        }
        instruments.requireAllApplied(data);
        return new Loaded(finish(data, fluids), log, reduced, leftOut);
    }

    /** Only a condition on the time is for the samples. Any other would cut into a run, and bias its means. */
    private Optional<Log> average(Dataset samples, Fluids fluids) {
        return RigOptions.averaging(settings).map(request -> {
            List<String> time = Clock.find(samples.sheets().get(0), request.time());
            Log log = Averaging.of(
                    filter(
                            samples,
                            filter -> filter.columns().stream()
                                    .allMatch(name -> samples.first(name)
                                            .filter(column -> time.contains(
                                                    column.heading().name()))
                                            .isPresent())),
                    request,
                    (file, name) -> watched(file, name, fluids));
            notes.addAll(log.notes());
            return log;
        });
    }

    /** A steady stretch may be judged by a column that is derived. */
    private Dataset watched(Dataset file, String name, Fluids fluids) {
        Dataset data = file;
        if (derived.stream().anyMatch(column -> column.name().equals(name))) {
            for (int i = 0; !data.has(name); i++) {
                data = derived.get(i).addTo(data, fluids);
            }
        }
        return data.has(name) || !DerivedColumn.isDerivable(name) ? data : DerivedColumn.addNamed(name, data, fluids);
    }

    private Dataset filter(Dataset given, Predicate<Filter> due) {
        Dataset data = given;
        for (Filter filter : List.copyOf(filters)) {
            if (filter.suits(data) && due.test(filter)) {
                data = filter.apply(data, Fluids::key);
                filters.remove(filter);
            }
        }
        return data;
    }

    private static int[] rowsAt(Dataset data, List<String> addresses) {
        Set<String> unmatched = new LinkedHashSet<>(addresses);
        int[] rows = Rows.where(data.size(), row -> addresses.contains(data.address(row)));
        Arrays.stream(rows).forEach(row -> unmatched.remove(data.address(row)));
        if (!unmatched.isEmpty() || rows.length == data.size()) {
            throw unmatched.isEmpty()
                    ? Fault.EVERY_ROW_LEFT_OUT.in(data.source())
                    : Fault.NO_ROW_TO_LEAVE_OUT.in(
                            data.source(), unmatched.iterator().next(), data.address(0));
        }
        return rows;
    }

    private TestMatrix finish(Dataset given, Fluids fluids) {
        Dataset data = given;
        if (TableOptions.asksFor(Dryout.COLUMN, settings) && !data.has(Dryout.COLUMN)) {
            data = data.with(Dryout.COLUMN, Dryout.labels(new TestMatrix(data, fluids, "")));
        }
        if (TableOptions.asksFor(Regime.COLUMN, settings) && !data.has(Regime.COLUMN)) {
            data = data.with(Regime.COLUMN, FlowMap.labels(FlowMap.patterns(new TestMatrix(data, fluids, ""))));
        }
        for (Filter filter : filters) {
            data = data.select(filter.rows(withWhatItNames(filter, data, fluids), Fluids::key));
        }
        Optional<Grouping.Key> balance = settings.find(TableOptions.BALANCE);
        if (balance.isPresent()) {
            data = data.balancedBy(Grouping.of(new TestMatrix(data, fluids, ""), List.of(balance.get()))
                    .labels());
        }
        return new TestMatrix(data, fluids, settings.find(TableOptions.TARGET).orElse(""), notes);
    }

    /** A property or a Pi-group is worked out for the condition alone, so that no model takes it for a column. */
    private static Dataset withWhatItNames(Filter filter, Dataset given, Fluids fluids) {
        Dataset data = given;
        for (String name : filter.columns()) {
            try {
                if (!given.has(name) && DerivedColumn.isDerivable(name)) {
                    data = DerivedColumn.addNamed(name, data, fluids);
                    Quantity quantity = data.quantity(name).orElseThrow();
                    if (!quantity.dimension().isNone() && filter.lacksUnit(name)) {
                        throw Fault.CONDITION_WITHOUT_UNIT.of(
                                name, quantity.unit().symbol());
                    }
                }
            } catch (InputException e) {
                throw e.at(Setting.WHERE.given(filter.typed()));
            }
        }
        return data;
    }
}
