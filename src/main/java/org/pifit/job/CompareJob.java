package org.pifit.job;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pifit.analysis.Grouping;
import org.pifit.analysis.Ranking;
import org.pifit.analysis.Regime;
import org.pifit.base.Fault;
import org.pifit.base.Progress;
import org.pifit.base.Setting;
import org.pifit.correlation.DerivedColumn;
import org.pifit.correlation.Model;
import org.pifit.correlation.ModelChoice;
import org.pifit.document.Report;
import org.pifit.prediction.Dryout;
import org.pifit.prediction.TestMatrix;
import org.pifit.present.ComparisonReport;
import org.pifit.present.View;
import org.pifit.units.Vocabulary;

/** Ranks models by their deviations from the data. */
public final class CompareJob extends MatrixJob<Ranking> {
    private static final int MOST_GROUP_ROWS = 50_000;

    public static final Option<String> ALSO = Option.many(
                    Setting.ALSO,
                    Option.Arity.ADDED,
                    "M",
                    typed -> typed,
                    "Let this model, such as your own file, compete with the published ones.")
            .withPaths(Parsers::mapModel);

    @Override
    public Usage usage() {
        return onTable(
                "compare",
                "Rank correlations by their deviations from the data.",
                "runs.csv --by fluid",
                List.of(
                        Options.MODEL,
                        ALSO,
                        Options.FAMILY,
                        FigureOptions.PANEL,
                        FitOptionSet.BOOTSTRAP_BY,
                        FitOptionSet.SEED));
    }

    @Override
    public boolean writesByDefault() {
        return true;
    }

    @Override
    Ranking analyse(TestMatrix tests, Settings settings, Progress progress) {
        List<Model> guests = guests(settings);
        List<Model> models = settings.has(Options.MODEL)
                ? joined(Options.models(settings).compile(), guests)
                : Options.rivals(settings, tests);
        requireFewGroups(tests, settings, models);
        Ranking ranking = settings.has(Options.MODEL)
                ? Ranking.of(tests, models, progress)
                : Ranking.ofSuitable(tests, models, guests, progress);
        // Groups that are labelled, and not measured, may stand for sources.
        List<String> labelled = Stream.concat(
                        settings.all(TableOptions.BALANCE).stream(), Options.keys(settings).stream())
                .map(Grouping.Key::typed)
                .filter(name -> !DerivedColumn.isDerivable(Vocabulary.canonical(name))
                        && !name.equals(Regime.COLUMN)
                        && !name.equals(Dryout.COLUMN))
                .toList();
        return ranking.withTies(
                tests,
                settings.find(FitOptionSet.BOOTSTRAP_BY),
                labelled,
                settings.find(FitOptionSet.SEED).orElse(1));
    }

    @Override
    Report present(Ranking result, View view) {
        return ComparisonReport.of(result, view);
    }

    static List<Model> guests(Settings settings) {
        return new ModelChoice(settings.all(ALSO), Map.of(), settings.earlierModels()).compile();
    }

    /** Each model has a row for each group, in every format of the report. */
    private static void requireFewGroups(TestMatrix tests, Settings settings, List<Model> models) {
        View view = Options.view(settings, tests);
        long groups = view.groups().names().size();
        int ranked = groups * models.size() > MOST_GROUP_ROWS
                ? Ranking.suitable(tests, models).size()
                : 0;
        if (ranked > 1 && groups * ranked > MOST_GROUP_ROWS) {
            throw Fault.TOO_MANY_GROUPS.of(view.by(), groups, ranked, MOST_GROUP_ROWS, "D=1mm,3mm");
        }
    }

    private static List<Model> joined(List<Model> named, List<Model> guests) {
        return Stream.concat(
                        named.stream(),
                        guests.stream()
                                .filter(guest ->
                                        named.stream().noneMatch(one -> one.id().equals(guest.id()))))
                .toList();
    }
}
