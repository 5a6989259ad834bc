package org.pifit.correlation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pifit.Fixtures;
import org.pifit.cli.Command;
import org.pifit.data.Dataset;
import org.pifit.prediction.Prediction;
import org.pifit.units.Quantity;
import org.pifit.units.Unit;

class ImplicitTest {
    private static Model model(String equations) {
        return Fixtures.model(
                "predicts = 'y'\n[quantities]\nu = '-'\n[coefficients]\nc = 2\n[equations]\n" + equations);
    }

    private static Prediction predict(String equations, double... u) {
        return Fixtures.tests(Dataset.blank("test", u.length).with(Quantity.declared("u", Unit.ONE), u))
                .bind(model(equations))
                .predict();
    }

    /** By algebra: y = u^(1/c), and dy/dc = -y ln(u) / c^2. */
    @Test
    void findsTheRootAndItsExactSlope() {
        double[] u =
                DoubleStream.iterate(0.01, value -> value * 1.02).limit(600).toArray();
        Prediction found = predict("power = 'y^c'\ny = 'solve(power == u, 0, 100)'", u);
        double[] slopes = found.slopes(new int[] {0})[0];
        for (int row = 0; row < u.length; row++) {
            assertThat(found.predicted()[row]).isCloseTo(Math.sqrt(u[row]), withinPercentage(1e-10));
            assertThat(slopes[row]).isCloseTo(-Math.sqrt(u[row]) * Math.log(u[row]) / 4, within(1e-10));
        }
    }

    /** With z = sqrt(y), z y = c u gives y = (c u)^(2/3). The root w is found first, and only used inside. */
    @Test
    void oneEquationMayLieInsideAnother() {
        Prediction found = predict(
                "w = 'solve(w == c * u, 0, 50)'\nz = 'solve(z^2 == y, 0.5, 9)'\ny = 'solve(z * y == w, 0.01, 50)'", 4);
        assertThat(found.predicted()[0]).isCloseTo(4, within(1e-11));
        assertThat(found.slopes(new int[] {0})[0][0]).isCloseTo(4.0 / 3, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve(y^2 == -u, 0, 9)", "solve(if(y > 3, 1, -1) == 0 * u, 0, 9)", "solve(y == u, 5, 9)"})
    void noRootOrAJumpGivesNoNumber(String formula) {
        Prediction found = predict("y = '" + formula + "'", 4);
        assertThat(found.predicted()[0]).isNaN();
        assertThat(found.whyNot(0)).contains("the equation for y has no solution");
    }

    @Test
    void theResidualMayBeUndefinedBeyondTheRoot() {
        assertThat(predict("y = 'solve(sqrt(10 - y) == u, 0, 1000)'", 2).predicted()[0])
                .isCloseTo(6, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + solve(y == u, 0, 1)      | the whole of an equation
            solve(y - u, 0, 1)           | begins with an equation
            solve(u == 1, 0, 1)          | does not depend on y
            solve(y == u, 1 [m], 2 [m])  | needs both alike
            solve(y == u, 0, y)          | depends on itself
            """)
    void aFaultyEquationIsRefusedAtItsLine(String formula, String message) {
        assertThatThrownBy(() -> model("y = '" + formula + "'")).hasMessageContainingAll("line 7", message);
    }

    /** Whichever of q and dT_wall is solved for, giving it back as a column must give the same h. */
    @ParameterizedTest
    @ValueSource(strings = {"chen", "cavallini-2006", "dobson-chato", "forster-zuber", "liu-winterton", "cooper"})
    void aModelRunsFromEitherSideOfTheWallBalance(String id) {
        Dataset state = Fixtures.state("fluid=R134a", "T_sat=20C", "D=8mm", "G=100kg/m2s", "x=0.4");
        double fromWall = Fixtures.predict(id, state.set("dT_wall=4K")).predicted()[0];
        assertThat(Fixtures.predict(id, state.cross("q", 4 * fromWall)).predicted()[0])
                .isCloseTo(fromWall, withinPercentage(1e-8));
    }

    /** The MAE is that of a separate calculation in Python, with ht's Chen_Edelstein and SciPy's root finder. */
    @Test
    void chenRunsAndRefitsOnAHeatFlux() {
        JsonNode fit = Command.json(
                "fit {} --model chen --free a --where tube=smooth", Fixtures.measured("r134a-flow-boiling.csv"));
        assertThat(fit.at("/before/mae").asDouble()).isCloseTo(7.3, within(0.05));
        assertThat(fit.at("/after/rms").asDouble())
                .isLessThan(fit.at("/before/rms").asDouble());
    }
}
