package org.pifit.base;

/**
 * A setting that may mend something.
 *
 * @param value one to try; empty if the user must choose
 */
public record Remedy(Setting setting, String value) implements Phrase {
    @Override
    public String in(Terms terms) {
        return terms.of(this);
    }
}
