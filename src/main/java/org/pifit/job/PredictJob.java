package org.pifit.job;

import java.util.List;
import org.pifit.analysis.Predictions;
import org.pifit.base.Progress;
import org.pifit.document.Report;
import org.pifit.prediction.TestMatrix;
import org.pifit.present.PredictionReport;
import org.pifit.present.View;

/** Predicts every row with one model. */
public final class PredictJob extends MatrixJob<Predictions> {

    @Override
    public Usage usage() {
        return onTable(
                "predict",
                "Give every row's groups, multipliers and prediction.",
                "runs.csv --model friedel --set D=1.55mm",
                List.of(Options.MODEL));
    }

    @Override
    Predictions analyse(TestMatrix tests, Settings settings, Progress progress) {
        return Predictions.of(tests, Options.models(settings).single());
    }

    @Override
    Report present(Predictions result, View view) {
        return PredictionReport.of(result, view);
    }
}
