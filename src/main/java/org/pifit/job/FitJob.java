package org.pifit.job;

import java.util.List;
import org.pifit.analysis.Ranking;
import org.pifit.base.Fault;
import org.pifit.base.Progress;
import org.pifit.base.Remedy;
import org.pifit.base.Rows;
import org.pifit.correlation.Model;
import org.pifit.data.Dataset;
import org.pifit.document.Report;
import org.pifit.fit.Consensus;
import org.pifit.fit.ConsensusFitter;
import org.pifit.fit.Fitted;
import org.pifit.fit.Refit;
import org.pifit.fit.Refitter;
import org.pifit.prediction.Binding;
import org.pifit.prediction.TestMatrix;
import org.pifit.present.ConsensusReport;
import org.pifit.present.RefitReport;
import org.pifit.present.View;

/** Refits a model to the data; with none, it refits all that suit and joins the best. */
public final class FitJob extends MatrixJob<Fitted> {
    private static final int TRIED_ROWS = 100;

    /** The options that the refit of every model refuses. */
    public static final List<Option<?>> OF_ONE_MODEL = List.of(
            FitOptionSet.FREE,
            FitOptionSet.BOUND,
            FitOptionSet.START,
            FitOptionSet.STARTS,
            FitOptionSet.BOOTSTRAP,
            FitOptionSet.BOOTSTRAP_BY,
            FitOptionSet.INPUT_ERRORS,
            Options.USE);

    @Override
    public Usage usage() {
        return onTable(
                "fit",
                "Refit a correlation to the data; with no model, refit all that suit and save their consensus.",
                "runs.csv --model traviss --validate fluid --out results",
                Options.join(List.of(Options.MODEL, CompareJob.ALSO, Options.FAMILY), FitOptionSet.ALL));
    }

    @Override
    public boolean writesByDefault() {
        return true;
    }

    @Override
    Fitted analyse(TestMatrix tests, Settings settings, Progress progress) {
        if (settings.has(Options.MODEL)) {
            if (settings.has(CompareJob.ALSO)) {
                throw Fault.ALSO_WITH_ONE_MODEL.of();
            }
            return Refitter.refit(tests, Options.models(settings).single(), FitOptionSet.of(settings), progress);
        }
        OF_ONE_MODEL.stream().filter(settings::has).findFirst().ifPresent(option -> {
            throw Fault.ONLY_FOR_ONE_MODEL.of(new Remedy(option.setting(), ""));
        });
        return ConsensusFitter.of(
                tests,
                Ranking.suitable(tests, Options.rivals(settings, tests)).stream()
                        .map(Binding::model)
                        .toList(),
                CompareJob.guests(settings).stream()
                        .filter(guest -> !guest.correlation().isPublished())
                        .toList(),
                FitOptionSet.of(settings),
                progress);
    }

    /** Refuses a model that could not be fitted to a table. It looks at a sample of the rows, and so is quick. */
    public static void requireFittable(Model model, Dataset data, Settings settings) {
        Dataset sample = data.select(Rows.where(data.size(), row -> row % (data.size() / TRIED_ROWS + 1) == 0));
        Binding binding = new TestMatrix(
                        sample,
                        FluidOptions.fluids(settings, sample, ""),
                        settings.find(TableOptions.TARGET).orElse(""))
                .bind(model);
        if (!binding.isMeasured()) {
            throw Fault.UNMEASURED_IN_BOX.of(model.predicts().name());
        }
        if (model.ownCoefficients().isEmpty()) {
            throw Fault.NO_COEFFICIENT_IN_BOX.of();
        }
        if (!binding.require(true).model().correlation().isBareForm()) {
            binding.predict().requireRows(true);
        }
    }

    /** The usual residual may change between releases, and a study must not. */
    @Override
    Settings settled(Settings settings, Fitted result) {
        return settings.with(FitOptionSet.RESIDUAL, result.residual().label()).only(usage().options());
    }

    @Override
    Report present(Fitted result, View view) {
        return result instanceof Refit refit
                ? RefitReport.of(refit, view)
                : ConsensusReport.of((Consensus) result, view);
    }
}
