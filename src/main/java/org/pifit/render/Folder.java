package org.pifit.render;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifit.base.Cancellation;
import org.pifit.base.Fault;
import org.pifit.base.Faults;
import org.pifit.base.InputException;
import org.pifit.base.Phrase;
import org.pifit.base.Rank;
import org.pifit.base.Setting;
import org.pifit.base.Words;
import org.pifit.document.Block;
import org.pifit.document.Figure;
import org.pifit.document.Grid;
import org.pifit.document.Report;
import org.pifit.document.RowTable;
import org.pifit.document.SingleFile.Content;
import org.pifit.xlsx.Xlsx;

/** Writes a report's files. They are all made aside first, so a run that fails leaves earlier results whole. */
public final class Folder {

    private static final List<String> PICTURES = List.of(".png", ".svg", ".pdf");

    /** A program that is told to stop waits for files that are being moved into place, and then makes no more. */
    private static final Object MOVING = new Object();

    private static final AtomicBoolean STOPPING = new AtomicBoolean();
    private final Predicate<String> wanted;
    private final Map<String, Content> files = new LinkedHashMap<>();
    private final List<String> toFillIn = new ArrayList<>();
    private final List<String> drawings = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();

    private final boolean everything;

    private Folder(List<String> only) {
        this.everything = only.isEmpty();
        try {
            List<PathMatcher> patterns = only.stream()
                    .map(glob -> FileSystems.getDefault().getPathMatcher("glob:" + glob.strip()))
                    .toList();
            this.wanted =
                    name -> patterns.isEmpty() || patterns.stream().anyMatch(pattern -> pattern.matches(Path.of(name)));
        } catch (IllegalArgumentException e) {
            throw new InputException(Fault.BROKEN_PATTERN.with(), e);
        }
    }

    /**
     * Writes a report, and returns notes on what could not be drawn.
     *
     * @param only names or patterns of the files wanted; none for all
     * @param inputs files that must not be overwritten
     */
    public static List<Phrase> write(Report report, Path folder, List<String> only, Collection<Path> inputs) {
        Folder planned = new Folder(only);
        planned.plan(report, "");
        if (planned.files.isEmpty() && planned.notes.isEmpty()) {
            throw Fault.NO_FILE_WANTED.of(Setting.ONLY.given(String.join(",", only)));
        }
        for (String name : planned.toFillIn) {
            Path file = folder.resolve(name);
            if (planned.files.containsKey(name) && Files.exists(file) && !Xlsx.isAsWritten(file)) {
                throw Fault.FILLED_IN.in(file.toString());
            }
        }
        boolean reused = Files.exists(folder.resolve("index.html")) && only.isEmpty();
        commit(folder, planned.files, planned.drawings, inputs);
        List<String> left = reused ? planned.leftOver(folder) : List.of();
        if (!left.isEmpty()) {
            planned.notes.add(folder + " still holds files of an earlier run, such as " + Words.and(left)
                    + ". They are not of this report.");
        }
        return planned.notes.stream().map(Phrase::of).toList();
    }

    /** Gives a report's files by their names, without writing any. */
    public static Map<String, Content> contents(Report report, List<String> only) {
        Folder planned = new Folder(only);
        planned.plan(report, "");
        return planned.files;
    }

    /** Names the model and the plots in a folder that this report does not write. */
    private List<String> leftOver(Path folder) {
        return Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .filter(name -> name.matches("model\\.toml|.*\\.png") && !files.containsKey(name))
                .sorted()
                .toList();
    }

    /** Writes one file in the same careful way. */
    public static void writeFile(Path file, Content content, Collection<Path> inputs) {
        Path whole = file.toAbsolutePath();
        commit(
                Objects.requireNonNullElse(whole.getParent(), whole),
                Map.of(String.valueOf(whole.getFileName()), content),
                List.of(),
                inputs);
    }

