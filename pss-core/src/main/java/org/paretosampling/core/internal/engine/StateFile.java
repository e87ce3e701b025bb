package org.paretosampling.core.internal.engine;

import static org.paretosampling.core.internal.check.Checks.require;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.paretosampling.core.Goal;
import org.paretosampling.core.Limit;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.Variable;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.io.AtomicFile;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.legacy.OldSearch;

/** The checkpoint format, as docs/reference.md describes it. */
public final class StateFile {

    private static final byte[] MAGIC = {'P', 'S', 'S', 'S', 'T', 'A', 'T', 'E'};
    private static final int HEADER = MAGIC.length + Integer.BYTES;

    private StateFile() {}

    public static void save(Path file, Search search) throws IOException {
        AtomicFile.write(file, toBytes(search));
    }

    /** Restores a new search from the file, or refuses the file by name. */
    public static void load(Path file, Search search) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        try {
            fromBytes(bytes, search);
        } catch (IllegalArgumentException e) {
            throw refusal(file.toString(), String.valueOf(e.getMessage()), e);
        }
    }

    public static IllegalArgumentException refusal(String file, String reason, Exception cause) {
        return new IllegalArgumentException(
                "cannot resume from " + file + ": " + reason + ". It is left as it is; to start afresh, move it away"
                        + " or name another file",
                cause);
    }

    public static byte[] toBytes(Search search) {
        State state = State.saving();
        syncIdentity(state, search);
        search.sync(state);
        byte[] body = state.bytes();
        ByteBuffer bytes = ByteBuffer.allocate(HEADER + body.length + Integer.BYTES);
        bytes.put(MAGIC).putInt(State.VERSION).put(body);
        return bytes.putInt(checksum(bytes.array(), bytes.position())).array();
    }

    /** Restores a new search. Every check comes before the first change to it. */
    public static void fromBytes(byte[] bytes, Search search) {
        int known = Math.min(bytes.length, MAGIC.length);
        require(Arrays.equals(bytes, 0, known, MAGIC, 0, known), "it is not a PSS checkpoint");
        int end = bytes.length - Integer.BYTES;
        require(end >= HEADER, "it is truncated");
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        int version = buffer.getInt(MAGIC.length);
        require(
                version <= State.VERSION,
                "it has the newer format version %d, and this release reads up to version %d; upgrade PSS",
                version,
                State.VERSION);
        require(version > 0 && buffer.getInt(end) == checksum(bytes, end), "it is truncated or damaged");
        State state = State.restoring(buffer.position(HEADER));
        syncIdentity(state, search);
        search.sync(
                version == State.VERSION
                        ? state
                        : OldSearch.translate(version, state, search.encoding(), search.outline()));
    }

    /** Saves or checks the problem and the algorithm, which every format begins with. */
    private static void syncIdentity(State state, Search search) {
        String problem = describe(search.problem(), search.space());
        String savedProblem = state.sync(problem);
        require(savedProblem.equals(problem), "it is from another problem, %s, and not %s", savedProblem, problem);
        int fingerprint = fingerprint(search.encoding());
        require(
                state.sync(fingerprint) == fingerprint,
                "it is from another problem, whose variables have other kinds, bounds or scales, or whose goals or limits differ");
        String algorithm = search.describe()
                + (search.rules().isEmpty()
                        ? ""
                        : " under the rules " + search.rules().describe());
        String savedAlgorithm = state.sync(algorithm);
        require(savedAlgorithm.equals(algorithm), "it was written by %s, and not %s", savedAlgorithm, algorithm);
    }

    public static String describe(String problem, SearchSpace space) {
        return "'" + problem + "' with " + space.dimension() + " variables, "
                + space.goals().size() + " objective(s) and " + space.constraints() + " constraint(s)";
    }

    /** A checksum of the space's numbers. Text would not do, as JDKs print some doubles differently. */
    public static int fingerprint(Encoding encoding) {
        State numbers = State.saving();
        for (Variable variable : encoding.space().variables()) {
            numbers.sync(variable.width());
            numbers.syncResizing(definition(variable));
        }
        encoding.space().goals().forEach(goal -> numbers.sync(goal == Goal.MAXIMIZE));
        for (int i = 0; i < encoding.space().variables().size(); i++) {
            if (encoding.space().isLogScale(i) || encoding.space().isUnordered(i)) {
                numbers.sync(encoding.space().isLogScale(i) ? i + 1 : -i - 1);
            }
        }
        List<Limit> limits = encoding.space().limits();
        if (!limits.stream().allMatch(Limit.atMost(0)::equals)) { // version 1 knew no others
            limits.forEach(limit -> numbers.sync(new double[] {limit.lower(), limit.upper()}));
        }
        byte[] bytes = numbers.bytes();
        return checksum(bytes, bytes.length);
    }

    private static double[] definition(Variable variable) {
        if (variable instanceof Variable.Real real) {
            return new double[] {real.lower(), real.upper()};
        } else if (variable instanceof Variable.Stepped stepped) {
            return new double[] {stepped.lower(), stepped.upper(), stepped.step()};
        } else if (variable instanceof Variable.OneOf list) {
            return list.values().stream().mapToDouble(value -> value).toArray();
        } else if (variable instanceof Variable.Subset subset) {
            return new double[] {subset.minSize(), subset.maxSize()};
        }
        return new double[] {variable instanceof Variable.Bits ? 0 : 1};
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
