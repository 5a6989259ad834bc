package org.pifit.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.pifit.base.ConvergenceException;
import org.pifit.base.Fault;
import org.pifit.base.FrontEnd;
import org.pifit.base.InputException;
import org.pifit.base.Setting;
import org.pifit.base.Words;
import org.pifit.document.Report;
import org.pifit.job.FileJob;
import org.pifit.job.Job;
import org.pifit.job.Jobs;
import org.pifit.job.Options;
import org.pifit.job.ReportJob;
import org.pifit.job.Settings;
import org.pifit.render.WarmUp;
import picocli.AutoComplete;
import picocli.CommandLine;

/** The command line: results on standard output, notes on standard error. */
public final class Main {
    static final boolean ON_WINDOWS = System.getProperty("os.name").startsWith("Windows");

    private static final int BUG = 1;
    private static final int BAD_INPUT = 2;
    private static final int NO_CONVERGENCE = 3;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean terminal;

    Main(PrintWriter out, PrintWriter err, boolean terminal) {
        this.out = out;
        this.err = err;
        this.terminal = terminal;
    }

    // Java 22 to 24 have a console even in a pipe; the worst that follows is a progress bar in a log.
    @SuppressWarnings("SystemConsoleNull")
    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");

        // No option is a date or a closure, and looking for those would slow every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        List<String> typed = List.of(args);
        if (ON_WINDOWS) {
            try {
                typed = WindowsArguments.of(
                                Kernel32.getCommandLineW().getWideString(0),
                                System.getProperty("jpackage.app-path") != null)
                        .orElse(typed);
                out = WindowsConsole.of(WindowsConsole.OUTPUT)
                        .map(PrintWriter::new)
                        .orElse(out);
                err = WindowsConsole.of(WindowsConsole.ERRORS)
                        .map(PrintWriter::new)
                        .orElse(err);
            } catch (LinkageError noNativeCalls) {
                err.println(
                        "note: Windows could not be asked for the command as it was typed. Keep file names to the letters of your system's language, and check in the report which files were read.");
            }
        }
        System.exit(new Main(out, err, System.console() != null || Boolean.getBoolean("pifit.terminal"))
                .run((Boolean.getBoolean("pifit.desktop") ? onDesktop(typed) : typed).toArray(String[]::new)));
    }

    /** A double click gives no argument, and a file that is dropped on the launcher gives its path. Both open the page. */
    static List<String> onDesktop(List<String> typed) {
        return typed.isEmpty() || (typed.size() == 1 && typed.get(0).contains(".") && new File(typed.get(0)).isFile())
                ? Stream.concat(Stream.of(UiCommand.NAME), typed.stream()).toList()
                : typed;
    }

    int run(String... args) {
        try {
            dispatch(args);
            return 0;
        } catch (CommandLine.ParameterException e) {
            String command = e.getCommandLine().getCommandSpec().qualifiedName();
            List<String> near = e instanceof CommandLine.UnmatchedArgumentException unmatched
                    ? Words.nearest(unmatched.getUnmatched().get(0).replaceFirst("=.*", ""), unmatched.getSuggestions())
                            .stream()
                            .limit(3)
                            .toList()
                    : List.of();
            return fail(
                    BAD_INPUT,
                    Words.printable(String.valueOf(e.getMessage())) + "."
                            + (near.isEmpty() ? "" : " Did you mean " + Words.or(near) + "?") + " See " + command
                            + " --help.");
        } catch (InputException e) {
            return fail(BAD_INPUT, e.refusal().in(FrontEnd.COMMAND_LINE));
        } catch (ConvergenceException e) {
            return fail(NO_CONVERGENCE, e.refusal().in(FrontEnd.COMMAND_LINE));
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            if (Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
                    .anyMatch(OutOfMemoryError.class::isInstance)) {
                return fail(
                        BAD_INPUT,
                        "this needs more memory than Java's "
                                + Runtime.getRuntime().maxMemory() / (1 << 20)
                                + " MB. Give it more, as with PIFIT_JAVA_OPTS=-Xmx4g, or use fewer rows or columns.");
            }
            e.printStackTrace(err);
            return fail(BUG, "this is a fault in pifit, not in your input. Please report it with the lines above.");
        } finally {
            out.flush();
            err.flush();
        }
    }

    private int fail(int code, String message) {
        err.println("pifit: " + Words.printable(message));
        return code;
    }

    private void dispatch(String[] args) throws IOException {
        if (ON_WINDOWS) {
            WindowsArguments.requireDoubleQuotes(args);
        }
        if (args.length > 0 && args[0].equals("digitise")) {
            args[0] = Setting.DIGITIZE.key();
        }
        CommandLine line =
                Grammar.of(args.length == 0 ? "" : args[0]).setOut(out).setErr(err);
        CommandLine.ParseResult parsed = line.parseArgs(args);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return;
        }
        if (!parsed.hasSubcommand()) {
            line.usage(err);
            throw Fault.NO_COMMAND.of();
        }
        String name = parsed.subcommand().commandSpec().name();
        if (name.equals(Grammar.COMPLETION)) {
            out.print(AutoComplete.bash("pifit", line));
            return;
        }
        if (name.equals(UiCommand.NAME)) {
            UiCommand.run(parsed.subcommand(), out, err);
            return;
        }
        Job job = Jobs.named(name).orElseThrow();
        Settings settings = Grammar.settings(job, parsed.subcommand());
        Delivery delivery = new Delivery(out, err, settings, name);
        if (job instanceof ReportJob<?> reporting) {
            WarmUp.start(delivery.writesFolder(reporting), settings.isOn(Options.JSON));
            Report report;
            Optional<Path> folder;
            try (ProgressBar bar = new ProgressBar(err, terminal)) {
                report = Jobs.run(reporting, settings, bar).report();
                bar.stage("writing the report");
                folder = delivery.write(reporting, report);
            }
            delivery.print(reporting, report, folder);
        } else {
            delivery.file(((FileJob) job).make(settings, settings.find(Options.OUT)));
        }
    }
}
