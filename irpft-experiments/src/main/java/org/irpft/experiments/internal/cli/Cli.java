package org.irpft.experiments.internal.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.List;
import org.irpft.api.ModelException;
import org.irpft.api.internal.Text;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.io.Names;
import org.irpft.experiments.internal.io.Resources;
import org.irpft.experiments.internal.io.RunException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Finds the command, runs it, and turns whatever goes wrong into one message and an exit code. */
@Command(
        name = "irpft",
        mixinStandardHelpOptions = true,
        synopsisSubcommandLabel = "COMMAND",
        description = "Online planning for POMDPs whose reward may depend on the belief.",
        footer = "%nStart with: irpft run paper")
public final class Cli {
    private static final List<String> COMMANDS = List.of(
            "run",
            "report",
            "merge",
            "list",
            "describe",
            "new",
            "check",
            "inspect",
            "tune",
            "learn",
            "solve",
            "record",
            "estimate");

    /** The commands that store each episode as it ends. */
    private static final List<String> KEEPING_EPISODES = List.of("run", "learn", "tune", "record");

    private Cli() {}

    private static BaseCommand command(String name) {
        return switch (name) {
            case "run" -> new RunCommand();
            case "report" -> new ReportCommand();
            case "merge" -> new MergeCommand();
            case "list" -> new ListCommand();
            case "describe" -> new DescribeCommand();
            case "new" -> new NewCommand();
            case "check" -> new CheckCommand();
            case "inspect" -> new InspectCommand();
            case "tune" -> new TuneCommand();
            case "learn" -> new LearnCommand();
            case "solve" -> new SolveCommand();
            case "record" -> new RecordCommand();
            case "estimate" -> new EstimateCommand();
            default ->
                throw new InputException(
                        "unknown command '" + Names.shorten(name) + "'; " + Names.suggest(name, COMMANDS));
        };
    }

    /** Returns 0 for success, 2 for bad input, and 1 for a failed run or check. */
    public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            return dispatch(out, err, arguments);
        } catch (InputException | InvalidPathException badInput) {
            err.println("irpft: " + badInput.getMessage());
            return BaseCommand.BAD_INPUT;
        } catch (RunException | ModelException failure) {
            err.println("irpft: " + failure.getMessage());
        } catch (OutOfMemoryError exhausted) {
            err.println(
                    "irpft: out of memory. Give Java more, as with IRPFT_OPTS=-Xmx8g, or use fewer threads, particles or simulations"
                            + (arguments.length > 0 && KEEPING_EPISODES.contains(arguments[0])
                                    ? ". Finished episodes are kept"
                                    : ""));
        } catch (Exception | LinkageError | AssertionError | StackOverflowError unexpected) {
            err.println("irpft: " + Text.thrown(unexpected));
            if (Boolean.getBoolean("irpft.trace")) {
                unexpected.printStackTrace(err);
            }
        } finally {
            out.flush();
            err.flush();
        }
        return BaseCommand.FAILURE;
    }

    /** Only the command that is named is loaded, which keeps start-up short. */
    private static int dispatch(PrintWriter out, PrintWriter err, String... arguments) throws Exception {
        String first = arguments.length == 0 ? "--help" : arguments[0];
        if (first.equals("--version") || first.equals("-V")) {
            out.println("irpft " + Resources.productVersion());
            return BaseCommand.SUCCESS;
        }
        if (first.equals("--help") || first.equals("-h") || (first.equals("help") && arguments.length == 1)) {
            CommandLine overview = new CommandLine(new Cli());
            COMMANDS.forEach(name -> overview.addSubcommand(command(name)));
            overview.usage(arguments.length == 0 ? err : out, CommandLine.Help.Ansi.OFF);
            return arguments.length == 0 ? BaseCommand.BAD_INPUT : BaseCommand.SUCCESS;
        }
        if (first.equals("help")) {
            return dispatch(out, err, arguments[1], "--help");
        }
        BaseCommand command = command(first);
        CommandLine line = new CommandLine(command)
                .setCommandName("irpft " + first)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setInterpolateVariables(false);
        try {
            line.parseArgs(Arrays.copyOfRange(arguments, 1, arguments.length));
        } catch (CommandLine.ParameterException mistake) {
            throw new InputException(mistake.getMessage() + "; see irpft " + first + " --help");
        }
        if (command.help) {
            line.usage(out, CommandLine.Help.Ansi.OFF);
            return BaseCommand.SUCCESS;
        }
        return command.call();
    }
}
