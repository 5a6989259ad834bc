package org.pifit.job;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Refusal;
import org.pifit.base.Setting;

/**
 * One thing that a user can ask for. It has the same name on the command line, in a study file and in the library, and
 * it alone turns its text into a value.
 */
public final class Option<T> {
    /** How often an option may be given, and what a study's step does with the values from the top of its file. */
    public enum Arity {
        FLAG,
        /** A flag that may be followed by yes or no. */
        YES_OR_NO,
        ONE,
        /** Any number; a step adds to them. */
        ADDED,
        /** Any number; a step replaces them. */
        REPLACED
    }

    /** Text that is not of the option's form. Its wording completes a sentence that begins with the option and its text. */
    static final class Malformed extends InputException {
        private static final long serialVersionUID = 1L;

        Malformed(Refusal rest) {
            super(rest);
        }
    }

    /** Changes the path within an option's text, if it has one. */
    interface Paths {
        Paths NONE = (typed, change) -> typed;

        String map(String typed, UnaryOperator<String> change);
    }

    private final Setting setting;
    private final Arity arity;
    private final String label;
    private final String help;
    private final Function<String, T> parser;
    private final Paths paths;

    private Option(Setting setting, Arity arity, String label, String help, Function<String, T> parser, Paths paths) {
        this.setting = setting;
        this.arity = arity;
        this.label = label;
        this.help = help;
        this.parser = parser;
        this.paths = paths;
    }

    static Option<Boolean> flag(Setting setting, String help) {
        return new Option<>(setting, Arity.FLAG, "", help, Parsers::truth, Paths.NONE);
    }

    static Option<Boolean> yesOrNo(Setting setting, String help) {
        return new Option<>(setting, Arity.YES_OR_NO, "no", help, Parsers::truth, Paths.NONE);
    }

    static <T> Option<T> one(Setting setting, String label, Function<String, T> parser, String help) {
        return new Option<>(setting, Arity.ONE, label, help, parser, Paths.NONE);
    }

    static <T> Option<T> many(Setting setting, Arity arity, String label, Function<String, T> parser, String help) {
        return new Option<>(setting, arity, label, help, parser, Paths.NONE);
    }

    Option<T> withPaths(Paths within) {
        return new Option<>(setting, arity, label, help, parser, within);
    }

    public Setting setting() {
        return setting;
    }

    public String key() {
        return setting.key();
    }

    public String flag() {
        return "--" + key();
    }

    public Arity arity() {
        return arity;
    }

    public static boolean isYesOrNo(String typed) {
        return Parsers.TRUTHS.containsKey(typed.toLowerCase(Locale.ROOT));
    }

    /** Tells whether its value is true or false. */
    public boolean isSwitch() {
        return arity == Arity.FLAG || arity == Arity.YES_OR_NO;
    }

    public boolean takesMany() {
        return arity == Arity.ADDED || arity == Arity.REPLACED;
    }

    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    T parse(String typed) {
        try {
            return parser.apply(typed);
        } catch (Malformed e) {
            throw new InputException(Fault.MALFORMED.with(setting.given(typed), e.refusal()), e);
        }
    }

    String mapPath(String typed, UnaryOperator<String> change) {
        return paths.map(typed, change);
    }

    /** Gives a file's list of values as they would be typed: one by one, or else joined by commas. */
    public List<String> asTyped(List<String> values) {
        return takesMany() || values.isEmpty() ? values : List.of(String.join(",", values));
    }
}
