package org.pifit.web;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pifit.analysis.Inspection;
import org.pifit.base.Numbers;
import org.pifit.base.Words;
import org.pifit.correlation.Catalogue;
import org.pifit.correlation.DerivedColumn;
import org.pifit.correlation.Model;
import org.pifit.data.Constant;
import org.pifit.data.Dataset;
import org.pifit.data.Heading;
import org.pifit.job.RigOptions;
import org.pifit.job.TableOptions;
import org.pifit.rig.ReductionFile;
import org.pifit.units.Amount;
import org.pifit.units.Vocabulary;

/**
 * The values that a table still lacks.
 *
 * @param missing those of the reduction, or else of the kind of correlation that the table is nearest to
 * @param further those that would let other kinds be ranked too
 */
record Needs(List<String> missing, Map<String, List<String>> further) {
    static final Needs NONE = new Needs(List.of(), Map.of());

    /** The form for the values that are the same in all rows. Each has a field, and a quantity also has a menu of units. */
    record Constants(List<List<Field>> fields, boolean missing) {}

    static Optional<ReductionFile> reduction(Work work) {
        return Screen.quietly(
                () -> work.all(RigOptions.REDUCTION).stream().findFirst().map(ReductionFile::new));
    }

    static Needs of(ReductionFile reduction, Work work, Dataset read) {
        List<String> derived = work.settings(List.of(TableOptions.DERIVE)).all(TableOptions.DERIVE).stream()
                .map(DerivedColumn::name)
                .toList();
        return new Needs(
                reduction.lacking(read).stream()
                        .filter(name -> !derived.contains(name))
                        .toList(),
                Map.of());
    }

    /** The nearest kind is the one that lacks the least, and makes use of the most of the table. */
    static Needs of(Inspection found) {
        Dataset data = found.data();
        List<Kind> kinds = found.models().stream()
                .filter(Inspection.Suitability::measured)
                .collect(Collectors.groupingBy(
                        model -> Catalogue.find(model.id()).family() + model.predicts(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(rivals -> Kind.of(rivals, data))
                .sorted(Comparator.comparingInt((Kind kind) -> kind.lacks.size() - kind.used)
                        .thenComparingInt(kind -> -kind.models))
                .toList();
        List<String> missing = kinds.isEmpty() ? List.of() : kinds.get(0).lacks;
        Map<String, List<String>> further = new LinkedHashMap<>();
        kinds.stream()
                .filter(kind -> missing.isEmpty() && !kind.lacks.isEmpty() && kind.lacks.size() <= 2)
                .forEach(kind -> further.putIfAbsent(kind.family, kind.lacks));
        return new Needs(missing, further);
    }

    /** A family of models, with what it lacks and the number of the table's columns that it reads. */
    private record Kind(String family, int models, List<String> lacks, int used) {
        static Kind of(List<Inspection.Suitability> rivals, Dataset data) {
            List<String> lacked = lacked(rivals);
            Model first = Model.of(rivals.get(0).id());
            return new Kind(
                    first.correlation().family(),
                    rivals.size(),
                    // The diameter turns a mass flow into a mass flux.
                    lacked.stream()
                            .filter(name -> !(name.equals("G") && lacked.contains("D") && data.has("m_dot")))
                            .toList(),
                    (int) first.inputs().stream()
                            .filter(input -> data.has(input.name()))
                            .count());
        }
    }

    /** Gives what most of these models lack, or else what the nearest of them does. */
    private static List<String> lacked(List<Inspection.Suitability> rivals) {
        List<String> most = rivals.stream()
                .flatMap(model -> model.lacks().stream())
                .distinct()
                .filter(name -> 2
                                * rivals.stream()
                                        .filter(model -> model.lacks().contains(name))
                                        .count()
                        > rivals.size())
                .toList();
        return most.isEmpty()
                ? rivals.stream()
                        .map(Inspection.Suitability::lacks)
                        .min(Comparator.comparingInt(List::size))
                        .orElseThrow()
                : most;
    }

    /** Says which kinds of correlation would join with which values. */
    List<String> offers() {
        return further.entrySet().stream()
                .map(kind -> Words.and(kind.getValue()) + " for " + kind.getKey())
                .toList();
    }

    Optional<Constants> form(Screen screen) {
        Map<String, String> given = new LinkedHashMap<>();
        screen.work().all(TableOptions.SET).stream()
                .filter(typed -> typed.contains("="))
                .forEach(typed -> given.put(
                        name(typed), typed.substring(typed.indexOf('=') + 1).strip()));
        missing.forEach(name -> given.putIfAbsent(name, ""));
        Map<String, String> inputs =
                reduction(screen.work()).map(ReductionFile::inputs).orElse(Map.of());
        List<List<Field>> fields = given.entrySet().stream()
                .filter(constant -> Heading.isKnown(constant.getKey()) || inputs.containsKey(constant.getKey()))
                .map(constant -> fields(
                        screen, constant.getKey(), constant.getValue(), inputs.getOrDefault(constant.getKey(), "")))
                .toList();
        return Optional.of(new Constants(fields, !missing.isEmpty())).filter(any -> !fields.isEmpty());
    }

    private static String name(String constant) {
        return Vocabulary.canonical(constant.split("=", -1)[0].strip());
    }

    private static List<Field> fields(Screen screen, String name, String text, String meaning) {
        String field = "set." + name;
        Optional<Amount> amount = Amount.parse(text);
        return Vocabulary.find(name)
                .map(quantity -> List.of(
                        Field.text(
                                        field,
                                        Columns.described(quantity),
                                        screen.typed(
                                                field,
                                                amount.map(typed -> Numbers.exact(typed.number()))
                                                        .orElse(text)))
                                .hinted(Words.capitalised(meaning)),
                        Field.text(
                                        "unitOf." + name,
                                        "Unit of " + name,
                                        screen.typed(
                                                "unitOf." + name,
                                                amount.map(Amount::unit)
                                                        .filter(unit -> !unit.isEmpty())
                                                        .orElse(screen.units()
                                                                .unit(quantity)
                                                                .symbol())))
                                .among(Columns.units(quantity))))
                .orElseGet(() -> List.of(
                        name.equals(Vocabulary.FLUID)
                                ? Field.quantity(
                                        field, name, Optional.empty(), screen.units(), screen.typed(field, text))
                                : Field.text(field, name + ", with its unit", screen.typed(field, text))
                                        .hinted(Words.capitalised(meaning))));
    }

    /** Takes over the form's constants. One that the parser refuses stays in its field. */
    static Work change(Work given, Form form) {
        Work work = given;
        for (Map.Entry<String, String> field : form.under("set.").entrySet()) {
            String unit = form.one("unitOf." + field.getKey());
            work = work.without(TableOptions.SET.key(), typed -> name(typed).equals(field.getKey()));
            if (!field.getValue().isEmpty()) {
                String typed = field.getKey() + "="
                        + (unit.isEmpty() ? field.getValue() : Typed.amount(field.getValue(), unit));
                Constant.parse(typed)
                        .withMark(() -> given.settings(List.of(TableOptions.DECIMAL))
                                .find(TableOptions.DECIMAL)
                                .orElse(""));
                work = work.adding(TableOptions.SET.key(), List.of(typed));
            }
        }
        return work;
    }
}
