package org.pifit.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pifit.web.Visitor.post;
import static org.pifit.web.Visitor.send;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pifit.Fixtures;

/** Each guard, tried on a server of the test's own. */
class GuardTest {
    private static final String SECRET = "kept-outside";
    private static final String TABLE = "Re,f\n100,0.64\n200,0.32\n400,0.16\n";

    @TempDir
    Path folder;

    private final StringWriter log = new StringWriter();
    private Server server;
    private URI home;

    @BeforeEach
    void start() {
        server = new Server(folder.resolve("work"), 0, new PrintWriter(log));
        home = URI.create(server.address());
        Fixtures.write(folder, "outside.csv", "Re,f," + SECRET + "\n100,0.64,1\n");
        Fixtures.write(
                folder, "outside.toml", "title = '" + SECRET + "'\npredicts = 'f'\n[equations]\nf = '64 / Re'\n");
    }

    @AfterEach
    void stop() {
        server.close();
        assertThat(log.toString()).isEmpty();
    }

    private int status(String line, String... headers) throws IOException {
        try (Socket socket = new Socket(home.getHost(), home.getPort())) {
            socket.setSoTimeout(20_000);
            socket.getOutputStream()
                    .write((line + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\n\r\n")
                            .getBytes(StandardCharsets.US_ASCII));
            return Integer.parseInt(
                    new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII).substring(9));
        }
    }

