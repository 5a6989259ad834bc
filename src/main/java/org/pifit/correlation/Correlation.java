package org.pifit.correlation;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pifit.base.Fault;
import org.pifit.base.Place;
import org.pifit.fluid.ShippedTables;
import org.pifit.formula.Expr;
import org.pifit.toml.Toml;
import org.pifit.units.Domain;
import org.pifit.units.Quantity;
import org.pifit.units.Unit;
import org.pifit.units.Vocabulary;

/** A correlation's file, parsed and checked for form. It is the one reader of that format; {@link Model} checks its meaning. */
public final class Correlation {
    /** Format 2 added the peers, and 3 the calibration. A file is written in the earliest format that holds it. */
    static final int FORMAT = 3;

    private static final int MOST_COEFFICIENTS = 100;
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

    /** The tables of a file in which a later check may find a fault. */
    enum Section {
        COEFFICIENTS,
        EQUATIONS,
        DEFAULTS,
        RANGE,
        REQUIRES,
        ASSUMES,
        INHERITS
    }

    /** What the file says of itself, for its reader. An empty text stands for nothing. */
    private record About(
            String title,
            String cite,
            String family,
            List<String> sources,
            List<String> notes,
            String checked,
            List<String> fluids) {}

    /** How its equations are run. */
    record Use(
            String predicts,
            Optional<Boolean> propertiesAtInlet,
            boolean needsSolver,
            String correctedBy,
            List<String> inherits) {}

    /** The file's tables, as it has them. */
    record Tables(
            Map<String, Coefficient> coefficients,
            Map<String, String> formulas,
            Map<String, String> units,
            Map<String, String> slots,
            Map<String, List<Magnitude>> defaults,
            Map<String, Map<String, Double>> byFluid,
            Map<String, String> requires,
            Map<String, String> assumes,
            Map<String, List<Magnitude>> range,
            Map<String, String> embedded) {}

    private final String id;
    private final String text;
    private final Origin origin;
    private final About about;
    final Use use;
    final Tables tables;
    private final Map<String, Expr> equations;
    private final Map<String, Quantity> quantities;
    private final Supplier<Optional<Example>> example;
    private final BiFunction<String, String, Place> places;

    /**
     * Reads a file's text.
     *
     * @param file what messages call it
     */
    public Correlation(String id, String file, String text) {
        this(id, file, text, new Origin.Own());
    }

    /** Reads a file that has this origin, unless it says that it was fitted. */
    Correlation(String id, String file, String text, Origin written) {
        Toml toml = Toml.parse(file, text).ofFormat(FORMAT);
        toml.allow(
                "format title family predicts source notes checked cite corrected_by inherits properties_at method fluids coefficients equations quantities slots defaults by_fluid range requires assumes example fit peers embedded calibration rig member"
                        .split(" ", -1));
        this.id = id;
        this.text = text;
        this.places = (section, key) ->
                key.isEmpty() ? toml.where(section) : toml.table(section).where(key);
        this.example = () -> Example.read(toml.table("example"));
        this.origin = toml.has("fit") ? Fitting.read(toml, id) : written;
        this.use = new Use(
                toml.text("predicts", ""),
                toml.choice("properties_at", "T_in", "saturation").map("T_in"::equals),
                toml.choice("method", "formula", "flashing-flow").equals(Optional.of("flashing-flow")),
                toml.text("corrected_by", ""),
                toml.texts("inherits"));
        this.about = new About(
                toml.text("title", ""),
                toml.text("cite", ""),
                toml.text("family", ""),
                toml.texts("source"),
                toml.texts("notes"),
                toml.text("checked", ""),
                toml.texts("fluids"));
        this.tables = new Tables(
                toml.table("coefficients").each(Correlation::coefficient),
                toml.textsByKey("equations"),
                toml.textsByKey("quantities"),
                toml.textsByKey("slots"),
                toml.table("defaults").each(Magnitude::read),
                toml.table("by_fluid").each(Toml::numbersByKey),
                toml.textsByKey("requires"),
                toml.textsByKey("assumes"),
                toml.table("range").each(Magnitude::read),
                toml.textsByKey("embedded"));
        this.quantities = toml.table("quantities").each(this::declare);
        this.equations = toml.table("equations").each((table, name) -> {
            if (!NAME.matcher(name).matches() || tables.coefficients.containsKey(name)) {
                throw Fault.EQUATION_NAME.at(table.where(name), name);
            }
            return table.parsed(name, Expr::parse);
        });
        if (needsSolver()
                && !(predictsMassFlow() && equations.containsKey("dpdz") && equations.containsKey("K_entrance"))) {
            throw Fault.INCOMPLETE_FLASHING_FLOW.at(toml.where("method"));
        }
        if (!equations.containsKey(result())) {
            throw predicts().isEmpty()
                    ? Fault.PREDICTS_NOTHING.at(toml.where("predicts"))
                    : Fault.NO_EQUATION_FOR_RESULT.at(toml.where("predicts"), predicts());
        }
        toml.table("by_fluid").allow(tables.defaults.keySet().toArray(String[]::new));
    }

