package org.pifit.job;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.pifit.analysis.Grouping;
import org.pifit.base.Fault;
import org.pifit.base.Setting;
import org.pifit.correlation.DerivedColumn;
import org.pifit.data.CellCorrection;
import org.pifit.data.ColumnMapping;
import org.pifit.data.Constant;
import org.pifit.data.Dataset;
import org.pifit.derive.Filter;
import org.pifit.read.DataFiles;
import org.pifit.read.ReadOptions;

/** The options that say which table to read, and what to add to it and leave out of it. */
public final class TableOptions {
    public static final Option<Path> DATA = Option.many(
                    Setting.DATA,
                    Option.Arity.REPLACED,
                    "DATA",
                    Parsers::path,
                    "CSV or text files, or workbooks; - is standard input.")
            .withPaths(Parsers::mapFile);
    public static final Option<String> SHEET = Option.many(
            Setting.SHEET,
            Option.Arity.REPLACED,
            "NAME",
            typed -> typed,
            "The workbook's sheet, by name or number; several make one table.");
    public static final Option<Integer> HEADER = Option.one(
            Setting.HEADER,
            "LINE",
            Parsers.whole(0, Integer.MAX_VALUE),
            "The line of the column names, if it is not found.");
    public static final Option<String> ENCODING = Option.one(
            Setting.ENCODING, "NAME", typed -> typed, "utf-8, utf-16, windows-1252, cp949, shift-jis or gbk.");
    public static final Option<String> DELIMITER = Option.one(
            Setting.DELIMITER, "NAME", TableOptions::delimiter, "comma, semicolon, tab, space or one character.");
    public static final Option<String> DECIMAL =
            Option.one(Setting.DECIMAL, "MARK", TableOptions::decimal, "point or comma.");
    public static final Option<ColumnMapping> COLUMN = Option.many(
            Setting.COLUMN,
            Option.Arity.ADDED,
            "HEADER=NAME",
            ColumnMapping::parse,
            "Name a column: \"Flux=G [kg/m2s]\", or \"#3=x\" by position.");
    public static final Option<CellCorrection> CORRECT = Option.many(
            Setting.CORRECT,
            Option.Arity.ADDED,
            "LINE:COLUMN=VALUE",
            CellCorrection::parse,
            "Read this in place of a cell, and list it in the report: 14:G=300.");
    public static final Option<Constant> SET = Option.many(
            Setting.SET,
            Option.Arity.ADDED,
            "NAME=VALUE",
            Constant::parse,
            "A constant column: D=1.55mm, fluid=R134a.");
    public static final Option<DerivedColumn> DERIVE = Option.many(
            Setting.DERIVE,
            Option.Arity.ADDED,
            "NAME=FORMULA",
            DerivedColumn::parse,
            "A column from others: \"dpdz = dp / L\".");
    public static final Option<Filter> WHERE = Option.many(
            Setting.WHERE,
            Option.Arity.ADDED,
            "CONDITION",
            Filter::new,
            "Keep some rows: \"x > 0.1 and fluid = R134a\".");
    public static final Option<String> LEAVE_OUT = Option.many(
            Setting.LEAVE_OUT,
            Option.Arity.ADDED,
            "LINE",
            String::strip,
            "Leave out the row on this line, and list it in the report; FILE:LINE for several files.");
    public static final Option<Grouping.Key> BALANCE = Option.one(
            Setting.BALANCE,
            "COLUMN",
            Grouping.Key::parse,
            "Let each group of this column count equally, in statistics and fits.");
    public static final Option<String> TARGET =
            Option.one(Setting.TARGET, "COLUMN", typed -> typed, "The measured column.");
    public static final Option<String> FLUID =
            Option.one(Setting.FLUID, "FLUID", typed -> typed, "A refrigerant, such as R290 or \"R32/R1234yf 40/60\".");

    /** Those of a job on a table. */
    public static final List<Option<?>> OF_A_TABLE = Options.join(
            List.of(DATA, SHEET, HEADER, ENCODING, DELIMITER, DECIMAL, COLUMN, CORRECT, SET, DERIVE, WHERE, LEAVE_OUT),
            RigOptions.ALL,
            FluidOptions.ALL,
            List.of(TARGET, BALANCE));
    /** Those of a job at one state of one fluid. */
    static final List<Option<?>> OF_A_STATE = Options.join(List.of(FLUID, SET, DERIVE), FluidOptions.ALL);

    private TableOptions() {}

    private static String delimiter(String typed) {
        String delimiter =
                switch (typed) {
                    case "comma" -> ",";
                    case "semicolon" -> ";";
                    case "tab", "\\t" -> "\t";
                    case "space" -> " ";
                    default -> typed;
                };
        if (!delimiter.matches("[^\"\\r\\n]?")) {
            throw new Option.Malformed(
                    Fault.NOT_A_CHOICE.with(List.of("comma", "semicolon", "tab", "space", "one character")));
        }
        return delimiter;
    }

    private static String decimal(String typed) {
        return switch (typed) {
            case ".", "point", "dot" -> ".";
            case ",", "comma" -> ",";
            default -> throw new Option.Malformed(Fault.NOT_A_CHOICE.with(List.of("point", "comma")));
        };
    }

    static boolean asksFor(String column, Settings settings) {
        return Stream.of(Options.BY, BALANCE, FitOptionSet.VALIDATE, FitOptionSet.BOOTSTRAP_BY)
                        .anyMatch(option -> settings.typed(option).contains(column))
                || settings.all(WHERE).stream().anyMatch(filter -> filter.names(column));
    }

    /** Reads the table as its file has it; without one, it gives a row with no columns. */
    public static Dataset read(Settings settings) {
        ReadOptions reading = new ReadOptions(
                settings.all(SHEET).stream().filter(name -> !name.isEmpty()).toList(),
                settings.find(ENCODING).orElse(""),
                settings.find(DELIMITER).orElse(""),
                settings.find(DECIMAL).orElse(""),
                settings.find(HEADER).orElse(0),
                settings.all(COLUMN),
                settings.all(CORRECT),
                settings.has(RigOptions.AVERAGE) || settings.has(RigOptions.STEADY));
        Dataset data = settings.table()
                .map(reader -> reader.apply(reading))
                .orElseGet(() -> settings.has(DATA)
                        ? DataFiles.read(settings.all(DATA), reading)
                        : Dataset.blank("the given state", 1));
        reading.corrections().forEach(correction -> correction.requireMade(data));
        return data;
    }

    /** Gives the constants, with any comma in their numbers settled. */
    static List<Constant> constants(Settings settings) {
        return settings.all(SET).stream()
                .map(constant -> constant.withMark(() -> settings.find(DECIMAL).orElse("")))
                .toList();
    }
}
