package org.pifit.present;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pifit.base.Numbers;
import org.pifit.base.Rows;
import org.pifit.calibration.Ensemble;
import org.pifit.correlation.Calibration;
import org.pifit.data.Labels;
import org.pifit.document.Block;
import org.pifit.document.Figure;
import org.pifit.document.Report;
import org.pifit.document.Typeset;
import org.pifit.prediction.Locations;
import org.pifit.prediction.Prediction;

/** What a model has learned beyond its equations, against each group that its data vary. */
final class LearnedReport {
    private static final int MOST_POINTS = 2000;

    private record Json(boolean learned, Map<String, Double> spreads) {}

    private LearnedReport() {}

    static void add(Report report, Prediction fitted, View view) {
        Optional<Calibration> saved = fitted.model().correlation().calibration();
        if (saved.isEmpty()) {
            return;
        }
        Ensemble ensemble = saved.get().ensemble();
        report.json(
                new Json(ensemble.learned(), ensemble.members().get(0).spreads().byName()));
        if (ensemble.learned()) {
            report.methods(
                            "What the equations miss was learned as a factor on them, from two Gaussian processes in the dimensionless groups: one common to all data, and one for each fluid of each source. The model's file holds that factor.")
                    .later(() -> blocks(fitted, view));
        }
    }

    private static List<Block> blocks(Prediction fitted, View view) {
        int[] all = fitted.pairedRows();
        int stride = all.length / MOST_POINTS + 1;
        int[] rows = Arrays.stream(Rows.where(all.length, i -> i % stride == 0))
                .map(i -> all[i])
                .toArray();
        double[] factors = fitted.learned().orElseThrow();
        double[] span = Rows.span(Rows.pick(factors, all));
        List<Block> blocks = new ArrayList<>(
                List.of(
                        new Block.Heading("What was learned"),
                        new Block.Text(
                                "On these rows, the model multiplies its equations by factors from "
                                        + Numbers.fixed(span[0], 2) + " to "
                                        + Numbers.fixed(span[1], 2)
                                        + ". A trend below is one that the form lacks; groups that move together show the same trend. Away from the data the factor fades to 1.")));
        Labels groups = view.groups().select(rows);
        for (Locations.Group group : Locations.varied(fitted)) {
            List<Figure.Series> series = new ArrayList<>();
            int[][] members =
                    groups.names().size() > 10 ? new int[][] {Rows.where(rows.length, i -> true)} : groups.members();
            for (int[] places : members) {
                int[] own = Arrays.stream(places).map(i -> rows[i]).toArray();
                series.add(new Figure.Series(
                        members.length > 1 ? groups.get(places[0]) : "",
                        Figure.Style.POINTS,
                        series.size(),
                        Rows.pick(group.values(), own),
                        Rows.pick(factors, own)));
            }
            blocks.add(new Figure(
                    "learned-"
                            + group.formula()
                                    .replaceAll("\\[.*?]", "")
                                    .replaceAll("\\W+", "-")
                                    .replaceAll("^-|-$", ""),
                    "",
                    "The learned factor on the equations, against " + group.formula() + ".",
                    new Figure.Axis(Typeset.heading(group.formula()), Figure.Scale.AUTO),
                    new Figure.Axis("Learned factor", Figure.Scale.LINEAR),
                    series));
        }
        return blocks;
    }
}
