package org.pifit.present;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pifit.base.Numbers;
import org.pifit.base.Phrase;
import org.pifit.base.Words;
import org.pifit.document.Block;
import org.pifit.document.Cell;
import org.pifit.document.Figure;
import org.pifit.document.Grid;
import org.pifit.document.Report;
import org.pifit.plan.TestPlan;
import org.pifit.prediction.Intermediate;
import org.pifit.prediction.Prediction;
import org.pifit.units.DisplayUnits;

/** The report of a test plan. */
public final class PlanReport {
    public static final String WORKBOOK = "tests.xlsx";

    private record Json(
            String model,
            List<Map<String, Object>> runs,
            double noise,
            List<TestPlan.Outlook> outlook,
            double infeasible) {}

    private PlanReport() {}

    public static Report of(TestPlan plan, DisplayUnits units) {
        Prediction runs = plan.runs();
        int count = runs.data().size();
        String cited = runs.model().correlation().formCitation();
        Report report = new Report(
                "Tests to run for " + runs.model().correlation().citation(),
                "After these " + Words.count(count, "test")
                        + (plan.earlier() > 0 ? " and the " + plan.earlier() + " so far" : "")
                        + ", expect the refit of " + cited + " to be off by "
                        + Deviations.percent(plan.planned().expected())
                        + " on average over the envelope, if a measurement scatters by "
                        + Deviations.percent(100 * plan.noise()) + ".");
        Map<String, Optional<Intermediate>> columns = new LinkedHashMap<>();
        plan.conditions().forEach(name -> columns.put(name, plan.column(name)));
        List<String> headers = columns.entrySet().stream()
                .map(column -> column.getValue()
                        .map(known -> units.header(known.quantity()))
                        .orElse(column.getKey()))
                .toList();
        Grid shown = new Grid(
                "plan",
                Stream.of(
                                List.of("test"),
                                headers,
                                List.of(units.header("expected " + runs.target().name(), runs.target())))
                        .flatMap(List::stream)
                        .toArray(String[]::new));
        Grid blank = new Grid(
                "tests",
                Stream.concat(headers.stream(), Stream.of(units.header(runs.target())))
                        .toArray(String[]::new));
        List<Map<String, Object>> json = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int row = i;
            List<Cell> cells = columns.entrySet().stream()
                    .map(column -> column.getValue()
                            .map(known -> setting(units.unit(known.quantity()).fromSi(known.si()[row])))
                            .orElseGet(() -> Cell.of(runs.data().text(column.getKey(), row))))
                    .toList();
            shown.add(
                    Cell.count(row + 1),
                    cells,
                    runs.model().correlation().isBareForm()
                            ? Cell.of("")
                            : Cell.of(units.unit(runs.target()).fromSi(runs.predicted()[row]), 3));
            blank.add(cells, "");
            Map<String, Object> run = new LinkedHashMap<>();
            columns.forEach((name, column) -> run.put(
                    name,
                    column.<Object>map(known -> known.si()[row])
                            .orElseGet(() -> runs.data().text(name, row))));
            json.add(run);
        }
        boolean others = !plan.truths().isEmpty();
        Grid outlook = new Grid("outlook", "tests", "MAE if the form is right [%]", "MAE if another form is [%]");
        plan.outlook()
                .forEach(one -> outlook.add(
                        Cell.count(one.tests()),
                        Cell.fixed(one.ifFormIsRight(), 1),
                        Cell.fixed(one.withOtherForms(), 1)));
        double[] tests =
                plan.outlook().stream().mapToDouble(TestPlan.Outlook::tests).toArray();
        List<Figure.Series> series =
                new ArrayList<>(List.of(new Figure.Series("", Figure.Style.GUIDE, 0, new double[0], new double[] {0})));
        BiConsumer<String, ToDoubleFunction<TestPlan.Outlook>> curve = (label, error) -> {
            double[] y = plan.outlook().stream().mapToDouble(error).toArray();
            int colour = series.size() / 2;
            series.addAll(List.of(
                    new Figure.Series("", Figure.Style.LINE, colour, tests, y),
                    new Figure.Series(label, Figure.Style.POINTS, colour, tests, y)));
        };
        curve.accept("if the form is right", TestPlan.Outlook::ifFormIsRight);
        if (others) {
            curve.accept("if another form is", TestPlan.Outlook::withOtherForms);
        }
        report.add(new Block.Heading("The tests"))
                .show(
                        shown,
                        Advice.RUN_THE_TESTS.block(runs.target().name(), WORKBOOK),
                        new Block.Heading("The error to expect, for other numbers of tests"),
                        outlook)
                .add(new Figure(
                        "outlook",
                        runs.model().correlation().citation(),
                        "The expected error of the refit over the envelope, each number of tests with a plan of its own.",
                        new Figure.Axis("tests", Figure.Scale.LINEAR),
                        new Figure.Axis("expected MAE [%]", Figure.Scale.LINEAR),
                        series))
                .add(
                        new Block.Text(
                                others
                                        ? "Another form stands for the unknown truth: the figure is the root mean square over "
                                                + Words.and(plan.truths()) + ". A bias of the rig is in neither figure."
                                        : "The catalogue has no other form for these conditions, so the figure allows for no error of the form, and the real one will be larger."));
        if (plan.infeasible() > 0) {
            report.note(List.of(Phrase.of(Numbers.significant(100 * plan.infeasible(), 2)
                    + " % of the envelope is left out, since the fluid has no such state there or " + cited
                    + " does not hold.")));
        }
        return report.workbook(WORKBOOK, blank)
                .json(new Json(runs.model().id(), json, plan.noise(), plan.outlook(), plan.infeasible()))
                .json(Origins.json(runs.sources()));
    }

    /** A conversion from SI leaves 44.99999999999994 where 45 was meant. */
    private static Cell setting(double value) {
        return Cell.of(Numbers.parse(Numbers.significant(value, 10)), 6);
    }
}
