package org.pifit.correlation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifit.base.Words;
import org.pifit.toml.Toml;

/**
 * From which data a saved model was made, and how well it fits them.
 *
 * @param target what was measured
 * @param free the coefficients that were fitted
 * @param uncertainty of a plain fit, or of any fit before release 0.4.0
 * @param calibration of a safe refit or a consensus since then
 * @param probes absent in a file of release 0.1.0
 */
public record Fitting(
        Method method,
        Data data,
        Software software,
        String target,
        Residual residual,
        Deviations deviations,
        List<String> free,
        Optional<Uncertainty> uncertainty,
        Optional<Calibration> calibration,
        Optional<Probes> probes,
        Optional<Verdict> verdict) {
    /** How the coefficients were found. */
    public enum Method {
        PLAIN,
        SAFE,
        CONSENSUS
    }

    /**
     * The files, with the hashes of their bytes.
     *
     * @param rows the marks of some of the rows; none in a file before release 0.3.0
     */
    public record Data(
            List<String> files, List<String> sha256, boolean simulated, boolean digitised, List<Integer> rows) {
        /** Gives what the data are called if they are not as measured, and else nothing. */
        public String kind() {
            return simulated ? "simulated data" : digitised ? "digitised data" : "";
        }

        /** Gives what a refit's title has after that of its form. */
        String inTitle() {
            return ", refitted to " + (kind().isEmpty() ? "" : kind() + " in ") + Words.and(files);
        }
    }

    /** The versions that made it, and the properties that they knew only roughly. */
    public record Software(String pifit, String coolProp, List<String> approximate) {}

    /** The deviations on its own rows, in per cent. */
    public record Deviations(double n, double average, double standard, double mae) {}

    /**
     * Values by which a later release can tell that something under the model has changed.
     *
     * @param properties for each fluid, a temperature T and some properties there
     * @param subModels for each slot, its values at fixed states
     */
    public record Probes(Map<String, Map<String, Double>> properties, Map<String, List<Double>> subModels) {}

    Fitting withoutCalibration() {
        return new Fitting(
                method,
                data,
                software,
                target,
                residual,
                deviations,
                free,
                uncertainty,
                Optional.empty(),
                probes,
                verdict);
    }

    /** Reads the table [fit] of a file, with the others that a fit adds. */
    static Origin.FromData read(Toml file, String id) {
        Toml fit = file.table("fit");
        Method method = Stream.of(Method.values())
                .filter(known -> known.name().equalsIgnoreCase(fit.text("method", "")))
                .findFirst()
                .orElse(Method.PLAIN);
        Residual residual = Residual.named(fit.text("residual", "relative"));
        ToDoubleFunction<String> number =
                key -> fit.numbers(key).stream().findFirst().orElse(Double.NaN);
        Fitting fitting = new Fitting(
                method,
                new Data(
                        fit.texts("data"),
                        fit.texts("sha256"),
                        fit.list("simulated").contains(true),
                        fit.list("digitised").contains(true),
                        Pattern.compile("[0-9a-z]{1,6}")
                                .matcher(fit.text("row_marks", ""))
                                .results()
                                .map(mark -> (int) Long.parseLong(mark.group(), 36))
                                .toList()),
                new Software(fit.text("pifit", ""), fit.text("coolprop", ""), fit.texts("approximate_properties")),
                fit.text("target", ""),
                residual,
                new Deviations(
                        number.applyAsDouble("n"),
                        number.applyAsDouble("average"),
                        number.applyAsDouble("standard"),
                        number.applyAsDouble("mae")),
                fit.texts("free"),
                Uncertainty.read(file, residual),
                CalibrationTables.read(file),
                Optional.of(fit)
                        .filter(any -> fit.has("fingerprint"))
                        .map(any -> new Probes(
                                fit.table("properties").each(Toml::numbersByKey),
                                fit.table("sub_models").each(Toml::numbers))),
                Verdict.read(fit));
        return method == Method.CONSENSUS
                ? new Origin.Consensus(fit.texts("members"), fitting)
                : new Origin.Refitted(fit.text("model", id), fitting);
    }

    /** Gives the table [fit] of a model file. */
    static Map<String, Object> write(Origin.FromData origin) {
        Fitting own = origin.fitting();
        Map<String, Object> fit = new LinkedHashMap<>(
                Map.of("model", origin instanceof Origin.Refitted one ? one.form() : Origin.Consensus.ID));
        if (origin instanceof Origin.Consensus joined) {
            fit.put("members", joined.members());
        }
        fit.put("method", own.method.name().toLowerCase(Locale.ROOT));
        fit.put("data", own.data.files);
        fit.put("sha256", own.data.sha256);
        fit.put("simulated", own.data.simulated);
        if (own.data.digitised) {
            fit.put("digitised", true);
        }
        fit.put("pifit", own.software.pifit);
        fit.put("coolprop", own.software.coolProp);
        fit.put("approximate_properties", own.software.approximate);
        fit.put("target", own.target);
        fit.put("residual", own.residual.label());
        fit.put("n", own.deviations.n);
        fit.put("average", own.deviations.average);
        fit.put("standard", own.deviations.standard);
        fit.put("mae", own.deviations.mae);
        own.verdict.ifPresent(verdict -> verdict.writeTo(fit));
        fit.put(
                "row_marks",
                own.data.rows.stream().map(mark -> Integer.toString(mark, 36)).collect(Collectors.joining(" ")));
        fit.put("free", own.free);
        own.uncertainty.ifPresent(known -> {
            fit.put("scatter", known.scatter());
            fit.put("degrees_of_freedom", known.degreesOfFreedom());
            fit.put(
                    "covariance",
                    Stream.of(known.covariance())
                            .map(row -> Arrays.stream(row).boxed().toList())
                            .toList());
        });
        own.uncertainty.filter(known -> !known.levels().equals(Levels.NONE)).ifPresent(known -> {
            fit.put("levels", known.levels().toToml());
            fit.put(
                    "peer_levels",
                    known.peers().stream()
                            .collect(Collectors.toMap(
                                    Peer::id, Peer::levels, (first, any) -> first, LinkedHashMap::new)));
        });
        own.probes.ifPresent(probes -> fit.putAll(new TreeMap<>(
                Map.of("fingerprint", 1, "properties", probes.properties, "sub_models", probes.subModels))));
        return fit;
    }
}
