package org.pifit.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Numbers;
import org.pifit.base.Refusal;
import org.pifit.units.Unit;

/** Reads a formula by precedence climbing. */
final class Parser {
    private static final int DEEPEST = 200;
    private static final int MOST_TERMS = 1000;
    private static final List<Op> INFIX = Arrays.stream(Op.values())
            .filter(op -> op.arity() == 2 && op.precedence() <= Op.DIV.precedence() && op != Op.SCALE)
            .toList();
    private static final List<Op> FUNCTIONS =
            Arrays.stream(Op.values()).filter(Op::isFunction).toList();

    private final String text;
    private int at;
    private int depth;
    private int terms;

    Parser(String text) {
        this.text = text;
    }

    Expr formula() {
        Expr formula = infix(1);
        if (peek() != 0 || at < text.length()) {
            throw fault((peek() == ')' ? Fault.STRAY_BRACKET : Fault.MISSING_OPERATOR).with());
        }
        return formula;
    }

    private Expr infix(int weakest) {
        Expr left = unary();
        boolean compared = false;
        for (Op op = operator(); op != null && op.precedence() >= weakest; op = operator()) {
            if (compared && op.isComparison()) {
                throw fault(Fault.CHAINED_COMPARISON.with());
            }
            compared = op.isComparison();
            at += op.symbol().length();
            left = new Expr.Apply(op, left, infix(op.precedence() + 1));
        }
        return left;
    }

    private @Nullable Op operator() {
        peek();
        for (Op op : INFIX) {
            int end = at + op.symbol().length();
            boolean insideName = op.precedence() < Op.COMPARISON && end < text.length() && inName(text.charAt(end));
            if (text.startsWith(op.symbol(), at) && !insideName) {
                return op;
            }
        }
        return null;
    }

    private Expr unary() {
        if (++depth > DEEPEST || ++terms > MOST_TERMS) {
            throw fault(Fault.FORMULA_TOO_LARGE.with(DEEPEST, MOST_TERMS));
        }
        Expr result;
        if (take('-')) {
            result = new Expr.Apply(Op.NEG, unary());
        } else if (take('+')) {
            result = unary();
        } else {
            Expr base = atom();
            if (peek() == '*' && text.startsWith("**", at)) {
                throw fault(Fault.DOUBLE_STAR.with());
            }
            result = take('^') ? new Expr.Apply(Op.POW, base, unary()) : base;
        }
        depth--;
        return result;
    }

    private Expr atom() {
        if (take('(')) {
            Expr inner = infix(1);
            close();
            return inner;
        }
        if (take('[')) {
            return unit();
        }
        int end = Numbers.end(text, at);
        if (end > at) {
            double value = Numbers.parse(text.substring(at, end));
            if (Double.isNaN(value)) {
                throw fault(Fault.NUMBER_TOO_LARGE.with());
            }
            at = end;
            Expr number = new Expr.Literal(value);
            return take('[') ? new Expr.Apply(Op.MUL, number, unit()) : number;
        }
        String name = name();
        return take('(') ? call(name) : new Expr.Name(name);
    }

    private Expr unit() {
        int end = text.indexOf(']', at);
        if (end < 0) {
            throw fault(Fault.OPEN_UNIT.with());
        }
        Unit unit = Unit.parse(text.substring(at, end));
        if (unit.offset() != 0) {
            throw fault(Fault.UNIT_WITH_ZERO.with(unit.symbol()));
        }
        at = end + 1;
        return new Expr.UnitFactor(unit);
    }

    private Expr call(String name) {
        Op function = FUNCTIONS.stream()
                .filter(op -> op.symbol().equals(name))
                .findFirst()
                .orElse(null);
        if (function == null) {
            return slotCall(name);
        }
        List<Expr> args = new ArrayList<>();
        do {
            args.add(infix(1));
        } while (take(','));
        close();
        while ((function == Op.MIN || function == Op.MAX) && args.size() > 2) {
            args.set(0, new Expr.Apply(function, args.get(0), args.remove(1)));
        }
        if (args.size() != function.arity()) {
            throw fault(Fault.ARGUMENT_COUNT.with(name, function.arity(), args.size()));
        }
        return new Expr.Apply(function, List.copyOf(args));
    }

    private Expr slotCall(String slot) {
        Map<String, Expr> bindings = new LinkedHashMap<>();
        String fluid = "";
        do {
            String input = Character.isLetter(peek()) ? name() : "";
            if (input.isEmpty() || !take('=')) {
                throw fault(Fault.NOT_A_FUNCTION.with(
                        slot, FUNCTIONS.stream().map(Op::symbol).toList()));
            }
            if (input.equals("fluid") && fluid.isEmpty()) {
                fluid = quoted();
            } else if (bindings.put(input, infix(1)) != null) {
                throw fault(Fault.ARGUMENT_TWICE.with(input));
            }
        } while (take(','));
        close();
        return new Expr.SlotCall(slot, Collections.unmodifiableMap(bindings), fluid);
    }

    private String quoted() {
        int end = peek() == '"' || peek() == '\'' ? text.indexOf(peek(), at + 1) : -1;
        String inside = end < 0 ? "" : text.substring(at + 1, end).strip();
        if (inside.isEmpty() || inside.contains("\"")) {
            throw fault(Fault.UNQUOTED_FLUID.with());
        }
        at = end + 1;
        return inside;
    }

    private String name() {
        if (!Character.isLetter(peek()) && peek() != '_') {
            throw fault(Fault.MISSING_OPERAND.with());
        }
        int start = at;
        while (at < text.length() && inName(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at);
    }

    private static boolean inName(char c) {
        return Character.isLetterOrDigit(c) || c == '_';
    }

    private void close() {
        if (!take(')')) {
            throw fault(Fault.OPEN_BRACKET.with());
        }
    }

    private boolean take(char expected) {
        boolean found = peek() == expected;
        if (found) {
            at++;
        }
        return found;
    }

    private char peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    private InputException fault(Refusal what) {
        return at >= text.length()
                ? Fault.AT_FORMULA_END.of(text, what)
                : Fault.IN_FORMULA.of(at + 1, text.substring(at), what);
    }
}
