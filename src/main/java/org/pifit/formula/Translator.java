package org.pifit.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pifit.base.Fault;
import org.pifit.base.Words;
import org.pifit.units.Dimension;

/** Turns formulas into nodes of a graph, and checks their dimensions on the way. */
public final class Translator {
    private static final int DEEPEST = 1200;

    /** Gives names their meaning. */
    public interface Scope {
        Term name(String name);

        Term call(Expr.SlotCall call, Map<String, Term> bindings);
    }

    private final Graph graph;
    private int depth;

    public Translator(Graph graph) {
        this.graph = graph;
    }

    public Term translate(Expr expr, Scope scope) {
        if (++depth > DEEPEST) {
            throw Fault.EQUATIONS_TOO_DEEP.of(DEEPEST);
        }
        Term term = term(expr, scope);
        depth--;
        return term;
    }

    private Term term(Expr expr, Scope scope) {
        if (expr instanceof Expr.Literal literal) {
            return new Term(graph.constant(literal.value()), Dimension.NONE);
        }
        if (expr instanceof Expr.UnitFactor factor) {
            return new Term(
                    graph.constant(factor.unit().factor()), factor.unit().dimension());
        }
        if (expr instanceof Expr.Name name) {
            return scope.name(name.name());
        }
        if (expr instanceof Expr.SlotCall call) {
            Map<String, Term> bindings = new LinkedHashMap<>();
            call.bindings().forEach((input, value) -> bindings.put(input, translate(value, scope)));
            return scope.call(call, bindings);
        }
        Expr.Apply apply = (Expr.Apply) expr;
        if (apply.op() == Op.SOLVE) {
            throw Fault.SOLVE_INSIDE_FORMULA.of();
        }
        List<Term> args = new ArrayList<>();
        for (Expr arg : apply.args()) {
            args.add(translate(arg, scope));
        }
        Dimension dimension = dimension(apply, args);
        return new Term(
                graph.apply(apply.op(), args.stream().mapToInt(Term::node).toArray()), dimension);
    }

    private Dimension dimension(Expr.Apply apply, List<Term> args) {
        Dimension first = args.get(0).dimension();
        return switch (apply.op()) {
            case MUL, SCALE -> first.times(args.get(1).dimension());
            case DIV -> first.over(args.get(1).dimension());
            case NEG, ABS -> first;
            case SOLVE, POW_BY_BASE, LOOKUP, LOOKUP_BY_FIRST, LOOKUP_BY_SECOND ->
                throw new IllegalArgumentException(apply.op().name());
            case SQRT -> first.pow(0.5);
            case POW -> power(apply, args);
            case ADD, SUB, MIN, MAX -> common(apply, args, 0);
            case IF -> {
                plain(apply, args, 0);
                yield common(apply, args, 1);
            }
            case LE, GE, EQ, NE, LT, GT -> {
                common(apply, args, 0);
                yield Dimension.NONE;
            }
            case OR, AND, EXP, LN, LOG10, SIN, COS, ATAN, TANH -> {
                for (int i = 0; i < args.size(); i++) {
                    plain(apply, args, i);
                }
                yield Dimension.NONE;
            }
        };
    }

    private Dimension power(Expr.Apply apply, List<Term> args) {
        plain(apply, args, 1);
        Dimension base = args.get(0).dimension();
        double exponent = graph.constantValue(args.get(1).node()).orElse(Double.NaN);
        if (base.isNone()) {
            return Dimension.NONE;
        }
        if (!Double.isFinite(exponent)) {
            throw Fault.POWER_OF_DIMENSION.of(shown(apply, 0), base, base.symbol());
        }
        return base.pow(exponent);
    }

    /** Two operands that must agree. A written zero agrees with anything. */
    private static Dimension common(Expr.Apply apply, List<Term> args, int index) {
        Dimension left = args.get(index).dimension();
        Dimension right = args.get(index + 1).dimension();
        if (isZero(apply.args().get(index))) {
            return right;
        }
        if (!left.matches(right) && !isZero(apply.args().get(index + 1))) {
            throw Fault.UNLIKE_TERMS.of(
                    shown(apply, index),
                    left,
                    shown(apply, index + 1),
                    right,
                    apply.op().symbol());
        }
        return left;
    }

    private static boolean isZero(Expr expr) {
        return expr instanceof Expr.Literal literal && literal.value() == 0;
    }

    private static void plain(Expr.Apply apply, List<Term> args, int index) {
        Dimension dimension = args.get(index).dimension();
        if (!dimension.isNone()) {
            throw Fault.NOT_DIMENSIONLESS.of(
                    shown(apply, index), dimension, apply.op().symbol(), dimension.symbol());
        }
    }

    private static String shown(Expr.Apply apply, int index) {
        return Words.quote(Printer.text(apply.args().get(index)));
    }
}
