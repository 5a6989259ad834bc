package org.pifit.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.pifit.Fixtures;
import org.pifit.analysis.Ranking;
import org.pifit.base.Progress;
import org.pifit.correlation.Catalogue;
import org.pifit.correlation.Model;
import org.pifit.correlation.Residual;
import org.pifit.data.Dataset;
import org.pifit.data.Labels;
import org.pifit.derive.Filter;
import org.pifit.fluid.Fluids;
import org.pifit.prediction.Binding;
import org.pifit.prediction.Prediction;
import org.pifit.prediction.PredictionIntervals;
import org.pifit.prediction.TestMatrix;
import org.pifit.read.DataFiles;

/** How often the saved intervals hold rows that the refit did not see. docs/methods.md has the figures. */
@Tag("long")
class IntervalCoverageTest {
    /** Errors and half-widths, as logarithms of ratios, of the rows whose interval is called one of 95 %. */
    private static final class Tally {
        final DescriptiveStatistics errors = new DescriptiveStatistics();
        final DescriptiveStatistics halves = new DescriptiveStatistics();

        int covered;
        int unclaimed;

        void add(Model model, Dataset unseen) {
            Prediction prediction = Fixtures.tests(unseen).bind(model).predict();
            PredictionIntervals ends = prediction.intervals().orElseThrow();
            for (int row : prediction.pairedRows()) {
                double measured = prediction.measured()[row];
                if (ends.supported().get(row)) {
                    errors.addValue(Math.abs(Math.log(measured / prediction.predicted()[row])));
                    halves.addValue(Math.log(ends.high()[row] / ends.low()[row]) / 2);
                    covered += ends.low()[row] <= measured && measured <= ends.high()[row] ? 1 : 0;
                } else {
                    unclaimed++;
                }
            }
        }

        void require(String name) {
            require(name, 90);
        }

        void require(String name, double least) {
            double share = 100.0 * covered / errors.getN();
            double ratio = halves.getPercentile(50) / errors.getPercentile(95);
            System.out.printf(
                    "%s: covers %.1f %% of %d (%d unclaimed), median half-width +%.0f %%, %.2f of the 95th percentile%n",
                    name, share, errors.getN(), unclaimed, 100 * Math.expm1(halves.getPercentile(50)), ratio);
            assertThat(share).as(name).isGreaterThanOrEqualTo(least);
            assertThat(ratio).as(name).isLessThanOrEqualTo(1.5);
        }
    }

    private static Dataset where(Dataset data, String condition) {
        return new Filter(condition).apply(data, Fluids::key);
    }

    private static Consensus refitAll(Dataset data, String family, RefitOptions options) {
        TestMatrix tests = Fixtures.tests(data);
        return ConsensusFitter.of(
                tests,
                Ranking.suitable(
                                tests,
                                Catalogue.family(family).stream()
                                        .filter(id -> !id.equals("capillary-hem"))
                                        .map(Model::of)
                                        .toList())
                        .stream()
                        .map(Binding::model)
                        .toList(),
                List.of(),
                options,
                Progress.SILENT);
    }

    /** Pools all the suitable models over splits, each a condition for the rows to fit and one for those to predict. */
    private static Tally pooled(Dataset data, String family, String... splits) {
        Tally tally = new Tally();
        for (int i = 0; i < splits.length; i += 2) {
            Dataset unseen = where(data, splits[i + 1]);
            refitAll(where(data, splits[i]), family, RefitOptions.DEFAULT.withValidation(new ValidationScheme.KFold(2)))
                    .entries()
                    .forEach(entry -> tally.add(Fixtures.model(entry.file().get()), unseen));
        }
        return tally;
    }

    private static Dataset halved(Dataset data) {
        return data.with("half", Labels.of(data.size(), row -> row % 2 == 0 ? "even" : "odd"));
    }

    private static Dataset keniar() {
        return DataFiles.read(Fixtures.measured("keniar-2021-condensation.csv"));
    }

    @Test
    void gradientsOfAFluidLeftOut() {
        Tally all = new Tally();
        Tally joint = new Tally();
        for (String fluid : List.of("R134a", "R245fa", "R1234ze(E)")) {
            Consensus found =
                    refitAll(where(keniar(), "fluid != " + fluid), "two-phase friction", RefitOptions.DEFAULT);
            Dataset unseen = where(keniar(), "fluid = " + fluid);
            found.entries().forEach(entry -> all.add(Fixtures.model(entry.file().get()), unseen));
            joint.add(found.after().model(), unseen);
        }
        all.require("Keniar, a fluid left out");
        System.out.printf(
                "consensus: MAE %.1f %%, covers %.1f %%, median half-width +%.0f %%%n",
                100 * joint.errors.getMean(),
                100.0 * joint.covered / joint.errors.getN(),
                100 * Math.expm1(joint.halves.getPercentile(50)));
        assertThat(joint.errors.getMean()).isLessThan(0.1);
        assertThat(joint.covered).isGreaterThanOrEqualTo(131);
        assertThat(Math.expm1(joint.halves.getPercentile(50))).isLessThanOrEqualTo(0.42);
    }

