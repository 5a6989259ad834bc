package org.pifit.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The work folders and the study archives of releases 0.2.0 and 0.3.0. What their pages showed then is in shown.txt. */
class SavedWorkTest {
    private static final Path RELEASE = Path.of("src/test/resources/org/pifit/release-0.2.0");
    private static final Path WITH_FIGURE = RELEASE.resolveSibling("release-0.3.0");

    @TempDir
    Path folder;

    private final StringWriter log = new StringWriter();

    /** A third part of a line is what a later release shows instead, as docs/upgrading.md explains. */
    static Stream<Arguments> shown() throws IOException {
        List<Arguments> all = new ArrayList<>();
        for (Path release : List.of(RELEASE, WITH_FIGURE)) {
            for (String line : Files.readAllLines(release.resolve("shown.txt"))) {
                String[] entry = line.split(" \\| ");
                all.add(Arguments.of(entry[0], entry[entry.length - 1], release));
            }
        }
        return all.stream();
    }

    private Server onACopy(Path release) throws IOException {
        Path saved = release.resolve("saved/work");
        try (Stream<Path> files = Files.walk(saved)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve("work").resolve(saved.relativize(file)));
            }
        }
        return new Server(folder.resolve("work"), 0, new PrintWriter(log));
    }

    /** A sentence may be reworded, but it keeps its results, which are the numbers with decimals. */
    private static void assertShows(String page, String finding) {
        List<String> numbers = Pattern.compile("\\d+\\.\\d+")
                .matcher(finding)
                .results()
                .map(MatchResult::group)
                .toList();
        assertThat(numbers).isNotEmpty();
        assertThat(page.replaceFirst("(?s).*?<p class=\"finding\">(.*?)</p>.*", "$1"))
                .doesNotContain("<html")
                .contains(numbers);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("shown")
    void aSavedStateShowsWhatItShowed(String address, String finding, Path release) throws IOException {
        try (Server server = onACopy(release)) {
            assertShows(Visitor.get(URI.create(server.address() + address)).body(), finding);
        }
        assertThat(log.toString()).isEmpty();
    }

    @Test
    void theFirstPageListsItAndTheArchiveOpensAsItsLastState() throws IOException {
        try (Server server = onACopy(RELEASE)) {
            List<String> shown = Files.readAllLines(RELEASE.resolve("shown.txt"));
            String last = shown.get(shown.size() - 1).replaceFirst("/use.*", "");
            assertThat(Visitor.get(URI.create(server.address())).body()).contains(last + "/refit");
            URI opened = URI.create(server.open(RELEASE.resolve("saved/pifit-study.zip")));
            for (String line : shown.subList(shown.size() - 5, shown.size())) {
                String[] step = line.replaceFirst(".*?/\\d+/", "").split(" \\| ");
                assertShows(Visitor.get(opened.resolve(step[0])).body(), step[step.length - 1]);
            }
            assertThat(Visitor.get(opened.resolve("refit")).body()).contains("Your equation 1");
        }
        assertThat(log.toString()).isEmpty();
    }

    @Test
    void workWithAFigureKeepsItsPlotAndItsArchiveOpens() throws IOException {
        try (Server server = onACopy(WITH_FIGURE)) {
            String[] last =
                    Files.readAllLines(WITH_FIGURE.resolve("shown.txt")).get(1).split(" \\| ");
            assertThat(Visitor.get(URI.create(server.address() + last[0]).resolve("figure"))
                            .body())
                    .contains("27 points");
            URI opened = URI.create(server.open(WITH_FIGURE.resolve("saved/pifit-study.zip")));
            assertShows(Visitor.get(opened.resolve("refit")).body(), last[1]);
        }
        assertThat(log.toString()).isEmpty();
    }
}
