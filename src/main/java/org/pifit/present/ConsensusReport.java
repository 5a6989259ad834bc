package org.pifit.present;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifit.analysis.MeasurementShare;
import org.pifit.analysis.Trends;
import org.pifit.base.Words;
import org.pifit.document.Block;
import org.pifit.document.Cell;
import org.pifit.document.Grid;
import org.pifit.document.Report;
import org.pifit.fit.Consensus;
import org.pifit.fit.Validation;
import org.pifit.prediction.ModelCaution;
import org.pifit.prediction.Prediction;
import org.pifit.stats.Statistics;

/** The report of every suitable model refitted, and of their consensus. */
public final class ConsensusReport {
    private static final int MOST_SHOWN = 8;

    private record Entry(
            String id,
            Statistics before,
            Statistics after,
            @Nullable Statistics validation) {}

    private record Joint(
            List<String> members,
            List<String> fallback,
            Statistics after,
            @Nullable Statistics validation,
            Map<String, Statistics> validationGroups) {}

    private record Json(
            List<Entry> models,
            Joint consensus,
            String residual,
            String validationMethod,
            List<ExcludedRow> excluded) {}

    private ConsensusReport() {}

    public static Report of(Consensus found, View view) {
        Prediction prediction = found.after();
        Statistics fitted = prediction.statistics();
        String scheme = FitWording.name(found.scheme());
        Optional<Statistics> validated = found.validation().map(Validation::pooled);
        boolean learned = prediction.model().correlation().isLearned();
        String best = found.before().model().correlation().formCitation();
        Report report = new Report(
                "Correlations refitted to " + prediction.data().source(),
                OutlookReport.headline(
                        found,
                        "The consensus of the best " + found.members().size() + " of "
                                + Words.count(found.entries().size(), "refitted correlation")
                                + (learned ? ", with what they miss," : "") + " is off by "
                                + Deviations.percent(fitted.mae()) + " on average on these "
                                + Words.count(fitted.n(), "row") + ", where the best as published, " + best
                                + ", is off by "
                                + Deviations.percent(found.before().statistics().mae()) + ".",
                        "for " + best));
        OutlookReport.add(report, found, "of the best published");
        Grid deviations = Deviations.grid("deviations", List.of(view.by().isEmpty() ? "rows" : view.by(), "consensus"));
        deviations.add("all", "fitted", Deviations.cells(fitted));
        validated.ifPresent(statistics -> deviations.add("all", scheme, Deviations.cells(statistics)));
        Map<String, Statistics> groups =
                found.validation().map(Validation::groups).orElse(Map.of());
        report.tell(ranking("", found, MOST_SHOWN));
        groups.forEach((name, statistics) -> deviations.add(name, "left out", Deviations.cells(statistics)));
        report.add(new Block.Heading("The consensus"), deviations, new Block.Text(Deviations.LEGEND))
                .later(() -> List.of(new Charts(prediction, view)
                        .parity("parity", "Consensus of " + found.members().size() + " refitted correlations")
                        .alsoNamed("parity-consensus")))
                .add(new Block.Heading("The refits, by validated error"), ranking("ranking", found, Integer.MAX_VALUE))
                .show(
                        new Block.Text(
                                "The members are " + cited(found, found.members())
                                        + ". They are the most probable, which need not be the first in this table."
                                        + (found.members().containsAll(found.fallback())
                                                ? ""
                                                : " Far from the data, the best as published take over: "
                                                        + cited(found, found.fallback()) + ".")
                                        + " model.toml is the consensus, and models/ has each refitted equation. Prefer the consensus to any one of those, since the first of many is partly lucky."));
        LearnedReport.add(report, prediction, view);
        TransferReport.add(report, found);
        DryoutReport.add(report, found);
        TrendReport.add(report, Trends.of(prediction, Optional.empty()), view.units());
        report.later(() -> {
            Charts charts = new Charts(prediction, view);
            return Stream.of(
                            List.<Block>of(new Block.Heading("Residuals")),
                            charts.curves("Consensus"),
                            charts.deviations("Consensus"),
                            List.<Block>of(
                                    new Block.Heading("The equations of the consensus"),
                                    new Block.Text(
                                            "Before the mean is taken, each member is multiplied by its own levels"
                                                    + (learned ? " and by what it has learned" : "")
                                                    + ". An export writes all of that out."),
                                    ModelPages.equations(prediction.model()),
                                    ModelPages.facts(prediction.model(), view.units())),
                            Origins.blocks(prediction.sources()))
                    .flatMap(List::stream)
                    .toList();
        });
        MeasurementShare.of(prediction)
                .ifPresent(share -> report.show(new Block.Text(Deviations.of(share, "the consensus"))));
        Manuscript.add(
                report,
                prediction,
                found.entries().stream().map(Consensus.Entry::start).toList(),
                prediction.sources(),
                view.units());
        report.methods(
                Words.count(found.entries().size(), "correlation")
                        + " were each refitted by the Levenberg-Marquardt method on "
                        + found.residual().label()
                        + " residuals, with a Gaussian prior about the published coefficients, and were ranked by their marginal likelihood.",
                "The consensus is the mean of the best " + found.members().size()
                        + (found.members().size() > 2 ? ", without the highest and the lowest prediction." : "."),
                "Its " + scheme + " cross-validation includes the choice of the members.");
        found.entries()
                .forEach(entry -> report.file(
                        "models/" + (entry.own() ? entry.start().correlation().stem() + "-own" : entry.id()) + ".toml",
                        entry.start().correlation().formCitation() + ", refitted.",
                        entry.file()));
        return report.note(Wording.of(found.cautions()))
                .note(Wording.against(
                        fitted.mae(),
                        prediction.cautions().stream()
                                .filter(caution -> !(caution instanceof ModelCaution.KeepOriginal))
                                .toList()))
                .file(
                        "model.toml",
                        "The consensus. Its path serves as a model.",
                        prediction.model().correlation().text())
                .points(() -> new PointsTable(prediction.data(), view.units())
                        .details(prediction.inputs())
                        .results(prediction, "")
                        .table())
                .json(new Json(
                        found.entries().stream()
                                .map(entry -> new Entry(
                                        entry.id(),
                                        entry.before(),
                                        entry.after(),
                                        entry.validation().orElse(null)))
                                .toList(),
                        new Joint(found.members(), found.fallback(), fitted, validated.orElse(null), groups),
                        found.residual().label(),
                        scheme,
                        ExcludedRow.of(prediction)))
                .json(Origins.json(prediction.sources()));
    }

    private static Grid ranking(String name, Consensus found, int most) {
        Grid grid = new Grid(name, "model", "n", "MAE published", "MAE refitted", "MAE validated", "consensus");
        IntStream.range(0, found.entries().size())
                .filter(place -> place < most
                        || found.entries().get(place).own()
                        || found.members().contains(found.entries().get(place).id()))
                .mapToObj(found.entries()::get)
                .forEach(entry -> grid.add(
                        Cell.named(entry.id(), entry.start().correlation().formCitation()),
                        Cell.count(entry.after().n()),
                        entry.own()
                                ? Cell.of("your own")
                                : Cell.fixed(entry.before().mae(), 2),
                        Cell.fixed(entry.after().mae(), 2),
                        entry.validation()
                                .map(statistics -> Cell.fixed(statistics.mae(), 2))
                                .orElse(Cell.of("none")),
                        found.members().contains(entry.id()) ? "member" : ""));
        return grid;
    }

    private static String cited(Consensus found, List<String> ids) {
        return Words.and(ids.stream()
                .flatMap(id ->
                        found.entries().stream().filter(entry -> entry.id().equals(id)))
                .map(entry -> entry.start().correlation().formCitation())
                .toList());
    }
}
