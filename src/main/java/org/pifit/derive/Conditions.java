package org.pifit.derive;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifit.base.Diagnostic;
import org.pifit.base.Fault;
import org.pifit.base.Gap;
import org.pifit.base.InputException;
import org.pifit.data.Dataset;
import org.pifit.data.Labels;
import org.pifit.fluid.Fluid;
import org.pifit.fluid.Fluids;
import org.pifit.fluid.Origin;
import org.pifit.fluid.PropertySource;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/** A table's columns, together with all that follows from them and from its fluids. For one thread. */
public final class Conditions {
    private static final Set<String> PROPERTIES = Set.of(
            "rho_l", "rho_g", "mu_l", "mu_g", "k_l", "k_g", "cp_l", "cp_g", "sigma", "h_fg", "glide", "p_crit",
            "T_crit", "M", "rho", "mu", "k", "cp");

    private static final List<String> TWO_PHASE = List.of(
            "x", "x_in", "x_out", "x_eq_in", "x_run", "x_branch", "void", "T_sat", "p_sat", "T_bubble", "T_dew");

    private final Dataset data;
    private final Fluids fluids;
    private final boolean atInlet;
    private final Disturbance disturbed;
    private final boolean singlePhase;
    private final List<Rule> rules = new ArrayList<>();
    private final Labels names;
    private final int[][] rowsByFluid;
    private final List<Optional<Fluids.Pair>> pairs;
    private final List<Optional<Fluid>> opened = new ArrayList<>();
    private final Map<String, QuantityColumn> known = new HashMap<>();
    private final Map<List<Object>, Conditions> raised = new HashMap<>();
    private final Set<String> pending = new HashSet<>();
    private final Set<Diagnostic> notes = new LinkedHashSet<>();

    /**
     * Looks at a table.
     *
     * @param atInlet whether properties are those at the inlet temperature, and not at the saturation state
     */
    public Conditions(Dataset data, Fluids fluids, boolean atInlet) {
        this(data, fluids, atInlet, Disturbance.NONE);
    }

    private Conditions(Dataset data, Fluids fluids, boolean atInlet, Disturbance disturbed) {
        this.data = data;
        this.fluids = fluids;
        this.atInlet = atInlet;
        this.disturbed = disturbed;
        this.names = data.has(Vocabulary.FLUID)
                ? data.labels(Vocabulary.FLUID)
                : new Labels(new int[data.size()], List.of(""));
        this.rowsByFluid = names.members();
        this.pairs = names.names().stream().map(fluids::pair).toList();
        if (pairs.stream().anyMatch(Optional::isPresent)) {
            rules.addAll(Rules.ofPairs());
        }
        boolean onlyPairs = pairs.stream().allMatch(Optional::isPresent);
        boolean needsNoPressure = names.names().stream().anyMatch(fluids::needsNoPressure);
        this.singlePhase = !atInlet
                && !onlyPairs
                && data.has("T")
                && (data.has("p") || needsNoPressure)
                && TWO_PHASE.stream().noneMatch(data::has);
        Rules.all(atInlet, fluids.glide(), singlePhase, needsNoPressure).stream()
                .filter(rule -> !(onlyPairs && rule.inputs().contains(Vocabulary.FLUID)))
                .forEach(rules::add);
    }

    public Dataset data() {
        return data;
    }

    public Fluids fluids() {
        return fluids;
    }

    public int size() {
        return data.size();
    }

    public static boolean isProperty(String name) {
        return PROPERTIES.contains(name);
    }

    /** Tells whether the table has a temperature and a pressure, and nothing that speaks of two phases. */
    public boolean isSinglePhase() {
        return singlePhase;
    }

    /** Gives some of the rows, with properties changed for a trial. */
    public Conditions disturbed(int[] rows, Disturbance disturbance) {
        return new Conditions(data.select(rows), fluids, atInlet, disturbance);
    }

    /** Gives some of the rows with one property raised by its error. Every model of a ranking asks for the same. */
    public Conditions raised(int[] rows, String property) {
        return raised.computeIfAbsent(
                List.of(property, IntBuffer.wrap(rows)), any -> disturbed(rows, Disturbance.byError(property)));
    }

    double factor(String property, Origin origin) {
        return disturbed.properties().contains(property) ? disturbed.factor().applyAsDouble(origin) : 1;
    }

