package org.pifit.correlation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pifit.base.Numbers;
import org.pifit.calibration.Centres;
import org.pifit.calibration.Departure;
import org.pifit.calibration.Ensemble;
import org.pifit.calibration.Layout;

/**
 * Writes out a calibrated model as plain equations for one fluid and source, for an export or a slot, which know neither.
 * It repeats {@link Ensemble#predict} as formulas.
 */
public final class LearnedFormula {
    /** Long sums are split, since VBA and Fortran limit the length of a statement. */
    private static final int TERMS = 10;

    private final Calibration calibration;
    private final Ensemble ensemble;
    private final int fluid;
    private final int source;
    private final int rig;
    private final Map<String, String> equations = new LinkedHashMap<>();

    /** The common miss and a rig's often have the same centres. */
    private final Map<String, String> kernelOfDistance = new HashMap<>();

    private final List<String> commonKernels;
    private final List<String> rigKernels;

    private LearnedFormula(Calibration calibration, String fluidName, String sourceName) {
        this.calibration = calibration;
        this.ensemble = calibration.ensemble();
        this.fluid = Calibration.fluidAmong(calibration.fluids(), fluidName);
        this.source = Calibration.sourceAmong(calibration.sources(), sourceName);
        Layout layout = ensemble.layout();
        this.rig = layout.rig(fluid, source);
        for (int i = 0; i < calibration.groups().size(); i++) {
            equations.put(Model.group(i), calibration.groups().get(i));
        }
        this.commonKernels = kernels(layout.common());
        this.rigKernels = rig == Layout.UNKNOWN
                ? List.of()
                : kernels(layout.rigs().get(rig).centres());
    }

    /** Tells whether a model's own equations leave out a part of its prediction, other than a level. */
    public static boolean isNeededBy(Correlation correlation) {
        return correlation
                .calibration()
                .filter(known -> known.ensemble().learned() || known.isConsensus())
                .isPresent();
    }

    /** Writes it out for the data's only fluid and source, or else for ones that they did not have. */
    public static Correlation of(Correlation correlation) {
        return isNeededBy(correlation)
                ? of(new Model(correlation, Map.of()), "", "").correlation()
                : correlation;
    }

    /** Gives the model itself if it has nothing to write out. An empty name stands for the data's only one. */
    public static Model of(Model model, String fluid, String source) {
        if (!isNeededBy(model.correlation()) || model.correlation().needsSolver()) {
            return model;
        }
        return new LearnedFormula(model.correlation().calibration().orElseThrow(), fluid, source)
                .draft(model)
                .model(model.id());
    }

    private List<String> kernels(Centres centres) {
        List<String> names = new ArrayList<>();
        for (double[] centre : centres.points()) {
            String squares = IntStream.range(0, centre.length)
                    .mapToObj(i -> "(" + Model.group(i) + signed(-centre[i]) + ")^2")
                    .collect(Collectors.joining(" + "));
            String distance = squares.isEmpty() ? "0" : Numbers.exact(Centres.DECAY) + " * sqrt(" + squares + ")";
            if (!kernelOfDistance.containsKey(distance)) {
                int number = kernelOfDistance.size() + 1;
                equations.put("reach_" + number, distance);
                equations.put("kernel_" + number, "(1 + reach_" + number + ") * exp(-reach_" + number + ")");
                kernelOfDistance.put(distance, "kernel_" + number);
            }
            names.add(kernelOfDistance.get(distance));
        }
        return names;
    }

    private static String signed(double value) {
        return (value < 0 ? " - " : " + ") + Numbers.exact(Math.abs(value));
    }

