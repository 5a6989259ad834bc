package org.pifit.web;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifit.analysis.Inspection;
import org.pifit.base.InputException;
import org.pifit.base.Numbers;
import org.pifit.base.Words;
import org.pifit.correlation.Family;
import org.pifit.data.CellCorrection;
import org.pifit.data.Column;
import org.pifit.data.Dataset;
import org.pifit.data.ReadingNote;
import org.pifit.data.Sheet;
import org.pifit.document.Report;
import org.pifit.job.FluidOptions;
import org.pifit.job.Option;
import org.pifit.job.ReportJob;
import org.pifit.job.RigOptions;
import org.pifit.job.TableOptions;
import org.pifit.present.Wording;
import org.pifit.read.DataFiles;
import org.pifit.render.Page;
import org.pifit.rig.ReductionFile;

/** The table as it was understood, with the controls that mend it. */
final class TableStep implements Step.Behaviour {
    private static final int MOST_FILES = 4;
    private static final List<Option<?>> OF_A_RIG = List.of(
            TableOptions.DERIVE, RigOptions.AVERAGE, RigOptions.STEADY, RigOptions.REDUCTION, RigOptions.ACCURACY);

    record Sheets(List<Field.Choice> choices) {}

    /** The button that leads on, to a step and perhaps to a tool there. */
    record Onward(String label, String step, String tool) {}

    /** The controls that lead from raw readings to a table. */
    record Rig(List<Field> fields, boolean open) {}

    record TableView(
            Optional<Onward> onward,
            List<String> faults,
            boolean noMeasurement,
            boolean guessed,
            String faulty,
            boolean averaged,
            Optional<Needs.Constants> constants,
            String offers,
            Optional<Sheets> sheets,
            List<Preview> previews,
            List<Screen.Link> otherFiles,
            List<Field.Choice> corrections,
            String leftOut,
            String waiting,
            int limit,
            List<Field> reading,
            boolean readingOpen,
            Optional<Rig> rigFirst,
            Optional<Rig> rigLast,
            String finding,
            String body)
            implements View {}

    @Override
    public View show(Screen screen) {
        Work work = screen.work();
        Optional<Inspection> read = screen.await(() -> Requests.reading(work)).map(ReportJob.Outcome::result);
        int faulty = read.map(found -> Preview.faulty(work, found).size()).orElse(0);
        // Averaging passes over a bad sample.
        boolean usable = faulty == 0 || work.isAveraged();
        Optional<Needs> ofReduction = read.flatMap(found -> Needs.reduction(work)
                        .flatMap(file -> screen.attempt(() -> Optional.of(Needs.of(file, work, found.data())))))
                .filter(needs -> !needs.missing().isEmpty());
        Optional<ReportJob.Outcome<Inspection>> prepared =
                read.filter(any -> ofReduction.isEmpty()).flatMap(any -> screen.await(() -> Requests.prepared(work)));
        prepared.ifPresent(outcome -> tell(screen, outcome));
        Optional<Inspection> found = prepared.map(ReportJob.Outcome::result);
        boolean raw = OF_A_RIG.stream().anyMatch(option -> !work.all(option).isEmpty());
        boolean log = Purpose.of(work) == Purpose.LOG;
        Needs needs = ofReduction
                .or(() -> found.filter(
                                any -> !log || !work.all(RigOptions.REDUCTION).isEmpty())
                        .map(Needs::of))
                .orElse(Needs.NONE);
        Optional<Report> reduced = found.filter(any -> raw && usable)
                .flatMap(any -> screen.await(() -> Requests.table(work)))
                .map(ReportJob.Outcome::report);
        reduced.ifPresent(report -> screen.note(report.phrases()));
        Optional<Rig> rig = Optional.of(new Rig(
                rig(work, read),
                raw || log || (read.isEmpty() && !work.all(TableOptions.SET).isEmpty())));
        List<Sheet> files = read.map(all -> all.data().sheets()).orElse(List.of());
        int asked = (int) Numbers.parse(screen.query("file"));
        IntPredicate shown = i -> i / MOST_FILES == (asked < files.size() ? asked : 0) / MOST_FILES;
        return new TableView(
                found.filter(any -> usable).flatMap(ready -> onward(screen, ready)),
                found.filter(any -> usable)
                        .map(all -> screen.worded(all.faults().stream()
                                .map(InputException::refusal)
                                .toList()))
                        .orElse(List.of()),
                !log
                        && work.all(Work.OWN).isEmpty()
                        && found.filter(all -> all.models().stream().noneMatch(Inspection.Suitability::measured))
                                .isPresent(),
                !work.all(Work.GUESSED).isEmpty(),
                count(faulty, "row"),
                work.isAveraged(),
                needs.form(screen),
                String.join("; ", needs.offers()),
                sheets(screen, read),
                IntStream.range(0, files.size())
                        .filter(shown)
                        .mapToObj(i -> Preview.of(screen, read.orElseThrow(), i))
                        .toList(),
                IntStream.range(0, files.size())
                        .filter(shown.negate())
                        .mapToObj(i -> new Screen.Link(
                                files.get(i).source(), screen.address(Step.TABLE, "file", String.valueOf(i)), false))
                        .toList(),
                corrections(work),
                count(work.all(TableOptions.LEAVE_OUT).size(), "row"),
                count(Rereading.waiting(work), "edit"),
                Intake.MOST_MEGABYTES,
                List.of(
                        Field.of(TableOptions.HEADER, work),
                        Field.of(TableOptions.DECIMAL, work).among("As found", List.of("point", "comma")),
                        Field.of(TableOptions.DELIMITER, work)
                                .among("As found", List.of("comma", "semicolon", "tab", "space")),
                        Field.of(TableOptions.ENCODING, work)
                                .among(
                                        "As found",
                                        List.of("utf-8", "utf-16", "windows-1252", "cp949", "shift-jis", "gbk"))),
                read.isEmpty() || !work.all(TableOptions.HEADER).isEmpty(),
                rig.filter(any -> log),
                rig.filter(any -> !log),
                reduced.map(Report::finding).orElse(""),
                reduced.map(report -> Page.piece(Stream.concat(
                                        Screen.named(report, "log", "wilson-plot").stream(),
                                        report.brief(screen.terms()).stream())
                                .toList()))
                        .orElse(""));
    }

