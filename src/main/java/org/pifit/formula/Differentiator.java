package org.pifit.formula;

import java.util.Arrays;

/** The chain rule, applied forwards through a graph. */
final class Differentiator {
    private final Graph graph;
    private final int zero;
    private final int one;

    Differentiator(Graph graph) {
        this.graph = graph;
        this.zero = graph.constant(0);
        this.one = graph.constant(1);
    }

    int differentiate(int output, int variable) {
        int[] slope = new int[output + 1];
        Arrays.fill(slope, zero);
        for (int id : graph.needs(output).stream().toArray()) {
            if (id == variable) {
                slope[id] = one;
            } else if (graph.node(id) instanceof Graph.Operation op
                    && !(graph.node(variable) instanceof Graph.Unknown unknown && !graph.dependsOn(id, unknown))
                    && (slope[op.a()] != zero || slope[op.b()] != zero || slope[op.c()] != zero)) {
                slope[id] = rule(id, op, slope[op.a()], slope[op.b()], slope[op.c()]);
            }
        }
        return slope[output];
    }

    private int rule(int self, Graph.Operation operation, int da, int db, int dc) {
        int a = operation.a();
        int b = operation.b();
        return switch (operation.op()) {
            case ADD -> sum(da, db);
            case SUB -> sum(da, minus(db));
            case NEG -> minus(da);
            case MUL, SCALE -> sum(scale(da, b), scale(db, a));
            case DIV -> sum(scale(da, inverse(b)), minus(scale(db, graph.apply(Op.DIV, self, b))));
            case POW -> {
                int byBase = graph.apply(Op.POW_BY_BASE, a, b, self);
                yield sum(scale(da, byBase), scale(db, scale(self, graph.apply(Op.LN, a))));
            }
            case IF -> choose(a, db, dc);
            case MIN -> choose(graph.apply(Op.LE, a, b), da, db);
            case MAX -> choose(graph.apply(Op.GE, a, b), da, db);
            case ABS -> choose(graph.apply(Op.LT, a, zero), minus(da), da);
            case SQRT -> scale(da, graph.apply(Op.DIV, graph.constant(0.5), self));
            case EXP -> scale(da, self);
            case LN -> scale(da, inverse(a));
            case LOG10 -> scale(da, graph.apply(Op.DIV, graph.constant(1 / Math.log(10)), a));
            case SIN -> scale(da, graph.apply(Op.COS, a));
            case COS -> minus(scale(da, graph.apply(Op.SIN, a)));
            case ATAN -> scale(da, inverse(sum(one, graph.apply(Op.MUL, a, a))));
            case TANH -> scale(da, graph.apply(Op.SUB, one, graph.apply(Op.MUL, self, self)));
            case SOLVE -> da == zero ? zero : implicit(self, a, da);
            case LOOKUP ->
                sum(
                        scale(da, graph.apply(Op.LOOKUP_BY_FIRST, a, b, operation.c())),
                        scale(db, graph.apply(Op.LOOKUP_BY_SECOND, a, b, operation.c())));
            case POW_BY_BASE, LOOKUP_BY_FIRST, LOOKUP_BY_SECOND ->
                throw new IllegalStateException("A slope has no derivative");
            case OR, AND, LE, GE, EQ, NE, LT, GT -> zero;
        };
    }

    /** The implicit function theorem: the root moves so that the residual stays zero. */
    private int implicit(int root, int residual, int slope) {
        Graph.Unknown unknown = new Graph.Unknown(graph.level(residual));
        int byUnknown = differentiate(residual, graph.unknown(unknown.level()));
        return graph.substitute(minus(scale(slope, inverse(byUnknown))), unknown, root);
    }

    private int sum(int a, int b) {
        return a == zero ? b : b == zero ? a : graph.apply(Op.ADD, a, b);
    }

    private int minus(int a) {
        return a == zero ? zero : graph.apply(Op.NEG, a);
    }

    private int inverse(int a) {
        return graph.apply(Op.DIV, one, a);
    }

    private int scale(int slope, int factor) {
        return slope == zero ? zero : graph.apply(Op.SCALE, slope, factor);
    }

    private int choose(int condition, int then, int otherwise) {
        return then == otherwise ? then : graph.apply(Op.IF, condition, then, otherwise);
    }
}
