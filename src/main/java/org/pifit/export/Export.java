package org.pifit.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifit.base.Fault;
import org.pifit.base.Numbers;
import org.pifit.base.Resources;
import org.pifit.base.Words;
import org.pifit.correlation.Calibration;
import org.pifit.correlation.Example;
import org.pifit.correlation.LearnedFormula;
import org.pifit.correlation.Levels;
import org.pifit.correlation.Model;
import org.pifit.data.Dataset;
import org.pifit.fluid.Fluids;
import org.pifit.fluid.ShippedTables;
import org.pifit.prediction.Binding;
import org.pifit.prediction.TestMatrix;
import org.pifit.units.DisplayUnits;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/** A correlation written for another tool, with its units, range and sources. */
public final class Export {
    private final Model model;
    private final Language language;
    private final String name;
    private final DisplayUnits units;
    private final Map<String, Double> example = new HashMap<>();

    private final Map<String, String> states;

    private final Optional<FluidSheets> properties;
    private final List<String> scope;

    public Export(Model original, Language language) {
        this(original, language, Optional.empty());
    }

    /** Prepares an export. A workbook gets the properties of this fluid, or else of one that the model names, and of all a refit's. */
    public Export(Model given, Language language, Optional<String> fluid) {
        this(given, language, fluid, DisplayUnits.METRIC);
    }

