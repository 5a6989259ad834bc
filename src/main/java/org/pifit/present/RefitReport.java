package org.pifit.present;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifit.analysis.MeasurementShare;
import org.pifit.analysis.Trends;
import org.pifit.base.Numbers;
import org.pifit.base.Phrase;
import org.pifit.base.Rank;
import org.pifit.base.Words;
import org.pifit.correlation.Catalogue;
import org.pifit.correlation.Correlation;
import org.pifit.correlation.Levels;
import org.pifit.data.Dataset;
import org.pifit.document.Block;
import org.pifit.document.Cell;
import org.pifit.document.Figure;
import org.pifit.document.Grid;
import org.pifit.document.Report;
import org.pifit.export.Latex;
import org.pifit.fit.Fitted;
import org.pifit.fit.FittedCoefficient;
import org.pifit.fit.FittedCoefficient.Status;
import org.pifit.fit.Influence;
import org.pifit.fit.Loss;
import org.pifit.fit.Refit;
import org.pifit.prediction.Apparatus;
import org.pifit.prediction.ModelCaution;
import org.pifit.prediction.Prediction;
import org.pifit.stats.Statistics;

/** The report of a refit. */
public final class RefitReport {

    static final String ROUNDED =
            "The coefficients are rounded to what their standard errors support, with more digits where a prediction would move by over 0.1 %. model.toml has all digits.";

    private RefitReport() {}

    public static Report of(Refit refit, View view) {
        Prediction after = refit.after();

        Correlation original = refit.before().model().correlation();
        String cited = original.formCitation();
        Statistics before = refit.statisticsBefore();
        Statistics now = refit.statisticsAfter();
        Report report = new Report(
                cited + " refitted to " + after.data().source(), refit.safe() ? headline(refit) : plainHeadline(refit));
        if (refit.safe()) {
            OutlookReport.add(report, refit, asGiven(refit));
        }
        report.add(new Block.Heading("Coefficients")).show(coefficients(refit), new Block.Text(method(refit)));
        report.add(new Block.Heading("Deviations"))
                .show(deviations(refit, before, now, view))
                .add(new Block.Text(Deviations.LEGEND));
        MeasurementShare.of(after).ifPresent(share -> report.show(new Block.Text(Deviations.of(share, "the refit"))));
        Supplier<Charts> refitted = new Supplier<>() {
            private @Nullable Charts charts;

            @Override
            public Charts get() {
                if (charts == null) {
                    charts = new Charts(after, view);
                }
                return charts;
            }
        };
        report.later(() -> {
            Charts earlier = new Charts(refit.before(), view);
            Figure.Panel first = earlier.panel(cited + (original.isRefit() ? ", as saved" : ""), view.bandsFor(now));
            Figure.Panel second = refitted.get().panel(cited + ", refitted", view.bandsFor(now));
            return original.isBareForm()
                    ? List.of(refitted.get()
                            .parity("parity", second)
                            .alsoNamed("parity-" + original.stem() + "-refitted")
                            .alsoNamed("parity-panel"))
                    : List.of(
                            Charts.panels("parity-panel", List.of(first, second)),
                            earlier.parity("parity-before", Charts.spanning(first, second))
                                    .alsoNamed("parity-" + original.stem() + "-before"),
                            refitted.get()
                                    .parity("parity", Charts.spanning(second, first))
                                    .alsoNamed("parity-" + original.stem() + "-refitted"));
        });
        if (!refit.ladder().isEmpty()) {
            Grid ladder = new Grid("ladder", "refit", "MAE fitted", "MAE cross-validated");
            Function<Optional<Statistics>, Cell> mae = found ->
                    found.map(statistics -> Cell.fixed(statistics.mae(), 2)).orElse(Cell.of("none"));
            refit.ladder().stream()
                    .filter(rung -> rung.way() != Refit.Way.UNCHANGED || !original.isBareForm())
                    .forEach(rung ->
                            ladder.add(name(rung, refit), mae.apply(rung.fitted()), mae.apply(rung.validated())));
            report.add(new Block.Heading("From no refit to a free one"))
                    .show(ladder)
                    .add(
                            new Block.Text(
                                    (refit.transfer().levels().equals(Levels.NONE)
                                                    ? ""
                                                    : "Only the safe refit, with or without what it misses, has levels. ")
                                            + "The table chooses nothing. It judges only within the tested conditions, outside which a free fit can be far worse than it looks here."));
        }
        report.later(() -> {
            Charts charts = refitted.get();
            return Stream.of(
                            List.<Block>of(
                                    new Block.Heading("The refitted equations"),
                                    equations(report, refit),
                                    new Block.Text(ROUNDED
                                            + (refit.isLearned()
                                                    ? " It also has the learned factor, which is too long to print; an export writes it out."
                                                    : "")),
                                    ModelPages.facts(after.model(), view.units()),
                                    new Block.Heading("Residuals")),
                            charts.curves(cited + ", refitted"),
                            charts.deviations(cited + ", refitted"))
                    .flatMap(List::stream)
                    .toList();
        });
        diagnostics(report, refit);
        LearnedReport.add(report, after, view);
        TransferReport.add(report, refit);
        DryoutReport.add(report, refit);
        report.note(Wording.of(refit.cautions()))
                .note(Wording.of(refit.before().leftOut()))
                .note(refit.before().rangeCheck().cautions().stream()
                        .filter(caution -> !(caution instanceof ModelCaution.MapMisused))
                        .map(RefitReport::beforehand)
                        .toList())
                .note(Wording.of(Apparatus.misusedMap(after).stream().toList()))
                .note(Wording.against(now.mae(), after.approximations()));
        TrendReport.add(
                report,
                Trends.of(after, Optional.of(refit.before().model()).filter(any -> !original.isBareForm())),
                view.units());
        report.later(() -> Origins.blocks(after.sources()))
                .file(
                        "model.toml",
                        "The refitted model, with all digits. Its path serves as a model.",
                        after.model().correlation().text());
        Manuscript.add(report, after, List.of(refit.before().model()), after.sources(), view.units());
        report.methods(methods(refit, cited));
        report.points(() -> new PointsTable(after.data(), view.units())
                .details(after.inputs())
                .numbers("before", after.target(), refit.before().predicted())
                .deviation("deviation before", refit.before())
                .results(after, "")
                .table());
        return report.json(RefitJson.of(refit, view)).json(Origins.json(after.sources()));
    }

