package org.paretosampling.moea;

import java.util.Optional;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.problem.Problem;
import org.paretosampling.core.Region;
import org.paretosampling.core.Sampling;
import org.paretosampling.core.internal.engine.Engine;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.core.internal.engine.Settings;
import org.paretosampling.core.internal.method.Method;
import org.paretosampling.moea.internal.property.PropertyReader;

/** The settings of one sampling method. */
public abstract sealed class AbstractSampler extends AbstractSearchAlgorithm
        permits PSS, APSS, Levy, SQP, WOA, PFA, MPSFHS, Spiral, MFO, PSSLbest {
    private Settings settings;

    AbstractSampler(Problem problem, Method method) {
        super(problem);
        settings = method.defaults(codec.space());
    }

    /** The paper's β: the candidates in a generation. */
    public void setPopulationSize(int populationSize) {
        change(settings.withPopulationSize(populationSize));
    }

    public int getPopulationSize() {
        return settings.populationSize();
    }

    /** The paper's α: the share of draws from the prominent region. */
    public void setAcceptanceProbability(double acceptanceProbability) {
        change(settings.withAcceptanceProbability(acceptanceProbability));
    }

    public double getAcceptanceProbability() {
        return settings.acceptanceProbability();
    }

    public void setSampling(Sampling sampling) {
        change(settings.withSampling(sampling));
    }

    public Sampling getSampling() {
        return settings.sampling();
    }

    /** The region of the latest generation. Only PSS has one, on one objective and real or integer variables. */
    public Optional<Region> getRegion() {
        return search.flatMap(Search::region);
    }

    void change(Settings changed) {
        assertNotInitialized();
        settings = changed.checkedFor(codec.space().dimension());
    }

    Settings settings() {
        return settings.withArchiveSize(getArchiveSize());
    }

    @Override
    Search newSearch(long seed) {
        return new Engine(problem.getName(), space(), rules(), settings(), seed);
    }

    @Override
    int livePopulationSize() {
        return getPopulationSize();
    }

    @Override
    public String getName() {
        return settings.method().toString();
    }

    @Override
    public void applyConfiguration(TypedProperties properties) {
        PropertyReader reader = new PropertyReader(properties);
        reader.readInt("populationSize", this::setPopulationSize);
        reader.readDouble("acceptanceProbability", this::setAcceptanceProbability);
        reader.readText("sampling", name -> setSampling(Sampling.named(name)));
        reader.readBoolean("noisy", noisy -> change(settings.withNoisy(noisy)));
        super.applyConfiguration(properties);
    }

    @Override
    public TypedProperties getConfiguration() {
        TypedProperties properties = super.getConfiguration();
        properties.setInt("populationSize", getPopulationSize());
        properties.setDouble("acceptanceProbability", getAcceptanceProbability());
        properties.setString("sampling", getSampling().toString());
        return properties;
    }
}