    /** Tells whether a quantity is a column or follows from the columns. */
    public boolean has(String name) {
        if (name.startsWith("=") || data.has(name)) {
            return data.has(name.replace("=", ""));
        }
        if (!pending.add(name)) {
            return false;
        }
        boolean found = rules.stream().anyMatch(rule -> rule.name().equals(name) && allows(rule));
        pending.remove(name);
        return found;
    }

    private boolean allows(Rule rule) {
        return rule.unless().stream().noneMatch(data::has)
                && rule.inputs().stream().allMatch(input -> !pending.contains(input) && has(input));
    }

    /** Names the columns that these quantities are, or would be derived from by their first rules. */
    public Set<String> columnsBehind(Collection<String> wanted) {
        Set<String> columns = new LinkedHashSet<>();
        for (String name : wanted.stream().map(Rule::bare).toList()) {
            if (data.has(name)) {
                columns.add(name);
            } else if (pending.add(name)) {
                rules.stream()
                        .filter(rule -> rule.name().equals(name) && allows(rule))
                        .findFirst()
                        .ifPresent(rule -> columns.addAll(columnsBehind(rule.inputs())));
                pending.remove(name);
            }
        }
        return columns;
    }

    /** Names the quantities that fix the same thing as this one. */
    public static Set<String> sameState(String name) {
        return Stream.of(
                        Set.of("T_sat", "p_sat"),
                        Set.of("T_cond", "p_in", "p_discharge"),
                        Set.of("T_evap", "p_out", "p_suction"),
                        Set.of("superheat", "T_suction"),
                        Set.of("subcooling", "T_in"),
                        Set.of("G", "m_dot"))
                .filter(alike -> alike.contains(name))
                .findFirst()
                .orElse(Set.of(name));
    }

    /** Names what the user would have to add to get these quantities. */
    public List<String> lacking(Collection<String> wanted) {
        Set<String> lacking = new LinkedHashSet<>();
        for (String name : wanted) {
            if (has(name)) {
                continue;
            }
            if (name.matches("rho_suction|dh_isentropic|p_suction|p_discharge")) {
                Stream.of(
                                Vocabulary.FLUID,
                                name.equals("p_discharge") ? "T_cond" : "T_evap",
                                name.startsWith("p_") ? Vocabulary.FLUID : "T_suction")
                        .filter(needed -> !has(needed))
                        .forEach(lacking::add);
                continue;
            }
            boolean saturated = name.matches("p_sat|T_sat|T_bubble|T_dew|sigma|h_fg|glide|(rho|mu|k|cp|h)_[lg]");
            boolean inlet = name.matches("p_in|T_in|T_cond|subcooling");
            if ((isProperty(name) || saturated || (inlet && atInlet)) && !data.has(Vocabulary.FLUID)) {
                lacking.add(Vocabulary.FLUID);
            }
            if (isProperty(name) && pairs.stream().anyMatch(Optional::isPresent)) {
                lacking.addAll(
                        name.matches("sigma|.*_[lg]")
                                ? Stream.of("T", "p")
                                        .filter(state -> !data.has(state))
                                        .toList()
                                : List.of(name));
            } else if (atInlet && (saturated || inlet)) {
                if (!data.has("p_in") && !data.has("T_cond") && !(data.has("T_in") && data.has("subcooling"))) {
                    lacking.add("T_cond");
                }
                if (!data.has("T_in") && !data.has("subcooling") && (name.equals("subcooling") || !data.has("x_in"))) {
                    lacking.add("subcooling");
                }
            } else if (saturated
                    && Stream.of("T_sat", "p_sat", "p", "T", "p_in", "p_out").noneMatch(data::has)) {
                lacking.add("T_sat");
            } else if (name.matches("rho|mu|k|cp")) {
                Stream.of("T", "p").filter(state -> !data.has(state)).forEach(lacking::add);
            }
            if (lacking.isEmpty() || !(isProperty(name) || saturated || (inlet && atInlet))) {
                lacking.add(name);
            }
        }
        return List.copyOf(lacking);
    }

    /** Gives a quantity of the vocabulary that {@link #has} promised. A column wins; its gaps are filled by rule. */
    public QuantityColumn get(String name) {
        QuantityColumn values = known.get(name);
        if (values != null) {
            return values;
        }
        if (name.startsWith("=")) {
            values = column(Vocabulary.get(name.substring(1)));
            known.put(name, values);
            return values;
        }
        values = data.has(name) ? get("=" + name) : null;
        pending.add(name);
        try {
            for (Rule rule : rules) {
                if (rule.name().equals(name) && (values == null || !values.isComplete()) && allows(rule)) {
                    values = apply(rule, values);
                }
            }
        } finally {
            pending.remove(name);
        }
        Objects.requireNonNull(values, name);
        // Gaps may be there only because a rule was barred while its input was being worked out.
        if (pending.isEmpty() || values.isComplete()) {
            known.put(name, values);
        }
        return values;
    }

