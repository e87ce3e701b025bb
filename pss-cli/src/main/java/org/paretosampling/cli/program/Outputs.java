package org.paretosampling.cli.program;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.StringUtils;

/** Picks the values out of whatever a program prints. The last value of a name counts, even if it cannot be read. */
final class Outputs {
    /** With Fortran's exponents, and perhaps a unit. */
    private static final Pattern NUMBER = Pattern.compile(
            "([-+]?(?:\\d++\\.?\\d*+|\\.\\d++))(?:[eEdD]([-+]?\\d++)|(?<=\\.\\d{1,40})([-+]\\d{3}))?(?:\\s++(?![eEdDxX][-+]?\\d)[\\p{L}%\u00b0\\[(]\\S*+)?[;,]?");

    private static final Pattern OBJECT_START = Pattern.compile("\\{\\s*(\"|$)");

    private final List<String> names;
    private final Map<String, String> printed = new HashMap<>();
    private String lastLine = "";

    // A JSON object that is still open.
    private final StringBuilder object = new StringBuilder();
    private int depth;

    Outputs(List<String> names) {
        this.names = names;
    }

    synchronized void read(String line) {
        lastLine = line;
        for (String name : names) {
            String rest = line.startsWith(name) ? line.substring(name.length()).stripLeading() : "";
            if (rest.length() > 1 && (rest.charAt(0) == '=' || rest.charAt(0) == ':')) {
                printed.put(name, StringUtils.abbreviate(rest.substring(1).strip(), 500));
            }
        }
        readJson(line);
    }

    private void readJson(String line) {
        boolean continues = depth > 0
                && object.length() < Lines.LONGEST
                && "\"}]{[,-0123456789tfnNI".indexOf(line.charAt(0)) >= 0
                && (line.charAt(0) != '{' || ":,[".indexOf(object.charAt(object.length() - 1)) >= 0);
        int from = 0;
        if (!continues) {
            depth = 0;
            object.setLength(0);
            Matcher start = OBJECT_START.matcher(line);
            from = start.find() ? start.start() : line.length();
        }
        boolean quoted = false;
        for (int i = from; i < line.length(); i++) {
            char c = line.charAt(i);
            object.append(c);
            if (quoted && c == '\\' && i + 1 < line.length()) {
                object.append(line.charAt(++i));
            } else if (c == '"') {
                quoted = !quoted;
            } else if (!quoted && c == '{') {
                depth++;
            } else if (!quoted && c == '}' && --depth == 0) {
                takeObject();
                return;
            }
        }
    }

    private void takeObject() {
        try {
            JsonObject parsed = JsonParser.parseString(object.toString()).getAsJsonObject();
            for (String name : names) {
                JsonElement value = parsed.get(name);
                if (value != null) {
                    printed.put(
                            name,
                            StringUtils.abbreviate(
                                    value.isJsonPrimitive()
                                            ? value.getAsString()
                                            : value.isJsonNull() ? "NaN" : value.toString(),
                                    500));
                }
            }
        } catch (JsonParseException e) {
            // Braces in a log. If one of them was to give an output, that is reported as missing.
        }
    }

    /**
     * Each output's value.
     *
     * @param bare whether a number alone on the last line may stand for the only output
     * @throws Failure if one is missing or cannot be read
     */
    synchronized double[] values(boolean bare) {
        if (bare && printed.isEmpty() && lastLine.matches("(?i)[-+]?([.,]?\\d[-+\\d.,de]*|nan|inf(inity)?)")) {
            printed.put(names.get(0), StringUtils.abbreviate(lastLine, 500));
        }
        return names.stream().mapToDouble(this::value).toArray();
    }

    private double value(String name) {
        String text = printed.get(name);
        if (text == null) {
            throw new Failure("missing output " + name, "");
        }
        Matcher number = NUMBER.matcher(text.replace('\u2212', '-'));
        if (number.matches()) {
            return Double.parseDouble(
                    number.group(1) + "e" + ObjectUtils.firstNonNull(number.group(2), number.group(3), "0"));
        } else if (text.matches("(?i)[-+]?(nan(\\(\\w*\\))?|inf(inity)?)")) {
            return StringUtils.containsIgnoreCase(text, "nan")
                    ? Double.NaN
                    : text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        throw new Failure(
                text.matches("[-+]?[\\d.]*,\\d.*")
                        ? name + " has a decimal comma or a thousands mark, and needs a plain decimal point"
                        : name + " is no number",
                "it is '" + StringUtils.abbreviate(text, 60) + "'");
    }
}
