package org.pifit.correlation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Place;
import org.pifit.base.Words;
import org.pifit.derive.StateCall;
import org.pifit.fluid.StateFunction;
import org.pifit.formula.Expr;
import org.pifit.formula.Graph;
import org.pifit.formula.Implicit;
import org.pifit.formula.Op;
import org.pifit.formula.Term;
import org.pifit.formula.Translator;
import org.pifit.units.Dimension;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/** Turns a correlation, its sub-models and the common groups into one graph, checking names and dimensions. */
final class Compiler {
    private static final int DEEPEST_SLOT = 6;
    private static final int MOST_CALLS = 2000;
    private static final int DEEPEST_SOLVE = 3;
    private static final Dimension ACCELERATION = new Dimension(0, 1, -2, 0, 0);

    final Graph graph = new Graph();
    final List<Coefficient> coefficients = new ArrayList<>();
    final Map<String, Quantity> inputs = new LinkedHashMap<>();
    final Map<String, Double> defaults = new HashMap<>();
    final Set<String> undefaulted = new HashSet<>();
    final Map<String, Correlation> slots = new LinkedHashMap<>();
    final Set<StateCall> states = new LinkedHashSet<>();
    final Frame top;
    /** The first call of each slot that replaces none of its inputs. */
    final Map<String, Frame> plainCalls = new HashMap<>();

    private final Translator translator = new Translator(graph);
    private final Map<String, String> uses;
    private final Function<String, Optional<Quantity>> columns;
    private final Map<String, Expr> added;
    /** Whether some file in the graph has a laminar limit. */
    boolean hasLaminarLimit;

    private int calls;
    private int solving;

    /**
     * Starts a graph.
     *
     * @param columns gives meaning to names that nothing else does
     * @param added equations for names that would otherwise be inputs
     */
    Compiler(
            Correlation root,
            Map<String, String> uses,
            Function<String, Optional<Quantity>> columns,
            Map<String, Expr> added) {
        this.added = added;
        this.uses = uses;
        this.columns = columns;
        this.top = new Frame(root, "", null, Map.of());
    }

    Term state(Expr.SlotCall call, Map<String, Term> given) {
        StateCall state = StateCall.of(call, given);
        states.add(state);
        return state.term(graph, given);
    }

    /** One use of a correlation: the model itself, or a call of a slot. */
    final class Frame {
        final Map<String, Term> terms = new LinkedHashMap<>();

        private final Correlation correlation;
        private final String slot;
        private final @Nullable Frame caller;
        private final Map<String, Term> bindings;
        private final Set<String> pending = new LinkedHashSet<>();

        private Frame(Correlation correlation, String slot, @Nullable Frame caller, Map<String, Term> bindings) {
            this.correlation = correlation;
            this.slot = slot;
            this.caller = caller;
            this.bindings = bindings;
            for (Coefficient own : correlation.coefficients().values()) {
                String name = own.inSlot(slot).name();
                if (own.isOwn()
                        && coefficients.stream().noneMatch(known -> known.name().equals(name))) {
                    Coefficient shown = caller == null
                            ? own
                            : top.correlation.coefficients().getOrDefault(name, own);
                    coefficients.add(shown.inSlot(slot));
                }
            }
            correlation.tables.defaults().forEach((name, value) -> {
                Supplier<Place> place = () -> correlation.place(Correlation.Section.DEFAULTS, name);
                Quantity quantity = correlation
                        .declared(name)
                        .or(() -> Vocabulary.find(name))
                        .orElseThrow(() -> Fault.UNDECLARED_DEFAULT.at(place.get(), name));
                defaults.putIfAbsent(
                        name,
                        (value.size() == 1 ? value.get(0) : new Magnitude(Optional.of(""), 0)).si(quantity, place));
            });
        }

        /** Gives a name's meaning. Common groups and sub-models do not see coefficients: one may be called D or g. */
        Term name(String name, boolean seesCoefficients) {
            Term term = resolve(name, seesCoefficients);
            // A sub-model's default is its own: a model that uses the input without one must be given it.
            if (graph.node(term.node()).equals(new Graph.Input(name))
                    && !bindings.containsKey(name)
                    && !correlation.tables.defaults().containsKey(name)) {
                undefaulted.add(name);
            }
            return term;
        }

