package org.paretosampling.moea.internal.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.NondominatedSorting;
import org.moeaframework.core.population.Population;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.moea.internal.solution.SolutionCodec;

/** The one population object that islands and collectors hold: the latest solutions, with the best among them. */
public final class LivePopulation {
    private final Population population = new Population();
    private final Deque<Solution> latest = new ArrayDeque<>();
    private final List<Solution> published = new ArrayList<>();

    /** An Optional keeps the instrumenter out of the core's module. */
    private Optional<Evaluated> best = Optional.empty();

    private @Nullable Solution bestShown;
    private boolean watched;

    /** The latest publication, which waits until somebody asks for the population. */
    private Optional<Runnable> deferred = Optional.empty();

    public Population population() {
        if (!watched) {
            watched = true;
            deferred.ifPresent(Runnable::run);
            deferred = Optional.empty();
        }
        return population;
    }

    public void add(Solution evaluated) {
        latest.addFirst(evaluated);
    }

    public void publish(int size, Evaluated point, SolutionCodec codec) {
        while (latest.size() > size) {
            latest.removeLast();
        }
        if (watched) {
            show(size, point, codec);
        } else {
            deferred = Optional.of(() -> publish(size, point, codec));
        }
    }

    private void show(int size, Evaluated point, SolutionCodec codec) {
        if (!best.equals(Optional.of(point)) || bestShown == null) {
            best = Optional.of(point);
            bestShown = latest.stream()
                    .filter(member -> Double.compare(member.getObjectiveValue(0), point.objective()) == 0
                            && Arrays.equals(codec.values(member), point.values()))
                    .findFirst()
                    .orElseGet(() -> codec.solution(point));
        }
        published.clear();
        published.addAll(latest);
        if (!published.contains(bestShown)) {
            published.add(0, bestShown);
            published
                    .subList(Math.min(size, published.size()), published.size())
                    .clear();
        }
        population.clear();
        population.addAll(published);
        new NondominatedSorting().evaluate(population); // migration may select by NSGA-II's rank and crowding distance
    }

    /** What others have put into the population since it was published. */
    public List<Solution> immigrants() {
        List<Solution> immigrants = new ArrayList<>();
        for (int i = 0; i < population.size(); i++) {
            Solution member = population.get(i);
            boolean inPlace = i < published.size() && published.get(i).equals(member);
            if (!inPlace && !published.contains(member)) {
                immigrants.add(member);
            }
        }
        return immigrants;
    }
}
