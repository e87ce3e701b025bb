package org.paretosampling.problems;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a data file in a folder or a zip: at its top, or in an {@code input_data} a few levels down. */
final class DataLocator {
    private static final int MOST_LEVELS = 4;
    private static final int MOST_BYTES = 32 << 20;

    private DataLocator() {}

    static Optional<NumberFile> find(Path location, String name) throws IOException {
        if (!Files.exists(location)) {
            throw new NoSuchFileException(location.toString());
        }
        return find(location, "", name, 0);
    }

    private static Optional<NumberFile> find(Path place, String prefix, String name, int level) throws IOException {
        if (!Files.isDirectory(place)) {
            // Any bytes are valid Latin-1, so names in a legacy code page do not spoil the zip.
            try (FileSystem zip =
                    FileSystems.newFileSystem(place, Map.of("encoding", StandardCharsets.ISO_8859_1.name()))) {
                return find(zip.getPath("/"), prefix + place + "!", name, 0);
            } catch (ProviderNotFoundException e) {
                throw new IOException(place + " is neither a folder nor a whole zip", e);
            }
        }
        Path file = place.resolve(name);
        if ((level == 0 || place.endsWith("input_data")) && Files.isRegularFile(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                return Optional.of(new NumberFile(prefix + file, in.readNBytes(MOST_BYTES)));
            }
        }
        for (Path child : level < MOST_LEVELS ? placesIn(place) : List.<Path>of()) {
            Optional<NumberFile> found = find(child, prefix, name, level + 1);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Folders first, and then the organisers' zip, which a download of their whole repository holds. */
    private static List<Path> placesIn(Path folder) throws IOException {
        try (Stream<Path> listing = Files.list(folder)) {
            List<Path> children = listing.sorted().toList();
            List<Path> places = new ArrayList<>();
            children.stream()
                    .filter(Files::isDirectory)
                    .filter(Files::isReadable)
                    .forEach(places::add);
            children.stream().filter(DataLocator::isOrganisersZip).forEach(places::add);
            return places;
        }
    }

    private static boolean isOrganisersZip(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.startsWith("cec17_fast_pow") && name.endsWith(".zip");
    }
}
