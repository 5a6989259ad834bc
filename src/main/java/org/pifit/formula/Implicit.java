package org.pifit.formula;

import java.util.Optional;
import org.pifit.base.Fault;

/** An equation for one unknown between bounds: {@code y = solve(left == right, low, high)}. */
public record Implicit(Expr left, Expr right, Expr low, Expr high) {
    /** Gives nothing for an explicit formula. */
    public static Optional<Implicit> of(Expr formula) {
        if (!(formula instanceof Expr.Apply solve && solve.op() == Op.SOLVE)) {
            return Optional.empty();
        }
        if (!(solve.args().get(0) instanceof Expr.Apply sides && sides.op() == Op.EQ)) {
            throw Fault.SOLVE_WITHOUT_EQUATION.of();
        }
        return Optional.of(new Implicit(
                sides.args().get(0),
                sides.args().get(1),
                solve.args().get(1),
                solve.args().get(2)));
    }

    public Expr residual() {
        return new Expr.Apply(Op.SUB, left, right);
    }

    /** Gives a formula that has the unknown's dimension, and is sound only if the bounds agree in theirs. */
    public Expr span() {
        return new Expr.Apply(Op.SUB, high, low);
    }
}