    /** Prepares one whose calculator is in these units. */
    public Export(Model given, Language language, Optional<String> fluid, DisplayUnits units) {
        this.units = units;
        // A workbook shows one fluid, so what a model has learned is written out for that one.
        String shown = fluid.orElseGet(() -> language == Language.EXCEL
                ? given.correlation().fluids().stream().findFirst().orElse("")
                : "");
        Model written = LearnedFormula.of(given, shown, "");
        Model original = fluid.map(written::forFluid).orElse(written);
        this.scope = scope(given, shown);
        StateInputs plain = StateInputs.of(original);
        Model model = plain.model();
        this.states = plain.meanings();
        if (model.correlation().needsSolver()) {
            throw Fault.NO_FORMULA_TO_EXPORT.of(model.id());
        }
        this.model = model;
        this.language = language;
        this.name = new Names(Language.JAVA)
                .of(model.id()
                        .replaceAll(".*[/\\\\]|\\.toml$", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceFirst("^model$", "refit"));
        model.inputs()
                .forEach(input -> model.fallback(input.name()).ifPresent(value -> example.put(input.name(), value)));
        Optional<Dataset> sample = given.correlation()
                .example()
                .filter(any -> language == Language.EXCEL)
                .map(Example::data);
        Optional<Binding> worked = sample.map(
                        data -> TestMatrix.empty().on(data).bind(original))
                .filter(binding -> binding.lacking().isEmpty());
        worked.ifPresent(binding -> plain.values(binding).forEach((input, values) -> example.put(input, values[0])));
        model.range().stream()
                .filter(limit -> language == Language.EXCEL && Double.isFinite(limit.min() + limit.max()))
                .forEach(limit -> example.putIfAbsent(limit.quantity().name(), (limit.min() + limit.max()) / 2));
        OptionalDouble temperature = worked.filter(
                        binding -> binding.conditions().has("T_bubble"))
                .map(binding -> binding.conditions().get("T_bubble").si()[0])
                .or(() -> Optional.ofNullable(example.getOrDefault("T_sat", example.get("T_cond"))))
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
        this.properties = fluid.or(() -> Stream.concat(
                                sample.map(data -> data.text(Vocabulary.FLUID, 0)).stream(),
                                model.correlation().fluids().stream())
                        .filter(known -> ShippedTables.canonical(known).isPresent())
                        .findFirst())
                .filter(any -> language == Language.EXCEL && states.isEmpty())
                .flatMap(known -> {
                    Levels.of(model.byFluid(Levels.INPUT), known).ifPresent(level -> example.put(Levels.INPUT, level));
                    return fluidSheets(given, model, known, temperature);
                });
    }

    /** Takes the levels from the model as it was given, in which no fluid's has become the default. */
    private static Optional<FluidSheets> fluidSheets(
            Model given, Model model, String first, OptionalDouble temperature) {
        Fluids fluids = new Fluids();
        List<String> arguments = arguments(model);
        return PropertyTable.of(model, arguments, fluids, first, temperature).map(shown -> {
            Map<String, PropertyTable> tables = new LinkedHashMap<>(Map.of(shown.fluid(), shown));
            model.correlation().fluids().stream()
                    .filter(other -> model.correlation().fitting().isPresent()
                            && ShippedTables.canonical(other).isPresent())
                    .flatMap(other -> PropertyTable.of(model, arguments, fluids, other, temperature).stream())
                    .filter(table ->
                            table.columns().keySet().equals(shown.columns().keySet()))
                    .forEach(table -> tables.putIfAbsent(table.fluid(), table));
            return FluidSheets.of(given, arguments, List.copyOf(tables.values()));
        });
    }

    /** Says for which fluid and source a calibrated model is written out, where that matters. */
    private static List<String> scope(Model given, String fluid) {
        List<String> lines = new ArrayList<>();
        given.correlation().calibration().ifPresent(saved -> {
            int number = Calibration.fluidAmong(saved.fluids(), fluid);
            if (LearnedFormula.isNeededBy(given.correlation())
                    && !saved.fluids().contains("")) {
                lines.add(
                        number < 0
                                ? "It is written for a fluid that was not tested. What was learned of "
                                        + Words.or(saved.fluids()) + " alone is only in an export for that fluid."
                                : "What was learned is written out for "
                                        + saved.fluids().get(number) + ". Export it again for any other fluid.");
            }
            if (saved.sources().size() > 1) {
                lines.add("It is written for a rig that was not tested, so it has no source's level.");
            }
        });
        return lines;
    }

    static String className(String name) {
        return Stream.of(name.split("_", -1))
                        .filter(part -> !part.isEmpty())
                        .map(part -> Character.toUpperCase(part.charAt(0)) + part.substring(1))
                        .collect(Collectors.joining())
                + "Correlation";
    }

    /** Names the function's arguments in order: those with a default come last. */
    static List<String> arguments(Model model) {
        List<Routine> routines = Routine.of(model, "");
        return routines.get(routines.size() - 1).arguments().stream()
                .sorted(Comparator.comparing(
                        argument -> model.fallback(argument).isPresent()))
                .toList();
    }

    public String fileName() {
        return (language == Language.JAVA || language == Language.MODELICA ? className(name) : name) + "."
                + language.extension();
    }

    public boolean isText() {
        return language != Language.EXCEL;
    }

    private List<String> description() {
        List<String> lines =
                new ArrayList<>(List.of("Correlation: " + model.correlation().title() + "."));
        model.correlation().sources().forEach(source -> lines.add("Source: " + source + "."));
        lines.add("Written by pifit " + Resources.version() + ". All quantities are in SI, and angles in radians.");
        for (String argument : arguments(model)) {
            Quantity input = model.quantity(argument, model.term(argument));
            lines.add("Input " + DisplayUnits.SI.header(input) + ": " + states.getOrDefault(argument, input.meaning())
                    + model.fallback(input.name()).stream()
                            .mapToObj(value -> "; " + Numbers.exact(value) + " if there is none")
                            .collect(Collectors.joining())
                    + ".");
        }
        model.byFluid(Levels.INPUT).entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(level -> lines.add("For " + level.getKey() + ", " + Levels.INPUT + " is "
                        + Numbers.exact(level.getValue()) + "."));
        lines.addAll(scope);
        lines.add("Result " + DisplayUnits.SI.header(model.predicts()) + ": "
                + model.predicts().meaning() + ".");
        if (model.correlation().propertiesAtInlet()) {
            lines.add("Properties and p_sat are saturated values at the inlet temperature.");
        }
        model.slots().entrySet().stream()
                .filter(slot -> language == Language.LATEX
                        && Routine.of(model, "").stream()
                                .anyMatch(routine -> routine.name().equals(slot.getKey())))
                .forEach(slot -> lines.add(
                        "Sub-model " + slot.getKey() + ": " + slot.getValue().title() + "."));
        Stream.concat(model.requirements().stream(), model.assumptions().stream())
                .forEach(check -> lines.add("Holds only for " + check.condition() + "."));
        lines.add("Range: "
                + (model.range().isEmpty()
                        ? "none stated"
                        : model.range().stream()
                                .map(limit -> limit.quantity().name() + " " + limit.span(units))
                                .collect(Collectors.joining("; ")))
                + (model.correlation().fluids().isEmpty()
                        ? ""
                        : "; " + Words.and(model.correlation().fluids())) + ".");
        return lines;
    }

    /** Gives the code; a workbook has none. */
    public String text() {
        return !isText()
                ? ""
                : language == Language.LATEX
                        ? Latex.write(model, description())
                        : SourceCode.write(model, language, name, description());
    }

    public void writeTo(OutputStream out) throws IOException {
        if (isText()) {
            out.write(text().getBytes(StandardCharsets.UTF_8));
        } else {
            ExcelSheet.write(model, units, description(), example, properties, out);
        }
    }
}
