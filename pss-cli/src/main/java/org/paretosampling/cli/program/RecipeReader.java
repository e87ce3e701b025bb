package org.paretosampling.cli.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.paretosampling.cli.formula.Symbols;
import org.paretosampling.cli.formula.Template;

/** Reads the command or the steps of a problem file, with its templates and copies. */
final class RecipeReader {
    private static final int MOST_STEPS = 100;
    private static final int MOST_FILES = 1000;
    private static final long MOST_TEMPLATE_BYTES = 100_000_000;
    private static final long MOST_COPIED_BYTES = 1_000_000_000;

    private final Setting top;
    private final List<Input> inputs;
    private final Symbols variables;
    private final Map<String, Template> templates = new LinkedHashMap<>();
    private final Map<String, Path> copies = new LinkedHashMap<>();
    private long templateBytes;
    private long copiedBytes;

    RecipeReader(Setting top, List<Input> inputs) {
        this.top = top;
        this.inputs = inputs;
        this.variables = Input.symbols(inputs, List.of());
    }

    Recipe read(int digits, List<Output> outputs) {
        Setting command = top.child("command");
        Setting steps = top.child("steps");
        command.check(
                command.isSet() != steps.isSet(),
                steps.isSet()
                        ? "does not go with [[steps]]; make it one of them"
                        : "is missing; give it, or else [[steps]]");
        List<Step> all = steps.isSet() ? steps(steps) : List.of(Step.of(Command.read(command, inputs, false)));
        readTemplates(top.child("templates"));
        readCopies(top.child("copy"));
        Recipe recipe = new Recipe(all, steps.isSet(), templates, copies, digits, outputs);
        command.check(
                recipe.needsFolder()
                        || (templates.isEmpty()
                                && copies.isEmpty()
                                && outputs.stream()
                                        .allMatch(output -> output.file().isEmpty())),
                "runs in the problem file's folder, and so would not find the files of a call; write it under [[steps]], or pass it {dir}");
        return recipe;
    }

    private List<Step> steps(Setting setting) {
        List<Setting> tables = setting.tables();
        setting.check(tables.size() <= MOST_STEPS, "may be at most " + MOST_STEPS);
        Setting home = top.child("variables").child(Command.HOME);
        home.check(!home.isSet(), "has the name of the problem file's folder; choose another");
        return tables.stream().map(this::step).toList();
    }

    private Step step(Setting step) {
        step.allowOnly("[[steps]]", "command", "stdin", "environment", "exit_codes", "fail_on", "require");
        return new Step(
                Command.read(step.child("command"), inputs, true),
                Optional.of(step.child("stdin")).filter(Setting::isSet).map(this::template),
                environment(step.child("environment")),
                exitCodes(step.child("exit_codes")),
                step.child("fail_on").patterns(),
                step.child("require").patterns());
    }

    private Map<String, String> environment(Setting table) {
        Map<String, String> environment = new TreeMap<>();
        for (Setting entry : table.isSet() ? table.children("{ OMP_NUM_THREADS = \"1\" }") : List.<Setting>of()) {
            String value = entry.value() instanceof Long whole ? whole.toString() : entry.text("\"1\"");
            entry.check(
                    entry.name().matches("[^=\\x00]+") && value.indexOf(0) < 0,
                    "needs a name without '=', and cannot hold a zero character");
            Command.check(entry, List.of(value), inputs, true);
            environment.put(entry.name(), value);
        }
        return environment;
    }

    private static Set<Integer> exitCodes(Setting setting) {
        List<Object> codes = setting.isSet() ? setting.list("[0, 136]") : List.of(0L);
        setting.check(
                codes.stream().allMatch(code -> code instanceof Long whole && whole == whole.intValue()),
                "must hold whole numbers, such as [0, 136]");
        return codes.stream().map(code -> ((Long) code).intValue()).collect(Collectors.toSet());
    }

    private void readTemplates(Setting table) {
        for (Setting entry : table.isSet() ? table.children("[templates]") : List.<Setting>of()) {
            entry.checkNotFromTheTop();
            entry.check(
                    !entry.isTable(),
                    "must name a file; a name with a dot needs quotes, as in \"job.inp\" = \"deck.inp\"");
            String name = newName(entry, entry.name());
            Template template = template(entry);
            if (!template.hasFormulas()) {
                entry.warn("names a file with no {{ formula }} in it, so it is the same for every design");
            }
            templates.put(name, template);
        }
    }

    private void readCopies(Setting setting) {
        for (String name : setting.texts("[\"materials.inp\"]")) {
            String place = newName(setting, name);
            Path source = setting.existingFile(name);
            copiedBytes += source.toFile().length();
            setting.check(
                    copiedBytes <= MOST_COPIED_BYTES, "names over 1 GB of files; let the steps read them in {home}");
            copies.put(place, source);
        }
    }

    /** A name in the call's folder that no other file there takes, or needs for a folder. */
    private String newName(Setting setting, String given) {
        String name = setting.insideTheFolder(given);
        setting.check(
                templates.size() + copies.size() < MOST_FILES,
                "makes more than " + MOST_FILES + " templates and copies");
        Stream.concat(templates.keySet().stream(), copies.keySet().stream())
                .filter(other -> (name + "/").startsWith(other + "/") || other.startsWith(name + "/"))
                .forEach(other -> setting.check(false, "would write " + name + " where " + other + " is written"));
        return name;
    }

    private Template template(Setting setting) {
        Path source = setting.existingFile(setting.text("\"deck.inp\""));
        templateBytes += source.toFile().length();
        setting.check(
                templateBytes <= MOST_TEMPLATE_BYTES,
                "makes over 100 MB of templates; move what does not change into a file of its own, and copy that");
        try {
            byte[] bytes = Files.readAllBytes(source);
            Template template = new Template(setting.text(""), bytes, variables);
            if (!template.hasFormulas()) {
                String text = new String(bytes, UTF_8);
                variables.names().stream()
                        .filter(name -> text.contains("{" + name + "}"))
                        .findFirst()
                        .ifPresent(name -> setting.warn("names a file that holds {" + name
                                + "}, which stays as it is; for the variable's value, write {{ " + name + " }}"));
            }
            return template;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + source + ": " + e, e);
        }
    }
}
