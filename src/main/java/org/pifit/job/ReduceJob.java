package org.pifit.job;

import java.util.List;
import org.pifit.analysis.Reduction;
import org.pifit.base.Progress;
import org.pifit.document.Report;
import org.pifit.prediction.TestMatrix;
import org.pifit.present.ReductionReport;
import org.pifit.present.View;

/** Reduces measured drops to friction and two-phase multipliers. */
public final class ReduceJob extends MatrixJob<Reduction> {

    @Override
    public Usage usage() {
        return onTable(
                "reduce",
                "Reduce measured pressure drops to friction and two-phase multipliers.",
                "runs.csv --use void=smith --out results",
                List.of());
    }

    @Override
    Reduction analyse(TestMatrix tests, Settings settings, Progress progress) {
        return new Reduction(tests, Options.models(settings));
    }

    @Override
    Report present(Reduction result, View view) {
        return ReductionReport.of(result, view);
    }
}