    private static Coefficient coefficient(Toml table, String name) {
        if (!Stream.of(name.split("\\.", -1)).allMatch(NAME.asMatchPredicate())
                || table.keys().size() > MOST_COEFFICIENTS) {
            throw Fault.COEFFICIENT_NAME.at(table.where(name), name, MOST_COEFFICIENTS);
        }
        return Coefficient.read(table, name);
    }

    /** A name of the vocabulary that is declared anew loses its limits: a user's x need not be a quality. */
    private Quantity declare(Toml table, String name) {
        return table.parsed(name, spelled -> {
            Unit unit = Unit.parse(spelled);
            return Vocabulary.find(name)
                    .filter(known ->
                            !unit.dimension().isNone() && known.dimension().matches(unit.dimension()))
                    .map(known -> new Quantity(name, known.meaning(), known.accept(unit), Domain.ANY, known.scale()))
                    .orElseGet(() -> isOfFirstReleases() && name.matches("[Tt].*")
                            ? Quantity.declared(name, unit, Quantity.Scale.ABSOLUTE)
                            : Quantity.declared(name, unit));
        });
    }

    /** They took any name with a T for a temperature, and a model that they fitted keeps its predictions. */
    private boolean isOfFirstReleases() {
        return fitting().filter(fit -> fit.software().pifit().equals("0.1.0")).isPresent();
    }
    /** Gives a copy to change, without the worked example, which a change would make wrong. */
    public Draft draft() {
        Draft draft = new Draft(predicts());
        draft.title = about.title.isEmpty() ? "" : formTitle();
        draft.cite = about.cite;
        draft.family = about.family;
        draft.sources = about.sources;
        draft.notes = about.notes;
        draft.checked = about.checked;
        draft.fluids = about.fluids;
        draft.origin = origin;
        draft.propertiesAtInlet = use.propertiesAtInlet;
        draft.needsSolver = use.needsSolver;
        draft.correctedBy = use.correctedBy;
        draft.inherits = use.inherits;
        draft.coefficients.putAll(tables.coefficients);
        draft.equations.putAll(tables.formulas);
        draft.quantities.putAll(tables.units);
        draft.slots.putAll(tables.slots);
        draft.defaults.putAll(tables.defaults);
        draft.byFluid.putAll(tables.byFluid);
        draft.requires.putAll(tables.requires);
        draft.assumes.putAll(tables.assumes);
        draft.range.putAll(tables.range);
        draft.embedded.putAll(tables.embedded);
        return draft;
    }

    /** Finds a key's line; with no key, that of the section. */
    Place place(Section section, String key) {
        return places.apply(section.name().toLowerCase(Locale.ROOT), key);
    }

    /** Gives the catalogue's id, or the file's name. */
    public String id() {
        return id;
    }

    public String text() {
        return text;
    }

    public boolean isPublished() {
        return origin instanceof Origin.Published;
    }

    /** Tells how it was made from data, if it was. */
    public Optional<Fitting> fitting() {
        return origin instanceof Origin.FromData made ? Optional.of(made.fitting()) : Optional.empty();
    }

    public Optional<Calibration> calibration() {
        return fitting().flatMap(Fitting::calibration);
    }

    /** Tells whether it multiplies its equations by what they were found to miss. */
    public boolean isLearned() {
        return calibration().filter(saved -> saved.ensemble().learned()).isPresent();
    }

    public boolean isRefit() {
        return fitting().isPresent();
    }

    public boolean restsOnSimulatedData() {
        return fitting().filter(fit -> fit.data().simulated()).isPresent();
    }

