package org.pifit.present;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pifit.analysis.RankingCaution;
import org.pifit.analysis.ReductionCaution;
import org.pifit.base.Numbers;
import org.pifit.base.Phrase;
import org.pifit.base.Terms;
import org.pifit.base.Words;
import org.pifit.correlation.Combination;
import org.pifit.correlation.Correction;
import org.pifit.correlation.Correlation;
import org.pifit.correlation.Exclusion;
import org.pifit.correlation.Origin.Refitted;
import org.pifit.correlation.Verdict;
import org.pifit.data.RowSet;
import org.pifit.prediction.ModelCaution;
import org.pifit.units.InUnits;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/**
 * Sentences on the limits of a model.
 *
 * @param noun what a row is to the reader
 * @param numbered whether the rows have line numbers that the reader can look up
 * @param single the name of the one row, where there is only ever one
 */
record ModelWording(String noun, boolean numbered, Optional<String> single) {
    static final ModelWording OF_A_TABLE = new ModelWording("row", true, Optional.empty());
    static final ModelWording OF_A_CHART = new ModelWording("tabulated case", false, Optional.empty());

    static ModelWording ofOne(String name) {
        return new ModelWording("row", false, Optional.of(name));
    }

    List<Phrase> of(List<ModelCaution> cautions) {
        return NoteRanks.merged(cautions, 0, caution -> terms -> of(caution, terms));
    }

    /** A saved refit goes by its folder, since every such file has the same name. */
    private static String name(String model, Terms terms) {
        if (model.endsWith(Refitted.SUFFIX) && terms.name(model).equals(model)) {
            return "the refit of " + model.substring(0, model.length() - Refitted.SUFFIX.length());
        }
        Matcher saved =
                Pattern.compile("(?:.*[/\\\\])?([^/\\\\]+)[/\\\\]model\\.toml").matcher(terms.name(model));
        return !saved.matches()
                ? terms.name(model)
                : saved.group(1).equals("refit") ? "the refit" : "the refit in " + saved.group(1);
    }

    private static String upTo(double shift) {
        return shift < 0.05 ? " by less than 0.1 %" : " by up to " + Numbers.fixed(shift, 1) + " %";
    }

    static Phrase together(List<ModelCaution.ApproximateProperty> all) {
        ModelCaution.ApproximateProperty most = all.stream()
                .max(Comparator.comparingDouble(ModelCaution.ApproximateProperty::shift))
                .orElseThrow();
        Function<ModelCaution.ApproximateProperty, String> property = rough ->
                Vocabulary.find(rough.property()).map(Quantity::meaning).orElse(rough.property());
        return terms -> "The " + Words.and(all.stream().map(property).distinct().toList()) + " of "
                + Words.and(all.stream()
                        .flatMap(rough -> rough.fluids().stream())
                        .distinct()
                        .toList())
                + (all.stream().anyMatch(rough -> rough.kind() == org.pifit.fluid.Origin.Kind.ESTIMATE)
                        ? " are estimates or approximate."
                        : " are approximate.")
                + " The error of the " + property.apply(most) + " matters most, and moves " + name(most.model(), terms)
                + upTo(most.shift()) + ".";
    }

    String of(ModelCaution caution, Terms terms) {
        return sentence(caution, terms).replaceFirst("^the refit", "The refit");
    }

