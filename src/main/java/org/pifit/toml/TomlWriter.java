package org.pifit.toml;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pifit.base.Numbers;

/** Writes TOML with section headers, as people do. Jackson's writer puts dotted keys on every line. */
public final class TomlWriter {
    private TomlWriter() {}

    public static String write(Map<String, ?> document) {
        StringBuilder out = new StringBuilder();
        entries(document, out, value -> !(value instanceof Map) && !isTables(value));
        document.forEach((key, value) -> {
            if (value instanceof Map<?, ?> table && !table.isEmpty()) {
                entries(table, out.append("\n[").append(key(key)).append("]\n"), any -> true);
            } else if (isTables(value)) {
                ((List<?>) value)
                        .forEach(table -> entries(
                                (Map<?, ?>) table,
                                out.append("\n[[").append(key(key)).append("]]\n"),
                                any -> true));
            }
        });
        return out.toString();
    }

    private static boolean isTables(Object value) {
        return value instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Map;
    }

    private static void entries(Map<?, ?> table, StringBuilder out, Predicate<Object> wanted) {
        table.forEach((key, value) -> {
            if (wanted.test(value)) {
                out.append(key(key.toString()))
                        .append(" = ")
                        .append(value(value))
                        .append('\n');
            }
        });
    }

    private static String key(String key) {
        return key.matches("[A-Za-z0-9_-]+") ? key : value(key);
    }

    private static String value(Object value) {
        if (value instanceof Number number) {
            double x = number.doubleValue();
            return Double.isNaN(x) ? "nan" : Double.isInfinite(x) ? (x > 0 ? "inf" : "-inf") : Numbers.exact(x);
        }
        if (value instanceof List<?> list) {
            boolean tall = list.stream()
                    .anyMatch(item -> item instanceof List || item.toString().length() > 40);
            List<String> items = list.stream().map(TomlWriter::value).toList();
            return tall ? "[\n  " + String.join(",\n  ", items) + ",\n]" : "[" + String.join(", ", items) + "]";
        }
        if (value instanceof Map<?, ?> table) {
            return table.entrySet().stream()
                    .map(entry -> key(entry.getKey().toString()) + " = " + value(entry.getValue()))
                    .collect(Collectors.joining(", ", "{ ", " }"));
        }
        if (value instanceof Boolean) {
            return value.toString();
        }
        StringBuilder text = new StringBuilder("\"");
        for (char c : value.toString().toCharArray()) {
            text.append(
                    c == '"' || c == '\\'
                            ? "\\" + c
                            : c == '\n'
                                    ? "\\n"
                                    : Character.isISOControl(c)
                                            ? "\\u" + HexFormat.of().toHexDigits(c)
                                            : String.valueOf(c));
        }
        return text.append('"').toString();
    }
}