    private static String asGiven(Refit refit) {
        Correlation start = refit.before().model().correlation();
        return Catalogue.has(start.id()) ? "as published" : start.isRefit() ? "as saved" : "as given";
    }

    private static String headline(Refit refit) {
        Correlation start = refit.before().model().correlation();
        Statistics now = refit.statisticsAfter();
        boolean compared = !start.isBareForm()
                && !refit.options().hasOwnValues(refit.before().model());
        String learned = refit.isLearned() ? " and with what its form misses" : "";
        return OutlookReport.headline(
                refit,
                (start.isBareForm()
                                ? start.formCitation() + ", fitted" + learned + ","
                                : "Refitted" + learned + ", " + start.formCitation())
                        + " is off by " + Deviations.percent(now.mae()) + " on average on these "
                        + Words.count(now.n(), "row")
                        + (compared
                                ? ", where " + asGiven(refit) + " it is off by "
                                        + Deviations.percent(
                                                refit.statisticsBefore().mae())
                                : "")
                        + ".",
                asGiven(refit));
    }

    private static String plainHeadline(Refit refit) {
        Correlation start = refit.before().model().correlation();
        Statistics now = refit.statisticsAfter();
        String rows = Words.count(now.n(), "row");
        return (start.isBareForm()
                        ? start.formCitation() + " fits " + rows + " with a mean absolute deviation of "
                        : "Refitting " + start.formCitation() + " takes its mean absolute deviation on " + rows
                                + " from "
                                + Deviations.percent(refit.statisticsBefore().mae()) + " to ")
                + Deviations.percent(now.mae())
                + refit.validation()
                        .map(found -> " (" + Deviations.percent(found.pooled().mae()) + " in "
                                + FitWording.name(found.scheme()) + " validation)")
                        .orElse("")
                + "."
                + OutlookReport.advice(refit)
                        .map(" It validates worse than the original. "::concat)
                        .orElse("")
                + OutlookReport.worst(refit);
    }

    /** The refit has a range and fluids of its own, so those of its start are only of interest. */
    private static Phrase beforehand(ModelCaution caution) {
        Phrase note = terms -> "Before the refit, " + new Wording.Note(caution).in(terms);
        return note.ranked(
                caution instanceof ModelCaution.Extrapolated || caution instanceof ModelCaution.OtherFluids
                        ? Rank.DETAIL
                        : NoteRanks.of(caution, 0));
    }

