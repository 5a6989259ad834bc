package org.pifit.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pifit.Pifit;
import org.pifit.Result;
import org.pifit.base.Fault;
import org.pifit.base.FrontEnd;
import org.pifit.base.InputException;
import org.pifit.base.Place;
import org.pifit.base.Refusal;
import org.pifit.base.Remedy;
import org.pifit.base.Resources;
import org.pifit.base.Sentence;
import org.pifit.base.Setting;
import org.pifit.base.Terms;
import org.pifit.job.Jobs;
import org.pifit.job.Option;
import org.pifit.present.Advice;

/** Every kind of refusal and of advice, in the terms of every front end. */
class WordingTest {
    private static final Pattern FLAG_OR_COMMAND = Pattern.compile("--[a-z]|pifit ("
            + Jobs.ALL.stream().map(job -> job.usage().command()).collect(Collectors.joining("|")) + ")\\b");

    static Stream<Arguments> sentences() {
        return Stream.concat(
                Stream.of(Fault.values()).map(kind -> Arguments.of(kind, kind.sentence())),
                Stream.of(Advice.values()).map(kind -> Arguments.of(kind, kind.sentence())));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("sentences")
    void everyKindIsWordedInEveryFrontEnd(Enum<?> kind, Sentence sentence) {
        List<String> parts = IntStream.range(0, sentence.parts().size())
                .mapToObj(i -> "part" + i)
                .toList();
        List<Remedy> remedies = sentence.remedies(parts);
        for (Terms terms : List.of(FrontEnd.COMMAND_LINE, FrontEnd.STUDY, FrontEnd.JAVA, Controls.ANYWHERE)) {
            assertThat(sentence.in(terms, parts)).isNotBlank().doesNotContainPattern("\\{\\S|  | [.,;]( |$)");
        }
        assertThat(sentence.in(FrontEnd.COMMAND_LINE, parts))
                .satisfies(text -> remedies.forEach(remedy -> assertThat(text)
                        .containsPattern("(--|pifit )" + remedy.setting().key())));
        if (remedies.stream()
                .allMatch(remedy -> List.of(Setting.Form.VALUE, Setting.Form.FLAG)
                        .contains(remedy.setting().form()))) {
            assertThat(sentence.in(FrontEnd.STUDY, parts)).doesNotContainPattern(FLAG_OR_COMMAND);
        }
        assertThat(sentence.in(FrontEnd.JAVA, parts)).doesNotContainPattern(FLAG_OR_COMMAND);
        assertThat(sentence.in(Controls.ANYWHERE, parts)).doesNotContainPattern(FLAG_OR_COMMAND);
    }

    @Test
    void oneRefusalInFourTerms() {
        Refusal refusal = Fault.DOUBTFUL_MARK
                .with("1,234", "1.234", "1234")
                .at(Place.of("a.csv").column("G"));
        String start = "a.csv, column \"G\": \"1,234\" could be 1.234 or 1234. Say which with ";
        assertThat(refusal.remedies())
                .containsExactly(new Remedy(Setting.DECIMAL, "point"), new Remedy(Setting.DECIMAL, "comma"));
        assertThat(refusal.in(FrontEnd.COMMAND_LINE)).isEqualTo(start + "--decimal point or --decimal comma.");
        assertThat(refusal.in(FrontEnd.STUDY)).isEqualTo(start + "decimal = \"point\" or decimal = \"comma\".");
        assertThat(new InputException(refusal))
                .hasMessage(start + "option(\"decimal\", \"point\") or option(\"decimal\", \"comma\").");
        assertThat(refusal.in(new Controls(Optional.of(Step.TABLE), Set.of())))
                .isEqualTo(start + "\"Decimal mark: point\" or \"Decimal mark: comma\".");
    }

    @Test
    void thePageOffersOnlyTheControlsThatItHas() {
        assertThat(Fault.NO_PROPERTY.with("R1", "mu_l").in(Controls.ANYWHERE))
                .isEqualTo("R1 has no mu_l. Give mu_l as a column.");
        Refusal lacking = Fault.LACKS_INPUTS.with("friedel", List.of("D"), "it", "Header=D [mm]", "D=<value>mm");
        assertThat(lacking.in(new Controls(Optional.of(Step.USE), Set.of("D"))))
                .isEqualTo(
                        "Friedel (1979) needs D, which the data lack. Add it, or give a constant with the field \"Hydraulic diameter, D\".");
        assertThat(lacking.in(new Controls(Optional.of(Step.USE), Set.of("L"))))
                .isEqualTo("Friedel (1979) needs D, which the data lack. Add it.");
        assertThat(Fault.NO_COLUMN.with("y", List.of("x")).in(Controls.ANYWHERE))
                .isEqualTo("there is no column \"y\". Did you mean x? The Table step lists the columns.");
    }

    @Test
    void everyControlThatASentenceMayNameIsOnItsStep(@TempDir Path folder) {
        try (Server server = new Server(folder, 0, new PrintWriter(new StringWriter()))) {
            URI work = Visitor.post(
                            URI.create(server.open(Path.of("datasets/simulated/capillary-r454b.csv"))),
                            "leave-out",
                            "3")
                    .uri();
            URI book = URI.create(server.open(Path.of("src/test/resources/org/pifit/cases/cover-sheet.xlsx")));
            URI figure = URI.create(server.open(Path.of("datasets/examples/simulated-figure.pdf")));
            Visitor.post(figure, "next", "figure");
            Map<Step, String> pages = new EnumMap<>(Step.class);
            for (Setting setting : Setting.values()) {
                Controls.of(setting)
                        .ifPresent(control -> assertThat(pages.computeIfAbsent(
                                        control.step(),
                                        step -> (switch (step) {
                                                    case TABLE ->
                                                        Visitor.get(book).body();
                                                    case FIGURE ->
                                                        Visitor.get(figure).body();
                                                    case USE ->
                                                        Stream.of(Tool.values())
                                                                .map(tool -> Visitor.get(
                                                                                work.resolve("use?tool=" + tool.key()))
                                                                        .body())
                                                                .collect(Collectors.joining());
                                                    default ->
                                                        Visitor.get(work.resolve(step.key()))
                                                                .body();
                                                })
                                                .replace("&#39;", "'")))
                                .as(setting.key())
                                .containsPattern("> ?" + Pattern.quote(control.label())));
            }
        }
    }

    @Test
    void everyMethodAndOptionThatASentenceMayNameExists() {
        Set<String> methods = Stream.of(Pifit.class, Result.class, org.pifit.FitOptions.class)
                .flatMap(type -> Stream.of(type.getMethods()))
                .map(java.lang.reflect.Method::getName)
                .collect(Collectors.toSet());
        Set<Setting> options = Jobs.ALL.stream()
                .flatMap(job -> job.usage().options().stream())
                .map(Option::setting)
                .collect(Collectors.toSet());
        for (Setting setting : Setting.values()) {
            Pattern.compile("(\\w+)\\(")
                    .matcher(FrontEnd.JAVA.of(new Remedy(setting, "")))
                    .results()
                    .forEach(call -> assertThat(methods).contains(call.group(1)));
            switch (setting.form()) {
                case JOB -> assertThat(Jobs.named(setting.key())).isPresent();
                case VALUE, FLAG -> assertThat(options).contains(setting);
                case DELIVERY -> assertThat(options).doesNotContain(setting);
            }
        }
    }

    /** The compiler cannot count the parts, so this reads the source. It also finds a kind that nothing uses, and a flag in a string. */
    @Test
    void everyUseGivesItsSentenceItsPartsAndNoOtherStringNamesAFlag() throws IOException {
        javax.tools.JavaCompiler compiler = javax.tools.ToolProvider.getSystemJavaCompiler();
        List<Path> files;
        try (Stream<Path> all = Files.walk(Path.of("src/main/java"))) {
            files = all.filter(Files::isRegularFile).toList();
        }
        Map<String, Sentence> unused = sentences()
                .map(Arguments::get)
                .collect(Collectors.toMap(
                        kind -> kind[0].getClass().getSimpleName() + "." + kind[0], kind -> (Sentence) kind[1]));
        Map<String, Sentence> all = Map.copyOf(unused);
        for (CompilationUnitTree file : ((JavacTask) compiler.getTask(
                        null,
                        null,
                        null,
                        null,
                        null,
                        compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)
                                .getJavaFileObjectsFromPaths(files)))
                .parse()) {
            new TreeScanner<Void, Void>() {
                @Override
                public Void visitMemberSelect(MemberSelectTree name, Void none) {
                    unused.remove(name.toString());
                    return super.visitMemberSelect(name, none);
                }

                @Override
                public Void visitMethodInvocation(MethodInvocationTree call, Void none) {
                    if (call.getMethodSelect() instanceof MemberSelectTree method) {
                        int parts = call.getArguments().size()
                                - (method.getIdentifier().toString().matches("at|in") ? 1 : 0);
                        kinds(method.getExpression())
                                .filter(all::containsKey)
                                .forEach(kind -> assertThat(all.get(kind).parts())
                                        .as(call.toString())
                                        .hasSize(parts));
                    }
                    return super.visitMethodInvocation(call, none);
                }

                @Override
                public Void visitLiteral(LiteralTree literal, Void none) {
                    if (!file.getPackageName().toString().matches("org.pifit.(job|cli)")) {
                        assertThat(String.valueOf(literal.getValue()))
                                .as(file.getSourceFile().getName())
                                .doesNotContainPattern("(?<![-!<])--[a-z]");
                    }
                    return none;
                }
            }.scan(file, null);
        }
        assertThat(unused).isEmpty();
        assertThat((Resources.text("faults.txt") + Resources.text("advice.txt"))
                        .lines()
                        .filter(line -> line.matches("[A-Z].*")))
                .hasSize(all.size());
    }

    private static Stream<String> kinds(ExpressionTree receiver) {
        return receiver instanceof ParenthesizedTree inner
                ? kinds(inner.getExpression())
                : receiver instanceof ConditionalExpressionTree either
                        ? Stream.concat(kinds(either.getTrueExpression()), kinds(either.getFalseExpression()))
                        : Stream.of(receiver.toString());
    }

    @Test
    void anExceptionKeepsItsMessageWhenItIsSerialized() throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        InputException sent = Fault.NO_COLUMN.of("y", List.of()).at(Place.of("a.csv"));
        new java.io.ObjectOutputStream(bytes).writeObject(sent);
        assertThat((InputException)
                        new java.io.ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
                .hasMessage("a.csv: there is no column \"y\". inspection() lists the columns.");
    }
}
