package org.pifit.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.pifit.Fixtures;
import org.pifit.base.FrontEnd;
import org.pifit.base.Gap;
import org.pifit.cli.Command;
import org.pifit.derive.Conditions;
import org.pifit.derive.QuantityColumn;
import org.pifit.read.DataFiles;

/** Expected values are PropsSI's, from CoolProp's Python package. */
class SinglePhaseTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "Water, 283.15, 2e5, 999.749626, 0.00130581044, 0.578841911, 4194.78433, 42215.1364, 1e-5",
        "Water, 453.15, 2e6, 887.665183, 0.000150632882, 0.672031109, 4400.4984, 763556.764, 2e-2",
        "MEG-30%, 268.15, 3e5, 1046.31452, 0.00525412062, 0.44106244, 3642.64958, -91838.0803, 1e-5",
        "mpg 42, 313.15, 1e5, 1021.25875, 0.00227685986, 0.404205082, 3739.65488, 74125.9327, 1e-5"
    })
    void shippedLiquidsMatchCoolProp(ArgumentsAccessor row) {
        Fluid fluid = new Fluids().get(row.getString(0));
        PhaseProperty[] properties = PhaseProperty.values();
        for (int i = 0; i < properties.length; i++) {
            assertThat(fluid.at(properties[i], row.getDouble(1), row.getDouble(2))
                            .value())
                    .as(properties[i].symbol())
                    .isCloseTo(row.getDouble(3 + i), withinPercentage(row.getDouble(8)));
        }
    }

    private Conditions conditions(String table) {
        return Fixtures.tests(DataFiles.read(Fixtures.write(folder, "runs.csv", table)))
                .conditions(false);
    }

    @Test
    void aTableWithNoQualityIsSinglePhase() {
        Conditions water = conditions("fluid,T [C],p [bar]\nWater,10,2\nWater,150,2\n");
        assertThat(water.get("mu_l").si()[0]).isCloseTo(0.00130581044, withinPercentage(1e-5));
        assertThat(water.get("mu_l").why().apply(1).kind()).isEqualTo(Gap.Kind.WRONG_PHASE);
        assertThat(conditions("fluid,T [C],p [bar],x\nWater,120,2,0.5\n")
                        .get("mu_l")
                        .si()[0])
                .isCloseTo(2.316e-4, withinPercentage(0.1));
    }

    @Test
    void supercriticalCarbonDioxideHasProperties() {
        Fixtures.requireCoolProp();
        Conditions dense = conditions("fluid,T [K],p [MPa]\nCO2,308.15,8\n");
        assertThat(dense.get("cp").si()[0]).isCloseTo(29593.7179, withinPercentage(1e-5));
        assertThat(dense.get("k_l").si()[0]).isCloseTo(0.0849084313, withinPercentage(1e-5));
    }

    @Test
    void aFrozenBrineIsRefusedByRow() {
        QuantityColumn viscosity = conditions("fluid,T [C]\nMEG-30%,-5\nMEG-30%,-20\nMEG-30%,101\n")
                .get("mu");
        assertThat(viscosity.si()[0]).isCloseTo(0.00525412062, withinPercentage(1e-5));
        assertThat(viscosity.why().apply(1).in(FrontEnd.COMMAND_LINE)).contains("from -14.5");
        assertThat(viscosity.why().apply(2).kind()).isEqualTo(Gap.Kind.OUTSIDE_PROPERTY_RANGE);
        assertThat(Command.run("props MEG-70% --set T=5C").err()).contains("0 to 60 %");
        assertThat(Command.run("props MEG-0.3 --set T=5C").err()).contains("MEG-30%");
    }

    @Test
    void aUsersTableGivesASinglePhase() {
        Path oil =
                Fixtures.write(folder, "oil.csv", "T [C],p [bar],rho [kg/m3],mu [mPa s]\n20,1,900,60\n60,1,880,12\n");
        String command = "props oil --fluid-table {} --set T={}";
        assertThat(Command.json(command, oil, "60C").at("/properties/mu/value").asDouble())
                .isCloseTo(0.012, withinPercentage(1e-6));
        assertThat(Command.run(command, oil, "70C").err()).contains("from 20 C to 60 C");
    }
}
