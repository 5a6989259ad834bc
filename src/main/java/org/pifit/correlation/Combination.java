package org.pifit.correlation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pifit.base.Words;
import org.pifit.formula.Equation;
import org.pifit.formula.Expr;
import org.pifit.formula.Printer;

/** Writes several models as one file that predicts their trimmed mean. It is an ordinary model, so it exports like any. */
public final class Combination {

    private final Draft draft;

    /** For each member, the condition under which it answers; an empty one always holds. */
    private final List<String> answers = new ArrayList<>();

    /** Gathers the equations of models of one family. The names of the first begin with m1_, and so on. */
    Combination(List<Model> members) {
        Correlation first = members.get(0).correlation();
        this.draft = new Draft(first.predicts());
        List<Map<String, String>> needs = new ArrayList<>();
        for (Model member : members) {
            needs.add(add(draft, member, prefix(needs.size())));
        }
        needs.get(0).forEach((condition, message) -> {
            if (needs.stream().allMatch(others -> others.containsKey(condition))) {
                draft.requires.put(condition, message);
            }
        });
        Map<String, Set<String>> needing = new LinkedHashMap<>();
        for (Map<String, String> conditions : needs) {
            conditions.keySet().removeAll(draft.requires.keySet());
            conditions.forEach((condition, message) -> {
                Set<String> ids = needing.computeIfAbsent(condition, any -> new LinkedHashSet<>());
                ids.add(members.get(answers.size()).id());
                draft.assumes.put(
                        condition,
                        message + " So " + Words.and(List.copyOf(ids)) + (ids.size() == 1 ? " is" : " are")
                                + " left out, and the other members answer.");
            });
            answers.add(conditions.keySet().stream()
                    .map(condition -> "(" + condition + ")")
                    .collect(Collectors.joining(" and ")));
        }
        draft.family = first.family();
        draft.propertiesAtInlet = Optional.of(first.propertiesAtInlet());
    }

    private static String prefix(int member) {
        return "m" + (member + 1) + "_";
    }

    Draft draft() {
        return draft;
    }

    /** Gives the file of the trimmed mean of some models. */
    public static Draft draft(List<Model> members) {
        Combination joined = new Combination(members);
        Draft draft = joined.draft;
        Map<Integer, String> all = new LinkedHashMap<>();
        members.forEach(member -> all.put(all.size(), ""));
        joined.trimmedMean(draft.predicts, all, "");
        draft.title =
                "Consensus of " + Words.and(members.stream().map(Model::id).toList());
        draft.cite = "Consensus of " + Words.count(members.size(), "refitted correlation");
        draft.sources = members.stream()
                .flatMap(member -> member.correlation().sources().stream())
                .distinct()
                .toList();
        draft.notes = List.of(IntStream.range(0, members.size())
                .mapToObj(i -> "m" + (i + 1) + " is " + members.get(i).id())
                .collect(Collectors.joining(", ", "Each member is refitted by itself: ", ".")));
        return draft;
    }

    /** Gives a formula in the members' own names. */
    public static String withoutPrefixes(String formula) {
        return formula.replaceAll("\\bm\\d+_", "");
    }

    /** Adds a member's equations, and gives its requirements. */
    private static Map<String, String> add(Draft draft, Model member, String prefix) {
        Correlation own = member.correlation();
        member.ownCoefficients().forEach(coefficient -> draft.add(coefficient.named(prefix + coefficient.name())));
        // A common group needs a copy of its own only where it rests on the member's equations or sub-models.
        Set<String> renamed = new HashSet<>(own.equations().keySet());
        member.slots().keySet().stream()
                .filter(slot -> !member.isForTubes(slot) && !renamed.contains(slot))
                .toList()
                .forEach(slot -> {
                    draft.fill(
                            prefix + slot, Objects.requireNonNull(member.slots().get(slot)));
                    own.coefficients().values().stream()
                            .filter(coefficient -> coefficient.slot().equals(slot))
                            .forEach(coefficient -> draft.add(coefficient.inSlot(prefix + slot)));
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
        member.laminarLimit().ifPresent(limit -> draft.slots.put(LaminarLimit.NAME, limit));
        own.tables.units().forEach(draft.quantities::putIfAbsent);
        own.tables.defaults().forEach(draft.defaults::putIfAbsent);
        own.tables.byFluid().forEach(draft.byFluid::putIfAbsent);
        draft.quantities.keySet().removeAll(own.equations().keySet());
        Map<String, String> needs = new LinkedHashMap<>();
        member.requirements()
                .forEach(check -> needs.putIfAbsent(ofMember.apply(Expr.parse(check.condition())), check.message()));
        member.assumptions()
                .forEach(check ->
                        draft.assumes.putIfAbsent(ofMember.apply(Expr.parse(check.condition())), check.message()));
        return needs;
    }

    /**
     * Writes the trimmed mean of those of some members that answer.
     *
     * @param factors by each one's number, the name of a factor on it, or nothing
     * @param otherwise the value if none answers; with nothing, such a state is refused
     */
    void trimmedMean(String name, Map<Integer, String> factors, String otherwise) {
        IntFunction<String> result =
                i -> prefix(i) + draft.predicts + (factors.getOrDefault(i, "").isEmpty() ? "" : " * " + factors.get(i));
        BiFunction<IntFunction<String>, String, List<String>> each = (value, silent) -> factors.keySet().stream()
                .map(i -> answers.get(i).isEmpty()
                        ? value.apply(i)
                        : "if(" + answers.get(i) + ", " + value.apply(i) + ", " + silent + ")")
                .toList();
        String count = name.equals(draft.predicts) ? "members" : name + "_members";
        String mean = count + "_mean";
        String sum = String.join(" + ", each.apply(result, "0"));
        String listed = String.join(", ", each.apply(result, mean));
        String trimmed = "(" + sum + " - max(" + listed + ") - min(" + listed + ")) / ";
        int size = factors.size();
        long always =
                factors.keySet().stream().filter(i -> answers.get(i).isEmpty()).count();
        if (always == size) {
            draft.equations.put(name, size == 1 ? sum : size == 2 ? "(" + sum + ") / 2" : trimmed + (size - 2));
            return;
        }
        draft.equations.put(count, String.join(" + ", each.apply(i -> "1", "0")));
        String plain = "(" + sum + ") / " + count;
        draft.equations.put(
                mean, otherwise.isEmpty() ? plain : "if(" + count + " > 0, " + plain + ", " + otherwise + ")");
        draft.equations.put(
                name,
                size < 3 ? mean : "if(" + count + " < 3, " + mean + ", " + trimmed + "max(1, " + count + " - 2))");
        if (always == 0 && otherwise.isEmpty()) {
            draft.requires.put(count + " > 0", "None of the members can answer.");
        }
    }
}
