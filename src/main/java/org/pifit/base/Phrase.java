package org.pifit.base;

/** Words that depend on the front end that shows them, since they may name a setting, a model or a file. */
public interface Phrase {
    String in(Terms terms);

    /** Gives words that are the same everywhere. */
    static Phrase of(String text) {
        return terms -> text;
    }
}
