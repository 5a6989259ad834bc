package org.pifit.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pifit.base.Confinement;
import org.pifit.base.Fault;
import org.pifit.base.FrontEnd;
import org.pifit.base.InputException;
import org.pifit.base.Place;
import org.pifit.base.Refusal;
import org.pifit.read.Encodings;
import org.pifit.toml.Toml;
import org.pifit.toml.TomlWriter;

/** A study file: settings at the top, and steps such as [[compare]] and [[fit]] that add their own. */
public final class Study {
    /** Begins a model's id that stands for the result of an earlier step. */
    static final String EARLIER_STEP = "step:";

    private static final int FORMAT = 1;
    private static final int MOST_BYTES = 1 << 20;
    /** The options that may stand at the top, for every step that takes them. */
    private static final List<Option<?>> SHARED = Options.join(
            TableOptions.OF_A_TABLE,
            List.of(Options.MODEL, Options.FAMILY, Options.USE, Options.BY, Options.UNITS, FitOptionSet.SEED),
            FigureOptions.OF_PARITY,
            FigureOptions.OF_ANY);

    public record Step(ReportJob<?> job, String name, Settings settings, List<Toml> tables) {
        /** Gives the line of the key that a refusal is about, or else that of the step. */
        Place place(Refusal refusal) {
            Toml own = tables.get(0);
            return new Place.Study(Stream.concat(refusal.places().stream(), refusal.parts().stream())
                    .flatMap(part -> part instanceof Place.Given given
                            ? Stream.of(given.setting().key())
                            : Stream.empty())
                    .flatMap(key ->
                            tables.stream().filter(table -> table.has(key)).map(table -> table.where(key)))
                    .findFirst()
                    .orElse(Place.of(own.where("").file(), own.firstLine() + 1)));
        }
    }

    private final Path file;
    private final String title;
    private final String text;
    private final List<Step> steps = new ArrayList<>();

    public Study(Path file) {
        this.file = file;
        this.text = Encodings.read(file, MOST_BYTES);
        Toml toml = Toml.parse(file.toString(), text).ofFormat(FORMAT);
        this.title = toml.text("title", String.valueOf(file.getFileName()));
        List<ReportJob<?>> jobs = new ArrayList<>();
        for (Job job : Jobs.ALL) {
            if (job instanceof ReportJob<?> reporting && reporting.isStep()) {
                jobs.add(reporting);
            }
        }
        toml.allow(Stream.of(
                        Stream.of("format", "title"),
                        jobs.stream().map(job -> job.usage().command()),
                        SHARED.stream().map(Option::key))
                .flatMap(part -> part)
                .toArray(String[]::new));
        // TOML gathers the tables of one name, but the steps keep the file's order.

        jobs.stream()
                .flatMap(job -> toml.tables(job.usage().command()).stream().map(table -> Map.entry(table, job)))
                .sorted(Comparator.comparingInt(step -> step.getKey().firstLine()))
                .forEach(step -> add(step.getValue(), toml, step.getKey()));
        if (steps.isEmpty()) {
            throw Fault.NO_STEP.in(file.toString());
        }
    }

    private void add(ReportJob<?> job, Toml top, Toml own) {
        Usage usage = job.usage();
        own.allow(Stream.concat(Stream.of("name"), usage.options().stream().map(Option::key))
                .toArray(String[]::new));
        Settings settings = Settings.NONE;
        for (Option<?> option : usage.options()) {
            boolean replaced = option.arity() != Option.Arity.ADDED
                    && !own.texts(option.key()).isEmpty();
            for (Toml table : replaced ? List.of(own) : List.of(top, own)) {
                settings = with(settings, option, table, file);
            }
        }
        if (usage.needsArgument() && !settings.has(usage.argument())) {
            throw Fault.STEP_WITHOUT_DATA.at(own.where("data"));
        }
        String name = own.text("name", steps.size() + 1 + "-" + usage.command());
        if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N} _-]{0,60}")
                || steps.stream().anyMatch(step -> step.name.equalsIgnoreCase(name))) {
            throw Fault.STEP_NAME.at(own.where("name"), name);
        }
        for (String model : Stream.concat(settings.all(Options.MODEL).stream(), settings.all(DiscoverJob.ON).stream())
                .toList()) {
            if (model.startsWith(EARLIER_STEP)
                    && steps.stream()
                            .noneMatch(step -> model.equals(EARLIER_STEP + step.name)
                                    && (step.job instanceof FitJob || step.job instanceof DiscoverJob))) {
                throw Fault.NO_EARLIER_STEP.at(own.where("model"), model);
            }
        }
        steps.add(new Step(job, name, settings.in(FrontEnd.STUDY), List.of(own, top)));
    }

    /** Adds what a table of a file has for an option. Its paths start from the file's folder. */
    static Settings with(Settings settings, Option<?> option, Toml table, Path file) {
        List<String> values = table.texts(option.key());
        try {
            return settings.with(
                    option,
                    option.asTyped(values).stream()
                            .map(typed -> option.mapPath(typed, path -> beside(file, path)))
                            .toArray(String[]::new));
        } catch (InputException e) {
            throw e.at(new Place.Study(table.where(option.key())));
        }
    }

    static String beside(Path file, String path) {
        // TOML reads "data\new.csv" as two lines, and finds no fault in it.
        if (path.chars().anyMatch(Character::isISOControl)) {
            throw Fault.CONTROL_IN_PATH.of(path);
        }
        return file.resolveSibling(Parsers.path(path)).toString();
    }

    String title() {
        return title;
    }

    String text() {
        return text;
    }

    public List<Step> steps() {
        return steps;
    }

    /** Writes one job as a study. Its paths are absolute, so that it runs from any folder, unless it goes with its data. */
    static String write(Usage usage, Settings settings) {
        return write(Settings.NONE, Map.of(usage.command(), settings));
    }

    /**
     * Writes a study.
     *
     * @param steps each command's own settings, in order
     */
    public static String write(Settings shared, Map<String, Settings> steps) {
        Map<String, Object> document = new LinkedHashMap<>(Map.of("format", FORMAT));
        document.putAll(keys(shared));
        steps.forEach((command, settings) -> document.put(command, List.of(keys(settings))));
        return TomlWriter.write(document);
    }

    static Map<String, Object> keys(Settings settings) {
        Map<String, Object> keys = new LinkedHashMap<>();
        for (Option<?> option : settings.options()) {
            List<String> values = settings.typed(option).stream()
                    .map(typed -> option.mapPath(
                            typed,
                            path -> Confinement.isActive()
                                    ? path
                                    : Parsers.path(path)
                                            .toAbsolutePath()
                                            .normalize()
                                            .toString()))
                    .toList();
            keys.put(
                    option.key(),
                    option.isSwitch() ? settings.all(option).get(0) : values.size() == 1 ? values.get(0) : values);
        }
        return keys;
    }
}
