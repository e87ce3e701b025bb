package org.paretosampling.moea.internal.run;

import java.io.EOFException;
import java.io.File;
import java.lang.reflect.Field;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.extension.CheckpointExtension;
import org.moeaframework.algorithm.extension.Extensions;
import org.paretosampling.core.internal.engine.StateFile;

/**
 * Protects a checkpoint that cannot be read. Left to itself, {@link CheckpointExtension} prints a warning, starts
 * afresh and overwrites the file.
 */
public final class Checkpoints {
    private Checkpoints() {}

    /** For an algorithm that has not been restored: refuses a file too damaged to have reached its {@code loadState}. */
    public static void requireNone(Extensions extensions) {
        if (fileOf(extensions.get(CheckpointExtension.class))
                .filter(file -> file.length() > 0)
                .isPresent()) {
            throw refuse(extensions, "it is truncated, or is no checkpoint", new EOFException());
        }
    }

    /** Saves a run that an exception is ending, for which the extension has no hook. */
    public static void saveNow(Algorithm algorithm, Throwable cause) {
        CheckpointExtension extension = algorithm.getExtensions().get(CheckpointExtension.class);
        try {
            if (extension != null) {
                extension.doAction(algorithm);
            }
        } catch (RuntimeException e) {
            cause.addSuppressed(e);
        }
    }

    /** Removes the extension so that it never writes, and gives an exception that it does not swallow. */
    public static IllegalArgumentException refuse(Extensions extensions, String reason, Exception cause) {
        String name = fileOf(extensions.get(CheckpointExtension.class))
                .map(File::toString)
                .orElse("the saved state");
        extensions.remove(CheckpointExtension.class);
        return StateFile.refusal(name, reason, cause);
    }

    /** The extension has no getter for its file. */
    private static Optional<File> fileOf(@Nullable CheckpointExtension extension) {
        if (extension == null) {
            return Optional.empty();
        }
        try {
            Field field = CheckpointExtension.class.getDeclaredField("stateFile");
            field.setAccessible(true);
            return Optional.of((File) field.get(extension));
        } catch (ReflectiveOperationException | RuntimeException e) {
            return Optional.empty(); // a later release may differ; the refusal then lacks only the name
        }
    }
}
