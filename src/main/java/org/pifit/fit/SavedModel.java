package org.pifit.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pifit.base.Resources;
import org.pifit.base.Rows;
import org.pifit.correlation.Calibration;
import org.pifit.correlation.Coefficient;
import org.pifit.correlation.Combination;
import org.pifit.correlation.Correlation;
import org.pifit.correlation.Draft;
import org.pifit.correlation.Family;
import org.pifit.correlation.Fitting;
import org.pifit.correlation.Levels;
import org.pifit.correlation.Magnitude;
import org.pifit.correlation.Model;
import org.pifit.correlation.Origin;
import org.pifit.correlation.Residual;
import org.pifit.correlation.Uncertainty;
import org.pifit.correlation.Verdict;
import org.pifit.data.Dataset;
import org.pifit.data.RowSet;
import org.pifit.data.Sheet;
import org.pifit.derive.Conditions;
import org.pifit.fluid.Fluids;
import org.pifit.prediction.Apparatus;
import org.pifit.prediction.Fingerprint;
import org.pifit.prediction.Intermediate;
import org.pifit.prediction.Prediction;
import org.pifit.prediction.RowMarks;
import org.pifit.stats.Statistics;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/** Writes a refit as a model file, with its data's range and its own errors. */
final class SavedModel {
    private static final String FILE = "model.toml";

    private SavedModel() {}

    static Model plain(Candidate candidate, Solution solution, StandardErrors errors, Optional<Verdict> verdict) {
        Trained trained = Trained.of(Rows.spread(
                candidate.before().data().size(),
                candidate.rows(),
                candidate.problem().predict(solution.point())));
        Optional<Uncertainty> uncertainty =
                candidate.inputErrors().isPresent() ? errors.uncertainty(candidate.problem()) : errors.uncertainty();
        Draft draft = refitted(
                candidate,
                solution,
                Levels.NONE,
                new Summary(
                        Fitting.Method.PLAIN,
                        candidate.problem().residual(),
                        candidate.statistics(trained),
                        names(solution),
                        uncertainty,
                        Optional.empty(),
                        verdict));
        return model(draft, candidate.id() + Origin.Refitted.SUFFIX);
    }

    static Draft safe(SafeRefit method, SafeFit fit, List<String> groups, boolean learned, Optional<Verdict> verdict) {
        Candidate candidate = method.candidate();
        Optional<double[]> original = method.original(learned);
        Calibration calibration = fit.calibration(
                groups, fit.equation().alone(learned, original.isPresent()), List.of(fit.form(Optional.empty())));
        return refitted(
                candidate,
                fit.solution(),
                SafeFit.levels(List.of(fit), learned),
                new Summary(
                        Fitting.Method.SAFE,
                        candidate.problem().residual(),
                        candidate.statistics(fit.equation().trained(learned, original)),
                        names(fit.solution()),
                        Optional.empty(),
                        Optional.of(calibration),
                        verdict));
    }

    static Model model(Draft draft, String id) {
        return new Model(new Correlation(id, FILE, draft.text()), Map.of());
    }

    private static List<String> names(Solution solution) {
        return solution.problem().free().stream().map(Coefficient::name).toList();
    }

    private static Draft refitted(Candidate candidate, Solution solution, Levels levels, Summary summary) {
        Draft draft = candidate.model().draft(candidate.coefficients(solution));
        boolean learned =
                summary.calibration.filter(saved -> saved.ensemble().learned()).isPresent();
        draft.notes = List.of(
                "The form is that of " + candidate.id() + ", but the coefficients and the range are the refit's."
                        + (learned ? " pifit multiplies these equations by what they were found to miss." : ""));
        levels.applyTo(draft);
        String form = candidate.before().model().correlation().form();
        return complete(
                draft, candidate.before(), candidate.rows(), summary, fitting -> new Origin.Refitted(form, fitting));
    }

    /** Saves a consensus. Its equations are the trimmed mean of the near members', and each member keeps a file of its own. */
    static Model consensus(
            Population population,
            Committee committee,
            List<Committee.Seat> seats,
            List<SafeFit> fits,
            Optional<Verdict> verdict) {
        List<Model> near = new ArrayList<>();
        List<Calibration.Form> forms = new ArrayList<>();
        for (int i = 0; i < seats.size(); i++) {
            Candidate candidate = seats.get(i).model().candidate();
            Draft member =
                    candidate.model().draft(candidate.coefficients(fits.get(i).solution()));
            member.origin = new Origin.Own();
            member.notes = List.of();
            member.checked = "";
            member.range.clear();
            Correlation file = member.correlation(candidate.id());
            forms.add(fits.get(i).form(Optional.of(file)));
            if (seats.get(i).near()) {
                near.add(new Model(file, Map.of()));
            }
        }
        Draft draft = Combination.draft(near);
        draft.notes = List.of(
                draft.notes.get(0),
                "pifit predicts by the files of the members below, each with its levels and its misses.");
        Prediction bare =
                population.tests().bind(draft.model(Origin.Consensus.ID)).predict();
        SafeFit.levels(fits.subList(0, near.size()), committee.learned()).applyTo(draft);
        RowSet all = population.all();
        Summary summary = new Summary(
                Fitting.Method.CONSENSUS,
                fits.get(0).solution().problem().residual(),
                all.data()
                        .balance()
                        .select(all.rows())
                        .statistics(
                                committee.trained(seats).predict(all), Rows.pick(population.measured(), all.rows())),
                List.of(),
                Optional.empty(),
                Optional.of(fits.get(0).calibration(population.groups(), committee.ensemble(seats), forms)),
                verdict);
        int[] rows = Rows.where(population.usable().rows(), row -> Double.isFinite(bare.predicted()[row]));
        List<String> ids = near.stream().map(Model::id).toList();
        return model(
                complete(draft, bare, rows, summary, fitting -> new Origin.Consensus(ids, fitting)),
                Origin.Consensus.ID);
    }

