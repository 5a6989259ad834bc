package org.pifit.prediction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pifit.base.InputException;
import org.pifit.base.Rows;
import org.pifit.correlation.Correction;
import org.pifit.correlation.Family;
import org.pifit.correlation.Limit;
import org.pifit.correlation.Model;
import org.pifit.data.RowSet;
import org.pifit.derive.Conditions;
import org.pifit.fluid.Fluids;
import org.pifit.units.Vocabulary;

/** Finds what a table has and a model was not made for: a blend's glide, a coil, a suction-line exchanger. */
public final class Apparatus {
    /** Below this many kelvin a blend counts as azeotropic. */
    private static final double NOTICED_GLIDE = 1;

    /** What a compressor's polynomial takes as fixed, beside the fluid. */
    public static final List<String> OF_A_MAP = List.of("speed", "superheat", "T_suction");

    private Apparatus() {}

    /** Lists the rows whose fluid glides. */
    public static int[] gliding(Conditions conditions) {
        try {
            double[] glide = !conditions.isSinglePhase() && conditions.has("glide")
                    ? conditions.get("glide").si()
                    : new double[0];
            return Rows.where(glide.length, row -> glide[row] > NOTICED_GLIDE);
        } catch (InputException refusedWhereItIsNeeded) {
            return new int[0];
        }
    }

    static List<ModelCaution> cautions(Prediction prediction, BitSet newFluid) {
        Model model = prediction.model();
        Conditions conditions = prediction.binding().conditions();
        List<ModelCaution> cautions = new ArrayList<>();
        Correction.lackedBy(model.correlation()).ifPresent(correction -> {
            // A refit has absorbed the glide of its own fluids.
            int[] rows =
                    Rows.where(gliding(conditions), row -> !model.correlation().isRefit() || newFluid.get(row));
            if (rows.length > 0) {
                cautions.add(new ModelCaution.Uncorrected(
                        model.id(),
                        correction,
                        conditions.fluidsOn(rows),
                        Rows.span(Rows.pick(conditions.get("glide").si(), rows))[1]));
            }
        });
        if (model.correlation().predictsMassFlow()) {
            plainTube(prediction)
                    .filter(plain -> (plain.straight() && conditions.has("D_coil"))
                            || (plain.adiabatic() && conditions.has("L_hx")))
                    .ifPresent(cautions::add);
        }
        misusedMap(prediction).ifPresent(cautions::add);
        if (hasExchanger(prediction)) {
            cautions.add(new ModelCaution.UncheckedExchanger(model.id()));
        }
        return cautions;
    }

    /** A model takes the wall's distance from saturation without its sign, and would boil on a cold wall. */
    static Optional<ModelCaution.WallOnOtherSide> wallOnOtherSide(Prediction prediction) {
        Conditions conditions = prediction.binding().conditions();
        Family.Wall side = Family.of(prediction.model().correlation()).wall();
        if (side == Family.Wall.EITHER
                || !conditions.data().has("T_wall")
                || !conditions.has("T_bubble")
                || !conditions.has("T_dew")) {
            return Optional.empty();
        }
        boolean boiling = side == Family.Wall.HOTTER;
        try {
            double[] wall = conditions.get("T_wall").si();
            double[] bubble = conditions.get("T_bubble").si();
            double[] dew = conditions.get("T_dew").si();
            double[] x = conditions.has("x") ? conditions.get("x").si() : new double[wall.length];
            int[] rows = Rows.where(
                    prediction.predictedRows(),
                    row -> (boiling ? -1 : 1) * (wall[row] - bubble[row] - x[row] * (dew[row] - bubble[row])) > 0);
            return Optional.of(rows)
                    .filter(any -> rows.length > 0)
                    .map(any -> new ModelCaution.WallOnOtherSide(
                            prediction.model().id(), boiling, new RowSet(prediction.data(), rows)));
        } catch (InputException refusedWhereItIsNeeded) {
            return Optional.empty();
        }
    }

    private static boolean hasExchanger(Prediction prediction) {
        return prediction.model().correlation().needsSolver()
                && prediction.binding().conditions().has("L_hx");
    }

    /** Tells which of a coil and an exchanger a prediction of a flow leaves out. */
    public static Optional<ModelCaution.PlainTube> plainTube(Prediction prediction) {
        Predicate<String> counts = name -> prediction.binding().conditions().has(name)
                && prediction.binding().needs().stream()
                        .anyMatch(input -> input.name().equals(name));
        return Optional.of(new ModelCaution.PlainTube(
                        prediction.model().id(), !counts.test("D_coil"), !counts.test("L_hx")))
                .filter(plain -> (plain.straight() || plain.adiabatic())
                        && Family.of(prediction.model().correlation()).device() == Family.Device.TUBE);
    }

    /** Finds what a table varies, or sets otherwise, that a polynomial takes as fixed. */
    public static Optional<ModelCaution> misusedMap(Prediction prediction) {
        Model model = prediction.model();
        Conditions table = prediction.binding().conditions();
        if (!model.correlation().isMap()) {
            return Optional.empty();
        }
        List<String> others = new ArrayList<>();
        if (table.data().has(Vocabulary.FLUID)
                && Stream.concat(
                                        table.fluidsOn(prediction.predictedRows()).stream(),
                                        model.correlation().fluids().stream())
                                .map(Fluids::key)
                                .distinct()
                                .count()
                        > (model.correlation().fluids().isEmpty() && !prediction.isMeasured() ? 0 : 1)) {
            others.add("the fluid");
        }
        List<Limit> fixed = model.range().stream()
                .filter(limit -> OF_A_MAP.contains(limit.quantity().name()))
                .toList();
        for (String name : OF_A_MAP) {
            boolean speed = name.equals("speed");
            List<Limit> own = fixed.stream()
                    .filter(limit -> limit.quantity().name().equals(name))
                    .toList();
            boolean recorded =
                    fixed.stream().anyMatch(limit -> limit.quantity().name().equals("speed") == speed);
            if (own.isEmpty() ? !recorded && table.data().has(name) : table.has(name)) {
                double[] span = Rows.span(Rows.pick(table.get(name).si(), prediction.predictedRows()));
                double slack = speed ? 0.03 * span[1] : 1;
                if (own.isEmpty()
                        || (speed && span[1] - span[0] > 2 * slack)
                        || span[0] < own.get(0).min() - slack
                        || span[1] > own.get(0).max() + slack) {
                    others.add(speed ? "the speed" : "the superheat");
                }
            }
        }
        return Optional.of(others)
                .filter(any -> !others.isEmpty())
                .map(any -> new ModelCaution.MapMisused(
                        model.id(), others.stream().distinct().toList()));
    }
}
