package org.paretosampling.cli.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.commons.lang3.StringUtils;

/** An evaluation that gave no result. Its message is its reason, and after a bar any details. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final String BAR = " | ";

    private final double[] outputs;

    Failure(String reason, String details) {
        this(reason, details, new double[0]);
    }

    private Failure(String reason, String details, double[] outputs) {
        super(wholeCharacters(details.isEmpty() ? reason : reason + BAR + details), null, false, false);
        this.outputs = outputs;
    }

    /** Text that was shortened may hold half a character, which no file can take. */
    private static String wholeCharacters(String text) {
        return new String(text.getBytes(UTF_8), UTF_8);
    }

    Failure with(String details) {
        return new Failure(toString(), details, outputs);
    }

    Failure keeping(double[] printed) {
        return new Failure(toString(), "", printed);
    }

    /** The value of each output as far as the call printed it, and NaN for the others. */
    public double[] outputs() {
        return outputs.clone();
    }

    /** The part of a failure's text that failures of one kind share. */
    public static String reasonIn(String text) {
        return StringUtils.substringBefore(text, BAR);
    }

    public static String detailsIn(String text) {
        return StringUtils.substringAfter(text, BAR);
    }

    @Override
    @SuppressWarnings("OverrideThrowableToString") // shown to users, who need no class name
    public String toString() {
        return String.valueOf(getMessage());
    }
}
