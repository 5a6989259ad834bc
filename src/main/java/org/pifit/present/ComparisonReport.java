package org.pifit.present;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifit.analysis.MeasurementShare;
import org.pifit.analysis.Ranking;
import org.pifit.analysis.Ties;
import org.pifit.base.Fault;
import org.pifit.base.Phrase;
import org.pifit.base.Rank;
import org.pifit.base.Words;
import org.pifit.data.Dataset;
import org.pifit.document.Block;
import org.pifit.document.Cell;
import org.pifit.document.Figure;
import org.pifit.document.Grid;
import org.pifit.document.JsonObject;
import org.pifit.document.Report;
import org.pifit.prediction.Prediction;
import org.pifit.stats.Statistics;

/** The report of a ranking. */
public final class ComparisonReport {
    private static final int PLOTTED = 6;

    /** With more models than this, only the best one's cautions reach the terminal. */
    private static final int FEW = 3;

    private record Entry(
            String id,
            String predicts,
            Statistics statistics,
            Map<String, Statistics> groups,
            double inRange,
            List<ExcludedRow> excluded,
            boolean tiedWithBest,
            Ties.Difference difference,
            boolean fittedToTheseRows,
            double rankedBy,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            MeasurementShare measurement) {}

    private record Json(List<Entry> models) {}

    private ComparisonReport() {}

    public static Report of(Ranking ranking, View view) {
        List<Ranking.Entry> entries = ranking.entries();
        List<Prediction> predictions =
                entries.stream().map(Ranking.Entry::prediction).toList();
        List<List<Ranking.Entry>> byTarget = ranking.byTarget();
        Dataset data = predictions.get(0).data();
        Report report = new Report(
                "Correlations compared on " + data.source(),
                IntStream.range(0, byTarget.size())
                        .mapToObj(i -> TiesReport.finding(
                                byTarget.get(i), ranking.ties().get(i)))
                        .collect(Collectors.joining(" ")));
        report.add(new Block.Heading("Ranking"))
                .show(table(ranking))
                .add(new Block.Text(Deviations.LEGEND + " In range is empty where a correlation states none."
                        + (data.isUncertain()
                                ? " From measurement is the share of the mean square deviation that the uncertainty of the data explains."
                                : "")));
        MeasurementShare.of(predictions.get(0))
                .ifPresent(share -> report.show(new Block.Text(Deviations.of(
                        share, predictions.get(0).model().correlation().citation()))));
        List<Map<String, Statistics>> byGroup =
                predictions.stream().map(view::statistics).toList();
        List<Ranking.Entry> chosen = chosen(byTarget.get(0), view.panel());
        report.later(() -> plots(
                byTarget.stream()
                        .flatMap(ranked -> ranked.stream().limit(Math.max(1, PLOTTED / byTarget.size())))
                        .toList(),
                chosen,
                view));
        report.add(new Block.Heading("The table for a paper"));
        for (List<Ranking.Entry> ranked : byTarget) {
            report.later(() -> JournalTable.of(
                    "journal-table"
                            + (ranked.equals(byTarget.get(0))
                                    ? ""
                                    : "-" + ranked.get(0).prediction().target().name()),
                    ranking,
                    ranked,
                    entry -> byGroup.get(entries.indexOf(entry)),
                    view));
        }
        report.later(() -> TiesReport.blocks(ranking));
        if (view.groups().names().size() > 1) {
            Grid groups = Deviations.grid("by-group", List.of("model", view.by()));
            for (int i = 0; i < entries.size(); i++) {
                Cell model = ModelPages.name(predictions.get(i).model());
                List<Statistics> own = List.copyOf(byGroup.get(i).values());
                IntStream.range(0, own.size())
                        .forEach(g -> groups.add(model, view.cell(g), Deviations.cells(own.get(g))));
            }
            if (entries.size() > 1) {
                report.later(() -> List.of(
                        new Block.Heading("The best for each " + view.by()),
                        bestByGroup(byTarget.get(0), byGroup, view)));
            }
            Block heading = new Block.Heading("By " + view.by());
            if (entries.size() <= FEW) {
                report.show(heading, groups);
            } else if (view.groups().names().size() > 8) {
                // The first rows are the best model's.
                report.tell(new Block.Heading(entries.get(0).id() + " by " + view.by()))
                        .tell(new Grid(
                                "",
                                groups.headers(),
                                groups.rows().subList(0, byGroup.get(0).size())))
                        .later(() -> List.of(heading, groups));
            } else {
                report.show(new Block.Heading("MAE by " + view.by()), maeByGroup(entries, byGroup, view))
                        .later(() -> List.of(heading, groups));
            }
        }
        cautions(report, ranking, byTarget.stream().map(ranked -> ranked.get(0)).toList());
        Prediction best = predictions.get(0);
        DryoutReport.add(
                report,
                best,
                byTarget.get(0).stream()
                        .collect(Collectors.toMap(
                                Ranking.Entry::id,
                                entry -> entry.prediction().predicted(),
                                (first, any) -> first,
                                LinkedHashMap::new)));
        report.later(() -> List.of(
                new Block.Heading("Equations of " + best.model().correlation().citation()),
                ModelPages.equations(best.model()),
                ModelPages.facts(best.model(), view.units())));
        report.later(() -> Origins.blocks(Origins.of(predictions)));
        Manuscript.add(
                report,
                best,
                predictions.stream().map(Prediction::model).toList(),
                Origins.of(predictions),
                view.units());
        List<String> fitted = entries.stream()
                .filter(entry -> entry.validated().isPresent())
                .map(entry -> entry.prediction().model().correlation().citation())
                .toList();
        report.methods(
                Words.count(entries.size(), "correlation")
                        + (entries.size() == 1 ? " was" : " were")
                        + (fitted.isEmpty()
                                ? " evaluated without refitting, and ranked by the MAE."
                                : " ranked by the MAE. That of a model fitted to these points ("
                                        + String.join("; ", fitted) + ") was taken from its cross-validation."),
                ranking.ties().get(0).count() > 0
                        ? TiesReport.method(ranking.ties().get(0), data)
                        : "");
        report.points(() -> {
            PointsTable points = new PointsTable(data, view.units()).details(best.inputs());
            predictions.forEach(prediction -> points.results(
                    prediction,
                    predictions.size() == 1 ? "" : " " + prediction.model().id()));
            return points.table();
        });
        return report.json(new Json(JsonObject.array(
                        entries.size(), i -> json(entries.get(i), byGroup.get(i), ranking.difference(entries.get(i))))))
                .json(Origins.json(Origins.of(predictions)));
    }

