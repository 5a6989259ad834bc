package org.pifit.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifit.base.Rank;
import org.pifit.base.Resources;

/**
 * What of a report goes into a memo of a few pages.
 *
 * @param blocks the name of each table is its caption
 */
public record Digest(String title, List<Block> blocks) {
    private static final int MOST_ROWS = 12;
    private static final int MOST_COLUMNS = 13;
    private static final int MOST_EQUATIONS = 14;
    private static final int MOST_CAUTIONS = 6;
    private static final int MOST_SOURCES = 8;

    /** The tables that answer a job's question, the most telling first, with their captions. */
    private static final Map<String, String> TABLES = Resources.text("memo-tables.txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split(" \\| ", 2))
            .collect(Collectors.toMap(line -> line[0], line -> line[1], (first, second) -> first, LinkedHashMap::new));

    private static Stream<Grid> grids(List<Block> blocks) {
        return blocks.stream().filter(Grid.class::isInstance).map(Grid.class::cast);
    }

    /** Gives the one table that says most. */
    public static Optional<Grid> chiefTable(Report report) {
        List<Grid> shown = grids(report.brief()).toList();
        return TABLES.keySet().stream()
                .flatMap(name -> shown.stream().filter(grid -> grid.name().equals(name)))
                .findFirst()
                .or(() -> shown.stream().findFirst());
    }

    public static Digest of(Report report) {
        List<Report> steps = report.children().isEmpty()
                ? List.of(report)
                : List.copyOf(report.children().values());
        steps.forEach(Report::blocks);
        // Of a study, the step with a model of its own tells most, and the last one gives the answer.
        Report chief = steps.stream()
                .filter(step -> step.files().containsKey("model.toml"))
                .reduce((first, last) -> last)
                .or(() ->
                        steps.stream().filter(step -> !step.methods().isEmpty()).findFirst())
                .orElse(steps.get(0));
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Heading("The answer"),
                new Block.Text(
                        steps.get(steps.size() - 1).finding().isEmpty()
                                ? report.title() + "."
                                : steps.get(steps.size() - 1).finding())));
        if (steps.size() > 1) {
            blocks.addAll(List.of(
                    new Block.Heading("The steps before it"),
                    new Block.Bullets(steps.subList(0, steps.size() - 1).stream()
                            .map(Report::finding)
                            .toList())));
        }
        Function<String, List<Block>> table = name -> grids(chief.blocks())
                .filter(grid -> grid.name().equals(name))
                .limit(1)
                .<Block>map(Digest::cut)
                .toList();
        section(
                blocks,
                "The data",
                table.apply("database").stream()
                        .flatMap(grid -> Stream.of(
                                new Block.Text(
                                        "The result holds within these ranges. Anything beyond them is an extrapolation."),
                                grid))
                        .toList());
        section(
                blocks,
                "The equation",
                Stream.concat(
                                chief.blocks().stream()
                                        .filter(Block.Equations.class::isInstance)
                                        .limit(1)
                                        .map(block -> ((Block.Equations) block)
                                                                .lines()
                                                                .size()
                                                        <= MOST_EQUATIONS
                                                ? block
                                                : new Block.Text("The model has "
                                                        + ((Block.Equations) block)
                                                                .lines()
                                                                .size() + " equations, which the full report lists.")),
                                table.apply("coefficients").stream())
                        .toList());
        List<Block> results = TABLES.keySet().stream()
                .filter(name -> !name.equals("database") && !name.equals("coefficients"))
                .flatMap(name -> table.apply(name).stream())
                .limit(2)
                .toList();
        section(
                blocks,
                "The results",
                Stream.concat(
                                results.isEmpty()
                                        ? grids(chief.brief()).limit(2).map(Digest::cut)
                                        : results.stream(),
                                Stream.of(steps.get(steps.size() - 1))
                                        .filter(last -> !last.equals(chief))
                                        .flatMap(last -> chiefTable(last).stream())
                                        .map(Digest::cut))
                        .toList());
        section(blocks, "Figures", figures(chief.blocks()));
        List<String> cautions = report.notes(Rank.CAUTION);
        section(
                blocks,
                "Cautions",
                cautions.isEmpty() ? List.of() : List.of(new Block.Bullets(limited(cautions, MOST_CAUTIONS))));
        section(
                blocks,
                "Method and sources",
                Stream.<Block>concat(
                                Stream.of(new Block.Text(chief.file("methods.txt")
                                        .orElse("The calculations were made with pifit " + Resources.version() + ".")
                                        .strip())),
                                Stream.of(chief.sources())
                                        .filter(sources -> !sources.isEmpty())
                                        .map(sources -> new Block.Bullets(limited(sources, MOST_SOURCES))))
                        .toList());
        return new Digest(report.title(), blocks);
    }

    private static void section(List<Block> blocks, String heading, List<Block> own) {
        blocks.addAll(own.isEmpty() ? List.of() : List.of(new Block.Heading(heading)));
        blocks.addAll(own);
    }

    private static List<String> limited(List<String> items, int most) {
        return items.size() <= most
                ? items
                : Stream.concat(
                                items.stream().limit(most),
                                Stream.of("The full report has " + (items.size() - most) + " more."))
                        .toList();
    }

    /** Shortens a table. Its name becomes its caption. */
    private static Grid cut(Grid grid) {
        int columns = Math.min(MOST_COLUMNS, grid.headers().size());
        String caption = TABLES.getOrDefault(grid.name(), "The results")
                + (grid.rows().size() > MOST_ROWS
                        ? "; the first " + MOST_ROWS + " of " + grid.rows().size() + " rows"
                        : "")
                + (columns < grid.headers().size() ? "; the full report has more columns." : ".");
        return new Grid(
                caption,
                grid.flatHeaders().subList(0, columns),
                grid.rows().stream()
                        .limit(MOST_ROWS)
                        .map(row -> row.subList(0, columns))
                        .toList());
    }

    /** Takes the first figure of each kind: a parity plot, curves, a deviation. */
    private static List<Block> figures(List<Block> blocks) {
        Set<String> kinds = new HashSet<>();
        return blocks.stream()
                .filter(block -> block instanceof Figure figure
                        ? figure.panels().size() <= 2 && kinds.add(figure.name().split("-", 2)[0])
                        : block instanceof Block.Picture)
                .limit(3)
                .toList();
    }
}
