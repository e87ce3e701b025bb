package org.paretosampling.core.internal.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.paretosampling.core.internal.point.Candidate;

/** A generation whose points are called one by one, and which may be closed before the slowest of them have ended. */
public final class OpenGeneration {
    private final List<Candidate> members;
    private final Set<Candidate> inFlight = new HashSet<>();
    private int started;

    public OpenGeneration(List<Candidate> members) {
        this.members = members;
    }

    public boolean hasPointsWaiting() {
        return started < members.size();
    }

    public Proposal next() {
        Candidate member = members.get(started++);
        inFlight.add(member);
        return new Proposal(member, () -> inFlight.remove(member));
    }

    public boolean isComplete() {
        return !hasPointsWaiting() && inFlight.isEmpty();
    }

    /** Whether only stragglers are missing. More than half are no stragglers, but a sign that all calls have become slower. */
    public boolean lacksOnlyStragglers() {
        return !hasPointsWaiting()
                && 2 * inFlight.size() <= members.size() + 1
                && inFlight.stream().allMatch(Candidate::isOverdue);
    }

    /** Whether a population has enough outcomes to select from: all but its stragglers, or three in four. */
    public boolean isEnoughToSelect() {
        return lacksOnlyStragglers() || (!hasPointsWaiting() && 4 * inFlight.size() <= members.size());
    }

    /** The members in their order, with a failed point in the place of each that is still in flight. */
    public List<Candidate> outcomes() {
        return members.stream()
                .map(member -> inFlight.contains(member) ? member.asIfFailed() : member)
                .toList();
    }
}
