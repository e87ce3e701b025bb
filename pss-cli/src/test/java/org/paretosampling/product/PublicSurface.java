package org.paretosampling.product;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.configuration.Configurable;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.ProblemFactory;
import org.paretosampling.moea.PSSProvider;
import org.paretosampling.problems.Problems;
import picocli.CommandLine;

/** All that a user's program can depend on, as one fact in each line. A line that goes missing is a break. */
final class PublicSurface {
    private final SortedSet<String> facts = new TreeSet<>();

    private PublicSurface() {}

    static SortedSet<String> of(Object command) {
        PublicSurface surface = new PublicSurface();
        new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .importPackages("org.paretosampling")
                        .stream()
                        .filter(type ->
                                type.getPackageName().matches("org\\.paretosampling\\.(core|problems|moea|jmetal)"))
                        .map(JavaClass::reflect)
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .forEach(surface::addType);
        surface.addNames();
        new CommandLine(command)
                .getSubcommands()
                .forEach((name, sub) -> sub.getCommandSpec()
                        .optionsMap()
                        .keySet()
                        .forEach(flag -> surface.facts.add("flag " + name + " " + flag)));
        return surface.facts;
    }

    private void addType(Class<?> type) {
        add(type, type.isInterface() ? "is an interface" : "is a class");
        Stream.of(type.getTypeParameters()).forEach(each -> add(type, "takes " + each + List.of(each.getBounds())));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(Type::getTypeName)
                .forEach(parent -> add(type, "extends " + parent));
        List<Member> members = new ArrayList<>(List.of(type.getDeclaredConstructors()));
        members.addAll(List.of(type.getFields()));
        members.addAll(List.of(type.getMethods()));
        members.stream()
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> member.getDeclaringClass().equals(type))
                .forEach(member -> add(type, "has " + signature(member)));
        if (type.isInterface()) {
            // Users implement an open interface and switch over a sealed one, so neither list may grow.
            Stream<?> duties = type.isSealed()
                    ? Stream.of(type.getPermittedSubclasses()).map(Class::getSimpleName)
                    : Stream.of(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Method::getName);
            add(type, "asks for just " + duties.map(String::valueOf).sorted().toList());
        }
    }

    private static String signature(Member member) {
        String text = member instanceof Method method
                ? method.toGenericString()
                : member instanceof Constructor<?> constructor
                        ? constructor.toGenericString()
                        : ((Field) member).toGenericString();
        return text.replaceAll("\\b(public|abstract|default|final) ", "")
                .replace(" " + member.getDeclaringClass().getName() + "." + member.getName(), " " + member.getName());
    }

    private void add(Class<?> type, String fact) {
        facts.add((type.getName() + " " + fact).replaceAll("org\\.paretosampling\\.|java\\.lang\\.", ""));
    }

    private void addNames() {
        Problems.names().forEach(name -> facts.add("problem " + name));
        List<String> algorithms = new ArrayList<>(new PSSProvider().getRegisteredAlgorithms());
        algorithms.add("PSS+DE");
        for (String name : algorithms) {
            TypedProperties given = TypedProperties.of("seed", 1);
            given.setInt("maxEvaluations", 100);
            Configurable algorithm = (Configurable) AlgorithmFactory.getInstance()
                    .getAlgorithm(name, given, ProblemFactory.getInstance().getProblem("Sphere_2"));
            algorithm.getConfiguration().keySet().forEach(key -> facts.add("property " + name + " " + key));
        }
    }
}
