package org.pifit.job;

import java.util.List;
import org.pifit.analysis.Inspection;
import org.pifit.base.Progress;
import org.pifit.correlation.Model;
import org.pifit.document.Report;
import org.pifit.prediction.TestMatrix;
import org.pifit.present.InspectionReport;
import org.pifit.present.View;

/** Shows how a table was understood. */
public final class InspectJob extends MatrixJob<Inspection> {

    @Override
    public Usage usage() {
        return onTable(
                "inspect",
                "Show how a table was understood, and which correlations it allows.",
                "runs.xlsx --sheet 2",
                List.of());
    }

    @Override
    Inspection analyse(TestMatrix tests, Settings settings, Progress progress) {
        List<String> unranked = Options.unranked(settings, tests);
        return Inspection.of(
                tests,
                unranked.isEmpty()
                        ? Options.catalogue(settings, tests)
                        : unranked.stream().map(Model::of).toList());
    }

    @Override
    Report present(Inspection result, View view) {
        return InspectionReport.of(result, view.terms());
    }
}