    /** How a model was fitted, and how well. */
    private record Summary(
            Fitting.Method method,
            Residual residual,
            Statistics statistics,
            List<String> free,
            Optional<Uncertainty> uncertainty,
            Optional<Calibration> calibration,
            Optional<Verdict> verdict) {}

    /**
     * Completes a model's file.
     *
     * @param before any prediction of that form on the data
     */
    private static Draft complete(
            Draft draft, Prediction before, int[] rows, Summary summary, Function<Fitting, Origin> origin) {
        Dataset data = before.data();
        Statistics statistics = summary.statistics;
        draft.title = before.model().correlation().formTitle();
        draft.checked = "";
        draft.fluids = !data.has(Vocabulary.FLUID)
                ? List.of()
                : before
                        .binding()
                        .conditions()
                        .fluidsOn(Arrays.stream(rows).sorted().toArray())
                        .stream()
                        .filter(name -> !name.isEmpty())
                        .toList();
        draft.range.clear();
        draft.range.putAll(range(before, rows));
        if (before.model().correlation().isBareForm()) {
            pinDefaults(draft, before.binding().conditions());
        }
        List<String> approximate = before.sources().stream()
                .filter(source -> source.origin().isApproximate())
                .map(source -> source.property() + " of " + source.fluid() + ": "
                        + source.origin().kind().label())
                .distinct()
                .toList();
        draft.origin = origin.apply(new Fitting(
                summary.method,
                new Fitting.Data(
                        data.sheets().stream().map(Sheet::source).toList(),
                        data.sheets().stream().map(Sheet::sha256).toList(),
                        data.isSimulated(),
                        data.isDigitised(),
                        RowMarks.of(before, rows)),
                new Fitting.Software(Resources.version(), Fluids.tableVersion(), approximate),
                before.target().name(),
                summary.residual,
                new Fitting.Deviations(rows.length, statistics.average(), statistics.standard(), statistics.mae()),
                summary.free,
                summary.uncertainty,
                summary.calibration,
                Optional.of(Fingerprint.of(before, rows)),
                summary.verdict));
        return draft;
    }

    /** The state stands for the properties that follow from it. Rounding is outwards, so the data stay inside. */
    private static Map<String, List<Magnitude>> range(Prediction before, int[] rows) {
        Conditions conditions = before.binding().conditions();
        Map<Quantity, double[]> columns = new LinkedHashMap<>();
        boolean fromFluid =
                before.sources().stream().anyMatch(source -> !source.fluid().isEmpty());
        for (Intermediate input : before.inputs()) {
            String name = input.quantity().name();
            if (!(fromFluid && (Conditions.isProperty(name) || name.equals("p_sat")))
                    && !name.equals("x_eq_in")
                    && !name.equals("x_out")) {
                columns.put(input.quantity(), input.si());
            }
        }
        if (before.model().correlation().isMap()) {
            Apparatus.OF_A_MAP.stream()
                    .filter(conditions.data()::has)
                    .forEach(name -> columns.put(
                            Vocabulary.get(name), conditions.get(name).si()));
        }
        if (before.binding().isAlongTube()) {
            columns.put(Vocabulary.get("x"), before.binding().points().column("x"));
        }
        (conditions.isSinglePhase()
                        ? Stream.of("T", "p")
                        : Stream.of(before.model().correlation().propertiesAtInlet() ? "T_cond" : "T_sat"))
                .filter(state -> fromFluid
                        && conditions.has(state)
                        && !before.model().correlation().family().equals(Family.COMPRESSOR))
                .forEach(state ->
                        columns.put(Vocabulary.get(state), conditions.get(state).si()));
        Map<String, List<Magnitude>> range = new LinkedHashMap<>();
        columns.forEach((quantity, values) -> {
            double[] span = Rows.span(Rows.pick(values, rows));
            if (span[0] <= span[1]) {
                range.put(
                        quantity.name(),
                        List.of(
                                end(span[0], RoundingMode.FLOOR, quantity),
                                end(span[1], RoundingMode.CEILING, quantity)));
            }
        });
        return range;
    }

    private static Magnitude end(double si, RoundingMode outwards, Quantity quantity) {
        double rounded = BigDecimal.valueOf(quantity.unit().fromSi(si))
                .round(new MathContext(11))
                .round(new MathContext(4, outwards))
                .doubleValue();
        return Magnitude.of(rounded, quantity.unit());
    }

    /** A bare form's default only holds a place. If the tests gave the value, so must every use; if not, no use may change it. */
    private static void pinDefaults(Draft draft, Conditions tested) {
        for (String name : List.copyOf(draft.defaults.keySet())) {
            if (tested.has(name)) {
                draft.defaults.remove(name);
            } else if (!name.equals(Levels.INPUT)) {
                String usual = String.valueOf(Objects.requireNonNull(draft.defaults.get(name))
                                .get(0)
                                .toToml())
                        .replaceFirst(" (.*)", " [$1]");
                draft.requires.put(
                        "abs(" + name + " / (" + usual + ") - 1) < 1e-9",
                        "Its tests did not give " + name + ", so it knows no other. Leave " + name
                                + " out, or refit with it.");
            }
        }
    }
}
