package org.pifit.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifit.base.FrontEnd;
import org.pifit.base.Phrase;
import org.pifit.base.Rank;
import org.pifit.base.Terms;
import org.pifit.base.Words;

/** What a job found, for the terminal and for a folder of files. */
public final class Report {
    private record Provenance(boolean simulated, boolean digitised) {}

    private record Notes(List<String> notes) {}

    private final String title;
    private final String finding;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Block> brief = new ArrayList<>();
    private final List<Supplier<List<Block>>> parts = new ArrayList<>();
    private final List<Phrase> notes = new ArrayList<>();
    private final Map<String, Supplier<String>> files = new LinkedHashMap<>();
    private final Map<String, String> purposes = new LinkedHashMap<>();
    private final Map<String, Grid> workbooks = new LinkedHashMap<>();
    private final Map<String, RowTable> tables = new LinkedHashMap<>();
    private final Map<String, Report> children = new LinkedHashMap<>();
    private final List<String> sources = new ArrayList<>();
    private final List<String> methods = new ArrayList<>();
    private final List<Record> json = new ArrayList<>();
    private @Nullable Supplier<RowTable> points;
    /** What its data are called, if they are not as measured. */
    private String kind = "";

    private Look look = Look.USUAL;
    private Terms terms = FrontEnd.COMMAND_LINE;

    public Report(String title, String finding) {
        this.title = title;
        this.finding = finding;
    }

    public String title() {
        return kind.isEmpty() ? title : title + " (" + kind + ")";
    }

    public String finding() {
        return kind.isEmpty() || finding.isEmpty() ? finding : Words.capitalised(kind) + ": " + finding;
    }

    /** Adds blocks to the page and to the terminal. */
    public Report show(Block... added) {
        brief.addAll(List.of(added));
        return add(added);
    }

    /** Adds a block to the terminal alone. */
    public Report tell(Block block) {
        brief.add(block);
        return this;
    }

    /** Adds blocks to the page alone. */
    public Report add(Block... added) {
        return later(() -> List.of(added));
    }

    /** Adds blocks to the page that are worked out only if it is written. */
    public Report later(Supplier<List<Block>> part) {
        parts.add(part);
        return this;
    }

    public Report note(Collection<? extends Phrase> added) {
        notes.addAll(added);
        return this;
    }

    /** Adds a file, with a sentence on what it is. */
    public Report file(String name, String purpose, String text) {
        return file(name, purpose, () -> text);
    }

    /** Adds one whose text is made only if it is written. */
    public Report file(String name, String purpose, Supplier<String> text) {
        purposes.put(name, purpose);
        files.put(name, text);
        return this;
    }

    /** Adds a workbook of one table, for the user to fill in. */
    public Report workbook(String name, Grid table) {
        purposes.put(name, "A workbook to fill in.");
        workbooks.put(name, table);
        return this;
    }

    /** Adds a further table of rows, as CSV. */
    public Report table(String name, String purpose, RowTable table) {
        purposes.put(name, purpose);
        tables.put(name, table);
        return this;
    }

    public Map<String, RowTable> tables() {
        return tables;
    }

    public Map<String, Grid> workbooks() {
        return workbooks;
    }

    /** Adds a report of its own in a subfolder, with a link to it. */
    public Report child(String folder, Report report) {
        children.put(folder, report);
        return this;
    }

    /** Adds a record's components to the keys of the JSON. */
    public Report json(Record part) {
        json.add(part);
        return this;
    }

    public Report points(Supplier<RowTable> table) {
        points = table;
        return this;
    }

    /** Says whether its data are simulated, and whether they were read from a figure. */
    public Report ofData(boolean simulated, boolean digitised) {
        kind = simulated
                ? digitised ? "simulated, digitised data" : "simulated data"
                : digitised ? "digitised data" : "";
        return json(new Provenance(simulated, digitised));
    }

    public List<Block> blocks() {
        parts.forEach(part -> part.get()
                .forEach(block -> blocks.add(block instanceof Figure figure ? dressed(figure) : worded(block, terms))));
        parts.clear();
        return blocks;
    }

    /** Gives a figure as this report prints it. */
    public Figure dressed(Figure figure) {
        return figure.with(look).changed(panel -> panel.withProvisos(kind.isEmpty() ? List.of() : List.of(kind)));
    }

    public Report look(Look chosen) {
        look = chosen;
        return this;
    }

    /** Chooses whose terms its notes and its advice are in. */
    public Report in(Terms chosen) {
        terms = chosen;
        return this;
    }

    public Terms terms() {
        return terms;
    }

    /** Gives the notes of these ranks, the gravest first, each once. */
    public List<String> notes(Rank least) {
        return notes.stream()
                .filter(note -> note.rank().compareTo(least) <= 0)
                .sorted(Comparator.comparing(Phrase::rank))
                .map(note -> note.in(terms))
                .distinct()
                .toList();
    }

    /** Lists its sources, for a memo. */
    public Report cite(List<String> references) {
        sources.addAll(references);
        return this;
    }

    public List<String> sources() {
        return List.copyOf(sources);
    }

    /** Gives every note, in the order in which they came up. */
    public List<String> notes() {
        return notes.stream().map(note -> note.in(terms)).distinct().toList();
    }

    /** Gives the notes before they are worded. */
    public List<Phrase> phrases() {
        return List.copyOf(notes);
    }

    /** Gives the blocks for the terminal. */
    public List<Block> brief() {
        return brief(terms);
    }

    public List<Block> brief(Terms other) {
        return brief.stream().map(block -> worded(block, other)).toList();
    }

    private static Block worded(Block block, Terms terms) {
        return block instanceof Block.Advice advice
                ? new Block.Text(advice.words().in(terms))
                : block;
    }

    public JsonObject json() {
        return new JsonObject(
                Stream.concat(json.stream(), Stream.of(new Notes(notes()))).toList());
    }

    /** Adds sentences to the paragraph that says what was done. */
    public Report methods(String... sentences) {
        methods.addAll(List.of(sentences));
        return this;
    }

    public List<String> methods() {
        return List.copyOf(methods);
    }

    public Map<String, String> purposes() {
        return purposes;
    }

    public Optional<String> file(String name) {
        return Optional.ofNullable(files.get(name)).map(Supplier::get);
    }

    public Map<String, Supplier<String>> files() {
        return files;
    }

    public Map<String, Report> children() {
        return children;
    }

    public Optional<RowTable> points() {
        return Optional.ofNullable(points).map(Supplier::get);
    }
}
