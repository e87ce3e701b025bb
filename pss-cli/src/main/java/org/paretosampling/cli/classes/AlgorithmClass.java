package org.paretosampling.cli.classes;

import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.moeaframework.core.configuration.Configurable;
import org.paretosampling.core.internal.check.Warnings;

/** An algorithm that is named by its class. Each run gets an instance of its own. */
public record AlgorithmClass<A>(Class<?> type, Kind<A> kind) {
    /** Ends the message for a name that is not known. */
    public static final String ADVICE =
            " 'pss list' shows the names; 'pss compare' also takes the full name of a class on its --classpath";

    /** The class of this name, on the class path that {@link ClassPath#install} gave to this thread. */
    public static <A> Optional<AlgorithmClass<A>> find(String name, Kind<A> kind) {
        try {
            Class<?> type = ClassUtils.getClass(Thread.currentThread().getContextClassLoader(), name, false);
            return Optional.of(new AlgorithmClass<>(type, kind));
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        } catch (LinkageError e) {
            throw new IllegalArgumentException(
                    "cannot load " + name + ": " + e
                            + "; give the name with its package, and check --classpath and the JDK that compiled it",
                    e);
        }
    }

    public boolean isAlgorithm() {
        return kind.algorithm().isAssignableFrom(type);
    }

    /** A configured algorithm, or a refusal that shows the constructor that is needed. */
    public A build(Supplies supplies) {
        if (kind.other().algorithm().isAssignableFrom(type) && !isAlgorithm()) {
            throw refusal("it is an algorithm for " + kind.other().framework() + ", so add --framework "
                    + kind.other().flag());
        } else if (!isAlgorithm()) {
            throw refusal("it is not an algorithm");
        } else if (Modifier.isAbstract(type.getModifiers())) {
            throw refusal("it is abstract");
        } else if (ClassUtils.isInnerClass(type) && !Modifier.isStatic(type.getModifiers())) {
            throw refusal("it is an inner class that is not static");
        }
        try {
            List<Call> calls = Signature.allOf(type).stream()
                    .map(signature -> new Call(signature, kind, supplies))
                    .toList();
            Call chosen = choose(calls);
            Object algorithm = chosen.make();
            requireNoSettingLost(calls, chosen, algorithm);
            if (algorithm instanceof Configurable configurable) {
                configurable.applyConfiguration(supplies.settings());
            }
            Setters.apply(algorithm, supplies);
            return kind.algorithm().cast(algorithm);
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new IllegalArgumentException(
                    "cannot create " + type.getName() + ": " + ExceptionUtils.getRootCause(e), e);
        }
    }

    /** The constructor that takes the most of the user's settings; then one that learns the budget; then the longest. */
    private Call choose(List<Call> calls) {
        Call chosen = calls.stream()
                .filter(Call::isPossible)
                .max(Comparator.<Call>comparingInt(call -> call.settings().size())
                        .thenComparing(Call::hasBudget)
                        .thenComparing(call -> call.signature().slots().size()))
                .orElseThrow(() -> refusal(
                        calls.isEmpty()
                                ? "its constructors are private"
                                : calls.stream().map(Call::refusal).collect(Collectors.joining("; "))));
        if (chosen.guessesBudget()) {
            Warnings.warn("the int in " + chosen.signature() + " is taken for the budget, as its name was not compiled"
                    + " in; compile with javac -g to be sure");
        }
        return chosen;
    }

    /** A setting that only another constructor takes would count as known, and yet do nothing. */
    private void requireNoSettingLost(List<Call> calls, Call chosen, Object algorithm) {
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.addAll(chosen.settings());
        taken.addAll(Setters.keysOf(algorithm));
        if (algorithm instanceof Configurable configurable) {
            taken.addAll(configurable.getConfiguration().keySet());
        }
        for (Call call : calls) {
            for (String key : call.settings()) {
                if (!taken.contains(key)) {
                    throw refusal(key + " would be ignored, since "
                            + (call.isPossible() ? "no constructor takes all of the settings" : call.refusal()));
                }
            }
        }
    }

    private IllegalArgumentException refusal(String reason) {
        return new IllegalArgumentException(String.format(
                "cannot use the class %s: %s. In %s, the class must implement %s and have a constructor such as"
                        + " 'public %s(%s)'; docs/your-algorithm.md has the other forms",
                type.getName(),
                reason,
                kind.framework(),
                kind.algorithm().getName(),
                type.getSimpleName(),
                kind.parameters()));
    }
}
