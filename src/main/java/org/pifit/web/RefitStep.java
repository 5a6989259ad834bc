package org.pifit.web;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pifit.analysis.Ranking;
import org.pifit.base.Fault;
import org.pifit.base.Numbers;
import org.pifit.correlation.Correlation;
import org.pifit.correlation.DerivedColumn;
import org.pifit.correlation.Model;
import org.pifit.data.Dataset;
import org.pifit.document.Block;
import org.pifit.document.Report;
import org.pifit.fit.Fitted;
import org.pifit.fit.Refit;
import org.pifit.job.FitOptionSet;
import org.pifit.job.Options;
import org.pifit.job.ReportJob;
import org.pifit.job.Settings;
import org.pifit.job.TableOptions;
import org.pifit.present.Deviations;
import org.pifit.present.ModelPages;
import org.pifit.present.RefitReport;
import org.pifit.render.Page;
import org.pifit.units.Vocabulary;

/** The refit of one model or of all, and the box for an equation of one's own. */
final class RefitStep implements Step.Behaviour {
    private static final String SAFE = "safe";

    /** The model in hand, and how it is to be refitted. */
    record Chosen(
            Field model,
            boolean safe,
            List<Field.Choice> coefficients,
            List<Field> wanted,
            List<Field> options,
            boolean anyRanked,
            boolean needsSolver) {
        String id() {
            return model.value();
        }
    }

    record Result(String finding, String advice, String body) {}

    record RefitView(
            Optional<Chosen> chosen,
            String equations,
            boolean unused,
            boolean boxOpen,
            EquationBox.BoxView box,
            Optional<Result> result)
            implements View {}

    @Override
    public View show(Screen screen) {
        Work work = screen.work();
        Optional<Model> model = inHand(screen);
        Optional<Ranking> ranking = InHand.ranking(screen);
        if (model.isEmpty() && InHand.apparatus(screen).isEmpty()) {
            // This shows why no model suits.
            screen.await(() -> Requests.ranking(work));
        }
        Optional<Dataset> data = RankStep.data(screen, ranking);
        data.ifPresent(screen::warnOf);
        boolean unused = !work.all(Work.EQUATIONS).isEmpty();
        String text =
                unused ? work.one(Work.EQUATIONS) : model.map(EquationBox::text).orElse("");
        return new RefitView(
                model.map(own -> chosen(screen, own, ranking, data)),
                text,
                unused,
                unused || (model.isEmpty() && !screen.isWaiting()),
                box(screen, text).view(),
                screen.attempt(() -> Requests.refit(work))
                        .flatMap(request -> screen.await(() -> request))
                        .map(outcome -> result(screen, outcome)));
    }

    private static Chosen chosen(Screen screen, Model model, Optional<Ranking> ranking, Optional<Dataset> data) {
        Work work = screen.work();
        Map<String, String> menu = new LinkedHashMap<>();
        Stream.concat(work.all(Work.OWN).stream(), InHand.forms(screen).stream())
                .forEach(id -> menu.put(id, Models.name(id)));
        menu.put(model.id(), model.correlation().citation());
        ranking.ifPresent(found -> found.entries()
                .forEach(entry -> menu.put(
                        entry.id(),
                        entry.prediction().model().correlation().citation() + ", MAE "
                                + Deviations.percent(entry.statistics().mae()))));
        boolean asked = work.one(Work.REFIT).equals(model.id());
        List<String> free = work.all(FitOptionSet.FREE).stream()
                .filter(any -> asked)
                .flatMap(typed -> Stream.of(typed.split(",", -1)))
                .toList();
        Correlation own = model.correlation();
        boolean valueless = own.isBareForm();
        List<String> names = data.map(Dataset::names).orElse(List.of());
        Map<String, String> validations = new LinkedHashMap<>(Map.of("", "Automatic"));
        validations.put("10", "Ten random folds");
        names.forEach(name -> validations.put(name, "Leave out each " + name));
        Stream<String> weights = Stream.concat(
                data.filter(Dataset::isUncertain).stream().map(any -> "u_" + own.predicts()),
                names.stream().filter(name -> !DerivedColumn.isDerivable(name) && !name.equals(Vocabulary.FLUID)));
        Map<String, String> learning = new LinkedHashMap<>(Map.of("", "Only when all are joined"));
        learning.put("yes", "Yes");
        learning.put("no", "No");
        Field learn = Field.of(FitOptionSet.LEARN, work).among(learning);
        return new Chosen(
                Field.of(Options.MODEL, Work.SHOWN, model.id()).among(menu),
                (asked && work.one(FitOptionSet.SAFE.key()).equals("true")) || (free.isEmpty() && own.isTrusted()),
                model.ownCoefficients().stream()
                        .map(one -> new Field.Choice(
                                one.name(),
                                valueless ? "" : Numbers.significant(one.value(), 6),
                                free.isEmpty() || free.contains("all") || free.contains(one.name())))
                        .toList(),
                names.contains(Vocabulary.FLUID) || !work.all(FitOptionSet.FOR).isEmpty()
                        ? List.of(Field.of(FitOptionSet.FOR, work).suggesting("fluids"), learn)
                        : List.of(learn),
                List.of(
                        Field.of(FitOptionSet.VALIDATE, work)
                                .among(validations)
                                .hinted("A plain fit is validated only if you choose how."),
                        Field.of(FitOptionSet.RESIDUAL, work)
                                .among("Automatic", List.of("log", "relative", "absolute")),
                        Field.of(FitOptionSet.UNCERTAINTY, work).among("Nothing", weights.toList()),
                        Field.of(FitOptionSet.INPUT_ERRORS, work)),
                ranking.isPresent(),
                own.needsSolver());
    }

