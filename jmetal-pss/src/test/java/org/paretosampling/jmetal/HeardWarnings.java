package org.paretosampling.jmetal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The warnings that are given while a test runs. */
final class HeardWarnings implements BeforeEachCallback, AfterEachCallback {
    private static final Logger LOGGER = Logger.getLogger("org.paretosampling");

    final List<String> all = new CopyOnWriteArrayList<>();

    @Override
    public void beforeEach(ExtensionContext context) {
        LOGGER.setFilter(record -> !all.add(record.getMessage()));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        LOGGER.setFilter(null);
    }
}
