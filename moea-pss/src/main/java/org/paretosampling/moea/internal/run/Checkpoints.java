package org.paretosampling.moea.internal.run;

import static org.paretosampling.core.internal.check.Checks.require;

import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.extension.CheckpointExtension;
import org.moeaframework.algorithm.extension.Extensions;
import org.paretosampling.core.internal.check.Warnings;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.core.internal.engine.StateFile;
import org.paretosampling.core.internal.io.AtomicFile;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Precision;
import org.paretosampling.moea.internal.solution.SolutionCodec;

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

    /** A checkpoint does not record the limits, but its best points show how far they lay from them. */
    public static void requireSameLimits(Search restored, SolutionCodec codec) {
        for (Evaluated member : restored.archive().members()) {
            Evaluated point = member.precision().map(Precision::example).orElse(member);
            if (point.isNaN() || point.attachment().note().length > 0) {
                continue;
            }
            double[] distances =
                    codec.judge(point.objectives(), point.constraints()).distances();
            for (int side = 0; side < distances.length; side++) {
                require(
                        Double.isNaN(point.distance(side)) || point.distance(side) == distances[side],
                        "it is from another problem, in which constraint %d has other limits",
                        side / 2);
            }
        }
    }

    /** Points the extension at the target of a symbolic link, which it would replace with a plain file. */
    public static void followLink(Extensions extensions) {
        CheckpointExtension extension = extensions.get(CheckpointExtension.class);
        File file = fileOf(extension).orElse(null);
        try {
            if (file != null && Files.isSymbolicLink(file.toPath())) {
                Path target = AtomicFile.target(file.toPath());
                if (Files.isRegularFile(target) || Files.notExists(target)) {
                    stateFile().set(extension, target.toFile());
                }
            }
        } catch (IOException | ReflectiveOperationException e) {
            Warnings.warn("the checkpoint will replace the symbolic link " + file + ": " + e);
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

    private static Optional<File> fileOf(@Nullable CheckpointExtension extension) {
        if (extension == null) {
            return Optional.empty();
        }
        try {
            return Optional.of((File) stateFile().get(extension));
        } catch (ReflectiveOperationException | RuntimeException e) {
            return Optional.empty(); // a later release may differ; the refusal then lacks only the name
        }
    }

    /** The extension has no getter for its file. */
    private static Field stateFile() throws NoSuchFieldException {
        Field field = CheckpointExtension.class.getDeclaredField("stateFile");
        field.setAccessible(true);
        return field;
    }
}
