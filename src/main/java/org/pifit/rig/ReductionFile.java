package org.pifit.rig;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Resources;
import org.pifit.base.Words;
import org.pifit.correlation.DerivedColumn;
import org.pifit.data.Dataset;
import org.pifit.derive.Conditions;
import org.pifit.fluid.Fluids;
import org.pifit.formula.Expr;
import org.pifit.read.Encodings;
import org.pifit.toml.Toml;
import org.pifit.units.Vocabulary;

/** A lab's equations from readings to results, read and checked for form. */
public final class ReductionFile {
    public static final List<String> SHIPPED = List.of("condenser-tube", "heated-channel", "wilson-plot");

    private static final int FORMAT = 1;
    private static final int MOST_BYTES = 1 << 20;

    private final String id;
    private final Toml toml;
    private final List<DerivedColumn> equations = new ArrayList<>();

    /** Reads a shipped reduction by its name, or else the file at that path. */
    public ReductionFile(String idOrPath) {
        this.id = idOrPath;
        if (!SHIPPED.contains(id) && !id.matches(".*[./\\\\].*")) {
            throw Fault.UNKNOWN_REDUCTION.of(id, SHIPPED);
        }
        this.toml = Toml.parse(
                        id,
                        SHIPPED.contains(id)
                                ? Resources.text("datasets/reductions/" + id + ".toml")
                                : Encodings.read(Path.of(id), MOST_BYTES))
                .ofFormat(FORMAT);
        toml.allow("format", "title", "notes", "results", "inputs", "defaults", "equations", "line", "checks");
        toml.table("line").allow("title", "x", "y");
        Toml formulas = toml.table("equations");
        formulas.keys()
                .forEach(name ->
                        equations.add(equation(formulas, name, Vocabulary.canonical(name), formulas.text(name, ""))));
        if (equations.isEmpty()) {
            throw Fault.NO_EQUATIONS.at(toml.where("equations"));
        }
        for (String result : toml.texts("results")) {
            if (!formulas.has(result)) {
                throw Fault.RESULT_WITHOUT_EQUATION.at(
                        toml.where("results"), result, Words.near(result, formulas.keys()));
            }
        }
    }

    static DerivedColumn equation(Toml table, String key, String name, String formula) {
        try {
            return new DerivedColumn(formula, name, Expr.parse(formula));
        } catch (InputException e) {
            throw e.at(table.where(key));
        }
    }

    public String id() {
        return id;
    }

    public String title() {
        return toml.text("title", id);
    }

    public List<String> notes() {
        return toml.texts("notes");
    }

    Toml toml() {
        return toml;
    }

    public List<DerivedColumn> equations() {
        return Collections.unmodifiableList(equations);
    }

    /** Names the columns that it makes. */
    public Set<String> makes() {
        return equations.stream().map(DerivedColumn::name).collect(Collectors.toSet());
    }

    /** Tells whether it makes a column only on the way to its results. */
    public boolean isStep(String name) {
        return toml.has("results")
                && makes().contains(name)
                && !toml.texts("results").contains(name);
    }

    /** Lists the inputs that neither a table nor the file's defaults give. */
    public List<String> lacking(Dataset data) {
        Conditions table = new Conditions(data, new Fluids(), false);
        return inputs().keySet().stream()
                .filter(name -> !table.has(name) && !toml.table("defaults").has(name))
                .toList();
    }

    /** Gives what each input is, in words. */
    public Map<String, String> inputs() {
        return toml.textsByKey("inputs");
    }
}
