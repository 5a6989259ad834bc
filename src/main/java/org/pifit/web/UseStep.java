package org.pifit.web;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifit.analysis.Predictions;
import org.pifit.analysis.Template;
import org.pifit.base.Numbers;
import org.pifit.base.Rank;
import org.pifit.correlation.Catalogue;
import org.pifit.correlation.Family;
import org.pifit.correlation.Model;
import org.pifit.data.Dataset;
import org.pifit.document.Figure;
import org.pifit.document.Report;
import org.pifit.job.Options;
import org.pifit.job.ReportJob;
import org.pifit.present.PlanReport;
import org.pifit.present.PredictionReport;
import org.pifit.render.Page;
import org.pifit.units.DisplayUnits;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/** The page of the {@link Tool}s. */
final class UseStep implements Step.Behaviour {
    private static final String VALUE = "value.";
    private static final String EXTRA = "extra.";
    private static final String USUAL_MODEL = "choi-2003";
    private static final int MOST_FIGURES = 6;

    record Result(String finding, String workbook, List<Screen.Link> files, String body) {}

    record UseView(
            List<Screen.Link> tabs,
            String title,
            String help,
            Optional<Field> model,
            boolean otherModel,
            List<Field> fields,
            boolean wide,
            Optional<Result> result)
            implements View {}

    static List<Screen.Link> tabs(Screen screen, String current) {
        boolean compressor = InHand.apparatus(screen).equals(Optional.of(Family.COMPRESSOR));
        return Stream.concat(
                        Stream.of(Tool.values())
                                .filter(tool -> tool == Tool.COMPRESSOR
                                        ? compressor
                                        : screen.work().hasData() || !tool.needsTable())
                                .map(tool -> new Screen.Link(
                                        tool.title(),
                                        screen.address(Step.USE, "tool", tool.key()),
                                        tool.key().equals(current))),
                        Stream.of(Step.CATALOGUE, Step.PAPERS)
                                .map(step -> new Screen.Link(
                                        step.label,
                                        screen.address(step),
                                        step.key().equals(current))))
                .toList();
    }

    private static Tool tool(Screen screen) {
        return Tool.named(screen.query("tool"))
                .filter(tool -> screen.work().hasData() || !tool.needsTable())
                .orElse(Tool.PREDICT);
    }

    /** Gives the tool's own choice of model, or else the one in hand, or else a usual one. It is absent until it is known. */
    static Optional<String> chosen(Screen screen, Tool tool) {
        Work work = screen.work();
        if (!tool.takesModel(work)) {
            return Optional.empty();
        }
        return Optional.of(tool.value(work, Tool.MODEL))
                .filter(own -> !own.isEmpty()
                        && !(own.equals(Models.REFITTED) && work.one(Work.REFIT).isEmpty()))
                .or(() -> inHand(screen, tool))
                .or(() -> Optional.of(USUAL_MODEL).filter(any -> !screen.isWaiting()));
    }

    /** Gives the refit, or else the model in hand, if the tool can use it. */
    private static Optional<String> inHand(Screen screen, Tool tool) {
        String refit = screen.work().one(Work.REFIT);
        if (refit.equals(Requests.ALL) && tool != Tool.PLAN) {
            return Optional.of(Models.REFITTED)
                    .filter(id -> Models.resolve(screen, id).stream()
                            .map(Catalogue::find)
                            .allMatch(tool::canUse));
        }
        boolean refitted = !refit.isEmpty() && !refit.equals(Requests.ALL);
        return InHand.id(screen)
                .filter(id -> tool.canUse(Catalogue.find(id)))
                .map(id -> refitted ? Models.REFITTED : id);
    }

    private static Optional<String> model(Screen screen, Tool tool) {
        return screen.attempt(() -> chosen(screen, tool).flatMap(id -> Models.resolve(screen, id)));
    }

    private static List<Template.Field> quantities(Screen screen, Tool tool) {
        return tool.fields(model(screen, tool).flatMap(id -> screen.attempt(() -> Optional.of(Model.of(id)))));
    }

    /** Gives the tool's job, once its form has been sent, and refuses a form that is wrong. */
    static Optional<Request<?>> request(Screen screen, Tool tool) {
        if (!tool.isAsked(screen.work())) {
            return Optional.empty();
        }
        Optional<String> model = model(screen, tool);
        return model.isPresent() || !tool.takesModel(screen.work())
                ? Optional.of(tool.request(screen.work(), model))
                : Optional.empty();
    }

