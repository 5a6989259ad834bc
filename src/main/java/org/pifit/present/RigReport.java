package org.pifit.present;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pifit.analysis.Budget;
import org.pifit.analysis.ReducedTable;
import org.pifit.base.Numbers;
import org.pifit.base.Rows;
import org.pifit.document.Block;
import org.pifit.document.Cell;
import org.pifit.document.Figure;
import org.pifit.document.Grid;
import org.pifit.document.Report;
import org.pifit.document.Typeset;
import org.pifit.formula.Equation;
import org.pifit.rig.Log;
import org.pifit.rig.Reduced;
import org.pifit.rig.ReductionFile;
import org.pifit.rig.StraightLine;
import org.pifit.stats.Cause;
import org.pifit.stats.Uncertain;
import org.pifit.units.DisplayUnits;
import org.pifit.units.Domain;
import org.pifit.units.Quantity;
import org.pifit.units.Unit;

/** The part of any report that tells how its table came from a rig's readings. */
public final class RigReport {
    private static final int MOST_LOGS = 4;
    private static final int MOST_CAUSES = 5;

    private record Stretch(
            String source, int line, int lastLine, int samples, double start, double duration, List<String> drifting) {}

    private record Stretches(List<Stretch> averaged) {}

    private record Summary(
            double[] range, double[] uncertainty95, double[] perCent95, Map<String, Double> budget, int unsound) {}

    private record Summaries(Map<String, Summary> uncertainties) {}

    private record Checks(List<Reduced.Check> checks) {}

    private RigReport() {}

    /**
     * Adds the sections.
     *
     * @param main whether they are what the job is for, and so belong on the terminal too
     */
    public static void append(
            Report report,
            DisplayUnits units,
            Optional<Log> log,
            Optional<Reduced> reduced,
            Optional<ReducedTable> table,
            boolean main) {
        log.ifPresent(found -> log(report, found));
        reduced.ifPresent(found -> reduction(report, found, units));
        table.ifPresent(found -> uncertainties(
                report,
                found,
                name -> reduced.filter(done -> done.file().isStep(name)).isEmpty(),
                units,
                main));
    }

