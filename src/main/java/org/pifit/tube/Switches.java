package org.pifit.tube;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifit.base.Rows;
import org.pifit.correlation.Model;
import org.pifit.correlation.ModelInputs;
import org.pifit.formula.Graph;

/** Finds the qualities at which a model changes branch, as from laminar to turbulent, and may jump. */
final class Switches {
    private static final int SCAN = 48;
    private static final int HALVINGS = 40;

    /** A step of the scan within which a condition changes, to the value that it has on the right. */
    private record Bracket(int row, int step, double onRight) {}

    private Switches() {}

    /** Gives each row's edges in rising order: its two ends, and every switch between them. */
    static double[][] between(ModelInputs rows, double[] low, double[] high) {
        Model model = rows.model();
        Graph graph = model.graph();
        BitSet withQuality = graph.dependents(graph.input("x"));
        int[] conditions = Arrays.stream(graph.switches(model.output()))
                .filter(condition -> graph.needs(condition).intersects(withQuality))
                .distinct()
                .toArray();
        int[] varying = Rows.where(rows.size(), row -> high[row] > low[row]);
        List<DoubleStream.Builder> edges = IntStream.range(0, rows.size())
                .mapToObj(row -> DoubleStream.builder().add(low[row]).add(high[row]))
                .toList();
        Grid grid = new Grid(low, high);
        List<List<Bracket>> brackets = scan(rows.select(varying), varying, conditions, grid);
        for (int c = 0; c < conditions.length; c++) {
            List<Bracket> own = brackets.get(c);
            double[] found = bisect(rows, conditions[c], own, grid);
            IntStream.range(0, found.length)
                    .forEach(i -> edges.get(own.get(i).row).add(found[i]));
        }
        return edges.stream()
                .map(own -> own.build().sorted().distinct().toArray())
                .toArray(double[][]::new);
    }

    private record Grid(double[] low, double[] high) {
        double at(int row, int step) {
            return low[row] + (high[row] - low[row]) * Math.max(1e-9, Math.min(1 - 1e-9, (double) step / SCAN));
        }
    }

    private static List<List<Bracket>> scan(ModelInputs states, int[] rows, int[] conditions, Grid grid) {
        List<List<Bracket>> brackets = Stream.<List<Bracket>>generate(ArrayList::new)
                .limit(conditions.length)
                .toList();
        double[] x = new double[rows.length];
        Supplier<double[][]> holds = states.with("x", x).repeatedly("x", conditions);
        double[][] before = new double[0][];
        for (int step = 0; step <= SCAN && conditions.length > 0; step++) {
            for (int i = 0; i < x.length; i++) {
                x[i] = grid.at(rows[i], step);
            }
            double[][] now = holds.get();
            for (int c = 0; c < before.length; c++) {
                for (int i = 0; i < x.length; i++) {
                    if (now[c][i] + before[c][i] == 1) {
                        brackets.get(c).add(new Bracket(rows[i], step, now[c][i]));
                    }
                }
            }
            before = now;
        }
        return brackets;
    }

    private static double[] bisect(ModelInputs rows, int condition, List<Bracket> brackets, Grid grid) {
        double[] left = brackets.stream()
                .mapToDouble(one -> grid.at(one.row, one.step - 1))
                .toArray();
        double[] right =
                brackets.stream().mapToDouble(one -> grid.at(one.row, one.step)).toArray();
        double[] x = new double[left.length];
        Supplier<double[][]> holds = rows.select(
                        brackets.stream().mapToInt(Bracket::row).toArray())
                .with("x", x)
                .repeatedly("x", condition);
        for (int halving = 0; halving < HALVINGS && x.length > 0; halving++) {
            Arrays.setAll(x, i -> (left[i] + right[i]) / 2);
            double[] now = holds.get()[0];
            for (int i = 0; i < x.length; i++) {
                (now[i] == brackets.get(i).onRight ? right : left)[i] = x[i];
            }
        }
        return right;
    }
}
