package org.pifit.fluid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.pifit.base.Numbers;
import org.pifit.base.Resources;

/**
 * A short equation of state for a fluid's vapour, fitted to CoolProp's, so that suction gas needs no native library. The
 * residual Helmholtz energy is a sum of powers of the density and the inverse temperature.
 *
 * @param densest the greatest density that it was fitted at, by which densities are reduced
 * @param terms those of the residual energy, and then the ideal gas's enthalpy over R T_crit in powers of T / T_crit
 */
record Vapour(double tCrit, double gasConstant, double coldest, double densest, double[] terms) {
    static final String FILE = "vapours.txt";

    private static final int ORDERS = 4;
    private static final double[] POWERS = {0, 1, 2, 3.5, 6, 10};
    private static final int RESIDUAL = ORDERS * POWERS.length;
    private static final int IDEAL = 5;
    private static final double HOTTEST_OVER_CRITICAL = 170;

    /** A fit that misses CoolProp's pressure, or its enthalpy over R T, by more is not used. */
    private static final double WORST = 2e-3;

    /** Gives the shipped equation, or else fits one with CoolProp's library. */
    static Optional<Vapour> of(SaturationTable table) {
        String start = table.recipe().name() + "\t";
        return Resources.text("fluids/" + FILE)
                .lines()
                .filter(line -> line.startsWith(start))
                .findFirst()
                .map(line -> Stream.of(line.split("\t", -1))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .map(all -> new Vapour(all[0], all[1], all[2], all[3], Arrays.copyOfRange(all, 4, all.length)))
                .or(() -> fit(table));
    }

    String line(String name) {
        return DoubleStream.concat(DoubleStream.of(tCrit, gasConstant, coldest, densest), Arrays.stream(terms))
                .mapToObj(number -> Numbers.significant(number, 11))
                .collect(Collectors.joining("\t", name + "\t", "\n"));
    }

    static Optional<Vapour> fit(SaturationTable table) {
        Curve dew = Fluid.tabulated(table, SaturationProperty.RHO_G);
        double warmest = Math.min(dew.max(), 0.985 * table.tCrit());
        CoolPropState state = table.recipe().open();
        state.impose("phase_gas");
        Vapour bare = new Vapour(
                table.tCrit(),
                state.output("gas_constant") / table.molarMass(),
                Math.max(dew.min(), 0.53 * table.tCrit()),
                dew.at(warmest),
                new double[0]);
        List<double[]> rows = new ArrayList<>();
        DoubleStream.Builder values = DoubleStream.builder();
        for (double t = bare.coldest;
                t <= table.tCrit() + HOTTEST_OVER_CRITICAL;
                t += t < 1.1 * table.tCrit() ? 3 : 8) {
            for (double share : new double[] {0.01, 0.15, 0.3, 0.5, 0.7, 0.85, 1}) {
                double rho = share * dew.at(Math.min(t, warmest));
                if (state.update("DmassT_INPUTS", rho, t)
                        && Double.isFinite(state.output("P") + state.output("Hmass"))) {
                    rows.addAll(List.of(
                            bare.basis(t, rho, (order, power) -> order, false), bare.basis(t, rho, Double::sum, true)));
                    values.add(state.output("P") / (rho * bare.gasConstant * t) - 1)
                            .add(state.output("Hmass") / (bare.gasConstant * t));
                }
            }
        }
        if (rows.size() < 10 * RESIDUAL) {
            return Optional.empty();
        }
        RealMatrix design = new Array2DRowRealMatrix(rows.toArray(double[][]::new), false);
        RealVector wanted = new ArrayRealVector(values.build().toArray(), false);
        RealVector found = new QRDecomposition(design).getSolver().solve(wanted);
        return Optional.of(new Vapour(bare.tCrit, bare.gasConstant, bare.coldest, bare.densest, found.toArray()))
                .filter(any -> design.operate(found).getLInfDistance(wanted) < 10 * WORST
                        && design.operate(found).getDistance(wanted) / Math.sqrt(rows.size()) < WORST);
    }

    /** Gives each term's function, with the residual ones weighted by their order and their power. */
    private double[] basis(double t, double rho, DoubleBinaryOperator weight, boolean ideal) {
        double[] basis = new double[RESIDUAL + IDEAL];
        for (int i = 0; i < RESIDUAL; i++) {
            int order = 1 + i / POWERS.length;
            double power = POWERS[i % POWERS.length];
            basis[i] = weight.applyAsDouble(order, power) * Math.pow(rho / densest, order) * Math.pow(tCrit / t, power);
        }
        for (int k = 0; ideal && k < IDEAL; k++) {
            basis[RESIDUAL + k] = Math.pow(t / tCrit, k - 1.0);
        }
        return basis;
    }

    private double sum(double t, double rho, DoubleBinaryOperator weight, boolean ideal) {
        return new ArrayRealVector(basis(t, rho, weight, ideal), false).dotProduct(new ArrayRealVector(terms, false));
    }

    /** Gives NaN outside the states that it was fitted at. */
    double density(double t, double p) {
        double rho = p / (gasConstant * t);
        for (int pass = 0;
                pass < 50 && t >= coldest && t <= tCrit + HOTTEST_OVER_CRITICAL && rho > 0 && rho < 1.02 * densest;
                pass++) {
            double step = (p / (gasConstant * t) - rho * (1 + sum(t, rho, (order, power) -> order, false)))
                    / (1 + sum(t, rho, (order, power) -> order * (order + 1), false));
            rho += step;
            if (Math.abs(step) < 1e-11 * rho) {
                return rho;
            }
        }
        return Double.NaN;
    }

    double enthalpy(double t, double p) {
        return gasConstant * t * sum(t, density(t, p), Double::sum, true);
    }

    double specificHeat(double t, double p) {
        return (enthalpy(t + 1e-3, p) - enthalpy(t, p)) / 1e-3;
    }

    /** Gives the entropy over the gas constant, from an origin of its own. */
    private double entropy(double t, double p) {
        double rho = density(t, p);
        double ideal = (terms[RESIDUAL + 1] - 1) * Math.log(t) - Math.log(rho);
        for (int k = 2; k < IDEAL; k++) {
            ideal += terms[RESIDUAL + k] * k / (k - 1.0) * Math.pow(t / tCrit, k - 1.0);
        }
        return ideal + sum(t, rho, (order, power) -> power - 1, false);
    }

    /**
     * Gives the rise of the enthalpy at constant entropy, from a state to a higher pressure.
     *
     * @param dew the dew point at that pressure; NaN above the critical point
     */
    double isentropicWork(double t, double p, double discharge, double dew) {
        double entropy = entropy(t, p);
        DoubleUnaryOperator excess = end -> entropy(end, discharge) - entropy;
        double low = Double.isNaN(dew) ? tCrit : dew;
        double high = tCrit + HOTTEST_OVER_CRITICAL;
        if (excess.applyAsDouble(low) >= 0 && !Double.isNaN(dew)) {
            // A fluid such as isobutane ends just inside the two phases, where dh = T ds.
            return enthalpy(dew, discharge) - gasConstant * dew * excess.applyAsDouble(dew) - enthalpy(t, p);
        }
        while (low < high && Double.isNaN(excess.applyAsDouble(low))) {
            low += 1;
        }
        return excess.applyAsDouble(low) < 0 && excess.applyAsDouble(high) > 0
                ? enthalpy(new BrentSolver(1e-10).solve(100, excess::applyAsDouble, low, high), discharge)
                        - enthalpy(t, p)
                : Double.NaN;
    }
}
