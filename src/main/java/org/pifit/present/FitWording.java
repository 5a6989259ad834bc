package org.pifit.present;

import org.pifit.base.Numbers;
import org.pifit.base.Terms;
import org.pifit.base.Words;
import org.pifit.data.RowSet;
import org.pifit.discover.SearchCaution;
import org.pifit.fit.FitCaution;
import org.pifit.fit.Outlook;
import org.pifit.fit.ValidationScheme;

/** Sentences on the limits of a refit or of a discovered law. */
final class FitWording {
    private static final int MOST_NAMED = 8;

    private FitWording() {}

    static String name(ValidationScheme scheme) {
        if (scheme instanceof ValidationScheme.GroupFolds pooled) {
            return pooled.folds() + "-fold by " + pooled.column();
        }
        return scheme instanceof ValidationScheme.LeaveOneOut by
                ? "leave-one-" + by.column() + "-out"
                : ((ValidationScheme.KFold) scheme).folds() + "-fold";
    }

    static String of(FitCaution caution, Terms terms) {
        if (caution instanceof FitCaution.NoEffect idle) {
            return idle.coefficient() + " has no effect on these rows, and keeps its starting value.";
        }
        if (caution instanceof FitCaution.Confounded tangled) {
            return Words.and(tangled.coefficients())
                    + " are confounded: these data cannot tell them apart, so they have no standard errors. "
                    + tangled.fixed() + " keeps its starting value. Add other fluids or conditions.";
        }
        if (caution instanceof FitCaution.SetByPrior held) {
            return "These data cannot tell " + Words.or(held.coefficients())
                    + " from the other coefficients. Of the values that fit equally well, the safe refit takes those nearest the start, and gives no standard errors. Add other fluids or conditions.";
        }
        if (caution instanceof FitCaution.Untested held) {
            return held.coefficient() + " sets the effect of " + Words.and(held.conditions())
                    + ", which these data do not vary, so it keeps its starting value.";
        }
        if (caution instanceof FitCaution.GroupOffsets offsets) {
            return "The " + offsets.groups() + " sources or fluids lie off the fit as wholes"
                    + (Double.isNaN(offsets.perCent())
                            ? ""
                            : ", by about " + Numbers.significant(offsets.perCent(), 2) + " %")
                    + ". Their rows are therefore not independent, and the standard errors allow for that.";
        }
        if (caution instanceof FitCaution.UnderstatedUncertainty chi) {
            return "The scatter is larger than the stated uncertainties allow (chi-square per degree of freedom is "
                    + Numbers.significant(chi.chiSquarePerDegreeOfFreedom(), 3)
                    + "), so they only weight the rows, and the standard errors follow the scatter.";
        }
        if (caution instanceof FitCaution.WorseThanStart worse) {
            Outlook outlook = worse.outlook();
            return "The refit validates worse than " + terms.name(worse.model()) + " as it was: "
                    + Deviations.percent(outlook.validated().mae()) + " in " + name(outlook.scheme())
                    + " validation, against "
                    + Deviations.percent(outlook.original().orElseThrow().mae()) + ". Keep the original for "
                    + OutlookReport.name(outlook, worse.fluid()) + ".";
        }
        if (caution instanceof FitCaution.NotRefitted failed) {
            return Advice.FIT_ONE.in(terms, failed.models());
        }
        if (caution instanceof FitCaution.NotJoined guest) {
            return Advice.NOT_JOINED.in(terms, guest.model(), guest.why());
        }
        if (caution instanceof FitCaution.Sampled sample) {
            return "The consensus was fitted to a random " + sample.rows() + " of the " + sample.of()
                    + " rows, with some of every rig. Its validation, and the errors of the single refits, are of that sample.";
        }
        if (caution instanceof FitCaution.FamilyChosen chosen) {
            String since =
                    switch (chosen.clue()) {
                        case HEAT_FLOWS_IN -> "q is positive";
                        case QUALITY_FALLS -> "the quality falls along the tube";
                        case PUBLISHED_ERRORS -> "its published correlations are nearest to them";
                    };
            return Advice.OTHER_FAMILY.in(
                    terms,
                    chosen.family(),
                    chosen.others(),
                    since,
                    chosen.others().get(0));
        }
        if (caution instanceof FitCaution.TargetChosen chosen) {
            return Advice.OTHER_TARGET.in(terms, chosen.target(), chosen.others());
        }
        if (caution instanceof FitCaution.Unlearned start) {
            return "The refit starts from the equations of " + terms.name(start.model())
                    + ", without what that model had learned beyond them. To keep that, fit its data together with these.";
        }
        if (caution instanceof FitCaution.Attenuated biased) {
            return Advice.ATTENUATED.in(
                    terms,
                    biased.coefficient(),
                    Numbers.significant(biased.fitted(), 3),
                    Numbers.significant(biased.allowing(), 3));
        }
        if (caution instanceof FitCaution.AtBound held) {
            return held.coefficient() + " is at its bound of " + Numbers.brief(held.value())
                    + ", and has no standard error; the others' errors take it as fixed.";
        }
        if (caution instanceof FitCaution.Undetermined open) {
            return "These data do not determine " + Words.or(open.coefficients()) + ". "
                    + Advice.HOLD_COEFFICIENTS.in(terms);
        }
        if (caution instanceof FitCaution.Collinear tangled) {
            return Words.and(tangled.coefficients()) + " are almost collinear in these data" + ". "
                    + Advice.HOLD_COEFFICIENTS.in(terms);
        }
        if (caution instanceof FitCaution.ExactFit) {
            return "There are no more rows than coefficients, so the fit passes through every point and has no standard errors.";
        }
        if (caution instanceof FitCaution.ChiSquare chi) {
            return "The standard errors follow from the stated uncertainties. Chi-square per degree of freedom is "
                    + Numbers.significant(chi.perDegreeOfFreedom(), 3)
                    + (chi.excessive()
                            ? ": the scatter is larger than they allow, so multiply the standard errors by "
                                    + Numbers.significant(Math.sqrt(chi.perDegreeOfFreedom()), 2) + "."
                            : ".");
        }
        if (caution instanceof FitCaution.NoValidation none) {
            return "There is no " + name(none.scheme())
                    + " validation: without one of its sets, the fit finds no minimum or cannot predict that set.";
        }
        if (caution instanceof FitCaution.OtherRows rows) {
            return "The refitted model covers " + Words.count(rows.after(), "row") + " and the starting one "
                    + rows.before() + ", so their statistics are not of the same rows.";
        }
        if (caution instanceof FitCaution.FailedResamples draws) {
            return draws.failed() + " of " + draws.resamples()
                    + " bootstrap fits found no minimum, so its intervals may be too narrow.";
        }
        if (caution instanceof FitCaution.FewResamplingUnits few) {
            return "The bootstrap draws from only " + few.count()
                    + " groups or rows, so its intervals are rough and too narrow.";
        }
        if (caution instanceof FitCaution.BootstrapOfPrior) {
            return "The bootstrap shows only the effect of the data's scatter. A coefficient that the safe refit holds looks better known than it is.";
        }
        if (caution instanceof FitCaution.FreeFitStopped) {
            return "With all coefficients free, the fit or one of its folds reaches no minimum. The ladder shows where it stopped.";
        }
        if (caution instanceof FitCaution.Outliers outliers) {
            return unusual(terms, "Outliers", outliers.rows(), outliers.effect());
        }
        if (caution instanceof FitCaution.InfluentialRows steering) {
            return unusual(terms, "Rows that steer the fit", steering.rows(), Double.NaN);
        }
        if (caution instanceof FitCaution.Repeats twice) {
            return twice.rows().size() + " of the " + twice.of() + " rows "
                    + (twice.rows().size() == 1 ? "repeats an earlier one" : "repeat earlier ones")
                    + " in every value: " + twice.rows().where()
                    + ". A copy is no new test, and makes the intervals and the validated error too small. Remove those that are copies.";
        }
        if (caution instanceof FitCaution.Restarted again) {
            return terms.name(again.model()) + " was fitted to " + Words.count(again.fitted(), "row") + ", of which "
                    + again.shared() + " are in these data. So that none counts twice, the refit starts again from "
                    + terms.name(again.form()) + " as published"
                    + (again.shared() < again.fitted() ? ", and knows nothing of the other rows." : ".");
        }
        if (caution instanceof FitCaution.HeldConstant held) {
            return held.why().in(terms);
        }
        throw Wording.unworded(caution);
    }

