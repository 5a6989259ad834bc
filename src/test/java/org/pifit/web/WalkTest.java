package org.pifit.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pifit.Fixtures;
import org.pifit.base.Numbers;
import org.pifit.cli.Command;

/**
 * Seeded random walks through the page's forms. After any sequence, the page shows what the command line gives for the downloaded
 * study, and every field holds what was last typed into it.
 */
@Tag("long")
class WalkTest {
    private static final int MOVES = 30;
    private static final String SIZE = "use?tool=size";

    /** All that the user has typed: by step and field, and the edits by the number of their run. */
    private record Typing(
            URI address,
            Map<List<String>, String> fields,
            Map<Integer, String> corrected,
            Set<Integer> leftOut,
            List<String> rows) {
        Typing at(URI next) {
            return new Typing(
                    next,
                    new HashMap<>(fields),
                    new HashMap<>(corrected),
                    new HashSet<>(leftOut),
                    new ArrayList<>(rows));
        }

        int line(int run) {
            return 2
                    + IntStream.range(0, rows.size())
                            .filter(i -> rows.get(i).endsWith("," + run))
                            .findFirst()
                            .orElseThrow();
        }
    }

    @TempDir
    Path folder;

    private final Deque<Typing> history = new ArrayDeque<>();
    private Random random;
    private Tab tab;
    private Typing typed;
    private String header;

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("walks", 4));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void thePageStaysTrueToItsStudyAndLosesNothing(int seed) throws IOException {
        random = new Random(new SplittableRandom(seed).nextLong());
        List<String> lines = Files.readAllLines(Path.of("datasets/simulated/capillary-r454b.csv"));
        header = lines.get(0).replace("m_dot", "Durchsatz") + ",run";
        List<String> rows = IntStream.range(1, lines.size())
                .mapToObj(run -> lines.get(run) + "," + run)
                .toList();
        StringWriter log = new StringWriter();
        try (Server server = new Server(folder.resolve("work"), 0, new PrintWriter(log))) {
            tab = new Tab(server.open(Fixtures.write(folder, "simulated.csv", file(rows))));
            typed = new Typing(tab.address, new HashMap<>(), new HashMap<>(), new HashSet<>(), new ArrayList<>(rows));
            type("table", "quantity." + flowColumn(), "m_dot");
            for (int move = 1; move <= MOVES; move++) {
                history.push(typed.at(tab.address));
                move();
                if (move % 10 == 0) {
                    nothingIsLost();
                    theStudyGivesWhatIsShown(folder.resolve("study " + move));
                }
            }
        }
        assertThat(log.toString()).isEmpty();
    }

    private String file(List<String> rows) {
        return header + "\n" + String.join("\n", rows) + "\n";
    }

    private int flowColumn() {
        return header.substring(0, header.indexOf("Durchsatz")).split(",", -1).length;
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private void type(String step, String... fields) {
        tab.go(step).fill(fields);
        IntStream.range(0, fields.length / 2)
                .forEach(i -> typed.fields.put(List.of(step, fields[2 * i]), fields[2 * i + 1]));
    }

    private void move() {
        int run = 1 + random.nextInt(typed.rows.size());
        switch (random.nextInt(13)) {
            case 0 -> type("rank", "where", any("", "T_cond < 50", "subcooling > 3", "D > 1 mm"));
            case 1 -> type("rank", "by", any("", "T_cond", "D"));
            case 2 -> tab.go("rank").press(any("Choi", "Wolf", "Melo", "Rasti"));
            case 3 -> tab.go("refit").press("Refit this model");
            case 4 ->
                type(
                        SIZE,
                        "value.fluid",
                        "R454B",
                        "value.T_cond",
                        any("40", "113 F"),
                        "value.subcooling",
                        "5",
                        "value.D",
                        any("1.2", "0.05 in"),
                        "value.m_dot",
                        any("30", "60 lb/h"));
            case 5 -> {
                String flow = String.valueOf(20 + random.nextInt(40));
                tab.go("table")
                        .fill(
                                "line.0",
                                String.valueOf(typed.line(run)),
                                "place.0",
                                String.valueOf(flowColumn()),
                                "cell.0",
                                flow);
                typed.corrected.put(run, flow);
            }
            case 6 -> {
                if (!tab.go("rank?row=" + typed.line(run))
                        .page
                        .select("#toggle")
                        .isEmpty()) {
                    tab.press(typed.leftOut.contains(run) ? "Take it back" : "Leave it out");
                    if (!typed.leftOut.remove(run)) {
                        typed.leftOut.add(run);
                    }
                }
            }
            case 7 -> {
                Collections.shuffle(typed.rows, random);
                tab.go("table").upload("replace", "simulated.csv", file(typed.rows));
            }
            case 8 ->
                tab.go("table")
                        .fill("delimiter", any("tab", "semicolon"))
                        .go("rank")
                        .go("table")
                        .fill("delimiter", "");
            case 9 -> tab.go("table").fill("header", any("1", "3", "x")).fill("header", "");
            case 10 -> type("refit", "equations", any("C = 0.1\nm_dot = C * D", "C = "));
            case 11 -> tab.go("table").fill("line.0", "999", "cell.0", "1");
            default -> {
                history.pop();
                if (!history.isEmpty()) {
                    typed = history.pop();
                    tab.go(typed.address.toString());
                }
            }
        }
    }

    private void nothingIsLost() {
        typed.fields.forEach((field, value) -> assertThat(tab.go(field.get(0)).value(field.get(1)))
                .as(field.toString())
                .isEqualTo(value.strip()));
        tab.go("table");
        assertThat(tab.page.select(".corrected").stream()
                        .collect(Collectors.toMap(
                                cell -> Integer.valueOf(
                                        cell.lastElementSibling().text()),
                                cell -> cell.ownText())))
                .isEqualTo(typed.corrected);
        assertThat(tab.page.select(".left-out td:last-child").eachText().stream()
                        .map(Integer::valueOf))
                .containsExactlyInAnyOrderElementsOf(typed.leftOut);
    }

    private void theStudyGivesWhatIsShown(Path unpacked) throws IOException {
        Map<String, JsonNode> steps = Command.json("run {}", tab.study(unpacked))
                .get("steps")
                .valueStream()
                .collect(Collectors.toMap(
                        step -> step.get("name").asText().replaceFirst("\\d-", ""), step -> step.get("result")));
        assertThat(tab.go("rank").page.select(".ranking tbody td:nth-child(2)").eachText())
                .isEqualTo(steps.get("compare")
                        .get("models")
                        .valueStream()
                        .map(model -> Numbers.fixed(model.at("/statistics/mae").asDouble(), 1))
                        .toList());
        String inHand = tab.text("#in-hand b");
        assertThat(inHand).endsWith(tab.text(".ranking .shown button"));
        assertThat(inHand.startsWith("your refit")).isEqualTo(steps.containsKey("fit"));
        assertThat(tab.go("refit").text(".finding"))
                .matches(
                        steps.containsKey("fit")
                                ? ".* "
                                        + Numbers.fixed(
                                                steps.get("fit")
                                                        .at("/after/mae")
                                                        .asDouble(),
                                                1) + " %.*"
                                : "");
        assertThat(tab.go(SIZE).text(".finding"))
                .matches(
                        steps.containsKey("size")
                                ? ".* "
                                        + Numbers.significant(
                                                steps.get("size").get("L").asDouble(), 5) + " m.*"
                                : "");
        assertThat(steps.containsKey("size")).isEqualTo(typed.fields.containsKey(List.of(SIZE, "value.D")));
        assertThat(tab.text("[name=extra.model] [selected]")).endsWithIgnoringCase(inHand);
    }
}
