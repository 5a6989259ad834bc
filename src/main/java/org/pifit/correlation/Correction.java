package org.pifit.correlation;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pifit.base.Fault;
import org.pifit.formula.Expr;
import org.pifit.formula.Printer;

/**
 * Writes a model and a correction of it as one file. Unlike a sub-model in a slot, the model keeps its range, its
 * requirements and its coefficients.
 */
public final class Correction {
    /** The slot in which a correction takes the model that it corrects. */
    static final String SLOT = "pure";

    /** Joins the two in an id. */
    public static final String SIGN = "+";

    private Correction() {}

    static boolean isOne(Correlation correlation) {
        return correlation.tables.slots().containsKey(SLOT);
    }

    /** Names the correction for glide that a model lacks, if its family has one. */
    public static Optional<String> lackedBy(Correlation correlation) {
        return Optional.of(Family.of(correlation).glide())
                .filter(id -> !id.isEmpty() && correlation.correctedBy().isEmpty());
    }

    static Correlation apply(Correlation correction, Correlation base) {
        if (!base.predicts().equals(correction.predicts())
                || !base.correctedBy().isEmpty()
                || isOne(base)) {
            throw Fault.NOT_CORRECTABLE.of(correction.id(), correction.predicts(), base.id());
        }
        Set<String> taken = new HashSet<>(base.equations().keySet());
        taken.addAll(base.coefficients().keySet());
        String result = base.predicts();
        String pure = free(result + "_" + SLOT, taken);
        UnaryOperator<String> ofBase = name -> name.equals(result) ? pure : name;
        UnaryOperator<String> ofCorrection = name -> name.equals(SLOT)
                ? pure
                : !name.equals(result)
                                && (correction.equations().containsKey(name)
                                        || correction.coefficients().containsKey(name))
                        ? free(name, taken)
                        : name;

        Draft draft = base.draft();
        draft.origin = new Origin.Own();
        correction
                .coefficients()
                .forEach((name, coefficient) -> draft.add(coefficient.named(ofCorrection.apply(name))));
        Stream.of(draft.equations, draft.requires, draft.assumes).forEach(Map::clear);
        BiConsumer<Correlation, UnaryOperator<String>> add = (part, renamed) -> {
            UnaryOperator<String> rewritten =
                    formula -> Printer.text(Expr.parse(formula).renamed(renamed));
            part.tables
                    .formulas()
                    .forEach((name, formula) -> draft.equations.put(renamed.apply(name), rewritten.apply(formula)));
            part.tables
                    .requires()
                    .forEach((condition, message) -> draft.requires.putIfAbsent(rewritten.apply(condition), message));
            part.tables
                    .assumes()
                    .forEach((condition, message) -> draft.assumes.putIfAbsent(rewritten.apply(condition), message));
        };
        add.accept(base, ofBase);
        add.accept(correction, ofCorrection);
        draft.correctedBy = correction.id();
        draft.cite = base.formCitation() + " with " + correction.formCitation();
        draft.title = base.title() + "; corrected by " + correction.title();
        draft.sources = Stream.concat(base.sources().stream(), correction.sources().stream())
                .toList();
        draft.notes = Stream.concat(base.notes().stream(), correction.notes().stream())
                .toList();
        String id = base.id() + SIGN + correction.id();
        return new Correlation(id, id, draft.text(), base.isPublished() ? new Origin.Published() : new Origin.Own());
    }

    private static String free(String name, Set<String> taken) {
        return taken.contains(name) ? free(name + "_mix", taken) : name;
    }
}
