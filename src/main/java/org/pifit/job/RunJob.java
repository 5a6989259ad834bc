package org.pifit.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pifit.base.ConvergenceException;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Progress;
import org.pifit.base.Setting;
import org.pifit.correlation.Correlation;
import org.pifit.document.Report;
import org.pifit.present.StudyReport;

/** Runs the steps of a study file, and gives their outcomes by their names. */
public final class RunJob implements ReportJob<Map<String, ReportJob.Outcome<?>>> {
    public static final Option<Path> STUDY =
            Option.one(Setting.STUDY, "STUDY", Parsers::path, "A study file.").withPaths(Parsers::mapFile);

    @Override
    public Usage usage() {
        return new Usage("run", "Run a study file.", "study.toml", STUDY, true, List.of(STUDY, Options.UNITS));
    }

    @Override
    public boolean writesByDefault() {
        return true;
    }

    @Override
    public boolean isStep() {
        return false;
    }

    private static Study study(Settings settings) {
        return new Study(settings.find(STUDY).orElseThrow(() -> Fault.NO_STUDY.of()));
    }

    @Override
    public List<Path> inputs(Settings settings) {
        return Stream.concat(
                        Stream.of(settings), study(settings).steps().stream().map(Study.Step::settings))
                .flatMap(own -> own.inputs().stream())
                .toList();
    }

    @Override
    public Outcome<Map<String, Outcome<?>>> run(Settings settings, Progress progress) {
        Study study = study(settings);
        String[] units = settings.typed(Options.UNITS).toArray(String[]::new);
        Map<String, Correlation> models = new HashMap<>();
        Map<String, Outcome<?>> outcomes = new LinkedHashMap<>();
        List<StudyReport.Step> done = new ArrayList<>();
        for (Study.Step step : study.steps()) {
            Outcome<?> outcome =
                    run(step, step.settings().with(Options.UNITS, units).withEarlierModels(models), progress);
            outcomes.put(step.name(), outcome);
            Report report = outcome.report();
            String file = step.name() + "/model.toml";
            report.file("model.toml")
                    .ifPresent(text -> models.put(Study.EARLIER_STEP + step.name(), new Correlation(file, file, text)));
            done.add(new StudyReport.Step(step.name(), step.job().usage().command(), report));
        }
        return new Outcome<>(outcomes, StudyReport.of(study.title(), study.text(), done));
    }

    private static Outcome<?> run(Study.Step step, Settings settings, Progress progress) {
        try {
            return Jobs.run(step.job(), settings, progress);
        } catch (InputException e) {
            throw e.at(step.place(e.refusal()));
        } catch (ConvergenceException e) {
            throw new ConvergenceException(e.refusal().at(step.place(e.refusal())));
        }
    }
}
