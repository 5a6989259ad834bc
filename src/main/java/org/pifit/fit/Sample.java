package org.pifit.fit;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pifit.base.Rows;
import org.pifit.calibration.Centres;
import org.pifit.calibration.Design;
import org.pifit.calibration.Layout;
import org.pifit.calibration.Layout.Site;
import org.pifit.prediction.Locations;

/** Rows drawn evenly from some rigs, and the centres that cover them. */
final class Sample {
    /** Centres are chosen among so many times their number of rows. */
    private static final int CHOICE = 4;

    /** A centre's coordinates have so many decimals, so that a file holds them exactly. */
    private static final double RESOLUTION = 1e4;

    private final Locations locations;
    private final List<String> fluids = new ArrayList<>();
    private final List<String> sources = new ArrayList<>();
    private final int[] rows;
    private final int[] centreRows;
    private final Layout layout;
    private final List<Site> sites;
    private final Map<DoubleBuffer, Design> designs = new ConcurrentHashMap<>();

    Sample(Locations locations, List<int[]> rigs, boolean tellsSources, int most) {
        this.locations = locations;
        this.rows = evenly(rigs, most);
        int each = Math.max(2, Math.min(Policy.CENTRES, Policy.CENTRES_OF_RIGS / rigs.size()));
        List<Layout.Rig> laidOut = new ArrayList<>();
        IntStream.Builder allCentres = IntStream.builder();
        for (int[] rig : rigs) {
            int[] centres = centres(rig, each);
            Arrays.stream(centres).forEach(allCentres);
            laidOut.add(new Layout.Rig(
                    number(fluids, locations.fluids().get(rig[0])),
                    number(sources, tellsSources ? locations.sources().get(rig[0]) : ""),
                    rig.length,
                    at(centres)));
        }
        this.centreRows = allCentres.build().toArray();
        this.layout = new Layout(
                rigs.size() == 1
                        ? laidOut.get(0).centres()
                        : at(centres(
                                rows,
                                most > Policy.PILOT_ROWS && rows.length > Policy.PILOT_ROWS
                                        ? Policy.COMMON_CENTRES
                                        : Policy.CENTRES)),
                laidOut);
        this.sites = Arrays.stream(rows).mapToObj(sites(true)).toList();
    }

    /** Takes the first row of each rig, then the second of each, and so on. */
    private static int[] evenly(List<int[]> rigs, int most) {
        IntStream.Builder drawn = IntStream.builder();
        int wanted = Math.min(most, rigs.stream().mapToInt(rig -> rig.length).sum());
        for (int rank = 0, count = 0; count < wanted; rank++) {
            for (int[] rig : rigs) {
                if (rank < rig.length) {
                    drawn.add(rig[rank]);
                    count++;
                }
            }
        }
        return drawn.build().toArray();
    }

    private static int number(List<String> names, String name) {
        if (!names.contains(name)) {
            names.add(name);
        }
        return names.indexOf(name);
    }

    private int[] centres(int[] among, int most) {
        int[] candidates = Arrays.copyOf(among, Math.min(among.length, CHOICE * Math.max(most, Policy.CENTRES)));
        return Arrays.stream(Centres.choose(points(candidates), most))
                .map(i -> candidates[i])
                .toArray();
    }

    private Centres at(int[] centres) {
        return new Centres(points(centres));
    }

    private double[][] points(int[] some) {
        double[][] points = Arrays.stream(some).mapToObj(locations::point).toArray(double[][]::new);
        for (double[] point : points) {
            Arrays.setAll(point, i -> Math.rint(point[i] * RESOLUTION) / RESOLUTION);
        }
        return points;
    }

    int[] rows() {
        return rows;
    }

    /** Lists the rows at which the rigs have their centres. */
    int[] centreRows() {
        return centreRows;
    }

    Layout layout() {
        return layout;
    }

    List<String> fluids() {
        return fluids;
    }

    List<String> sources() {
        return sources;
    }

    /** Locates any of the table's rows. Levels need no kernels. */
    IntFunction<Site> sites(boolean withKernels) {
        return locations.sites(layout, fluids, sources, withKernels);
    }

    /** Prepares those of its rows that have a weight. */
    Design design(double[] weights) {
        return designs.computeIfAbsent(DoubleBuffer.wrap(weights), any -> {
            int[] kept = Rows.where(weights.length, i -> weights[i] > 0);
            return new Design(layout, Arrays.stream(kept).mapToObj(sites::get).toList(), Rows.pick(weights, kept));
        });
    }
}
