package org.pifit.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import io.javalin.util.JavalinBindException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.pifit.base.Fault;
import org.pifit.base.Faults;
import org.pifit.base.InputException;
import org.pifit.base.Progress;
import org.pifit.base.Resources;
import org.pifit.job.CompareJob;
import org.pifit.job.Jobs;
import org.pifit.job.Settings;
import org.pifit.read.DataFiles;
import org.pifit.render.Page;

/** The workbench's server, on the loopback address alone. */
public final class Server implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";
    private static final Map<String, String> ASSETS = Map.of(
            "app.css",
            "/org/pifit/web/app.css",
            "app.js",
            "/org/pifit/web/app.js",
            "drafts.js",
            "/org/pifit/web/drafts.js",
            "figure.js",
            "/org/pifit/web/figure.js",
            "blocks.css",
            "/org/pifit/blocks.css",
            "tables.js",
            "/org/pifit/tables.js",
            "htmx.js",
            "/META-INF/resources/webjars/htmx.org/2.0.7/dist/htmx.min.js");

    private final Guard guard = new Guard();
    private final Tasks tasks = new Tasks();
    private final Works works;
    private final Pages pages;
    private final Javalin javalin;

    /**
     * Starts to serve.
     *
     * @param port 0 for any that is free
     * @param log where a fault of pifit's own is written
     */
    public Server(Path workFolder, int port, PrintWriter log) {
        this.works = new Works(workFolder);
        this.pages = new Pages(works, tasks, guard.base());
        this.javalin = Javalin.create(config -> configure(config, log));
        try {
            javalin.start(LOOPBACK, port);
        } catch (JavalinBindException e) {
            throw new InputException(Fault.PORT_TAKEN.with(port), e);
        }
    }

    private void configure(JavalinConfig config, PrintWriter log) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.http.maxRequestSize = (Intake.MOST_MEGABYTES + 1L) << 20;
        config.jetty.modifyServletContextHandler(handler -> handler.setMaxFormContentSize(Intake.MOST_MEGABYTES << 20));
        config.jetty.multipartConfig.cacheDirectory(works.uploads().toString());
        config.jetty.multipartConfig.maxInMemoryFileSize(1, SizeUnit.MB);
        config.jetty.multipartConfig.maxTotalRequestSize(Intake.MOST_MEGABYTES + 1L, SizeUnit.MB);
        String base = guard.base();
        String state = base + "/{work}/{state}/";
        config.routes.before(guard::check);
        config.routes.get(base, pages::start);
        config.routes.post(base + "/open", pages::open);
        config.routes.get(base + "/assets/{name}", Server::asset);
        config.routes.get(base + "/progress/{task}", pages::progress);
        config.routes.get(state + "file", pages::download);
        config.routes.post(state + "check", pages::check);
        config.routes.get(state + "{page}", pages::show);
        config.routes.post(state + "{page}", pages::change);
        config.routes.exception(Exception.class, (fault, request) -> {
            fault.printStackTrace(log);
            log.flush();
            pages.fail(request);
        });
    }

    private static void asset(Context request) throws IOException {
        String name = request.pathParam("name");
        try (InputStream in = Server.class.getResourceAsStream(
                Optional.ofNullable(ASSETS.get(name)).orElseThrow(NotFoundResponse::new))) {
            request.contentType((name.endsWith(".css") ? "text/css" : "text/javascript") + "; charset=utf-8")
                    .header("Cache-Control", "private, max-age=86400")
                    .result(Objects.requireNonNull(in, name).readAllBytes());
        }
    }

    /** Gives the address of the first page. */
    public String address() {
        return "http://" + LOOPBACK + ":" + javalin.port() + guard.base() + "/";
    }

    /** Copies a file into a new piece of work, and gives that work's address. */
    public String open(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            Work work = works.save(new Intake(works.begin())
                    .add(String.valueOf(file.getFileName()), in)
                    .finish());
            return "http://" + LOOPBACK + ":" + javalin.port() + pages.address(work, Step.first(work));
        } catch (IOException e) {
            throw Faults.reading(file, e);
        }
    }

    /** Runs the jobs once on an example, so that the user's first click does not wait for the catalogue to load. */
    public static void warmUp() {
        Thread thread = new Thread(() -> {
            Settings example = Settings.NONE.withTable(
                    any -> DataFiles.parse("example", Resources.text("datasets/simulated/two-phase-gradient.csv")));
            Page.piece(Screen.named(
                    Jobs.run(new CompareJob(), example, Progress.SILENT).report(), "parity"));
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() {
        javalin.stop();
        tasks.close();
    }
}
