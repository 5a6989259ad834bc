package org.pifit.web;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pifit.base.Confinement;
import org.pifit.base.Fault;
import org.pifit.document.SingleFile;
import org.pifit.job.InspectJob;
import org.pifit.job.Options;
import org.pifit.job.Settings;
import org.pifit.job.Study;

/** The study that repeats all that the page has worked out, with the files that it reads. */
final class StudyArchive {
    private StudyArchive() {}

    static Map<String, SingleFile.Content> files(Screen screen) {
        Work work = screen.work();
        List<Request<?>> steps = new ArrayList<>();
        if (work.hasData()) {
            steps.add(
                    InHand.apparatus(screen).isPresent()
                            ? new Request<>(
                                    new InspectJob(),
                                    work.settings(new InspectJob().usage().options()))
                            : Requests.ranking(work));
            Requests.refit(work).ifPresent(steps::add);
        }
        String refit = "step:" + steps.size() + "-fit";
        List<Request<?>> tools = Stream.of(Tool.values())
                .flatMap(tool -> step(screen, tool, refit).stream())
                .toList();
        // What stands at the top holds for every step, and a tool must not get the table's constants.
        Settings shared = tools.isEmpty()
                ? work.settings(Requests.OF_A_RANKING).without(Options.FAMILY).without(Options.USE)
                : Settings.NONE;
        steps.addAll(tools);
        if (steps.isEmpty()) {
            throw Fault.NO_SUCH_RESULT.of();
        }
        Map<String, Settings> own = new LinkedHashMap<>();
        steps.forEach(step -> own.put(
                step.job().usage().command(),
                step.settings()
                        .only(step.settings().options().stream()
                                .filter(option -> !shared.has(option)
                                        && step.job().usage().options().contains(option))
                                .toList())));
        Map<String, SingleFile.Content> files = inputs(Stream.of(
                        steps.stream().flatMap(step -> step.settings().inputs().stream()),
                        Stream.concat(work.all(Work.OWN).stream(), work.all(Work.REDUCTIONS).stream())
                                .map(Path::of))
                .flatMap(part -> part)
                .toList());
        Map.of(
                        "study.toml",
                        Study.write(shared, own),
                        Intake.PAGE_FILE,
                        work.with(Work.PARENT, "").text())
                .forEach((name, text) -> files.put(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8))));
        return files;
    }

    /** Gives a tool's job if it has a result, since a step that fails would stop the study. */
    private static Optional<Request<?>> step(Screen screen, Tool tool, String refit) {
        return Screen.quietly(() -> UseStep.request(screen, tool))
                .filter(request -> !request.job().usage().needsArgument()
                        || request.settings().has(request.job().usage().argument()))
                .filter(request -> screen.glance(() -> request).isPresent())
                .map(request -> UseStep.chosen(screen, tool).equals(Optional.of(Models.REFITTED))
                        ? new Request<>(
                                request.job(),
                                request.settings().without(tool.modelOption()).with(tool.modelOption(), refit))
                        : request);
    }

    /** Gives these files of the work under the paths by which a study names them. */
    static Map<String, SingleFile.Content> inputs(List<Path> paths) {
        Map<String, SingleFile.Content> files = new LinkedHashMap<>();
        for (Path path : paths) {
            Path file = Confinement.resolve(path);
            files.put(path.normalize().toString().replace(File.separatorChar, '/'), out -> Files.copy(file, out));
        }
        return files;
    }
}
