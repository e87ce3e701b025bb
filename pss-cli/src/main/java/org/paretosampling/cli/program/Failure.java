package org.paretosampling.cli.program;

import org.apache.commons.lang3.StringUtils;

/** An evaluation that gave no values. Its message is its reason, and after a bar any details. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final String BAR = " | ";

    Failure(String reason, String details) {
        super(details.isEmpty() ? reason : reason + BAR + details, null, false, false);
    }

    Failure with(String details) {
        return new Failure(toString(), details);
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
