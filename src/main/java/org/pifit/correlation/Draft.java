package org.pifit.correlation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.pifit.toml.TomlWriter;

/** A model file in the making. It is the one writer of the format that {@link Correlation} reads. For one thread. */
public final class Draft {
    public String predicts;
    public String title = "";
    public String cite = "";
    public String family = "";
    public String checked = "";
    public String correctedBy = "";
    public Optional<Boolean> propertiesAtInlet = Optional.empty();
    public boolean needsSolver;
    public Origin origin = new Origin.Own();
    public List<String> sources = List.of();
    public List<String> notes = List.of();
    public List<String> fluids = List.of();
    public List<String> inherits = List.of();
    public final Map<String, Coefficient> coefficients = new LinkedHashMap<>();
    public final Map<String, String> equations = new LinkedHashMap<>();
    /** The unit of each column outside the vocabulary. */
    public final Map<String, String> quantities = new LinkedHashMap<>();

    public final Map<String, String> slots = new LinkedHashMap<>();
    public final Map<String, List<Magnitude>> defaults = new LinkedHashMap<>();
    public final Map<String, Map<String, Double>> byFluid = new LinkedHashMap<>();
    public final Map<String, String> requires = new LinkedHashMap<>();
    public final Map<String, String> assumes = new LinkedHashMap<>();
    public final Map<String, List<Magnitude>> range = new LinkedHashMap<>();
    public final Map<String, String> embedded = new LinkedHashMap<>();

    public Draft(String predicts) {
        this.predicts = predicts;
    }

    public void add(Coefficient coefficient) {
        coefficients.put(coefficient.name(), coefficient);
    }

    /** Puts a sub-model into a slot, with its whole text unless every pifit has it. */
    public void fill(String slot, Correlation sub) {
        slots.put(slot, sub.id());
        if (!sub.isPublished()) {
            embedded.put(sub.id(), sub.text());
        }
    }

    /** Multiplies the result by a coefficient or an input. A solver's flow is no equation's, and is scaled when it is found. */
    void scaleBy(String name) {
        if (needsSolver) {
            requires.put(name + " > 0", "The flow that the solver finds is multiplied by it.");
        } else {
            equations.computeIfPresent(predicts, (result, formula) -> name + " * (" + formula + ")");
        }
    }

    /** Reads its own text, so that what is saved is what was checked. */
    public Correlation correlation(String id) {
        return new Correlation(id, id, text());
    }

    public Model model(String id) {
        return new Model(correlation(id), Map.of());
    }

    public String text() {
        Optional<Origin.FromData> fitted =
                origin instanceof Origin.FromData made ? Optional.of(made) : Optional.empty();
        Map<String, Object> peers = new LinkedHashMap<>();
        fitted.flatMap(made -> made.fitting().uncertainty())
                .ifPresent(known -> known.peers().forEach(peer -> peers.put(peer.id(), peer.coefficients())));
        Optional<Calibration> calibration =
                fitted.flatMap(made -> made.fitting().calibration());
        int format = calibration.isPresent() ? Correlation.FORMAT : peers.isEmpty() ? 1 : 2;
        Map<String, Object> file = new LinkedHashMap<>(Map.of("format", format));
        file.put(
                "title",
                title + fitted.map(made -> made.fitting().data().inTitle()).orElse(""));
        file.put("cite", cite);
        file.put("family", family);
        file.put("predicts", predicts);
        file.put("method", needsSolver ? "flashing-flow" : "");
        file.put(
                "properties_at",
                propertiesAtInlet.map(inlet -> inlet ? "T_in" : "saturation").orElse(""));
        file.put("corrected_by", correctedBy);
        file.put("inherits", inherits);
        file.put("source", sources);
        file.put("notes", notes);
        file.put("checked", checked);
        file.put("fluids", fluids);
        file.put("slots", slots);
        file.put("quantities", quantities);
        file.put("defaults", mapped(defaults, value -> value.get(0).toToml()));
        file.put("by_fluid", byFluid);
        file.put("coefficients", mapped(coefficients, Coefficient::toToml));
        file.put("equations", equations);
        file.put("requires", requires);
        file.put("assumes", assumes);
        file.put(
                "range",
                mapped(range, ends -> ends.stream().map(Magnitude::toToml).toList()));
        file.put("embedded", embedded);
        fitted.ifPresent(made -> file.put("fit", Fitting.write(made)));
        file.put("peers", peers);
        calibration.map(CalibrationTables::write).ifPresent(file::putAll);
        file.values().removeAll(List.of("", List.of()));
        return TomlWriter.write(file);
    }

    private static <T> Map<String, Object> mapped(Map<String, T> table, Function<T, Object> written) {
        Map<String, Object> all = new LinkedHashMap<>();
        table.forEach((key, value) -> all.put(key, written.apply(value)));
        return all;
    }
}
