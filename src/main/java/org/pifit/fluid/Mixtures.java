package org.pifit.fluid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifit.base.Fault;
import org.pifit.base.Numbers;

/** Mixtures by composition: their spelling, and the user's cache of their tables. */
final class Mixtures {
    private static final Pattern SPELLING = Pattern.compile(
            "(?i)(.+/.+?)\\s+\\(?([\\d.]+(?:\\s*/\\s*[\\d.]+)+)\\)?\\s*\\(?(?:by )?(mol|mole|molar|mass|wt)?\\.?\\s*%?\\)?");
    private static final int MOST_COMPONENTS = 10;

    private Mixtures() {}

    /** Reads "R32/R1234yf 40/60" (mass per cent) or "R32/R1234yf 0.6/0.4 mol". */
    static Recipe parse(String typed, String backend) {
        Matcher spelling = SPELLING.matcher(typed.strip());

        if (!spelling.matches()) {
            throw Fault.MIXTURE_WITHOUT_SHARES.of(typed);
        }
        String[] names = spelling.group(1).split("/", -1);
        double[] shares = Stream.of(spelling.group(2).split("/", -1))
                .mapToDouble(share -> Numbers.parse(share.strip()))
                .toArray();
        double total = Arrays.stream(shares).sum();
        if (names.length != shares.length
                || names.length > MOST_COMPONENTS
                || !(Math.abs(total / 100 - 1) < 2e-3 || Math.abs(total - 1) < 2e-3)) {
            throw Fault.MIXTURE_SHARES.of(typed, MOST_COMPONENTS);
        }
        boolean molar =
                String.valueOf(spelling.group(3)).toLowerCase(Locale.ROOT).startsWith("mol");
        Map<String, Double> sorted = new TreeMap<>();
        for (int i = 0; i < names.length; i++) {
            String name = names[i].strip();
            String component = ShippedTables.canonical(name).orElseThrow(() -> Fluids.unknown(name));
            if (ShippedTables.table(component).recipe().isMixture()
                    || component.matches("R[45]\\d\\d[A-Z]|Air|SES36")) {
                throw Fault.BLEND_IN_MIXTURE.of(component);
            }
            if (shares[i] > 0) {
                sorted.merge(component, shares[i] / total, Double::sum);
            }
        }
        List<SaturationTable> parts =
                sorted.keySet().stream().map(ShippedTables::table).toList();
        if (parts.size() == 1) {
            return parts.get(0).recipe();
        }
        double[] moles = parts.stream()
                .mapToDouble(part -> sorted.getOrDefault(part.recipe().name(), 0.0) / (molar ? 1 : part.molarMass()))
                .toArray();
        double sum = Arrays.stream(moles).sum();
        String name = String.join("/", sorted.keySet()) + " "
                + sorted.values().stream()
                        .map(share -> Numbers.significant(100 * share, 10))
                        .collect(Collectors.joining("/"))
                + (molar ? " mol" : "");
        return new Recipe(
                name,
                backend,
                parts.stream().map(part -> part.recipe().components().get(0)).toList(),
                Arrays.stream(moles).map(n -> n / sum).toArray());
    }

    /** Takes a table from the cache, or makes it. A file appears there whole or not at all, so runs may overlap. */
    static SaturationTable table(Recipe recipe, Path cache) {
        EstimatedPairs.objection(recipe).ifPresent(why -> {
            throw Fault.UNSERVED_FLUID.of(recipe.name(), why);
        });
        Path file = cache.resolve(recipe.name().replaceAll("[^A-Za-z0-9.]+", "_") + ".sat");
        try {
            Optional<SaturationTable> cached = SaturationTable.fromBytes(Files.readAllBytes(file))
                    .filter(table -> table.recipe().name().equals(recipe.name())
                            && table.version().equals(Fluids.tableVersion()));
            if (cached.isPresent()) {
                return cached.get();
            }
        } catch (IOException absent) {
            // It is made below.
        }
        SaturationTable table = Tabulator.table(recipe);
        try {
            Path draft = Files.createTempFile(Files.createDirectories(cache), "draft", ".tmp");
            try {
                Files.move(Files.write(draft, table.toBytes()), file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException readOnly) {
            // Without a cache the next run is slower, and just as right.
        }
        return table;
    }

    static Path cacheFolder() {
        for (String variable : List.of("PIFIT_CACHE", "XDG_CACHE_HOME", "LOCALAPPDATA")) {
            String folder = System.getenv(variable);
            if (folder != null && !folder.isBlank()) {
                return variable.startsWith("PIFIT") ? Path.of(folder) : Path.of(folder, "pifit");
            }
        }
        return Path.of(System.getProperty("user.home"), ".cache", "pifit");
    }

    /** Respells CoolProp's "R449A.mix", "HEOS::R134a" and "HEOS::R32[0.7]&R125[0.3]", whose fractions are molar. */
    static String fromCoolProp(String typed) {
        if (typed.indexOf(':') < 0 && typed.indexOf('.') < 0) {
            return typed;
        }
        String name = typed.strip().replaceFirst("^(?i)HEOS::", "").replaceFirst("(?i)\\.mix$", "");
        return name.matches("[^&\\[]+\\[[\\d.]+](&[^&\\[]+\\[[\\d.]+])+")
                ? name.replaceAll("\\[[^]]*]", "").replace('&', '/') + " "
                        + name.replaceAll("[^&\\[]+\\[|]", "").replace('&', '/') + " mol"
                : name;
    }
}
