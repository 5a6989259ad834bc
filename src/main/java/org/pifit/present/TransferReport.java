package org.pifit.present;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifit.base.Numbers;
import org.pifit.base.Phrase;
import org.pifit.base.Words;
import org.pifit.correlation.Levels;
import org.pifit.correlation.Verdict;
import org.pifit.document.Block;
import org.pifit.document.Cell;
import org.pifit.document.Grid;
import org.pifit.document.Report;
import org.pifit.fit.Fitted;
import org.pifit.fit.Outlook;
import org.pifit.fit.Transfer;
import org.pifit.fit.Validation;
import org.pifit.fluid.Fluids;
import org.pifit.prediction.Prediction;
import org.pifit.stats.Statistics;
import org.pifit.units.Vocabulary;

/** What a fit's report says of its fluids and sources: their levels, and each fluid's validated error. */
final class TransferReport {
    private static final int MOST_SHOWN = 15;
    /** A level beyond this factor is more often a slip than a finding. */
    private static final double SUSPECT = 2;

    private record Json(
            String depth,
            Map<String, OfFluid> fluids,
            Map<String, Double> sourceLevels,

            @JsonProperty("for") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Wanted wanted) {}

    private record OfFluid(
            double level, double levelError, @Nullable Statistics validation) {}

    private record Wanted(
            String fluid,
            @Nullable Statistics validation,
            @Nullable Statistics withoutItsRows) {}

    private TransferReport() {}

    static void add(Report report, Fitted fit) {
        Prediction fitted = fit.after();
        Optional<Statistics> onItsTests = ofWanted(fit, Verdict.Use.NEW_TEST);
        Transfer transfer = fit.transfer();
        Levels levels = transfer.levels();
        Map<String, Statistics> validated =
                new LinkedHashMap<>(fit.validation().map(Validation::fluids).orElse(Map.of()));
        onItsTests.ifPresent(found -> validated.put(transfer.testedFluid().orElseThrow(), found));
        Map<String, Statistics> all = !fitted.data().has(Vocabulary.FLUID)
                ? Map.of()
                : fitted.statistics(fitted.data().labels(Vocabulary.FLUID).merged(Fluids::key));
        Map<String, OfFluid> fluids = new LinkedHashMap<>();
        Grid grid = new Grid(
                "fluids", "fluid", "n", "level", "its error [%]", "MAE fitted", "MAE validated", "average validated");
        String wanted = transfer.focus().map(Transfer.Focus::fluid).orElse("");
        all.entrySet().stream()
                .filter(fluid -> fluid.getValue().n() > 0)
                .sorted(Comparator.comparing(fluid -> !fluid.getKey().equals(wanted)))
                .forEach(fluid -> {
                    Optional<Statistics> unseen = validated.entrySet().stream()
                            .filter(own -> Fluids.key(own.getKey()).equals(Fluids.key(fluid.getKey())))
                            .map(Map.Entry::getValue)
                            .findFirst();
                    OfFluid own = new OfFluid(
                            levels.factor(fluid.getKey()),
                            Levels.of(levels.errors(), fluid.getKey()).orElse(Double.NaN),
                            unseen.orElse(null));
                    fluids.put(fluid.getKey(), own);
                    grid.add(
                            fluid.getKey(),
                            Cell.count(fluid.getValue().n()),
                            Cell.fixed(own.level, 3),
                            Cell.fixed(100 * own.levelError, 1),
                            Cell.fixed(fluid.getValue().mae(), 2),
                            Cell.fixed(unseen.map(Statistics::mae).orElse(Double.NaN), 2),
                            Cell.fixed(unseen.map(Statistics::average).orElse(Double.NaN), 2));
                });
        Map<String, Double> sources = new LinkedHashMap<>();
        levels.sources().forEach((source, level) -> sources.put(source, Math.exp(level)));
        report.json(new Json(
                fitted.model().correlation().calibration().isPresent() ? "safe" : "plain",
                fluids,
                sources,
                transfer.focus()
                        .map(focus -> new Wanted(
                                focus.fluid(),
                                onItsTests.orElse(null),
                                ofWanted(fit, Verdict.Use.NEW_FLUID).orElse(null)))
                        .orElse(null)));
        if (fluids.size() > 1 && !(levels.fluids().isEmpty() && validated.isEmpty())) {
            report.tell(new Grid(
                            grid.name(), grid.headers(), grid.rows().subList(0, Math.min(MOST_SHOWN, fluids.size()))))
                    .add(new Block.Heading("The fluids"), grid);
        }
        if (!levels.fluids().isEmpty()) {
            report.add(new Block.Text(
                            "The fluids share one shape, which the saved model multiplies by each one's level. A fluid that the data lack gets the level 1, give or take "
                                    + Deviations.percent(100 * levels.betweenFluids()) + " as a standard deviation."))
                    .methods("Each fluid was given a level of its own, as a random effect.");
        }
        if (!sources.isEmpty()) {
            Grid table = new Grid("source-levels", "source", "level");
            sources.forEach((source, level) -> table.add(source, Cell.fixed(level, 3)));
            report.add(
                    new Block.Heading("The sources"),
                    table,
                    new Block.Text(
                            "Sources lie off the fit as wholes, by " + Deviations.percent(100 * levels.betweenSources())
                                    + " as a standard deviation. A prediction has the level of its source if its table names one of these in the column source; for any other, the interval allows for it."));
        }
        Stream.of(levels.fluids(), levels.sources())
                .flatMap(own -> own.entrySet().stream())
                .filter(own -> Math.abs(own.getValue()) > Math.log(SUSPECT))
                .max(Comparator.comparingDouble(own -> Math.abs(own.getValue())))
                .ifPresent(far -> report.note(List.of(Phrase.of(
                        "The rows of " + far.getKey() + " lie at " + Numbers.significant(Math.exp(far.getValue()), 2)
                                + " times the common level. Check their values and units."))));
        if (!levels.fluids().isEmpty() && !transfer.confounded().isEmpty()) {
            report.note(List.of(Phrase.of("For " + Words.and(transfer.confounded())
                    + ", fluid and source cannot be told apart, since "
                    + (transfer.confounded().size() == 1 ? "it" : "each")
                    + " has one source that measured no other fluid. "
                    + (sources.isEmpty()
                            ? "All of the difference is put down to the fluid, which is right only if the rig was the same."
                            : "The difference is shared between them, by how far the other sources disagree."))));
        }
    }

    private static Optional<Statistics> ofWanted(Fitted fit, Verdict.Use use) {
        return fit.transfer()
                .testedFluid()
                .flatMap(any -> fit.transfer().outlook(use))
                .map(Outlook::validated);
    }
}