    private String sentence(ModelCaution caution, Terms terms) {
        String model = name(caution.model(), terms);
        if (caution instanceof ModelCaution.LeftOut left) {
            return leavesOut(terms, model, left.exclusion());
        }
        if (caution instanceof ModelCaution.KeepOriginal worse) {
            return worse.verdict().unchanged()
                    ? model + " keeps the original coefficients of "
                            + terms.name(worse.verdict().original())
                            + ", since no refit of them validated clearly better."
                    : model + " validated worse than "
                            + terms.name(worse.verdict().original()) + " when it was fitted: "
                            + Deviations.percent(worse.check().validated()) + " against "
                            + Deviations.percent(worse.check().original())
                            + (worse.check().use() == Verdict.Use.OTHER
                                    ? ". Keep the original, unless the conditions are those of its own data."
                                    : ". Keep the original for "
                                            + OutlookReport.name(worse.check().use()) + ".");
        }
        if (caution instanceof ModelCaution.Extrapolated found) {
            return model + " is extrapolated: "
                    + single.orElse(found.outside() + " of " + Words.count(found.predicted(), noun))
                    + (found.outside() == 1 ? " lies" : " lie") + " outside its range of "
                    + found.breaches().stream()
                            .map(breach -> breach.limit().quantity().name() + " "
                                    + breach.limit().span(InUnits.wanted(terms)) + lines(breach.rows()))
                            .collect(Collectors.joining("; "))
                    + ".";
        }
        if (caution instanceof ModelCaution.UnsupportedInterval rough) {
            return model + " has no interval of 95 %" + on(rough.rows())
                    + (rough.foreignForm()
                            ? ": the published correlations were far from its data, and those have too few fluids to show how it carries over. The ends shown may be far too narrow. Add a few tests of the new fluid, and refit."
                            : ": outside its data, it has too few peers to tell the error of its form. The ends shown may be far too narrow. A safe refit saves peers with the model, where the catalogue has them.");
        }
        if (caution instanceof ModelCaution.MapMisused map) {
            return model + " is a polynomial for one fluid, speed and superheat, and knows nothing of "
                    + Words.or(map.conditions()) + ". Its values are wrong where "
                    + (map.conditions().size() == 1 ? "that differs" : "those differ") + " from its tests. Fit "
                    + terms.name("compressor-flow") + " and " + terms.name("compressor-power") + " instead.";
        }
        if (caution instanceof ModelCaution.OtherFluids fluids) {
            return model + " was made for " + Words.and(fluids.madeFor()) + ", not for " + Words.or(fluids.others())
                    + ".";
        }
        if (caution instanceof ModelCaution.Uncorrected blend) {
            return model + " is for pure fluids, and lacks a correction for the glide of " + Words.and(blend.fluids())
                    + ", which reaches " + Numbers.fixed(blend.glide(), 1) + " K. Expect it to overpredict; "
                    + terms.name(caution.model() + Correction.SIGN + blend.correction()) + " has the correction.";
        }
        if (caution instanceof ModelCaution.WallOnOtherSide wall) {
            return model + " is for "
                    + (wall.boiling() ? "boiling, but T_wall is below" : "condensation, but T_wall is above")
                    + " the saturation temperature" + on(wall.rows())
                    + ". Its value means nothing there. Check the temperatures, or choose a model of the other process.";
        }
        if (caution instanceof ModelCaution.PlainTube plain) {
            return model + " takes the tube as "
                    + (plain.straight() && plain.adiabatic()
                            ? "straight and adiabatic"
                            : plain.straight() ? "straight" : "adiabatic")
                    + "."
                    + (plain.straight()
                            ? " A coil lowers the flow, as " + terms.name("rasti") + " allows for with D_coil."
                            : "")
                    + (plain.adiabatic()
                            ? " A suction-line exchanger raises the flow, as " + terms.name("capillary-hem")
                                    + " allows for with L_hx."
                            : "");
        }
        if (caution instanceof ModelCaution.UncheckedExchanger) {
            return "The suction-line exchanger of " + model
                    + " is not checked against measurements. It takes all of the superheat from the tube, evenly along L_hx.";
        }
        if (caution instanceof ModelCaution.IdleSlot idle) {
            return Advice.IDLE_SLOT.in(terms, caution.model(), idle.slot());
        }
        if (caution instanceof ModelCaution.LargeDrop large) {
            return model + " predicts a drop of more than a fifth of p_sat" + on(large.rows())
                    + ". Properties are held at one pressure, and flashing and choking are left out, so it is unreliable there.";
        }
        if (caution instanceof ModelCaution.AssumptionFails failed) {
            return model + " assumes "
                    + Combination.withoutPrefixes(failed.check().condition()) + ", which fails" + on(failed.rows())
                    + ". " + failed.check().message();
        }
        if (caution instanceof ModelCaution.ApproximateProperty rough) {
            return rough.property() + " of " + Words.and(rough.fluids())
                    + switch (rough.kind()) {
                        case REFERENCE -> " comes from a reference that a second source disputes; their difference of ";
                        case MIXING_RULE -> " comes from a mixing rule; its measured error of ";
                        case ESTIMATE, USER, COOLPROP -> " is an estimate; its measured error of ";
                    }
                    + Numbers.brief(rough.error()) + " % moves " + model
                    + rough.jump()
                            .map(row -> " typically by " + Numbers.fixed(rough.typical(), 1) + " %. On " + row.where()
                                    + " it is " + Numbers.fixed(rough.shift(), 1)
                                    + " %, since that row lies where the model jumps from one branch to another.")
                            .orElse(upTo(rough.shift()) + ".");
        }
        if (caution instanceof ModelCaution.PropertyChanged changed) {
            return changed.property() + " has been corrected or changed since " + model + " was fitted: it is now "
                    + Words.and(changed.changes().entrySet().stream()
                            .map(change -> Numbers.fixed(Math.abs(change.getValue()), 1) + " % "
                                    + (change.getValue() > 0 ? "higher" : "lower") + " for " + change.getKey())
                            .toList())
                    + ". That moves its predictions by up to about " + Numbers.fixed(changed.shift(), 1)
                    + " %. Refit it on its data.";
        }
        if (caution instanceof ModelCaution.SubModelChanged changed) {
            return "The sub-model " + changed.subModel() + " in the slot " + changed.slot() + " has changed by about "
                    + Numbers.fixed(changed.change(), 1) + " % since " + model + " was fitted. Refit it on its data.";
        }
        throw Wording.unworded(caution);
    }

