package org.pifit.web;

import java.util.Locale;
import java.util.stream.Stream;

/** What people come to do. It decides where the main buttons lead; every step stays open. */
enum Purpose {
    NEW_FLUID(
            "Refit to a new refrigerant",
            "Fit the published correlations to your tests, and see how far they can be trusted.",
            "Bring a table with one row for each test."),
    RANK(
            "Rank correlations",
            "See which published correlation is nearest to your tests, for each fluid.",
            "Bring a table with one row for each test."),
    PAPER(
            "Check a paper",
            "Recompute a printed table of errors, and find its conventions.",
            "Bring the paper's points, as a table or as the PDF with its plots. You paste its table of errors afterwards."),
    LOG(
            "Reduce a log",
            "Average the steady stretches, and get results with their uncertainties.",
            "Bring the logger's file, and your own reduction file if you have one.");

    final String title;
    final String about;
    final String bring;

    Purpose(String title, String about, String bring) {
        this.title = title;
        this.about = about;
        this.bring = bring;
    }

    static Purpose named(String key) {
        return Stream.of(values())
                .filter(purpose -> purpose.key().equals(key))
                .findFirst()
                .orElse(RANK);
    }

    static Purpose of(Work work) {
        return named(work.one(Work.PURPOSE));
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
