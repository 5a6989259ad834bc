package org.pifit.derive;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pifit.base.Fault;
import org.pifit.fluid.StateFunction;
import org.pifit.formula.Expr;
import org.pifit.formula.Graph;
import org.pifit.formula.Op;
import org.pifit.formula.Term;
import org.pifit.units.Dimension;

/**
 * A property that a formula asks for at a state.
 *
 * @param fluid nothing for the row's
 */
public record StateCall(StateFunction function, String fluid) {
    /** Matches a call to one of its property's forms, and checks the dimensions of its arguments. */
    public static StateCall of(Expr.SlotCall call, Map<String, Term> given) {
        String name = call.slot();
        StateFunction function = StateFunction.find(name, given.keySet())
                .orElseThrow(() -> Fault.UNKNOWN_STATE.of(
                        name,
                        given.isEmpty() ? List.of("a fluid alone") : List.copyOf(given.keySet()),
                        StateFunction.named(name).stream()
                                .map(form -> name + "(" + String.join(" = ..., ", form.arguments()) + " = ...)")
                                .toList()));
        given.forEach((argument, term) -> {
            Dimension wanted = StateFunction.dimensionOf(argument);
            if (!wanted.matches(term.dimension())) {
                throw Fault.STATE_DIMENSION.of(name, argument, wanted, term.dimension());
            }
        });
        return new StateCall(function, call.fluid());
    }

    /** Names the column of its lookups. No quantity can have such a name. */
    public String handle() {
        return function.name() + function.arguments() + fluid;
    }

    public Term term(Graph graph, Map<String, Term> given) {
        int[] nodes = function.arguments().stream()
                .mapToInt(name -> Objects.requireNonNull(given.get(name)).node())
                .toArray();
        return new Term(
                graph.apply(
                        Op.LOOKUP, nodes[0], nodes.length > 1 ? nodes[1] : graph.constant(0), graph.handle(handle())),
                function.dimension());
    }
}
