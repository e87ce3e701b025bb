package org.paretosampling.cli.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the reader returns is the last value printed, or a failure. */
class LastValueTest {
    private static final List<String> READABLE = List.of(
            "cost = #",
            "  cost:#  ",
            "cost = # kN/m2",
            "a = 4.000  cost = #",
            "cost=# x1=2 d2=3",
            "n: 10, cost: # %, grid: 200",
            "t = 3 ms cost = # | next = 4",
            "\033[32mcost\033[0m = #",
            "{\"cost\": #}",
            "{\"cost\": 77}{\"cost\": #}",
            "{\"cost\": 77} cost = #",
            "cost = 77, {\"cost\": #}",
            "log: {\"cost\": \"#\", \"old\": {\"cost\": 77}, \"note\": \"a, cost = 77 }\"}",
            "{\n  \"a\": [1, 2],\n  \"cost\": #\n}",
            "{'cost': #}");

    private static final List<String> UNREADABLE = List.of(
            "cost =",
            "a = 1, cost:",
            "cost = *****",
            "cost = 1,5",
            "a = 1  cost = # 234",
            "cost = # x 10^3",
            "{\"cost\": #,}",
            "{\"cost\": #",
            "{\"cost\": [#]}",
            "{\"result\": {\"cost\": #}}",
            "{\n\"cost\": #,\nKilled");

    private static final List<String> OTHER = List.of(
            "",
            "solving ...",
            "#",
            "total cost = #",
            "a = 1  total cost = #",
            "a = 1, unit cost: #",
            "costs = #",
            "my_cost = #",
            "price - cost = #",
            "the cost is #",
            "oh {",
            "} it's \"odd",
            "{\"mass\": #, \"note\": \"a, cost = 77\"}");

    private final List<String> warnings = new ArrayList<>();
    private final Units units = new Units(warnings::add);

    private Printout read(String printed, String... names) {
        return Printout.of(printed, units, names);
    }

    private static <T> T any(List<T> list, Random random) {
        return list.get(random.nextInt(list.size()));
    }

    @Test
    void anyMixOfLinesGivesTheLastValueOrFails() {
        for (int seed = 0; seed < 3000; seed++) {
            Random random = new Random(seed);
            StringBuilder printed = new StringBuilder();
            Double last = null;
            for (int line = random.nextInt(8); line >= 0; line--) {
                List<String> kind = any(List.of(READABLE, READABLE, UNREADABLE, OTHER, OTHER), random);
                String number = String.format(
                        Locale.ROOT,
                        any(List.of("%s", "%.0f", "%.4f", "%.6E"), random),
                        random.nextGaussian() * Math.pow(10, random.nextInt(-9, 9)));
                printed.append(any(kind, random).replace("#", number)).append(any(List.of("\n", "\r\n", "\r"), random));
                if (!kind.equals(OTHER)) {
                    last = kind.equals(READABLE) ? Double.valueOf(number) : null;
                }
            }
            Printout outputs = read(printed.toString(), "cost");
            if (last == null) {
                assertThatThrownBy(() -> outputs.values(false), "seed %d: %s", seed, printed)
                        .isInstanceOf(Failure.class);
            } else {
                assertThat(outputs.known(false)[0])
                        .as("seed %d: %s", seed, printed)
                        .isEqualTo(last.doubleValue());
            }
        }
    }

