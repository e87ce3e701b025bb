package org.paretosampling.moea;

import org.moeaframework.core.TypedProperties;
import org.moeaframework.problem.Problem;
import org.paretosampling.core.internal.method.Method;
import org.paretosampling.moea.internal.property.PropertyReader;

/** Adaptive PSS, which learns its prominent region and local models of the problem. It is not the published method. */
public final class APSS extends AbstractSampler {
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
        properties.setBoolean("fullGenerations", settings().fullGenerations());
        return properties;
    }
}
