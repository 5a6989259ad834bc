package org.pifit.present;

import org.pifit.prediction.Basis;
import org.pifit.prediction.Prediction;
import org.pifit.prediction.PredictionIntervals;

/** The headers of an interval's ends. They claim 95 % only if every row's interval deserves it. */
record IntervalLabels(String lower, String upper) {
    static IntervalLabels of(PredictionIntervals intervals) {
        return intervals.unsupported().length == 0
                ? new IntervalLabels("lower 95 %", "upper 95 %")
                : new IntervalLabels("lower", "upper");
    }

    static String basis(Prediction prediction, int row) {
        return prediction.basis(row).map(Basis::label).orElse("");
    }
}
