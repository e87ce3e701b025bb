package org.paretosampling.cli.program;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the JSON objects among other text, on one line or several. Single quotes will do, as Python prints them. */
final class JsonObjects {
    private static final Pattern START = Pattern.compile("\\{\\s*+([\"']|$)");
    private static final char NO_QUOTE = 0;

    private final StringBuilder text = new StringBuilder();
    private int depth;
    private char quote;
    private boolean escaped;

    /** Gives up an open object, unless this line can be its next. */
    void startLine(String line) {
        boolean continues = depth > 0
                && text.length() < Lines.LONGEST
                && "\"'}]{[,:-0123456789tfnNI".indexOf(line.charAt(0)) >= 0
                && (line.charAt(0) != '{' || ":,[".indexOf(text.charAt(text.length() - 1)) >= 0);
        if (continues) {
            text.append('\n');
        } else {
            depth = 0;
        }
        quote = NO_QUOTE;
        escaped = false;
    }

    /** Takes the line's next character, and tells whether it has closed an object. */
    boolean closesAt(String line, int i) {
        char c = line.charAt(i);
        if (depth == 0) {
            if (c != '{' || !START.matcher(line).region(i, line.length()).lookingAt()) {
                return false;
            }
            text.setLength(0);
        }
        text.append(c);
        if (isInString()) {
            quote = c == quote && !escaped ? NO_QUOTE : quote;
            escaped = c == '\\' && !escaped;
        } else if (c == '"' || c == '\'') {
            quote = c;
        } else if (c == '{') {
            depth++;
        } else if (c == '}') {
            return --depth == 0;
        }
        return false;
    }

    boolean isInString() {
        return quote != NO_QUOTE;
    }

    /** Whether the object that has just closed is written as JSON is, not as Python prints one. */
    boolean hasDoubleQuotes() {
        return text.substring(1).stripLeading().startsWith("\"");
    }

    /** The object that has just closed, unless it is malformed. */
    Optional<JsonObject> closed() {
        try {
            return Optional.of(JsonParser.parseString(text.toString()).getAsJsonObject());
        } catch (JsonParseException e) {
            return Optional.empty();
        }
    }
}
