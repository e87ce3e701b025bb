package org.paretosampling.cli.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ColumnGroupsTest {
    private static List<List<Integer>> groups(String... rows) {
        return ColumnGroups.of(
                Stream.of(rows)
                        .map(row -> Stream.of(row.split(" "))
                                .map(text -> new Cell(List.of(text), false))
                                .toList())
                        .toList(),
                new double[] {1, 1, 1, 1},
                3);
    }

    @Test
    void eachPartRepeatsTheColumnsThatNameTheRows() {
        assertThat(groups("Sphere PSS 1 2", "Ackley PSS 3 4")).containsExactly(List.of(0, 1, 2), List.of(0, 3));
        assertThat(groups("Sphere PSS 1 2", "Sphere WOA 3 4")).containsExactly(List.of(0, 1, 2), List.of(0, 1, 3));
    }
}
