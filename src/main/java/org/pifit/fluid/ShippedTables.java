package org.pifit.fluid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Numbers;
import org.pifit.base.Refusal;
import org.pifit.base.Resources;
import org.pifit.base.Words;

/** The tables in the jar, and the names under which they are found. */
public final class ShippedTables {
    private static final String FOLDER = "fluids/";
    private static final String INDEX = "index.txt";
    private static final Map<String, SaturationTable> LOADED = new ConcurrentHashMap<>();

    /** Read on first use. */
    private static final class Index {
        static final Map<String, String> NAMES = new HashMap<>();
        static final Map<String, String> UNSERVED = new HashMap<>();
        static final List<String> SERVED = new ArrayList<>();

        static {
            for (String line : Resources.text(FOLDER + INDEX).split("\n", 0)) {
                String[] fields = line.split("\t", 0);
                if (fields[0].equals("!")) {
                    UNSERVED.put(key(fields[1]), fields[2]);
                    continue;
                }
                SERVED.add(fields[0]);
                for (String alias : fields) {
                    NAMES.putIfAbsent(key(alias), fields[0]);
                }
            }
        }
    }

    private ShippedTables() {}

    /** Blind to case, spaces, hyphens and brackets, and to a prefix such as HFC in place of R. */
    static String key(String name) {
        StringBuilder key = new StringBuilder();
        for (char c : (name.chars().allMatch(c -> c < 0x80) ? name : Normalizer.normalize(name, Normalizer.Form.NFKC))
                .toLowerCase(Locale.ROOT)
                .toCharArray()) {
            if (" -_()‐‑–−".indexOf(c) < 0) {
                key.append(c);
            }
        }
        String text = key.toString();
        return text.startsWith("h") || text.startsWith("cfc")
                ? text.replaceFirst("^(hcfc|hcfo|hfc|hfo|cfc|hc)(?=\\d)", "r")
                : text;
    }

    /** Gives the listed name for any spelling. */
    public static Optional<String> canonical(String typed) {
        return Optional.ofNullable(Index.NAMES.get(key(typed)));
    }

    /** Tells why a blend that CoolProp lists has no table. */
    static Optional<String> whyUnserved(String typed) {
        return Optional.ofNullable(Index.UNSERVED.get(key(typed)));
    }

    public static List<String> names() {
        return Collections.unmodifiableList(Index.SERVED);
    }

    /** One digit or letter makes another refrigerant, so no number is ever offered for another. */
    static Refusal hint(String typed) {
        if (key(typed).matches("r?[ce]?\\d.*")) {
            List<String> isomers = names().stream()
                    .filter(name -> name.contains("(")
                            && key(name.substring(0, name.indexOf('('))).equals(key(typed)))
                    .toList();
            return Fault.FLUID_HINT.with(isomers, isomers.isEmpty(), List.of());
        }
        return Fault.FLUID_HINT.with(List.of(), false, Words.near(key(typed), new TreeSet<>(Index.NAMES.keySet())));
    }

    static SaturationTable table(String anyName) {
        return LOADED.computeIfAbsent(
                canonical(anyName).orElseThrow(),
                name -> SaturationTable.fromBytes(Resources.bytes(FOLDER + key(name) + ".sat"))
                        .orElseThrow());
    }

