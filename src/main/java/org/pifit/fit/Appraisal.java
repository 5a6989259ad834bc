package org.pifit.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.pifit.base.Progress;
import org.pifit.base.Rows;
import org.pifit.calibration.Layout;
import org.pifit.correlation.Verdict;
import org.pifit.correlation.Verdict.Use;
import org.pifit.prediction.TestMatrix;
import org.pifit.units.Vocabulary;

/** The validations of a safe refit or a consensus: on a new test, a new fluid and a new rig, as far as the data allow. */
final class Appraisal {
    /**
     * What they found.
     *
     * @param main the one that was asked for, or else that by which the fit is ranked
     * @param checks the main one first; none if that failed
     */
    record Findings(
            Optional<Validation> main,
            List<Outlook> outlooks,
            List<Verdict.Check> checks,
            Optional<Transfer.Focus> focus) {
        Optional<Verdict> verdict(String original) {
            return checks.isEmpty() ? Optional.empty() : Optional.of(new Verdict(original, checks));
        }
    }

    private final Population population;
    private final TestMatrix tests;
    private final Optional<String> wanted;
    private final Map<Use, Folds> folds = new EnumMap<>(Use.class);
    private final Use main;

    /**
     * Deals the folds.
     *
     * @param everyUse whether to add the validations that were not asked for
     */
    Appraisal(Population population, RefitOptions options, boolean consensus, boolean everyUse) {
        this.population = population;
        this.tests = population.tests();
        this.wanted = options.wanted();
        int[] rows = population.all().rows();
        int usual = Policy.folds(rows.length, consensus);
        ValidationScheme scheme = options.validation().orElseGet(() -> Folds.usualScheme(tests, rows, usual));
        this.main = use(scheme);
        if (options.validation().isPresent()) {
            folds.put(
                    main, deal(scheme, consensus ? Policy.MOST_FOLDS_OF_CONSENSUS : Policy.MOST_FOLDS, options.seed()));
        }
        if (everyUse) {
            Layout layout = population.training(population.all()).sample().layout();
            Map<ValidationScheme, Boolean> possible = Map.of(
                    new ValidationScheme.KFold(usual), true,
                    new ValidationScheme.LeaveOneOut(Vocabulary.FLUID), layout.fluids() > 1,
                    new ValidationScheme.LeaveOneOut(tests.data().sourceColumn()), layout.sources() > 1);
            possible.forEach((other, allowed) -> {
                if (allowed || (other.equals(scheme) && options.validation().isEmpty())) {
                    folds.computeIfAbsent(
                            use(other),
                            any -> deal(other, isFew(other, layout) ? Policy.FEW_GROUPS : usual, options.seed()));
                }
            });
        }
    }

    private boolean isFew(ValidationScheme scheme, Layout layout) {
        Use use = use(scheme);
        return use != Use.NEW_TEST && (use == Use.NEW_FLUID ? layout.fluids() : layout.sources()) <= Policy.FEW_GROUPS;
    }

    private Use use(ValidationScheme scheme) {
        return Folds.column(tests, scheme)
                .map(Vocabulary::canonical)
                .map(column -> column.equals(Vocabulary.FLUID)
                        ? Use.NEW_FLUID
                        : column.equals(tests.data().sourceColumn()) ? Use.NEW_RIG : Use.OTHER)
                .orElse(Use.NEW_TEST);
    }

    private Folds deal(ValidationScheme scheme, int most, long seed) {
        return use(scheme) == Use.NEW_TEST
                ? population.newTests(Math.min(most, ((ValidationScheme.KFold) scheme).folds()), seed)
                : Folds.of(tests, population.measured(), population.all().rows(), scheme, most, seed);
    }

    Use mainUse() {
        return main;
    }

    Optional<Folds> mainFolds() {
        return Optional.ofNullable(folds.get(main));
    }

    /**
     * Validates a learner.
     *
     * @param learning the same with the misses, if it leaves them out
     * @param original the predictions of the model that could be kept instead
     */
    Findings of(Learner learner, Optional<Learner> learning, Optional<double[]> original, Progress progress) {
        Map<Use, Validation> found = new EnumMap<>(Use.class);
        List<Outlook> outlooks = new ArrayList<>();
        List<Verdict.Check> checks = new ArrayList<>();
        folds.forEach((use, dealt) -> Validation.crossValidate(learner, dealt, progress)
                .ifPresent(validation -> {
                    found.put(use, validation);
                    Outlook outlook = outlook(use, dealt, validation, learning, original);
                    outlooks.add(outlook);
                    checks.add(use == main ? 0 : checks.size(), outlook.check());
                }));
        Optional<Validation> first = Optional.ofNullable(found.get(main));
        Optional<IntPredicate> ofWanted = wanted.map(population::isOf);
        int tested = ofWanted.map(is -> Rows.where(population.all().rows(), is).length)
                .orElse(0);
        if (tested > 0) {
            outlooks.clear();
            folds.forEach((use, dealt) -> {
                Folds own =
                        use == Use.NEW_FLUID ? without(ofWanted.orElseThrow()) : dealt.judging(ofWanted.orElseThrow());
                Validation.crossValidate(learner, own)
                        .ifPresent(validation -> outlooks.add(outlook(use, own, validation, learning, original)));
            });
        }
        return new Findings(
                first,
                List.copyOf(outlooks),
                first.isPresent() ? List.copyOf(checks) : List.of(),
                wanted.map(fluid -> new Transfer.Focus(population.spelling(fluid), tested)));
    }

    /** Leaves out one fluid, and no other with it. */
    private Folds without(IntPredicate ofFluid) {
        int[] rows = population.all().rows();
        int[] fold = Arrays.stream(rows).map(row -> ofFluid.test(row) ? 0 : 1).toArray();
        return new Folds(
                tests,
                population.measured(),
                rows,
                fold,
                2,
                new ValidationScheme.LeaveOneOut(Vocabulary.FLUID),
                ofFluid);
    }

    private static Outlook outlook(
            Use use, Folds dealt, Validation found, Optional<Learner> learning, Optional<double[]> original) {
        int[] rows = dealt.judgedRows();
        return new Outlook(
                use,
                dealt.scheme(),
                found.pooled(),
                original.map(predicted -> dealt.tests()
                                .data()
                                .balance()
                                .select(rows)
                                .statistics(Rows.pick(predicted, rows), Rows.pick(dealt.measured(), rows)))
                        .filter(statistics -> statistics.n() > 0),
                learning.flatMap(learner -> Validation.crossValidate(learner, dealt))
                        .map(Validation::pooled));
    }
}
