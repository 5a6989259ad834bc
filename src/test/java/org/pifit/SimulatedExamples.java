package org.pifit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifit.base.Numbers;
import org.pifit.base.Progress;
import org.pifit.correlation.Coefficient;
import org.pifit.correlation.Model;
import org.pifit.data.Dataset;
import org.pifit.plan.Planner;
import org.pifit.plan.Variation;
import org.pifit.prediction.Prediction;
import org.pifit.read.DataFiles;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/** Makes the tables of datasets/simulated: a model's predictions on a test matrix, with seeded log-normal noise. */
final class SimulatedExamples {
    private static final long SEED = 2003;

    private SimulatedExamples() {}

    static Map<String, String> files() {
        return Map.of(
                "compressor-r410a.csv",
                compressor(),
                "valve-r410a.csv",
                table(
                        "valve",
                        2,
                        Fixtures.state("fluid=R410A")
                                .cross("T_cond", 308.15, 323.15)
                                .cross("T_evap", 268.15, 283.15)
                                .cross("subcooling", 3, 9)
                                .cross("opening", 0.2, 0.4, 0.6, 0.9)),
                "orifice-r410a.csv",
                table("payne-oneal", 2, oldOrifices()),
                "orifice-r454b.csv",
                table("payne-oneal", 1.06, 2, newOrifices()),
                "planned-r454b.csv",
                table("capillary-hem", 3, planned()),
                "capillary-r454b.csv",
                table(
                        "capillary-hem",
                        3,
                        Fixtures.state("fluid=R454B")
                                .cross("D", 1e-3, 1.3e-3)
                                .cross("L", 1, 1.5)
                                .cross("T_cond", 313.15, 323.15)
                                .cross("subcooling", 3, 6, 10)),
                "two-phase-gradient.csv",
                table(
                        "kim-mudawar",
                        8,
                        Stream.of("R134a", "R1234yf", "R290")
                                .map(fluid -> Fixtures.state("fluid=" + fluid, "D=1.5mm")
                                        .cross("T_sat", 303.15, 323.15)
                                        .cross("G", 200, 400, 600)
                                        .cross("x", 0.15, 0.3, 0.45, 0.6, 0.75, 0.9))
                                .toArray(Dataset[]::new)),
                "condenser-tube.csv",
                table(
                        "jeon",
                        6,
                        Fixtures.state("fluid=R134a", "area=21.38mm2", "perimeter=58.5mm", "L=0.5m", "x_in=0.9")
                                .cross("x_out", 0.3, 0.6)
                                .cross("p_sat", 1e6, 1.6e6)
                                .cross("G", 200, 300, 400, 500, 600)),
                "microchannel.csv",
                table(
                        "lee-garimella",
                        6,
                        Fixtures.state(
                                        "fluid=Water",
                                        "p_sat=120kPa",
                                        "width=0.5mm",
                                        "height=0.5mm",
                                        "heated_perimeter=1.5mm",
                                        "L=40mm",
                                        "subcooling=5K")
                                .cross("G", 200, 400, 600)
                                .cross("q", 1e5, 1.6e5, 2.2e5, 2.8e5, 3.4e5, 4e5)),
                "flow-boiling.csv",
                table(
                        "gungor-winterton-1987",
                        8,
                        Fixtures.state("fluid=R1234yf", "D=6mm", "T_sat=10C")
                                .cross("G", 200, 400)
                                .cross("q", 1e4, 2e4, 3e4)
                                .cross("x", 0.1, 0.25, 0.4, 0.55, 0.7)));
    }

    /** The tests that the first step of datasets/new-refrigerant.toml plans. */
    private static Dataset planned() {
        List<Variation> envelope = List.of(
                new Variation.Range("D", 0.8e-3, 1.6e-3),
                new Variation.Choice("L", List.of(1.0, 1.5, 2.0)),
                new Variation.Range("T_cond", 308.15, 328.15),
                new Variation.Range("subcooling", 2, 12));
        return Planner.of(
                        Fixtures.tests(Fixtures.state("fluid=R454B")),
                        Optional.empty(),
                        new Planner.Request(Model.of("choi-2003"), 12, envelope, OptionalDouble.empty(), 1),
                        Progress.SILENT)
                .runs()
                .data();
    }

