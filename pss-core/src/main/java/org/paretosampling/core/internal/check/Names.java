package org.paretosampling.core.internal.check;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Looks up the names that users type, and suggests a close one when there is no match. */
public final class Names {
    private static final int MOST_LISTED = 12;

    /** Without a suggestion, the list is the only help. */
    private static final int MOST_LISTED_ALONE = 36;

    private static final int MOST_EDITS = 3;

    private Names() {}

    /** The choice whose {@code toString()} is the name, apart from letter case and punctuation. */
    public static <T> T pick(String kind, String name, Collection<T> choices) {
        return choices.stream()
                .filter(choice -> same(choice.toString(), name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(unknown(kind, name, choices)));
    }

    /** The variables that a setting lists, each by one of the names or by its index from 0. */
    public static int[] indexes(String setting, List<String> listed, List<String> names) {
        return listed.stream()
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .mapToInt(word -> {
                    if (names.contains(word)) {
                        return names.indexOf(word);
                    }
                    Checks.require(
                            word.matches("\\d{1,9}"),
                            "%s takes indexes from 0%s",
                            setting,
                            names.isEmpty()
                                    ? ", not '" + word + "'"
                                    : " or names: " + unknown("variable", word, names));
                    return Integer.parseInt(word);
                })
                .toArray();
    }

    /** Whether the names differ in no more than letter case and punctuation. */
    public static boolean same(String one, String other) {
        return plain(one).equals(plain(other));
    }

    /** The message for a name that is not among the choices. */
    public static String unknown(String kind, String name, Collection<?> choices) {
        List<String> known = choices.stream().map(Object::toString).toList();
        Optional<String> close = closest(name, known);
        boolean listed = !known.isEmpty() && known.size() <= (close.isPresent() ? MOST_LISTED : MOST_LISTED_ALONE);
        return "unknown " + kind + " '" + name + "'"
                + close.map(choice -> "; did you mean '" + choice + "'?").orElse(".")
                + (listed ? " Allowed: " + String.join(", ", known) : "");
    }

    /** The choice that the name is most likely a slip for, if any is close to it. */
    public static Optional<String> closest(String name, Collection<String> choices) {
        return choices.stream()
                .filter(choice -> isClose(plain(name), plain(choice)))
                .min(Comparator.comparingInt(choice -> remoteness(plain(name), plain(choice))));
    }

    /** One edit for every three letters may be wrong, and a second in a short name that begins rightly, as "maks" does. */
    private static boolean isClose(String name, String choice) {
        int length = Math.max(name.length(), choice.length());
        int least = length > 3 && name.regionMatches(0, choice, 0, 2) ? 2 : Math.min(1, length - 1);
        return remoteness(name, choice) <= Math.max(least, Math.min(MOST_EDITS, length / 3));
    }

    /** Whether the name is one or two edits away from the choice. */
    public static boolean isNearMiss(String name, String choice) {
        return !name.equalsIgnoreCase(choice) && distance(plain(name), plain(choice)) <= (choice.length() > 5 ? 2 : 1);
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_/\\s]", "");
    }

    /** A name that is only cut short, as CMA is, counts as very near. */
    private static int remoteness(String name, String choice) {
        return name.length() > 2 && choice.startsWith(name) ? 1 : distance(name, choice);
    }

    /** Edit distance, in which a swap of neighbours is one edit. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
