package org.pifit.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifit.analysis.Ranking;
import org.pifit.analysis.RankingCaution;
import org.pifit.analysis.Regime;
import org.pifit.base.Rows;
import org.pifit.correlation.Catalogue;
import org.pifit.correlation.Correlation;
import org.pifit.correlation.Family;
import org.pifit.correlation.Model;
import org.pifit.data.Dataset;
import org.pifit.document.Cell;
import org.pifit.document.Figure;
import org.pifit.document.Grid;
import org.pifit.document.Typeset;
import org.pifit.job.Options;
import org.pifit.job.ReportJob;
import org.pifit.job.TableOptions;
import org.pifit.prediction.Prediction;
import org.pifit.present.Manuscript;
import org.pifit.present.Wording;
import org.pifit.render.Page;
import org.pifit.stats.Statistics;
import org.pifit.units.DisplayUnits;
import org.pifit.units.Vocabulary;

/** The ranking, with the parity plot of the model in hand. */
final class RankStep implements Step.Behaviour {
    private static final int MOST_LISTED = 200;

    record Place(
            String id,
            String name,
            String mae,
            String bias,
            String within,
            String inRange,
            boolean tied,
            boolean shown,
            String n) {}

    /** For a table of a kind that has no published models. */
    record UnrankedView(boolean compressor) implements View {}

    record Point(boolean leftOut, String html) {}

    /** The model in hand. */
    record Plotted(String id, String name, String plot, String row, Optional<Point> point, String body) {}

    record RankView(
            List<Field> controls,
            List<String> furtherGroups,
            boolean guessed,
            String finding,
            List<Place> places,
            String best,
            String aside,
            Optional<Plotted> plotted,
            List<Field.Choice> own,
            List<String> leftOut)
            implements View {
        boolean ranked() {
            return !places.isEmpty();
        }

        boolean anyLeftOut() {
            return !leftOut.isEmpty();
        }
    }

    @Override
    public View show(Screen screen) {
        Work work = screen.work();
        Optional<String> apparatus = InHand.apparatus(screen);
        if (apparatus.isPresent()) {
            return new UnrankedView(apparatus.get().equals(Family.COMPRESSOR));
        }
        Optional<ReportJob.Outcome<Ranking>> ranked = screen.await(() -> Requests.ranking(work));
        Optional<Ranking> ranking = ranked.map(ReportJob.Outcome::result);
        Optional<String> shown = ranking.flatMap(any -> InHand.id(screen));
        ranking.ifPresent(
                found -> screen.warnOf(found.entries().get(0).prediction().data()));
        return new RankView(
                controls(screen, ranking),
                work.all(Options.BY).stream().skip(1).toList(),
                !work.all(Work.GUESSED).isEmpty(),
                ranked.map(outcome -> outcome.report().finding()).orElse(""),
                ranking.map(found -> places(found, shown.orElse(""))).orElse(List.of()),
                ranked.map(outcome -> Page.piece(Screen.named(outcome.report(), "best-by-group")))
                        .orElse(""),
                ranking.map(found -> found.entries().get(0).prediction().model().correlation())
                        .filter(first -> first.needsSolver() && !shown.equals(Optional.of(first.id())))
                        .map(Correlation::citation)
                        .orElse(""),
                shown.flatMap(id -> screen.await(() -> Requests.alone(work, id)))
                        .map(alone -> plotted(screen, alone, ranking)),
                work.all(Work.OWN).stream()
                        .map(path -> new Field.Choice(path, Models.name(path), false))
                        .toList(),
                work.all(TableOptions.LEAVE_OUT).stream().limit(MOST_LISTED).toList());
    }

    private static Plotted plotted(Screen screen, ReportJob.Outcome<Ranking> alone, Optional<Ranking> ranking) {
        Work work = screen.work();
        Set<String> leftOut = Set.copyOf(work.all(TableOptions.LEAVE_OUT));
        Model model = alone.result().entries().get(0).prediction().model();
        // The rows that are left out are drawn too, but for those with bad cells.
        Optional<ReportJob.Outcome<Ranking>> whole = leftOut.isEmpty()
                ? Optional.empty()
                : screen.glance(() -> Requests.alone(
                        work.without(
                                TableOptions.LEAVE_OUT.key(),
                                row -> !work.all(Work.FAULTY).contains(row)),
                        model.id()));
        screen.note(Stream.concat(
                        alone.report().phrases().stream(),
                        ranking.stream()
                                .flatMap(found -> found.cautions().stream())
                                .filter(caution -> caution instanceof RankingCaution.MixedProcesses
                                        || caution instanceof RankingCaution.NotJoined)
                                .map(Wording.Note::new))
                .toList());
        String address = screen.query("row").strip();
        Prediction all = whole.orElse(alone).result().entries().get(0).prediction();
        return new Plotted(
                model.id(),
                model.correlation().citation(),
                Page.piece(List.of(whole.map(other -> withLeftOut(parity(alone), parity(other), leftOut))
                        .orElse(parity(alone)))),
                address,
                Optional.of(address)
                        .filter(any -> !address.isEmpty())
                        .map(any -> new Point(leftOut.contains(address), row(all, address, screen.units()))),
                Page.piece(Screen.named(alone.report(), "by-group")));
    }

