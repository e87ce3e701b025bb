package org.paretosampling.core.internal.point;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.io.State;

/** The non-dominated points so far. With one objective that is the best point alone. */
public final class Archive {
    /** The memory for a result that nothing evaluated should dominate. */
    public static final int LONG_MEMORY = 10_000;

    private final int capacity;
    private final int memory;
    private final List<Evaluated> members = new ArrayList<>();

    /** Points dropped for lack of room, kept as costs only so that what they dominate stays out. */
    private final List<double[]> dropped = new ArrayList<>();

    private double[] sparsity = new double[0];
    private long improvements;
    private boolean trimmed = true;

    /** An archive that also remembers the costs of up to {@code memory} points that it had no room for. */
    public Archive(int capacity, int memory) {
        this.capacity = capacity;
        this.memory = memory;
    }

    /** Adds the point unless a member is as good in every way. The archive may overflow until {@link #trim}. */
    public boolean add(Outcome point) {
        // Most points fail against the first member, so that test is kept small enough to be inlined.
        return (members.isEmpty() || !members.get(0).covers(point)) && addUnlessOthersCover(point);
    }

    private boolean addUnlessOthersCover(Outcome point) {
        for (int i = 1; i < members.size(); i++) {
            if (members.get(i).covers(point)) {
                return false;
            }
        }
        if (point.isFeasible() && !dropped.isEmpty()) {
            if (dropped.stream().anyMatch(costs -> Outcome.covers(costs, point.costs))) {
                return false;
            }
            dropped.removeIf(costs -> Outcome.covers(point.costs, costs));
        }
        members.removeIf(point::covers);
        members.add(point.keep());
        improvements++;
        trimmed = false;
        return true;
    }

    /** Forgets all points, so that they can be added again with other outcomes. */
    public void clear() {
        members.clear();
        dropped.clear();
    }

    /** Drops the most crowded members until the rest fit. */
    public void trim() {
        if (trimmed) {
            return;
        }
        trimmed = true;
        if (members.size() == 1) {
            sparsity = new double[] {Double.MAX_VALUE}; // what Crowding gives a point with no neighbour
            return;
        }
        Crowding crowding = new Crowding(members);
        for (Evaluated crowded : crowding.thinTo(capacity)) {
            if (dropped.size() < memory && crowded.isFeasible()) {
                dropped.add(crowded.costs);
            }
        }
        members.clear();
        members.addAll(crowding.survivors());
        sparsity = crowding.sparsity();
    }

    /** The member in the sparser place of two drawn at random. The archive must be trimmed. */
    public Evaluated leader(UniformRandomProvider random) {
        if (members.size() == 1) {
            return members.get(0);
        }
        int one = random.nextInt(members.size());
        int other = random.nextInt(members.size());
        return members.get(sparsity[one] >= sparsity[other] ? one : other);
    }

    public Evaluated best() {
        if (members.isEmpty()) {
            throw new IllegalStateException("no point has been evaluated yet");
        }
        return Collections.min(members, Outcome::compare);
    }

    /** The members as they are now, oldest first; a live view. */
    public List<Evaluated> members() {
        return Collections.unmodifiableList(members);
    }

    /** The members that a trim would keep. Asking changes nothing, so watching a run does not alter it. */
    public List<Evaluated> result() {
        return Crowding.thin(members, capacity);
    }

    public boolean isEmpty() {
        return members.isEmpty();
    }

    /** The number of points that have ever entered. */
    public long improvements() {
        return improvements;
    }

    public void sync(State state, Encoding encoding) {
        new SavedPoints(state, encoding).sync(members);
        state.syncArrays(dropped);
        sparsity = state.syncResizing(sparsity);
        improvements = state.sync(improvements);
        trimmed = state.sync(trimmed);
    }
}
