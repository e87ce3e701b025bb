package org.paretosampling.cli.terminal;

import java.math.BigDecimal;
import picocli.CommandLine;

/** Reads a count as people write it: 10000, 10,000, 1e4 or 10k. */
public final class Count implements CommandLine.ITypeConverter<Integer> {
    @Override
    public Integer convert(String typed) {
        String text = typed.strip();
        String plain = text.matches("\\d{1,3}([,_' ]\\d{3})+")
                ? text.replaceAll("\\D", "")
                : text.replaceFirst("[kK]$", "e3").replaceFirst("M$", "e6");
        try {
            // 10.000 is ten to some and ten thousand to others.
            if (!text.matches("\\d+\\.\\d{3}")) {
                return new BigDecimal(plain).intValueExact();
            }
        } catch (NumberFormatException | ArithmeticException e) {
            // Refused below.
        }
        throw new CommandLine.TypeConversionException(
                "'" + typed + "' is no count; write a whole number up to 2e9, such as 10000, 1e4 or 10k");
    }
}
