package org.pifit.correlation;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pifit.base.Confinement;
import org.pifit.base.Fault;
import org.pifit.base.Resources;
import org.pifit.base.Setting;
import org.pifit.base.Words;
import org.pifit.read.Encodings;

/** The published correlations that ship with pifit, and the way from an id or a path to a correlation. */
public final class Catalogue {
    private static final String FOLDER = "correlations/";
    private static final int MOST_BYTES = 4 << 20;
    private static final Map<String, Correlation> READ = new ConcurrentHashMap<>();
    private static final List<String> IDS = Resources.text(FOLDER + "index.txt")
            .lines()
            .filter(id -> !id.isBlank())
            .sorted()
            .toList();

    private Catalogue() {}

    public static List<String> ids() {
        return IDS;
    }

    /** Lists the ids of the families whose names contain this word. */
    public static List<String> family(String word) {
        List<String> ids =
                IDS.stream().filter(id -> find(id).family().contains(word)).toList();
        if (ids.isEmpty()) {
            throw Fault.UNKNOWN_VALUE.of(
                    Setting.FAMILY.given(word),
                    IDS.stream()
                            .map(id -> find(id).family())
                            .distinct()
                            .sorted()
                            .toList());
        }
        return ids;
    }

    /** Tells whether a text names an entry, with or without a correction, and so is no path. */
    public static boolean has(String id) {
        return Stream.of(id.strip().toLowerCase(Locale.ROOT).split(Pattern.quote(Correction.SIGN), -1))
                .allMatch(IDS::contains);
    }

    /** Finds a correlation by its id, or else reads the file at that path. */
    public static Correlation find(String idOrPath) {
        String id = idOrPath.toLowerCase(Locale.ROOT);
        if (IDS.contains(id)) {
            return READ.computeIfAbsent(
                    id, any -> new Correlation(id, id, Resources.text(FOLDER + id + ".toml"), new Origin.Published()));
        }
        int sign = id.lastIndexOf(Correction.SIGN);
        if (sign > 0 && IDS.contains(id.substring(sign + 1)) && Correction.isOne(find(id.substring(sign + 1)))) {
            Correlation base = LearnedFormula.of(find(idOrPath.substring(0, sign)));
            Correlation correction = find(id.substring(sign + 1));
            return base.isPublished()
                    ? READ.computeIfAbsent(id, any -> Correction.apply(correction, base))
                    : Correction.apply(correction, base);
        }
        boolean looksLikePath = idOrPath.matches(".*[./\\\\].*");
        try {
            Path file = Path.of(idOrPath);
            if (!idOrPath.isEmpty() && (looksLikePath || Files.isRegularFile(Confinement.resolve(file)))) {
                return new Correlation(idOrPath, idOrPath, Encodings.read(file, MOST_BYTES));
            }
        } catch (InvalidPathException notAPath) {
            // Then it is a misspelt id.
        }
        throw Fault.UNKNOWN_MODEL.of(idOrPath, Words.near(idOrPath, IDS));
    }

    /** Gives the groups that every correlation may use. */
    public static Correlation groups() {
        return READ.computeIfAbsent(
                "", any -> new Correlation("groups", "the common groups", Resources.text("groups.toml")));
    }
}