    /** Picks the models of the panel: the best few, or those that the user names. */
    private static List<Ranking.Entry> chosen(List<Ranking.Entry> ranked, List<String> wanted) {
        if (wanted.isEmpty() || wanted.get(0).matches("\\d+")) {
            return ranked.stream()
                    .limit(wanted.isEmpty() ? PLOTTED : Integer.parseInt(wanted.get(0)))
                    .toList();
        }
        return wanted.stream()
                .map(id -> ranked.stream()
                        .filter(entry -> entry.id().equalsIgnoreCase(id)
                                || entry.id().endsWith(File.separator + id)
                                || entry.prediction()
                                        .model()
                                        .correlation()
                                        .stem()
                                        .equals(id.replaceFirst("^step:", "")))
                        .findFirst()
                        .orElseThrow(() -> Fault.NOT_IN_RANKING.of(
                                id,
                                Words.near(
                                        id,
                                        ranked.stream().map(Ranking.Entry::id).toList()))))
                .toList();
    }

    public static Grid table(Ranking ranking) {
        boolean mixed = ranking.entries().stream()
                        .map(entry -> entry.prediction().target().name())
                        .distinct()
                        .count()
                > 1;
        boolean families = ranking.entries().stream()
                        .map(entry -> entry.prediction().model().correlation().family())
                        .distinct()
                        .count()
                > 1;
        Grid plain = Deviations.grid(
                "ranking",
                mixed ? List.of("model", "predicts") : families ? List.of("model", "family") : List.of("model"),
                "in range",
                "left out");
        boolean tied = !ranking.ties().isEmpty() && ranking.entries().stream().anyMatch(ranking::isTied);
        boolean uncertain = ranking.entries().get(0).prediction().data().isUncertain();
        boolean own =
                ranking.entries().stream().anyMatch(entry -> entry.validated().isPresent());
        Grid grid = new Grid(
                plain.name(),
                Stream.of(
                                plain.headers().stream(),
                                Stream.of("fitted here: MAE validated").filter(any -> own),
                                Stream.of("from measurement").filter(any -> uncertain),
                                Stream.of("first place").filter(any -> tied))
                        .flatMap(part -> part)
                        .toArray(String[]::new));
        for (Ranking.Entry entry : ranking.entries()) {
            Prediction prediction = entry.prediction();
            grid.add(
                    ModelPages.name(prediction.model()),
                    mixed
                            ? List.of(prediction.target().name())
                            : families
                                    ? List.of(prediction.model().correlation().family())
                                    : List.of(),
                    Deviations.cells(entry.statistics()),
                    Cell.fixed(entry.inRange(), 0),
                    Cell.count(entry.leftOut()),
                    own
                            ? List.of(
                                    entry.validated().isEmpty()
                                            ? Cell.of("")
                                            : Double.isNaN(entry.error())
                                                    ? Cell.of("none")
                                                    : Cell.fixed(entry.error(), 2))
                            : List.of(),
                    uncertain
                            ? List.of(Cell.fixed(
                                    MeasurementShare.of(prediction)
                                            .map(MeasurementShare::share)
                                            .orElse(Double.NaN),
                                    0))
                            : List.of(),
                    tied ? List.of(ranking.isTied(entry) ? "tied" : "") : List.of());
        }
        return grid;
    }