    static String name(Refit.Rung rung, Refit refit) {
        return switch (rung.way()) {
            case UNCHANGED -> refit.before().model().correlation().isRefit() ? "as saved" : "published";
            case CONSTANT_ONLY -> "constant only (" + rung.constant() + ")";
            case SAFE -> "safe";
            case FREE -> "all free";
            case LEARNED -> "safe, with what it misses";
        };
    }

    public static Grid coefficients(Refit refit) {
        List<String> headers =
                new ArrayList<>(List.of("coefficient", "start", "value", "standard error", "95 % from", "to"));
        refit.bootstrap().ifPresent(any -> headers.addAll(List.of("bootstrap from", "to")));
        boolean held = Double.isFinite(refit.priorWidth());
        headers.addAll(held ? List.of("error of the data alone", "the data say") : List.of("the data say"));
        Grid grid = new Grid("coefficients", headers, new ArrayList<>());
        for (int j = 0; j < refit.coefficients().size(); j++) {
            FittedCoefficient fitted = refit.coefficients().get(j);
            double[] drawn =
                    refit.bootstrap().isPresent() ? refit.bootstrap().get().intervals()[j] : new double[0];
            grid.add(
                    fitted.name(),
                    Cell.of(fitted.start(), 6),
                    new Cell(
                            Numbers.exact(refit.rounded().getOrDefault(fitted.name(), fitted.value())), fitted.value()),
                    Cell.of(fitted.stderr(), 2),
                    end(fitted.low(), fitted),
                    end(fitted.high(), fitted),
                    Arrays.stream(drawn).mapToObj(end -> end(end, fitted)).toList(),
                    held ? List.of(Cell.of(fitted.stderrOfData(), 2)) : List.of(),
                    fitted.status().label());
        }
        return grid;
    }

    /** The lower end of a factor may lie far below its standard error. */
    private static Cell end(double end, FittedCoefficient fitted) {
        return Cell.within(end, Math.min(fitted.stderr(), Math.abs(end)));
    }

    /** Gives the equations as they may be printed, and saves them for LaTeX. */
    static Block equations(Report report, Refit refit) {
        Block.Equations printed = ModelPages.equations(refit.after().model(), refit.rounded());
        report.file(
                "equations.tex",
                "The equations with rounded coefficients, for LaTeX with amsmath.",
                Latex.align(printed.lines()));
        return printed;
    }

    private static String[] methods(Refit refit, String cited) {
        List<String> moved = refit.coefficients().stream()
                .filter(fitted -> fitted.status() != Status.HELD)
                .map(FittedCoefficient::name)
                .toList();
        return new String[] {
            (moved.size() == 1 ? "The coefficient " : "The coefficients ") + Words.and(moved) + " of " + cited
                    + (moved.size() == 1 ? " was" : " were") + " refitted by "
                    + (refit.options().inputErrors()
                            ? "orthogonal distance regression"
                            : "the Levenberg-Marquardt method")
                    + " on "
                    + refit.residual().label() + " residuals"
                    + refit.options()
                            .uncertainty()
                            .map(any -> ", weighted by the uncertainty of each point")
                            .orElse("")
                    + (refit.options().loss() == Loss.SQUARED
                            ? ""
                            : ", with the " + refit.options().loss().name().toLowerCase(Locale.ROOT) + " loss")
                    + (Double.isFinite(refit.priorWidth())
                            ? ", with a Gaussian prior of width " + Numbers.significant(refit.priorWidth(), 2)
                                    + " about their starting values."
                            : "."),
            refit.validation()
                    .map(found -> "The fit was checked by " + FitWording.name(found.scheme()) + " cross-validation.")
                    .orElse("The fit was not cross-validated.")
        };
    }

