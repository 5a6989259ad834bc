package org.pifit.present;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifit.base.Words;
import org.pifit.correlation.Catalogue;
import org.pifit.correlation.Model;
import org.pifit.discover.DiscoveredLaw;
import org.pifit.document.Block;
import org.pifit.document.Cell;
import org.pifit.document.Grid;
import org.pifit.document.Report;
import org.pifit.document.Typeset;
import org.pifit.fit.Refit;
import org.pifit.formula.Expr;
import org.pifit.formula.Printer;
import org.pifit.prediction.Prediction;
import org.pifit.stats.Statistics;
import org.pifit.units.Quantity;

/** The report of a search for a power law. */
public final class DiscoveryReport {

    private record Estimate(double value, double stderr) {}

    private record Json(
            String target,
            List<String> repeating,
            Map<String, String> piGroups,
            Map<String, Estimate> coefficients,
            Statistics statistics,
            Statistics validation,
            String validationMethod,
            String model,
            List<DiscoveredLaw.Law> laws,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String on,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Statistics before) {}

    private DiscoveryReport() {}

    public static Report of(DiscoveredLaw found, View view) {
        Refit refit = found.refit();
        Prediction prediction = found.prediction();
        Model saved = prediction.model();
        String target = found.target().name();
        Optional<String> base =
                found.base().map(before -> before.model().correlation().citation());
        String title = base.map("Modified "::concat).orElse("The power law");
        Report report = new Report(
                base.map(name -> name + " times a power law,").orElse("A power law") + " for " + target + " in "
                        + prediction.data().source(),
                found.base()
                                .map(before -> base.orElseThrow() + " has a mean absolute deviation of "
                                        + Deviations.percent(before.statistics().mae())
                                        + ". That model times a law in ")
                                .orElse("A law in ")
                        + Words.count(refit.coefficients().size() - 1, "group") + " fits " + target
                        + " with a mean absolute deviation of "
                        + Deviations.percent(refit.statisticsAfter().mae()) + "; in " + FitWording.name(found.scheme())
                        + " validation of the whole search it is "
                        + Deviations.percent(found.validation().mae()) + "."
                        + (found.base()
                                        .filter(before -> found.validation().mae()
                                                >= before.statistics().mae())
                                        .isPresent()
                                ? " It validates no better than the original, so keep that."
                                : ""));
        Grid laws = new Grid("laws", "groups", "law", "MAE fitted", "MAE cross-validated", "");
        found.laws()
                .forEach(law -> laws.add(
                        Cell.count(law.terms()),
                        law.formula(),
                        Cell.fixed(law.fitted().mae(), 2),
                        Cell.fixed(law.validated().mae(), 2),
                        law.picked() ? "the pick" : ""));
        report.add(new Block.Heading("The best law of each size"))
                .show(
                        laws,
                        new Block.Heading("The pick"),
                        RefitReport.equations(report, refit),
                        RefitReport.coefficients(refit))
                .show(found.base()
                        .map(before -> new Block[] {
                            new Block.Text(Typeset.symbol(target + "_base") + " is the prediction of "
                                    + base.orElseThrow() + ".")
                        })
                        .orElse(new Block[0]))
                .add(new Block.Text(RefitReport.ROUNDED))
                .show(new Block.Text("The variables are "
                        + Words.and(
                                found.variables().stream().map(Quantity::name).toList())
                        + (found.repeating().isEmpty() ? "" : ", of which " + Words.and(found.repeating()) + " repeat")
                        + ". The search chose among "
                        + Words.count(found.groups().size(), "group") + "."));
        Grid groups = new Grid("groups", "group", "formula");
        Map<String, Expr> common = Catalogue.groups().equations();
        found.groups()
                .forEach((name, formula) ->
                        groups.add(name, common.containsKey(formula) ? Printer.text(common.get(formula)) : formula));
        report.later(() -> {
            Charts charts = new Charts(prediction, view);
            return Stream.of(
                            found.base().stream()
                                    .<Block>map(before -> Charts.panels(
                                            "parity-panel",
                                            List.of(
                                                    new Charts(before, view)
                                                            .panel(
                                                                    base.orElseThrow(),
                                                                    view.bandsFor(prediction.statistics())),
                                                    charts.panel(title, view.bandsFor(prediction.statistics())))))
                                    .toList(),
                            List.<Block>of(charts.parity("parity", title)),
                            charts.deviations(title),
                            List.<Block>of(new Block.Heading("The groups searched"), groups),
                            Origins.blocks(prediction.sources()))
                    .flatMap(List::stream)
                    .toList();
        });
        Manuscript.add(
                report,
                prediction,
                found.base().stream().map(Prediction::model).toList(),
                prediction.sources(),
                view.units());
        report.methods(
                "A product of powers of dimensionless groups"
                        + base.map(name -> ", as a factor on " + name + ",").orElse("") + " was chosen among "
                        + Words.count(found.groups().size(), "group")
                        + " by a beam search, and fitted by least squares on log residuals.",
                "The whole search was checked by " + FitWording.name(found.scheme()) + " cross-validation.");
        Map<String, Estimate> coefficients = new LinkedHashMap<>();
        refit.coefficients()
                .forEach(fitted -> coefficients.put(fitted.name(), new Estimate(fitted.value(), fitted.stderr())));
        return report.note(Wording.of(found.cautions()))
                .file(
                        "model.toml",
                        "The law that was found, with all digits. Its path serves as a model.",
                        saved.correlation().text())
                .points(() -> new PointsTable(prediction.data(), view.units())
                        .details(prediction.intermediates().values())
                        .results(prediction, "")
                        .table())
                .json(new Json(
                        target,
                        found.repeating(),
                        found.piGroups(),
                        coefficients,
                        refit.statisticsAfter(),
                        found.validation(),
                        FitWording.name(found.scheme()),
                        saved.correlation().text(),
                        found.laws(),
                        found.base().map(before -> before.model().id()).orElse(null),
                        found.base().map(Prediction::statistics).orElse(null)));
    }
}
