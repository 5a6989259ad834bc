package org.pifit.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.pifit.base.Fault;
import org.pifit.web.Server;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Starts the workbench, and serves it until the process ends. */
final class UiCommand {
    static final String NAME = "ui";

    private UiCommand() {}

    static CommandSpec spec() {
        CommandSpec spec = CommandSpec.create();
        spec.usageMessage()
                .description("Open the workbench in a browser.")
                .footer("", "Example:", "  pifit ui runs.xlsx")
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .width(100);
        return spec.addPositional(PositionalParamSpec.builder()
                        .paramLabel("FILE")
                        .description("A table, or a study that the page saved, to open at once.")
                        .type(String.class)
                        .arity("0..1")
                        .required(false)
                        .build())
                .addOption(OptionSpec.builder("--port")
                        .paramLabel("N")
                        .type(int.class)
                        .description("The port (default: any that is free).")
                        .build())
                .addOption(OptionSpec.builder("--no-browser")
                        .type(boolean.class)
                        .description("Only print the address.")
                        .build())
                .addOption(OptionSpec.builder("--work")
                        .paramLabel("FOLDER")
                        .type(String.class)
                        .description("Where the page keeps its work.")
                        .build());
    }

    static void run(ParseResult parsed, PrintWriter out, PrintWriter err) {
        int port = parsed.matchedOptionValue("--port", 0);
        if (port < 0 || port > 0xffff) {
            throw Fault.PORT_OUT_OF_RANGE.of(port);
        }
        try (Server server = new Server(
                parsed.hasMatchedOption("--work")
                        ? Path.of(parsed.<String>matchedOptionValue("--work", ""))
                        : usualFolder(),
                port,
                err)) {
            String address = parsed.hasMatchedPositional(0)
                    ? server.open(Path.of(parsed.<String>matchedPositionalValue(0, "")))
                    : server.address();
            out.println(address);
            out.flush();
            err.println(
                    "pifit is serving this address, to this computer alone. Press Ctrl+C or close this window to stop it; your work is kept.");
            err.flush();
            if (!parsed.hasMatchedOption("--no-browser")) {
                browse(address, err);
            }
            Server.warmUp();
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    /** Work is no cache, so it is kept where a system keeps a program's data. */
    private static Path usualFolder() {
        return Optional.ofNullable(System.getenv("PIFIT_WORK"))
                .map(Path::of)
                .orElseGet(() -> Stream.of("XDG_DATA_HOME", "LOCALAPPDATA")
                        .map(System::getenv)
                        .filter(value -> value != null && !value.isEmpty())
                        .findFirst()
                        .map(Path::of)
                        .orElseGet(() -> Path.of(
                                Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")),
                                ".local",
                                "share"))
                        .resolve("pifit")
                        .resolve("work"));
    }

    private static void browse(String address, PrintWriter err) {
        List<String> opener = Main.ON_WINDOWS
                ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
                : List.of(System.getProperty("os.name").startsWith("Mac") ? "open" : "xdg-open", address);
        try {
            new ProcessBuilder(opener)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException noOpener) {
            err.println("No browser could be started. Copy the address into one.");
            err.flush();
        }
    }
}
