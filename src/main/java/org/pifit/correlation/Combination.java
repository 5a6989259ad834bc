package org.pifit.correlation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pifit.base.Words;
import org.pifit.formula.Equation;
import org.pifit.formula.Expr;
import org.pifit.formula.Printer;

/** Writes several models as one file that predicts their trimmed mean. It is an ordinary model, so it exports like any. */
public final class Combination {

    private Combination() {}

    /** Gives the mean, without the highest and the lowest of three or more. */
    public static double trimmedMean(double... values) {
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        return values.length < 3
                ? all.getAverage()
                : (all.getSum() - all.getMax() - all.getMin()) / (values.length - 2);
    }

    /** Gives the file for catalogue models of one family. The names of the first begin with m1_, and so on. */
    public static Draft draft(List<Model> members) {
        Correlation first = members.get(0).correlation();
        Draft draft = new Draft(first.predicts());
        List<String> results = new ArrayList<>();
        for (Model member : members) {
            String prefix = "m" + (results.size() + 1) + "_";
            add(draft, member, prefix);
            results.add(prefix + first.predicts());
        }
        String sum = String.join(" + ", results);
        String listed = String.join(", ", results);
        int count = results.size();
        draft.equations.put(
                first.predicts(),
                count < 3
                        ? "(" + sum + ") / " + count
                        : "(" + sum + " - max(" + listed + ") - min(" + listed + ")) / " + (count - 2));
        draft.title =
                "Consensus of " + Words.and(members.stream().map(Model::id).toList());
        draft.cite = "Consensus of " + Words.count(count, "refitted correlation");
        draft.family = first.family();
        draft.propertiesAtInlet = Optional.of(first.propertiesAtInlet());
        draft.sources = members.stream()
                .flatMap(member -> member.correlation().sources().stream())
                .distinct()
                .toList();
        draft.notes = List.of(IntStream.range(0, count)
                .mapToObj(i -> "m" + (i + 1) + " is " + members.get(i).id())
                .collect(Collectors.joining(", ", "Each member is refitted by itself: ", ".")));
        return draft;
    }

    private static void add(Draft draft, Model member, String prefix) {
        Correlation own = member.correlation();
        member.ownCoefficients().forEach(coefficient -> draft.add(coefficient.named(prefix + coefficient.name())));
        // A common group needs a copy of its own only where it rests on the member's equations or sub-models.
        Set<String> renamed = new HashSet<>(own.equations().keySet());
        member.slots().keySet().stream()
                .filter(slot -> !member.isForTubes(slot) && !renamed.contains(slot))
                .toList()
                .forEach(slot -> {
                    draft.slots.put(
                            prefix + slot,
                            Objects.requireNonNull(member.slots().get(slot)).id());
                    renamed.add(slot);
                });
        Function<Expr, String> ofMember = formula -> Printer.text(formula.renamed(
                name -> renamed.contains(name) || own.coefficients().containsKey(name) ? prefix + name : name));
        for (Equation equation : member.equations()) {
            Expr common = equation.formula().renamed(name -> renamed.contains(name) ? prefix + name : name);
            if (own.equations().containsKey(equation.name())) {
                draft.equations.put(prefix + equation.name(), ofMember.apply(equation.formula()));
            } else if (!common.equals(equation.formula())) {
                renamed.add(equation.name());
                draft.equations.put(prefix + equation.name(), Printer.text(common));
            }
        }
        own.tables.units().forEach(draft.quantities::putIfAbsent);
        own.tables.defaults().forEach(draft.defaults::putIfAbsent);
        own.tables.byFluid().forEach(draft.byFluid::putIfAbsent);
        draft.quantities.keySet().removeAll(own.equations().keySet());
        member.requirements()
                .forEach(check ->
                        draft.requires.putIfAbsent(ofMember.apply(Expr.parse(check.condition())), check.message()));
        member.assumptions()
                .forEach(check ->
                        draft.assumes.putIfAbsent(ofMember.apply(Expr.parse(check.condition())), check.message()));
    }
}
