package org.paretosampling.cli.optimize;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.paretosampling.cli.program.Failure;
import org.paretosampling.cli.program.Input;
import org.paretosampling.cli.program.ProblemFile;
import org.paretosampling.cli.render.Table;
import org.paretosampling.core.Goal;
import org.paretosampling.core.internal.journal.Row;

/** What a run has found, as tables and as {@code best.json}. Some evaluation must have worked. */
record Summary(Results results) {
    static final int MOST_ON_A_TERMINAL = 10;

    private static final int DIGITS = 8;

    String title() {
        if (!results.isFeasible()) {
            return results.file.noisy()
                    ? "No design has proved to be feasible; this one comes nearest"
                    : "No design is feasible; this one violates the constraints least";
        }
        return isFront() ? "The front of " + results.best().size() + " designs" : "The best design";
    }

    /** Says so if the result rests on rows that this run did not evaluate; otherwise empty. */
    String origin() {
        List<String> notes = results.best().stream()
                .map(Row::note)
                .filter(note -> !note.isEmpty())
                .toList();
        if (notes.isEmpty()) {
            return "";
        }
        return isFront()
                ? "Of these designs, " + notes.size() + " were imported, and not evaluated in this run."
                : "This design was imported from " + Table.plain(notes.get(0)) + ", and not evaluated in this run.";
    }

    /** How to read the values of a noisy problem; empty for any other. */
    String legend() {
        if (!results.file.noisy()) {
            return "";
        }
        IntSummaryStatistics calls =
                results.best().stream().mapToInt(this::calls).summaryStatistics();
        String count = calls.getMin() + (calls.getMax() > calls.getMin() ? " to " + calls.getMax() : "");
        return results.isConfirmed()
                ? "Each value is the mean of " + count
                        + " calls that were made after the design was chosen, +/- its standard error."
                : "Each value is the mean of " + count
                        + " call(s), +/- its standard error if there are several. These calls"
                        + " also chose the design, so the values may be too good; a run that ends by its budget confirms them.";
    }

    private int calls(Row row) {
        return results.estimate(row).map(estimate -> estimate.point().calls()).orElse(1);
    }

    private String output(Row row, String name) {
        return Table.number(row.outputs()[results.file.outputs().indexOf(name)], DIGITS)
                + results.estimate(row)
                        .map(estimate -> estimate.plusOrMinus(name))
                        .orElse("");
    }

    boolean isFront() {
        return results.file.objectives().size() > 1 && results.isFeasible();
    }

    private String shown(Row row, int j) {
        return shown(results.file.inputs().get(j), row.variables()[j], DIGITS);
    }

    static String shown(Input input, double value, int digits) {
        return input instanceof Input.Range range && !range.whole() ? Table.number(value, digits) : input.text(value);
    }

    Table best() {
        return isFront() ? front(results.best()) : design(results.best().get(0));
    }

    /** Whether the front has too many designs for a terminal. */
    boolean isLong() {
        return isFront() && results.best().size() > MOST_ON_A_TERMINAL;
    }

    /** The same as {@link #best}, with only a few well-spread designs of a long front. */
    Table brief() {
        return isLong() ? front(results.spread(MOST_ON_A_TERMINAL)) : best();
    }

    private Table design(Row row) {
        ProblemFile file = results.file;
        Table table = new Table("Name", "Value", "Role");
        for (int j = 0; j < file.inputs().size(); j++) {
            table.add(
                    file.inputs().get(j).name(),
                    shown(row, j),
                    "variable" + edge(file.inputs().get(j), row.variables()[j]));
        }
        for (int i = 0; i < file.objectives().size(); i++) {
            ProblemFile.Aim aim = file.objectives().get(i);
            table.add(aim.name(), output(row, aim.name()), aim.goal() == Goal.MAXIMIZE ? "maximised" : "minimised");
        }
        for (int i = 0; i < file.constraints().size(); i++) {
            ProblemFile.Bound bound = file.constraints().get(i);
            table.add(
                    bound.name(),
                    output(row, bound.name()),
                    bound.describe(limit -> Table.number(limit, DIGITS)) + ": " + results.state(row, i));
        }
        for (String name : file.recorded()) {
            table.add(name, output(row, name), "recorded");
        }
        for (ProblemFile.Rule rule : file.rules()) {
            table.add(
                    rule.bound().name(),
                    Table.number(rule.at(row.variables()), DIGITS),
                    "rule, " + rule.bound().describe(limit -> Table.number(limit, DIGITS)));
        }
        return table;
    }

