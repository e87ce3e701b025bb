package org.paretosampling.cli.paper;

import java.util.List;
import java.util.stream.Stream;
import org.paretosampling.cli.contender.Contender;
import org.paretosampling.cli.study.CoreSubject;
import org.paretosampling.cli.study.Framework;
import org.paretosampling.cli.study.Recorder;
import org.paretosampling.cli.study.RunRecord;
import org.paretosampling.cli.study.Subject;

/** An algorithm in one of the paper's tables, at the paper's settings. */
enum Entrant {
    PSS("PSS", "PSS"),
    WOA("WOA", "WOA"),
    PFA("PFA (reconstructed)", "PFA"),
    MPSFHS("MPSFHS", "MPSFHS"),
    MFO("MFO", "MFO"),
    JMETAL_PSO("jMetal's PSO 2007", "PSO"),
    MOEA_PSO("MOEA Framework's SMPSO", "PSO");

    private final String label;
    private final String printedName;

    Entrant(String label, String printedName) {
        this.label = label;
        this.printedName = printedName;
    }

    /** PSS, and if they are wanted, those that stand for the rivals whose figures the row quotes. */
    static List<Entrant> in(Row row, boolean rivals) {
        return Stream.of(values())
                .filter(entrant -> entrant == PSS || (rivals && row.figures().containsKey(entrant.printedName)))
                .toList();
    }

    /** The name under which the paper gives its figures. */
    String printedName() {
        return printedName;
    }

    Contender contender(Row row) {
        String population = ":populationSize=" + Row.POPULATION;
        return Contender.parse(
                switch (this) {
                    case PSS -> "PSS:acceptanceProbability=" + row.alpha();
                    case WOA, PFA, MFO -> name();
                    case MPSFHS -> row.table().equals("7") ? "MPSFHS" + population + ":rehearsal=2" : "MPSFHS";
                    case JMETAL_PSO -> "StandardPSO2007" + population;
                    case MOEA_PSO -> "SMPSO" + population;
                });
    }

    /** A detailed run also records its samples. */
    RunRecord run(Row row, CoreSubject problem, long seed, boolean detailed) {
        ClassLoader classes = getClass().getClassLoader();
        Subject subject = switch (this) {
            case JMETAL_PSO -> Framework.JMETAL.load(problem.facts().name(), classes);
            case MOEA_PSO -> Framework.MOEA.load(problem.facts().name(), classes);
            default -> problem;
        };
        return new Recorder(subject.facts(), row.budget(), detailed).record(subject, contender(row), seed);
    }

    @Override
    public String toString() {
        return label;
    }
}
