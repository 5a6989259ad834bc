package org.pifit.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Stack;
import org.pifit.base.Fault;
import org.pifit.base.Resources;
import org.pifit.job.FileJob;
import org.pifit.job.FitJob;
import org.pifit.job.Job;
import org.pifit.job.Jobs;
import org.pifit.job.Option;
import org.pifit.job.Options;
import org.pifit.job.Settings;
import org.pifit.job.TableOptions;
import org.pifit.job.Usage;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The commands and their options. They are built by hand, since reading annotations would slow every start. */
final class Grammar {
    static final String COMPLETION = "completion";

    private Grammar() {}

    /** Builds the command line with the command that is named, or with all of them. */
    static CommandLine of(String named) {
        CommandSpec top = CommandSpec.create()
                .name("pifit")
                .version("pifit " + Resources.version())
                .addOption(help());
        top.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        top.usageMessage()
                .description("Compares correlations with refrigeration test data, and refits them.")
                .footer(
                        "",
                        "Example:",
                        "  " + new FitJob().usage().exampleCommand(),
                        "",
                        "pifit COMMAND --help explains a command.")
                .width(100);
        Optional<Job> chosen = Jobs.named(named);
        chosen.map(List::of)
                .orElse(Jobs.ALL)
                .forEach(job -> top.addSubcommand(job.usage().command(), command(job)));
        if (chosen.isEmpty()) {
            CommandSpec completion = CommandSpec.create().addOption(help());
            completion
                    .usageMessage()
                    .description("Print the completion script for bash and zsh.")
                    .footer("", "Example:", "  source <(pifit completion)");
            top.addSubcommand(UiCommand.NAME, UiCommand.spec().addOption(help()))
                    .addSubcommand(COMPLETION, completion);
        }
        return new CommandLine(top)
                .setExpandAtFiles(false)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    }

    private static OptionSpec help() {
        return OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build();
    }

    /** Lists a job's own options, and those that say what becomes of its result. */
    private static List<Option<?>> options(Job job) {
        List<Option<?>> options = new ArrayList<>(job.usage().options());
        options.addAll(
                job instanceof FileJob
                        ? List.of(Options.OUT, Options.JSON)
                        : List.of(Options.OUT, Options.ONLY, Options.MEMO, Options.JSON, Options.VERBOSE));
        return options;
    }

    private static CommandSpec command(Job job) {
        CommandSpec spec = CommandSpec.create();
        Usage usage = job.usage();
        Option<?> argument = usage.argument();
        spec.usageMessage()
                .description(usage.summary())
                .footer("", "Example:", "  " + usage.exampleCommand().replace("%", "%%"))
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .width(100)
                .longOptionsMaxWidth(28);
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel(argument.label())
                .description(argument.help())
                .type(String[].class)
                .index("0..*")
                .arity((usage.needsArgument() ? "1.." : "0..") + (argument.equals(TableOptions.DATA) ? "*" : "1"))
                .required(usage.needsArgument())
                .build());
        for (Option<?> option : options(job)) {
            OptionSpec.Builder built = OptionSpec.builder(option.flag())
                    .description(option.help().replace("%", "%%"))
                    .hidden(option.equals(argument));
            if (option.arity() == Option.Arity.YES_OR_NO) {
                built.preprocessor(Grammar::supplyYes);
            }
            spec.addOption((option.arity() == Option.Arity.FLAG
                            ? built.type(boolean.class)
                            : built.paramLabel(option.label())
                                    .arity(option.arity() == Option.Arity.YES_OR_NO ? "0..1" : "1")
                                    .type(option.takesMany() ? String[].class : String.class))
                    .build());
        }
        return spec.addOption(help());
    }

    /** Keeps an option whose yes is left out from taking the file that follows it. */
    private static boolean supplyYes(
            Stack<String> arguments, CommandSpec command, ArgSpec option, Map<String, Object> found) {
        boolean attached = "=".equals(found.get("separator"));
        if (!attached && (arguments.isEmpty() || !Option.isYesOrNo(arguments.peek()))) {
            arguments.push("yes");
        }
        return false;
    }

    static Settings settings(Job job, ParseResult parsed) {
        Settings settings = Settings.NONE;
        Usage usage = job.usage();
        for (Option<?> option : options(job)) {
            List<String> values = new ArrayList<>(
                    option.equals(usage.argument()) && parsed.hasMatchedPositional(0)
                            ? parsed.matchedPositional(0).stringValues()
                            : List.of());
            if (parsed.hasMatchedOption(option.flag())) {
                OptionSpec matched = parsed.matchedOption(option.flag());
                values.addAll(
                        option.arity() == Option.Arity.FLAG
                                ? List.of(String.valueOf(matched.<Boolean>getValue()))
                                : matched.stringValues());
            }
            // "pifit props R32/R125 50/50" is one name, even without quotes.
            if (option.equals(TableOptions.FLUID) && values.size() > 1) {
                values = List.of(String.join(" ", values));
            }
            if (Main.ON_WINDOWS && option.equals(TableOptions.DATA)) {
                values = values.stream()
                        .flatMap(name -> WindowsArguments.expand(name).stream())
                        .toList();
            }
            if (!option.takesMany() && values.size() > 1) {
                throw Fault.ONE_ARGUMENT.of(usage.command(), option.label(), usage.exampleCommand());
            }
            settings = settings.with(option, values.toArray(String[]::new));
        }
        return settings;
    }
}
