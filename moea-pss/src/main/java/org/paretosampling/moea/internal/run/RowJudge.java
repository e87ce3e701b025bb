package org.paretosampling.moea.internal.run;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.commons.lang3.SerializationUtils;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.Constraint;
import org.moeaframework.problem.Problem;
import org.paretosampling.core.internal.journal.Judge;
import org.paretosampling.core.internal.point.Attachment;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.core.internal.point.Verdict;
import org.paretosampling.moea.internal.solution.SolutionCodec;
import org.paretosampling.moea.internal.solution.Verdicts;

/**
 * Judges a journal's rows by the limits that {@code newSolution} declares now. Where {@code evaluate} has set a
 * constraint of its own, that one stands. A note is a serialised solution with no variables.
 */
record RowJudge(Problem problem, SolutionCodec codec) implements Judge {
    /** The attribute of a note that lists the constraints which {@code evaluate} left as they were declared. */
    private static final String DECLARED = "pss.declared";

    @Override
    public Verdict judge(double[] objectives, double[] constraints) {
        return codec.judge(objectives, constraints);
    }

    @Override
    public byte[] noteToKeep(byte[] note) {
        Solution noted = SerializationUtils.deserialize(note);
        Solution plain = declaredWithValuesOf(noted);
        BitSet declared = new BitSet();
        for (int i = 0; i < noted.getNumberOfConstraints(); i++) {
            declared.set(i, areAlike(plain.getConstraint(i), noted.getConstraint(i)));
        }
        if (!declared.isEmpty()) {
            noted.setAttribute(DECLARED, declared);
        }
        return SerializationUtils.serialize(noted);
    }

    /** A user's own kind of constraint may have any fields, and need not define {@code equals}. */
    private static boolean areAlike(Constraint declared, Constraint used) {
        return declared.getClass() == used.getClass()
                && Arrays.equals(SerializationUtils.serialize(declared.copy()), SerializationUtils.serialize(used));
    }

    @Override
    public void judgeAgain(Outcome point, Candidate candidate) {
        Solution noted = SerializationUtils.deserialize(point.attachment().note());
        if (!(noted.removeAttribute(DECLARED) instanceof BitSet declared)) {
            Judge.super.judgeAgain(point, candidate);
            return;
        }
        Solution plain = declaredWithValuesOf(noted);
        declared.stream().forEach(i -> noted.setConstraint(i, plain.getConstraint(i)));
        candidate.set(Verdicts.of(noted));
        candidate.attach(new Attachment.Note(SerializationUtils.serialize(noted)));
    }

    private Solution declaredWithValuesOf(Solution noted) {
        Solution plain = problem.newSolution();
        plain.setConstraintValues(noted.getConstraintValues());
        return plain;
    }
}
