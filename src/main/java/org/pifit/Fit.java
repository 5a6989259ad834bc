package org.pifit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pifit.base.Fault;
import org.pifit.base.Numbers;
import org.pifit.fit.FittedCoefficient;
import org.pifit.fit.Refit;
import org.pifit.fit.Validation;
import org.pifit.stats.Statistics;

/** A refitted correlation. */
public final class Fit implements Answer, Fitted {
    /** One refitted coefficient. */
    public static final class Coefficient {
        private final FittedCoefficient fitted;

        private Coefficient(FittedCoefficient fitted) {
            this.fitted = fitted;
        }

        /** Gives its name in the model file. */
        public String name() {
            return fitted.name();
        }

        /** Gives the value that the refit began from. */
        public double start() {
            return fitted.start();
        }

        /** Gives the refitted value. */
        public double value() {
            return fitted.value();
        }

        /** Gives its standard error, or NaN if the data give it none. */
        public double standardError() {
            return fitted.stderr();
        }

        /** Gives its confidence interval, if it has a standard error. */
        public Optional<Interval> interval() {
            return Interval.of(fitted.low(), fitted.high());
        }

        /** Tells whether the data settle its value. */
        public boolean isDetermined() {
            return fitted.status() == FittedCoefficient.Status.DETERMINED;
        }

        @Override
        public String toString() {
            return name() + " = " + Numbers.brief(value()) + " +- " + Numbers.significant(standardError(), 2);
        }
    }

    private final Refit refit;
    private final Result result;

    Fit(Refit refit, Result result) {
        this.refit = refit;
        this.result = result;
    }

    /** Lists the coefficients that were refitted, in the model's order. */
    public List<Coefficient> coefficients() {
        return refit.coefficients().stream().map(Coefficient::new).toList();
    }

    /** Gives a copy of their covariance matrix, in that order. It is NaN for a coefficient without a standard error. */
    public double[][] covariance() {
        return Stream.of(refit.covariance()).map(double[]::clone).toArray(double[][]::new);
    }

    /** Gives a coefficient's refitted value. */
    public double coefficient(String name) {
        return find(name).value();
    }

    /** Gives a coefficient's standard error, or NaN if the data give it none. */
    public double standardError(String name) {
        return find(name).stderr();
    }

    private FittedCoefficient find(String name) {
        return refit.coefficients().stream()
                .filter(fitted -> fitted.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Fault.NOT_REFITTED.of(
                        name,
                        refit.coefficients().stream()
                                .map(FittedCoefficient::name)
                                .toList()));
    }

    /** Gives the deviations with the starting coefficients. */
    public Statistics before() {
        return refit.statisticsBefore();
    }

    /** Gives the deviations with the refitted coefficients. */
    public Statistics after() {
        return refit.statisticsAfter();
    }

    /** Gives the deviations of rows that were left out of the fit, if it was validated. */
    public Optional<Statistics> validation() {
        return refit.validation().map(Validation::pooled);
    }

    /** Gives the tables, plots and notes. Saving them writes model.toml, whose path serves as a model. */
    @Override
    public Result result() {
        return result;
    }

    @Override
    public String toString() {
        return result.toString();
    }
}
