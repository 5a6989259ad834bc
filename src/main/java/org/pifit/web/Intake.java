package org.pifit.web;

import io.javalin.http.UploadedFile;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.pifit.base.Confinement;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Place;
import org.pifit.correlation.Model;
import org.pifit.digitize.FigureFile;
import org.pifit.job.CompareJob;
import org.pifit.job.DigitizeJob;
import org.pifit.job.FitJob;
import org.pifit.job.Jobs;
import org.pifit.job.Option;
import org.pifit.job.Options;
import org.pifit.job.RigOptions;
import org.pifit.job.Settings;
import org.pifit.job.Study;
import org.pifit.job.TableOptions;
import org.pifit.read.Encodings;
import org.pifit.toml.Toml;

/** Makes a piece of work from files: tables, models, a study, or a zip archive of those. For one thread. */
final class Intake {
    static final int MOST_MEGABYTES = 100;
    static final String PAGE_FILE = "page.toml";

    private static final int MOST_FILES = 200;

    private final Work work;

    /** A saved state's files never change, so those that are added to it get a folder of their own. */
    private final String folder;

    private final List<String> names = new ArrayList<>();
    private long room = (long) MOST_MEGABYTES << 20;

    Intake(Work work) {
        this.work = work;
        this.folder = work.number() == 0
                ? ""
                : "added/" + UUID.randomUUID().toString().substring(0, 8) + "/";
    }

    Intake take(List<UploadedFile> files) {
        for (UploadedFile file : files) {
            try (InputStream in = file.content()) {
                if (!file.filename().isEmpty()) {
                    add(file.filename(), in);
                }
            } catch (IOException e) {
                throw Works.notSaved(Path.of(safe(file.filename())), e);
            }
        }
        return this;
    }

    /** Takes a file under the last part of its name. */
    Intake add(String name, InputStream in) throws IOException {
        if (!name.toLowerCase(Locale.ROOT).endsWith(".zip")) {
            store(safe(name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1)), in);
            return this;
        }
        try {
            ZipInputStream zip = new ZipInputStream(in);
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                List<String> parts = List.of(entry.getName().split("[/\\\\]", -1));
                if (parts.contains("..") || parts.get(0).isEmpty()) {
                    throw Fault.ENTRY_OUTSIDE_ARCHIVE.in(name, entry.getName());
                }
                if (!entry.isDirectory() && !parts.contains("__MACOSX")) {
                    store(parts.stream().map(Intake::safe).collect(Collectors.joining("/")), zip);
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new InputException(Fault.DAMAGED_ARCHIVE.with().at(Place.of(name)), e);
        }
        return this;
    }

    /** Keeps a name that every system can store, and that none takes for a device, an option or a folder. */
    private static String safe(String name) {
        String plain = name.replaceAll("[\\p{Cc}<>:\"|?*/\\\\]", "_").replaceAll("^[.\\s-]+|[.\\s]+$", "");
        plain = plain.length() > 80 ? plain.substring(0, 70) + plain.substring(plain.length() - 10) : plain;
        plain = plain.isEmpty() || plain.matches("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?") ? "_" + plain : plain;
        try {
            return Path.of(plain).toString();
        } catch (InvalidPathException notInThisLocale) {
            return plain.replaceAll("[^ -~]", "_");
        }
    }

    /** Takes a file under a path that pifit has made. */
    void store(String path, InputStream in) throws IOException {
        String name = folder + path;
        if (names.size() == MOST_FILES
                || names.stream()
                        .anyMatch(other -> other.equalsIgnoreCase(name)
                                || other.startsWith(name + "/")
                                || name.startsWith(other + "/"))) {
            throw names.size() == MOST_FILES ? Fault.TOO_MANY_FILES.of(MOST_FILES) : Fault.SAME_FILE_NAME.of(name);
        }
        Path file = work.files().resolve(name);
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        try (OutputStream out = Files.newOutputStream(file)) {
            for (byte[] block = in.readNBytes(1 << 16); block.length > 0; block = in.readNBytes(1 << 16)) {
                room -= block.length;
                if (room < 0) {
                    throw tooLarge();
                }
                out.write(block);
            }
        }
        names.add(name);
    }

    static InputException tooLarge() {
        return Fault.UPLOAD_TOO_LARGE.of(MOST_MEGABYTES);
    }

    /** Gives the first state: that of the study if there is one, and else the tables with pifit's guesses. */
    Work finish() {
        if (names.isEmpty()) {
            throw Fault.NO_UPLOAD.of();
        }
        if (names.stream().anyMatch(FigureFile::isNamed) && names.stream().noneMatch(name -> name.endsWith(".toml"))) {
            if (names.size() > 1) {
                throw Fault.FIGURE_WITH_OTHERS.of();
            }
            return work.with(DigitizeJob.FILE.key(), names).with(Work.TITLE, names);
        }
        return Confinement.to(work.files(), () -> {
            Map<String, Toml> documents = documents();
            Optional<String> study = those(documents, Intake::isStudy).stream().findFirst();
            Work begun = study.map(this::ofStudy).orElseGet(() -> work.with(TableOptions.DATA.key(), tables()));
            if (study.isEmpty()) {
                begun = Columns.guess(withDocuments(begun, documents));
            } else if (!names.contains(PAGE_FILE)) {
                begun = begun.adding(Work.OWN, those(documents, Intake::isModel))
                        .adding(Work.REDUCTIONS, those(documents, Intake::isReduction));
            }
            return titled(begun);
        });
    }

