package org.pifit.present;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifit.base.Numbers;
import org.pifit.correlation.Catalogue;
import org.pifit.correlation.Correlation;
import org.pifit.correlation.Model;
import org.pifit.document.Block;
import org.pifit.document.Cell;
import org.pifit.document.Grid;
import org.pifit.document.JsonObject;
import org.pifit.document.Report;
import org.pifit.formula.Equation;
import org.pifit.formula.Expr;
import org.pifit.formula.Printer;
import org.pifit.units.DisplayUnits;
import org.pifit.units.Quantity;

/** Descriptions of correlations. */
public final class ModelPages {
    private record Summary(String id, String predicts, String family, String title) {}

    private record Description(
            Map<String, Double> coefficients,
            Map<String, String> equations,
            Map<String, double[]> range,
            List<String> inputs,
            List<String> sources,
            String checked,
            List<String> notes) {}

    private record Json(List<JsonObject> models) {}

    private ModelPages() {}

    private static List<Correlation> sorted() {
        return Catalogue.ids().stream()
                .map(Catalogue::find)
                .sorted(Comparator.comparing(Correlation::family))
                .toList();
    }

    public static Report catalogue() {
        Grid grid = new Grid("catalogue", "id", "family", "predicts", "title");
        sorted().forEach(entry -> grid.add(entry.id(), entry.family(), entry.predicts(), entry.title()));
        return new Report("Catalogue", "")
                .show(grid, Advice.SHOW_A_MODEL.block())
                .json(new Json(sorted().stream()
                        .map(entry -> JsonObject.of(summary(entry)))
                        .toList()));
    }

    private static Summary summary(Correlation entry) {
        return new Summary(entry.id(), entry.predicts(), entry.family(), entry.title());
    }

    public static Report model(Model model) {
        Correlation entry = model.correlation();
        Map<String, Double> coefficients = new LinkedHashMap<>();
        model.ownCoefficients().stream().forEach(own -> coefficients.put(own.name(), own.value()));
        Map<String, String> equations = new LinkedHashMap<>();
        equations(model).lines().forEach(line -> equations.put(line.name(), Printer.text(line.formula())));
        Map<String, double[]> range = new LinkedHashMap<>();
        model.range().forEach(limit -> range.put(limit.quantity().name(), new double[] {limit.min(), limit.max()}));
        Description description = new Description(
                coefficients,
                equations,
                range,
                model.inputs().stream().map(Quantity::name).toList(),
                entry.sources(),
                entry.checked(),
                entry.notes());
        return new Report(entry.title(), entry.id() + ": " + entry.title())
                .show(equations(model), facts(model, DisplayUnits.METRIC))
                .json(new Json(List.of(JsonObject.of(summary(entry), description))));
    }

    static Block.Equations equations(Model model) {
        return equations(model, Map.of());
    }

    /** Gives the equations to print. They name a learned factor, or a reader would compute with them and miss it. */
    public static Block.Equations equations(Model model, Map<String, Double> rounded) {
        Correlation entry = model.correlation();
        List<Equation> lines = new ArrayList<>(model.equations(rounded));
        entry.calibration()
                .filter(known -> known.ensemble().learned() && !known.isConsensus())
                .ifPresent(any -> lines.add(
                        new Equation("prediction", Expr.parse("learned_factor * " + entry.predicts()), Map.of())));
        return new Block.Equations(lines);
    }

    private static Block.Equations asWritten(Correlation entry) {
        return new Block.Equations(entry.equations().entrySet().stream()
                .map(line -> new Equation(line.getKey(), line.getValue(), Map.of()))
                .toList());
    }

    /** Lists what a file says beside its equations. */
    public static Block.Bullets facts(Model model, DisplayUnits units) {
        Correlation entry = model.correlation();
        List<String> facts = new ArrayList<>();
        BiConsumer<String, Stream<String>> list = (label, items) -> Optional.of(items.collect(Collectors.joining("; ")))
                .filter(text -> !text.isEmpty())
                .ifPresent(text -> facts.add(label + ": " + text));
        list.accept(
                "Coefficients",
                model.ownCoefficients().stream().map(own -> own.name() + " = " + Numbers.significant(own.value(), 6)));
        list.accept(
                "Slots",
                model.slots().entrySet().stream()
                        .filter(slot -> !model.isForTubes(slot.getKey()))
                        .map(slot -> slot.getKey() + " = " + slot.getValue().id()));
        list.accept(
                "Range",
                model.range().isEmpty()
                        ? Stream.of("none stated")
                        : model.range().stream().map(limit -> limit.quantity().name() + " " + limit.span(units)));
        list.accept("Fluids", model.correlation().fluids().stream());
        list.accept("Requires", model.requirements().stream().map(Model.Check::condition));
        list.accept("Assumes", model.assumptions().stream().map(Model.Check::condition));
        entry.example()
                .ifPresent(example -> facts.add("Example: " + String.join(", ", example.given()) + " gives "
                        + example.expected() + " (" + example.origin() + ")"));
        entry.sources().forEach(source -> facts.add("Source: " + source));
        list.accept("Checked", Stream.of(entry.checked()));
        facts.addAll(entry.notes());
        return new Block.Bullets(facts);
    }

    /** Gives the catalogue's page of the manual. */
    public static Report manual() {
        Report page = new Report(
                "Catalogue",
                "This page is generated from the correlation files. Formulas are in SI, and friction factors are Darcy's.");
        Grid index = new Grid("", "family", "ids");
        sorted().stream()
                .collect(Collectors.groupingBy(
                        Correlation::family,
                        TreeMap::new,
                        Collectors.mapping(Correlation::id, Collectors.joining(", "))))
                .forEach((family, ids) -> index.add(family, ids));
        page.add(index, new Block.Heading("Common groups"), asWritten(Catalogue.groups()));
        for (Correlation entry : sorted()) {
            page.add(
                    new Block.Heading(entry.id()),
                    new Block.Text(entry.title() + "."),
                    asWritten(entry),
                    facts(new Model(entry, Map.of()), DisplayUnits.METRIC));
        }
        return page;
    }

    /** Gives a cell that a program reads as the model's id, and a person as its authors. */
    static Cell name(Model model) {
        return Cell.named(model.id(), model.correlation().citation());
    }
}
