package org.paretosampling.cli;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.paretosampling.cli.compare.CompareCommand;
import org.paretosampling.cli.contender.Release;
import org.paretosampling.cli.optimize.OptimizeCommand;
import org.paretosampling.cli.paper.PaperCommand;
import org.paretosampling.cli.program.Program;
import org.paretosampling.cli.terminal.Misuse;
import org.paretosampling.cli.terminal.PathNames;
import org.paretosampling.core.internal.check.Warnings;
import org.uma.jmetal.util.JMetalLogger;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command {@code pss}. */
@Command(
        name = "pss",
        description = "Pareto-like Sequential Sampling for MOEA Framework and jMetal.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:done",
            "1:a run failed, or a file could not be read or written",
            "2:bad input; nothing was run"
        },
        subcommands = {OptimizeCommand.class, CompareCommand.class, ListCommand.class, PaperCommand.class})
public final class Main {
    /** Held in a field, as the logging system would forget its settings. */
    public static final Logger WARNINGS = Logger.getLogger(Warnings.NAME);

    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        System.setProperty("java.util.logging.SimpleFormatter.format", "pss: warning: %5$s%n");
        // Many runs give the same warning with other counts; once is enough.
        Set<String> given = ConcurrentHashMap.newKeySet();
        WARNINGS.setFilter(warning -> given.add(warning.getMessage().replaceAll(" \\d+ evaluations", "")));
        System.exit(commandLine().execute(arguments));
    }

    static CommandLine commandLine() {
        JMetalLogger.logger.setLevel(Level.OFF);
        CommandLine pss = new CommandLine(new Main());
        ServiceLoader.load(Subcommand.class).forEach(pss::addSubcommand);
        return pss.setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Path.class, Main::path)
                .setExpandAtFiles(false)
                .setExecutionStrategy(Main::execute)
                .setParameterExceptionHandler(new Misuse())
                .setExecutionExceptionHandler(Main::explain);
    }

    private static Path path(String typed) {
        try {
            return PathNames.of(typed);
        } catch (IllegalArgumentException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
        }
    }

    private static int execute(CommandLine.ParseResult parsed) {
        try {
            return new CommandLine.RunLast().execute(parsed);
        } catch (OutOfMemoryError | RuntimeException e) {
            if (!(ExceptionUtils.getRootCause(e) instanceof OutOfMemoryError)) {
                throw e;
            }
            parsed.commandSpec()
                    .commandLine()
                    .getErr()
                    .println(
                            "pss: out of memory at " + (Runtime.getRuntime().maxMemory() >> 20)
                                    + " MB; give Java more, as with JAVA_OPTS=-Xmx4g, or lower --threads, the population or the number of variables");
            return CommandLine.ExitCode.SOFTWARE;
        }
    }

    private static int explain(Exception thrown, CommandLine command, CommandLine.ParseResult parsed) throws Exception {
        if (!(thrown instanceof IllegalArgumentException
                || thrown instanceof UncheckedIOException
                || thrown instanceof Program.Broken)) {
            throw thrown;
        }
        command.getErr().println("pss: " + thrown.getMessage());
        return thrown instanceof IllegalArgumentException ? CommandLine.ExitCode.USAGE : CommandLine.ExitCode.SOFTWARE;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"PSS for Java " + Release.CURRENT};
        }
    }
}
