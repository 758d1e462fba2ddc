package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.cli.common.CommandException;
import io.github.tsmlcheck.cli.common.ExitStatus;
import io.github.tsmlcheck.cli.common.Output;
import io.github.tsmlcheck.cli.common.Streams;
import io.github.tsmlcheck.internal.check.CheckOptions;
import io.github.tsmlcheck.internal.profile.Profile;
import io.github.tsmlcheck.internal.profile.ProfileException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. Whatever goes wrong in a command ends here, as one line and an exit status. */
public final class Main {
    private static final List<String> COMMANDS =
            List.of("validate", "fix", "convert", "init", "rules", "unit", "serve", "lsp");
    private static final List<String> WITH_PROFILE = List.of("validate", "fix", "convert", "serve", "lsp");

    private Main() {
    }

    /** A command is a picocli {@code Callable<Integer>} that returns an {@link ExitStatus}. */
    private static Object command(String name, Streams streams, Profile profile) {
        return switch (name) {
            case "validate" -> new ValidateCommand(streams, profile);
            case "fix" -> new FixCommand(streams, profile);
            case "convert" -> new ConvertCommand(streams, profile);
            case "init" -> new InitCommand(streams);
            case "rules" -> new RulesCommand(streams);
            case "unit" -> new UnitCommand(streams);
            case "serve" -> new ServeCommand(streams, profile);
            case "lsp" -> new LspCommand(streams, profile);
            default -> throw new IllegalArgumentException(name);
        };
    }

    public static void main(String[] args) {
        // Libraries word messages and fold case by the default locale. In Turkish, Saxon cannot read "private".
        Locale.setDefault(Locale.ROOT);
        if (args.length > 0 && args[0].equals("validate")) {
            compileRulesMeanwhile();
        }
        System.exit(run(Streams.ofProcess(), args));
    }

    /** The first checker starts to compile the rules, which is most of a short run, while the options are read. */
    private static void compileRulesMeanwhile() {
        Thread thread = new Thread(() -> new CheckOptions().build(), "tsmlcheck start");
        thread.setDaemon(true);
        // The command makes a checker too, and words any failure.
        thread.setUncaughtExceptionHandler((failed, thrown) -> { });
        thread.start();
    }

    static int run(Streams streams, String... args) {
        try {
            return execute(streams, parse(streams, args));
        } catch (ProfileException e) {
            streams.complain(String.valueOf(e.getMessage()));
            return ExitStatus.TROUBLE;
        } catch (ParameterException e) {
            return wrongUsage(streams, e);
        } catch (CommandLine.ExecutionException e) {
            return failure(streams, Objects.requireNonNullElse(e.getCause(), e));
        } catch (IOException | RuntimeException | VirtualMachineError e) {
            return failure(streams, e);
        }
    }

    private static ParseResult parse(Streams streams, String[] args) {
        if (Stream.of(args).anyMatch(argument -> argument.startsWith(ProfileFlags.CONFIG))) {
            // A first reading finds the profile, which may supply what is still missing.
            CommandLine lenient = commandLine(streams, Profile.NONE, args);
            lenient.getSubcommands().values().forEach(command -> command.getCommandSpec().parser().collectErrors(true));
            ParseResult command = lenient.parseArgs(args).subcommand();
            if (command != null && command.hasMatchedOption(ProfileFlags.CONFIG) && !command.isUsageHelpRequested()) {
                Profile profile = ProfileFlags.read(command);
                return commandLine(streams, profile, args).parseArgs(ProfileFlags.addTo(args, command, profile));
            }
        }
        return commandLine(streams, Profile.NONE, args).parseArgs(args);
    }

    static CommandLine commandLine(Streams streams, Profile profile, String... args) {
        CommandSpec root = CommandSpec.create().name("tsmlcheck");
        root.usageMessage()
                .description("Checks and repairs TimeseriesML and WaterML 2.0 documents, and converts units.")
                .synopsisSubcommandLabel("COMMAND");
        CommandLine commandLine = new CommandLine(root);
        // Reading a command's annotations is slow, so only the one that will run is read.
        for (String name : args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS) {
            CommandLine command = new CommandLine(command(name, streams, profile));
            commandLine.addSubcommand(name, command);
            if (WITH_PROFILE.contains(name)) {
                command.getCommandSpec().addOption(ProfileFlags.option());
            }
        }
        addHelp(commandLine);
        root.addOption(CommandLine.Model.OptionSpec.builder("-V", "--version").versionHelp(true)
                .description("Print the version.").build());
        return commandLine.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    }

    private static void addHelp(CommandLine command) {
        CommandSpec spec = command.getCommandSpec();
        if (spec.findOption("--help") == null) {
            spec.addOption(CommandLine.Model.OptionSpec.builder("-h", "--help").usageHelp(true)
                    .description("Print this help.").build());
        }
        for (CommandLine subcommand : command.getSubcommands().values()) {
            addHelp(subcommand);
        }
    }

    private static int execute(Streams streams, ParseResult parsed) throws IOException {
        CommandLine last = parsed.commandSpec().commandLine();
        for (CommandLine command : parsed.asCommandLineList()) {
            if (command.isUsageHelpRequested()) {
                return print(streams, command.getUsageMessage(streams.colour() ? Ansi.ON : Ansi.OFF));
            }
            if (command.isVersionHelpRequested()) {
                return print(streams, "tsmlcheck " + version() + "\n");
            }
            last = command;
        }
        if (!last.getSubcommands().isEmpty()) {
            streams.err().print(last.getUsageMessage(Ansi.OFF));
            return ExitStatus.TROUBLE;
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    static String version() {
        return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    private static int print(Streams streams, String text) throws IOException {
        try (Output out = Output.standard(streams)) {
            out.print(text);
        }
        return ExitStatus.PASSED;
    }

    private static int wrongUsage(Streams streams, ParameterException e) {
        String message = String.valueOf(e.getMessage());
        if (e instanceof UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().isEmpty() ? "" : unmatched.getUnmatched().get(0);
            if (!unmatched.isUnknownOption() && !e.getCommandLine().getSubcommands().isEmpty()) {
                message = "'" + word + "' is not a command; the commands are "
                        + String.join(", ", e.getCommandLine().getSubcommands().keySet());
            } else if (unmatched.isUnknownOption() && !unmatched.getSuggestions().isEmpty()) {
                message += "; did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
            }
        }
        streams.complain(message + (message.endsWith(".") || message.endsWith("?") ? "" : ".")
                + " See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.TROUBLE;
    }

    private static int failure(Streams streams, Throwable thrown) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof CommandException e) {
                streams.complain(String.valueOf(e.getMessage()));
                return e.status();
            }
            if (cause instanceof Output.Failure e) {
                if (!e.isClosedPipe()) {
                    streams.complain(String.valueOf(e.getMessage()));
                }
                return ExitStatus.TROUBLE;
            }
            if (cause instanceof OutOfMemoryError) {
                streams.complain("Java ran out of memory; give it more, for example with JAVA_OPTS=-Xmx4g.");
                return ExitStatus.TROUBLE;
            }
        }
        streams.complain("Stopped by an unexpected fault: " + thrown + ". TSMLCHECK_DEBUG=1 shows where.");
        if (streams.environment().containsKey("TSMLCHECK_DEBUG")) {
            StringWriter trace = new StringWriter();
            thrown.printStackTrace(new PrintWriter(trace));
            streams.err().print(trace);
        }
        return ExitStatus.TROUBLE;
    }
}