    /** Tells whether its coefficients are worth holding a refit near. */
    public boolean isTrusted() {
        return (isPublished() || isRefit()) && !isMap();
    }

    /** Gives the id of the model that it was refitted from, or else its own. */
    public String form() {
        return origin instanceof Origin.Refitted refit
                ? refit.form()
                : origin instanceof Origin.Consensus ? Origin.Consensus.ID : id;
    }

    public String title() {
        return about.title.isEmpty() ? id : about.title;
    }

    /** Gives the title without the data that a refit names at its end. */
    public String formTitle() {
        String data = fitting()
                .map(fit -> fit.data().inTitle())
                .filter(title()::endsWith)
                .orElse("");
        return title().substring(0, title().length() - data.length());
    }

    public String predicts() {
        return use.predicts;
    }

    public boolean predictsMassFlow() {
        return Vocabulary.isMassFlow(predicts());
    }

    /** Names the kind of problem, such as "capillary" or "flow boiling". */
    public String family() {
        return about.family.isEmpty() ? predicts() : about.family;
    }

    /** Names the equation that gives the result, or that a solver works on. */
    String result() {
        return needsSolver() ? "dpdz" : predicts();
    }

    public List<String> sources() {
        return about.sources;
    }

    public List<String> notes() {
        return about.notes;
    }

    /** Says against what the form was checked; nothing if the file is silent. */
    public String checked() {
        return about.checked;
    }

    /** Lists the fluids for which it was made; none if the file is silent. */
    public List<String> fluids() {
        return about.fluids;
    }

    /** Only here is an example checked, since a slip in it must not stop a prediction. */
    public Optional<Example> example() {
        return example.get();
    }

    public Map<String, Expr> equations() {
        return equations;
    }

    Map<String, Coefficient> coefficients() {
        return tables.coefficients;
    }

    public Optional<Quantity> declared(String name) {
        return Optional.ofNullable(quantities.get(name));
    }

    /** Gives an input's defaults for particular fluids, by their names in pifit's list. */
    Map<String, Double> byFluid(String input) {
        Map<String, Double> values = new HashMap<>();
        tables.byFluid
                .getOrDefault(input, Map.of())
                .forEach((typed, value) ->
                        values.put(ShippedTables.canonical(typed).orElse(typed), value));
        return values;
    }

    /** Tells whether properties are those at the inlet temperature, as they are by default for a mass flow. */
    public boolean propertiesAtInlet() {
        return use.propertiesAtInlet.orElse(predictsMassFlow());
    }

    /** Tells whether the equations give only the local friction, and a solver finds the flow. */
    public boolean needsSolver() {
        return use.needsSolver;
    }

    /** Names the correction that is part of it; nothing if none is. */
    public String correctedBy() {
        return use.correctedBy;
    }

    /** Names it for a reader, as in "Gungor and Winterton (1986)" or "Friedel (1979), refitted". */
    public String citation() {
        return formCitation() + (isRefit() && Catalogue.has(form()) ? ", refitted" : "");
    }

    /** A file of the user's own goes by its title, since its source may be only what it was modified from. */
    public String formCitation() {
        return !about.cite.isEmpty()
                ? about.cite
                : sources().stream()
                        .limit(Catalogue.has(form()) ? 1 : 0)
                        .flatMap(source -> Reference.of(source).citation().stream())
                        .findFirst()
                        .orElseGet(() -> about.title.isEmpty()
                                ? id.replaceFirst(".*[/\\\\]", "").replaceFirst("\\.toml$", "")
                                : formTitle());
    }

    /** Gives a name for its files. */
    public String stem() {
        return id.replaceFirst("[/\\\\]model\\.toml$", "")
                .replaceFirst(".*[/\\\\:]", "")
                .replaceFirst("\\.toml$", "")
                .replaceAll("[^\\p{L}\\p{N}+]+", "-");
    }

    /** Tells whether it is a form whose values mean nothing until it is fitted. */
    public boolean isBareForm() {
        return isPublished() && Family.of(this).formOnly();
    }

    /** Tells whether it is a compressor's polynomial: an entry, its refit, or a copy with a maker's coefficients. */
    public boolean isMap() {
        List<String> maps = Family.of(this).maps();
        return maps.contains(form()) || (!maps.isEmpty() && tables.coefficients.containsKey("C10"));
    }
}
