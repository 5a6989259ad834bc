package org.pifit.read;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pifit.base.Fault;
import org.pifit.base.Place;
import org.pifit.data.Heading;
import org.pifit.data.Numeral;

/** Reads columns that are set apart by spaces. A row with gaps is placed by where its cells stand. */
final class AlignedText {
    private static final String BRACKET = "(?:\\[[^]]{0,60}]|\\((?:[^()]|\\([^()]{0,30}\\)){0,60}\\))";
    private static final Pattern WORD =
            Pattern.compile("\"[^\"]*\"|" + BRACKET + "(?!\\S)|[^\\s\\[(]++ ?" + BRACKET + "(?!\\S)|\\S++");
    private static final Pattern PHRASE = Pattern.compile("\\S++(?: \\S++)*+");

    private final String source;
    private final int width;
    private List<MatchResult> lastFull = List.of();

    AlignedText(String source, List<String> sample) {
        this.source = source;
        Map<Integer, Integer> counts = new TreeMap<>();
        for (String line : sample) {
            List<MatchResult> words = WORD.matcher(line).results().toList();
            List<MatchResult> phrases = PHRASE.matcher(line).results().toList();
            if (new Row(0, texts(words)).hasNumber()) {
                counts.merge(
                        numbers(phrases) * 2 > numbers(words) && isPlain(phrases) ? phrases.size() : words.size(),
                        1,
                        Integer::sum);
            }
        }
        int most = counts.values().stream().max(Integer::compare).orElse(0);
        int header = sample.stream()
                .filter(line -> Heading.parse(
                                0,
                                WORD.matcher(line)
                                        .results()
                                        .findFirst()
                                        .map(MatchResult::group)
                                        .orElse(""))
                        .isKnown())
                .mapToInt(line -> (int) WORD.matcher(line).results().count())
                .filter(counts::containsKey)
                .max()
                .orElse(0);
        this.width = Math.max(
                header,
                counts.entrySet().stream()
                        .filter(count -> 4 * count.getValue() >= most)
                        .mapToInt(Map.Entry::getKey)
                        .max()
                        .orElse(1));
    }

    private static long numbers(List<MatchResult> cells) {
        return cells.stream().filter(cell -> Numeral.read(cell.group()) != null).count();
    }

    /** "300 400" is two cells that happen to stand close; "tube 1" is one. */
    private static boolean isPlain(List<MatchResult> phrases) {
        return phrases.stream().noneMatch(phrase -> phrase.group().matches("(.* )?\\S*\\d [-+.]?\\d.*"));
    }

    void read(BufferedReader reader, Consumer<Row> rows) throws IOException {
        int number = 0;
        for (String line = next(reader, 1); line != null; line = next(reader, number + 1)) {
            rows.accept(new Row(++number, cells(line, number)));
        }
    }

    private @Nullable String next(BufferedReader reader, int number) throws IOException {
        StringBuilder line = new StringBuilder();
        int c = reader.read();
        for (; c >= 0 && c != '\n' && c != '\r'; c = reader.read()) {
            if (line.append((char) c).length() > Limits.LINE_CHARACTERS) {
                throw Fault.LINE_TOO_LONG.at(Place.of(source, number), Limits.LINE_CHARACTERS);
            }
        }
        reader.mark(1);
        if (c == '\r' && reader.read() != '\n') {
            reader.reset();
        }
        return c < 0 && line.length() == 0 ? null : line.toString();
    }

    private List<String> cells(String typed, int number) {
        String line = typed;
        if (line.startsWith("#")) {
            String names = " " + line.substring(1);
            if (!lastFull.isEmpty()
                    || WORD.matcher(names)
                                    .results()
                                    .filter(word ->
                                            Heading.parse(0, word.group()).isKnown())
                                    .count()
                            < 2) {
                return List.of(line);
            }
            line = names;
        }
        List<MatchResult> words = WORD.matcher(line).results().toList();
        List<MatchResult> phrases = PHRASE.matcher(line).results().toList();
        List<MatchResult> cells =
                words.size() != width && phrases.size() <= width && phrases.size() > 1 && isPlain(phrases)
                        ? phrases
                        : words;
        if (cells.size() == width) {
            lastFull = cells;
        }
        if (cells.size() >= width || lastFull.isEmpty()) {
            return new Row(0, texts(cells)).hasNumber()
                            || cells.size() == width
                            || phrases.size() > 1
                            || lastFull.isEmpty()
                    ? texts(cells)
                    : List.of(line);
        }
        List<String> whole = List.of(line);
        return placed(cells).orElseGet(() -> {
            if (numbers(cells) > 0 && numbers(lastFull) > 0) {
                throw Fault.UNALIGNED_CELLS.at(Place.of(source, number), cells.size(), width);
            }
            return numbers(cells) > 0 ? texts(cells) : whole;
        });
    }

    /** Only cells that are padded into columns can be placed: with single spaces, a gap shifts all that follow. */
    private Optional<List<String>> placed(List<MatchResult> cells) {
        String[] placed = new String[width];
        Arrays.fill(placed, "");
        boolean padded = IntStream.range(1, width)
                .anyMatch(i -> lastFull.get(i).start() - lastFull.get(i - 1).end() > 1);
        for (MatchResult cell : cells) {
            int[] under = IntStream.range(0, width)
                    .filter(i -> lastFull.get(i).start() == cell.start()
                            || lastFull.get(i).end() == cell.end())
                    .toArray();
            if (!padded || under.length != 1 || !placed[under[0]].isEmpty()) {
                return Optional.empty();
            }
            placed[under[0]] = texts(List.of(cell)).get(0);
        }
        return Optional.of(List.of(placed));
    }

    private static List<String> texts(List<MatchResult> cells) {
        return cells.stream()
                .map(cell -> cell.group().replaceFirst("^\"(.*)\"$", "$1"))
                .toList();
    }
}