    private void plan(Report report, String prefix) {
        Map<String, Pictures> pictures = new LinkedHashMap<>();
        List<String> said = new ArrayList<>();
        List<Grid> grids = new ArrayList<>();
        for (Block block : report.blocks()) {
            if (block instanceof Grid grid && !grid.name().isEmpty()) {
                grids.add(grid);
                text(prefix, grid.name() + ".csv", () -> Csv.of(grid));
                text(prefix, grid.name() + ".md", () -> Markdown.table(grid));
                text(prefix, grid.name() + ".tex", () -> LatexTable.of(grid));
            } else if (block instanceof Block.Picture picture) {
                add(prefix, picture.name() + ".png", out -> out.write(picture.png()));
            } else if (block instanceof Figure figure
                    && (wanted.test("index.html")
                            || figure.names().stream()
                                    .anyMatch(stem -> PICTURES.stream().anyMatch(kind -> wanted.test(stem + kind))))) {
                draw(figure, said).ifPresent(drawn -> {
                    pictures.put(figure.name(), drawn);
                    figure.names().forEach(name -> addPictures(prefix, name, drawn));
                });
            }
        }
        Optional<RowTable> points =
                wanted.test("points.csv") || wanted.test("results.xlsx") ? report.points() : Optional.empty();
        points.ifPresent(table -> add(prefix, "points.csv", out -> Csv.write(table, out)));
        Optional<RowTable> few = points.filter(table -> table.size() <= Spreadsheet.MOST_POINTS);
        if (!grids.isEmpty() || few.isPresent()) {
            add(prefix, "results.xlsx", out -> Spreadsheet.write(out, grids, few));
        }
        if (points.isPresent() && few.isEmpty() && wanted.test("results.xlsx")) {
            said.add("results.xlsx has the tables only; the " + points.get().size() + " rows are in points.csv.");
        }
        notes.addAll(said);
        report.files().forEach((name, text) -> text(prefix, name, text));
        report.tables().forEach((name, table) -> add(prefix, name, out -> Csv.write(table, out)));
        report.workbooks().forEach((name, grid) -> {
            add(prefix, name, out -> Spreadsheet.write(out, List.of(grid), Optional.empty()));
            toFillIn.add(prefix + name);
        });
        Supplier<Map<String, String>> chief = () -> FileGuide.chief(report, name -> files.containsKey(prefix + name));
        text(
                prefix,
                "README.md",
                () -> Markdown.of(report, chief.get())
                        + (everything ? FileGuide.of(report, name -> files.containsKey(prefix + name)) : ""));
        List<String> all = Stream.concat(report.notes(Rank.DETAIL).stream(), said.stream())
                .distinct()
                .toList();
        add(
                prefix,
                "index.html",
                out -> out.write(Page.html(report, all, chief.get(), pictures).getBytes(StandardCharsets.UTF_8)));
        report.children().forEach((name, child) -> plan(child, prefix + name + "/"));
    }

    private void addPictures(String prefix, String name, Pictures drawn) {
        add(prefix, name + ".png", out -> out.write(drawn.png()));
        add(prefix, name + ".svg", out -> out.write(drawn.svg().getBytes(StandardCharsets.UTF_8)));
        add(prefix, name + ".pdf", out -> out.write(drawn.pdf()));
        PICTURES.stream()
                .map(kind -> prefix + name + kind)
                .filter(files::containsKey)
                .forEach(drawings::add);
    }

    private static Optional<Pictures> draw(Figure figure, List<String> said) {
        if (!Lettering.isAvailable()) {
            said.add(
                    "There are no plots, because Java finds no fonts or no graphics library here. Install fontconfig, a font, and a full Java runtime.");
            return Optional.empty();
        }
        Pictures pictures = new Pictures(figure);
        said.addAll(pictures.omissions());
        return Optional.of(pictures);
    }

    private void text(String prefix, String name, Supplier<String> text) {
        add(prefix, name, out -> out.write(text.get().getBytes(StandardCharsets.UTF_8)));
    }