        Term resolve(String name, boolean seesCoefficients) {
            if (seesCoefficients && correlation.coefficients().containsKey(name)) {
                int index = coefficients.stream()
                        .map(Coefficient::name)
                        .toList()
                        .indexOf(Coefficient.of(name, 0).inSlot(slot).name());
                return new Term(graph.parameter(index), Dimension.NONE);
            }
            Term known = bindings.containsKey(name) ? bindings.get(name) : terms.get(name);
            if (known != null) {
                return known;
            }
            if (correlation.equations().containsKey(name) || (caller == null && added.containsKey(name))) {
                return define(name, correlation);
            }
            if (correlation.declared(name).isPresent()) {
                return input(correlation.declared(name).get());
            }
            if (choice(name).isPresent()) {
                return slot(name, Map.of());
            }
            if (Catalogue.groups().equations().containsKey(name)) {
                return define(name, Catalogue.groups());
            }
            if (name.equals("pi") || name.equals("g")) {
                return name.equals("g")
                        ? new Term(graph.constant(9.80665), ACCELERATION)
                        : new Term(graph.constant(Math.PI), Dimension.NONE);
            }
            if (caller != null && Vocabulary.find(name).isPresent()) {
                return caller.resolve(name, false);
            }
            return input(Vocabulary.find(name).or(() -> columns.apply(name)).orElseThrow(() -> unknown(name)));
        }

        /** Gives the limit that the user, or this file or a caller's, has set. */
        Optional<String> laminarLimit() {
            return Optional.ofNullable(uses.get(LaminarLimit.NAME))
                    .or(() -> caller == null ? Optional.empty() : caller.laminarLimit())
                    .or(() -> Optional.ofNullable(correlation.tables.slots().get(LaminarLimit.NAME)));
        }

        private InputException unknown(String name) {
            List<String> names = new ArrayList<>(correlation.equations().keySet());
            names.addAll(correlation.coefficients().keySet());
            names.addAll(Catalogue.groups().equations().keySet());
            Vocabulary.all().forEach(quantity -> names.add(quantity.name()));
            return Fault.UNDEFINED_NAME.of(name, Words.near(name, names));
        }

        private Term input(Quantity quantity) {
            inputs.putIfAbsent(quantity.name(), quantity);
            return new Term(graph.input(quantity.name()), quantity.dimension());
        }

        private Term define(String name, Correlation owner) {
            if (!pending.add(name)) {
                throw Fault.CIRCULAR_EQUATION.of(
                        name,
                        String.join(
                                ", ",
                                pending.stream()
                                        .dropWhile(other -> !other.equals(name))
                                        .toList()));
            }
            boolean own = owner.equals(correlation);
            try {
                hasLaminarLimit |= LaminarLimit.isOne(name);
                Expr formula = laminarLimit()
                        .filter(any -> LaminarLimit.isOne(name))
                        .map(LaminarLimit::parse)
                        .orElseGet(
                                () -> Objects.requireNonNull(owner.equations().getOrDefault(name, added.get(name))));
                Term term = Implicit.of(formula)
                        .map(equation -> solve(name, equation))
                        .orElseGet(() -> translate(formula, own));
                Optional<Quantity> expected = correlation
                        .declared(name)
                        .or(() -> name.equals(correlation.result()) ? Vocabulary.find(name) : Optional.empty());
                if (expected.isPresent() && !expected.get().dimension().matches(term.dimension())) {
                    throw Fault.WRONG_DIMENSION.of(
                            name,
                            term.dimension(),
                            expected.get(),
                            expected.get().dimension());
                }
                terms.put(name, term);
                return term;
            } catch (InputException e) {
                throw e instanceof FormulaFault || !own
                        ? e
                        : new FormulaFault(name, owner.place(Correlation.Section.EQUATIONS, name), e);
            } finally {
                pending.remove(name);
            }
        }

