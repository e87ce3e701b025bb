package org.paretosampling.moea;

import org.moeaframework.core.TypedProperties;
import org.moeaframework.problem.Problem;
import org.paretosampling.core.internal.method.Method;
import org.paretosampling.core.internal.point.Precision;
import org.paretosampling.moea.internal.property.PropertyReader;

/** Adaptive PSS, which learns its prominent region and local models of the problem. It is not the published method. */
public final class APSS extends AbstractSampler {
    /** In a noisy result, the attribute with the standard error of each objective and then each constraint: a {@code double[]}. */
    public static final String STANDARD_ERRORS = Precision.STANDARD_ERRORS;

    /** In a noisy result, the attribute with the number of calls that the means are from: an {@code Integer}. */
    public static final String CALLS = Precision.CALLS;

    /** Starts from defaults that suit the problem and need no tuning. */
    public APSS(Problem problem) {
        super(problem, Method.APSS);
    }

    /** Whether it steps by models of the objective and the constraints, as it does unless told to use only ranks. */
    public void setModels(boolean models) {
        change(settings().withModels(models));
    }

    public boolean isModels() {
        return settings().models();
    }

    /**
     * Says that the objectives or constraints vary between calls. APSS then repeats calls within its budget, and the
     * result holds the means of fresh calls, with their {@link #STANDARD_ERRORS}.
     */
    public void setNoisy(boolean noisy) {
        change(settings().withNoisy(noisy));
    }

    public boolean isNoisy() {
        return settings().noisy();
    }

    @Override
    public void applyConfiguration(TypedProperties properties) {
        int before = getPopulationSize();
        super.applyConfiguration(properties);
        PropertyReader reader = new PropertyReader(properties);
        reader.readBoolean("models", this::setModels);
        // A configuration that is read back names the population, and must not change the run by that.
        reader.readBoolean(
                "fullGenerations",
                full -> change(settings().withFullGenerations(full || getPopulationSize() != before)));
    }

    @Override
    public TypedProperties getConfiguration() {
        TypedProperties properties = super.getConfiguration();
        properties.setBoolean("models", isModels());
        properties.setBoolean("noisy", isNoisy());
        properties.setBoolean("fullGenerations", settings().fullGenerations());
        return properties;
    }
}