    @Test
    void anObjectThatIsCutOffAnywhereNeverGivesAnotherValue() {
        String object = "{\"cost\": 125.5, \"parts\": {\"cost\": 7}, \"note\": \"x\"}";
        for (int length = "{\"cost\":".length(); length < object.length(); length++) {
            Printout outputs = read("cost = 100\n" + object.substring(0, length), "cost");
            assertThatThrownBy(() -> outputs.values(true)).hasMessageContaining("JSON");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            f_high              =  2.019481e+06                                     @ f_high        @ 2019481
            peak = 1.25e+00 at=  3.0e-03                                            @ peak          @ 1.25
            No. Harmonics: 10, THD: 1.40362 %, Gridsize: 200, Interpolation Degree: 1 @ THD         @ 1.40362
            No. Harmonics: 10, THD: 1.40362 %, Gridsize: 200, Interpolation Degree: 1 @ Gridsize    @ 200
            Max thickness =     0.120610  at x =   0.316                            @ Max thickness @ 0.12061
            x = 2\\nMax thickness =     0.120610  at x =   0.316                    @ x             @ 2
            5   rms: 0.6218E-05   max: -.3672E-04   D at   52  2                    @ rms           @ 0.6218e-5
            a =  4.000      CL =  0.8014                                            @ a             @ 4
            CL = 0.5\\na =  4.000      CL =  0.8014                                 @ CL            @ 0.8014
            Cm = -0.0760     CD =  0.00674   =>   CDf =  0.00449    CDp =  0.00225  @ CD            @ 0.00674
            Cm = -0.0760     CD =  0.00674   =>   CDf =  0.00449    CDp =  0.00225  @ CDf           @ 0.00449
            loss: 0.5 - val_loss: 0.25 - lr: 0.1                                    @ val_loss      @ 0.25
            status=ok cost=5                                                        @ cost          @ 5
            [12:00:01] cost = 5 (step = 3)                                          @ cost          @ 5
            cost = 5 (=2+3)                                                         @ cost          @ 5
            Result(mass=2, cost=5)                                                  @ cost          @ 5
            cost = 3\\nResult: total cost = 4                                       @ cost          @ 3
            step 1, cost = 100\\n5                                                  @ cost          @ 5
            cost:\\n5                                                               @ cost          @ 5
            cost = 19\\b\\b25                                                       @ cost          @ 25
            """)
    void readsTheLinesOfRealSolvers(String printed, String name, double value) {
        assertThat(read(printed.translateEscapes(), name).values(true)).containsExactly(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            cost =                      @ cost is printed without a value
            n = 3 bolts cost = 4        @ needs a comma before it
            a = 1,5 cost = 2,5 b = 3    @ decimal comma
            cost = 1.5 E-03 b = 2       @ no number
            cost = 1, 234               @ no number
            cost = 5 -> 3               @ no number
            cost = 2 * 3 = 6            @ no number
            cost = 4.7k, b = 2          @ no number
            {"cost": 1\\n2}             @ JSON
            """)
    void anEarlierValueNeverStandsIn(String printed, String reason) {
        Printout outputs = read("cost = 100\n" + printed.translateEscapes(), "cost");
        assertThatThrownBy(() -> outputs.values(true)).hasMessageContaining(reason);
    }

    @Test
    void theLongestNameIsMeant() {
        assertThat(read("cost = 1\nn = 3 total cost = 4", "cost", "total cost").values(false))
                .containsExactly(1, 4);
    }

    @Test
    void aValueFarAlongAnEndlessLineIsNotOverlooked() {
        String filler = "0, ".repeat(Lines.LONGEST / 2);
        Printout outputs = read("cost = 100\n{\"field\": [" + filler + "0], \"cost\": 5}", "cost");
        assertThatThrownBy(() -> outputs.values(true)).hasMessageContaining("over 1 MB");
        assertThat(read("cost = 4\n" + filler, "cost").values(true)).containsExactly(4);
    }

    @Test
    void aChangeOfUnitIsToldOnceAndNeverScaled() {
        read("f = 900 Hz\nstress = 5", "f", "stress");
        read("f = 950 Hz, stress = 6", "f", "stress");
        assertThat(warnings).isEmpty();
        assertThat(read("f = 4.7 kHz\nf = 1 MHz\nstress: 12 iterations", "f", "stress")
                        .values(false))
                .containsExactly(1, 12);
        assertThat(warnings)
                .satisfiesExactly(
                        first -> assertThat(first).contains("'f = 900 Hz'", "'f = 4.7 kHz'"),
                        second -> assertThat(second).contains("'stress = 5'", "'stress: 12 iterations'"));
    }
}
