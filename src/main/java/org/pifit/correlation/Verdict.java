package org.pifit.correlation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pifit.toml.Toml;

/**
 * How a saved model did on rows that it had not seen.
 *
 * @param original the model that could have been kept instead
 * @param checks first the one by which it is ranked
 * @param unchanged whether release 0.3.0 chose to leave the coefficients as they were
 * @param typical the median error of its family as published, which only that release saved; else NaN
 */
public record Verdict(String original, List<Check> checks, boolean unchanged, double typical) {
    /** What a validation stands for. */
    public enum Use {
        NEW_TEST,
        NEW_FLUID,
        NEW_RIG,
        /** Groups of the user's choice were left out, or the file does not say. */
        OTHER;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * Mean absolute deviations in per cent, on the same rows.
     *
     * @param original NaN if there is no model to keep
     */
    public record Check(Use use, double validated, double original) {
        public boolean keepsOriginal() {
            return validated > original + 1e-6;
        }
    }

    public Verdict(String original, List<Check> checks) {
        this(original, checks, false, Double.NaN);
    }

    public double validated() {
        return checks.get(0).validated;
    }

    static Optional<Verdict> read(Toml fit) {
        if (!fit.has("validated_mae")) {
            return Optional.empty();
        }
        List<Check> checks = new ArrayList<>();
        checks.add(check(fit, fit.text("validated_for", "")));
        Toml further = fit.table("also_validated");
        further.keys().forEach(use -> checks.add(check(further.table(use), use)));
        return Optional.of(new Verdict(
                fit.text("original", ""), checks, fit.list("unchanged").contains(true), number(fit, "family_mae")));
    }

    private static Check check(Toml table, String use) {
        return new Check(
                Stream.of(Use.values())
                        .filter(known -> known.key().equals(use))
                        .findFirst()
                        .orElse(Use.OTHER),
                number(table, "validated_mae"),
                number(table, "original_mae"));
    }

    private static double number(Toml table, String key) {
        return table.numbers(key).stream().findFirst().orElse(Double.NaN);
    }

    void writeTo(Map<String, Object> fit) {
        Check first = checks.get(0);
        if (Double.isFinite(first.original)) {
            fit.put("original", original);
        }
        if (first.use != Use.OTHER) {
            fit.put("validated_for", first.use.key());
        }
        fit.putAll(figures(first));
        Map<String, Object> further = new LinkedHashMap<>();
        checks.stream().skip(1).forEach(check -> further.put(check.use.key(), figures(check)));
        if (!further.isEmpty()) {
            fit.put("also_validated", further);
        }
        if (Double.isFinite(typical)) {
            fit.put("family_mae", typical);
        }
        if (unchanged) {
            fit.put("unchanged", true);
        }
    }

    private static Map<String, Object> figures(Check check) {
        Map<String, Object> figures = new LinkedHashMap<>(Map.of("validated_mae", check.validated));
        if (Double.isFinite(check.original)) {
            figures.put("original_mae", check.original);
        }
        return figures;
    }
}
