package org.pifit.job;

import java.util.List;
import org.pifit.base.Progress;
import org.pifit.capillary.RatingChart;
import org.pifit.document.Report;
import org.pifit.prediction.TestMatrix;
import org.pifit.present.ChartReport;
import org.pifit.present.View;

/** Draws capillary rating charts. */
public final class ChartJob extends MatrixJob<RatingChart> {

    @Override
    public Usage usage() {
        return atState(
                "chart",
                "Draw capillary rating charts.",
                "R290 --model choi-2003",
                Options.join(List.of(Options.MODEL, Options.USE), FigureOptions.OF_ANY));
    }

    @Override
    public boolean writesByDefault() {
        return true;
    }

    @Override
    RatingChart analyse(TestMatrix tests, Settings settings, Progress progress) {
        return new RatingChart(tests, SizeJob.model(settings));
    }

    @Override
    Report present(RatingChart result, View view) {
        return ChartReport.of(result, view.units());
    }
}