    private static Figure parity(ReportJob.Outcome<Ranking> outcome) {
        return (Figure) Screen.named(outcome.report(), "parity").get(0);
    }

    private static List<Field> controls(Screen screen, Optional<Ranking> ranking) {
        Work work = screen.work();
        List<String> names = data(screen, ranking).map(Dataset::names).orElse(List.of());
        List<String> groups = Stream.concat(
                        names.stream(),
                        Stream.of("Re_lo", "X_tt", "p_r", Regime.COLUMN).filter(any -> names.contains("x")))
                .distinct()
                .toList();
        List<String> by = work.all(Options.BY);
        return List.of(
                Field.of(Options.BY, Options.BY.key(), by.isEmpty() ? "" : by.get(0))
                        .among(names.contains(Vocabulary.FLUID) ? "Fluid" : "Nothing", groups),
                Field.of(TableOptions.WHERE, work).oneLine(),
                Field.of(Options.FAMILY, work)
                        .among(
                                "All that suit",
                                Catalogue.ids().stream()
                                        .map(Catalogue::find)
                                        .filter(entry -> Family.of(entry).ranked())
                                        .map(Correlation::family)
                                        .distinct()
                                        .sorted()
                                        .toList()),
                Field.of(TableOptions.TARGET, work).among("As found", names),
                Field.of(TableOptions.BALANCE, work).among("Row", names));
    }

    private static List<Place> places(Ranking ranking, String shown) {

        return ranking.entries().stream()
                .map(entry -> {
                    Statistics statistics = entry.statistics();
                    return new Place(
                            entry.id(),
                            entry.prediction().model().correlation().citation()
                                    + (ranking.ties().size() > 1
                                            ? ": " + entry.prediction().target().name()
                                            : ""),
                            Cell.fixed(statistics.mae(), 1).printed(),
                            Cell.fixed(statistics.average(), 1).printed(),
                            Cell.fixed(statistics.within().getOrDefault(30, Double.NaN), 0)
                                    .printed(),
                            Cell.fixed(entry.inRange(), 0).printed(),
                            ranking.isTied(entry),
                            entry.id().equals(shown),
                            String.valueOf(statistics.n()));
                })
                .toList();
    }

    private static Figure withLeftOut(Figure plot, Figure whole, Set<String> leftOut) {
        return plot.changed(panel -> {
            List<Figure.Series> series = new ArrayList<>(panel.series());
            for (Figure.Series one : whole.panels().get(0).series()) {
                int[] kept = Rows.where(
                        one.x().length, i -> leftOut.contains(one.key().apply(i)));
                if (kept.length > 0) {
                    series.add(new Figure.Series(
                            "left out",
                            Figure.Style.OTHERS,
                            0,
                            Rows.pick(one.x(), kept),
                            Rows.pick(one.y(), kept),
                            Figure.Bars.NONE,
                            i -> "Left out: " + one.hover().apply(kept[i]),
                            i -> one.key().apply(kept[i])));
                }
            }
            return panel.with(series);
        });
    }

    private static String row(Prediction prediction, String address, DisplayUnits units) {
        Dataset data = prediction.data();
        int[] rows = Rows.where(data.size(), row -> data.address(row).equals(address));
        if (rows.length == 0) {
            return "";
        }
        Grid cells = Manuscript.rows("", data.select(rows));
        Grid upright = new Grid("", "column", "value");
        upright.add(
                        Cell.typeset(Typeset.heading(units.header("predicted", prediction.target()))),
                        Cell.of(units, prediction.target(), prediction.predicted()[rows[0]]))
                .add("deviation [%]", Cell.fixed(prediction.deviation(rows[0]), 1));
        IntStream.range(1, cells.headers().size())
                .forEach(c -> upright.add(
                        Cell.typeset(Typeset.heading(cells.headers().get(c))),
                        cells.rows().get(0).get(c)));
        return Page.piece(List.of(upright));
    }

    @Override
    public Work change(Screen screen, Work given, Form form) {
        // A model of another kind, or of another measurement, cannot stay in hand.
        boolean otherKind = Stream.of(Options.FAMILY, TableOptions.TARGET)
                .anyMatch(option -> !given.all(option).isEmpty()
                        && !given.all(option).equals(screen.work().all(option)));
        Work work = form.has(Work.SHOWN) ? given.taking(form.one(Work.SHOWN)) : otherKind ? given.taking("") : given;
        return work.adding(TableOptions.LEAVE_OUT.key(), form.all("leave"))
                .without(TableOptions.LEAVE_OUT.key(), form.all("takeBack")::contains)
                .without(Work.FAULTY, form.all("takeBack")::contains)
                .without(Work.OWN, form.all("drop")::contains)
                .without(Work.SHOWN, form.all("drop")::contains)
                .without(Work.REFIT, form.all("drop")::contains);
    }

    /** Gives the rows that were ranked, or else the table as it is prepared. */
    static Optional<Dataset> data(Screen screen, Optional<Ranking> ranking) {
        return ranking.map(found -> found.entries().get(0).prediction().data())
                .or(() -> screen.glance(() -> Requests.prepared(screen.work()))
                        .map(outcome -> outcome.result().data()));
    }
}
