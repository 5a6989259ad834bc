package org.pifit.present;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pifit.document.Block;
import org.pifit.document.Cell;
import org.pifit.document.Grid;
import org.pifit.fluid.Origin;
import org.pifit.fluid.PropertySource;
import org.pifit.prediction.Prediction;

/** Where a result's properties came from. */
final class Origins {
    private record Entry(String property, String fluid, String origin, String method, double error) {}

    private record Json(List<Entry> properties) {}

    private record Source(String fluid, Origin origin) {}

    private Origins() {}

    static Set<PropertySource> of(List<Prediction> predictions) {
        return predictions.stream()
                .flatMap(prediction -> prediction.sources().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    static Record json(Set<PropertySource> sources) {
        return new Json(sources.stream()
                .map(source -> new Entry(
                        source.property(),
                        source.fluid(),
                        source.origin().kind().label(),
                        source.origin().method(),
                        source.origin().error()))
                .toList());
    }

    static List<Block> blocks(Set<PropertySource> sources) {
        Map<Source, List<String>> grouped = new LinkedHashMap<>();
        sources.forEach(
                source -> grouped.computeIfAbsent(new Source(source.fluid(), source.origin()), any -> new ArrayList<>())
                        .add(source.property()));
        Grid grid = new Grid("", "fluid", "properties", "origin", "method", "measured error [%]");
        grouped.forEach((key, properties) -> grid.add(
                key.fluid,
                String.join(", ", properties),
                key.origin.kind().label(),
                key.origin.method(),
                Cell.of(key.origin.error() > 0 ? key.origin.error() : Double.NaN, 2)));
        return grid.rows().isEmpty() ? List.of() : List.of(new Block.Heading("Origin of the properties"), grid);
    }
}
