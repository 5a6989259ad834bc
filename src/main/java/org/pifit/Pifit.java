package org.pifit;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.pifit.base.ConvergenceException;
import org.pifit.base.Fault;
import org.pifit.base.FrontEnd;
import org.pifit.base.InputException;
import org.pifit.base.Progress;
import org.pifit.base.Words;
import org.pifit.fit.Refit;
import org.pifit.job.ChartJob;
import org.pifit.job.CompareJob;
import org.pifit.job.CompressorJob;
import org.pifit.job.DigitizeJob;
import org.pifit.job.DiscoverJob;
import org.pifit.job.ExportJob;
import org.pifit.job.FitJob;
import org.pifit.job.FluidOptions;
import org.pifit.job.InspectJob;
import org.pifit.job.Jobs;
import org.pifit.job.Loaded;
import org.pifit.job.ModelsJob;
import org.pifit.job.Option;
import org.pifit.job.Options;
import org.pifit.job.PlanJob;
import org.pifit.job.PredictJob;
import org.pifit.job.PropsJob;
import org.pifit.job.ReduceJob;
import org.pifit.job.ReportJob;
import org.pifit.job.ReproduceJob;
import org.pifit.job.RigOptions;
import org.pifit.job.RunJob;
import org.pifit.job.Settings;
import org.pifit.job.SizeJob;
import org.pifit.job.TableJob;
import org.pifit.job.TableOptions;
import org.pifit.job.TemplateJob;
import org.pifit.job.Usage;
import org.pifit.read.Tables;
import org.pifit.render.Folder;
import tech.tablesaw.api.Table;

/**
 * The library's front door: a table of measurements, or one fluid, with options. It is immutable, and each method that
 * sets an option gives a copy.
 *
 * <pre>{@code
 * Fit fit = Pifit.read("runs.csv").where("x > 0.1").fit("traviss");
 * double c = fit.coefficient("C");
 * fit.result().save(Path.of("results"));
 * }</pre>
 *
 * <p>A model is a catalogue id or the path of a model file. Bad input throws {@link InputException}, whose message
 * says what to do. To cancel a long job, interrupt its thread; it then throws {@link CancellationException}.
 */
public final class Pifit {
    /** The id of a model that has no file. */
    static final String UNSAVED = "step:refit";

    private final Settings settings;

    private Pifit(Settings settings) {
        this.settings = settings;
    }

    /** Starts from CSV, text or xlsx files. They are read when a result is asked for. */
    public static Pifit read(String file, String... more) {
        return new Pifit(Settings.NONE.with(TableOptions.DATA, file).with(TableOptions.DATA, more));
    }

    /** Starts from a CSV, text or xlsx file. */
    public static Pifit read(Path file) {
        return read(file.toString());
    }

    /** Starts from a copy of a table whose column names carry their units, as in {@code G [kg/m2s]}. */
    public static Pifit of(Table table) {
        Table copy = table.copy();
        return new Pifit(Settings.NONE.withTable(reading -> Tables.read(copy, reading)));
    }

    /** Starts from a fluid, for {@link #properties}, {@link #size} and {@link #chart}. */
    public static Pifit fluid(String name) {
        return new Pifit(Settings.NONE.with(TableOptions.FLUID, name));
    }

    /** Checks a paper's claims. The paper is choi-2003, choi-charts, jeon, park, lim, or the path of a paper's file. */
    public static Result reproduce(String paper) {
        return new Pifit(Settings.NONE).reproduction(paper);
    }

    /** Checks a paper's claims, and computes its tables from these data. */
    public Result reproduction(String paper) {
        return with(ReproduceJob.PAPER, paper).run(new ReproduceJob());
    }

    /** Recomputes a paper's table of errors from these data, and searches for its conventions. The table is as typed or pasted. */
    public Result reproductionOf(Path printedTable) {
        return with(ReproduceJob.PRINTED, printedTable.toString()).run(new ReproduceJob());
    }

    /**
     * Reads the points out of the plots of a PDF or a picture. {@link Result#points} has them.
     *
     * @param options as in a study, each followed by its value: "page", "3", "x-axis", "0:1"
     */
    public static Result digitize(Path file, String... options) {
        Pifit asked = new Pifit(Settings.NONE.with(DigitizeJob.FILE, file.toString()));
        for (int i = 0; i < options.length; i += 2) {
            asked = asked.option(options[i], i + 1 < options.length ? options[i + 1] : "");
        }
        return asked.run(new DigitizeJob());
    }

    /** Runs a study file. */
    public static Study study(Path file) {
        RunJob job = new RunJob();
        Pifit study = new Pifit(Settings.NONE.with(RunJob.STUDY, file.toString()));
        return study.run(job, (steps, result) -> {
            Map<String, Answer> answers = new LinkedHashMap<>();
            steps.forEach((name, step) ->
                    answers.put(name, answer(step.result(), new Result(step.report(), job.inputs(study.settings)))));
            return new Study(answers, result);
        });
    }

