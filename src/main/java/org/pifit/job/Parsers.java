package org.pifit.job;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pifit.base.Confinement;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Numbers;
import org.pifit.base.Words;
import org.pifit.correlation.Catalogue;

/** The forms that options' texts have. */
final class Parsers {
    static final Map<String, Boolean> TRUTHS = Map.of(
            "true", true, "yes", true, "on", true, "1", true, "false", false, "no", false, "off", false, "0", false);

    private Parsers() {}

    static boolean truth(String typed) {
        Boolean truth =
                typed.isBlank() ? Boolean.TRUE : TRUTHS.get(typed.strip().toLowerCase(Locale.ROOT));
        if (truth == null) {
            throw new Option.Malformed(Fault.NOT_TRUE_OR_FALSE.with());
        }
        return truth;
    }

    static Function<String, Integer> whole(int least, int most) {
        return typed -> {
            if (!typed.matches("\\d{1,9}")) {
                throw new Option.Malformed(Fault.NOT_WHOLE.with());
            }
            int number = Integer.parseInt(typed);
            if (number < least || number > most) {
                throw new Option.Malformed(Fault.OUT_OF_RANGE.with(least, most));
            }
            return number;
        };
    }

    /** Reads the name of a constant, in any case. */
    static <E extends Enum<E>> Function<String, E> choice(Class<E> type) {
        return choice(type, Map.of());
    }

    static <E extends Enum<E>> Function<String, E> choice(Class<E> type, Map<String, E> synonyms) {
        return typed -> {
            Map<String, E> names = new LinkedHashMap<>();
            EnumSet.allOf(type).forEach(constant -> names.put(constant.name().toLowerCase(Locale.ROOT), constant));
            String word = typed.toLowerCase(Locale.ROOT);
            E chosen = names.getOrDefault(word, synonyms.get(word));
            if (chosen == null) {
                throw new Option.Malformed(Fault.NOT_A_CHOICE.with(names.keySet()));
            }
            return chosen;
        };
    }

    static List<String> names(String typed) {
        return Stream.of(typed.split(",", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** Splits NAME=VALUE. */
    static Map.Entry<String, String> sides(String typed, String example) {
        String[] sides = typed.split("=", 2);
        if (sides.length < 2) {
            throw new Option.Malformed(Fault.LACKS_A_SIDE.with(example));
        }
        return Map.entry(sides[0].strip(), sides[1].strip());
    }

    static Path path(String typed) {
        try {
            return Path.of(typed);
        } catch (InvalidPathException e) {
            throw new InputException(Fault.NOT_A_PATH.with(typed), e);
        }
    }

    static String mapFile(String typed, UnaryOperator<String> change) {
        return typed.equals("-") ? typed : change.apply(typed);
    }

    static String mapModel(String typed, UnaryOperator<String> change) {
        return typed.startsWith(Study.EARLIER_STEP)
                        || !Double.isNaN(Numbers.parse(typed))
                        || Catalogue.has(typed)
                        || (!typed.matches(".*[./\\\\].*")
                                && !Words.near(typed, Catalogue.ids()).isEmpty()
                                && !Files.isRegularFile(Confinement.resolve(path(change.apply(typed)))))
                ? typed
                : mapFile(typed, change);
    }

    /** Finds the path after an equals sign, if there is one. */
    static Option.Paths afterName(Option.Paths paths) {
        return (typed, change) -> {
            int start = typed.indexOf('=') + 1;
            return typed.substring(0, start) + paths.map(typed.substring(start), change);
        };
    }
}
