package org.paretosampling.cli.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.List;

/** What is read for some names from a program's output. */
record Printout(Outputs outputs, List<String> names) {
    static Printout of(String printed, Units units, String... names) {
        Outputs outputs = new Outputs(List.of(names), units);
        new Lines(outputs::read).readAll(new ByteArrayInputStream(printed.getBytes(UTF_8)));
        return new Printout(outputs, List.of(names));
    }

    double[] values(boolean bare) {
        names.forEach(name -> Reading.require(name, outputs.reading(name, bare)));
        return known(bare);
    }

    double[] known(boolean bare) {
        return names.stream()
                .mapToDouble(
                        name -> outputs.reading(name, bare).map(Reading::value).orElse(Double.NaN))
                .toArray();
    }
}
