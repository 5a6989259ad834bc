package org.pifit.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifit.base.Lazy;
import org.pifit.data.Labels;
import org.pifit.prediction.Locations;

/** Some rows to learn from, by rig, with the samples of them that every model shares. */
final class Training {
    private final BitSet rows = new BitSet();
    private final List<int[]> rigs;
    private final List<String> confounded;
    private final Supplier<Sample> pilot;
    private final Supplier<Sample> sample;

    Training(Locations locations, int[] ordered) {
        Arrays.stream(ordered).forEach(rows::set);
        List<int[]> crossed = rigs(locations, ordered, true);
        int sources = locations.sources().select(ordered).names().size();
        this.confounded = crossed.size() > Policy.MOST_RIGS ? List.of() : confounded(locations, crossed);
        // Files that each hold a fluid of their own are mostly one rig's, on the old fluid and on the new.
        boolean oneRig = !locations.named() && (sources == 1 || confounded.size() == crossed.size());
        boolean tellsSources =
                !oneRig && (sources == 1 || (crossed.size() <= Policy.MOST_RIGS && 2 * sources <= ordered.length));
        this.rigs = tellsSources ? crossed : rigs(locations, ordered, false);
        this.sample = Lazy.of(() -> new Sample(locations, rigs, tellsSources, Policy.SAMPLE_ROWS));
        this.pilot = ordered.length <= Policy.PILOT_ROWS && rigs.size() <= Policy.PILOT_RIGS
                ? sample
                : Lazy.of(() -> new Sample(
                        locations,
                        rigs.subList(0, Math.min(rigs.size(), Policy.PILOT_RIGS)),
                        tellsSources,
                        Policy.PILOT_ROWS));
    }

    private static List<int[]> rigs(Locations locations, int[] ordered, boolean bySource) {
        long sources = locations.sources().names().size();
        Map<Long, IntStream.Builder> rigs = new LinkedHashMap<>();
        for (int row : ordered) {
            long rig = locations.fluids().codes()[row] * sources
                    + (bySource ? locations.sources().codes()[row] : 0);
            rigs.computeIfAbsent(rig, any -> IntStream.builder()).add(row);
        }
        return rigs.values().stream().map(members -> members.build().toArray()).toList();
    }

    private static List<String> confounded(Locations locations, List<int[]> rigs) {
        int[] first = rigs.stream().mapToInt(rig -> rig[0]).sorted().toArray();
        Labels fluids = locations.fluids().select(first);
        Labels sources = locations.sources().select(first);
        int[][] ofSource = sources.members();
        return Stream.of(fluids.members())
                .filter(ofFluid -> fluids.names().size() > 1
                        && ofFluid.length == 1
                        && ofSource[sources.codes()[ofFluid[0]]].length == 1)
                .map(ofFluid -> fluids.get(ofFluid[0]))
                .toList();
    }

    boolean has(int row) {
        return rows.get(row);
    }

    /** Lists each rig's rows, in the order of the sample's layout. */
    List<int[]> rigs() {
        return rigs;
    }

    /** Names the fluids that have one source, which has no other fluid. */
    List<String> confounded() {
        return confounded;
    }

    /** Gives the rows from which the spreads are found. */
    Sample pilot() {
        return pilot.get();
    }

    /** Gives the rows from which the misses are learned. */
    Sample sample() {
        return sample.get();
    }
}
