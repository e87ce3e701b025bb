package org.paretosampling.core.internal.check;

/** The one place from which warnings go out: the logger {@code org.paretosampling}. */
public final class Warnings {
    public static final String NAME = "org.paretosampling";

    private static final System.Logger LOGGER = System.getLogger(NAME);

    private Warnings() {}

    public static void warn(String message) {
        LOGGER.log(System.Logger.Level.WARNING, message);
    }
}