    /** Writes the tables of all of CoolProp's fluids and predefined refrigerant blends, and their index. */
    public static void generate(Path folder, Consumer<String> progress) throws IOException {
        Files.createDirectories(folder);
        EstimatedPairs.teachAll();
        Map<String, String> index = new TreeMap<>();
        Map<String, String> extra = Resources.text("fluid-names.txt")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .collect(Collectors.toMap(
                        line -> line.split(" \\| ", 2)[0], line -> line.split(" \\| ", 2)[1].replace(", ", "\t")));
        for (String fluid : CoolPropApi.global("FluidsList").split(",", -1)) {
            String names = extra.getOrDefault(fluid, fluid) + "\t" + fluid + "\t"
                    + CoolPropApi.ofFluid(fluid, "aliases").replaceAll(",(?!\\d)", "\t");
            String name = names.substring(0, names.indexOf('\t'));
            index.put(
                    key(name),
                    Stream.of(names.split("\t", 0))
                            .filter(alias -> !alias.isBlank())
                            .distinct()
                            .collect(Collectors.joining("\t")));
            save(folder, Recipe.pure(name, fluid), progress);
        }
        for (String mixture : CoolPropApi.global("predefined_mixtures").split(",", -1)) {
            String name = mixture.replace(".mix", "");
            if (name.matches("R\\d{3}[A-Z]?") && !index.containsKey(key(name))) {
                index.put(key(name), blend(folder, name, () -> predefined(name, mixture), progress));
            }
        }
        for (String line : Resources.text("blends.txt")
                .lines()
                .filter(text -> !text.startsWith("#"))
                .toList()) {
            String[] fields = line.split(" ", 2);
            Recipe mixed = Mixtures.parse(fields[1], Recipe.HELMHOLTZ);
            index.put(
                    key(fields[0]),
                    blend(
                            folder,
                            fields[0],
                            () -> new Recipe(fields[0], mixed.backend(), mixed.components(), mixed.moleFractions()),
                            progress));
        }
        Files.writeString(folder.resolve(INDEX), String.join("\n", index.values()) + "\n");
    }

    /** Tabulates a blend, and gives its line of the index: its name, or why it cannot be served. */
    private static String blend(Path folder, String name, Supplier<Recipe> composition, Consumer<String> progress)
            throws IOException {
        String lack = "CoolProp lacks one of its components";
        try {
            Recipe recipe = composition.get();
            Optional<String> objection = EstimatedPairs.objection(recipe);
            if (objection.isPresent()) {
                return "!\t" + name + "\t" + objection.get();
            }
            lack = "CoolProp finds no saturation states for it";
            save(folder, recipe, progress);
            return name;
        } catch (InputException e) {
            progress.accept(name + ": " + e.getMessage());
            return "!\t" + name + "\t" + lack;
        }
    }

    private static Recipe predefined(String name, String mixture) {
        CoolPropState state = new CoolPropState(Recipe.HELMHOLTZ, mixture, new double[0]);
        return new Recipe(name, Recipe.HELMHOLTZ, state.components(), state.moleFractions());
    }

    private static void save(Path folder, Recipe recipe, Consumer<String> progress) throws IOException {
        SaturationTable table = Tabulator.table(recipe);
        Files.write(folder.resolve(key(recipe.name()) + ".sat"), table.toBytes());
        List<Chebyshev> core = table.curves().entrySet().stream()
                .filter(curve -> !curve.getKey().isTransport())
                .map(Map.Entry::getValue)
                .toList();
        progress.accept(recipe.name() + ": "
                + Numbers.fixed(core.stream().mapToDouble(Chebyshev::min).max().orElseThrow() / table.tCrit(), 3)
                + " to "
                + Numbers.fixed(core.stream().mapToDouble(Chebyshev::max).min().orElseThrow() / table.tCrit(), 3)
                + " of T_crit"
                + (table.criticalIsTrue() ? "" : " (estimated)"));
    }

    /** Writes the equations of the vapours, for the fluids whose tables are shipped and that boil near ordinary temperatures. */
    public static void generateVapours(Path folder) throws IOException {
        EstimatedPairs.teachAll();
        Files.writeString(
                folder.resolve(Vapour.FILE),
                names().stream()
                        .map(ShippedTables::table)
                        .filter(table -> table.tCrit() > 270 && table.tCrit() < 500)
                        .flatMap(table -> Vapour.fit(table)
                                .map(gas -> gas.line(table.recipe().name()))
                                .stream())
                        .collect(Collectors.joining()));
    }
}