    private static String count(int count, String noun) {
        return count == 0 ? "" : Words.count(count, noun);
    }

    private static void tell(Screen screen, ReportJob.Outcome<Inspection> prepared) {
        screen.warnOf(prepared.result().data());
        // These are shown in their places.
        screen.note(prepared.report().phrases().stream()
                .filter(phrase -> !(phrase instanceof Wording.Note note
                        && (note.diagnostic() instanceof ReadingNote.Skipped
                                || note.diagnostic() instanceof ReadingNote.Corrected)))
                .toList());
    }

    private static List<Field.Choice> corrections(Work work) {
        return work.all(TableOptions.CORRECT).stream()
                .map(typed -> new Field.Choice(
                        typed,
                        Screen.quietly(() -> Optional.of(CellCorrection.parse(typed)))
                                .map(cell -> "line " + cell.address() + ", " + Words.quote(cell.text()))
                                .orElse(typed),
                        false))
                .toList();
    }

    private static List<Field> rig(Work work, Optional<Inspection> read) {
        List<String> names = read.map(found -> found.data().names()).orElse(List.of());
        Map<String, String> reductions = new LinkedHashMap<>(Map.of("", "None"));
        work.all(Work.REDUCTIONS).forEach(path -> reductions.put(path, "Your " + Work.fileName(path)));
        ReductionFile.SHIPPED.forEach(id -> reductions.put(id, new ReductionFile(id).title()));
        return List.of(
                Field.of(RigOptions.STEADY, work),
                Field.of(RigOptions.WINDOW, work),
                Field.of(RigOptions.AVERAGE, work).among("Nothing", names),
                Field.of(RigOptions.TIME, work).among("As found", names),
                Field.of(RigOptions.REDUCTION, work).among(reductions),
                Field.of(TableOptions.SET, work),
                Field.of(TableOptions.DERIVE, work),
                Field.of(RigOptions.ACCURACY, work),
                Field.of(FluidOptions.GLIDE, work).among("Each phase's own", List.of("bubble", "dew", "mean")));
    }

    private static Optional<Sheets> sheets(Screen screen, Optional<Inspection> read) {
        Work work = screen.work();
        List<String> chosen = !work.all(TableOptions.SHEET).isEmpty()
                ? work.all(TableOptions.SHEET)
                : read.stream()
                        .flatMap(found -> found.data().notes().stream())
                        .filter(ReadingNote.SheetChosen.class::isInstance)
                        .map(note -> ((ReadingNote.SheetChosen) note).sheet().strip())
                        .toList();
        List<String> all = screen.attempt(() -> Optional.of(work.all(TableOptions.DATA).stream()
                        .limit(1)
                        .flatMap(file -> DataFiles.sheetNames(Path.of(file)).stream())
                        .toList()))
                .orElse(List.of());
        // A sheet that a newer file lacks must stay in sight, so that it can be unticked.
        return Optional.of(new Sheets(Stream.concat(all.stream(), chosen.stream())
                        .distinct()
                        .map(name -> new Field.Choice(name, name, chosen.contains(name)))
                        .toList()))
                .filter(any -> all.size() > 1 || !all.containsAll(chosen));
    }