    private Draft draft(Model model) {
        List<Model> parts = new ArrayList<>();
        Map<Integer, String> near = new LinkedHashMap<>();
        Map<Integer, String> far = new LinkedHashMap<>();
        List<Model> members = calibration.isConsensus() ? model.members() : List.of(model);
        for (int i = 0; i < members.size(); i++) {
            Ensemble.Member member = ensemble.members().get(i);
            boolean asPublished = member.far() && source == Layout.UNKNOWN;
            if (member.near() || !asPublished) {
                String factor = factor(member, "factor_" + (parts.size() + 1));
                if (member.near()) {
                    near.put(parts.size(), factor);
                }
                if (member.far() && !asPublished) {
                    far.put(parts.size(), factor);
                }
                parts.add(members.get(i));
            }
            if (asPublished) {
                far.put(parts.size(), "");
                parts.add(Levels.without(
                        members.get(i).withValues(calibration.forms().get(i).published())));
            }
        }
        Combination joined = new Combination(parts);
        Draft draft = joined.draft();
        draft.equations.putAll(equations);
        joined.trimmedMean("near_data", near, "");
        draft.equations.put(draft.predicts, "near_data");
        if (!far.isEmpty()) {
            joined.trimmedMean("far_from_data", far, "near_data");
            Ensemble.Doubt doubt = ensemble.doubt(fluid, source);
            draft.equations.put(
                    "far_weight",
                    "min(1, " + Numbers.exact(doubt.levels()) + left(doubt.common(), commonKernels)
                            + left(doubt.rig(), rigKernels) + ")");
            draft.equations.put(draft.predicts, "near_data * (far_from_data / near_data)^far_weight");
        }
        describe(draft, model.correlation().draft());
        return draft;
    }

    /** The fluid's level stays an input, as it is in the saved model, and so is left out of the factor. */
    private String factor(Ensemble.Member member, String name) {
        Departure departure = member.departure();
        List<String> terms = new ArrayList<>();
        if (ensemble.learned()) {
            addTerms(terms, departure.common(), commonKernels);
            addTerms(terms, rig == Layout.UNKNOWN ? new double[0] : departure.rigs()[rig], rigKernels);
        }
        StringBuilder sum = new StringBuilder(
                Numbers.exact(departure.ofSource(source) + (calibration.isConsensus() ? departure.ofFluid(fluid) : 0)));
        for (int from = 0; from < terms.size(); from += TERMS) {
            String part = name + "_" + (from / TERMS + 1);
            equations.put(
                    part,
                    String.join("", terms.subList(from, Math.min(terms.size(), from + TERMS)))
                            .replaceFirst("^ \\+?", ""));
            sum.append(" + ").append(part);
        }
        equations.put(name, "exp(" + sum + ")");
        return name;
    }

    private static void addTerms(List<String> terms, double[] weights, List<String> kernels) {
        for (int j = 0; j < weights.length; j++) {
            terms.add(signed(weights[j]) + " * " + kernels.get(j));
        }
    }

    private static String left(double share, List<String> kernels) {
        return signed(share) + (kernels.isEmpty() ? "" : " * (1 - max(0, " + String.join(", ", kernels) + ")^2)");
    }

    private void describe(Draft draft, Draft saved) {
        if (calibration.isConsensus() && saved.defaults.containsKey(Levels.INPUT)) {
            // The members have their own levels, so the input acts only where it differs from the fluid's.
            double level = Math.exp(calibration.meanLevel(departure -> departure.ofFluid(fluid)));
            draft.equations.computeIfPresent(
                    draft.predicts, (name, formula) -> Levels.INPUT + " / " + Numbers.exact(level) + " * " + formula);
        }
        saved.quantities.keySet().removeAll(saved.equations.keySet());
        saved.quantities.forEach(draft.quantities::putIfAbsent);
        draft.defaults.putAll(saved.defaults);
        draft.byFluid.putAll(saved.byFluid);
        saved.range.keySet().removeAll(saved.equations.keySet());
        draft.range.putAll(saved.range);
        draft.title = saved.title
                + (saved.origin instanceof Origin.FromData made
                        ? made.fitting().data().inTitle()
                        : "");
        draft.cite = saved.cite;
        draft.sources = saved.sources;
        draft.fluids = saved.fluids;
        draft.correctedBy = saved.correctedBy;
    }
}
