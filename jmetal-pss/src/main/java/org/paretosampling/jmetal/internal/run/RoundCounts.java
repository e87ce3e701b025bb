package org.paretosampling.jmetal.internal.run;

import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.uma.jmetal.util.observable.Observable;
import org.uma.jmetal.util.observer.Observer;

/**
 * jMetal's observers act when the count of evaluations is a multiple of their frequency, which our generations seldom
 * end on. This tells each how the run stood at the multiples that a generation has passed.
 */
public final class RoundCounts {
    /** The population of most of jMetal's algorithms, and so what its users' observers expect. */
    private static final int USUAL_STEP = 100;

    private record Notice(Observer<Map<String, Object>> observer, long count, Map<String, Object> status) {}

    private final Observable<Map<String, Object>> observable;
    private final boolean evenGenerations;
    private final IdentityHashMap<Observer<Map<String, Object>>, Integer> steps = new IdentityHashMap<>();
    private final List<Notice> due = new ArrayList<>();
    private long reached;

    /**
     * Begins after so many evaluations. With {@code evenGenerations}, as PSS has, an observer that has no frequency
     * hears only their ends.
     */
    public RoundCounts(Observable<Map<String, Object>> observable, boolean evenGenerations, long reached) {
        this.reached = reached;
        this.observable = observable;
        this.evenGenerations = evenGenerations;
    }

    /** Takes note after one evaluation, unless a replay is passing that count for the second time. */
    public void pass(long count, Supplier<Map<String, Object>> status) {
        if (count <= reached) {
            return;
        }
        reached = count;
        for (Observer<Map<String, Object>> observer : observable.observers()) {
            int step = steps.computeIfAbsent(observer, this::stepOf);
            if (step > 1 && count % step == 0) {
                due.add(new Notice(observer, count, status.get()));
            }
        }
    }

    /** Tells the observers, except of the count at which the generation ended, which they hear anyway. */
    public void deliver(long count) {
        List<Notice> notices = List.copyOf(due);
        due.clear();
        notices.stream()
                .filter(notice -> notice.count() < count)
                .forEach(notice -> notice.observer().update(observable, notice.status()));
    }

    /** No observer has a getter for its frequency. */
    private int stepOf(Observer<?> observer) {
        for (Field field : FieldUtils.getAllFieldsList(observer.getClass())) {
            try {
                if (field.getName().toLowerCase(Locale.ROOT).endsWith("frequency")
                        && FieldUtils.readField(field, observer, true) instanceof Integer frequency) {
                    return frequency;
                }
            } catch (IllegalAccessException | InaccessibleObjectException e) {
                break;
            }
        }
        return evenGenerations ? 0 : USUAL_STEP;
    }
}
