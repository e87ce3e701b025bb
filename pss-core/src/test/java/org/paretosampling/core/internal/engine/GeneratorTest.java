package org.paretosampling.core.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class GeneratorTest {
    @Test
    void fillsWithTheLibrarysOwnNumbersAndLeavesTheSameState() {
        Generator inBulk = new Generator(7);
        Generator oneByOne = new Generator(7);
        for (int length = 0; length < 50; length++) {
            double[] filled = new double[length];
            inBulk.fill(filled);

            assertThat(filled)
                    .isEqualTo(DoubleStream.generate(oneByOne::nextDouble)
                            .limit(length)
                            .toArray());
            assertThat(inBulk.nextInt()).isEqualTo(oneByOne.nextInt());
        }
    }
}