    private static String edge(Input input, double value) {
        if (!(input instanceof Input.Range range) || range.min() == range.max()) {
            return "";
        }
        double share = (range.placeOf(value) - range.placeOf(range.min()))
                / (range.placeOf(range.max()) - range.placeOf(range.min()));
        return share < 1e-9 ? ", at its min" : share > 1 - 1e-9 ? ", at its max" : "";
    }

    private Table front(List<Row> designs) {
        ProblemFile file = results.file;
        int marks = origin().isEmpty() ? 0 : 1;
        Table table = new Table(Stream.of(
                        file.outputs().stream(),
                        file.inputs().stream().map(Input::name),
                        Stream.of("Imported from").limit(marks))
                .flatMap(names -> names)
                .toList());
        for (Row row : designs) {
            table.add(Stream.concat(
                            file.outputs().stream().map(name -> output(row, name)),
                            Stream.concat(
                                    IntStream.range(0, file.inputs().size()).mapToObj(j -> shown(row, j)),
                                    Stream.of(row.note()).limit(marks)))
                    .toArray());
        }
        return table;
    }

    /** The commonest reason first. */
    Table failures() {
        Map<String, List<String>> details = new TreeMap<>();
        results.rows().stream()
                .filter(Row::hasFailed)
                .map(row -> row.status().replaceFirst("(?i)^failed:? *", ""))
                .forEach(text -> details.computeIfAbsent(Failure.reasonIn(text), reason -> new ArrayList<>())
                        .add(Failure.detailsIn(text)));
        Table table = new Table("Failure", "Count", "The latest");
        details.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
                .forEach(entry -> table.add(
                        entry.getKey(),
                        entry.getValue().size(),
                        StringUtils.right(
                                entry.getValue()
                                        .get(entry.getValue().size() - 1)
                                        .replaceAll("\\s+", " "),
                                200)));
        return table;
    }

    String json() {
        JsonObject json = new JsonObject();
        json.addProperty("format", results.imported.isEmpty() && !results.file.noisy() ? "pss-best 1" : "pss-best 2");
        json.addProperty("evaluations", results.done());
        json.addProperty("failed", results.failed());
        json.addProperty("feasible", results.isFeasible());
        if (results.file.noisy()) {
            json.addProperty("confirmed", results.isConfirmed());
        }
        if (results.file.objectives().size() > 1) {
            JsonArray front = new JsonArray();
            results.best().forEach(row -> front.add(describe(row, new JsonObject())));
            json.add("front", front);
        } else {
            results.best().forEach(row -> describe(row, json));
        }
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .serializeNulls()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(json) + "\n";
    }

    private JsonObject describe(Row row, JsonObject json) {
        ProblemFile file = results.file;
        json.add("variables", file.json(row.variables()));
        json.add(
                "objectives",
                numbers(file.objectives().stream().map(ProblemFile.Aim::name).toList(), row.outputs()));
        json.add(
                "constraints",
                numbers(
                        file.constraints().stream().map(ProblemFile.Bound::name).toList(),
                        file.constraintsOf(row.outputs())));
        JsonArray active = new JsonArray();
        IntStream.range(0, file.constraints().size())
                .filter(i -> results.state(row, i).equals("active"))
                .forEach(i -> active.add(file.constraints().get(i).name()));
        json.add("active", active);
        if (!row.note().isEmpty()) {
            json.addProperty("imported", row.note());
        }
        if (file.noisy()) {
            json.addProperty("calls", calls(row));
            json.add(
                    "standardErrors",
                    results.estimate(row)
                            .map(estimate ->
                                    numbers(estimate.names(), estimate.point().standardErrors()))
                            .orElseGet(JsonObject::new));
        }
        return json;
    }

    /** JSON has no NaN or infinity, so those are null. */
    private static JsonObject numbers(List<String> names, double[] values) {
        JsonObject json = new JsonObject();
        IntStream.range(0, names.size())
                .forEach(i -> json.add(
                        names.get(i), Double.isFinite(values[i]) ? new JsonPrimitive(values[i]) : JsonNull.INSTANCE));
        return json;
    }
}
