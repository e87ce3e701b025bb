package org.paretosampling.cli;

/** A picocli command from another module, found as a service. This is how {@code pss bench} joins. */
public interface Subcommand extends Runnable {}
