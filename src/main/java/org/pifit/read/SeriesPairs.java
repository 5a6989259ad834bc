package org.pifit.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pifit.data.Heading;

/**
 * A plot digitiser's export: a pair of columns, X and Y, for each curve, under the curves' names.
 *
 * @param index that of the row "X, Y, X, Y"
 */
record SeriesPairs(int index, List<String> series) {
    static Optional<SeriesPairs> find(List<Row> top) {
        for (int i = 0; i < Math.min(top.size(), 3); i++) {
            if (String.join(" ", top.get(i).cells()).strip().matches("(?i)x +y( +x +y)+")) {
                Row names = i > 0 ? top.get(i - 1) : new Row(0, List.of());
                return Optional.of(new SeriesPairs(
                        i,
                        IntStream.range(0, top.get(i).cells().size() / 2)
                                .mapToObj(pair ->
                                        names.cell(2 * pair).isEmpty() ? "series " + (pair + 1) : names.cell(2 * pair))
                                .toList()));
            }
        }
        return Optional.empty();
    }

    Header header() {
        return new Header(
                List.of(Heading.parse(1, "series"), Heading.parse(2, "X"), Heading.parse(3, "Y")),
                0,
                index + 1,
                List.of());
    }

    /** Gives a row for each curve that has a point on this line. */
    List<Row> split(Row row) {
        List<Row> points = new ArrayList<>();
        for (int pair = 0; pair < series.size(); pair++) {
            if (!(row.cell(2 * pair) + row.cell(2 * pair + 1)).isEmpty()) {
                BitSet stored = new BitSet();
                stored.set(1, row.stored().get(2 * pair));
                stored.set(2, row.stored().get(2 * pair + 1));
                points.add(new Row(
                        row.line(), List.of(series.get(pair), row.cell(2 * pair), row.cell(2 * pair + 1)), stored));
            }
        }
        return points;
    }
}
