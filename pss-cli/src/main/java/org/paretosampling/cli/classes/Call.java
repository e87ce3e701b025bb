package org.paretosampling.cli.classes;

import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.moeaframework.core.TypedProperties;
import org.paretosampling.cli.classes.Signature.Slot;
import org.uma.jmetal.component.catalogue.common.termination.Termination;

/** One constructor of a user's algorithm, with the arguments that a study finds for it, or what it lacks. */
final class Call {
    private final Signature signature;
    private final Supplies supplies;
    private final List<Object> arguments = new ArrayList<>();
    private final List<String> settings = new ArrayList<>();
    private final List<String> obstacles = new ArrayList<>();
    private boolean hasBudget;
    private boolean guessesBudget;

    Call(Signature signature, Kind<?> kind, Supplies supplies) {
        this.signature = signature;
        this.supplies = supplies;
        if (signature.slots().stream().noneMatch(slot -> kind.problem().isAssignableFrom(slot.type()))) {
            obstacles.add("takes no problem of " + kind.framework());
            return;
        }
        boolean loneNumber = signature.slots().stream()
                        .filter(slot -> Supplies.isPlain(slot.type()) || slot.type() == Termination.class)
                        .count()
                == 1;
        for (Slot slot : signature.slots()) {
            if (kind.problem().isAssignableFrom(slot.type())) {
                addProblem(slot);
            } else if (!Supplies.isPlain(slot.type())) {
                addPart(slot);
            } else if (kind.equals(Kind.JMETAL) && loneNumber && slot.name().isEmpty() && slot.type() == int.class) {
                guessesBudget = true; // as in jMetal's own RandomSearch(problem, maxEvaluations)
                addValue(new Slot(int.class, int.class, "maxEvaluations"));
            } else {
                addValue(slot);
            }
        }
    }

    private void addProblem(Slot slot) {
        boolean wantsOtherSolutions = slot.generic() instanceof ParameterizedType generic
                && generic.getActualTypeArguments()[0] instanceof Class<?> solutions
                && !solutions.isAssignableFrom(supplies.solutions())
                && !supplies.solutions().isAssignableFrom(solutions);
        if (slot.type().isInstance(supplies.problem()) && !wantsOtherSolutions) {
            arguments.add(supplies.problem());
        } else if (slot.type().isInterface()) {
            obstacles.add("takes a " + slot.generic().getTypeName().replaceAll("\\w+\\.", "")
                    + ", and this problem is of another kind");
        } else {
            obstacles.add("takes the class " + slot.type().getSimpleName()
                    + ", but must take an interface, since the study wraps the problem to count evaluations");
        }
    }

    private void addPart(Slot slot) {
        // Not the seed itself, or it would repeat the numbers of the framework's generator.
        Random random = new Random(new SplittableRandom(supplies.seed()).nextLong());
        Optional<Object> part = Stream.concat(Stream.of(supplies.settings(), random), supplies.parts().stream())
                .filter(each -> slot.type() != Object.class && slot.type().isInstance(each))
                .findFirst();
        part.ifPresentOrElse(
                arguments::add,
                () -> obstacles.add("takes a " + slot.type().getSimpleName() + ", which a study cannot supply"));
        hasBudget |= slot.type() == Termination.class || slot.type() == TypedProperties.class;
    }

    private void addValue(Slot slot) {
        Optional<Object> value = supplies.valueOf(slot.name(), slot.type());
        value.ifPresent(arguments::add);
        hasBudget |= Supplies.isBudget(slot.name());
        if (slot.name().isEmpty()) {
            obstacles.add("has parameters whose names were not compiled in (use javac -g)");
        } else if (value.isEmpty()) {
            obstacles.add("needs a value for " + slot.name() + " (add :" + slot.name() + "=VALUE to the class name)");
        } else if (Supplies.isSetting(slot.name())) {
            settings.add(slot.name());
        }
    }

    Signature signature() {
        return signature;
    }

    boolean isPossible() {
        return obstacles.isEmpty();
    }

    /** The keys of the user's settings that it takes. */
    List<String> settings() {
        return settings;
    }

    boolean hasBudget() {
        return hasBudget;
    }

    /** Whether the budget goes to a parameter whose name is not known. */
    boolean guessesBudget() {
        return guessesBudget;
    }

    Object make() throws ReflectiveOperationException {
        signature.constructor().setAccessible(true);
        return signature.constructor().newInstance(arguments.toArray());
    }

    /** Why it is not possible. */
    String refusal() {
        return signature + " "
                + String.join(", and ", obstacles.stream().distinct().toList());
    }
}
