package org.pifit.web;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pifit.analysis.Inspection;
import org.pifit.analysis.Ranking;
import org.pifit.analysis.ReducedTable;
import org.pifit.fit.Fitted;
import org.pifit.job.CompareJob;
import org.pifit.job.FigureOptions;
import org.pifit.job.FitJob;
import org.pifit.job.FitOptionSet;
import org.pifit.job.InspectJob;
import org.pifit.job.Option;
import org.pifit.job.Options;
import org.pifit.job.Settings;
import org.pifit.job.TableJob;
import org.pifit.job.TableOptions;

/** Turns a state of the page into the settings of each job. */
final class Requests {
    /** Stands for the refit of every model. */
    static final String ALL = "*";

    static final List<Option<?>> OF_THE_FILE = List.of(
            TableOptions.DATA,
            TableOptions.SHEET,
            TableOptions.HEADER,
            TableOptions.ENCODING,
            TableOptions.DELIMITER,
            TableOptions.DECIMAL,
            TableOptions.COLUMN,
            TableOptions.CORRECT,
            TableOptions.SET);
    static final List<Option<?>> OF_A_RANKING = new CompareJob()
            .usage().options().stream()
                    .filter(option -> !List.of(
                                    Options.MODEL, CompareJob.ALSO, FigureOptions.PANEL, FitOptionSet.BOOTSTRAP_BY)
                            .contains(option))
                    .toList();
    static final List<Option<?>> OF_A_REFIT = new FitJob()
            .usage().options().stream()
                    .filter(option -> !OF_A_RANKING.contains(option) && !option.equals(Options.MODEL))
                    .toList();

    private static final List<Option<?>> OF_ONE_REFIT = Stream.concat(
                    FitJob.OF_ONE_MODEL.stream(), Stream.of(FitOptionSet.SAFE))
            .toList();

    private Requests() {}

    static Request<Inspection> reading(Work work) {
        return new Request<>(new InspectJob(), work.settings(OF_THE_FILE));
    }

    /** Like {@link #reading}, after averaging and reduction. A filter is left off, since it belongs to the next step. */
    static Request<Inspection> prepared(Work work) {
        return new Request<>(
                new InspectJob(),
                work.settings(TableOptions.OF_A_TABLE.stream()
                        .filter(option -> !List.of(TableOptions.WHERE, TableOptions.BALANCE)
                                .contains(option))
                        .toList()));
    }

    static Request<Inspection> filtered(Work work) {
        return new Request<>(
                new InspectJob(),
                prepared(work)
                        .settings()
                        .with(TableOptions.WHERE, work.all(TableOptions.WHERE).toArray(String[]::new)));
    }

    static Request<ReducedTable> table(Work work) {
        return new Request<>(
                new TableJob(),
                work.settings(OF_A_RANKING).only(new TableJob().usage().options()));
    }

    static Request<Ranking> ranking(Work work) {
        return new Request<>(
                new CompareJob(),
                work.settings(OF_A_RANKING)
                        .with(CompareJob.ALSO, work.all(Work.OWN).toArray(String[]::new)));
    }

    static Request<Ranking> alone(Work work, String model) {
        return new Request<>(
                new CompareJob(),
                work.settings(OF_A_RANKING).without(Options.FAMILY).with(Options.MODEL, model));
    }

    static Optional<Request<Fitted>> refit(Work work) {
        String model = work.one(Work.REFIT);
        if (model.isEmpty()) {
            return Optional.empty();
        }
        Settings settings = work.settings(Stream.concat(OF_A_RANKING.stream(), OF_A_REFIT.stream())
                .filter(option -> model.equals(ALL) ? !OF_ONE_REFIT.contains(option) : !option.equals(Options.FAMILY))
                .toList());
        return Optional.of(new Request<>(
                new FitJob(),
                model.equals(ALL)
                        ? settings.with(CompareJob.ALSO, work.all(Work.OWN).toArray(String[]::new))
                        : settings.with(Options.MODEL, model)));
    }
}
