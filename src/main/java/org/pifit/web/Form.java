package org.pifit.web;

import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pifit.job.Option;
import org.pifit.job.TableOptions;

/** What a form has sent. */
record Form(Map<String, List<String>> fields, List<UploadedFile> files) {
    /** The options that a form may set. Those that name files are set only by an upload. */
    private static final List<Option<?>> OPEN = Stream.concat(
                    Requests.OF_A_RANKING.stream(), Requests.OF_A_REFIT.stream())
            .filter(option -> !option.equals(TableOptions.DATA))
            .toList();

    static Form of(Context request) {
        return new Form(request.formParamMap(), request.uploadedFiles());
    }

    boolean has(String name) {
        return fields.containsKey(name);
    }

    List<String> all(String name) {
        return fields.getOrDefault(name, List.of());
    }

    String one(String name) {
        return all(name).isEmpty() ? "" : all(name).get(0).strip();
    }

    /** Gives the fields whose names begin so, by the rest of their names. */
    Map<String, String> under(String prefix) {
        Map<String, String> found = new LinkedHashMap<>();
        fields.keySet().stream()
                .filter(name -> name.startsWith(prefix))
                .forEach(name -> found.put(name.substring(prefix.length()), one(name)));
        return found;
    }

    /** Takes over each field that is an option. */
    Work applyTo(Work given) {
        Work work = given;
        for (Option<?> option : OPEN) {
            if (has(option.key())) {
                work = work.with(
                        option.key(),
                        all(option.key()).stream().flatMap(String::lines).toList());
            }
        }
        return work;
    }
}
