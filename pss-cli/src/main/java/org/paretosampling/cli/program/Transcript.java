package org.paretosampling.cli.program;

/** Hears what happens in one call. Steps count from 0. Lines come from several threads. */
interface Transcript {
    Transcript NONE = new Transcript() {};

    default void started(int step, byte[] input) {}

    default void printed(int step, boolean isError, String line) {}

    default void ended(int step, int exitCode) {}

    default void read(String file, String line) {}
}
