package org.paretosampling.cli.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Every algorithm on every problem, so many times. Run r, counted from 0, has the seed {@code seed + r}. */
public record Study(
        Framework framework, List<Subject> subjects, List<Contender> contenders, int budget, int runs, long seed) {

    /** One run, by its indexes. */
    public record Job(int problem, int algorithm, int run) {}

    /** Run by run, so that an unfinished study is still balanced. */
    public List<Job> jobs() {
        List<Job> jobs = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            for (int problem = 0; problem < subjects.size(); problem++) {
                for (int algorithm = 0; algorithm < contenders.size(); algorithm++) {
                    jobs.add(new Job(problem, algorithm, run));
                }
            }
        }
        return jobs;
    }

    public RunRecord run(Job job) {
        Subject subject = subjects.get(job.problem());
        return new Recorder(subject.facts(), budget, job.run() == 0)
                .record(subject, contenders.get(job.algorithm()), seed + job.run());
    }

    public String describe(Job job) {
        return contenders.get(job.algorithm()).label() + " on "
                + subjects.get(job.problem()).facts().name() + " with seed " + (seed + job.run());
    }

    /** All that decides a run's result. The number of runs does not. */
    public Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("framework", framework.toString());
        settings.put("evaluations", Integer.toString(budget));
        settings.put("seed", Long.toString(seed));
        for (int p = 0; p < subjects.size(); p++) {
            settings.put(
                    "problem " + (p + 1),
                    subjects.get(p).facts().name() + ": "
                            + subjects.get(p).facts().identity());
        }
        for (int a = 0; a < contenders.size(); a++) {
            Contender contender = contenders.get(a);
            settings.put(
                    "algorithm " + (a + 1),
                    contender.name()
                            + contender.properties().entrySet().stream()
                                    .map(property -> " " + property)
                                    .collect(Collectors.joining()));
        }
        return settings;
    }
}
