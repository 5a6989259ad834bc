package org.pifit.units;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifit.base.Resources;

/** What a column's name says of whether it holds temperatures or their differences. temperature-words.txt has the words. */
final class TemperatureNames {
    private static final Map<String, Pattern> WORDS = Resources.text("temperature-words.txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split(": ", 2))
            .collect(Collectors.groupingBy(
                    line -> line[0],
                    Collectors.collectingAndThen(
                            Collectors.mapping(line -> line[1].replace(' ', '|'), Collectors.joining("|")),
                            words -> Pattern.compile("(?iu)" + words))));
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");

    private TemperatureNames() {}

    /** A word of difference settles it. So does a name made only of words for a temperature and for places. */
    static Quantity.Scale scale(String name) {
        List<String> words = Stream.of(BETWEEN_WORDS.split(name, -1))
                .filter(word -> !word.isEmpty())
                .toList();
        if (name.matches("(dT|DT|dt|[Δ∆δ]).*")
                || words.stream()
                        .anyMatch(word -> is("difference", word)
                                || (word.matches("[Tt].+") && is("difference", word.substring(1))))) {
            return Quantity.Scale.DIFFERENCE;
        }
        boolean placed = words.stream()
                .allMatch(word -> is("temperature", word)
                        || is("place", word)
                        || (word.matches("[Tt].{2,}") && is("place", word.substring(1))));
        return placed ? Quantity.Scale.ABSOLUTE : Quantity.Scale.UNKNOWN;
    }

    private static boolean is(String kind, String word) {
        return Objects.requireNonNull(WORDS.get(kind)).matcher(word).matches();
    }
}
