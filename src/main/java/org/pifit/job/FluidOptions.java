package org.pifit.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pifit.base.Setting;
import org.pifit.data.Constant;
import org.pifit.data.Dataset;
import org.pifit.fluid.Fluids;
import org.pifit.fluid.Glide;
import org.pifit.fluid.PropertySet;
import org.pifit.read.DataFiles;
import org.pifit.read.ReadOptions;
import org.pifit.units.Vocabulary;

/** The options that say where properties come from. */
public final class FluidOptions {

    /** A user's table of properties, for the named fluid or for those that it names itself. */
    private record Table(Optional<String> fluid, Path file) {
        static Table parse(String typed) {
            int equals = typed.indexOf('=');
            return new Table(
                    equals > 0 ? Optional.of(typed.substring(0, equals)) : Optional.empty(),
                    Parsers.path(typed.substring(equals + 1)));
        }
    }

    private static final Option<Table> TABLE = Option.many(
                    Setting.FLUID_TABLE,
                    Option.Arity.ADDED,
                    "[NAME=]FILE",
                    Table::parse,
                    "Your own properties against temperature.")
            .withPaths(Parsers.afterName(Parsers::mapFile));
    private static final Option<PropertySet> SOURCE = Option.one(
            Setting.PROPERTIES,
            "SOURCE",
            Parsers.choice(PropertySet.class),
            "tables (default), coolprop for its own library, or uncorrected as in 0.1.0.");
    public static final Option<Glide> GLIDE = Option.one(
            Setting.GLIDE,
            "MEANING",
            Parsers.choice(Glide.class),
            "What T_sat is for a blend: each (default), bubble, dew or mean.");
    private static final Option<Boolean> STRICT = Option.flag(Setting.STRICT, "Refuse estimated properties.");
    public static final Option<String> TO_FLUID = Option.one(
            Setting.TO_FLUID, "FLUID", typed -> typed, "The refrigerant to change to; size then keeps the duty.");

    static final List<Option<?>> ALL = List.of(TABLE, SOURCE, GLIDE, STRICT);

    private FluidOptions() {}

    static Fluids fluids(Settings settings, Dataset data, String decimal) {
        Fluids fluids = new Fluids(
                settings.find(SOURCE).orElse(PropertySet.TABLES),
                settings.isOn(STRICT),
                settings.find(GLIDE).orElse(Glide.EACH));
        for (Table given : settings.all(TABLE)) {
            Dataset table = DataFiles.read(
                    List.of(given.file), new ReadOptions(List.of(), "", "", decimal, 0, List.of(), List.of(), false));
            List<String> used = new ArrayList<>(
                    data.has(Vocabulary.FLUID) ? data.labels(Vocabulary.FLUID).names() : List.of());
            used.addAll(settings.all(TO_FLUID));
            fluids = fluids.withTable(
                    given.fluid.map(name -> table.set(Constant.fluid(name))).orElse(table), used);
        }
        return fluids;
    }
}