    private static String table(String truth, int noisePercent, Dataset... matrices) {
        return table(truth, 1, noisePercent, matrices);
    }

    private static String table(String truth, double level, int noisePercent, Dataset... matrices) {
        Random random = new Random(SEED);
        List<String> names = matrices[0].names();
        StringBuilder rows = new StringBuilder();
        String target = "";
        for (Dataset matrix : matrices) {
            Prediction exact =
                    Fixtures.tests(matrix).bind(frictionless(Model.of(truth))).predict();
            target = exact.target().header();
            for (int row = 0; row < matrix.size(); row++) {
                for (String name : names) {
                    Optional<Quantity> quantity = Vocabulary.find(name);
                    rows.append(
                                    quantity.isEmpty()
                                            ? matrix.text(name, row)
                                            : Numbers.brief(
                                                    quantity.get().unit().fromSi(matrix.values(quantity.get())[row])))
                            .append(',');
                }
                double noisy = level * exact.predicted()[row] * Math.exp(noisePercent / 100.0 * random.nextGaussian());
                rows.append(Numbers.significant(exact.target().unit().fromSi(noisy), 4))
                        .append(',')
                        .append(truth)
                        .append(level == 1 ? "" : " times " + level)
                        .append(" with ")
                        .append(noisePercent)
                        .append(" % noise\n");
            }
        }
        return names.stream()
                        .map(name -> Vocabulary.find(name).map(Quantity::header).orElse(name))
                        .collect(Collectors.joining(","))
                + "," + target + ",simulated\n" + rows;
    }

    private static Dataset oldOrifices() {
        return Fixtures.state("fluid=R410A")
                .cross("D", 1.1e-3, 1.5e-3, 1.9e-3)
                .cross("L", 12.7e-3, 25.4e-3)
                .cross("T_cond", 308.15, 313.15, 318.15, 323.15, 328.15)
                .cross("subcooling", 2, 4, 7, 10, 13);
    }

    /** The tests that the first step of datasets/drop-in.toml plans. */
    private static Dataset newOrifices() {
        return Planner.of(
                        Fixtures.tests(Fixtures.state("fluid=R454B")),
                        Optional.of(Fixtures.tests(DataFiles.read(Path.of("datasets/simulated/orifice-r410a.csv")))),
                        new Planner.Request(Model.of("payne-oneal"), 4, List.of(), OptionalDouble.empty(), 1),
                        Progress.SILENT)
                .runs()
                .data();
    }

    /** Joins the tables of the flow and of the power, each with noise of its own. */
    /** The simulated compressor has no friction, so a refit has to move away from the form's usual value. */
    private static Model frictionless(Model model) {
        return model.index("p_loss") < 0 ? model : model.with(List.of(Coefficient.of("p_loss", 0)));
    }

    private static String compressor() {
        Dataset tests = Fixtures.state("fluid=R410A", "superheat=11K")
                .cross("T_cond", 303.15, 309.15, 315.15, 321.15, 328.15)
                .cross("T_evap", 263.15, 268.15, 273.15, 278.15, 283.15);
        List<String> flows = table("compressor-flow", 1, tests).lines().toList();
        List<String> powers = table("compressor-power", 1, tests, tests).lines().toList();
        return IntStream.range(0, flows.size())
                .mapToObj(line -> flows.get(line)
                                .replaceFirst(
                                        ",[^,]*$",
                                        ","
                                                + powers.get(line == 0 ? 0 : line + tests.size())
                                                        .split(",", -1)[4] + "$0")
                                .replace("compressor-flow", "compressor-flow and compressor-power")
                        + "\n")
                .collect(Collectors.joining());
    }
}
