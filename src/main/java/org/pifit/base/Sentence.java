package org.pifit.base;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The wording of one kind of message, with places for its parts and its remedies. The head of faults.txt gives the form.
 *
 * @param parts their names, in the order in which they are given
 */
public record Sentence(List<String> parts, List<Piece> pieces) {
    /** A piece of a sentence. */
    public sealed interface Piece {}

    private record Text(String text) implements Piece {}

    private record Part(int index, String form) implements Piece {}

    private record Offer(Setting setting, Sentence value) implements Piece {
        Remedy with(List<?> values) {
            return new Remedy(setting, value.in(FrontEnd.COMMAND_LINE, values));
        }
    }

    private record Clause(Sentence words) implements Piece {}

    /** The lines of a file of sentences. Each is parsed when it is first needed, since most runs need none. */
    public static final class Book {
        private final Map<String, String> lines = new HashMap<>();
        private final Map<String, Sentence> parsed = new ConcurrentHashMap<>();

        public Book(String resource) {
            Resources.text(resource)
                    .lines()
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .forEach(line -> lines.put(line.substring(0, line.indexOf('(')), line));
        }

        public Sentence of(Enum<?> kind) {
            return parsed.computeIfAbsent(kind.name(), name -> {
                String line = Objects.requireNonNull(lines.get(name), name);
                String parts = line.substring(name.length() + 1, line.indexOf(')'));
                return parse(
                        parts.isEmpty() ? List.of() : List.of(parts.split(", ", -1)),
                        line.substring(line.indexOf(')') + 2));
            });
        }
    }

    private static Sentence parse(List<String> parts, String text) {
        List<Piece> pieces = new ArrayList<>();
        int start = 0;
        for (int at = 0, depth = 0; at < text.length(); at++) {
            if (text.charAt(at) == '{' && depth++ == 0) {
                pieces.add(new Text(text.substring(start, at)));
                start = at + 1;
            } else if (text.charAt(at) == '}' && --depth == 0) {
                String inner = text.substring(start, at);
                String[] words = (inner + " ").split(" ", 2);
                pieces.add(
                        switch (inner.charAt(0)) {
                            case ' ' -> new Text("{" + inner + "}");
                            case '?' -> new Clause(parse(parts, inner.substring(1)));
                            case '@' ->
                                new Offer(
                                        Setting.valueOf(words[0].substring(1)
                                                .toUpperCase(Locale.ROOT)
                                                .replace('-', '_')),
                                        parse(parts, words[1].strip()));
                            default ->
                                new Part(Objects.checkIndex(parts.indexOf(words[0]), parts.size()), words[1].strip());
                        });
                start = at + 1;
            }
        }
        pieces.add(new Text(text.substring(start)));
        return new Sentence(parts, pieces);
    }

    public String in(Terms terms, List<?> values) {
        return write(new StringBuilder(), terms, values, new ArrayList<>()).toString();
    }

    public List<Remedy> remedies(List<?> values) {
        List<Remedy> remedies = new ArrayList<>();
        write(new StringBuilder(), FrontEnd.COMMAND_LINE, values, remedies);
        return remedies;
    }

    private StringBuilder write(StringBuilder out, Terms terms, List<?> values, List<Remedy> remedies) {
        for (Piece piece : pieces) {
            if (piece instanceof Text text) {
                out.append(text.text);
            } else if (piece instanceof Part part) {
                out.append(word(values.get(part.index), part.form, terms));
            } else if (piece instanceof Offer offer) {
                remedies.add(offer.with(values));
                String term = terms.of(offer.with(values));
                boolean opens = out.length() > 1 && ".?".indexOf(out.charAt(out.length() - 2)) >= 0;
                out.append(opens ? term.replaceFirst("^the ", "The ") : term);
            } else if (piece instanceof Clause clause && clause.words.applies(terms, values)) {
                clause.words.write(out, terms, values, remedies);
            }
        }
        return out;
    }

    private boolean applies(Terms terms, List<?> values) {
        return pieces.stream()
                .allMatch(piece -> piece instanceof Part part
                        ? !List.of("", false, List.of()).contains(values.get(part.index))
                        : !(piece instanceof Offer offer)
                                || (terms.offers(offer.with(values)) && offer.value.applies(terms, values)));
    }

    private static String word(Object value, String form, Terms terms) {
        if (value instanceof Collection<?> items) {
            List<String> words =
                    items.stream().map(item -> word(item, form, terms)).toList();
            return form.endsWith("or") ? Words.or(words) : Words.and(words);
        }
        String text = value instanceof Phrase phrase
                ? phrase.in(terms)
                : value instanceof Double number ? Numbers.brief(number) : value.toString();
        return switch (form.replaceFirst("(^| )or$", "")) {
            case "" -> text;
            case "if" -> "";
            case "quoted" -> Words.quote(text);
            case "named" -> terms.name(text);
            default -> text + " " + form + (text.equals("1") ? "" : "s");
        };
    }
}
