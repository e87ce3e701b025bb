package org.paretosampling.core.internal.point;

/** What a framework knows of an evaluated point beyond its numbers: as a rule, its own solution. */
public interface Attachment {
    Attachment NONE = () -> new byte[0];

    /** The point's values in a new array. A problem may have repaired those that were asked. */
    default double[] values(double[] asked) {
        return asked.clone();
    }

    /** This in a form that the user's code cannot change. */
    default Attachment snapshot() {
        return this;
    }

    /** What a checkpoint must keep so that the framework ranks the rebuilt solution as it did this one. */
    byte[] note();

    /** All that is left after a resume. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    record Note(byte[] note) implements Attachment {}
}
