package org.pifit.correlation;

import java.util.List;
import java.util.Optional;
import org.pifit.data.Dataset;
import org.pifit.toml.Toml;

/**
 * A file's worked example.
 *
 * @param given settings as {@code --set} takes them
 * @param origin where the expected value comes from
 */
public record Example(List<String> given, String expected, String origin) {
    static Optional<Example> read(Toml table) {
        table.allow("given", "expected", "from");
        return table.has("expected")
                ? Optional.of(new Example(table.texts("given"), table.text("expected", ""), table.text("from", "")))
                : Optional.empty();
    }

    public Dataset data() {
        Dataset data = Dataset.blank("the example", 1);
        for (String setting : given) {
            data = data.set(setting);
        }
        return data;
    }
}
