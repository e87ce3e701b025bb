package org.paretosampling.cli.formula;

import java.util.List;
import java.util.Map;

/**
 * The names that formulas may use. Each stands for the value at its index.
 *
 * @param choices for each name whose value is the index of a text, those texts
 */
public record Symbols(List<String> names, Map<String, List<String>> choices) {}
