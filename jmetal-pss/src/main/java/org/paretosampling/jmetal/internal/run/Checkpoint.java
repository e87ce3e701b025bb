package org.paretosampling.jmetal.internal.run;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.check.Warnings;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.core.internal.engine.StateFile;

/** Where a run is saved, and how often. */
public record Checkpoint(File file, int everyEvaluations) implements Serializable {

    void restore(Search search) {
        Checks.require(!file.isDirectory(), "the checkpoint %s is a folder; name a file", file);
        try {
            if (file.length() > 0) {
                StateFile.load(file.toPath(), search);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the checkpoint " + file + ": " + e, e);
        }
    }

    /** For the start of a run, when a file that cannot be written should stop it. */
    public void save(Search search) {
        try {
            StateFile.save(file.toPath(), search);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write the checkpoint " + file + ": " + e, e);
        }
    }

    /** For later on, when a full disk must not cost the run too. */
    public void trySave(Search search) {
        try {
            save(search);
        } catch (UncheckedIOException e) {
            Warnings.warn(e.getMessage() + "; the run goes on, and the earlier checkpoint stays");
        }
    }
}
