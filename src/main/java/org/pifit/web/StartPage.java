package org.pifit.web;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifit.base.Confinement;
import org.pifit.base.Fault;
import org.pifit.base.Resources;
import org.pifit.job.ReproduceJob;
import org.pifit.job.TableOptions;

/** The first page: what to do, and then a file, pasted cells, an example, or earlier work. */
final class StartPage {
    /**
     * An example.
     *
     * @param files their paths among the data sets
     */
    record Example(Purpose purpose, String title, String about, List<String> files) {
        String path() {
            return files.get(0);
        }
    }

    record Task(String title, String about, String address, boolean current) {}

    record Earlier(
            String title, String changed, String about, String address, String work, int number, boolean deletable) {}

    private static final String GRADIENTS = "simulated/two-phase-gradient.csv";
    private static final List<Example> EXAMPLES = List.of(
            new Example(
                    Purpose.NEW_FLUID,
                    "Capillary tubes",
                    "Simulated: the mass flow of R454B, to refit and then size a tube.",
                    List.of("simulated/capillary-r454b.csv")),
            new Example(
                    Purpose.NEW_FLUID,
                    "Flow boiling",
                    "Simulated: the heat transfer coefficient of R1234yf.",
                    List.of("simulated/flow-boiling.csv")),
            new Example(
                    Purpose.NEW_FLUID,
                    "A compressor",
                    "Simulated: flow and power with R410A, to carry over to another refrigerant.",
                    List.of("simulated/compressor-r410a.csv")),
            new Example(
                    Purpose.RANK,
                    "Friction in a smooth pipe",
                    "Measured by McKeon, Swanson, Zagarola, Donnelly and Smits (2004), as the Python package fluids carries them.",
                    List.of("measured/mckeon-smooth-pipe.csv")),
            new Example(
                    Purpose.RANK,
                    "Two-phase pressure gradient",
                    "Simulated: three refrigerants in a 1.5 mm tube.",
                    List.of(GRADIENTS)),
            new Example(
                    Purpose.RANK,
                    "An untidy file",
                    "Simulated: a title, decimal commas, gaps and missing columns.",
                    List.of("examples/simulated-logger.csv")),
            new Example(
                    Purpose.PAPER,
                    "A table of errors",
                    "Simulated: pressure gradients, and a printed table with a slip in it.",
                    List.of(GRADIENTS)),
            new Example(
                    Purpose.PAPER,
                    "A page with plots",
                    "Simulated: a PDF to read the points from.",
                    List.of("examples/simulated-figure.pdf")),
            new Example(
                    Purpose.LOG,
                    "A condenser rig",
                    "Simulated: a log, with its steady limits, constants and reduction filled in.",
                    List.of("condenser-rig.toml", "simulated/condenser-tube-simulated-log.csv")));

    record StartView(
            List<Task> tasks,
            String purpose,
            String bring,
            List<Example> examples,
            List<Earlier> earlier,
            List<Earlier> removed,
            int limit,
            String folder,
            String pasted)
            implements View {
        boolean anyEarlier() {
            return !earlier.isEmpty();
        }

        boolean anyRemoved() {
            return !removed.isEmpty();
        }
    }

    private StartPage() {}

    static View view(Works works, String base, Purpose purpose, String pasted) {
        Map<Boolean, List<Earlier>> earlier = works.latest().stream()
                .collect(Collectors.partitioningBy(
                        latest -> latest.work().one(Work.REMOVED).isEmpty(),
                        Collectors.mapping(latest -> earlier(works, base, latest), Collectors.toList())));
        return new StartView(
                Stream.of(Purpose.values())
                        .map(one -> new Task(one.title, one.about, base + "/?purpose=" + one.key(), one == purpose))
                        .toList(),
                purpose.key(),
                purpose.bring,
                EXAMPLES.stream().filter(example -> example.purpose == purpose).toList(),
                earlier.getOrDefault(true, List.of()),
                earlier.getOrDefault(false, List.of()),
                Intake.MOST_MEGABYTES,
                works.root().toString(),
                pasted);
    }

    private static Earlier earlier(Works works, String base, Works.Latest latest) {
        Work work = latest.work();
        String refit = work.one(Work.REFIT);
        List<String> about = new ArrayList<>();
        about.add(work.title().equals(work.one(Work.TITLE)) ? "" : work.one(Work.TITLE));
        about.add(
                refit.isEmpty()
                        ? ""
                        : "with a refit of "
                                + (refit.equals(Requests.ALL)
                                        ? "all"
                                        : Confinement.to(work.files(), () -> Models.name(refit))));
        about.addAll(work.all(TableOptions.WHERE));
        about.removeIf(String::isEmpty);
        return new Earlier(
                work.title(),
                DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm")
                        .withZone(ZoneId.systemDefault())
                        .format(latest.changed()),
                String.join("; ", about),
                base + "/" + work.id() + "/" + work.number() + "/"
                        + (refit.isEmpty() ? Step.first(work) : Step.REFIT).key(),
                work.id(),
                work.number(),
                !work.one(Work.REMOVED).isEmpty() && works.isAllRemoved(work));
    }

    /** Names a piece of earlier work, removes it, brings it back, or deletes one that was removed. */
    static void tidy(Works works, Form form) throws IOException {
        Work work = works.find(form.one("work"), form.one("state")).orElseThrow(Fault.NO_SUCH_RESULT::of);
        if (!form.has("delete")) {
            works.save(
                    form.has(Work.REMOVED)
                            ? work.with(Work.REMOVED, form.one(Work.REMOVED))
                            : work.with(Work.NAME, form.one(Work.NAME)));
        } else if (works.isAllRemoved(work)) {
            works.delete(work);
        }
    }

    /** Begins a piece of work from whichever of the page's forms was sent. */
    static Work open(Works works, Form form) throws IOException {
        Work work = works.begin();
        if (form.has("empty")) {
            return work.with(Work.TITLE, "No data");
        }
        Purpose purpose = Purpose.named(form.one(Work.PURPOSE));
        Intake intake = new Intake(work);
        Optional<Example> example = EXAMPLES.stream()
                .filter(one -> one.path().equals(form.one("example")))
                .findFirst();
        List<String> files = example.map(Example::files).orElse(List.of());
        for (String path : files) {
            // A study names its files by their paths, and any other file must say by its name that it is simulated.
            intake.store(
                    files.size() > 1
                            ? path
                            : path.replaceFirst("^simulated/", "simulated-").replaceFirst(".*/", ""),
                    new ByteArrayInputStream(Resources.bytes("datasets/" + path)));
        }
        for (String pasted : form.all("cells")) {
            if (pasted.isBlank()) {
                throw Fault.NOTHING_PASTED.of();
            }
            intake.add("pasted cells.txt", new ByteArrayInputStream(pasted.getBytes(StandardCharsets.UTF_8)));
        }
        Work begun = intake.take(form.files()).finish();
        if (purpose == Purpose.PAPER && files.contains(GRADIENTS)) {
            begun = begun.with(
                    Tool.PRINTED.key() + "." + ReproduceJob.PRINTED.key(),
                    Resources.text("datasets/examples/simulated-table.txt"));
        }
        return begun.all(Work.PURPOSE).isEmpty() ? begun.with(Work.PURPOSE, purpose.key()) : begun;
    }
}
