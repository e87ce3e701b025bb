package org.paretosampling.cli.program;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Picks the values out of whatever one call prints. The last value of a name counts, even if it cannot be read. */
final class Outputs {
    private static final String BARE_NUMBER = "(?i)[-+]?([.,]?\\d[-+\\d.,de]*|nan|inf(inity)?)";

    private final List<String> names;
    private final Units units;

    /** Each name by the ways in which it may be printed, and the lengths of those, the longest first. */
    private final Map<String, String> spellings = new HashMap<>();

    private final List<Integer> lengths;
    private final JsonObjects objects = new JsonObjects();
    private final Map<String, Reading> readings = new HashMap<>();
    private String lastLine = "";
    private long count;

    /** Whether a value has started a line or stood in JSON. A mention in a log does not outweigh a bare number. */
    private boolean isStated;

    Outputs(List<String> names, Units units) {
        this.names = names;
        this.units = units;
        for (String name : names) {
            List.of('"' + name + '"', '"' + escaped(name) + '"', "'" + name + "'", name)
                    .forEach(spelling -> spellings.put(spelling, name));
        }
        lengths = spellings.keySet().stream()
                .map(String::length)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    private static String escaped(String name) {
        return name.chars()
                .mapToObj(c -> c < 128 ? Character.toString(c) : String.format("\\u%04x", c))
                .collect(Collectors.joining());
    }

    /** Reads a line that is not blank, from left to right. */
    synchronized void read(String printed) {
        if (names.isEmpty()) {
            return;
        }
        String line = printed.strip();
        lastLine = line;
        objects.startLine(line);
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (objects.closesAt(line, i)) {
                objects.closed().ifPresent(object -> readObject(object, line));
            } else if ((c == '=' || c == ':') && (!objects.isInString() || Lines.isCut(line))) {
                readPair(line, i);
            }
        }
    }

    private void readPair(String line, int sign) {
        int end = sign;
        while (end > 0 && Character.isWhitespace(line.charAt(end - 1))) {
            end--;
        }
        for (int length : lengths) {
            int start = end - length;
            String name = start < 0 ? null : spellings.get(line.substring(start, end));
            if (name != null && readValue(name, length > name.length(), line, start, sign)) {
                return;
            }
        }
    }

    /** Tells whether the output is meant. */
    private boolean readValue(String name, boolean isQuoted, String line, int start, int sign) {
        Mention mention = isQuoted ? Mention.OUTPUT : Mention.at(line, start, line.charAt(sign));
        if (mention == Mention.OTHER) {
            return false;
        }
        int from = sign + 1;
        while (from < line.length() && Character.isWhitespace(line.charAt(from))) {
            from++;
        }
        String rest = StringUtils.mid(line, from, Reading.LONGEST + 1); // with one more, a cut shows
        if (Lines.isCut(line)) {
            put(name, Reading.ofACutLine(rest));
        } else if (isQuoted) {
            // If its object closes, and has it at the top, that will replace this.
            put(name, Reading.unreadable("is not at the top level of a complete and valid JSON object", rest));
        } else if (mention == Mention.UNCLEAR) {
            put(name, Reading.unreadable("may be the end of a longer name, and needs a comma before it", rest));
        } else {
            isStated |= start == 0 && !rest.isEmpty();
            putText(name, rest, line);
        }
        return true;
    }

    private void readObject(JsonObject object, String line) {
        for (String name : names) {
            JsonElement value = object.get(name);
            if (value == null) {
                continue;
            }
            isStated = isStated || objects.hasDoubleQuotes();
            if (!value.isJsonPrimitive()) {
                put(name, Reading.of(value.isJsonNull() ? "NaN" : value.isJsonArray() ? "a list" : "an object"));
            } else if (value.getAsJsonPrimitive().isString()) {
                putText(name, value.getAsString(), line);
            } else {
                put(name, Reading.of(value.getAsString()));
            }
        }
    }

    private void putText(String name, String text, String line) {
        Reading reading = Reading.of(text);
        put(name, reading);
        if (Double.isFinite(reading.value())) {
            units.see(name, reading.unit(), line);
        }
    }

    private void put(String name, Reading reading) {
        readings.put(name, reading.on(lastLine));
        count++;
    }

    /** How many values have been printed so far. */
    synchronized long count() {
        return count;
    }

    /**
     * The last value of an output.
     *
     * @param bare whether a number alone on the last line may stand for it
     */
    synchronized Optional<Reading> reading(String name, boolean bare) {
        return bare && !isStated && lastLine.matches(BARE_NUMBER)
                ? Optional.of(Reading.of(lastLine).on(lastLine))
                : Optional.ofNullable(readings.get(name));
    }
}
