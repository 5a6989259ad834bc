package org.pifit.base;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Why something cannot be done, as a value that each front end words in its own terms.
 *
 * @param places the outermost first, as a study's line before the file that it names
 * @param parts what the sentence of its kind speaks of
 */
public record Refusal(Fault kind, List<Place> places, List<?> parts) implements Phrase {
    /** An exception that has one. */
    public interface Carrier {
        Refusal refusal();
    }

    public Refusal at(Place outer) {
        return new Refusal(
                kind, Stream.concat(Stream.of(outer), places.stream()).toList(), parts);
    }

    public List<Remedy> remedies() {
        return kind.sentence().remedies(parts);
    }

    @Override
    public String in(Terms asked) {
        Terms terms = places.stream().anyMatch(Place.Study.class::isInstance) ? FrontEnd.STUDY : asked;
        return places.stream().map(place -> place.in(terms) + ": ").collect(Collectors.joining())
                + kind.sentence().in(terms, parts);
    }
}