    private static Optional<Model> inHand(Screen screen) {
        return InHand.id(screen).flatMap(id -> screen.attempt(() -> Optional.of(Model.of(id))));
    }

    static EquationBox box(Screen screen, String text) {
        Work work = screen.work();
        long number = Stream.iterate(work.all(Work.OWN).size() + 1, n -> n + 1)
                .filter(n -> work.all(Work.OWN).stream().map(Models::name).noneMatch(("Your equation " + n)::equals))
                .findFirst()
                .orElseThrow();
        return EquationBox.of(
                text,
                inHand(screen).map(Model::correlation),
                RankStep.data(screen, InHand.ranking(screen)),
                Screen.quietly(() -> Optional.of(work.settings(TableOptions.OF_A_TABLE)))
                        .orElse(Settings.NONE),
                "Your equation " + number);
    }

    private static Result result(Screen screen, ReportJob.Outcome<Fitted> outcome) {
        Report report = outcome.report();
        List<Block> blocks = new ArrayList<>();
        if (outcome.result() instanceof Refit refit) {
            blocks.addAll(Screen.named(report, "parity-panel"));
            blocks.add(new Block.Heading("The refitted equations"));
            blocks.add(ModelPages.equations(refit.after().model(), refit.rounded()));
            blocks.add(new Block.Heading("Coefficients and deviations"));
            blocks.addAll(report.brief(screen.terms()));

        } else {
            blocks.addAll(Screen.named(report, "expected", "parity", "deviations", "ranking"));
        }
        screen.note(report.phrases());
        return new Result(
                report.finding(),
                screen.hasWarnings()
                        ? "Settle the warning above before you use this refit. A refit can hide a wrong unit."
                        : RefitReport.advice(outcome.result()),
                Page.piece(blocks));
    }

    @Override
    public Work change(Screen screen, Work work, Form form) {
        if (form.has("discard")) {
            return work.with(Work.EQUATIONS, "");
        }
        if (form.has(Work.EQUATIONS)) {
            EquationBox box = box(screen, form.one(Work.EQUATIONS));
            if (box.model().isEmpty() || !form.has("keep")) {
                return work.with(Work.EQUATIONS, form.one(Work.EQUATIONS));
            }
            String path = work.keep("equation.toml", box.file());
            return work.adding(Work.OWN, List.of(path)).taking(path).with(Work.EQUATIONS, "");
        }
        if (form.has(Work.SHOWN)) {
            return work.taking(form.one(Work.SHOWN));
        }
        if (form.has("follow")) {
            return work.followed();
        }
        String asked = form.one(Work.REFIT);
        if (asked.isEmpty() || asked.equals(Requests.ALL)) {
            return work.followed().with(Work.REFIT, asked);
        }
        Model model = Model.of(asked);
        List<String> ticked = form.all("coefficient");
        if (ticked.isEmpty()) {
            throw Fault.NOTHING_TICKED.of();
        }
        boolean safe = form.one("method").equals(SAFE);
        boolean all = ticked.size() == model.ownCoefficients().size();
        return work.taking(asked)
                .with(Work.REFIT, asked)
                .with(
                        FitOptionSet.SAFE.key(),
                        safe && !(all && model.correlation().isTrusted()) ? "true" : "")
                .with(FitOptionSet.FREE.key(), all && safe ? List.of() : ticked);
    }
}
