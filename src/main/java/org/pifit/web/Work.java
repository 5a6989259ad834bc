package org.pifit.web;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pifit.job.Option;
import org.pifit.job.RigOptions;
import org.pifit.job.Settings;
import org.pifit.job.TableOptions;
import org.pifit.render.Folder;
import org.pifit.toml.Toml;
import org.pifit.toml.TomlWriter;

/**
 * One state of a piece of work: what every control holds. A state never changes. Each change saves a new one under an address
 * of its own, so a reload or a restart finds it, the back button undoes, and two tabs cannot mix their work.
 */
record Work(Path folder, int number, Map<String, List<String>> values) {
    /** The keys that are no options of a job. */
    static final String TITLE = "title";

    static final String PARENT = "parent";

    /** What the user calls it, in place of the title that its files give it. */
    static final String NAME = "name";

    /** Set if the user has taken it off the first page. */
    static final String REMOVED = "removed";

    static final String PURPOSE = "purpose";

    /** The paths of the user's own reductions. */
    static final String REDUCTIONS = "reductions";
    /** The model in hand. */
    static final String SHOWN = "shown";
    /** The paths of the user's own models. */
    static final String OWN = "own";
    /** The columns whose name or unit is pifit's guess, by position. */
    static final String GUESSED = "guessed";
    /** Choices for columns that the table lacks as it is now read. They come back with their headers. */
    static final String UNMAPPED = "unmapped";

    /** Those of the rows left out that have bad cells. */
    static final String FAULTY = "faulty";
    /** Which refit was asked for. */
    static final String REFIT = "refit";

    static final String EQUATIONS = "equations";

    String id() {
        return String.valueOf(folder.getFileName());
    }

    /** Gives the folder of its data and models, outside which no job may read. */
    Path files() {
        return folder.resolve("files");
    }

    List<String> all(String key) {
        return values.getOrDefault(key, List.of());
    }

    List<String> all(Option<?> option) {
        return all(option.key());
    }

    String one(String key) {
        return all(key).isEmpty() ? "" : all(key).get(0);
    }

    /** Gives the last part of a path among its files. */
    static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    String title() {
        return one(one(NAME).isEmpty() ? TITLE : NAME);
    }

    /** Tells whether the table is a log whose samples are averaged. */
    boolean isAveraged() {
        return !all(RigOptions.AVERAGE).isEmpty() || !all(RigOptions.STEADY).isEmpty();
    }

    boolean hasData() {
        return !all(TableOptions.DATA).isEmpty();
    }

    Work with(String key, List<String> typed) {
        Map<String, List<String>> changed = new TreeMap<>(values);
        changed.put(
                key,
                typed.stream()
                        .map(String::strip)
                        .filter(value -> !value.isEmpty())
                        .distinct()
                        .toList());
        changed.values().removeIf(List::isEmpty);
        return new Work(folder, number, changed);
    }

    Work with(String key, String value) {
        return with(key, List.of(value));
    }

    /** Takes a model in hand for every step. The refit of another model is then no longer shown. */
    Work taking(String model) {
        return followed().with(SHOWN, model).with(REFIT, one(REFIT).equals(model) ? model : "");
    }

    /** Has every tool use the model in hand, and not one that was picked there. */
    Work followed() {
        Work work = this;
        for (Tool tool : Tool.values()) {
            work = work.with(tool.key() + "." + Tool.MODEL, "");
        }
        return work;
    }

    Work adding(String key, Collection<String> more) {
        return with(key, Stream.concat(all(key).stream(), more.stream()).toList());
    }

    Work without(String key, Predicate<String> dropped) {
        return with(key, all(key).stream().filter(dropped.negate()).toList());
    }

    /** Parses what these options hold. */
    Settings settings(Collection<? extends Option<?>> options) {
        Settings settings = Settings.NONE;
        for (Option<?> option : options) {
            settings = settings.with(option, option.asTyped(all(option)).toArray(String[]::new));
        }
        return settings;
    }

    /** Saves a text among its files, in a folder named by its content, and gives its path. */
    String keep(String name, String text) {
        String path = "models/"
                + UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8))
                        .toString()
                        .substring(0, 13) + "/" + name;
        if (!Files.exists(files().resolve(path))) {
            Folder.writeFile(files().resolve(path), out -> out.write(text.getBytes(StandardCharsets.UTF_8)), List.of());
        }
        return path;
    }

    String text() {
        return TomlWriter.write(values);
    }

    static Map<String, List<String>> parse(String text) {
        Toml toml = Toml.parse("the saved page", text);
        Map<String, List<String>> values = new TreeMap<>();
        toml.keys().forEach(key -> values.put(key, toml.texts(key)));
        return values;
    }
}
