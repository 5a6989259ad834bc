package org.pifit.tube;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pifit.correlation.Model;
import org.pifit.derive.Assumption;
import org.pifit.derive.Conditions;
import org.pifit.formula.Expr;

/** The balance q = h dT_wall, by which a model that needs one of q and dT_wall runs from the other. */
public enum WallBalance {
    /** A condenser's heat flux is given with either sign. */
    DIFFERENCE_FROM_FLUX("dT_wall", "q", "solve(%s * dT_wall == abs(q), 1e-6 [K], 200 [K])", Assumption.WALL_FROM_FLUX),
    FLUX_FROM_DIFFERENCE(
            "q", "dT_wall", "solve(%s * dT_wall == q, 0.01 [W/m2], 20 [MW/m2])", Assumption.FLUX_FROM_WALL);

    private final String unknown;
    private final String given;
    private final String formula;
    private final Assumption assumption;

    WallBalance(String unknown, String given, String formula, Assumption assumption) {
        this.unknown = unknown;
        this.given = given;
        this.formula = formula;
        this.assumption = assumption;
    }

    /** Finds the balance that a model needs on a table, if it needs one. */
    public static Optional<WallBalance> of(Model model, Conditions conditions) {
        return Stream.of(values())
                .filter(balance -> model.correlation().predicts().equals("h")
                        && model.graph().inputs(model.output()).contains(balance.unknown)
                        && !model.correlation().equations().containsKey(balance.given)
                        && model.index(balance.given) < 0
                        && model.index(balance.unknown) < 0
                        && !conditions.has(balance.unknown)
                        && conditions.has(balance.given))
                .findFirst();
    }

    public Map<String, Expr> equation() {
        return equation("h");
    }

    /** Gives the balance with the coefficient of this name. */
    public Map<String, Expr> equation(String coefficient) {
        return Map.of(unknown, Expr.parse(formula.replace("%s", coefficient)));
    }

    public Assumption assumption() {
        return assumption;
    }
}
