package org.pifit.web;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.pifit.analysis.Template;
import org.pifit.base.Fault;
import org.pifit.correlation.Correlation;
import org.pifit.correlation.Family;
import org.pifit.correlation.Levels;
import org.pifit.correlation.Model;
import org.pifit.job.ChartJob;
import org.pifit.job.CompressorJob;
import org.pifit.job.DiscoverJob;
import org.pifit.job.FigureOptions;
import org.pifit.job.FluidOptions;
import org.pifit.job.Option;
import org.pifit.job.Options;
import org.pifit.job.PlanJob;
import org.pifit.job.PredictJob;
import org.pifit.job.PropsJob;
import org.pifit.job.ReportJob;
import org.pifit.job.ReproduceJob;
import org.pifit.job.Settings;
import org.pifit.job.SizeJob;
import org.pifit.job.TableOptions;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/** The tools of the Use step. Each is a form for one job, whose fields the state keeps under the tool's name. */
enum Tool {
    PREDICT(
            "Predict at a state",
            "Give every value. One that the model has a default for, such as the roughness, may stay empty."),
    SIZE(
            "Size a tube or valve",
            "Give the fluid, the inlet state, and all but one of the flow and the dimensions. A cooling capacity with its evaporating temperature may stand for the flow. Only some models allow for a coil or a suction-line exchanger."),
    CHART(
            "Rating charts",
            "Give the fluid. The charts show the flow through a standard capillary tube, and the factor for other tubes."),
    PLAN(
            "Plan tests",
            "Give each condition one value, a range such as 0.8:1.6, or a list such as 1, 1.5, 2. If you add to the tests in the table, a condition that is left empty varies as it does there."),
    PROPERTIES(
            "Look up properties",
            "For saturated properties, give the saturation temperature or pressure. For a single phase, give the temperature and the pressure."),
    COMPRESSOR(
            "Compressor maps",
            "pifit fits every map that the table has columns for. Name a new refrigerant to carry the flow and the power over to it."),
    DISCOVER(
            "Search for a law",
            "pifit searches for a power law in Pi-groups, and tests it on rows that it has not seen."),
    PRINTED(
            "Check a paper's table",
            "pifit recomputes the table on your rows, and searches for the conventions that its authors used.");

    static final String MODEL = "model";

    /** The tick that adds a plan to the table's tests, or has a search correct the model. */
    static final String TICK = "data";

    /** Set once its button has been pressed, since some forms may stay empty. */
    static final String ASKED = "asked";

    private final String title;
    private final String help;

