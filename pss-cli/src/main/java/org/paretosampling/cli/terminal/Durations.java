package org.paretosampling.cli.terminal;

import java.time.Duration;
import java.util.Map;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** Reads and writes lengths of time such as 90s, 30m, 1h30m or 2d. A bare number is in seconds. */
public final class Durations implements CommandLine.ITypeConverter<Duration> {
    private static final Pattern PART = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) ?(d|h|min|m|s|$) ?");
    private static final Map<String, Integer> SECONDS = Map.of("d", 86_400, "h", 3600, "min", 60, "m", 60);

    @Override
    public Duration convert(String text) {
        double seconds = PART.matcher(text)
                .results()
                .mapToDouble(part -> Double.parseDouble(part.group(1)) * SECONDS.getOrDefault(part.group(2), 1))
                .sum();
        if (seconds < 0.001
                || seconds > 1e9
                || !PART.matcher(text).replaceAll("").isEmpty()) {
            throw new CommandLine.TypeConversionException(
                    "'" + text + "' is no length of time; write one above 0, such as 90s, 30m or 1.5h");
        }
        return Duration.ofMillis(Math.round(1000 * seconds));
    }

    public static String format(double seconds) {
        long whole = Math.round(seconds);
        return whole < 100
                ? whole + " s"
                : whole < 6000 ? Math.round(seconds / 60) + " min" : Math.round(seconds / 360) / 10.0 + " h";
    }
}