    String of(RankingCaution caution, Terms terms) {
        if (caution instanceof RankingCaution.Unusable unusable) {
            return terms.name(unusable.model()) + " can use none of the rows:" + on(unusable.firstRow()) + ", "
                    + unusable.gap().in(terms);
        }
        if (caution instanceof RankingCaution.OwnData own) {
            return terms.name(own.model()) + " was fitted to these rows, which flatters its statistics. "
                    + (Double.isNaN(own.validated())
                            ? "It has no validated error, so it is ranked last."
                            : "It is ranked by its validated error of " + Deviations.percent(own.validated()) + ".");
        }
        if (caution instanceof RankingCaution.NotJoined guest) {
            return Advice.NOT_JOINED.in(terms, guest.model(), guest.why());
        }
        if (caution instanceof RankingCaution.MixedProcesses) {
            return Advice.MIXED_PROCESSES.in(terms);
        }
        if (caution instanceof RankingCaution.LeftOutBy left) {
            return leavesOut(
                    terms,
                    left.models().size() == 1
                            ? terms.name(left.models().get(0))
                            : left.all()
                                    ? "Every model"
                                    : "Each of "
                                            + Words.and(left.models().stream()
                                                    .map(terms::name)
                                                    .toList()),
                    left.exclusion());
        }
        throw Wording.unworded(caution);
    }

    String of(ReductionCaution caution, Terms terms) {
        if (caution instanceof ReductionCaution.NotReduced left) {
            return leavesOut(terms, "The reduction", left.exclusion());
        }
        if (caution instanceof ReductionCaution.AtMeanQuality) {
            return "The multipliers are those of the mean frictional gradient at the mean quality of the two-phase length.";
        }
        if (caution instanceof ReductionCaution.Approximate rough) {
            return rough.source().property() + " of " + rough.source().fluid() + " is approximate: "
                    + rough.source().origin().method() + ".";
        }
        throw Wording.unworded(caution);
    }

    private String leavesOut(Terms terms, String who, Exclusion exclusion) {
        RowSet rows = exclusion.rows();
        return who + " leaves out "
                + exclusion
                        .first()
                        .map(gap -> Words.count(rows.size(), noun) + lines(rows) + ": "
                                + (rows.size() > 1 ? "on the first, " : "") + gap.in(terms))
                        .orElse(rows.size() + " more " + noun + "s; points.csv gives every reason.");
    }

    private String lines(RowSet rows) {
        return numbered ? " (" + rows.where() + ")" : "";
    }

    private String on(RowSet rows) {
        return single.isPresent() ? "" : " on " + (numbered ? rows.where() : Words.count(rows.size(), noun));
    }

    /** Says if a refit's data were not as measured; nothing otherwise. */
    static String origin(Correlation model) {
        return model.fitting()
                .map(fit -> fit.data().kind())
                .filter(kind -> !kind.isEmpty())
                .map(kind -> " That model was fitted to " + kind + ".")
                .orElse("");
    }
}