        /** The equation is read in a frame of its own, where all that depends on the unknown has a trial value. */
        private Term solve(String name, Implicit equation) {
            if (solving == DEEPEST_SOLVE) {
                throw Fault.NESTED_SOLVE.of(DEEPEST_SOLVE);
            }
            Dimension dimension = translate(equation.span(), true).dimension();
            Map<String, Term> given = new HashMap<>(bindings);
            given.put(name, new Term(graph.unknown(solving), dimension));
            Frame trial = new Frame(correlation, slot, caller, given);
            trial.terms.putAll(terms);
            solving++;
            int residual = trial.translate(equation.residual(), true).node();
            if (graph.level(residual) != --solving) {
                throw Fault.SOLVE_WITHOUT_UNKNOWN.of(name);
            }
            return new Term(
                    graph.apply(
                            Op.SOLVE,
                            residual,
                            translate(equation.low(), true).node(),
                            translate(equation.high(), true).node()),
                    dimension);
        }

        Term translate(Expr formula, boolean seesCoefficients) {
            return translator.translate(formula, new Translator.Scope() {
                @Override
                public Term name(String name) {
                    return Frame.this.name(name, seesCoefficients);
                }

                @Override
                public Term call(Expr.SlotCall call, Map<String, Term> given) {
                    if (choice(call.slot()).isEmpty()
                            && !StateFunction.named(call.slot()).isEmpty()) {
                        return state(call, given);
                    }
                    if (!call.fluid().isEmpty()) {
                        throw Fault.FLUID_IN_SLOT.of(call.slot());
                    }
                    return slot(call.slot(), given);
                }
            });
        }

        /** The model's own choice for a slot comes before a sub-model's, and that before the common one. */
        private Optional<String> choice(String slot) {
            return Stream.of(top.correlation, correlation, Catalogue.groups())
                    .map(owner -> owner.tables.slots().getOrDefault(slot, ""))
                    .filter(id -> !id.isEmpty())
                    .findFirst();
        }

        private Term slot(String slot, Map<String, Term> given) {
            String usual = choice(slot)
                    .orElseThrow(() -> Fault.UNKNOWN_CALL.of(
                            slot,
                            Words.near(
                                    slot,
                                    Stream.of(Op.values())
                                            .filter(Op::isFunction)
                                            .map(Op::symbol)
                                            .toList())));
            if (!slots.containsKey(slot)) {
                slots.put(slot, fill(slot, usual));
            }
            Correlation sub = Objects.requireNonNull(slots.get(slot));
            int depth = 0;
            for (Frame frame = this; frame != null; frame = frame.caller) {
                depth++;
            }
            if (depth > DEEPEST_SLOT || ++calls > MOST_CALLS) {
                throw Fault.RECURSIVE_SLOT.of(slot);
            }
            given.forEach((input, term) -> {
                Quantity quantity = sub.declared(input)
                        .or(() -> Vocabulary.find(input))
                        .orElseThrow(() -> Fault.UNKNOWN_SLOT_INPUT.of(slot, input));
                if (!quantity.dimension().matches(term.dimension())) {
                    throw Fault.SLOT_INPUT_DIMENSION.of(slot, input, quantity.dimension(), term.dimension());
                }
            });
            Frame frame = new Frame(sub, slot, this, given);
            if (given.isEmpty() && caller == null) {
                plainCalls.putIfAbsent(slot, frame);
            }
            return frame.name(sub.predicts(), true);
        }

        private Correlation fill(String slot, String usual) {
            Map<String, String> embedded = top.correlation.tables.embedded();
            Function<String, Correlation> find =
                    id -> embedded.containsKey(id) ? new Correlation(id, id, embedded.get(id)) : Catalogue.find(id);
            Correlation sub =
                    LearnedFormula.of(uses.containsKey(slot) ? Catalogue.find(uses.get(slot)) : find.apply(usual));
            String wanted = find.apply(Catalogue.groups().tables.slots().getOrDefault(slot, usual))
                    .predicts();
            if (!sub.predicts().equals(wanted) || sub.needsSolver()) {
                throw Fault.WRONG_SUB_MODEL.of(slot, wanted, sub.id(), sub.predicts());
            }
            return sub;
        }
    }
}
