package org.pifit;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pifit.base.Fault;
import org.pifit.correlation.Correlation;
import org.pifit.document.Cell;
import org.pifit.document.Figure;
import org.pifit.document.Grid;
import org.pifit.document.Report;
import org.pifit.job.Options;
import org.pifit.job.Settings;
import org.pifit.render.Folder;
import org.pifit.render.Json;
import org.pifit.render.Markdown;
import org.pifit.render.MemoFile;
import org.pifit.render.Page;
import org.pifit.render.Pictures;
import org.pifit.render.Terminal;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** The tables, plots and notes of one job. They have the names of the files that {@link #save} writes. For one thread. */
public final class Result implements Answer {

    private final Report report;
    private final List<Path> inputs;

    Result(Report report, List<Path> inputs) {
        this.report = report;
        this.inputs = inputs;
    }
    /** Gives the model that the job made. */
    Correlation model() {
        return new Correlation("refit", "model.toml", report.file("model.toml").orElseThrow());
    }

    @Override
    public Result result() {
        return this;
    }

    /** Gives the finding in a sentence. */
    public String finding() {
        return report.finding();
    }

    /** Gives what must be known beside it: rows left out, extrapolation, approximate properties. */
    public List<String> notes() {
        return report.notes();
    }

    /** Gives a table by its name, such as "ranking", "coefficients" or "claims". */
    public Table table(String name) {
        Grid grid = find(Grid.class, Grid::name, name);
        Table table = Table.create(name);
        for (int c = 0; c < grid.headers().size(); c++) {
            int column = c;
            List<Cell> cells = grid.rows().stream().map(row -> row.get(column)).toList();
            add(
                    table,
                    grid.flatHeaders().get(c),
                    cells.size(),
                    row -> cells.get(row).number(),
                    row -> cells.get(row).text());
        }
        return table;
    }

    /** Gives a table by its name as Markdown, with its numbers rounded as in the report. */
    public String markdown(String name) {
        return Markdown.table(find(Grid.class, Grid::name, name));
    }

    /** Gives every row with its results; a job without rows gives an empty table. */
    public Table points() {
        Table table = Table.create("points");
        report.points()
                .ifPresent(points -> points.fields()
                        .forEach(field -> add(table, field.header(), points.size(), field.number(), field.text())));
        return table;
    }

    private static void add(
            Table table, String header, int rows, IntToDoubleFunction number, IntFunction<String> text) {
        // Tablesaw is blind to case, and x is not X.
        String name = header.isEmpty() || table.containsColumn(header)
                ? header + " (" + (table.columnCount() + 1) + ")"
                : header;
        double[] numbers = IntStream.range(0, rows).mapToDouble(number).toArray();
        table.addColumns(
                Arrays.stream(numbers).anyMatch(Double::isFinite)
                        ? DoubleColumn.create(name, numbers)
                        : StringColumn.create(
                                name, IntStream.range(0, rows).mapToObj(text).toList()));
    }

    /** Draws a plot by its name, such as "parity", at a size for the screen. */
    public BufferedImage plot(String name) {
        return new Pictures(find(Figure.class, Figure::name, name)).image();
    }

    /** Gives a plot by its name, to be drawn at any size. */
    public Plot figure(String name) {
        return new Plot(find(Figure.class, Figure::name, name));
    }

    /** Gives the finding, the main tables, the first plots and the notes as a piece of HTML. */
    public String html() {
        return Page.gist(report);
    }

    private <T> T find(Class<T> kind, Function<T, String> nameOf, String name) {
        List<T> all = report.blocks().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .filter(block -> !nameOf.apply(block).isEmpty())
                .toList();
        return all.stream()
                .filter(block -> nameOf.apply(block).equals(name))
                .findFirst()
                .orElseThrow(() ->
                        Fault.NOT_IN_RESULT.of(name, all.stream().map(nameOf).toList()));
    }

    /** Gives the JSON that the command line prints, in SI. */
    public String json() {
        return Json.of(report.json());
    }

    /** Writes index.html, the tables, the plots and any model.toml into a folder, and gives the folder. */
    public Path save(Path folder) {
        report.note(Folder.write(report, folder, List.of(), inputs));
        return folder;
    }

    /** Writes a memo of a few pages, as a .docx or a .pdf file, and gives that file. */
    public Path memo(Path file) {
        MemoFile.write(
                report,
                Settings.NONE
                        .with(Options.MEMO, file.toString())
                        .find(Options.MEMO)
                        .orElseThrow(),
                inputs);
        return file;
    }

    /** Gives what the command line prints, with the notes. */
    @Override
    public String toString() {
        return Terminal.of(report)
                + notes().stream().map(note -> "note: " + note + "\n").collect(Collectors.joining());
    }
}
