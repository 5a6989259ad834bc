package org.pifit.present;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pifit.analysis.Inspection;
import org.pifit.base.Remedy;
import org.pifit.base.Setting;
import org.pifit.base.Terms;
import org.pifit.base.Words;
import org.pifit.data.Column;
import org.pifit.data.Dataset;
import org.pifit.data.Heading;
import org.pifit.data.Sheet;
import org.pifit.document.Block;
import org.pifit.document.Cell;
import org.pifit.document.Grid;
import org.pifit.document.Report;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/** The report of how a table was understood. */
public final class InspectionReport {
    private record Entry(
            String source,
            int position,
            String header,
            String name,
            boolean known,
            String unit,
            long numbers,
            double typedMin,
            double typedMax) {}

    private record Json(
            List<Inspection.Suitability> models,
            int rows,
            List<Entry> columns,
            Map<String, double[]> ranges,
            List<String> faults,
            List<String> proposals) {}

    private InspectionReport() {}

    public static Report of(Inspection inspection, Terms terms) {
        Dataset data = inspection.data();
        Report report = new Report(
                "How " + data.source() + " was read", data.source() + ": " + Words.count(data.size(), "row") + ".");
        List<Entry> columns = new ArrayList<>();
        for (Sheet sheet :
                data.sheets().stream().filter(kept -> kept.size() > 0).toList()) {
            Grid grid = new Grid("", "#", "header", "read as", "unit", "values", "from", "to");
            for (Column column : sheet.columns()) {
                Heading heading = column.heading();
                DoubleSummaryStatistics range = column.range();
                List<String> texts =
                        column.texts().stream().filter(text -> !text.isEmpty()).toList();
                String meaning = Vocabulary.find(heading.name())
                        .map(Quantity::described)
                        .orElse(heading.isKnown() ? heading.name() : heading.identifier() + " (carried along)");
                grid.add(
                        heading.position() == 0 ? Cell.of("") : Cell.count(heading.position()),
                        heading.text(),
                        meaning,
                        column.unitText(),
                        column.isNumeric()
                                ? range.getCount() + " numbers"
                                : texts.size() > 4 ? texts.size() + " labels" : String.join(", ", texts),
                        Cell.of(range.getMin(), 5),
                        Cell.of(range.getMax(), 5));
                columns.add(new Entry(
                        sheet.source(),
                        heading.position(),
                        heading.text(),
                        heading.name(),
                        heading.isKnown(),
                        column.unitText(),
                        range.getCount(),
                        range.getMin(),
                        range.getMax()));
            }
            report.show(
                    new Block.Heading(
                            sheet.source() + ", lines " + sheet.line(0) + " to " + sheet.line(sheet.size() - 1)),
                    grid);
        }
        List<String> faults = inspection.faults().stream()
                .map(fault -> fault.refusal().in(terms))
                .toList();
        if (!faults.isEmpty()) {
            report.show(new Block.Heading("To settle before these columns can be used"), new Block.Bullets(faults));
        }
        if (!inspection.proposals().isEmpty()) {
            report.show(
                    new Block.Heading("A guess from the units and values; check it before you use it"),
                    new Block.Code(
                            "Options",
                            inspection.proposals().stream()
                                            .map(mapping -> terms.of(new Remedy(Setting.COLUMN, mapping)))
                                            .collect(Collectors.joining(" "))
                                    + "\n"));
        }
        return report.show(new Block.Heading("Correlations"), models(inspection.models()))
                .json(new Json(
                        inspection.models(),
                        data.size(),
                        columns,
                        inspection.ranges(),
                        faults,
                        inspection.proposals()));
    }

    private static Block models(List<Inspection.Suitability> models) {
        List<String> lines = models.stream()
                .filter(model -> model.lacks().size() <= 2 || model.measured())
                .collect(Collectors.groupingBy(
                        InspectionReport::state,
                        TreeMap::new,
                        Collectors.mapping(Inspection.Suitability::id, Collectors.joining(", "))))
                .entrySet()
                .stream()
                .map(state -> state.getKey() + ": " + state.getValue())
                .toList();
        return lines.isEmpty() ? Advice.NAME_COLUMNS.block() : new Block.Bullets(lines);
    }

    private static String state(Inspection.Suitability model) {
        return !model.lacks().isEmpty()
                ? "Lack " + Words.and(model.lacks())
                : model.measured()
                        ? "Can be compared and refitted"
                        : "Can predict " + model.predicts() + ", which was not measured";
    }
}
