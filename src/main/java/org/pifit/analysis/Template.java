package org.pifit.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pifit.correlation.Model;
import org.pifit.prediction.Binding;
import org.pifit.prediction.TestMatrix;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/** The columns that a table needs for a model: its inputs, then the measurement. */
public record Template(List<Field> fields) {
    /** A column; the fluid is no quantity. */
    public record Field(String name, Optional<Quantity> quantity) {}

    public static Template of(Model model) {
        Binding binding = TestMatrix.empty().bind(model);
        Stream<Field> inputs = binding.lacking().stream()
                .sorted(Comparator.comparing(name -> !name.equals(Vocabulary.FLUID)))
                .map(name -> new Field(name, model.correlation().declared(name).or(() -> Vocabulary.find(name))));
        return new Template(Stream.concat(
                        inputs, Stream.of(new Field(binding.target().name(), Optional.of(binding.target()))))
                .toList());
    }
}
