package org.pifit.discover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.pifit.base.Fault;
import org.pifit.base.Setting;
import org.pifit.units.Dimension;

/** Buckingham's theorem, in exact rational arithmetic. */
public final class Buckingham {
    private static final int BASES = Dimension.NONE.exponents().length;

    private final Map<String, Dimension> variables;
    private final List<String> repeating = new ArrayList<>();

    /**
     * Chooses the repeating variables.
     *
     * @param variables in the order in which they are preferred as repeating ones
     * @param named repeating variables that the user insists on; more are added if they do not span the dimensions
     */
    public Buckingham(Map<String, Dimension> variables, List<String> named) {
        this.variables = variables;
        for (String name : named) {
            if (!variables.containsKey(name)) {
                throw Fault.REPEATING_UNKNOWN.of(Setting.REPEATING.given(name), variables.keySet());
            }
            if (powers(variables.get(name)).isPresent()) {
                throw Fault.REPEATING_DEPENDENT.of(Setting.REPEATING.given(name));
            }
            repeating.add(name);
        }
        variables.forEach((name, dimension) -> {
            if (powers(dimension).isEmpty()) {
                repeating.add(name);
            }
        });
    }

    public List<String> repeating() {
        return List.copyOf(repeating);
    }

    /** Gives one group for each variable that does not repeat, as a formula. */
    public Map<String, String> groups() {
        Map<String, String> groups = new LinkedHashMap<>();
        variables.forEach((name, dimension) -> {
            if (!repeating.contains(name)) {
                groups.put(
                        name, product(List.of(name), powers(dimension.pow(-1)).orElseThrow()));
            }
        });
        return groups;
    }

    /** Gives the product of the repeating variables that has this dimension, if there is one. */
    public Optional<String> scale(Dimension dimension) {
        return powers(dimension).map(powers -> product(List.of(), powers));
    }

    /** Solves for the repeating variables' exponents by Gauss-Jordan elimination. */
    private Optional<BigFraction[]> powers(Dimension wanted) {
        int n = repeating.size();
        BigFraction[][] rows = new BigFraction[BASES][n + 1];
        for (int j = 0; j <= n; j++) {
            double[] exponents = (j < n ? Objects.requireNonNull(variables.get(repeating.get(j))) : wanted).exponents();
            for (int i = 0; i < BASES; i++) {
                rows[i][j] = exponents[i] == Math.rint(exponents[i])
                        ? new BigFraction(Math.round(exponents[i]))
                        : new BigFraction(exponents[i], 10_000);
            }
        }
        for (int j = 0; j < n; j++) {
            int column = j;
            int pivot = IntStream.range(j, BASES)
                    .filter(i -> !rows[i][column].equals(BigFraction.ZERO))
                    .findFirst()
                    .orElseThrow();
            Collections.swap(Arrays.asList(rows), j, pivot);
            for (int i = 0; i < BASES; i++) {
                BigFraction share = rows[i][j].divide(rows[j][j]);
                for (int k = 0; i != j && k <= n; k++) {
                    rows[i][k] = rows[i][k].subtract(share.multiply(rows[j][k]));
                }
            }
        }
        return IntStream.range(n, BASES).allMatch(i -> rows[i][n].equals(BigFraction.ZERO))
                ? Optional.of(IntStream.range(0, n)
                        .mapToObj(j -> rows[j][n].divide(rows[j][j]))
                        .toArray(BigFraction[]::new))
                : Optional.empty();
    }

    private String product(List<String> first, BigFraction[] powers) {
        List<String> above = new ArrayList<>(first);
        List<String> below = new ArrayList<>();
        for (int j = 0; j < powers.length; j++) {
            BigFraction size = powers[j].abs();
            if (!size.equals(BigFraction.ZERO)) {
                String power = size.equals(BigFraction.ONE)
                        ? ""
                        : size.getDenominatorAsInt() == 1 ? "^" + size : "^(" + size + ")";
                (size.equals(powers[j]) ? above : below).add(repeating.get(j) + power);
            }
        }
        String top = above.isEmpty() ? "1" : String.join(" * ", above);
        return below.isEmpty()
                ? top
                : top + " / " + (below.size() == 1 ? below.get(0) : "(" + String.join(" * ", below) + ")");
    }
}
