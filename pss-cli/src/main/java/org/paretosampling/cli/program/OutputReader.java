package org.paretosampling.cli.program;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.paretosampling.cli.formula.Symbols;
import org.paretosampling.core.internal.check.Names;

/** Reads the table [outputs] of a problem file. */
final class OutputReader {
    private final Setting table;
    private final int variables;
    private final List<Output> outputs;
    private final Set<String> sound = new HashSet<>();

    private OutputReader(Setting table, List<Input> inputs, List<String> names) {
        Symbols symbols = Input.symbols(inputs, names);
        this.table = table;
        this.variables = inputs.size();
        this.outputs =
                names.stream().map(name -> output(table.child(name), symbols)).toList();
    }

    /** The way to each of these outputs. One that the table does not name is read as usual. */
    static List<Output> read(Setting table, List<Input> inputs, List<String> names) {
        OutputReader reader = new OutputReader(table, inputs, names);
        reader.outputs.forEach(output -> reader.refuseCircles(output, new ArrayList<>()));
        return reader.outputs;
    }

    private static Output output(Setting setting, Symbols symbols) {
        if (!setting.isSet()) {
            return new Output.Printed(setting.name(), Optional.empty());
        }
        setting.allowOnly("{ pattern = 'CL = *(\\S+)' }", "pattern", "file", "take", "formula");
        Setting formula = setting.child("formula");
        Setting pattern = setting.child("pattern");
        Setting take = setting.child("take");
        Setting file = setting.child("file");
        if (formula.isSet()) {
            Stream.of(pattern, take, file).forEach(other -> other.check(!other.isSet(), "does not go with a formula"));
            return new Output.Derived(
                    setting.name(), formula.formula(symbols, "variables and of outputs that this file names"));
        }
        Optional<String> source =
                Optional.of(file).filter(Setting::isSet).map(name -> name.insideTheFolder(name.text("\"job.dat\"")));
        take.check(!take.isSet() || pattern.isSet(), "needs a pattern");
        return pattern.isSet()
                ? new Output.Matched(setting.name(), source, withOneGroup(pattern), take(take))
                : new Output.Printed(setting.name(), source);
    }

    private static Pattern withOneGroup(Setting setting) {
        Pattern pattern = setting.pattern(setting.text("'CL = *(\\S+)'"));
        int groups = pattern.matcher("").groupCount();
        setting.check(
                groups == 1,
                "must have one group in round brackets for the number, but has " + groups
                        + (groups > 1 ? "; write the others as (?:...)" : ", such as (\\S+)"));
        return pattern;
    }

    private static Output.Take take(Setting setting) {
        String word = setting.isSet() ? setting.text("\"max\"") : "last";
        List<Output.Take> ways = List.of(Output.Take.values());
        Optional<Output.Take> take = ways.stream()
                .filter(way -> way.toString().equalsIgnoreCase(word))
                .findFirst();
        setting.check(take.isPresent(), "is an " + Names.unknown("word", word, ways));
        return take.orElseThrow();
    }

    private void refuseCircles(Output output, List<String> way) {
        if (output instanceof Output.Derived derived && !sound.contains(output.name())) {
            boolean again = way.contains(output.name());
            way.add(output.name());
            table.child(output.name()).check(!again, "depends on itself: " + String.join(" needs ", way));
            for (int index : derived.formula().used()) {
                if (index >= variables) {
                    refuseCircles(outputs.get(index - variables), way);
                }
            }
            way.remove(way.size() - 1);
            sound.add(output.name());
        }
    }
}