    private static String method(Refit refit) {
        String residuals = refit.residual().label() + " residuals"
                + (refit.options().loss() == Loss.SQUARED
                        ? ""
                        : " and the " + refit.options().loss().name().toLowerCase(Locale.ROOT) + " loss");
        residuals += refit.options().inputErrors()
                ? ", with the inputs' errors allowed for by orthogonal distance regression"
                : "";
        if (!refit.safe()) {
            return "Plain least squares on " + residuals + ".";
        }
        Function<Set<Status>, List<String>> named = statuses -> refit.coefficients().stream()
                .filter(fitted -> statuses.contains(fitted.status()))
                .map(FittedCoefficient::name)
                .toList();
        BiFunction<String, Set<Status>, String> sentence = (words, statuses) ->
                named.apply(statuses).isEmpty() ? "" : " " + words.replace("{}", Words.and(named.apply(statuses)));
        return "Safe refit on " + residuals + ", with a prior of width " + Numbers.significant(refit.priorWidth(), 2)
                + " about the starting values."
                + sentence.apply(
                        "The level is set by {}, for the other values as they are.", Set.of(Status.SETS_THE_LEVEL))
                + sentence.apply("The data alone determine {}.", Set.of(Status.DETERMINED))
                + sentence.apply("The data and the prior share in {}.", Set.of(Status.PARTLY_DETERMINED))
                + sentence.apply(
                        "The data do not determine {}: quote no such value or error as a finding, since another prior would give another.",
                        Set.of(Status.NOT_DETERMINED, Status.CONFOUNDED, Status.NO_EFFECT, Status.HELD));
    }

    private static Grid deviations(Refit refit, Statistics before, Statistics after, View view) {
        Grid grid = Deviations.grid("deviations", List.of(view.by().isEmpty() ? "rows" : view.by(), "fit"));
        grid.add("all", "before", Deviations.cells(before)).add("all", "after", Deviations.cells(after));
        refit.validation()
                .ifPresent(found -> grid.add("all", FitWording.name(found.scheme()), Deviations.cells(found.pooled())));
        if (view.groups().names().size() > 1) {
            Map<String, Statistics> earlier = view.statistics(refit.before());
            view.statistics(refit.after())
                    .forEach((name, statistics) -> grid.add(
                                    name, "before", Deviations.cells(earlier.getOrDefault(name, statistics)))
                            .add(name, "after", Deviations.cells(statistics)));
        }
        refit.validation()
                .ifPresent(found -> found.groups()
                        .forEach((name, statistics) -> grid.add(name, "left out", Deviations.cells(statistics))));
        // A bare form has no error of its own.
        if (refit.before().model().correlation().isBareForm()) {
            grid.rows().removeIf(row -> row.get(1).equals(Cell.of("before")));
        }
        return grid;
    }

    private static void diagnostics(Report report, Refit refit) {
        List<String> names =
                refit.coefficients().stream().map(FittedCoefficient::name).toList();
        Grid matrix = new Grid(
                "correlation-matrix",
                Stream.concat(Stream.of("correlation"), names.stream()).toList(),
                new ArrayList<>());
        IntStream.range(0, names.size())
                .forEach(j -> matrix.add(
                        names.get(j),
                        Arrays.stream(refit.correlations()[j])
                                .mapToObj(r -> Cell.fixed(r, 3))
                                .toList()));
        report.add(
                new Block.Heading("Diagnostics"),
                matrix,
                new Block.Text("Sum of squares " + Numbers.significant(refit.sumOfSquares(), 6) + ", AIC "
                        + Numbers.fixed(refit.aic(), 1) + ", BIC " + Numbers.fixed(refit.bic(), 1)
                        + ". Compare these only between fits to the same rows with the same residual."));
        Dataset data = refit.after().data();
        Grid points = new Grid(
                "unusual-rows", "row", "deviation [%]", "studentised residual", "leverage", "Cook's distance", "why");
        for (Influence point : refit.influences()) {
            points.add(
                    data.where(point.row()),
                    Cell.fixed(refit.after().deviation(point.row()), 1),
                    Cell.fixed(point.studentised(), 2),
                    Cell.fixed(point.leverage(), 3),
                    Cell.fixed(point.cook(), 2),
                    point.outlier() ? (point.influential() ? "outlier, influential" : "outlier") : "influential");
        }
        if (!points.rows().isEmpty()) {
            report.add(points);
        }
    }

    /** Says in a sentence or two what to do with a refit or a consensus. */
    public static String advice(Fitted fit) {
        boolean open = fit instanceof Refit refit
                && !refit.safe()
                && refit.coefficients().stream().anyMatch(fitted -> fitted.status() != Status.DETERMINED);
        return OutlookReport.whatToDo(fit)
                + (open ? " These data do not determine all of its coefficients, so do not use it outside them." : "");
    }
}
