package org.pifit.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds every name in every branch of every template to the records that fill it. */
class TemplatesTest {
    private static final Pattern TAG = Pattern.compile("\\{\\{\\{?([#^/>]?)([^}]+)}}");

    private final Set<String> visited = new HashSet<>();

    @Test
    void everyNameInATemplateIsAComponentOfItsView() {
        new ClassFileImporter()
                .importUrl(View.class.getProtectionDomain().getCodeSource().getLocation())
                .get(View.class)
                .getAllSubclasses()
                .forEach(view -> assertThat(unknown(read(Templates.name(view.reflect())), view.reflect()))
                        .as(view.getName())
                        .isEmpty());
        assertThat(new File("src/main/resources/org/pifit/web").list((folder, name) -> name.endsWith(".html")))
                .containsExactlyInAnyOrderElementsOf(visited);
    }

    @Test
    void aMistypedNameIsFoundInABranchThatIsNotTaken() {
        assertThat(unknown(
                        "{{#places}}{{#tied}}{{mea}}{{mae}}{{/tied}}{{/places}}{{mae}}{{^fidning}}{{fault}}{{/fidning}}",
                        RankStep.RankView.class))
                .containsExactly("mea", "mae", "fidning");
    }

    private String read(String name) {
        visited.add(name + ".html");
        return TAG.matcher(Templates.text(name))
                .replaceAll(
                        tag -> Matcher.quoteReplacement(tag.group(1).equals(">") ? read(tag.group(2)) : tag.group()));
    }

    private static List<String> unknown(String template, Class<?> view) {
        Deque<Type> scopes = new ArrayDeque<>(List.of(view, View.Shared.class));
        List<String> unknown = new ArrayList<>();
        for (MatchResult tag : TAG.matcher(template).results().toList()) {
            if (tag.group(1).equals("/")) {
                scopes.pop();
                continue;
            }
            Optional<Type> type = tag.group(2).matches("\\.|-index")
                    ? Optional.of(scopes.peek())
                    : scopes.stream()
                            .filter(scope -> scope instanceof Class<?> own && own.isRecord())
                            .flatMap(scope -> Stream.of(((Class<?>) scope).getDeclaredMethods()))
                            .filter(method -> method.getName().equals(tag.group(2)) && method.getParameterCount() == 0)
                            .map(method -> method.getGenericReturnType())
                            .findFirst();
            if (type.isEmpty()) {
                unknown.add(tag.group(2));
            }
            if (!tag.group(1).isEmpty()) {
                scopes.push(type.filter(any -> tag.group(1).equals("#"))
                        .map(own -> own instanceof ParameterizedType many ? many.getActualTypeArguments()[0] : own)
                        .orElse(Void.class));
            }
        }
        return unknown;
    }
}
