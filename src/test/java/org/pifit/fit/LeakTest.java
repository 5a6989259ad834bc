package org.pifit.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pifit.Fixtures;
import org.pifit.base.Progress;
import org.pifit.correlation.Model;
import org.pifit.correlation.Residual;
import org.pifit.data.Dataset;
import org.pifit.prediction.Prediction;
import org.pifit.prediction.TestMatrix;
import org.pifit.read.DataFiles;
import org.pifit.units.Vocabulary;

/** Changing the measurements that are held out never changes their predictions, whatever learns and whatever is left out. */
class LeakTest {
    private static final Dataset DATA = DataFiles.read(Campaigns.FOUR_SOURCES);
    private static final List<ValidationScheme> SCHEMES = List.of(
            new ValidationScheme.KFold(3),
            new ValidationScheme.LeaveOneOut("fluid"),
            new ValidationScheme.LeaveOneOut("source"),
            new ValidationScheme.LeaveOneOut("x"));

    private record Setup(Learner learner, Folds folds) {}

    private interface Method {
        Setup on(TestMatrix tests, RefitOptions options);
    }

    private static Setup rung(TestMatrix tests, RefitOptions options, Refit.Way way, Loss loss) {
        Prediction start = Candidate.start(tests, Model.of("friedel"), options);
        Population population = new Population(tests, List.of(start), Residual.LOG);
        SafeRefit refit =
                new SafeRefit(Candidate.safe(population, start, options, Residual.LOG), population, loss, false);
        return new Setup(
                Ladder.learners(refit, loss, new AtomicBoolean()).get(way),
                new Appraisal(population, options, false, false).mainFolds().orElseThrow());
    }

    private static Setup plain(TestMatrix tests, RefitOptions given) {
        RefitOptions options = given.withFree("all");
        Prediction start = Candidate.start(tests, Model.of("traviss"), options);
        Candidate candidate = Candidate.plain(tests, start, options);
        return new Setup(
                Refitter.plainLearner(candidate, options),
                Folds.of(
                        tests,
                        start.measured(),
                        candidate.rows(),
                        options.validation().orElseThrow(),
                        5,
                        1));
    }

    private static Setup consensus(TestMatrix tests, RefitOptions options) {
        ConsensusFitter fitter = new ConsensusFitter(
                tests,
                Stream.of(
                                "friedel",
                                "traviss",
                                "homogeneous",
                                "tran",
                                "theissing",
                                "kim-mudawar",
                                "xu-fang",
                                "zhang-webb")
                        .map(Model::of)
                        .toList(),
                List.of(Model.of("datasets/examples/power-law.toml")),
                options,
                Progress.SILENT);
        return new Setup(
                fitter.committee(),
                new Appraisal(fitter.population(), options, true, false)
                        .mainFolds()
                        .orElseThrow());
    }

    static Stream<Arguments> cases() {
        Map<String, Method> methods = new LinkedHashMap<>(Map.of("plain", LeakTest::plain));
        for (Refit.Way way : Refit.Way.values()) {
            methods.put(way.name(), (tests, options) -> rung(tests, options, way, Loss.SQUARED));
        }
        methods.put("robust", (tests, options) -> rung(tests, options, Refit.Way.LEARNED, Loss.HUBER));
        methods.put("consensus", LeakTest::consensus);
        return methods.entrySet().stream()
                .flatMap(method ->
                        SCHEMES.stream().map(scheme -> Arguments.of(method.getKey(), scheme, method.getValue())));
    }

    @ParameterizedTest(name = "{0}, {1}")
    @MethodSource("cases")
    void heldOutMeasurementsChangeNothing(String name, ValidationScheme scheme, Method method) {
        RefitOptions options = RefitOptions.DEFAULT.withValidation(scheme);
        Setup honest = method.on(Fixtures.tests(DATA), options);
        int[] hidden = honest.folds.leftOut(1).rows();
        double[] spoiled = DATA.values(Vocabulary.get("dpdz")).clone();
        Random random = new Random(1);
        Arrays.stream(hidden).forEach(row -> spoiled[row] *= random.nextDouble(1.5, 3));
        Setup changed = method.on(Fixtures.tests(DATA.with(Vocabulary.get("dpdz"), spoiled)), options);

        double[] before = Validation.crossValidate(honest.learner, honest.folds)
                .orElseThrow()
                .unseen();
        double[] after = Validation.crossValidate(changed.learner, changed.folds)
                .orElseThrow()
                .unseen();
        // The rows that stay pass through their unit once more, and so change in their last bit.
        assertThat(Arrays.stream(hidden)
                        .mapToDouble(row -> Math.abs(after[row] / before[row] - 1))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-6);
        assertThat(IntStream.range(0, before.length).anyMatch(row -> Math.abs(after[row] / before[row] - 1) > 0.01))
                .as("the other folds have seen the change")
                .isEqualTo(!name.equals("UNCHANGED"));
    }
}