    private HttpResponse<String> upload(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        files.forEach((name, content) -> {
            body.writeBytes(
                    ("--edge\r\nContent-Disposition: form-data; name=\"files\"; filename=\"" + name + "\"\r\n\r\n")
                            .getBytes(StandardCharsets.UTF_8));
            body.writeBytes(content);
            body.writeBytes("\r\n".getBytes(StandardCharsets.UTF_8));
        });
        body.writeBytes("--edge--\r\n".getBytes(StandardCharsets.UTF_8));
        return send(HttpRequest.newBuilder(home.resolve("open"))
                .header("Content-Type", "multipart/form-data; boundary=edge")
                .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray())));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] zip(String name, byte[] content) throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            zip.putNextEntry(new ZipEntry(name));
            zip.write(content);
        }
        return archive.toByteArray();
    }

    @Test
    void nothingIsServedWithoutTheTokenOrToAnotherSite() throws IOException {
        String host = "Host: " + home.getAuthority();
        assertThat(home.getHost()).isEqualTo("127.0.0.1");
        assertThat(home.getPath()).matches("/[0-9a-f]{32}/").isNotEqualTo(new Guard().base() + "/");
        assertThat(status("GET " + home.getPath(), host)).isEqualTo(200);
        for (String path : List.of(
                "/",
                "/assets/app.css",
                "/" + "0".repeat(32) + "/",
                home.getPath().substring(0, 20))) {
            assertThat(status("GET " + path, host)).as(path).isEqualTo(403);
        }
        assertThat(status("GET " + home.getPath(), "Host: rebound.example:" + home.getPort()))
                .isEqualTo(403);
        for (String origin : List.of("http://other.example", "null", "http://127.0.0.1:1")) {
            assertThat(status("POST " + home.getPath() + "open", host, "Origin: " + origin, "Content-Length: 0"))
                    .as(origin)
                    .isEqualTo(403);
        }
        assertThat(status("GET " + home.getPath() + "assets/..%2f..%2fversion.txt", host))
                .isIn(400, 404);
        assertThat(send(HttpRequest.newBuilder(home))
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .contains("default-src 'none'", "script-src 'self';")
                .doesNotContain("unsafe");
    }

    /** The kernel's own table of listening sockets has the address in hexadecimal. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void itListensOnTheLoopbackAddressAlone() throws IOException {
        List<String> lines = new ArrayList<>();
        for (Path table : Stream.of("/proc/net/tcp", "/proc/net/tcp6")
                .map(Path::of)
                .filter(Files::exists)
                .toList()) {
            lines.addAll(Files.readAllLines(table));
        }
        assertThat(lines.stream()
                        .map(line -> line.strip().split("\\s+")[1])
                        .filter(local -> local.endsWith(":%04X".formatted(home.getPort()))))
                .isNotEmpty()
                .allMatch(local -> local.contains("0100007F:"));
    }

    @Test
    void aLargeUploadIsRefusedBeforeItsBodyAndAnArchiveByItsContents() throws IOException {
        assertThat(status(
                        "POST " + home.getPath() + "open",
                        "Host: " + home.getAuthority(),
                        "Content-Type: multipart/form-data; boundary=edge",
                        "Content-Length: 500000000"))
                .isEqualTo(413);
        assertThat(upload(Map.of("small.zip", zip("zeros.csv", new byte[101 << 20])))
                        .body())
                .contains("at most 100 MB");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "data = '%s.csv'\n[[compare]]",
                "data = 'runs.csv'\n[[fit]]\nmodel = '%s.toml'",
                "data = 'runs.csv'\nuse = 'friction=%s.toml'\n[[compare]]",
                "data = 'runs.csv'\nreduction = '%s.toml'\n[[compare]]",
                "data = 'runs.csv'\nfluid-table = 'mine=%s.csv'\n[[compare]]"
            })
    void aStudyReadsNothingOutsideItsWork(String study) throws IOException {
        for (String outside :
                List.of(folder.resolve("outside").toString(), "../../../outside", "sub/../../../../outside")) {
            assertThat(upload(Map.of("study.toml", bytes(study.formatted(outside)), "runs.csv", bytes(TABLE)))
                            .body())
                    .contains("lies outside this work")
                    .doesNotContain(SECRET);
        }
    }

    @Test
    void neitherDoesAModelAFormOrAnAddress() throws IOException {
        String outside = folder.resolve("outside.toml").toString();
        URI page = upload(Map.of("runs.csv", bytes(TABLE))).uri();
        List<HttpResponse<String>> refused = List.of(
                upload(Map.of(
                        "runs.csv",
                        bytes(TABLE),
                        "own.toml",
                        bytes("predicts = 'f'\n[slots]\nbase = '" + outside + "'\n[equations]\nf = 'base'\n"))),
                post(page.resolve("rank"), "shown", outside),
                post(page.resolve("refit"), "refit", outside),
                post(page.resolve("rank"), "reduction", outside),
                post(page.resolve("use"), "extra.model", outside + "+thome-shakir"),
                send(HttpRequest.newBuilder(page.resolve("file?job=export&to=python&name=" + outside))));
        assertThat(refused)
                .allSatisfy(response -> assertThat(response.body())
                        .contains("lies outside this work")
                        .doesNotContain(SECRET));
        assertThat(post(page, "data", folder.resolve("outside.csv").toString()).body())
                .doesNotContain(SECRET);
        assertThat(send(HttpRequest.newBuilder(page.resolve("file?job=ranking&name=../../../outside.csv")))
                        .body())
                .contains("no such file");
        assertThat(upload(Map.of("study.toml", bytes("data = '-'\n[[compare]]")))
                        .body())
                .contains("no such file");
    }

    @Test
    void nothingIsWrittenOutside() throws IOException {
        assertThat(upload(Map.of("../../../written.csv", bytes(TABLE))).body()).contains("written.csv: 3 rows");
        assertThat(upload(Map.of("a.zip", zip("../../../written.csv", bytes(TABLE))))
                        .body())
                .contains("points outside the archive");
        assertThat(upload(Map.of(
                                "study.toml",
                                bytes("data = 'runs.csv'\n[[compare]]\nout = '../../../written'"),
                                "runs.csv",
                                bytes(TABLE)))
                        .body())
                .contains("means nothing here");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("work", "outside.csv", "outside.toml");
    }
}
