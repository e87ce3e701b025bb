package org.paretosampling.cli.formula;

import static org.paretosampling.core.internal.check.Checks.require;

import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.Token.TokenType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import org.paretosampling.core.internal.check.Names;

/**
 * A checked formula, which any thread may compute. EvalEx parses it, but it is computed in doubles: EvalEx's own decimals
 * are too slow for rules, can take without end over a power, and do not tell the names d and D apart.
 */
public final class Formula {
    /** Of operations within each other, as in a sum of so many terms. */
    private static final int DEEPEST = 1000;

    private interface Term {
        double at(IntToDoubleFunction values);
    }

    private final String text;
    private final Symbols symbols;
    private final Set<Integer> used = new TreeSet<>();
    private final Term term;

    /** Refuses a wrong formula, with a message that can follow a colon. */
    public Formula(String text, Symbols symbols) {
        this.text = text.strip();
        this.symbols = symbols;
        // Alone, a name may hold spaces and signs.
        this.term = symbols.names().contains(this.text) ? name(this.text) : term(Syntax.parse(this.text), 1);
    }

    /** Its value, given that of the name at each index. It is NaN or infinite where there is none. */
    public double at(IntToDoubleFunction values) {
        return term.at(values);
    }

    /** The indexes of the names in it. */
    public Set<Integer> used() {
        return Collections.unmodifiableSet(used);
    }

    @Override
    public String toString() {
        return text;
    }

    private Term term(ASTNode node, int depth) {
        require(depth <= DEEPEST, "it may be at most %,d operations deep", DEEPEST);
        String word = node.getToken().getValue();
        return switch (node.getToken().getType()) {
            case NUMBER_LITERAL -> number(word);
            case VARIABLE_OR_CONSTANT -> name(word);
            case FUNCTION -> apply("function", Operation.FUNCTIONS, node, depth);
            case PREFIX_OPERATOR -> apply("operator", Operation.PREFIXES, node, depth);
            case INFIX_OPERATOR -> {
                Optional<Term> comparison = comparisonWithAChoice(node);
                yield comparison.isPresent() ? comparison.get() : apply("operator", Operation.INFIXES, node, depth);
            }
            default ->
                throw new IllegalArgumentException(
                        "the text '" + word + "' can only be compared with a choice, by == or !=");
        };
    }

    private static Term number(String word) {
        require(word.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?"), "'%s' is no number", word);
        double value = Double.parseDouble(word);
        require(Double.isFinite(value), "%s is too large a number", word);
        return values -> value;
    }

    private Term name(String word) {
        if (word.equalsIgnoreCase("pi") && !symbols.names().contains(word)) {
            return values -> Math.PI;
        }
        require(
                !symbols.choices().containsKey(word),
                "%1$s is a choice of texts and no number; compare it, as in if(%1$s == 'a', 1, 2)",
                word);
        int index = indexOf(word);
        return values -> values.applyAsDouble(index);
    }

    private int indexOf(String word) {
        int index = symbols.names().indexOf(word);
        if (index < 0) {
            throw new IllegalArgumentException(Names.unknown("name", word, symbols.names()));
        }
        used.add(index);
        return index;
    }

    private Term apply(String kind, Map<String, Operation> known, ASTNode node, int depth) {
        String word = node.getToken().getValue();
        Operation operation = known.get(word.toLowerCase(Locale.ROOT));
        if (operation == null) {
            throw new IllegalArgumentException(Names.unknown(kind, word, new TreeSet<>(known.keySet())));
        }
        List<Term> arguments = new ArrayList<>();
        for (ASTNode argument : node.getParameters()) {
            arguments.add(term(argument, depth + 1));
        }
        require(
                arguments.size() >= operation.least() && arguments.size() <= operation.most(),
                "%s takes %s%d argument(s), but has %d",
                word,
                operation.most() > operation.least() ? "at least " : "",
                operation.least(),
                arguments.size());
        return values -> {
            double[] numbers = new double[arguments.size()];
            for (int k = 0; k < numbers.length; k++) {
                numbers[k] = arguments.get(k).at(values);
            }
            return operation.function().applyAsDouble(numbers);
        };
    }

    private Optional<Term> comparisonWithAChoice(ASTNode node) {
        String operator = node.getToken().getValue();
        for (int side = 0; side < 2 && operator.matches("[=!]="); side++) {
            ASTNode name = node.getParameters().get(side);
            ASTNode other = node.getParameters().get(1 - side);
            List<String> choices = symbols.choices().get(name.getToken().getValue());
            if (choices != null
                    && name.getToken().getType() == TokenType.VARIABLE_OR_CONSTANT
                    && other.getToken().getType() == TokenType.STRING_LITERAL) {
                int index = indexOf(name.getToken().getValue());
                int chosen = choices.indexOf(other.getToken().getValue());
                require(
                        chosen >= 0,
                        "%s",
                        Names.unknown("choice", other.getToken().getValue(), choices));
                boolean equal = operator.equals("==");
                return Optional.of(values -> (values.applyAsDouble(index) == chosen) == equal ? 1 : 0);
            }
        }
        return Optional.empty();
    }
}
