package org.pifit.export;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pifit.base.Fault;
import org.pifit.base.Numbers;
import org.pifit.base.Words;
import org.pifit.correlation.Draft;
import org.pifit.correlation.Model;
import org.pifit.fluid.StateFunction;
import org.pifit.formula.Expr;
import org.pifit.formula.Graph;
import org.pifit.formula.Op;
import org.pifit.formula.Printer;
import org.pifit.prediction.Binding;

/**
 * A model whose properties at a state have become inputs, since an exported function has no property library.
 *
 * @param meanings what the caller must pass for each such input
 */
record StateInputs(Model model, Map<String, String> meanings, Map<Expr.SlotCall, String> names) {
    static StateInputs of(Model model) {
        if (model.states().isEmpty()) {
            return new StateInputs(model, Map.of(), Map.of());
        }
        if (model.graph().needs(model.output()).stream()
                .anyMatch(id -> model.graph().isTrial(id)
                        && model.graph().node(id) instanceof Graph.Operation op
                        && op.op() == Op.LOOKUP)) {
            throw Fault.EXPORT_OF_SOLVED_STATE.of(model.id());
        }
        Draft draft = model.draft(List.of());
        Map<Expr.SlotCall, String> names = new LinkedHashMap<>();
        model.correlation()
                .equations()
                .forEach((name, formula) -> draft.equations.put(name, Printer.text(replaced(formula, model, names))));

        Map<String, String> meanings = new LinkedHashMap<>();
        names.forEach((call, name) -> {
            draft.quantities.put(name, StateFunction.dimensionOf(call.slot()).symbol());
            Map<String, String> behind = new LinkedHashMap<>();
            explain(call, model, behind);
            meanings.put(
                    name,
                    "take " + Printer.text(call) + " from a property library"
                            + (behind.isEmpty() ? "" : ", with " + Words.and(List.copyOf(behind.values()))));
        });
        Model plain = draft.model(model.id());
        Graph graph = plain.graph();
        if (graph.needs(plain.output()).stream()
                .anyMatch(id -> graph.node(id) instanceof Graph.Operation op && op.op() == Op.LOOKUP)) {
            throw Fault.EXPORT_OF_SUB_MODEL_STATE.of(model.id());
        }
        return new StateInputs(plain, meanings, names);
    }

    /** Gives every input's values where the original model is bound to a table. */
    Map<String, double[]> values(Binding original) {
        Map<String, double[]> values = new HashMap<>(original.points().inputs());
        names.forEach((call, name) ->
                original.column(original.model().term(call).node()).ifPresent(column -> values.put(name, column)));
        return values;
    }

    private static Expr replaced(Expr expr, Model model, Map<Expr.SlotCall, String> names) {
        if (expr instanceof Expr.SlotCall call && !model.slots().containsKey(call.slot())) {
            String name = call.slot() + "_state_" + (names.size() + 1);
            return new Expr.Name(names.computeIfAbsent(call, any -> name));
        }
        return expr.withOperands(operand -> replaced(operand, model, names));
    }

    /** Collects the equations and coefficients that a state is worked out from. */
    private static Expr explain(Expr expr, Model model, Map<String, String> behind) {
        if (expr instanceof Expr.Name name) {
            Expr formula = model.correlation().equations().get(name.name());
            int coefficient = model.index(name.name());
            if (coefficient >= 0) {
                behind.put(name.name(), name.name() + " = " + Numbers.exact(model.values()[coefficient]));
            } else if (formula != null
                    && behind.put(name.name(), name.name() + " = " + Printer.text(formula)) == null) {
                explain(formula, model, behind);
            }
        }
        return expr.withOperands(operand -> explain(operand, model, behind));
    }
}
