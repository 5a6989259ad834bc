package org.pifit.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pifit.base.Numbers;
import org.pifit.correlation.Model;
import org.pifit.formula.Expr;
import org.pifit.formula.Printer;
import org.pifit.units.DisplayUnits;
import org.pifit.units.Quantity;
import org.pifit.units.Unit;
import org.pifit.units.Vocabulary;
import org.pifit.xlsx.Worksheet;
import org.pifit.xlsx.Xlsx;

/**
 * A correlation as live formulas: the coefficients above, and one row of inputs and steps that can be filled down. With a
 * fluid, a second such row takes a temperature and the usual units.
 */
final class ExcelSheet {
    private static final String SHEET = "correlation";

    private ExcelSheet() {}

    static void write(
            Model model,
            List<String> description,
            Map<String, Double> example,
            Optional<PropertyTable> properties,
            OutputStream out)
            throws IOException {

        List<Routine> all = Routine.of(model, "");
        Routine main = all.get(all.size() - 1);
        Worksheet sheet = new Worksheet(SHEET, 0);
        List<Worksheet> book = new ArrayList<>(List.of(sheet));
        int next = 0;
        for (String line : description) {
            sheet.text(next++, 0, line, Worksheet.Style.PLAIN);
        }
        next++;
        Map<String, String> coefficients = new HashMap<>();
        for (Routine routine : all) {
            for (Map.Entry<String, Expr> step : routine.steps().entrySet()) {
                if (step.getKey().startsWith(Routine.COEFFICIENT)
                        && !coefficients.containsKey(routine.owner() + step.getKey())) {
                    sheet.text(next, 0, routine.owner() + step.getKey().substring(1), Worksheet.Style.PLAIN);
                    sheet.number(next, 1, Double.parseDouble(Printer.text(step.getValue())), Worksheet.Style.PLAIN);
                    coefficients.put(routine.owner() + step.getKey(), SHEET + "!$B$" + ++next);
                }
            }
        }
        FormulaRow row = new FormulaRow(sheet, next + 2, all, coefficients);
        Map<String, String> cells = new HashMap<>();
        main.arguments()
                .forEach(argument -> cells.put(
                        argument,
                        row.input(
                                DisplayUnits.SI.header(model.quantity(argument, model.term(argument))),
                                example.get(argument))));
        row.result(DisplayUnits.SI.header(model.predicts()), () -> row.call(main, cells));
        if (properties.isPresent()) {
            Worksheet calculator = new Worksheet("calculator", 0);
            calculator.text(
                    0,
                    0,
                    model.correlation().title() + ", for " + properties.get().fluid(),
                    Worksheet.Style.PLAIN);
            calculator.text(
                    1,
                    0,
                    "Type in the yellow cells, and fill the whole row down for more states. The first sheet has the coefficients and the range.",
                    Worksheet.Style.PLAIN);
            calculator(model, main, example, properties.get(), new FormulaRow(calculator, 4, all, coefficients));
            book.addAll(List.of(calculator, properties.get().sheet()));
        }
        Xlsx.write(out, book, properties.isPresent() ? 1 : 0);
    }

    private static void calculator(
            Model model, Routine main, Map<String, Double> example, PropertyTable table, FormulaRow row) {
        String temperature = row.input(table.temperature().header(), table.start());
        Map<String, String> cells = new HashMap<>(Map.of(table.temperature().name(), "(" + temperature + " + 273.15)"));
        boolean condensing = main.arguments().contains("p_in")
                && main.arguments().contains("subcooling")
                && table.columns().containsKey("p_sat");
        Map<String, String> typed = new HashMap<>();
        for (String argument : main.arguments()) {
            if (!table.columns().containsKey(argument)
                    && !cells.containsKey(argument)
                    && !(condensing && argument.equals("p_in"))) {
                Quantity quantity = model.quantity(argument, model.term(argument));
                Unit unit = quantity.unit();
                String cell = row.input(
                        quantity.header(),
                        example.containsKey(argument)
                                ? Double.valueOf(
                                        Numbers.parse(Numbers.significant(unit.fromSi(example.get(argument)), 12)))
                                : null);
                typed.put(argument, cell);
                cells.put(argument, "(" + cell + " * " + unit.factor() + " + " + unit.offset() + ")");
            }
        }
        Unit result = model.predicts().unit();
        row.result(model.predicts().header(), () -> {
            table.columns()
                    .keySet()
                    .forEach(input -> cells.put(
                            input,
                            row.step(DisplayUnits.SI.header(Vocabulary.get(input)), table.lookup(input, temperature))));
            if (condensing) {
                cells.put(
                        "p_in",
                        row.step(
                                "p_in [Pa]",
                                table.lookup("p_sat", "(" + temperature + " + " + typed.get("subcooling") + ")")));
            }
            return "(" + row.call(main, cells) + " - " + result.offset() + ") / " + result.factor();
        });
    }
}