    /** Lists the catalogue; or, given a model, shows its equations, range and sources. */
    public static Result models(String... model) {
        return new Pifit(Settings.NONE.with(Options.MODEL, model)).run(new ModelsJob());
    }

    /** Lists the fluids. */
    public static Result fluids() {
        return new Pifit(Settings.NONE).properties();
    }

    /** Writes an empty CSV or xlsx table with the columns that a model needs. It never replaces a file. */
    public static Path template(String model, Path file) {
        Folder.writeFile(
                file,
                new TemplateJob()
                        .make(Settings.NONE.with(Options.MODEL, model), Optional.of(file))
                        .content(),
                List.of());
        return file;
    }

    /** Writes a model for another tool. */
    public static Export export(String model, Export.Language language) {
        return new Pifit(Settings.NONE).exported(model, language);
    }

    Export exported(String model, Export.Language language) {
        Settings own = settings.with(Options.MODEL, model).with(ExportJob.TO, language.name());
        return new Export(new ExportJob().make(own, Optional.empty()), own.inputs());
    }

    /**
     * Sets any option of the command line. A value that the option cannot take is refused at once, and a job passes
     * over the options that are not its own.
     *
     * @param name the option without its dashes, such as "free" or "fluid-table"
     * @param value as on the command line; "true" or "false" for an option that takes none
     */
    public Pifit option(String name, String value) {
        Map<String, Option<?>> known = new LinkedHashMap<>();
        Jobs.ALL.stream()
                .filter(job -> !(job instanceof ReportJob<?> reporting) || reporting.isStep())
                .forEach(job -> job.usage().options().stream()
                        .filter(option -> !option.equals(TableOptions.DATA))
                        .forEach(option -> known.put(option.key(), option)));
        // A second grouping replaces the first, as it always has.
        return (name.equals(Options.BY.key()) ? by() : this)
                .with(
                        Optional.ofNullable(known.get(name))
                                .orElseThrow(() -> Fault.UNKNOWN_OPTION.of(name, Words.near(name, known.keySet()))),
                        value);
    }

    /** Groups the results by these, crossed. Each is a column, a Pi-group, or classes such as {@code D=1mm,3mm}. */
    public Pifit by(String... keys) {
        return new Pifit(settings.without(Options.BY).with(Options.BY, keys));
    }

    /** Adds constant columns, each like {@code D=1.55mm}. */
    public Pifit set(String... assignments) {
        return with(TableOptions.SET, assignments);
    }

    /** Keeps the rows that meet a condition, such as {@code x > 0.1 and fluid = R134a}. */
    public Pifit where(String condition) {
        return with(TableOptions.WHERE, condition);
    }

    /** Averages a log to one row for each value of a column. */
    public Pifit averageBy(String column) {
        return with(RigOptions.AVERAGE, column);
    }

    /** Averages the stretches of a log where columns stay within limits, each like {@code p_sat=0.5%}. */
    public Pifit steady(String... limits) {
        return with(RigOptions.STEADY, limits);
    }

    /** Gives the instruments' limits at 95 %, each like {@code T_in=0.1K}. */
    public Pifit accuracy(String... limits) {
        return with(RigOptions.ACCURACY, limits);
    }

    /** Applies a rig's equations: a shipped reduction by its name, or the path of a file. */
    public Pifit reducedBy(String reduction) {
        return with(RigOptions.REDUCTION, reduction);
    }

    /** Gives the conditions that a plan may vary, each like {@code D=0.8mm:1.6mm} or {@code L=1m,2m}. */
    public Pifit vary(String... ranges) {
        return with(PlanJob.VARY, ranges);
    }

    /** Plans so many tests for the refit of a model, after any that the table has. */
    public Plan plan(String model, int runs) {
        return with(Options.MODEL, model)
                .with(PlanJob.RUNS, String.valueOf(runs))
                .run(new PlanJob(), Plan::new);
    }

    /** Shows how the table was understood, and which correlations it allows. */
    public Result inspection() {
        return run(new InspectJob());
    }

    /** Gives the table after averaging and reduction, as {@link #reducedTable} does, with its numbers as such. */
    public Measurements measurements() {
        return run(new TableJob(), Measurements::new);
    }

    /** Gives the data as they were read, filtered and added to. */
    public Table table() {
        return Tables.of(Loaded.of(settings).tests().data());
    }

    /** Predicts every row. {@link Result#points} has the groups and multipliers. */
    public Result predict(String model) {
        return predictions(model).result();
    }

    /** Predicts every row, and gives the numbers as such. */
    public Predictions predictions(String model) {
        return with(Options.MODEL, model).run(new PredictJob(), Predictions::new);
    }

