package org.pifit.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifit.base.Fault;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/** The table of one file. */
public final class Sheet {
    private final String source;
    private final String sha256;
    private final int[] lines;
    private final List<Column> columns;
    private final List<ReadingNote> notes;
    private final Map<String, List<Column>> byName = new ConcurrentHashMap<>();

    public Sheet(String source, String sha256, int[] lines, List<Column> columns, List<ReadingNote> notes) {
        this.source = source;
        this.sha256 = sha256;
        this.lines = lines;
        this.columns = List.copyOf(columns);
        this.notes = List.copyOf(notes);
    }

    /** Names the file. */
    public String source() {
        return source;
    }

    /** Gives the hash of the file's bytes, or nothing if the table came from no file. */
    public String sha256() {
        return sha256;
    }

    public int size() {
        return lines.length;
    }

    public int line(int row) {
        return lines[row];
    }

    public List<Column> columns() {
        return columns;
    }

    /** Tells what was skipped, filled in or assumed. */
    public List<ReadingNote> notes() {
        return notes;
    }

    /** Finds the columns of this name. Those that the user named come before, and hide, all others. */
    List<Column> named(String name) {
        List<Column> known = byName.get(name);
        return known != null ? known : byName.computeIfAbsent(name, this::search);
    }

    private List<Column> search(String name) {
        List<Column> found = columns.stream()
                .filter(column -> column.heading().name().equals(name)
                        || column.heading().identifier().equals(name))
                .toList();
        if (found.isEmpty()) {
            found = columns.stream()
                    .filter(column ->
                            name.length() > 1 && column.heading().name().equalsIgnoreCase(Vocabulary.canonical(name)))
                    .toList();
        }
        if (found.isEmpty()) {
            found = columns.stream()
                    .filter(column -> column.heading().position() > 0
                            && (name.equals("#" + column.heading().position())
                                    || (column.heading().text().equals(name)
                                            && !column.heading().mapped())))
                    .toList();
        }
        List<Column> mapped =
                found.stream().filter(column -> column.heading().mapped()).toList();
        return mapped.isEmpty() ? found : mapped;
    }

    public Optional<Column> column(String name) {
        List<Column> found = named(name);
        for (Column other : found) {
            Column first = found.get(0);
            if (!other.equals(first)
                    && !(other.unitText().equals(first.unitText())
                            && IntStream.range(0, size())
                                    .allMatch(row -> other.text(row).equals(first.text(row))))) {
                throw Fault.TWO_COLUMNS.in(
                        source,
                        first.heading().position(),
                        first.heading().text(),
                        other.heading().position(),
                        other.heading().text(),
                        name);
            }
        }
        return found.stream().findFirst();
    }

    Optional<double[]> values(Quantity quantity) {
        return column(quantity.name()).map(column -> column.values(quantity, source, lines));
    }

    public Sheet select(int[] rows) {
        List<Column> kept = columns.stream().map(column -> column.select(rows)).toList();
        return new Sheet(
                source, sha256, Arrays.stream(rows).map(row -> lines[row]).toArray(), kept, notes);
    }

    Sheet without(Predicate<String> names) {
        return new Sheet(
                source,
                sha256,
                lines,
                columns.stream()
                        .filter(column -> !names.test(column.heading().name()))
                        .toList(),
                notes);
    }

    /** Adds a column, in place of any of the same name. */
    public Sheet with(String name, String unit, Cells cells) {
        List<Column> all = new ArrayList<>(columns);
        List<ReadingNote> said = new ArrayList<>(notes);
        if (all.removeAll(named(name))) {
            said.add(new ReadingNote.Replaced(source, name));
        }
        all.add(new Column(new Heading(0, name, name, unit, true), cells));
        return new Sheet(source, sha256, lines, all, said);
    }

    public Sheet noting(List<ReadingNote> more) {
        return new Sheet(
                source,
                sha256,
                lines,
                columns,
                Stream.concat(notes.stream(), more.stream()).toList());
    }

    /** Gives one row for each run, with the means of its numbers, under its first line. Columns of numbers that are labels keep their first text. */
    public Sheet averaged(int[][] runs, Set<String> labels) {
        return new Sheet(
                source,
                sha256,
                Stream.of(runs).mapToInt(run -> lines[run[0]]).toArray(),
                columns.stream()
                        .map(column -> column.averaged(
                                runs, labels.contains(column.heading().name())))
                        .toList(),
                notes);
    }

    /** Finds the column that a name means, without refusing a second one of that name. */
    public Optional<Column> first(String name) {
        return named(name).stream().findFirst();
    }

    /** Gives the same rows with changed columns. */
    public Sheet changed(UnaryOperator<Column> change) {
        return new Sheet(source, sha256, lines, columns.stream().map(change).toList(), notes);
    }

    /** Puts the rows of files with the same columns below one another, under the first one's name. */
    public static Sheet joined(List<Sheet> parts) {
        Sheet first = parts.get(0);
        return parts.size() == 1
                ? first
                : new Sheet(
                        first.source,
                        first.sha256,
                        parts.stream()
                                .flatMapToInt(part -> Arrays.stream(part.lines))
                                .toArray(),
                        IntStream.range(0, first.columns.size())
                                .mapToObj(i -> first.columns
                                        .get(i)
                                        .with(Cells.joined(parts.stream()
                                                .map(part -> part.columns.get(i).cells())
                                                .toList())))
                                .toList(),
                        first.notes);
    }

    /** Gives these rows as those of another file. */
    public Sheet from(Sheet origin) {
        return new Sheet(origin.source, origin.sha256, lines, columns, origin.notes);
    }
}