    Tool(String title, String help) {
        this.title = title;
        this.help = help;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    String title() {
        return title;
    }

    String help() {
        return help;
    }

    static Optional<Tool> named(String key) {
        return Stream.of(values()).filter(tool -> tool.key().equals(key)).findFirst();
    }

    String value(Work work, String field) {
        return work.one(key() + "." + field);
    }

    boolean isTicked(Work work) {
        return value(work, TICK).equals("true");
    }

    boolean needsTable() {
        return compareTo(COMPRESSOR) >= 0;
    }

    boolean readsTable(Work work) {
        return needsTable() || (work.hasData() && isTicked(work));
    }

    boolean takesModel(Work work) {
        return compareTo(PLAN) <= 0 || (this == DISCOVER && isTicked(work));
    }

    boolean hasReport() {
        return this != PREDICT && this != PROPERTIES;
    }

    Option<String> modelOption() {
        return this == DISCOVER ? DiscoverJob.ON : Options.MODEL;
    }

    boolean canUse(Correlation model) {
        return switch (this) {
            case SIZE -> model.predictsMassFlow() && !model.family().equals(Family.COMPRESSOR);
            case CHART -> SIZE.canUse(model) && Family.of(model).device() == Family.Device.TUBE;
            default -> true;
        };
    }

    /** Lists the job's options that its form has. */
    List<Option<?>> options() {
        return switch (this) {
            case SIZE, COMPRESSOR -> List.of(FluidOptions.TO_FLUID);
            case PLAN -> List.of(PlanJob.RUNS);
            case DISCOVER -> List.of(TableOptions.TARGET, DiscoverJob.VARIABLES, DiscoverJob.TERMS);
            case PRINTED -> List.of(ReproduceJob.PRINTED, ReproduceJob.PRECISION);
            case PREDICT, CHART, PROPERTIES -> List.of();
        };
    }

    /** Lists the quantities that its form has. */
    List<Template.Field> fields(Optional<Model> model) {
        List<Template.Field> needed = model.map(own -> Template.of(own).fields())
                .map(all -> all.subList(0, all.size() - 1))
                .orElse(List.of());
        return switch (this) {
            case PREDICT ->
                Stream.concat(
                                needed.stream(),
                                optional(model)
                                        .filter(field -> needed.stream()
                                                .map(Template.Field::name)
                                                .noneMatch(field.name()::equals)))
                        .toList();
            case PLAN -> needed;
            case SIZE ->
                of(
                        switch (model.map(own -> Family.of(own.correlation()).device())
                                .orElse(Family.Device.TUBE)) {
                            case TUBE -> "fluid T_cond subcooling D L m_dot duty T_evap superheat D_coil L_hx";
                            case ORIFICE -> "fluid T_cond subcooling D L m_dot duty T_evap superheat";
                            case VALVE -> "fluid T_cond subcooling T_evap opening m_dot duty superheat";
                        });
            case CHART -> of("fluid");
            case PROPERTIES -> of("fluid T_sat p_sat T p");
            case COMPRESSOR, DISCOVER, PRINTED -> List.of();
        };
    }

    /** Lists the inputs that have a default, such as the roughness. */
    private static Stream<Template.Field> optional(Optional<Model> model) {
        return model.stream()
                .flatMap(own -> own.inputs().stream()
                        .map(Quantity::name)
                        .filter(name -> own.fallback(name).isPresent()
                                && !name.equals(Levels.INPUT)
                                && Vocabulary.find(name).isPresent()))
                .map(name -> new Template.Field(name, Vocabulary.find(name)));
    }

    private static List<Template.Field> of(String names) {
        return Stream.of(names.split(" ", -1))
                .map(name -> new Template.Field(name, Vocabulary.find(name)))
                .toList();
    }

    /** Tells whether the user has asked anything of it. */
    boolean isAsked(Work work) {
        return (work.hasData() || !needsTable())
                && work.values().keySet().stream()
                        .anyMatch(key -> key.startsWith(key() + ".") && !key.endsWith("." + MODEL));
    }

    /** Refuses a form that lacks a value, in the form's own words. */
    private List<Template.Field> filled(Work work, Optional<Model> model) {
        List<Template.Field> fields = fields(model);
        List<String> empty = fields.stream()
                .filter(field ->
                        value(work, field.name()).isEmpty() && optional(model).noneMatch(field::equals))
                .map(field -> field.quantity().map(Quantity::meaning).orElse(field.name()))
                .toList();
        if (!empty.isEmpty() && (this == PREDICT || this == CHART || (this == PLAN && !isTicked(work)))) {
            throw Fault.EMPTY_FIELDS.of(empty, this == PLAN && work.hasData());
        }
        if (this == PRINTED && value(work, ReproduceJob.PRINTED.key()).isEmpty()) {
            throw Fault.EMPTY_FIELDS.of(List.of("paper's table"), false);
        }
        return fields;
    }

    Request<?> request(Work work, Optional<String> model) {
        ReportJob<?> job =
                switch (this) {
                    case PREDICT -> new PredictJob();
                    case SIZE -> new SizeJob();
                    case CHART -> new ChartJob();
                    case PLAN -> new PlanJob();
                    case PROPERTIES -> new PropsJob();
                    case COMPRESSOR -> new CompressorJob();
                    case DISCOVER -> new DiscoverJob();
                    case PRINTED -> new ReproduceJob();
                };
        Settings settings = work.settings(Options.join(
                        readsTable(work) ? TableOptions.OF_A_TABLE : List.of(FluidOptions.GLIDE),
                        List.of(Options.UNITS),
                        this == PREDICT ? List.of() : List.of(FigureOptions.WIDTH, FigureOptions.BLACK_AND_WHITE)))
                .with(modelOption(), model.stream().toArray(String[]::new));
        for (Option<?> option : options()) {
            String value = value(work, option.key());
            if (!value.isEmpty()) {
                settings = settings.with(
                        option, option.equals(ReproduceJob.PRINTED) ? work.keep("printed table.txt", value) : value);
            }
        }
        for (Template.Field field : filled(work, model.map(Model::of))) {
            String value = value(work, field.name());
            if (!value.isEmpty()) {
                settings = this == PLAN && Typed.varies(value)
                        ? settings.with(PlanJob.VARY, field.name() + "=" + value.replace(';', ','))
                        : settings.with(TableOptions.SET, field.name() + "=" + value);
            }
        }
        return new Request<>(job, settings.only(job.usage().options()));
    }
}
