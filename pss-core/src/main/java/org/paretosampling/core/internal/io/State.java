package org.paretosampling.core.internal.io;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * A stream of big-endian numbers that is being either written or read. A class lists its fields once, as
 * {@code field = state.sync(field)}, so that saving and restoring cannot drift apart. The order of those calls is the
 * file format: a change to it needs a new {@link #VERSION}, and the package {@code legacy} must translate the old one.
 * Parts that may come and go are {@link #sections}, which need neither.
 */
public final class State {
    public static final int VERSION = 3;

    /** A part of the state that is stored under its name. */
    public record Section(String name, Consumer<State> part) {}

    private final boolean saving;
    private ByteBuffer buffer;

    private State(boolean saving, ByteBuffer buffer) {
        this.saving = saving;
        this.buffer = buffer;
    }

    public static State saving() {
        return new State(true, ByteBuffer.allocate(1024));
    }

    public static State restoring(ByteBuffer bytes) {
        return new State(false, bytes);
    }

    public boolean isSaving() {
        return saving;
    }

    public byte[] bytes() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    public long sync(long value) {
        if (!saving) {
            return buffer.getLong();
        }
        room(Long.BYTES).putLong(value);
        return value;
    }

    public int sync(int value) {
        return (int) sync((long) value);
    }

    public boolean sync(boolean value) {
        return sync(value ? 1 : 0) == 1;
    }

    public double sync(double value) {
        return Double.longBitsToDouble(sync(Double.doubleToLongBits(value)));
    }

    public String sync(String text) {
        return new String(syncResizing(text.getBytes(StandardCharsets.UTF_8)), StandardCharsets.UTF_8);
    }

    /** Syncs an array whose length is part of the state. */
    public byte[] syncResizing(byte[] old) {
        byte[] bytes = Arrays.copyOf(old, sync(old.length));
        sync(bytes);
        return bytes;
    }

    /** Syncs an array of known length in place. */
    public void sync(byte[] bytes) {
        if (saving) {
            room(bytes.length).put(bytes);
        } else {
            buffer.get(bytes);
        }
    }

    /** Syncs an array of known length in place. */
    public void sync(double[] values) {
        Arrays.setAll(values, j -> sync(values[j]));
    }

    /** Syncs an array whose length is part of the state. */
    public double[] syncResizing(double[] values) {
        int length = sync(values.length);
        double[] synced = saving ? values : new double[length];
        sync(synced);
        return synced;
    }

    public void syncArrays(List<double[]> arrays) {
        syncList(arrays, new double[0], this::syncResizing);
    }

    /** Syncs a list in place. When restoring, {@code blank} stands in for each element's old value. */
    public <T> void syncList(List<T> list, T blank, UnaryOperator<T> syncElement) {
        int size = sync(list.size());
        if (!saving) {
            list.clear();
        }
        for (int i = 0; i < size; i++) {
            T element = syncElement.apply(saving ? list.get(i) : blank);
            if (!saving) {
                list.add(element);
            }
        }
    }

    /**
     * Syncs parts by name, each with its length. When restoring, a stored part that is not listed is passed over, and a
     * listed one that was not stored stays as it is.
     */
    public void sections(Section... sections) {
        sections(List.of(sections));
    }

    public void sections(List<Section> sections) {
        int count = sync(sections.size());
        for (int i = 0; i < count; i++) {
            if (saving) {
                State part = saving();
                sections.get(i).part().accept(part);
                sync(sections.get(i).name());
                syncResizing(part.bytes());
            } else {
                String name = sync("");
                State part = restoring(ByteBuffer.wrap(syncResizing(new byte[0])));
                sections.stream()
                        .filter(section -> section.name().equals(name))
                        .forEach(section -> section.part().accept(part));
            }
        }
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            buffer = ByteBuffer.allocate(buffer.capacity() * 3 / 2 + bytes).put(buffer.flip());
        }
        return buffer;
    }
}
