package org.paretosampling.moea.internal.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.Population;

/** The one population object that islands and collectors hold: the latest solutions, with the best among them. */
public final class LivePopulation {
    private final Population population = new Population();
    private final Deque<Solution> latest = new ArrayDeque<>();
    private final List<Solution> published = new ArrayList<>();

    public Population population() {
        return population;
    }

    public void add(Solution evaluated) {
        latest.addFirst(evaluated);
    }

    public void publish(int size, Solution best) {
        while (latest.size() > size) {
            latest.removeLast();
        }
        published.clear();
        published.addAll(latest);
        if (!published.contains(best)) {
            published.add(0, best);
            published
                    .subList(Math.min(size, published.size()), published.size())
                    .clear();
        }
        population.clear();
        population.addAll(published);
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
