package org.pifit.base;

import java.util.Set;
import java.util.regex.Pattern;

/** The terms of the front ends in which settings are typed. */
final class TypedTerms {
    private TypedTerms() {}

    static final class Flags implements Terms {
        private static final Pattern BARE = Pattern.compile("[\\w./=,:%*-]*(<value>\\S*)?");
        private static final Set<Setting> ALWAYS_QUOTED = Set.of(Setting.COLUMN, Setting.LEAVE_OUT);

        @Override
        public String of(Remedy remedy) {
            String value = remedy.value();
            boolean bare = BARE.matcher(value).matches() && !ALWAYS_QUOTED.contains(remedy.setting());
            return (remedy.setting().form() == Setting.Form.JOB ? "pifit " : "--")
                    + remedy.setting().key()
                    + (value.isEmpty() ? "" : bare ? " " + value : " \"" + value + '"');
        }

        @Override
        public String of(Place.Given given) {
            return "--" + given.setting().key() + " " + Words.quote(given.typed());
        }
    }

    static final class Keys implements Terms {
        @Override
        public String of(Remedy remedy) {
            String key = remedy.setting().key();
            return switch (remedy.setting().form()) {
                case DELIVERY, JOB -> COMMAND_LINE.of(remedy);
                case FLAG -> key + " = true";
                case VALUE -> remedy.value().isEmpty() ? "the key " + key : key + " = " + literal(remedy.value());
            };
        }
    }

    static final class Methods implements Terms {
        @Override
        public String of(Remedy remedy) {
            String key = remedy.setting().key();
            String value = remedy.value().isEmpty() ? "" : literal(remedy.value());
            return switch (remedy.setting()) {
                case SET, WHERE, BY, DISCOVER, FIT, PREDICT, SIZE -> key + "(" + value + ")";
                case MODELS, TEMPLATE, FLUID -> "Pifit." + key + "(" + value + ")";
                case DATA -> "Pifit.read(" + value + ")";
                case PROPS -> "Pifit.fluids()";
                case INSPECT -> "inspection()";
                case TABLE -> "reducedTable()";
                case OUT -> "save()";
                case JSON -> "json()";
                case MODEL -> ("the model argument " + value).strip();
                default ->
                    "option(\"" + key + "\", "
                            + (remedy.setting().form() == Setting.Form.FLAG
                                    ? "\"true\""
                                    : value.isEmpty() ? "value" : value)
                            + ")";
            };
        }
    }

    private static String literal(String value) {
        return '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
