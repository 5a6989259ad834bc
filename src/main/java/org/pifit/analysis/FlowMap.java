package org.pifit.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pifit.base.Rows;
import org.pifit.correlation.Model;
import org.pifit.correlation.ModelInputs;
import org.pifit.data.Labels;
import org.pifit.prediction.Prediction;
import org.pifit.prediction.TestMatrix;
import org.pifit.units.Vocabulary;

/**
 * Wojtan's map for a table. Each row has the pattern of its own conditions, but the lines are those of one row.
 *
 * @param typical that row
 * @param top the greatest mass flux that it covers
 */
public record FlowMap(Prediction rows, int typical, double top, List<Boundary> boundaries, Map<Regime, Point> centres) {
    private static final int CELLS = 120;
    private static final int HALVINGS = 8;

    public record Point(double quality, double flux) {}

    public record Boundary(double[] quality, double[] flux) {}

    /** Gives each row's pattern, as the map's code. */
    public static Prediction patterns(TestMatrix tests) {
        return new TestMatrix(tests.data().without(Regime.COLUMN::equals), tests.fluids(), "")
                .bind(Model.of(Regime.MAP))
                .predict()
                .requireRows(false);
    }

    public static boolean isOf(Model model) {
        return model.id().equals(Regime.MAP);
    }

    public static Labels labels(Prediction patterns) {
        return Labels.of(
                patterns.data().size(),
                row -> Regime.of(patterns.predicted()[row]).map(Regime::label).orElse(""));
    }

    /** Draws the map for the middle row of the commonest fluid, by its heat flux. */
    public static FlowMap of(Prediction patterns) {
        ModelInputs inputs = patterns.binding().points();
        int[] rows = patterns.predictedRows();
        int[] commonest = !patterns.data().has(Vocabulary.FLUID)
                ? rows
                : Arrays.stream(Collections.max(
                                List.of(patterns.data()
                                        .labels(Vocabulary.FLUID)
                                        .select(rows)
                                        .members()),
                                Comparator.comparingInt(members -> members.length)))
                        .map(i -> rows[i])
                        .toArray();
        int typical = Arrays.stream(commonest)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> inputs.column("q")[row]))
                .toList()
                .get(commonest.length / 2);
        double top = Math.max(500, 1.25 * Rows.span(Rows.pick(inputs.column("G"), rows))[1]);
        Function<List<Point>, double[]> codes = points -> inputs.select(
                        IntStream.range(0, points.size()).map(i -> typical).toArray())
                .with("x", points.stream().mapToDouble(Point::quality).toArray())
                .with("G", points.stream().mapToDouble(Point::flux).toArray())
                .evaluate(patterns.model().output())[0];
        List<Point> grid = IntStream.range(0, CELLS * CELLS)
                .mapToObj(i -> new Point((i % CELLS + 0.5) / CELLS, top * (Math.floorDiv(i, CELLS) + 0.5) / CELLS))
                .toList();
        double[] code = codes.apply(grid);
        Map<List<Double>, List<Point[]>> crossings = new LinkedHashMap<>();
        for (int i = 0; i < code.length; i++) {
            for (int other : new int[] {(i + 1) % CELLS == 0 ? i : i + 1, i + CELLS < code.length ? i + CELLS : i}) {
                if (code[i] != code[other] && !Double.isNaN(code[i] + code[other])) {
                    boolean rising = code[i] < code[other];
                    crossings
                            .computeIfAbsent(
                                    List.of(Math.min(code[i], code[other]), Math.max(code[i], code[other])),
                                    any -> new ArrayList<>())
                            .add(new Point[] {grid.get(rising ? i : other), grid.get(rising ? other : i)});
                }
            }
        }
        List<Boundary> boundaries = new ArrayList<>();
        crossings.forEach((sides, pairs) -> boundaries.addAll(chains(refined(pairs, sides.get(0), codes), top)));
        Map<Regime, Point> centres = new EnumMap<>(Regime.class);
        for (Regime regime : Regime.values()) {
            List<Point> own = Arrays.stream(
                            Rows.where(code.length, i -> Regime.of(code[i]).equals(Optional.of(regime))))
                    .mapToObj(grid::get)
                    .toList();
            Point mean = new Point(
                    own.stream().mapToDouble(Point::quality).average().orElse(0),
                    own.stream().mapToDouble(Point::flux).average().orElse(0));
            own.stream()
                    .filter(any -> own.size() > CELLS / 2)
                    .min(Comparator.comparingDouble(point -> distance(point, mean, top)))
                    .ifPresent(point -> centres.put(regime, point));
        }
        return new FlowMap(patterns, typical, top, boundaries, centres);
    }

    private static List<Point> refined(List<Point[]> pairs, double first, Function<List<Point>, double[]> codes) {
        List<Point> middles = List.of();
        for (int step = 0; step < HALVINGS; step++) {
            middles = pairs.stream()
                    .map(pair -> new Point((pair[0].quality + pair[1].quality) / 2, (pair[0].flux + pair[1].flux) / 2))
                    .toList();
            double[] code = codes.apply(middles);
            for (int i = 0; i < code.length; i++) {
                pairs.get(i)[code[i] == first ? 0 : 1] = middles.get(i);
            }
        }
        return middles;
    }

    /** Joins points into lines, each to its nearest neighbour. */
    private static List<Boundary> chains(List<Point> points, double top) {
        List<Point> left = new ArrayList<>(points);
        List<Boundary> lines = new ArrayList<>();
        while (!left.isEmpty()) {
            List<Point> line = new ArrayList<>(List.of(left.remove(0)));
            for (int ends = 0; ends < 2 && !left.isEmpty(); ) {
                Point last = line.get(line.size() - 1);
                Point next = Collections.min(left, Comparator.comparingDouble(point -> distance(point, last, top)));
                if (distance(next, last, top) < 2.5 / CELLS) {
                    left.remove(next);
                    line.add(next);
                } else {
                    Collections.reverse(line);
                    ends++;
                }
            }
            lines.add(new Boundary(
                    line.stream().mapToDouble(Point::quality).toArray(),
                    line.stream().mapToDouble(Point::flux).toArray()));
        }
        return lines;
    }

    private static double distance(Point one, Point other, double top) {
        return Math.hypot(one.quality - other.quality, (one.flux - other.flux) / top);
    }
}
