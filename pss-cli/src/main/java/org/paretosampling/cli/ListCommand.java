package org.paretosampling.cli;

import java.io.PrintWriter;
import java.util.Collection;
import org.apache.commons.text.WordUtils;
import org.paretosampling.cli.study.Framework;
import org.paretosampling.cli.study.Suites;
import org.paretosampling.problems.Problems;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "list", description = "Shows the names of the algorithms and problems.")
final class ListCommand implements Runnable {
    @Option(names = "--framework", split = ",", paramLabel = "NAME", description = "moea or jmetal. Default: both.")
    private Framework[] frameworks = Framework.values();

    @Spec
    private CommandSpec command;

    @Override
    public void run() {
        for (Framework framework : frameworks) {
            show(
                    "Algorithms in " + framework.title() + "; join any by '+' for a hybrid, such as PSS+CMA-ES",
                    framework.algorithms());
            show("Problems of " + framework.title(), framework.problems());
        }
        show(
                "The paper's problems, in both; _n is the dimension, and Sphere_10_shift1 is a shifted form",
                Problems.names());
        show(
                "Suites, which stand for several problems; CEC 2017 also has _2, _30, _50 and _100, and bbob_n takes any n from 2",
                Suites.NAMES);
    }

    private void show(String title, Collection<String> names) {
        PrintWriter out = command.commandLine().getOut();
        out.println(title + ":");
        out.println("  " + WordUtils.wrap(String.join(" ", names), 100, System.lineSeparator() + "  ", false));
        out.println();
    }
}
