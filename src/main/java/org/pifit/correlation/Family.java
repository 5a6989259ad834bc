package org.pifit.correlation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pifit.base.Resources;
import org.pifit.derive.Conditions;
import org.pifit.toml.Toml;

/** What families.toml says of a kind of correlation. An empty text stands for nothing. */
public record Family(
        String glide,
        String dryout,
        Wall wall,
        List<String> with,
        List<String> without,
        boolean ranked,
        boolean formOnly,
        List<String> maps,
        List<String> transfers,
        List<String> groups,
        List<String> tubeGroups,
        double misses,
        Device device) {
    /** The side of the saturation temperature on which the wall lies. */
    public enum Wall {
        HOTTER,
        COLDER,
        EITHER
    }

    /** The kind of expansion device that a model of a flow is of. */
    public enum Device {
        TUBE,
        ORIFICE,
        VALVE
    }

    public static final String COMPRESSOR = "compressor";

    private static final Toml ALL = Toml.parse("families.toml", Resources.text("families.toml"));

    private static final Toml GROUPS = ALL.table("groups");

    public static Family of(Correlation correlation) {
        return named(correlation.family());
    }
    /** Names the family of forms without values whose apparatus a table is of, if there is one. */
    public static Optional<String> onlyFormsFor(Conditions table) {
        return ALL.keys().stream()
                .filter(name -> named(name).formOnly && named(name).isUsualFor(table))
                .findFirst();
    }

    public static Family named(String name) {
        Toml own = ALL.table(name);
        return new Family(
                own.text("glide", ""),
                own.text("dryout", ""),
                Wall.valueOf(own.text("wall", "either").toUpperCase(Locale.ROOT)),
                own.texts("with"),
                own.texts("without"),
                !own.list("ranked").contains(false),
                own.list("form_only").contains(true),
                own.texts("maps"),
                own.texts("transfers"),
                formulas(own, "groups"),
                formulas(own, "tube_groups"),
                own.number("misses", 1),
                Device.valueOf(own.text("device", "tube").toUpperCase(Locale.ROOT)));
    }

    private static List<String> formulas(Toml family, String key) {
        return family.texts(key).stream()
                .map(group -> GROUPS.text(group, group))
                .toList();
    }

    /** Tells whether a table is of this family's kind of apparatus, as far as its columns show. */
    public boolean isUsualFor(Conditions conditions) {
        return with.stream().allMatch(conditions::has) && without.stream().noneMatch(conditions::has);
    }
}
