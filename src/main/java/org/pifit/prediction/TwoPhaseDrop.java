package org.pifit.prediction;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pifit.base.Rows;
import org.pifit.derive.Propagation;
import org.pifit.stats.Effects;
import org.pifit.stats.Uncertain;
import org.pifit.tube.AlongTube;
import org.pifit.units.Quantity;
import org.pifit.units.Unit;
import org.pifit.units.Vocabulary;

/** Takes a measured or predicted drop apart, and sets its friction against that of each phase alone. */
public final class TwoPhaseDrop {
    private final Binding binding;
    private final boolean total;
    private final Map<String, Uncertain> parts = new HashMap<>();

    /** Prepares these rows, which must have every input. */
    public TwoPhaseDrop(Binding binding, int[] rows) {
        this.binding = binding;
        this.total = binding.isTotal();
        if (total) {
            int size = binding.conditions().size();
            AlongTube tube = binding.tube(binding.points().select(rows));
            Map<String, Uncertain> ends = Map.of(
                    "L",
                    binding.input("L"),
                    "from",
                    binding.input(binding.hasEnds() ? "x_eq_in" : "x"),
                    "to",
                    binding.input(binding.hasEnds() ? "x_out" : "x"));
            Uncertain length = Propagation.of("if(from < 0, L * to / (to - from), L)", ends);
            boolean changing = binding.hasEnds() && binding.conditions().data().isUncertain();
            parts.put("length", length);
            parts.put(
                    "acceleration",
                    new Uncertain(
                            Rows.spread(size, rows, tube.accelerationDrop()),
                            changing ? accelerationEffects(ends) : Effects.NONE));
            parts.put(
                    "liquid",
                    new Uncertain(
                            Rows.spread(size, rows, tube.liquidDrop()),
                            changing
                                    ? Propagation.of(
                                                    "(L - length) * dpdz_lo",
                                                    Map.of(
                                                            "L",
                                                            binding.input("L"),
                                                            "length",
                                                            length,
                                                            "dpdz_lo",
                                                            alone("dpdz_lo").orElseThrow()))
                                            .effects()
                                    : Effects.NONE));
        }
        for (String name : List.of("dpdz_l", "dpdz_g", "dpdz_lo")) {
            alone(name).ifPresent(gradient -> parts.put(name, gradient));
        }
    }

    private Optional<Uncertain> alone(String name) {
        int node = binding.model().term(name).node();
        return binding.column(node).map(values -> new Uncertain(values, binding.effects(node)));
    }

    private Effects accelerationEffects(Map<String, Uncertain> ends) {
        int momentum = binding.model().term("momentum").node();
        return binding.effects(momentum, Optional.of(Propagation.of("to", ends)))
                .plus(binding.effects(momentum, Optional.of(Propagation.of("max(0, from)", ends)))
                        .times(row -> -1));
    }

    /** Gives the parts of a whole tube's drop that are not two-phase friction; a gradient has none. */
    public List<Intermediate> otherParts() {
        return total
                ? List.of(
                        column("dp_acceleration", "kPa", "acceleration", parts),
                        column("dp_liquid", "kPa", "liquid", parts))
                : List.of();
    }

    /** Gives the frictional part of a whole tube's drop, and its gradient. */
    public List<Intermediate> friction(Uncertain drop) {
        return total
                ? List.of(
                        column("dp_friction", "kPa", "drop - acceleration - liquid", with(drop)),
                        column("dpdz", "kPa/m", gradient(), with(drop)))
                : List.of();
    }

    private String gradient() {
        return total ? "((drop - acceleration - liquid) / length)" : "drop";
    }

    /** Gives the three multipliers and Chisholm's C, or nothing if the data give no single-phase gradients. */
    public List<Intermediate> multipliers(Uncertain drop) {
        if (!parts.keySet().containsAll(List.of("dpdz_l", "dpdz_g", "dpdz_lo"))) {
            return List.of();
        }
        return List.of(
                column("phi_l2", "-", gradient() + " / dpdz_l", with(drop)),
                column("phi_g2", "-", gradient() + " / dpdz_g", with(drop)),
                column("phi_lo2", "-", gradient() + " / dpdz_lo", with(drop)),
                column("C_implied", "-", "(" + gradient() + " - dpdz_l - dpdz_g) / sqrt(dpdz_l * dpdz_g)", with(drop)));
    }

    private Map<String, Uncertain> with(Uncertain drop) {
        Map<String, Uncertain> all = new HashMap<>(parts);
        all.put("drop", drop);
        return all;
    }

    private static Intermediate column(String name, String unit, String formula, Map<String, Uncertain> inputs) {
        return new Intermediate(
                Vocabulary.find(name).orElseGet(() -> Quantity.declared(name, Unit.parse(unit))),
                Propagation.of(formula, inputs));
    }
}