    private QuantityColumn apply(Rule rule, @Nullable QuantityColumn before) {
        QuantityColumn found = rule.compute().apply(this);
        QuantityColumn after = before == null ? found : before.or(found);
        if (before == null || !Arrays.equals(before.si(), after.si())) {
            rule.assumption().ifPresent(notes::add);
        }
        if (before != null && data.has(rule.name()) && !Arrays.equals(before.si(), after.si())) {
            notes.add(new ColumnNote.GapsFilled(
                    rule.name(), rule.inputs().stream().map(Rule::bare).toList()));
        }
        return after;
    }

    /** Gives a column as it is, such as one that a model declares. */
    public QuantityColumn column(Quantity quantity) {
        String name = quantity.name();
        Set<PropertySource> sources = isProperty(name) ? Set.of(new PropertySource(name, "", Origin.USER)) : Set.of();
        return new QuantityColumn(
                data.values(quantity),
                row -> {
                    String text = data.text(name, row);
                    return new Gap(Gap.Kind.EMPTY, name, Fault.EMPTY_CELL.with(name, text));
                },
                sources,
                data.effects(name));
    }

    int[][] rowsByFluid() {
        return rowsByFluid;
    }

    /** Names the fluids of these rows, each by its first spelling. */
    public List<String> fluidsOn(int[] rows) {
        return names.select(rows).merged(Fluids::key).names();
    }

    /** Opens every fluid, so that an unknown one is reported at its first line. */
    void openFluids() {
        for (int code = opened.size(); code < names.names().size(); code++) {
            try {
                opened.add(open(code));
            } catch (InputException e) {
                throw data.sheets().get(0).sha256().isEmpty() && size() == 1
                        ? e
                        : e.at(data.place(rowsByFluid[code][0]));
            }
        }
    }

    private Optional<Fluid> open(int code) {
        String name = names.names().get(code);
        return name.isEmpty() || name.matches("(?i)n/?a|-") || pairs.get(code).isPresent()
                ? Optional.empty()
                : Optional.of(fluids.get(name));
    }

    /** Gives the refusal of each name of a fluid that cannot be opened. */
    public Map<String, InputException> unknownFluids() {
        Map<String, InputException> unknown = new HashMap<>();
        for (int code = opened.size(); code < names.names().size(); code++) {
            try {
                open(code);
            } catch (InputException e) {
                unknown.put(names.names().get(code), e);
            }
        }
        return unknown;
    }

    /** Gives a row's fluid, or null if it has none or is a gas-liquid pair. */
    public @Nullable Fluid fluid(int row) {
        if (opened.size() < names.names().size()) {
            openFluids();
        }
        return opened.get(names.codes()[row]).orElse(null);
    }

    @Nullable
    Fluid member(int row, boolean gas) {
        return pairs.get(names.codes()[row])
                .map(pair -> gas ? pair.gas() : pair.liquid())
                .orElse(null);
    }

    public Gap whyNoFluid(int row, String property) {
        return pairs.get(names.codes()[row]).isPresent()
                ? new Gap(
                        Gap.Kind.EMPTY,
                        names.get(row) + " " + property,
                        Fault.GAS_LIQUID_PAIR.with(names.get(row), property))
                : new Gap(Gap.Kind.EMPTY, Vocabulary.FLUID, Fault.EMPTY_CELL.with(Vocabulary.FLUID, ""));
    }

    /** Gives the first row's value, and refuses a gap. It serves where the table is one state. */
    public double value(String name) {
        QuantityColumn column = get(name);
        if (Double.isNaN(column.si()[0])) {
            throw column.why().apply(0).refusal();
        }
        return column.si()[0];
    }

    public void assume(Assumption assumption) {
        notes.add(assumption);
    }

    /** Tells which rules were used that the user should know of, and which columns contradict each other. */
    public List<Diagnostic> diagnostics() {
        List<Diagnostic> all = new ArrayList<>(notes);
        if (!opened.isEmpty() && opened.size() == names.names().size()) {
            all.addAll(Consistency.ofStates(this, atInlet));
        }
        all.addAll(Consistency.ofGeometry(this));
        return all;
    }
}
