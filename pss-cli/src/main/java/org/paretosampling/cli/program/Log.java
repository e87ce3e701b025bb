package org.paretosampling.cli.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keeps what the steps of a {@link Trial} got and printed, and finds the lines that come nearest to a missing output. */
final class Log implements Transcript {
    /** Of each stream or file, the last so many characters are kept. */
    private static final int MOST_KEPT = 5_000_000;

    private static final int NEAREST = 3;

    /** A line is nothing like an output if it holds less than this share of the pairs of letters in it. */
    private static final double LEAST_LIKENESS = 0.5;

    private static final class Tail {
        final Deque<String> lines = new ArrayDeque<>();
        long size;

        void add(String line) {
            lines.add(line);
            size += line.length();
            while (size > MOST_KEPT) {
                size -= lines.remove().length();
            }
        }
    }

    private record Near(String source, String line, double likeness) {}

    private final Map<Integer, byte[]> inputs = new HashMap<>();
    private final Map<Integer, Integer> exitCodes = new HashMap<>();
    private final Map<String, Tail> streams = new LinkedHashMap<>();
    private final Map<String, Tail> files = new LinkedHashMap<>();

    private static String fileName(int step, String stream) {
        return "step" + (step + 1) + "." + stream;
    }

    @Override
    public synchronized void started(int step, byte[] input) {
        inputs.put(step, input);
    }

    @Override
    public synchronized void printed(int step, boolean isError, String line) {
        streams.computeIfAbsent(fileName(step, isError ? "stderr" : "stdout"), name -> new Tail())
                .add(line);
    }

    @Override
    public synchronized void ended(int step, int exitCode) {
        exitCodes.put(step, exitCode);
    }

    @Override
    public synchronized void read(String file, String line) {
        files.computeIfAbsent(file, name -> new Tail()).add(line);
    }

    synchronized String ending(int step) {
        return exitCodes.containsKey(step)
                ? "exit code " + exitCodes.get(step)
                : inputs.containsKey(step) ? "no exit code" : "not run";
    }

    /** Adds the steps' input and output to the folder. A file of the call's own is never replaced. */
    synchronized void write(Path folder) throws IOException {
        for (Map.Entry<Integer, byte[]> input : inputs.entrySet()) {
            Files.write(unused(folder, fileName(input.getKey(), "stdin")), input.getValue());
        }
        for (Map.Entry<String, Tail> stream : streams.entrySet()) {
            Files.write(unused(folder, stream.getKey()), stream.getValue().lines);
        }
    }

    private static Path unused(Path folder, String name) throws IOException {
        return Files.exists(Files.createDirectories(folder).resolve(name))
                ? unused(folder, "pss-" + name)
                : folder.resolve(name);
    }

    /** The lines most like the output's name or the words of its pattern, each after its source. Later ones come first. */
    synchronized List<String> nearest(Output output) {
        String words = output instanceof Output.Matched matched
                ? matched.pattern().pattern().replaceAll("\\\\\\p{L}(\\{\\w+})?|\\[[^]]*]|\\{[\\d,]+}|\\(\\?\\w*", " ")
                : "";
        List<Set<String>> hints = Stream.of(output.name(), words)
                .map(Log::pairs)
                .filter(pairs -> !pairs.isEmpty())
                .toList();
        List<Near> found = new ArrayList<>();
        Stream.concat(streams.entrySet().stream(), files.entrySet().stream())
                .forEach(source -> source.getValue()
                        .lines
                        .descendingIterator()
                        .forEachRemaining(line -> found.add(new Near(source.getKey(), line, likeness(hints, line)))));
        List<String> nearest = found.stream()
                .filter(near -> near.likeness() >= LEAST_LIKENESS)
                .sorted(Comparator.comparingDouble(near -> -near.likeness()))
                .map(near -> near.source() + ": " + near.line())
                .distinct()
                .limit(NEAREST)
                .toList();
        // A pattern for a table's rows has no words, so the end of its file says most.
        return !nearest.isEmpty()
                ? nearest
                : found.stream()
                        .filter(near -> output.file()
                                .map(near.source()::equals)
                                .orElse(near.source().endsWith("stdout")))
                        .map(near -> near.source() + ": " + near.line())
                        .limit(NEAREST)
                        .toList();
    }

    private static double likeness(List<Set<String>> hints, String line) {
        String plain = plain(line);
        return hints.stream()
                .mapToDouble(pairs -> pairs.stream().filter(plain::contains).count() / (double) pairs.size())
                .max()
                .orElse(0);
    }

    private static Set<String> pairs(String words) {
        String plain = plain(words);
        return IntStream.range(1, plain.length())
                .mapToObj(i -> plain.substring(i - 1, i + 1))
                .collect(Collectors.toSet());
    }

    /** Words in small letters, with a space before and after each. */
    private static String plain(String text) {
        return (" " + text.toLowerCase(Locale.ROOT) + " ").replaceAll("[^\\p{L}\\d]+", " ");
    }
}
