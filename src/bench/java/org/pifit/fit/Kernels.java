package org.pifit.fit;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.pifit.correlation.Model;
import org.pifit.correlation.ModelInputs;
import org.pifit.correlation.Residual;
import org.pifit.data.Dataset;
import org.pifit.fluid.Fluid;
import org.pifit.fluid.Fluids;
import org.pifit.fluid.SaturationProperty;
import org.pifit.prediction.Prediction;
import org.pifit.prediction.TestMatrix;
import org.pifit.units.Vocabulary;

/** The inner loops, in nanoseconds a row on one thread, with Traviss's correlation on simulated rows. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Kernels.ROWS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class Kernels {
    static final int ROWS = 4096;

    private final double[] kelvin = new Random(1).doubles(ROWS, 290, 325).toArray();
    private final Fluid pure = new Fluids().get("R134a");
    private final Fluid blend = new Fluids().get("R454B");
    private final Dataset data = Dataset.blank("simulated", 1)
            .set("fluid=R134a")
            .set("D=1.5mm")
            .set("G=400kg/m2s")
            .set("dpdz=30kPa/m")
            .cross("T_sat", kelvin)
            .with(Vocabulary.get("x"), new Random(2).doubles(ROWS, 0.1, 0.9).toArray());
    private final Prediction prediction =
            new TestMatrix(data, new Fluids(), "").bind(Model.of("traviss")).predict();
    private final ModelInputs points = prediction.binding().points();
    private final Problem problem = ProblemBuilder.problem(
            prediction,
            prediction.binding(),
            prediction.pairedRows(),
            RefitOptions.DEFAULT,
            Residual.RELATIVE,
            Clusters.NONE);

    private double viscosities(Fluid fluid) {
        double sum = 0;
        for (double t : kelvin) {
            sum += fluid.at(SaturationProperty.MU_L, t);
        }
        return sum;
    }

    @Benchmark
    public double pureViscosity() {
        return viscosities(pure);
    }

    @Benchmark
    public double blendViscosity() {
        return viscosities(blend);
    }

    @Benchmark
    public double[][] evaluator() {
        return points.evaluate(points.model().output());
    }

    @Benchmark
    public double jacobian() {
        // A problem remembers its last passes, so this makes a new one.
        return problem.weighted(problem.weights()).reduce(problem.start()).cost();
    }
}
