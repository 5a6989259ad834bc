package org.pifit.correlation;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.pifit.base.Fault;
import org.pifit.base.Gap;
import org.pifit.base.Numbers;
import org.pifit.formula.Evaluator;
import org.pifit.formula.Graph;
import org.pifit.formula.Op;

/** Finds the equation in which a row's arithmetic first fails. */
public final class ArithmeticFault {
    private ArithmeticFault() {}

    public static Gap of(ModelInputs row) {
        Model model = row.model();
        Graph graph = model.graph();
        Evaluator evaluator = new Evaluator(graph, new int[] {model.output()}, row.byNode(), 1);
        evaluator.run(0, 1, model.values());

        Map<Integer, String> names = new HashMap<>();
        model.terms().forEach((name, term) -> names.putIfAbsent(term.node(), name));
        String quality = row.inputs().containsKey("x") ? " at x = " + Numbers.brief(row.column("x")[0]) : "";
        return of(graph, evaluator, model.output(), names, model.correlation().predicts(), quality);
    }

    /**
     * Follows the undefined value down from an output.
     *
     * @param evaluator one that has just run the row
     * @param state words for the row's quality, if it has one
     */
    static Gap of(
            Graph graph, Evaluator evaluator, int output, Map<Integer, String> names, String result, String state) {
        IntToDoubleFunction value = id -> evaluator.values(id)[0];
        int node = output;
        String equation = result;
        while (graph.node(node) instanceof Graph.Operation op && !Double.isFinite(value.applyAsDouble(node))) {
            equation = names.getOrDefault(node, equation);
            double first = value.applyAsDouble(op.a());
            if (op.op() == Op.SOLVE && Double.isFinite(first)) {
                return new Gap(
                        Gap.Kind.NO_SOLUTION,
                        equation,
                        Fault.NO_ROOT.with(equation, value.applyAsDouble(op.b()), value.applyAsDouble(op.c()), state));
            }
            int second = op.op() == Op.IF && first == 0 ? op.c() : op.b();
            if (Double.isFinite(first) && Double.isFinite(value.applyAsDouble(second))) {
                if (op.op() == Op.LOOKUP) {
                    return graph.lookup(value.applyAsDouble(op.c())).whyNot(first, value.applyAsDouble(second));
                }
                int culprit = op.op() == Op.DIV ? second : op.a();
                String name = graph.node(culprit) instanceof Graph.Input input
                        ? input.name()
                        : names.getOrDefault(culprit, "a term");
                String fault =
                        switch (op.op()) {
                            case DIV -> "divides by it";
                            case POW -> "raises it to the power " + Numbers.brief(value.applyAsDouble(second));
                            default -> "takes its " + op.op().symbol();
                        };
                String quality = name.equals("x") ? "" : state;
                return new Gap(
                        Gap.Kind.ARITHMETIC,
                        name + " " + equation,
                        Fault.UNDEFINED_TERM.with(name, value.applyAsDouble(culprit), quality, equation, fault));
            }
            node = Double.isFinite(first) ? second : op.a();
        }
        return new Gap(Gap.Kind.ARITHMETIC, equation, Fault.NOT_FINITE_ALONG_TUBE.with(equation));
    }
}