    /** Adds the files to work that has begun; its tables may take the place of the earlier ones. */
    Work extend(boolean replace) {
        if (names.isEmpty() || names.stream().anyMatch(FigureFile::isNamed)) {
            throw names.isEmpty() ? Fault.NO_UPLOAD.of() : Fault.FIGURE_WITH_OTHERS.of();
        }
        Map<String, Toml> documents = documents();
        if (!those(documents, Intake::isStudy).isEmpty()) {
            throw Fault.STUDY_ADDED.of();
        }
        return titled(withDocuments(
                work.without(TableOptions.DATA.key(), any -> replace && !tables().isEmpty())
                        .adding(TableOptions.DATA.key(), tables()),
                documents));
    }

    private Work titled(Work begun) {
        return begun.with(
                Work.TITLE,
                (begun.hasData() ? begun.all(TableOptions.DATA) : names)
                        .stream().map(Work::fileName).limit(3).collect(Collectors.joining(", ")));
    }

    private List<String> tables() {
        return names.stream()
                .filter(name -> !name.toLowerCase(Locale.ROOT).endsWith(".toml"))
                .toList();
    }

    private Map<String, Toml> documents() {
        Map<String, Toml> documents = new LinkedHashMap<>();
        names.stream()
                .filter(name -> !tables().contains(name))
                .forEach(name -> documents.put(name, Toml.parse(name, read(name))));
        return documents;
    }

    private static List<String> those(Map<String, Toml> documents, Predicate<Toml> kind) {
        return documents.entrySet().stream()
                .filter(document -> kind.test(document.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Takes the user's models into the ranking, and puts the user's reduction to use. */
    private static Work withDocuments(Work work, Map<String, Toml> documents) {
        for (String strange : those(documents, document -> !isModel(document) && !isReduction(document))) {
            throw Fault.STRANGE_DOCUMENT.in(Work.fileName(strange));
        }
        List<String> models = those(documents, Intake::isModel);
        models.forEach(Model::of);
        List<String> reductions = those(documents, Intake::isReduction);
        return work.adding(Work.OWN, models)
                .adding(Work.REDUCTIONS, reductions)
                .with(
                        RigOptions.REDUCTION.key(),
                        reductions.isEmpty() ? work.all(RigOptions.REDUCTION) : reductions.subList(0, 1));
    }

    private static boolean isReduction(Toml document) {
        return !isModel(document) && document.has("equations");
    }

    private static boolean isStudy(Toml document) {
        return !isModel(document)
                && Jobs.ALL.stream()
                        .flatMap(job -> document.list(job.usage().command()).stream())
                        .anyMatch(Map.class::isInstance);
    }

    private static boolean isModel(Toml document) {
        return document.has("predicts");
    }

    private static String read(String name) {
        return Encodings.read(Path.of(name), 1 << 20);
    }

    /** The page has one table, one ranking and one refit, which it takes from the first steps of those kinds. */
    private Work ofStudy(String name) {
        List<Study.Step> steps = new Study(Path.of(name)).steps();
        Work opened = new Work(work.folder(), 0, names.contains(PAGE_FILE) ? Work.parse(read(PAGE_FILE)) : Map.of());
        Settings first = steps.stream()
                .sorted(Comparator.comparing(step -> !(step.job() instanceof CompareJob)))
                .map(Study.Step::settings)
                .filter(settings -> settings.has(TableOptions.DATA))
                .findFirst()
                .orElse(Settings.NONE);
        for (Option<?> option : Requests.OF_A_RANKING) {
            // With no table, the units are known only to the page.
            opened = first.has(TableOptions.DATA) ? opened.with(option.key(), first.typed(option)) : opened;
        }
        Optional<Settings> fit = steps.stream()
                .filter(step -> step.job() instanceof FitJob)
                .map(Study.Step::settings)
                .filter(settings -> settings.typed(TableOptions.DATA).equals(first.typed(TableOptions.DATA)))
                .findFirst();
        for (Option<?> option : Requests.OF_A_REFIT) {
            opened = opened.with(option.key(), fit.orElse(Settings.NONE).typed(option));
        }
        List<String> model = fit.orElse(Settings.NONE).typed(Options.MODEL);
        opened = opened.with(Work.REFIT, fit.isEmpty() ? "" : model.isEmpty() ? Requests.ALL : model.get(0))
                .with(Work.SHOWN, opened.all(Work.SHOWN).isEmpty() ? model : opened.all(Work.SHOWN));
        for (Path input : steps.stream()
                .flatMap(step -> step.settings().inputs().stream())
                .toList()) {
            if (!Files.isRegularFile(Confinement.resolve(input))) {
                throw Fault.STUDY_WITHOUT_FILE.of(name, input.toString());
            }
        }
        return opened;
    }
}
