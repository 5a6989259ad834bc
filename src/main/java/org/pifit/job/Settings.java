package org.pifit.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pifit.base.FrontEnd;
import org.pifit.base.Terms;
import org.pifit.correlation.Correlation;
import org.pifit.data.Dataset;
import org.pifit.read.ReadOptions;

/** What was asked for: each option's values, parsed as they were given, with their text for the record. It is immutable. */
public final class Settings {
    public static final Settings NONE =
            new Settings(Map.of(), Optional.empty(), Map.of(), FrontEnd.COMMAND_LINE, option -> {});

    private record Given<T>(List<String> typed, List<T> values) {}

    private final Map<Option<?>, Given<?>> given;
    private final Optional<Function<ReadOptions, Dataset>> table;

    private final Map<String, Correlation> earlierModels;
    private final Terms terms;
    private final Consumer<Option<?>> watcher;

    private Settings(
            Map<Option<?>, Given<?>> given,
            Optional<Function<ReadOptions, Dataset>> table,
            Map<String, Correlation> earlierModels,
            Terms terms,
            Consumer<Option<?>> watcher) {
        this.terms = terms;
        this.earlierModels = earlierModels;
        this.watcher = watcher;
        this.given = given;
        this.table = table;
    }

    /** Adds values to an option that takes many, and replaces that of any other. */
    public <T> Settings with(Option<T> option, String... typed) {
        if (typed.length == 0) {
            return this;
        }
        // An empty field asks for nothing.
        if (option.arity() == Option.Arity.ONE && typed[0].isEmpty()) {
            return without(option);
        }
        boolean adds = option.takesMany();
        List<T> values = Stream.of(typed).map(option::parse).toList();
        Map<Option<?>, Given<?>> changed = new LinkedHashMap<>(given);
        changed.put(
                option,
                new Given<>(
                        Stream.concat(adds ? typed(option).stream() : Stream.empty(), Stream.of(typed))
                                .toList(),
                        Stream.concat(adds ? all(option).stream() : Stream.empty(), values.stream())
                                .toList()));
        return new Settings(changed, table, earlierModels, terms, watcher);
    }

    /** Stands a table in memory in place of files. */
    public Settings withTable(Function<ReadOptions, Dataset> reader) {
        return new Settings(given, Optional.of(reader), earlierModels, terms, watcher);
    }

    public Settings withoutTable() {
        return new Settings(given, Optional.empty(), earlierModels, terms, watcher);
    }

    /** Says in whose terms the report is to name settings. */
    public Settings in(Terms other) {
        return new Settings(given, table, earlierModels, other, watcher);
    }

    Terms terms() {
        return terms;
    }
    /** Makes models known that have no file, such as those of a study's earlier steps. */
    public Settings withEarlierModels(Map<String, Correlation> models) {
        return new Settings(given, table, Map.copyOf(models), terms, watcher);
    }

    /** Gives the same settings, which report each option that is asked for. */
    Settings watchedBy(Consumer<Option<?>> listener) {
        return new Settings(given, table, earlierModels, terms, listener);
    }

    Map<String, Correlation> earlierModels() {
        return earlierModels;
    }

    Optional<Function<ReadOptions, Dataset>> table() {
        return table;
    }

    /** Keeps these options alone, in their order. */
    public Settings only(List<Option<?>> options) {
        Map<Option<?>, Given<?>> kept = new LinkedHashMap<>();
        options.forEach(option -> Optional.ofNullable(given.get(option)).ifPresent(values -> kept.put(option, values)));
        return new Settings(kept, table, earlierModels, terms, watcher);
    }

    public Settings without(Option<?> option) {
        return only(options().stream().filter(other -> !other.equals(option)).toList());
    }

    public List<Option<?>> options() {
        return List.copyOf(given.keySet());
    }

    public boolean has(Option<?> option) {
        watcher.accept(option);
        return given.containsKey(option);
    }

    // Only with() adds values, and it files them under the option that parsed them.
    @SuppressWarnings("unchecked")
    public <T> List<T> all(Option<T> option) {
        watcher.accept(option);
        Given<?> values = given.get(option);
        return values == null ? List.of() : (List<T>) values.values;
    }

    public <T> Optional<T> find(Option<T> option) {
        return all(option).stream().findFirst();
    }

    public boolean isOn(Option<Boolean> flag) {
        return find(flag).orElse(false);
    }

    public List<String> typed(Option<?> option) {
        Given<?> values = given.get(option);
        return values == null ? List.of() : values.typed;
    }

    /** Lists the files that these settings read. */
    public List<Path> inputs() {
        List<Path> inputs = new ArrayList<>();
        given.forEach((option, values) -> values.typed.forEach(typed -> option.mapPath(typed, path -> {
            inputs.add(Parsers.path(path));
            return path;
        })));
        return inputs;
    }
}
