package org.pifit.web;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.pifit.document.Figure;
import org.pifit.document.Report;
import org.pifit.document.Typeset;
import org.pifit.job.FigureOptions;
import org.pifit.job.Options;

/** The list of all that can be taken away. */
final class DownloadStep implements Step.Behaviour {
    record Picture(String caption, List<Screen.Link> formats) {}

    record Section(String title, List<Screen.Link> files, List<Picture> figures) {}

    record DownloadView(String study, List<Field> export, List<Section> sections, List<Field> look) implements View {}

    @Override
    public View show(Screen screen) {
        Work work = screen.work();
        List<Section> sections = new ArrayList<>();
        if (work.hasData()) {
            if (!work.one(Work.REFIT).isEmpty()) {
                screen.await(() -> Requests.refit(work).orElseThrow())
                        .ifPresent(outcome ->
                                sections.add(section(screen, "The refit", Downloads.REFIT, outcome.report())));
            }
            if (InHand.apparatus(screen).isEmpty()) {
                screen.await(() -> Requests.ranking(work))
                        .ifPresent(outcome ->
                                sections.add(section(screen, "The ranking", Downloads.RANKING, outcome.report())));
            }
        }
        for (Tool tool : Tool.values()) {
            Optional.of(tool)
                    .filter(Tool::hasReport)
                    .flatMap(any -> Screen.quietly(() -> UseStep.request(screen, tool)))
                    .flatMap(request -> screen.glance(() -> request))
                    .ifPresent(outcome -> sections.add(section(screen, tool.title(), tool.key(), outcome.report())));
        }
        Map<String, String> languages = new LinkedHashMap<>();
        Stream.of("Python", "Excel", "VBA", "MATLAB", "EES", "Modelica", "C", "Fortran", "Java", "LaTeX")
                .forEach(name -> languages.put(name.toLowerCase(Locale.ROOT), name));
        Map<String, String> models = Models.menu(work, entry -> !entry.needsSolver());
        String inHand = work.one(Work.REFIT).isEmpty() ? InHand.id(screen).orElse("") : Models.REFITTED;
        return new DownloadView(
                work.hasData() || !sections.isEmpty() ? screen.address("file", "job", Downloads.STUDY) : "",
                List.of(
                        Field.text(
                                        "name",
                                        "Model",
                                        models.containsKey(inHand)
                                                ? inHand
                                                : models.keySet().iterator().next())
                                .among(models),
                        Field.text("to", "For", "python").among(languages)),
                sections,
                List.of(
                        Field.of(Options.UNITS, work).among("metric", List.of("si", "ip")),
                        Field.of(FigureOptions.BANDS, work),
                        Field.of(FigureOptions.AXES, work),
                        Field.of(FigureOptions.WIDTH, work)
                                .among(new TreeMap<>(Map.of(
                                        "", "To suit", "one", "One column, 90 mm", "two", "Two columns, 190 mm"))),
                        Field.of(FigureOptions.BLACK_AND_WHITE, work)));
    }

    private static Section section(Screen screen, String title, String job, Report report) {
        BiFunction<String, String, Screen.Link> link = (label, name) -> Downloads.link(screen, job, label, name);
        List<Screen.Link> files = new ArrayList<>(Downloads.toSend(screen, job));
        files.add(link.apply("Excel workbook", "results.xlsx"));
        if (job.equals(Downloads.REFIT)) {
            files.add(link.apply("Model file", "model.toml"));
        }
        return new Section(
                title,
                files,
                Screen.blocks(report).stream()
                        .filter(Figure.class::isInstance)
                        .map(Figure.class::cast)
                        .map(figure -> new Picture(
                                Typeset.plain(figure.caption()),
                                Stream.of("png", "svg", "pdf")
                                        .map(kind ->
                                                link.apply(kind.toUpperCase(Locale.ROOT), figure.name() + "." + kind))
                                        .toList()))
                        .toList());
    }
}
