package org.pifit.formula;

/** The operations of the language. */
public enum Op {
    OR("or", 2, 1),
    AND("and", 2, 2),
    LE("<=", 2, 3),
    GE(">=", 2, 3),
    EQ("==", 2, 3),
    NE("!=", 2, 3),
    LT("<", 2, 3),
    GT(">", 2, 3),
    ADD("+", 2, 4),
    SUB("-", 2, 4),
    MUL("*", 2, 5),
    DIV("/", 2, 5),
    NEG("-", 1, 6),
    POW("^", 2, 7),
    IF("if", 3, 8),
    MIN("min", 2, 8),
    MAX("max", 2, 8),
    ABS("abs", 1, 8),
    SQRT("sqrt", 1, 8),
    EXP("exp", 1, 8),
    LN("ln", 1, 8),
    LOG10("log10", 1, 8),
    SIN("sin", 1, 8),
    COS("cos", 1, 8),
    ATAN("atan", 1, 8),
    TANH("tanh", 1, 8),
    /** As written: an equation and two bounds. In a graph: a residual that holds an unknown, and the bounds. */
    SOLVE("solve", 3, 8),
    /** A product that is zero whenever its first factor is. Derivatives need it: 0^n ln 0 is 0. It has no spelling. */
    SCALE("", 2, 5),
    /** The slope of a power by its base. The third operand is the power itself, which spares a second one. */
    POW_BY_BASE("", 3, 0),
    /** The {@link Lookup} whose code is the third operand, at the first two; and its slopes by them. */
    LOOKUP("", 3, 0),
    LOOKUP_BY_FIRST("", 3, 0),
    LOOKUP_BY_SECOND("", 3, 0);

    static final int COMPARISON = 3;
    static final int ATOM = 8;

    private final String symbol;
    private final int arity;
    private final int precedence;

    Op(String symbol, int arity, int precedence) {
        this.symbol = symbol;
        this.arity = arity;
        this.precedence = precedence;
    }

    public String symbol() {
        return symbol;
    }

    public int arity() {
        return arity;
    }

    int precedence() {
        return precedence;
    }

    public boolean isFunction() {
        return precedence == ATOM;
    }

    public boolean isComparison() {
        return precedence == COMPARISON;
    }

    /** Applies the operation. An undefined operand makes a comparison undefined too, so that no branch hides it. */
    double apply(double a, double b, double c) {
        return switch (this) {
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
            case DIV -> a / b;
            case NEG -> -a;
            case POW -> power(a, b);
            case SCALE -> a == 0 ? 0 : a * b;
            case POW_BY_BASE ->
                b == 0
                        ? 0
                        : Math.abs(c) > 1e-290 && Double.isFinite(c) && Double.isFinite(a)
                                ? b * c / a
                                : b * power(a, b - 1);
            case IF -> Double.isNaN(a) ? a : a != 0 ? b : c;
            case OR -> truth(a != 0 || b != 0, a, b);
            case AND -> truth(a != 0 && b != 0, a, b);
            case LE -> truth(a <= b, a, b);
            case GE -> truth(a >= b, a, b);
            case EQ -> truth(a == b, a, b);
            case NE -> truth(a != b, a, b);
            case LT -> truth(a < b, a, b);
            case GT -> truth(a > b, a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case ABS -> Math.abs(a);
            case SQRT -> Math.sqrt(a);
            case EXP -> Math.exp(a);
            case LN -> Math.log(a);
            case LOG10 -> Math.log10(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case ATAN -> Math.atan(a);
            case TANH -> Math.tanh(a);
            case SOLVE, LOOKUP, LOOKUP_BY_FIRST, LOOKUP_BY_SECOND ->
                throw new IllegalStateException("Only its graph can compute " + this);
        };
    }

    /** Unlike Java's power, it leaves an undefined base undefined even for the exponent 0. */
    static double power(double base, double exponent) {
        return Double.isNaN(base)
                ? base
                : exponent == 2
                        ? base * base
                        : exponent == 0.5 && base > 0 ? Math.sqrt(base) : Math.pow(base, exponent);
    }

    private static double truth(boolean holds, double a, double b) {
        return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
    }
}
