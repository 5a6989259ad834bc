package org.pifit.present;

import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.pifit.base.InputException;
import org.pifit.base.Words;
import org.pifit.data.Column;
import org.pifit.data.Dataset;
import org.pifit.document.RowTable;
import org.pifit.document.RowTable.Field;
import org.pifit.prediction.Intermediate;
import org.pifit.prediction.Prediction;
import org.pifit.stats.Effects;
import org.pifit.units.Dimension;
import org.pifit.units.DisplayUnits;
import org.pifit.units.Quantity;
import org.pifit.units.Unit;

/** Every row of the data with its results: points.csv. The data's own columns come first, so it can be read again. */
final class PointsTable {
    private final Dataset data;
    private final DisplayUnits units;
    private final Map<String, Field> fields = new LinkedHashMap<>();

    public PointsTable(Dataset data, DisplayUnits units) {
        this.data = data;
        this.units = units;
        if (data.sheets().size() > 1 && !data.has(Dataset.SOURCE)) {
            text(Dataset.SOURCE, data::source);
        }
        fields.put("", new Field("line", true, data::line, row -> ""));
        for (String name : data.names()) {
            own(name);
        }
        if (data.isSimulated() && !data.has("simulated")) {
            text("simulated", row -> "yes");
        }
    }

    private void own(String name) {
        List<Column> columns = data.sheets().stream()
                .flatMap(sheet -> sheet.columns().stream())
                .filter(column -> column.heading().name().equals(name))
                .toList();
        Column first = columns.stream()
                .filter(column -> column.heading().mapped())
                .findFirst()
                .orElse(columns.get(0));
        String header = first.unitText().isEmpty() ? name : name + " [" + first.unitText() + "]";
        if (first.unitText().isEmpty() && !first.heading().isKnown()) {
            text(name, row -> data.text(name, row));
        } else if (data.sheets().size() == 1) {
            fields.put(name, new Field(header, first.isNumeric(), first::number, first::text));
        } else {
            try {
                Quantity quantity = data.quantity(name).orElseThrow();
                double[] values = data.values(quantity);
                numbers(name, quantity, first.isNumeric() ? values : new double[0]);
            } catch (InputException notAQuantity) {
                text(name, row -> data.text(name, row));
            }
        }
    }

    public PointsTable text(String name, IntFunction<String> text) {
        fields.put(name, new Field(name, false, row -> Double.NaN, text));
        return this;
    }

    /** Adds a column of SI values, in place of any that has its name. */
    public PointsTable numbers(String name, Quantity quantity, double[] si) {
        if (si.length == 0) {
            return text(name, row -> data.text(name, row));
        }
        Unit unit = units.unit(quantity);
        fields.put(name, new Field(units.header(name, quantity), true, row -> unit.fromSi(si[row]), row -> ""));
        return this;
    }

    public PointsTable deviation(String name, Prediction prediction) {
        fields.put(name, new Field(name + " [%]", true, prediction::deviation, row -> ""));
        return this;
    }

    /** Adds those of the details that the data do not have themselves. */
    public PointsTable details(Collection<Intermediate> details) {
        details.stream()
                .filter(detail -> !fields.containsKey(detail.quantity().name()))
                .forEach(detail -> numbers(detail.quantity().name(), detail.quantity(), detail.si()));
        details.forEach(detail -> uncertainty(detail.quantity().name(), detail.quantity(), detail.effects()));
        return this;
    }

    /** Adds a column's standard uncertainty, if it has one, under the name by which a fit takes it. */
    private void uncertainty(String name, Quantity quantity, Effects effects) {
        if (!effects.isEmpty()) {
            Unit unit = units.unit(quantity);
            fields.put(
                    "u_" + name,
                    new Field(
                            "u_" + name + " ["
                                    + (unit.dimension().matches(Dimension.TEMPERATURE) && unit.factor() == 1
                                            ? "K"
                                            : unit.symbol())
                                    + "]",
                            true,
                            row -> effects.standard(row) / unit.factor(),
                            row -> ""));
        }
    }

    /** Adds a model's results, under names that end in the suffix. */
    public PointsTable results(Prediction prediction, String suffix) {
        if (prediction.isMeasured()) {
            numbers(
                    "measured"
                            + (fields.containsKey("measured")
                                            && !data.has(prediction.target().name())
                                    ? suffix
                                    : ""),
                    prediction.target(),
                    prediction.measured());
            uncertainty(prediction.target().name(), prediction.target(), prediction.measuredEffects());
        }
        numbers("predicted" + suffix, prediction.target(), prediction.predicted());
        if (prediction.isMeasured()) {
            deviation("deviation" + suffix, prediction);
        }
        BitSet outside = prediction.rangeCheck().outside();
        return text("note" + suffix, row -> {
            if (!prediction.isExcluded(row)) {
                return outside.get(row) ? "outside the range" : "";
            }
            // Explaining a row evaluates its model, which is not for two threads at once.
            synchronized (this) {
                return prediction.whyNot(row);
            }
        });
    }

    RowTable table() {
        return new RowTable(
                data.size(),
                List.copyOf(fields.values()),
                Words.isAscii(data.source())
                        && data.sheets().stream()
                                .flatMap(sheet -> sheet.columns().stream())
                                .flatMap(column -> column.texts().stream())
                                .allMatch(Words::isAscii));
    }
}
