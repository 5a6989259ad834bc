package org.pifit.web;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifit.base.Numbers;
import org.pifit.data.CellCorrection;
import org.pifit.data.Dataset;
import org.pifit.data.Sheet;
import org.pifit.job.Option;
import org.pifit.job.TableOptions;

/** Carries the user's choices over to a table that is read anew: from other files or sheets, or with another header or separator. */
final class Rereading {
    private static final List<Option<?>> CAUSES =
            List.of(TableOptions.DATA, TableOptions.SHEET, TableOptions.HEADER, TableOptions.DELIMITER);

    /** The keys whose values begin with a row's address. */
    private static final List<String> OF_ROWS =
            List.of(TableOptions.LEAVE_OUT.key(), Work.FAULTY, TableOptions.CORRECT.key());

    /** Under this and such a key wait the values whose rows the table now lacks, with the row's cells for an address. */
    private static final String WAITING = "waiting.";

    private Rereading() {}

    static boolean isDue(Work before, Work after) {
        return CAUSES.stream().anyMatch(option -> !before.all(option).equals(after.all(option)));
    }

    /** Columns are known again by their headers, and rows by their cells, wherever they now stand. */
    static Work of(Screen screen, Work after) {
        Work before = screen.work();
        Optional<Dataset> old = read(screen, before, List.of());
        Optional<Dataset> now = read(screen, after, List.of());
        Map<Boolean, List<String>> apply = Stream.concat(
                        before.all(Work.UNMAPPED).stream(),
                        read(screen, before, before.all(TableOptions.COLUMN)).stream()
                                .flatMap(data -> Columns.byHeader(data).stream()))
                .collect(Collectors.partitioningBy(mapping ->
                        now.filter(data -> Columns.applies(mapping, data)).isPresent()));
        Work work = after.with(TableOptions.COLUMN.key(), apply.getOrDefault(true, List.of()))
                .with(Work.UNMAPPED, apply.getOrDefault(false, List.of()));
        work = stillGuessed(
                work,
                old.map(Columns::headers).orElse(Map.of()),
                now.map(Columns::headers).orElse(Map.of()));
        if (OF_ROWS.stream()
                .anyMatch(key ->
                        !before.all(key).isEmpty() || !before.all(WAITING + key).isEmpty())) {
            Map<String, String> was = old.map(Rereading::fingerprints).orElse(Map.of());
            Map<String, String> places = new HashMap<>();
            now.map(Rereading::fingerprints).orElse(Map.of()).forEach((address, cells) -> places.put(cells, address));
            for (String key : OF_ROWS) {
                work = moved(work, key, was, places);
            }
        }
        return Columns.guess(work);
    }

    private static Work stillGuessed(Work work, Map<String, String> was, Map<String, String> now) {
        List<String> headers = Stream.concat(
                        work.all(WAITING + Work.GUESSED).stream(),
                        work.all(Work.GUESSED).stream().map(id -> was.getOrDefault(id, "")))
                .toList();
        return work.with(
                        Work.GUESSED,
                        now.keySet().stream()
                                .filter(id -> headers.contains(now.get(id)))
                                .toList())
                .with(
                        WAITING + Work.GUESSED,
                        headers.stream()
                                .filter(header -> !now.containsValue(header))
                                .toList());
    }

    private static Work moved(Work work, String key, Map<String, String> was, Map<String, String> places) {
        List<String> all = new ArrayList<>(work.all(WAITING + key));
        for (String value : work.all(key)) {
            String address = key.equals(TableOptions.CORRECT.key())
                    ? CellCorrection.parse(value).address()
                    : value;
            all.add(was.getOrDefault(address, "?") + value.substring(address.length()));
        }
        Function<String, String> row = value -> value.split(":", 2)[0];
        return work.with(
                        WAITING + key,
                        all.stream()
                                .filter(value -> !places.containsKey(row.apply(value)))
                                .toList())
                .with(
                        key,
                        all.stream()
                                .filter(value -> places.containsKey(row.apply(value)))
                                .map(value -> places.get(row.apply(value))
                                        + value.substring(row.apply(value).length()))
                                .toList());
    }

    /** Counts the rows left out and the corrections that wait for their rows. */
    static int waiting(Work work) {
        return work.all(WAITING + TableOptions.LEAVE_OUT.key()).size()
                + work.all(WAITING + TableOptions.CORRECT.key()).size();
    }

    static Work forgetting(Work given) {
        Work work = given;
        for (String key : OF_ROWS) {
            work = work.with(WAITING + key, "");
        }
        return work;
    }

    private static Optional<Dataset> read(Screen screen, Work work, List<String> mappings) {
        Work plain = work.with(TableOptions.COLUMN.key(), mappings)
                .with(TableOptions.CORRECT.key(), "")
                .with(TableOptions.SET.key(), "");
        return Screen.quietly(() -> Optional.of(plain)
                .filter(Work::hasData)
                .map(any -> screen.result(Requests.reading(plain)).result().data()));
    }

    /** Gives each row's address a name made from its cells. Equal rows are counted off. */
    private static Map<String, String> fingerprints(Dataset data) {
        Map<String, String> names = new HashMap<>();
        Map<UUID, Integer> seen = new HashMap<>();
        int first = 0;
        for (Sheet sheet : data.sheets()) {
            for (int i = 0; i < sheet.size(); i++) {
                int row = i;
                UUID cells = UUID.nameUUIDFromBytes(sheet.columns().stream()
                        .filter(column -> column.heading().position() > 0)
                        .map(column ->
                                Double.isNaN(column.number(row)) ? column.text(row) : Numbers.exact(column.number(row)))
                        .collect(Collectors.joining("\t"))
                        .getBytes(StandardCharsets.UTF_8));
                names.put(data.address(first + row), cells + "-" + seen.merge(cells, 1, Integer::sum));
            }
            first += sheet.size();
        }
        return names;
    }
}