    @Test
    void gradientsOutsideAndInsideTheRange() {
        pooled(where(keniar(), "fluid = R134a"), "two-phase friction", "G >= 100", "G < 100", "x < 0.55", "x >= 0.55")
                .require("Keniar, R134a outside the range");
        pooled(halved(keniar()), "two-phase friction", "half = even", "half = odd")
                .require("Keniar, inside");
    }

    @Test
    void boilingAtANewMassFlux() {
        Dataset smooth = where(DataFiles.read(Fixtures.measured("r134a-flow-boiling.csv")), "tube = smooth");
        pooled(
                        smooth,
                        "boiling",
                        "G < 250",
                        "G > 250",
                        "G > 250 and G < 350",
                        "G < 250 or G > 350",
                        "G > 350",
                        "G < 350")
                .require("boiling, a new mass flux");
        pooled(halved(smooth), "boiling", "half = even", "half = odd").require("boiling, inside");
    }

    /** The simulated truth is not the form that is refitted. */
    @Test
    void simulatedCapillaries() {
        List<String> fluids = List.of("R290", "R32", "R1234yf", "R454B", "R600a", "R134a");
        Tally others = new Tally();
        Tally wider = new Tally();
        Tally inside = new Tally();
        Random random = new Random(1);
        for (String id : List.of("capillary-hem", "wolf-1995", "melo-1999", "choi-2003")) {
            Function<Dataset, Dataset> tested = conditions -> Campaigns.noisy(conditions, Model.of(id), 0.03, random);
            Map<String, Dataset> unseen = new HashMap<>();
            fluids.forEach(fluid -> unseen.put(fluid, tested.apply(Campaigns.small(fluid))));
            for (String fluid : fluids) {
                Dataset beyond = tested.apply(Campaigns.wider(fluid));
                for (Consensus.Entry entry : refitAll(
                                tested.apply(Campaigns.small(fluid)),
                                "capillary",
                                RefitOptions.DEFAULT.withValidation(new ValidationScheme.KFold(2)))
                        .entries()) {
                    if (!entry.id().equals(id)) {
                        Model saved = Fixtures.model(entry.file().get());
                        unseen.forEach((other, data) -> (other.equals(fluid) ? inside : others).add(saved, data));
                        wider.add(saved, beyond);
                    }
                }
            }
        }
        others.require("simulated capillaries, another fluid");
        wider.require("simulated capillaries, outside the range");
        inside.require("simulated capillaries, inside");
    }

    /** This is a known miss, which the manual states. The bound keeps it from growing. */
    @Test
    void airAndWaterAtOtherFlows() {
        pooled(
                        DataFiles.read(Fixtures.measured("polimi-2024-air-water.csv")),
                        "two-phase friction",
                        "G < 200",
                        "G >= 200",
                        "G >= 200",
                        "G < 200")
                .require("Polimi, by flow", 85);
    }

    /** The fit is a plain one, so only rows inside the data are claimed. */
    @Test
    void criticalHeatFluxOfOtherSources() {
        Dataset all = DataFiles.read(Fixtures.measured("nrc-critical-heat-flux.csv"));
        Labels sources = all.labels("reference");
        Dataset data = all.with("third", Labels.of(all.size(), row -> "part " + sources.codes()[row] % 3));
        Model form = Fixtures.model("""
                predicts = "chf"
                [quantities]
                chf = "kW/m2"
                dh_in = "kJ/kg"
                [coefficients]
                C = 0.25
                a = -0.4
                b = -0.7
                c = 0.1
                d = 1
                [equations]
                chf = "C * G * h_fg * (G / 1000 [kg/m2s])^a * (L / D)^b * p_r^c * exp(d * dh_in / h_fg)"
                """);
        Tally tally = new Tally();
        for (String part : data.labels("third").names()) {
            tally.add(
                    Refitter.refit(
                                    Fixtures.tests(where(data, "third != " + part)),
                                    form,
                                    RefitOptions.DEFAULT.withResidual(Residual.LOG),
                                    Progress.SILENT)
                            .after()
                            .model(),
                    where(data, "third = " + part));
        }
        tally.require("NRC, by source");
    }
}