    private void add(String prefix, String name, Content content) {
        if (wanted.test(name)) {
            files.put(prefix + name, content);
        }
    }

    private static void commit(
            Path folder, Map<String, Content> files, List<String> drawings, Collection<Path> inputs) {
        try {
            for (String name : files.keySet()) {
                check(folder.resolve(name), inputs);
            }
            boolean isNew = !Files.exists(folder);
            Path aside = Files.createDirectories(folder).resolve(".pifit-" + Long.toHexString(System.nanoTime()));
            Path earlier = aside.resolveSibling(aside.getFileName() + "-earlier");
            boolean replaced = false;
            Thread whenKilled = new Thread(() -> discard(aside));
            Runtime.getRuntime().addShutdownHook(whenKilled);
            try {
                // Pictures share nothing with the rest, so they are drawn meanwhile, and this thread joins in when it
                // is done.
                Deque<String> waiting = new ConcurrentLinkedDeque<>(drawings);
                Consumer<Supplier<@Nullable String>> draw = next -> {
                    for (String name = next.get(); name != null; name = next.get()) {
                        make(aside.resolve(name), Objects.requireNonNull(files.get(name)));
                    }
                };
                CompletableFuture<Void> drawn = CompletableFuture.runAsync(
                        () -> draw.accept(waiting::pollFirst), task -> new Thread(task).start());
                try {
                    files.entrySet().stream()
                            .filter(file -> !drawings.contains(file.getKey()))
                            .forEach(file -> make(aside.resolve(file.getKey()), file.getValue()));
                    draw.accept(waiting::pollLast);
                } finally {
                    drawn.handle((done, failure) -> true).join();
                }
                drawn.join();
                Cancellation.check();
                synchronized (MOVING) {
                    Replacement.of(files.keySet(), aside, folder, earlier, Files::move);
                    replaced = true;
                    remove(earlier);
                }
            } finally {
                synchronized (MOVING) {
                    remove(aside);
                    if (!replaced && isEmpty(earlier)) {
                        remove(earlier);
                    }
                    if (isNew && isEmpty(folder)) {
                        remove(folder);
                    }
                }
                forget(whenKilled);
            }
        } catch (IOException e) {
            throw Faults.writing(folder, e);
        } catch (UncheckedIOException | CompletionException e) {
            if ((e.getCause() instanceof UncheckedIOException inner ? inner.getCause() : e.getCause())
                    instanceof IOException cause) {
                throw Faults.writing(folder, cause);
            }
            throw e;
        }
    }

    private static void check(Path file, Collection<Path> inputs) throws IOException {
        if (Files.isDirectory(file)) {
            throw Fault.FOLDER_IN_THE_WAY.in(file.toString());
        }
        for (Path input : inputs) {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                throw Fault.OVERWRITES_INPUT.in(file.toString());
            }
        }
    }

    private static void make(Path file, Content content) {
        try (OutputStream out = new BufferedOutputStream(open(file))) {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isEmpty(Path tree) throws IOException {
        try (Stream<Path> paths = Files.exists(tree) ? Files.walk(tree) : Stream.empty()) {
            return paths.allMatch(Files::isDirectory);
        }
    }

    private static void remove(Path tree) throws IOException {
        if (Files.exists(tree)) {
            try (Stream<Path> paths = Files.walk(tree)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    private static OutputStream open(Path file) throws IOException {
        synchronized (MOVING) {
            if (STOPPING.get()) {
                throw new InterruptedIOException();
            }
            Files.createDirectories(file.getParent());
            return Files.newOutputStream(file);
        }
    }

    private static void discard(Path aside) {
        synchronized (MOVING) {
            STOPPING.set(true);
            try {
                remove(aside);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private static void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyRunning) {
            // The program is stopping, and the hook finds nothing left to do.
        }
    }
}
