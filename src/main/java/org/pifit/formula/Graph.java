package org.pifit.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pifit.base.Fault;

/**
 * Formulas as numbered nodes, each after its operands. A part that occurs twice is one node, and constants are folded.
 * Build it on one thread; then any number may evaluate it.
 */
public final class Graph {
    private static final int MOST_NODES = 200_000;

    /** The commonest have equals and hashCode written out, since a record's own are slow until they are compiled. */
    public sealed interface Node {}

    public record Constant(double value) implements Node {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Constant same && Double.compare(value, same.value) == 0;
        }

        @Override
        public int hashCode() {
            return Double.hashCode(value);
        }
    }

    /** A column of data. */
    public record Input(String name) implements Node {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Input same && name.equals(same.name);
        }

        @Override
        public int hashCode() {
            return name.hashCode();
        }
    }

    /** A number that is the same in all rows, and that a fit may change. */
    public record Parameter(int index) implements Node {}

    /** What an implicit equation is solved for. One that is solved inside another has a higher level. */
    public record Unknown(int level) implements Node {}

    /** An operation on earlier nodes. Operands that it does not take repeat the first. */
    public record Operation(Op op, int a, int b, int c) implements Node {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Operation same && op == same.op && a == same.a && b == same.b && c == same.c;
        }

        @Override
        public int hashCode() {
            return ((op.hashCode() * 131 + a) * 131 + b) * 131 + c;
        }
    }

    private final List<Node> nodes = new ArrayList<>();
    private final Map<Node, Integer> numbers = new HashMap<>();

    /** For each node, a bit for each level of unknown that it depends on, and that no equation below it solves for. */
    private final List<Integer> unknowns = new ArrayList<>();

    private final Set<String> handles = new HashSet<>();
    private final List<Lookup> lookups = new CopyOnWriteArrayList<>();

    /** Adds an input that is no quantity: its column holds each row's code of a lookup. */
    public int handle(String name) {
        handles.add(name);
        return input(name);
    }

    /** Gives a lookup the code by which columns name it. */
    public double register(Lookup lookup) {
        lookups.add(lookup);
        return lookups.lastIndexOf(lookup);
    }

    public Lookup lookup(double code) {
        return lookups.get((int) code);
    }

    public Node node(int id) {
        return nodes.get(id);
    }

    public int size() {
        return nodes.size();
    }

    public int constant(double value) {
        return add(new Constant(value));
    }

    public int input(String name) {
        return add(new Input(name));
    }

    public int parameter(int index) {
        return add(new Parameter(index));
    }

    public int unknown(int level) {
        return add(new Unknown(level));
    }

    /** Tells whether a node has a value only while an equation is being solved. */
    public boolean isTrial(int id) {
        return unknowns.get(id) != 0;
    }

    /** Gives the level of the innermost unknown that a node depends on, or -1. */
    public int level(int id) {
        return 31 - Integer.numberOfLeadingZeros(unknowns.get(id));
    }

    boolean dependsOn(int id, Unknown unknown) {
        return (unknowns.get(id) >> unknown.level & 1) != 0;
    }

    /** Adds a copy of a node, with a value in the place of an unknown. */
    int substitute(int output, Unknown unknown, int value) {
        Map<Integer, Integer> copies = new HashMap<>();
        IntUnaryOperator copy = id -> copies.getOrDefault(id, id);
        for (int id : needs(new int[] {output}, other -> !dependsOn(other, unknown)).stream()
                .filter(other -> dependsOn(other, unknown))
                .toArray()) {
            copies.put(
                    id,
                    node(id) instanceof Operation op
                            ? apply(op.op, copy.applyAsInt(op.a), copy.applyAsInt(op.b), copy.applyAsInt(op.c))
                            : value);
        }
        return copy.applyAsInt(output);
    }

    public int apply(Op op, int... args) {
        int a = args[0];
        int b = args.length > 1 ? args[1] : a;
        int c = args.length > 2 ? args[2] : a;
        if (node(a) instanceof Constant first) {
            if (node(b) instanceof Constant second && node(c) instanceof Constant third) {
                return constant(op.apply(first.value, second.value, third.value));
            }
            if (op == Op.IF && !Double.isNaN(first.value)) {
                return first.value != 0 ? b : c;
            }
            if ((op == Op.MUL || op == Op.SCALE) && first.value == 1) {
                return b;
            }
        }
        if (is(b, 1) && (op == Op.MUL || op == Op.DIV || op == Op.POW)) {
            return a;
        }
        return add(new Operation(op, a, b, c));
    }

    private int add(Node node) {
        if (nodes.size() >= MOST_NODES) {
            throw Fault.TOO_MANY_OPERATIONS.of(MOST_NODES);
        }
        return numbers.computeIfAbsent(node, added -> {
            nodes.add(added);
            unknowns.add(unknownsOf(added));
            return nodes.size() - 1;
        });
    }

    private int unknownsOf(Node node) {
        if (!(node instanceof Operation op)) {
            return node instanceof Unknown unknown ? 1 << unknown.level : 0;
        }
        int first = unknowns.get(op.a);
        return (op.op == Op.SOLVE ? first - Integer.highestOneBit(first) : first)
                | unknowns.get(op.b)
                | unknowns.get(op.c);
    }

    public OptionalDouble constantValue(int id) {
        return node(id) instanceof Constant constant ? OptionalDouble.of(constant.value) : OptionalDouble.empty();
    }

    public boolean is(int id, double value) {
        return node(id) instanceof Constant constant && constant.value == value;
    }

    /** Finds the nodes that these outputs need, themselves included. */
    public BitSet needs(int... outputs) {
        return needs(outputs, id -> false);
    }

    BitSet needs(int[] outputs, IntPredicate known) {
        BitSet needed = new BitSet();
        for (int output : outputs) {
            needed.set(output);
        }
        for (int id = needed.length() - 1; id >= 0; id = needed.previousSetBit(id - 1)) {
            if (node(id) instanceof Operation operation && !known.test(id)) {
                needed.set(operation.a);
                needed.set(operation.b);
                needed.set(operation.c);
            }
        }
        return needed;
    }

    /** Names the inputs that these outputs need. */
    public List<String> inputs(int... outputs) {
        return needs(outputs).stream()
                .mapToObj(this::node)
                .filter(Input.class::isInstance)
                .map(node -> ((Input) node).name)
                .filter(name -> !handles.contains(name))
                .toList();
    }

    /** Finds the nodes that depend on any of these, themselves included. */
    public BitSet dependents(int... sources) {
        BitSet moved = new BitSet();
        for (int source : sources) {
            moved.set(source);
        }
        for (int id = 0; id < size(); id++) {
            if (node(id) instanceof Operation op && (moved.get(op.a) || moved.get(op.b) || moved.get(op.c))) {
                moved.set(id);
            }
        }
        return moved;
    }

    /** Adds the exact derivative of a node with respect to an input or a parameter. */
    public int derivative(int output, int variable) {
        return new Differentiator(this).differentiate(output, variable);
    }

    /** Adds a condition for each place where an output switches branch, and so may jump or bend. */
    public int[] switches(int output) {
        List<Integer> conditions = new ArrayList<>();
        for (int id : needs(output).stream().toArray()) {
            if (node(id) instanceof Operation operation && !isTrial(id)) {
                if (operation.op.isComparison()) {
                    conditions.add(id);
                } else if (operation.op == Op.MIN || operation.op == Op.MAX) {
                    conditions.add(apply(Op.LT, operation.a, operation.b));
                } else if (operation.op == Op.ABS) {
                    conditions.add(apply(Op.LT, operation.a, constant(0)));
                }
            }
        }
        return conditions.stream().mapToInt(Integer::intValue).toArray();
    }
}
