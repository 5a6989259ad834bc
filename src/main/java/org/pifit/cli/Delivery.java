package org.pifit.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pifit.base.Faults;
import org.pifit.base.FrontEnd;
import org.pifit.base.Rank;
import org.pifit.base.Words;
import org.pifit.document.JsonObject;
import org.pifit.document.Report;
import org.pifit.document.SingleFile;
import org.pifit.job.Options;
import org.pifit.job.ReportJob;
import org.pifit.job.Settings;
import org.pifit.present.Advice;
import org.pifit.render.Folder;
import org.pifit.render.Json;
import org.pifit.render.MemoFile;
import org.pifit.render.Terminal;

/** Prints a job's result, and writes its files. */
record Delivery(PrintWriter out, PrintWriter err, Settings settings, String command) {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record FileJson(String text, @Nullable String file) {}

    boolean writesFolder(ReportJob<?> job) {
        return settings.has(Options.OUT)
                || (job.writesByDefault() && !settings.isOn(Options.JSON) && !settings.has(Options.MEMO));
    }

    /** Writes the report's files, and gives their folder if there is one. */
    Optional<Path> write(ReportJob<?> job, Report report) {
        Optional<Path> folder =
                settings.find(Options.OUT).or(() -> writesFolder(job) ? Optional.of(newFolder()) : Optional.empty());
        folder.ifPresent(path -> report.note(
                Folder.write(report, path, settings.find(Options.ONLY).orElse(List.of()), job.inputs(settings))));
        settings.find(Options.MEMO).ifPresent(memo -> MemoFile.write(report, memo, job.inputs(settings)));
        return folder;
    }

    void print(ReportJob<?> job, Report report, Optional<Path> folder) throws IOException {
        boolean json = settings.isOn(Options.JSON);
        boolean verbose = settings.isOn(Options.VERBOSE);
        if (json) {
            Json.write(report.json(), out);
        } else {
            out.print(Terminal.of(report, job.isOnData(), verbose || folder.isEmpty()));
        }
        folder.ifPresent(written -> (json ? err : out)
                .println((json ? "" : "\n") + "Written to "
                        + (settings.has(Options.ONLY) ? written : written.resolve("index.html"))));
        settings.find(Options.MEMO).ifPresent(memo -> (json ? err : out).println("Written to " + memo));
        out.flush();
        List<String> notes = verbose ? report.notes(Rank.MERGED) : report.notes(Rank.CAUTION);
        notes.forEach(note -> err.println("note: " + Words.printable(note)));
        int lesser = report.notes(Rank.DETAIL).size() - notes.size();
        if (lesser > 0) {
            err.println(Advice.LESSER_NOTES.in(FrontEnd.COMMAND_LINE, lesser, folder.isPresent()));
        }
    }

    /** Prints a text, or writes its file: at --out, or in it if that is a folder. */
    void file(SingleFile made) throws IOException {
        boolean json = settings.isOn(Options.JSON);
        Optional<Path> file = settings.find(Options.OUT)
                .or(() -> made.text().isPresent() ? Optional.empty() : Optional.of(newFolder()))
                .map(given -> Files.isDirectory(given)
                                || !String.valueOf(given.getFileName()).contains(".")
                        ? given.resolve(made.name())
                        : given);
        if (file.isPresent()) {
            Folder.writeFile(file.get(), made.content(), settings.inputs());
            (json ? err : out).println("Written to " + file.get());
        }
        if (json) {
            Json.write(
                    JsonObject.of(new FileJson(
                            made.text().orElse(""), file.map(Path::toString).orElse(null))),
                    out);
        } else if (file.isEmpty()) {
            out.print(made.text().orElseThrow());
        }
    }

    /** Numbers the folders, and claims one by making it, so that two runs at once get two. */
    private Path newFolder() {
        Path reports = Path.of("reports");
        try {
            Files.createDirectories(reports);
            for (int number = 1; ; number++) {
                try {
                    Path claimed = Files.createDirectory(reports.resolve(command + "-" + number));
                    // Only an empty folder can be deleted, which is that of a run that failed.
                    claimed.toFile().deleteOnExit();
                    return claimed;
                } catch (FileAlreadyExistsException taken) {
                    // The next number may be free.
                }
            }
        } catch (IOException e) {
            throw Faults.writing(reports, e);
        }
    }
}