    @Override
    public View show(Screen screen) {
        Tool tool = tool(screen);
        Work work = screen.work();
        List<Template.Field> quantities = quantities(screen, tool);
        if (!tool.readsTable(work)) {
            screen.hasFields(quantities.stream().map(Template.Field::name).collect(Collectors.toSet()));
        }
        Optional<String> model = screen.attempt(() -> chosen(screen, tool));
        return new UseView(
                tabs(screen, tool.key()),
                tool.title(),
                tool.help(),
                model.map(id -> Field.of(Options.MODEL, EXTRA + Tool.MODEL, id).among(Models.menu(work, tool::canUse))),
                model.isPresent()
                        && work.hasData()
                        && (!model.equals(screen.attempt(() -> inHand(screen, tool)))
                                || (tool == Tool.PLAN && work.one(Work.REFIT).equals(Requests.ALL))),
                Stream.concat(quantities.stream().map(field -> field(screen, tool, field)), others(screen, tool))
                        .toList(),
                tool == Tool.PRINTED,
                screen.attempt(() -> request(screen, tool))
                        .flatMap(request -> screen.await(() -> request))
                        .map(outcome -> result(screen, tool, outcome)));
    }

    private static Field field(Screen screen, Tool tool, Template.Field field) {
        String kept = tool.value(screen.work(), field.name());
        DisplayUnits units = screen.units();
        String shown = field.quantity()
                .map(quantity -> Typed.shown(quantity, kept, units))
                .orElse(kept);
        return Field.quantity(VALUE + field.name(), field.name(), field.quantity(), units, shown)
                .hinted(field.quantity()
                        .filter(any -> Double.isNaN(Numbers.parse(shown)))
                        .map(quantity -> Typed.understood(quantity, kept, units))
                        .orElse(""));
    }

    private static Stream<Field> others(Screen screen, Tool tool) {
        Work work = screen.work();
        Stream<Field> options = tool.options().stream().map(option -> {
            Field field = Field.of(option, EXTRA + option.key(), tool.value(work, option.key()));
            return switch (option.setting()) {
                case TO_FLUID -> field.suggesting("fluids");
                case PRINTED -> field.severalLines();
                case TARGET ->
                    field.among(
                            "As found",
                            RankStep.data(screen, Optional.empty())
                                    .map(Dataset::names)
                                    .orElse(List.of()));
                default -> field;
            };
        });
        String tick = tool == Tool.DISCOVER
                ? "Correct a model, in place of a new law"
                : tool == Tool.PLAN && work.hasData() ? "Add to the tests in the table" : "";
        return Stream.concat(
                options,
                Stream.of(new Field(
                                EXTRA + Tool.TICK, tick, "", tool.value(work, Tool.TICK), List.of(), false, true, ""))
                        .filter(any -> !tick.isEmpty()));
    }

    private static Result result(Screen screen, Tool tool, ReportJob.Outcome<?> outcome) {
        Report report = outcome.report();
        // What is gravely wrong with a refit is so with all that is worked out from it.
        screen.note(Stream.concat(
                        report.phrases().stream(),
                        chosen(screen, tool)
                                .filter(Models.REFITTED::equals)
                                .flatMap(any -> screen.glance(
                                        () -> Requests.refit(screen.work()).orElseThrow()))
                                .stream()
                                .flatMap(refit -> refit.report().phrases().stream())
                                .filter(note -> note.rank() == Rank.GRAVE))
                .toList());
        if (outcome.result() instanceof Predictions one) {
            return new Result(
                    PredictionReport.findingAtOneState(one, screen.units()),
                    "",
                    List.of(),
                    Page.piece(PredictionReport.atOneState(one, screen.units())));
        }
        return new Result(
                report.finding(),
                tool == Tool.PLAN ? screen.address("file", "job", tool.key(), "name", PlanReport.WORKBOOK) : "",
                tool.hasReport() ? Downloads.toSend(screen, tool.key()) : List.of(),
                Page.piece(Stream.concat(
                                report.brief(screen.terms()).stream(),
                                Screen.blocks(report).stream()
                                        .filter(Figure.class::isInstance)
                                        .limit(MOST_FIGURES))
                        .toList()));
    }

    @Override
    public Work change(Screen screen, Work given, Form form) {
        Tool tool = tool(screen);
        String prefix = tool.key() + ".";
        List<Template.Field> quantities = quantities(screen, tool);
        Work work = given;
        for (Map.Entry<String, String> typed : form.under(VALUE).entrySet()) {
            Optional<Quantity> quantity = quantities.stream()
                    .filter(field -> field.name().equals(typed.getKey()))
                    .findFirst()
                    .map(Template.Field::quantity)
                    .orElseGet(() -> Vocabulary.find(typed.getKey()));
            work = work.with(
                    prefix + typed.getKey(), Typed.kept(quantity, typed.getValue(), screen.units(), tool == Tool.PLAN));
        }
        for (String name : form.under(EXTRA).keySet()) {
            // A state keeps no leading tab, which is a pasted table's empty first header.
            work = work.with(
                    prefix + name,
                    form.all(EXTRA + name).stream()
                            .map(text -> text.replaceFirst("^\t", "Model\t"))
                            .toList());
        }
        // A menu that was left alone follows the model in hand.
        return form.has(EXTRA + Tool.MODEL)
                        && inHand(screen, tool).orElse(USUAL_MODEL).equals(form.one(EXTRA + Tool.MODEL))
                ? work.with(prefix + Tool.MODEL, "")
                : work;
    }
}
