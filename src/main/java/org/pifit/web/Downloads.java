package org.pifit.web;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.pifit.base.Fault;
import org.pifit.document.Report;
import org.pifit.document.SingleFile;
import org.pifit.fit.Fitted;
import org.pifit.job.ExportJob;
import org.pifit.job.Options;
import org.pifit.render.Folder;
import org.pifit.render.MemoFile;

/** Makes the file that a link asks for. Reports are written by the same code as on the command line. */
final class Downloads {
    static final String RANKING = "ranking";
    static final String REFIT = "refit";
    static final String STUDY = "study";
    static final String EXPORT = "export";
    static final String EVERYTHING = "report.zip";

    private static final List<String> MEMOS = List.of("memo.docx", "memo.pdf");

    private Downloads() {}

    /** Links to a job's memos and to its report. */
    static List<Screen.Link> toSend(Screen screen, String job) {
        return List.of(
                link(screen, job, "Memo for Word", MEMOS.get(0)),
                link(screen, job, "Memo as PDF", MEMOS.get(1)),
                link(screen, job, "Report, as one page", "index.html"),
                link(screen, job, "Every file, as a zip archive", EVERYTHING));
    }

    static Screen.Link link(Screen screen, String job, String label, String name) {
        return new Screen.Link(label, screen.address("file", "job", job, "name", name), false);
    }

    static SingleFile of(Screen screen) {
        Work work = screen.work();
        String job = screen.query("job");
        String name = screen.query("name");
        if (job.equals(STUDY)) {
            return zip("pifit-study.zip", StudyArchive.files(screen));
        }
        if (job.equals(EXPORT)) {
            String model = name.equals(Models.REFITTED)
                    ? Models.saved(work, screen.result(refit(work)).report())
                    : name;
            return new ExportJob()
                    .make(
                            work.settings(List.of(Options.UNITS))
                                    .with(Options.MODEL, model)
                                    .with(ExportJob.TO, screen.query("to")),
                            Optional.empty());
        }
        Request<?> request = job.equals(RANKING)
                ? Requests.ranking(work)
                : job.equals(REFIT)
                        ? refit(work)
                        : Tool.named(job)
                                .flatMap(tool -> UseStep.request(screen, tool))
                                .orElseThrow(() -> Fault.NO_SUCH_RESULT.of());
        Report report = screen.result(request).report();
        Map<String, SingleFile.Content> files;
        synchronized (report) {
            if (MEMOS.contains(name)) {
                return locked(
                        report, new SingleFile(job + "-" + name, Optional.empty(), MemoFile.content(report, name)));
            }
            files = Folder.contents(
                    report, name.equals(EVERYTHING) ? List.of() : List.of(name.replaceAll("[^\\p{L}\\p{N}_.+-]", "")));
        }
        if (name.equals(EVERYTHING)) {
            Map<String, SingleFile.Content> all =
                    StudyArchive.inputs(request.settings().inputs());
            all.putAll(files);
            return locked(report, zip(job + "-" + EVERYTHING, all));
        }
        return locked(
                report,
                new SingleFile(
                        name.equals("index.html") ? job + "-report.html" : name,
                        Optional.empty(),
                        Optional.ofNullable(files.get(name)).orElseThrow(() -> Fault.NO_SUCH_FILE_IN_REPORT.of())));
    }

    /** A report explains its rows as they are written, which is not for two threads at once. */
    private static SingleFile locked(Report report, SingleFile file) {
        return new SingleFile(file.name(), file.text(), out -> {
            synchronized (report) {
                file.content().writeTo(out);
            }
        });
    }

    private static Request<Fitted> refit(Work work) {
        return Requests.refit(work).orElseThrow(() -> Fault.NOTHING_REFITTED.of());
    }

    private static SingleFile zip(String name, Map<String, SingleFile.Content> files) {
        Map<String, SingleFile.Content> all = new TreeMap<>(files);

        return new SingleFile(name, Optional.empty(), out -> {
            ZipOutputStream zip = new ZipOutputStream(out);
            for (Map.Entry<String, SingleFile.Content> file : all.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                // A workbook's writer finishes the stream that it is given.
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                file.getValue().writeTo(bytes);
                bytes.writeTo(zip);
            }
            zip.finish();
        });
    }
}
