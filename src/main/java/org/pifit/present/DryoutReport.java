package org.pifit.present;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pifit.base.Terms;
import org.pifit.base.Words;
import org.pifit.data.Dataset;
import org.pifit.document.Block;
import org.pifit.document.Cell;
import org.pifit.document.Grid;
import org.pifit.document.Report;
import org.pifit.fit.Fitted;
import org.pifit.prediction.Dryout;
import org.pifit.prediction.Prediction;
import org.pifit.stats.Statistics;

/** The statistics with and without the rows past dryout. */
final class DryoutReport {
    private static final int MOST_SHOWN = 3;

    private record Json(Rows dryout) {}

    private record Rows(String model, List<Row> rows, Map<String, Statistics> without) {}

    private record Row(String source, int line) {}

    private DryoutReport() {}

    static String note(Dryout found, Terms terms) {
        return Advice.PAST_DRYOUT.in(
                terms,
                Words.count(found.past().size(), "row") + (found.past().size() == 1 ? " lies" : " lie"),
                found.past().where(),
                found.model());
    }

    static void add(Report report, Fitted fit) {
        Prediction fitted = fit.after();
        Map<String, double[]> predictions = new LinkedHashMap<>(Map.of("fitted", fitted.predicted()));
        fit.validation().ifPresent(found -> predictions.put("validated", found.unseen()));
        add(report, fitted, predictions);
    }

    /** Adds the table and the note, if there are such rows. The predictions go by their names. */
    static void add(Report report, Prediction main, Map<String, double[]> predictions) {
        Dryout.of(main).ifPresent(found -> {
            Dataset data = main.data();
            Grid grid = new Grid(
                    "dryout", "with and without dryout", "n, all rows", "MAE", "n, before dryout", "MAE", "average");
            Map<String, Statistics> without = new LinkedHashMap<>();
            predictions.forEach((name, predicted) -> {
                Statistics all = data.balance().statistics(predicted, main.measured());
                Statistics wet = found.before(predicted, main.measured());
                without.put(name, wet);
                grid.add(
                        name,
                        Cell.count(all.n()),
                        Cell.fixed(all.mae(), 2),
                        Cell.count(wet.n()),
                        Cell.fixed(wet.mae(), 2),
                        Cell.fixed(wet.average(), 2));
            });
            report.tell(new Grid("", grid.headers(), grid.rows().subList(0, Math.min(MOST_SHOWN, predictions.size()))))
                    .add(new Block.Heading("Dryout"), grid)
                    .note(Wording.of(List.of(found)))
                    .json(new Json(new Rows(
                            found.model(),
                            Arrays.stream(found.past().rows())
                                    .mapToObj(row -> new Row(data.source(row), data.line(row)))
                                    .toList(),
                            without)));
        });
    }
}
