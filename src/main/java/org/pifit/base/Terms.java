package org.pifit.base;

/** What one front end calls the settings: flags, a study's keys, Java methods, or controls on the page. */
public interface Terms {

    /** Names a setting with its value, as a noun: {@code --decimal comma}. */
    String of(Remedy remedy);

    /** Names what the user has given, which may be any text of any length. */
    default String of(Place.Given given) {
        return of(new Remedy(given.setting(), Words.shortened(given.typed())));
    }

    /** Tells whether a user of this front end can reach a setting. If not, advice to use it is left out. */
    default boolean offers(Remedy remedy) {
        return true;
    }

    /** Names a file or a model, given its path or its id. */
    default String name(String pathOrId) {
        return pathOrId;
    }
}