    /** Leads to what the user came for, once the table allows it. */
    private static Optional<Onward> onward(Screen screen, Inspection found) {
        Work work = screen.work();
        long ready = found.models().stream()
                        .filter(model -> model.measured() && model.lacks().isEmpty())
                        .count()
                + work.all(Work.OWN).size();
        Onward onward = InHand.apparatus(screen)
                .map(family -> family.equals(Family.COMPRESSOR)
                        ? new Onward("fit the compressor's maps", Step.USE.key(), Tool.COMPRESSOR.key())
                        : new Onward("fit the " + family, Step.REFIT.key(), ""))
                .orElseGet(() -> switch (Purpose.of(work)) {
                    case NEW_FLUID -> new Onward("go on to the refit", Step.REFIT.key(), "");
                    case PAPER -> new Onward("paste the paper's table", Step.USE.key(), Tool.PRINTED.key());
                    case RANK, LOG -> new Onward("rank the correlations", Step.RANK.key(), "");
                });
        return Optional.of(new Onward(
                        work.all(Work.GUESSED).isEmpty()
                                ? Words.capitalised(onward.label)
                                : "The guesses are right: " + onward.label,
                        onward.step,
                        onward.tool))
                .filter(any -> ready > 0 || Purpose.of(work) == Purpose.PAPER);
    }

    @Override
    public Work change(Screen screen, Work given, Form form) {
        Work work = form.has("replace") || form.has("add")
                ? new Intake(given).take(form.files()).extend(form.has("replace"))
                : given;
        if (Rereading.isDue(screen.work(), work)) {
            return Rereading.of(screen, work);
        }
        work = correct(screen, Needs.change(name(screen, work, form), form), form);
        if (form.has("leaveFaulty")) {
            List<String> rows =
                    Preview.faulty(work, screen.result(Requests.reading(work)).result());
            work = work.adding(TableOptions.LEAVE_OUT.key(), rows).adding(Work.FAULTY, rows);
        }
        if (work.isAveraged() && !screen.work().isAveraged()) {
            // A line now stands for a whole run, and averaging passes over bad samples by itself.
            work = work.without(TableOptions.LEAVE_OUT.key(), work.all(Work.FAULTY)::contains);
        }
        List<String> leftOut = work.all(TableOptions.LEAVE_OUT);
        work = work.without(Work.FAULTY, row -> !leftOut.contains(row));
        work = form.has("forget") ? Rereading.forgetting(work) : work;
        work = form.one("tool").equals(Tool.COMPRESSOR.key())
                ? work.with(Tool.COMPRESSOR.key() + "." + Tool.ASKED, "true")
                : work;
        return form.has("confirm") ? work.with(Work.GUESSED, "") : work;
    }

    private static Work name(Screen screen, Work given, Form form) {
        Work work = given;
        for (Map.Entry<String, String> menu : form.under("quantity.").entrySet()) {
            Dataset data =
                    screen.result(Requests.reading(screen.work())).result().data();
            for (int sheet = 0; sheet < data.sheets().size(); sheet++) {
                for (Column column : data.sheets().get(sheet).columns()) {
                    if (Columns.id(sheet, column.heading()).equals(menu.getKey())) {
                        work = Columns.name(
                                work,
                                data,
                                sheet,
                                column,
                                menu.getValue(),
                                menu.getValue().equals(column.heading().name())
                                        ? form.one("unit." + menu.getKey())
                                        : "");
                    }
                }
            }
        }
        return work;
    }

    private static Work correct(Screen screen, Work given, Form form) {
        Work work = given.without(TableOptions.CORRECT.key(), form.all("undo")::contains);
        if (form.under(Preview.LINE).isEmpty()) {
            return work;
        }
        for (String typed : Preview.corrections(
                form, screen.result(Requests.reading(given)).result().data())) {
            work = work.without(
                            TableOptions.CORRECT.key(),
                            earlier -> earlier.startsWith(typed.substring(0, typed.indexOf('=') + 1)))
                    .adding(TableOptions.CORRECT.key(), List.of(typed));
        }
        // A correction that names no cell is refused while it is still in its fields. A row that it mends comes back.
        List<String> still = Preview.faulty(
                work.with(TableOptions.LEAVE_OUT.key(), ""),
                screen.result(Requests.reading(work)).result());
        return work.without(
                TableOptions.LEAVE_OUT.key(), row -> given.all(Work.FAULTY).contains(row) && !still.contains(row));
    }
}
