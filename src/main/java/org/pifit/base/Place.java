package org.pifit.base;

import java.util.function.Supplier;

/** Where a fault lies. */
public sealed interface Place extends Phrase {
    static File of(String file) {
        return new File(file, 0, "");
    }

    static File of(String file, int line) {
        return new File(file, line, "");
    }

    /** Does some work, and gives any refusal this place, which is worked out only then. */
    static <T> T within(Supplier<? extends Place> place, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e.at(place.get());
        }
    }

    /**
     * A file, or a part of it.
     *
     * @param line 0 for none
     * @param column its header; empty for none
     */
    record File(String file, int line, String column) implements Place {
        public File column(String header) {
            return new File(file, line, header);
        }

        @Override
        public String in(Terms terms) {
            return terms.name(file)
                    + (line > 0 ? ", line " + line : "")
                    + (column.isEmpty() ? "" : ", column " + Words.quote(column));
        }
    }

    /** A part of a study. Whoever runs it, the study's own keys mend a fault there. */
    record Study(File file) implements Place {
        @Override
        public String in(Terms terms) {
            return file.in(terms);
        }
    }

    /** What the user gave for a setting. */
    record Given(Setting setting, String typed) implements Place {
        @Override
        public String in(Terms terms) {
            return terms.of(this);
        }
    }

    /** A model on some data. */
    record Fit(String model, String data) implements Place {
        @Override
        public String in(Terms terms) {
            return terms.name(model) + " on " + data;
        }
    }
    /** Anything else that has a name, such as a model or a sheet. */
    record Named(String name) implements Place {
        @Override
        public String in(Terms terms) {
            return terms.name(name);
        }
    }
}
