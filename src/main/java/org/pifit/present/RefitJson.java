package org.pifit.present;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pifit.data.Dataset;
import org.pifit.fit.FittedCoefficient;
import org.pifit.fit.Refit;
import org.pifit.fit.Validation;
import org.pifit.stats.Statistics;

/** A refit, as the JSON has it. It keeps the key for peers, which no refit has any more. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record RefitJson(
        String model,
        String method,
        String residual,
        double leash,
        List<String> peers,
        Map<String, Estimate> coefficients,
        Groups groups,
        double[][] correlationMatrix,
        double sumOfSquares,
        double aic,
        double bic,
        List<Rung> ladder,
        List<Unusual> unusual,
        List<ExcludedRow> excluded,
        Statistics before,
        Statistics after,
        @Nullable Statistics validation,
        @Nullable String validationMethod,
        @Nullable Map<String, Statistics> validationGroups) {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Estimate(
            double start,
            double value,
            double stderr,
            double[] interval,
            String status,
            double stderrOfData,
            double @Nullable [] bootstrap) {}

    record Groups(Map<String, Statistics> before, Map<String, Statistics> after) {}

    record Rung(
            String name,
            @Nullable Statistics fitted,
            @Nullable Statistics validated) {}

    record Unusual(String source, int line, double studentised, double cook, boolean outlier, boolean influential) {}

    static RefitJson of(Refit refit, View view) {
        Map<String, Estimate> coefficients = new LinkedHashMap<>();
        for (FittedCoefficient fitted : refit.coefficients()) {
            int place = coefficients.size();
            coefficients.put(
                    fitted.name(),
                    new Estimate(
                            fitted.start(),
                            fitted.value(),
                            fitted.stderr(),
                            new double[] {fitted.low(), fitted.high()},
                            fitted.status().label(),
                            fitted.stderrOfData(),
                            refit.bootstrap()
                                    .map(drawn -> drawn.intervals()[place])
                                    .orElse(null)));
        }
        Dataset data = refit.after().data();
        Optional<Validation> validation = refit.validation();
        return new RefitJson(
                refit.before().model().id(),
                refit.safe() ? "safe" : "plain",
                refit.residual().label(),
                refit.priorWidth(),
                List.of(),
                coefficients,
                new Groups(view.statistics(refit.before()), view.statistics(refit.after())),
                refit.correlations(),
                refit.sumOfSquares(),
                refit.aic(),
                refit.bic(),
                refit.ladder().stream()
                        .map(rung -> new Rung(
                                RefitReport.name(rung, refit),
                                rung.fitted().orElse(null),
                                rung.validated().orElse(null)))
                        .toList(),
                refit.influences().stream()
                        .map(point -> new Unusual(
                                data.source(point.row()),
                                data.line(point.row()),
                                point.studentised(),
                                point.cook(),
                                point.outlier(),
                                point.influential()))
                        .toList(),
                ExcludedRow.of(refit.before()),
                refit.statisticsBefore(),
                refit.statisticsAfter(),
                validation.map(Validation::pooled).orElse(null),
                validation.map(found -> FitWording.name(found.scheme())).orElse(null),
                validation.map(Validation::groups).orElse(null));
    }
}
