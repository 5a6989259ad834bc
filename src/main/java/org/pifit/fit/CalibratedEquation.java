package org.pifit.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.pifit.calibration.Departure;
import org.pifit.calibration.Ensemble;
import org.pifit.calibration.Layout;
import org.pifit.calibration.Spreads;

/**
 * What a safe refit needs to predict the table's rows.
 *
 * @param cost minus the logarithm of the model's probability, for each row
 * @param predicted by the equation alone, for each of the table's rows
 */
record CalibratedEquation(Sample sample, Spreads spreads, Departure departure, double cost, double[] predicted) {
    Ensemble.Member member(boolean near, boolean far) {
        return new Ensemble.Member(spreads, departure, near, far);
    }

    Ensemble alone(boolean learned, boolean fallsBack) {
        return new Ensemble(sample.layout(), learned, List.of(member(true, fallsBack)));
    }

    Trained trained(boolean learned, Optional<double[]> original) {
        return trained(
                alone(learned, original.isPresent()),
                new Ensemble.Columns(new double[][] {predicted}, new double[][] {original.orElse(predicted)}));
    }

    /** Gives the predictions of an ensemble that it is a member of. */
    Trained trained(Ensemble ensemble, Ensemble.Columns columns) {
        return rows -> {
            IntFunction<Layout.Site> sites = sample.sites(ensemble.needsKernels());
            return Arrays.stream(rows.rows())
                    .mapToDouble(row -> ensemble.predict(sites.apply(row), columns, row))
                    .toArray();
        };
    }
}