    /** Ranks these models, or with none, all in the catalogue that suit the data. */
    public Result compare(String... models) {
        return ranking(models).result();
    }

    /** Ranks as {@link #compare} does, and gives the ranking as such. */
    public Ranking ranking(String... models) {
        return with(Options.MODEL, models).run(new CompareJob(), Ranking::new);
    }

    /**
     * Refits a model: safely if it is published or saved, or by plain least squares with the option "free".
     *
     * @throws ConvergenceException if the fit reaches no minimum
     */
    public Fit fit(String model) {
        return fit(model, FitOptions.defaults());
    }

    /**
     * Refits a model in a chosen way.
     *
     * @throws ConvergenceException if the fit reaches no minimum
     */
    public Fit fit(String model, FitOptions options) {
        return (Fit)
                new Pifit(options.over(settings)).with(Options.MODEL, model).run(new FitJob(), Pifit::answer);
    }

    /** Refits every model of the catalogue that suits the data. Saving the result writes their consensus as model.toml. */
    public Consensus consensus() {
        return (Consensus) new Pifit(settings.without(Options.MODEL)).run(new FitJob(), Pifit::answer);
    }

    /** Does the same in a chosen way. The options of one model's coefficients are refused. */
    public Consensus consensus(FitOptions options) {
        return new Pifit(options.over(settings)).consensus();
    }

    /** Gives the table after averaging and reduction. {@link Result#points} has each value with its standard uncertainty. */
    public Result reducedTable() {
        return run(new TableJob());
    }

    /** Reduces measured pressure drops to friction and two-phase multipliers. */
    public Reduction reduction() {
        return run(new ReduceJob(), Reduction::new);
    }

    /** Searches for a power law in Pi-groups that predicts a column. */
    public Result discover(String target) {
        return with(TableOptions.TARGET, target).run(new DiscoverJob());
    }

    /** Gives the fluid's properties at the state that was set. */
    public Result properties() {
        return run(new PropsJob());
    }

    /** Finds the capillary tube's length or diameter, whichever was not set. */
    public Result size(String model) {
        return sizing(model).result();
    }

    /** Sizes as {@link #size} does, and gives the tube as such. */
    public Sizing sizing(String model) {
        return (Sizing) with(Options.MODEL, model).run(new SizeJob(), Pifit::answer);
    }

    /** Draws the fluid's capillary rating charts. */
    public Result chart(String model) {
        return with(Options.MODEL, model).run(new ChartJob());
    }

    Pifit knowing(Result fitted) {
        return new Pifit(settings.without(Options.MODEL).withEarlierModels(Map.of(UNSAVED, fitted.model())));
    }

    private static Answer answer(Object found, Result result) {
        if (found instanceof Refit refit) {
            return new Fit(refit, result);
        }
        if (found instanceof org.pifit.fit.Consensus joined) {
            return new Consensus(joined, result);
        }
        if (found instanceof org.pifit.analysis.Ranking ranking) {
            return new Ranking(ranking, result);
        }
        if (found instanceof org.pifit.analysis.Predictions rows) {
            return new Predictions(rows, result);
        }
        if (found instanceof org.pifit.analysis.Reduction parts) {
            return new Reduction(parts, result);
        }
        return found instanceof org.pifit.capillary.Sizing sizing
                ? new Sizing(sizing.tubes().get(0), result)
                : result;
    }

    private Pifit with(Option<?> option, String... values) {
        return new Pifit(settings.with(option, values));
    }

    private Result run(ReportJob<?> job) {
        return run(job, (any, result) -> result);
    }

    private <R, A> A run(ReportJob<R> job, BiFunction<R, Result, A> answer) {
        Usage usage = job.usage();
        Settings own = settings.in(FrontEnd.JAVA);
        if (usage.argument().equals(TableOptions.FLUID)) {
            own = own.withoutTable();
        } else if (own.has(TableOptions.FLUID)) {
            // To a job on a table, the fluid is a constant column.
            own = own.without(TableOptions.SET)
                    .with(
                            TableOptions.SET,
                            "fluid=" + own.typed(TableOptions.FLUID).get(0))
                    .with(TableOptions.SET, own.typed(TableOptions.SET).toArray(String[]::new));
        }
        ReportJob.Outcome<R> outcome = Jobs.run(job, own, Progress.SILENT);
        return answer.apply(
                outcome.result(),
                new Result(
                        outcome.report(),
                        Stream.concat(own.inputs().stream(), job.inputs(own).stream())
                                .toList()));
    }

    /** Fits a compressor's AHRI 540 maps to its tests. */
    public Result compressor() {
        return run(new CompressorJob());
    }

    /** Carries a compressor's tests, or its maker's maps, over to another refrigerant. */
    public Result compressor(String newFluid) {
        return with(FluidOptions.TO_FLUID, newFluid).compressor();
    }
}
