package org.pifit.correlation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pifit.Fixtures;
import org.pifit.data.Dataset;
import org.pifit.derive.Conditions;
import org.pifit.prediction.Binding;
import org.pifit.prediction.Prediction;

/** Every entry obeys the limits of physics over a wide spread of states, or says of the row that it is out of its depth. */
class PhysicalLimitsTest {
    private static final List<String> FLUIDS = List.of("R134a", "R410A", "R245fa", "Water");

    private static Stream<String> family(String name) {
        return Catalogue.ids().stream().filter(id -> Catalogue.find(id).family().equals(name));
    }

    static Stream<String> gradients() {
        return family("two-phase friction")
                .filter(id -> Fixtures.tests(twoPhase("R134a"))
                        .bind(Model.of(id))
                        .lacking()
                        .isEmpty());
    }

    static Stream<String> voids() {
        return family("void fraction");
    }

    static Stream<String> coefficients() {
        return Stream.concat(family("condensation"), family("flow boiling"));
    }

    static Stream<String> capillaries() {
        return family("capillary");
    }

    private static Dataset twoPhase(String fluid) {
        return Fixtures.state(
                        "fluid=" + fluid, "T_sat=" + (fluid.equals("Water") ? "100C" : "35C"), "q=10kW/m2", "L=1m")
                .cross("D", 0.5e-3, 1.4e-3, 3e-3, 8.4e-3, 12e-3)
                .cross("G", 100, 300, 600)
                .cross("x", 1e-4, 0.002, 0.02, 0.1, 0.3, 0.6, 0.9);
    }

    /** Lists the rows that break a limit with no word of warning. */
    private static List<String> silent(Prediction prediction, IntPredicate breaks) {
        return Arrays.stream(prediction.predictedRows())
                .filter(row ->
                        breaks.test(row) && !prediction.rangeCheck().outside().get(row))
                .mapToObj(row -> prediction.data().names().stream()
                                .map(name -> name + "=" + prediction.data().text(name, row))
                                .toList()
                        + " gives " + prediction.predicted()[row])
                .toList();
    }

    /** The least friction of a liquid in a smooth duct: a square's laminar law, or from Re = 4000 on that of Blasius. */
    private static double liquidAlone(Conditions state, int row) {
        ToDoubleFunction<String> at = name -> state.get(name).si()[row];
        double flux = at.applyAsDouble("G") * (1 - at.applyAsDouble("x"));
        double reynolds = flux * at.applyAsDouble("D") / at.applyAsDouble("mu_l");
        return (reynolds < 4000 ? 56.9 / reynolds : 0.3164 / Math.pow(reynolds, 0.25))
                * flux
                * flux
                / (2 * at.applyAsDouble("rho_l") * at.applyAsDouble("D"));
    }

    /** Friction laws for one phase differ by a tenth among themselves, which is allowed for. */
    @ParameterizedTest
    @MethodSource("gradients")
    void twoPhasesRubMoreThanTheLiquidAloneAndNotTwentyTimesMoreThanTheMixture(String id) {
        for (String fluid : FLUIDS) {
            Prediction found = Fixtures.predict(id, twoPhase(fluid));
            double[] mixture = Fixtures.predict("homogeneous", twoPhase(fluid)).predicted();
            assertThat(silent(
                            found,
                            row -> found.predicted()[row]
                                            < 0.9 * liquidAlone(found.binding().conditions(), row)
                                    || found.predicted()[row] > 20 * mixture[row]))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("voids")
    void moreVapourFillsMoreOfTheTube(String id) {
        for (String fluid : FLUIDS) {
            Prediction found = Fixtures.predict(id, twoPhase(fluid));
            assertThat(silent(found, row -> row % 7 > 0 && found.predicted()[row] < found.predicted()[row - 1]))
                    .isEmpty();
        }
    }

    /** Laminar flow at a constant wall temperature has Nu = 3.66; the vapour's conductivity gives the least h. */
    @ParameterizedTest
    @MethodSource("coefficients")
    void noCoefficientIsBelowThatOfLaminarVapour(String id) {
        for (String fluid : FLUIDS) {
            Prediction found = Fixtures.predict(id, twoPhase(fluid));
            Conditions state = found.binding().conditions();
            assertThat(silent(
                            found,
                            row -> found.predicted()[row]
                                            * state.get("D").si()[row]
                                            / state.get("k_g").si()[row]
                                    < 3.66))
                    .isEmpty();
        }
    }

    /** A tube passes less when it is longer, and less of a flashing inlet than Wolf's passes at 15 K of subcooling. */
    @ParameterizedTest
    @MethodSource("capillaries")
    void aTubePassesLessWhenLongerOrFlashing(String id) {
        for (String fluid : List.of("R134a", "R410A", "R600a")) {
            Dataset tubes =
                    Fixtures.state("fluid=" + fluid, "T_cond=45C", "D=1.2mm").cross("L", 1, 2);
            Prediction subcooled = Fixtures.predict("wolf-1995", tubes.set("subcooling=15K"));
            for (String inlet : List.of("subcooling=5K", "x_in=0.05")) {
                Binding binding = Fixtures.tests(tubes.set(inlet)).bind(Model.of(id));
                if (binding.lacking().isEmpty()) {
                    Prediction found = binding.predict();
                    assertThat(silent(
                                    found,
                                    row -> (row == 1 && found.predicted()[1] >= found.predicted()[0])
                                            || (inlet.startsWith("x")
                                                    && found.predicted()[row]
                                                            > subcooled.predicted()[row])))
                            .isEmpty();
                }
            }
        }
    }
}
