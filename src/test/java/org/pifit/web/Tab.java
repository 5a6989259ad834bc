package org.pifit.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;

/** A tab without scripts. It can send only the forms that the page shows, with all that their fields hold. */
final class Tab {
    URI address;
    Document page;

    Tab(String address) {
        show(Visitor.get(URI.create(address)));
    }

    private Tab show(HttpResponse<String> response) {
        assertThat(response.statusCode()).as(response.body()).isIn(200, 422);
        address = response.uri();
        page = Jsoup.parse(response.body());
        return this;
    }

    Tab go(String step) {
        return show(Visitor.get(address.resolve(step)));
    }

    String text(String css) {
        return page.select(css).text();
    }

    Element find(String css) {
        Element found = page.selectFirst(css);
        assertThat(found).as(css + " in " + page.text()).isNotNull();
        return found;
    }

    private Element field(String name) {
        return find("[name='" + name + "']:not([type=hidden]):not(button)");
    }

    String value(String name) {
        Element field = field(name);
        return field.is("select") ? field.select("[selected]").val() : field.val();
    }

    /** Fills in fields of one form, given as each name and then its value, and sends it with its first button. */
    Tab fill(String... fields) {
        for (int i = 0; i < fields.length; i += 2) {
            Element field = field(fields[i]);
            if (field.is("select")) {
                field.children().removeAttr("selected");
                assertThat(field.getElementsByAttributeValue("value", fields[i + 1])
                                .attr("selected", ""))
                        .as(field.toString())
                        .isNotEmpty();
            } else if (field.is("[type=checkbox]")) {
                field.attr("checked", !fields[i + 1].isEmpty());
            } else {
                field.val(fields[i + 1]);
            }
        }
        Element form = field(fields[0]).closest("form");
        return send(form, form.selectFirst("button"));
    }

    Tab press(String words) {
        Element button = find(":is(button, a):matches(^" + words + ")");
        return button.is("a") ? go(button.attr("href")) : send(button.closest("form"), button);
    }

    private Tab send(Element form, Element button) {
        Stream<String> fields =
                ((FormElement) form).formData().stream().flatMap(field -> Stream.of(field.key(), field.value()));
        return show(Visitor.post(
                address.resolve(form.attr("action")),
                Stream.concat(
                                fields,
                                button == null || !button.hasAttr("name")
                                        ? Stream.empty()
                                        : Stream.of(button.attr("name"), button.val()))
                        .toArray(String[]::new)));
    }

    /** Sends a file with the Table step's button "replace" or "add". */
    Tab upload(String button, String name, String text) {
        return show(Visitor.send(HttpRequest.newBuilder(
                        address.resolve(find("#" + button).closest("form").attr("action")))
                .header("Content-Type", "multipart/form-data; boundary=EDGE")
                .POST(HttpRequest.BodyPublishers.ofString("--EDGE\r\nContent-Disposition: form-data; name=\"" + button
                        + "\"\r\n\r\ntrue\r\n" + "--EDGE\r\nContent-Disposition: form-data; name=\"files\"; filename=\""
                        + name + "\"\r\n\r\n" + text + "\r\n--EDGE--\r\n"))));
    }

    /** Downloads the study, unpacks it into a folder, and gives its file. */
    Path study(Path folder) throws IOException {
        try (ZipInputStream zip =
                new ZipInputStream(address.resolve("file?job=study").toURL().openStream())) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path file = folder.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip, file);
            }
        }
        return folder.resolve("study.toml");
    }
}
