package org.paretosampling.cli.terminal;

import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.paretosampling.core.internal.check.Names;
import picocli.CommandLine;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Answers a command line that cannot be parsed. Picocli's own answer would suggest any name that shares two letters. */
public final class Misuse implements IParameterExceptionHandler {
    @Override
    public int handleParseException(ParameterException refusal, String[] arguments) {
        CommandLine command = refusal.getCommandLine();
        command.getErr().println(command.getColorScheme().errorText(refusal.getMessage()));
        suggestion(refusal, command.getCommandSpec())
                .ifPresentOrElse(
                        name -> command.getErr().println("Did you mean '" + name + "'?"),
                        () -> command.usage(command.getErr()));
        return command.getCommandSpec().exitCodeOnInvalidInput();
    }

    private static Optional<String> suggestion(ParameterException refusal, CommandSpec command) {
        if (!(refusal instanceof UnmatchedArgumentException unknown)) {
            return Optional.empty();
        }
        return unknown.getUnmatched().stream()
                .findFirst()
                .flatMap(word -> Names.closest(
                        StringUtils.substringBefore(word, "="),
                        word.startsWith("-")
                                ? command.optionsMap().keySet()
                                : command.subcommands().keySet()));
    }
}