    private static void log(Report report, Log log) {
        List<Stretch> stretches = log.files().stream()
                .flatMap(file -> IntStream.range(0, file.runs().length).mapToObj(i -> {
                    int[] run = file.runs()[i];
                    int last = run[run.length - 1];
                    return new Stretch(
                            file.parts().source(run[0]),
                            file.sheet().line(run[0]),
                            file.sheet().line(last),
                            run.length,
                            file.clock().map(clock -> clock.seconds()[run[0]]).orElse(Double.NaN),
                            file.clock()
                                    .map(clock -> clock.seconds()[last] - clock.seconds()[run[0]] + clock.step())
                                    .orElse(Double.NaN),
                            file.drifting().entrySet().stream()
                                    .filter(channel -> channel.getValue().get(i))
                                    .map(Map.Entry::getKey)
                                    .toList());
                }))
                .toList();
        report.json(new Stretches(stretches)).later(() -> {
            Grid grid = new Grid(
                    "stretches", "file", "from line", "to line", "samples", "start [s]", "duration [s]", "drifting");
            stretches.forEach(one -> grid.add(
                    one.source,
                    Cell.count(one.line),
                    Cell.count(one.lastLine),
                    Cell.count(one.samples),
                    Cell.of(one.start, 7),
                    Cell.of(one.duration, 5),
                    String.join(", ", one.drifting)));
            List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("The log")));
            IntStream.range(0, Math.min(MOST_LOGS, log.files().size()))
                    .forEach(i -> LogFigure.of(log.files().get(i), i == 0 ? "log" : "log-" + (i + 1))
                            .ifPresent(blocks::add));
            blocks.add(grid);
            return blocks;
        });
    }

    private static void reduction(Report report, Reduced reduced, DisplayUnits units) {
        ReductionFile file = reduced.file();
        Grid checks = new Grid("checks", "check", "holds on", "fails on");
        reduced.checks()
                .forEach(check -> checks.add(check.condition(), Cell.count(check.holds()), Cell.count(check.fails())));
        report.json(new Checks(reduced.checks())).add(new Block.Heading("The reduction: " + file.title()));
        reduced.line().ifPresent(line -> report.add(line(line, reduced, units)));
        report.add(
                new Block.Equations(file.equations().stream()
                        .map(equation -> new Equation(equation.name(), equation.formula(), Map.of()))
                        .toList()),
                new Block.Bullets(file.notes()));
        if (!checks.rows().isEmpty()) {
            report.add(checks);
        }
    }

    private static Figure line(StraightLine line, Reduced reduced, DisplayUnits units) {
        Quantity x = line.x().quantity();
        Quantity y = line.y().quantity();
        double[] ends = {0, 1.05 * Rows.span(line.x().si())[1]};
        int[] rows = IntStream.range(0, line.x().si().length).toArray();
        Function<Uncertain, String> estimate = value -> Typeset.number(
                        Cell.within(value.si()[0], value.effects().expanded(0)).text())
                + " ± " + Typeset.number(Numbers.significant(value.effects().expanded(0), 2));
        return new Figure(
                "wilson-plot",
                reduced.lineTitle(),
                "The least-squares line has the slope " + estimate.apply(line.slope()) + " and the intercept "
                        + estimate.apply(line.intercept()) + ", in SI and at 95 %.",
                new Figure.Axis(units.header(x), Figure.Scale.LINEAR),
                new Figure.Axis(units.header(y), Figure.Scale.LINEAR),
                List.of(
                        new Figure.Series(
                                "least-squares line",
                                Figure.Style.LINE,
                                6,
                                units.show(x, ends),
                                units.show(y, Arrays.stream(ends).map(line::at).toArray())),
                        new Figure.Series(
                                        "runs",
                                        Figure.Style.POINTS,
                                        0,
                                        units.show(x, line.x().si()),
                                        units.show(y, line.y().si()))
                                .with(Scatter.bars(
                                        rows,
                                        line.x()
                                                .effects()
                                                .times(row -> 1 / units.unit(x).factor()),
                                        line.y()
                                                .effects()
                                                .times(row -> 1 / units.unit(y).factor())))));
    }

    private static void uncertainties(
            Report report, ReducedTable table, Predicate<String> wanted, DisplayUnits units, boolean main) {
        Grid grid = new Grid("uncertainty", "quantity", "unit", "range", "95 % uncertainty", "in % of the value");
        Grid budget = new Grid("uncertainty-budget", "quantity", "cause", "share of the variance [%]");
        Grid brief = new Grid("", "quantity", "unit", "range", "95 % uncertainty", "in % of the value", "mostly from");
        Map<String, Summary> json = new LinkedHashMap<>();
        for (Budget one : table.budgets()) {
            Quantity quantity = one.quantity();
            Map<String, Double> shares = new LinkedHashMap<>();
            one.shares().forEach((cause, share) -> shares.put(name(cause), share));
            json.put(quantity.name(), new Summary(one.range(), one.expanded(), one.perCent(), shares, one.unsound()));
            if (wanted.test(quantity.name())) {
                List<Cell> cells = cells(one, units);
                grid.add(cells);
                if (one.shares().keySet().stream()
                        .anyMatch(cause -> cause.kind() != Cause.Kind.SCATTER
                                && !cause.name().equals(quantity.name()))) {
                    one.shares().entrySet().stream()
                            .limit(MOST_CAUSES)
                            .filter(share -> share.getValue() >= 0.5)
                            .forEach(share -> budget.add(
                                    Cell.symbol(quantity.name()),
                                    Cell.symbol(name(share.getKey())),
                                    Cell.fixed(share.getValue(), 0)));
                    if (table.data().has(quantity.name())) {
                        brief.add(
                                cells,
                                shares.entrySet().stream()
                                        .limit(2)
                                        .filter(share -> share.getValue() >= 0.5)
                                        .map(share -> share.getKey() + " " + Numbers.fixed(share.getValue(), 0) + " %")
                                        .collect(Collectors.joining(", ")));
                    }
                }
            }
        }
        report.json(new Summaries(json)).note(Wording.of(table.notes()));
        if (!grid.rows().isEmpty()) {
            if (main) {
                report.tell(brief.rows().isEmpty() ? grid : brief);
            }
            report.add(
                    new Block.Heading("Uncertainties"),
                    grid,
                    new Block.Text(
                            "They are propagated to first order, as in the GUM, and are two standard uncertainties. Fluid properties count as exact."
                                    + (table.budgets().stream().anyMatch(one -> one.unsound() > 0)
                                            ? " A star marks a quantity whose first-order uncertainty is unsound on some rows."
                                            : "")));
        }
        if (!budget.rows().isEmpty()) {
            report.add(new Block.Heading("Which instrument causes how much"), budget);
        }
    }

    private static List<Cell> cells(Budget one, DisplayUnits units) {
        Quantity quantity = one.quantity();
        Unit unit = units.unit(quantity);
        double[] expanded =
                Arrays.stream(one.expanded()).map(si -> si / unit.factor()).toArray();
        boolean hasZero = unit.offset() != 0
                || quantity.domain() == Domain.ABSOLUTE_TEMPERATURE
                || one.range()[0] * one.range()[1] <= 0
                || one.perCent()[0] > 100;
        return List.of(
                Cell.symbol(quantity.name()),
                Cell.named(unit.symbol(), unit.printed()),
                Manuscript.range(
                        Cell.within(unit.fromSi(one.range()[0]), expanded[1]).text(),
                        Cell.within(unit.fromSi(one.range()[1]), expanded[1]).text(),
                        ""),
                Manuscript.range(twoDigits(expanded[0]), twoDigits(expanded[1]), one.unsound() > 0 ? " *" : ""),
                hasZero ? Cell.of("") : Manuscript.range(twoDigits(one.perCent()[0]), twoDigits(one.perCent()[1]), ""));
    }

    private static String twoDigits(double uncertainty) {
        return Cell.within(uncertainty, uncertainty).text();
    }

    private static String name(Cause cause) {
        return switch (cause.kind()) {
            case INSTRUMENT -> cause.name();
            case SCATTER -> "scatter of the log";
            case LINE -> "scatter about the line";
        };
    }
}