    private static String unusual(Terms terms, String kind, RowSet rows, double effect) {
        return Advice.LEAVE_ROW_OUT.in(
                terms,
                kind,
                rows.where(),
                effect >= 0.05 ? Numbers.significant(effect, 2) : "",
                rows.size() < MOST_NAMED ? rows.data().address(rows.rows()[0]) : "");
    }

    static String of(SearchCaution caution, Terms terms) {
        if (caution instanceof SearchCaution.UnusedGroup unused) {
            return "The group " + unused.formula() + " is not used: it is zero, negative or missing on "
                    + Words.count(unused.rows(), "row") + ".";
        }
        if (caution instanceof SearchCaution.NotSearched left) {
            return "The search leaves out " + Words.count(left.rows().size(), "row") + " ("
                    + left.rows().where() + "), where the target or a group is missing or not above zero.";
        }
        if (caution instanceof SearchCaution.FromTarget derived) {
            return "The search leaves out what was computed from the target: " + Words.and(derived.columns()) + ".";
        }
        if (caution instanceof SearchCaution.Worksheet own) {
            return Advice.OWN_GROUPS.in(terms, own.columns());
        }
        if (caution instanceof SearchCaution.Tautology same) {
            return "With the other variables, " + same.column() + " reproduces the target to "
                    + Numbers.significant(same.error(), 2)
                    + " %, so one was probably computed from the other. "
                    + (same.leftOut() ? Advice.NAME_CAUSE : Advice.LEAVE_VARIABLE_OUT).in(terms);
        }
        if (caution instanceof SearchCaution.TooGood close) {
            return "The law reproduces the target almost exactly, to " + Numbers.significant(close.error(), 2)
                    + " %. Check that no variable was computed from the target, or the target from them.";
        }
        if (caution instanceof SearchCaution.NoLaw) {
            return "No law was found: no group explains more of the target than chance would.";
        }
        if (caution instanceof SearchCaution.Curved curved) {
            return "One power law does not fit these data: its residuals are curved. Allowing for that would cut the scatter from "
                    + Numbers.significant(curved.straight(), 2) + " to " + Numbers.significant(curved.curved(), 2)
                    + " %. " + Advice.SPLIT_BY_REGIME.in(terms);
        }
        if (caution instanceof SearchCaution.NarrowGroups narrow) {
            return "These data vary " + Words.and(narrow.groups()) + " by less than a quarter, so the law gives "
                    + (narrow.groups().size() == 1 ? "it" : "them") + " no exponent. Do not use it where "
                    + (narrow.groups().size() == 1 ? "that differs" : "those differ") + " much, as with another fluid.";
        }
        if (caution instanceof SearchCaution.ChosenGroups chosen) {
            return "The standard errors take the choice of groups as given, so they are too small"
                    + (chosen.validation() instanceof ValidationScheme.KFold
                            ? "; and random folds say nothing of other fluids or rigs."
                            : ".");
        }
        throw Wording.unworded(caution);
    }
}
