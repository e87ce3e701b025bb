package org.paretosampling.cli.formula;

import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.FunctionDictionaryIfc;
import com.ezylang.evalex.functions.FunctionIfc;
import com.ezylang.evalex.functions.basic.SumFunction;
import com.ezylang.evalex.operators.OperatorIfc;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import java.util.Locale;
import java.util.Map;
import org.paretosampling.core.internal.check.Checks;

/** Lets EvalEx parse a formula as mathematics is written, so that -x^2 is negative and 2^-1 is a half. */
final class Syntax {
    private static final int LONGEST = 20_000;

    /** It takes any function with any arguments, so that {@link Formula} can say what is wrong with one. */
    private static final FunctionDictionaryIfc ANY_FUNCTION = new FunctionDictionaryIfc() {
        private final FunctionIfc ofAnyArguments = new SumFunction();

        @Override
        public FunctionIfc getFunction(String name) {
            return ofAnyArguments;
        }

        @Override
        public void addFunction(String name, FunctionIfc function) {
            throw new UnsupportedOperationException();
        }
    };

    private static final ExpressionConfiguration CONFIGURATION = ExpressionConfiguration.builder()
            .functionDictionary(ANY_FUNCTION)
            .defaultConstants(Map.of())
            .arraysAllowed(false)
            .structuresAllowed(false)
            .implicitMultiplicationAllowed(false)
            .singleQuoteStringLiteralsAllowed(true)
            .powerOfPrecedence(OperatorIfc.OPERATOR_PRECEDENCE_UNARY)
            .build();

    private Syntax() {}

    static ASTNode parse(String text) {
        Checks.require(text.length() <= LONGEST, "it may have at most %,d characters", LONGEST);
        try {
            // Python and Fortran write a power with two stars, and word processors have their own minus and space.
            String plain = text.replace("**", "^").replace('\u2212', '-').replace('\u00a0', ' ');
            return new Expression(plain, CONFIGURATION).getAbstractSyntaxTree();
        } catch (ParseException e) {
            throw new IllegalArgumentException(String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT), e);
        } catch (RuntimeException e) {
            throw new IllegalArgumentException("its brackets, commas or operators do not fit together", e);
        }
    }
}
