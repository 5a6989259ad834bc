package org.pifit.job;

import java.util.List;
import org.pifit.analysis.ReducedTable;
import org.pifit.base.Progress;
import org.pifit.document.Report;
import org.pifit.prediction.TestMatrix;
import org.pifit.present.TableReport;
import org.pifit.present.View;

/** Shows the table as it was read, averaged and derived, with its uncertainties. */
public final class TableJob extends MatrixJob<ReducedTable> {
    @Override
    public Usage usage() {
        Usage usage = onTable(
                "table",
                "Show the table as read, averaged and derived, with uncertainties.",
                "log.csv --steady p_sat=0.5% --window 120s --accuracy T_in=0.1K --out results",
                List.of());
        return new Usage(
                usage.command(),
                usage.summary(),
                usage.example(),
                usage.argument(),
                true,
                usage.options().stream()
                        .filter(option -> !FigureOptions.OF_PARITY.contains(option))
                        .toList());
    }

    @Override
    ReducedTable analyse(TestMatrix tests, Settings settings, Progress progress) {
        return ReducedTable.of(tests, Options.models(settings), true);
    }

    @Override
    Report present(ReducedTable result, View view) {
        return TableReport.of(result, view);
    }
}
