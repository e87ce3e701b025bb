package org.paretosampling.cli.paper;

import static org.paretosampling.core.internal.check.Checks.require;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.paretosampling.cli.store.Folder;
import org.paretosampling.cli.store.Store;

/**
 * The folder of {@code pss paper --out}, in which each table is stored as a study. It takes more tables, rivals and runs,
 * but never another seed or other problems.
 */
final class PaperFolder implements AutoCloseable {
    private static final List<String> WRITTEN = List.of("runs", "report.html", "runs.csv", "figures", "tables");

    private final Folder folder;
    private final List<Store> stores = new ArrayList<>();
    private PaperFile file;

    PaperFolder(Path path, long seed, boolean shifted) throws IOException {
        folder = new Folder(path, PaperFile.NAME, WRITTEN);
        try {
            PaperFile wanted = new PaperFile(seed, shifted, List.of());
            file = PaperFile.in(path).orElse(wanted);
            require(
                    file.flags().equals(wanted.flags()),
                    "%s holds runs with other settings: it has %s, and this command has %s. Repeat its settings to go on with it, or choose another --out",
                    folder,
                    file.flags(),
                    wanted.flags());
            folder.write(PaperFile.NAME, file.format());
        } catch (IOException | RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    /** These tables and those that were begun here, which stay in the report. */
    List<Plan> joinedWith(List<Plan> asked) {
        PaperFile all = file;
        for (Plan plan : asked) {
            all = all.with(plan);
        }
        return all.tables();
    }

    /** Gives the rerun its saved runs, and lets it save the others. */
    void keep(Rerun rerun) throws IOException {
        Store store = new Store(
                folder.resolve("runs").resolve("table-" + rerun.plan().table()), rerun.study(), "none (pss paper)");
        stores.add(store);
        rerun.keepIn(store);
    }

    /** From now on, every command in this folder completes the table and reports it. */
    void begin(Plan plan) {
        file = file.with(plan);
        folder.write(PaperFile.NAME, file.format());
    }

    PaperFile file() {
        return file;
    }

    void write(String name, String text) {
        folder.write(name, text);
    }

    @Override
    public void close() throws IOException {
        try (folder) {
            for (Store store : stores) {
                store.close();
            }
        }
    }
}
