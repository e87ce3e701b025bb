package org.paretosampling.benchmarks;

import java.nio.file.Path;
import java.util.logging.Level;
import org.jspecify.annotations.Nullable;
import org.paretosampling.benchmarks.suite.Ablation;
import org.paretosampling.benchmarks.suite.Discrete;
import org.paretosampling.benchmarks.suite.Fronts;
import org.paretosampling.benchmarks.suite.KnownLimits;
import org.paretosampling.benchmarks.suite.NoisyCalls;
import org.paretosampling.benchmarks.suite.OneObjective;
import org.paretosampling.benchmarks.suite.PaperRows;
import org.paretosampling.benchmarks.suite.Ripples;
import org.paretosampling.benchmarks.suite.RoughDesigns;
import org.paretosampling.benchmarks.suite.Rounds;
import org.paretosampling.benchmarks.suite.SimulatorRuns;
import org.paretosampling.benchmarks.suite.SmallBudgets;
import org.paretosampling.benchmarks.suite.SmallFronts;
import org.paretosampling.benchmarks.suite.UnevenTimes;
import org.paretosampling.cli.Main;
import org.paretosampling.cli.Subcommand;
import org.paretosampling.cli.terminal.CecOption;
import org.paretosampling.core.internal.check.Checks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code pss bench}. */
@Command(name = "bench", description = "Runs one of the benchmarks that the docs quote. Each takes minutes.")
public final class BenchCommand implements Subcommand {
    enum Suite {
        PEERS,
        BUDGETS,
        ROBUST,
        DISCRETE,
        HYBRIDS,
        FRONTS,
        SMALLFRONTS,
        ROUGH,
        NOISE,
        RIPPLES,
        ROUNDS,
        RULES,
        SIMULATORS,
        PAPER,
        ABLATION,
        ASYNC
    }

    @Parameters(
            paramLabel = "SUITE",
            description =
                    "peers, budgets, robust, discrete, hybrids, fronts, smallfronts, rough, noise, ripples, rounds, rules, simulators, paper, ablation or async.")
    private Suite suite = Suite.PEERS;

    @Option(names = "--first", paramLabel = "N", description = "The first instance, shift or seed. Default: 1.")
    private int first = 1;

    @Option(
            names = "--simulators",
            paramLabel = "DIR",
            description =
                    "The folder with bracket/front.toml and amplifier/stock-parts.toml, for the suite simulators.")
    private @Nullable Path simulators;

    @Mixin
    private CecOption cec = new CecOption();

    @Spec
    private CommandSpec command;

    @Override
    public void run() {
        Checks.range("--first", first, 1, 1_000_000);
        Main.WARNINGS.setLevel(Level.OFF); // stages that converge early are routine here
        command.commandLine()
                .getOut()
                .println(
                        switch (suite) {
                            case PEERS -> OneObjective.peers(first);
                            case BUDGETS -> SmallBudgets.seen(first) + "\n" + SmallBudgets.unseen(first);
                            case ROBUST -> SmallBudgets.withoutHelp(first);
                            case DISCRETE -> Discrete.tables(first);
                            case HYBRIDS -> OneObjective.hybrids(first);
                            case FRONTS ->
                                Fronts.table("Standard", Fronts.STANDARD, first) + "\n"
                                        + Fronts.table("Constrained", Fronts.CONSTRAINED, first) + "\n"
                                        + Fronts.table("Unseen", Fronts.UNSEEN, first) + "\n"
                                        + Fronts.table("Biased", Fronts.BIASED, first);
                            case SMALLFRONTS -> SmallFronts.tables(first);
                            case ROUGH -> RoughDesigns.tables(first);
                            case NOISE -> NoisyCalls.tables(first);
                            case RIPPLES -> Ripples.table(first);
                            case ROUNDS -> Rounds.tables(first);
                            case RULES -> KnownLimits.table(first);
                            case SIMULATORS -> SimulatorRuns.table(simulators(), first);
                            case PAPER -> PaperRows.tables(first, cec.isGiven());
                            case ASYNC -> UnevenTimes.table(first);
                            case ABLATION -> Ablation.tables(first);
                        });
    }

    private Path simulators() {
        if (simulators == null) {
            throw new IllegalArgumentException(
                    "this suite needs the simulators' problem files; name their folder with --simulators");
        }
        return simulators;
    }
}