    /** As in the ranking, a model that leaves out many of a group's rows cannot win it. */
    private static Grid bestByGroup(List<Ranking.Entry> ranked, List<Map<String, Statistics>> byGroup, View view) {
        Grid grid = new Grid("best-by-group", view.by(), "n", "best", "MAE", "next best", "its MAE");
        for (int g = 0; g < view.groups().names().size(); g++) {
            String group = view.groups().names().get(g);
            List<Statistics> own = byGroup.subList(0, ranked.size()).stream()
                    .map(all -> Objects.requireNonNull(all.get(group)))
                    .toList();
            int most = own.stream().mapToInt(Statistics::n).max().orElseThrow();
            List<Cell> cells = IntStream.range(0, own.size())
                    .filter(i -> own.get(i).n() > 0 && Ranking.covers(own.get(i).n(), most))
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> own.get(i).mae()))
                    .limit(2)
                    .flatMap(i -> Stream.of(
                            ModelPages.name(ranked.get(i).prediction().model()),
                            Cell.fixed(own.get(i).mae(), 2)))
                    .toList();
            grid.add(view.cell(g), Cell.count(most), cells, Collections.nCopies(4 - cells.size(), Cell.of("")));
        }
        return grid;
    }

    private static Grid maeByGroup(List<Ranking.Entry> entries, List<Map<String, Statistics>> byGroup, View view) {
        Grid grid = new Grid(
                "mae-by-group",
                Stream.concat(Stream.of("model"), view.groups().names().stream())
                        .toList(),
                new ArrayList<>());
        for (int i = 0; i < entries.size(); i++) {
            grid.add(
                    ModelPages.name(entries.get(i).prediction().model()),
                    byGroup.get(i).values().stream()
                            .map(statistics -> Cell.fixed(statistics.mae(), 2))
                            .toList());
        }
        return grid;
    }

    private static void cautions(Report report, Ranking ranking, List<Ranking.Entry> best) {
        List<Ranking.Entry> entries = ranking.entries();
        report.note(Wording.of(ranking.process().stream().toList())).note(Wording.of(ranking.cautions()));
        Function<Ranking.Entry, Stream<Phrase>> others =
                entry -> Wording.against(entry.statistics().mae(), entry.cautions()).stream();
        report.note((entries.size() <= FEW ? entries : best)
                .stream().flatMap(others).toList());
        if (entries.size() > FEW) {
            report.later(() -> {
                List<String> rest = entries.stream()
                        .filter(entry -> !best.contains(entry))
                        .flatMap(others)
                        .filter(note -> note.rank() != Rank.MERGED)
                        .map(note -> note.in(report.terms()))
                        .toList();
                return rest.isEmpty()
                        ? List.of()
                        : List.of(new Block.Heading("Cautions on the other correlations"), new Block.Bullets(rest));
            });
        }
    }

    private static List<Block> plots(List<Ranking.Entry> plotted, List<Ranking.Entry> chosen, View view) {
        List<Integer> bands = view.bandsFor(plotted.get(0).statistics());
        Map<String, Charts> charts = new HashMap<>();
        Function<Ranking.Entry, Charts> of =
                entry -> charts.computeIfAbsent(entry.id(), any -> new Charts(entry.prediction(), view));
        Function<Ranking.Entry, Figure.Panel> panel = entry ->
                of.apply(entry).panel(entry.prediction().model().correlation().citation(), bands);
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("Parity plots")));
        if (chosen.size() > 1) {
            blocks.add(Charts.panels("parity-panel", chosen.stream().map(panel).toList()));
        }
        Set<String> stems = new HashSet<>(Set.of("panel"));
        for (int i = 0; i < plotted.size(); i++) {
            String stem = plotted.get(i).prediction().model().correlation().stem();
            blocks.add(of.apply(plotted.get(i))
                    .parity(i == 0 ? "parity" : "parity-" + (i + 1), panel.apply(plotted.get(i)))
                    .alsoNamed(!stem.matches("\\d*") && stems.add(stem) ? "parity-" + stem : ""));
        }
        String first = plotted.get(0).prediction().model().correlation().citation();
        blocks.add(new Block.Heading("Where " + first + " deviates"));
        blocks.addAll(of.apply(plotted.get(0)).curves(first));
        blocks.addAll(of.apply(plotted.get(0)).deviations(first));
        return blocks;
    }

    private static Entry json(Ranking.Entry entry, Map<String, Statistics> groups, Ties.Difference difference) {
        Prediction prediction = entry.prediction();
        return new Entry(
                entry.id(),
                prediction.target().name(),
                entry.statistics(),
                groups,
                entry.inRange(),
                ExcludedRow.of(prediction),
                difference.tied(),
                difference,
                entry.validated().isPresent(),
                entry.error(),
                MeasurementShare.of(prediction).orElse(null));
    }
}
