package org.pifit.web;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifit.base.Fault;
import org.pifit.base.Faults;
import org.pifit.base.InputException;
import org.pifit.base.Place;
import org.pifit.render.Folder;

/** The work folder: for each piece of work, its files and its states. */
final class Works {
    private static final int MOST_LISTED = 100;
    private static final Pattern ID = Pattern.compile("[0-9a-f]{12}");

    /** A state that no later one came from. */
    record Latest(Work work, Instant changed) {}

    private final Path root;
    private final SecureRandom random = new SecureRandom();

    Works(Path root) {
        this.root = root.toAbsolutePath();
        try {
            Files.createDirectories(uploads());
        } catch (IOException e) {
            throw new InputException(Fault.NO_WORK_FOLDER.with().at(Place.of(root.toString())), e);
        }
    }

    Path root() {
        return root;
    }

    /** Gives the folder where an upload waits while it arrives. */
    Path uploads() {
        return root.resolve("uploads");
    }

    /** Begins a piece of work, which has no state until one is saved. */
    Work begin() throws IOException {
        Work work = new Work(root.resolve(HexFormat.of().toHexDigits(random.nextLong(), 12)), 0, Map.of());
        Files.createDirectories(work.files());
        return work;
    }

    Optional<Work> find(String id, String number) throws IOException {
        if (!ID.matcher(id).matches() || !number.matches("[1-9]\\d{0,7}")) {
            return Optional.empty();
        }
        Path file = state(root.resolve(id), Integer.parseInt(number));
        return Files.exists(file)
                ? Optional.of(new Work(root.resolve(id), Integer.parseInt(number), Work.parse(Files.readString(file))))
                : Optional.empty();
    }

    private static Path state(Path folder, int number) {
        return folder.resolve("states").resolve(number + ".toml");
    }

    /** Saves a changed state under the next free number, whole or not at all. */
    synchronized Work save(Work changed) {
        Work next = changed.with(Work.PARENT, String.valueOf(changed.number()));
        // Another tab may have gone on from here.
        int number = IntStream.iterate(changed.number() + 1, n -> n + 1)
                .filter(n -> !Files.exists(state(changed.folder(), n)))
                .findFirst()
                .orElseThrow();
        try {
            Folder.writeFile(
                    state(changed.folder(), number),
                    out -> out.write(next.text().getBytes(StandardCharsets.UTF_8)),
                    List.of());
        } catch (InputException e) {
            throw new InputException(Fault.CHANGE_NOT_SAVED.with(e.refusal()), e);
        }
        return new Work(changed.folder(), number, next.values());
    }

    static InputException notSaved(Path file, IOException cause) {
        return new InputException(
                Fault.CHANGE_NOT_SAVED.with(Faults.writing(file, cause).refusal()), cause);
    }

    /** Tells whether all that the first page lists of this folder has been removed. */
    boolean isAllRemoved(Work work) {
        return latest(work.folder().toFile())
                .noneMatch(state -> state.work.one(Work.REMOVED).isEmpty());
    }

    /** Deletes the folder of a piece of work, with pifit's copies of its files. */
    synchronized void delete(Work work) throws IOException {
        try (Stream<Path> all = Files.walk(work.folder())) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    /** Lists where each tab left off, the most recent first. */
    List<Latest> latest() {
        return Stream.of(Objects.requireNonNullElse(root.toFile().listFiles(), new File[0]))
                .filter(folder -> ID.matcher(folder.getName()).matches())
                .sorted(Comparator.comparingLong(folder -> -new File(folder, "states").lastModified()))
                .limit(MOST_LISTED)
                .flatMap(this::latest)
                .sorted(Comparator.comparing(Latest::changed).reversed())
                .limit(MOST_LISTED)
                .toList();
    }

    private Stream<Latest> latest(File folder) {
        List<Latest> states = new ArrayList<>();
        for (File file : Objects.requireNonNullElse(new File(folder, "states").listFiles(), new File[0])) {
            try {
                find(folder.getName(), file.getName().replace(".toml", ""))
                        .ifPresent(work -> states.add(new Latest(work, Instant.ofEpochMilli(file.lastModified()))));
            } catch (IOException | InputException damaged) {
                // One state that was cut off as it was written must not hide the others.
            }
        }
        Set<String> parents =
                states.stream().map(state -> state.work.one(Work.PARENT)).collect(Collectors.toSet());
        return states.stream()
                .filter(state -> !parents.contains(String.valueOf(state.work.number())))
                .sorted(Comparator.comparingInt(state -> -state.work.number()))
                .limit(3);
    }
}
