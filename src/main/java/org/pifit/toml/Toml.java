package org.pifit.toml;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Numbers;
import org.pifit.base.Place;
import org.pifit.base.Words;

/** One table of a TOML file, which knows the lines of its keys. */
public final class Toml {

    private static final TomlFactory FACTORY = new TomlFactory();

    private final String file;
    private final List<String> lines;
    private final String path;
    private final int firstLine;
    private final Map<String, Object> entries;

    private Toml(String file, List<String> lines, String path, int firstLine, Map<String, Object> entries) {
        this.file = file;
        this.lines = lines;
        this.path = path;
        this.firstLine = firstLine;
        this.entries = entries;
    }

    public static Toml parse(String file, String text) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            parser.nextToken();
            return new Toml(
                    file,
                    text.lines()
                            .map(line -> line.replace(" ", "")
                                    .replace("\t", "")
                                    .replace("\"", "")
                                    .replace("'", ""))
                            .toList(),
                    "",
                    0,
                    asMap(read(parser)));
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
            boolean backslash =
                    line > 0 && text.lines().skip(line - 1).limit(1).anyMatch(faulty -> faulty.contains("\\"));
            throw (backslash ? Fault.TOML_BACKSLASH : Fault.NOT_TOML)
                    .at(Place.of(file, line), Words.printable(String.valueOf(e.getOriginalMessage())));
        } catch (IOException | NumberFormatException | StackOverflowError e) {
            throw new InputException(Fault.BROKEN_TOML.with().at(Place.of(file.toString())), e);
        }
    }

    private static Object read(JsonParser parser) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Map<String, Object> table = new LinkedHashMap<>();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                parser.nextToken();
                table.put(key, read(parser));
            }
            return table;
        }
        if (token == JsonToken.START_ARRAY) {
            List<Object> list = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                list.add(read(parser));
            }
            return list;
        }
        return token.isNumeric()
                ? (Object) parser.getDoubleValue()
                : token.isBoolean() ? (Object) parser.getBooleanValue() : parser.getText();
    }

    private static Map<String, Object> asMap(Object table) {
        Map<String, Object> map = new LinkedHashMap<>();
        ((Map<?, ?>) table).forEach((key, value) -> map.put(key.toString(), value));
        return map;
    }

    public Set<String> keys() {
        return Collections.unmodifiableSet(entries.keySet());
    }

    /** Gives the index of the line on which the table begins. */
    public int firstLine() {
        return firstLine;
    }

    public boolean has(String key) {
        return entries.containsKey(key);
    }

    public boolean isTable(String key) {
        return entries.get(key) instanceof Map;
    }

    /** The parser keeps no positions, so the key is sought from its table's header on. */
    public Place.File where(String key) {
        return Place.of(file, find(key) + 1);
    }

    private int find(String key) {
        String bare = key.replace(" ", "");
        String entry = bare + "=";
        String table = "[" + path + bare + "]";
        for (int i = firstLine; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.startsWith(entry)
                    || line.startsWith(table)
                    || (line.startsWith("[") && line.startsWith(table, 1))) {
                return i;
            }
        }
        return path.isEmpty() ? -1 : firstLine;
    }

    /** Refuses a file of a later format than this. */
    public Toml ofFormat(int latest) {
        double format = number("format", latest);
        if (format < 1 || format > latest || format != Math.rint(format)) {
            throw Fault.LATER_FORMAT.at(where("format"), format, latest);
        }
        return this;
    }

    /** Refuses any other key, since a misspelt one would be ignored in silence. */
    public void allow(String... known) {
        for (String key : keys()) {
            if (!List.of(known).contains(key)) {
                throw Fault.UNKNOWN_KEY.at(where(key), key, Words.near(key, List.of(known)), List.of(known));
            }
        }
    }

    public Toml table(String key) {
        Object value = entries.getOrDefault(key, Map.of());
        if (!(value instanceof Map)) {
            throw Fault.NOT_A_TOML_TABLE.at(where(key), key, key);
        }
        return new Toml(file, lines, path + key + ".", has(key) ? Math.max(0, find(key)) : 0, asMap(value));
    }

    /** Gives the tables of {@code [[key]]}. */
    public List<Toml> tables(String key) {
        List<Toml> tables = new ArrayList<>();
        int line = -1;
        for (Object value : list(key)) {
            if (!(value instanceof Map)) {
                throw Fault.NOT_A_TOML_TABLE.at(where(key), key, "[" + key + "]");
            }
            line = Math.max(0, new Toml(file, lines, path, line + 1, entries).find(key));
            tables.add(new Toml(file, lines, path + key + ".", line, asMap(value)));
        }
        return tables;
    }

    public String text(String key, String otherwise) {
        Object value = entries.getOrDefault(key, otherwise);
        if (value instanceof Map || value instanceof List) {
            throw Fault.NOT_ONE_TEXT.at(where(key), key);
        }
        return plain(value);
    }

    private static String plain(Object value) {
        return value instanceof Double number ? Numbers.exact(number) : value.toString();
    }

    public double number(String key, double otherwise) {
        if (entries.getOrDefault(key, otherwise) instanceof Double number && (!has(key) || !number.isNaN())) {
            return number;
        }
        throw Fault.NOT_A_PLAIN_NUMBER.at(where(key), key);
    }

    /** Gives a list; a single value is a list of one. */
    public List<?> list(String key) {
        Object value = entries.getOrDefault(key, List.of());
        return value instanceof List<?> list ? list : List.of(value);
    }

    public List<String> texts(String key) {
        return list(key).stream().map(Toml::plain).toList();
    }

    /** Gives a list of numbers, with NaN for anything else. */
    public List<Double> numbers(String key) {
        return list(key).stream()
                .map(value -> value instanceof Double number ? number : Double.NaN)
                .toList();
    }

    /** Reads every entry in the same way, and keeps their order. */
    public <T> Map<String, T> each(BiFunction<Toml, String, T> reader) {
        Map<String, T> all = new LinkedHashMap<>();
        keys().forEach(key -> all.put(key, reader.apply(this, key)));
        return Collections.unmodifiableMap(all);
    }

    public Map<String, String> textsByKey(String table) {
        return table(table).each((own, key) -> own.text(key, ""));
    }

    public Map<String, Double> numbersByKey(String table) {
        return table(table).each((own, key) -> own.number(key, 0));
    }

    /** Parses a text, and gives any refusal its line. */
    public <T> T parsed(String key, Function<String, T> parser) {
        String text = text(key, "");
        return Place.within(() -> where(key), () -> parser.apply(text));
    }

    /** Gives a text that must be one of these, if the key is there. */
    public Optional<String> choice(String key, String... choices) {
        if (!List.of(choices).contains(text(key, choices[0]))) {
            throw Fault.UNKNOWN_CHOICE.at(where(key), key, text(key, ""), List.of(choices));
        }
        return Optional.of(text(key, "")).filter(any -> has(key));
    }
}
