package org.irpft.baselines.internal;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionSpace;
import org.irpft.api.Coordinates;
import org.irpft.api.ModelException;
import org.irpft.api.Policy;
import org.irpft.api.Pomdp;
import org.irpft.api.SimulatorPomdp;
import org.irpft.api.StateValues;
import org.irpft.api.TransitionDensity;
import org.irpft.api.ValueBounds;
import org.irpft.core.toolkit.ModelCalls;
import org.jspecify.annotations.Nullable;

/**
 * A problem as a search over histories sees it if each real number x of an observation is replaced by ⌊x / width⌋. The
 * probability of a bin is unknown, so the view has no observation density.
 */
public record BinnedObservations<S, A>(Pomdp<S, A, ?> problem, double width) implements SimulatorPomdp<S, A, Object> {
    private static final ClassValue<List<Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            List<Method> accessors = Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getAccessor)
                    .toList();
            accessors.forEach(accessor -> accessor.setAccessible(true));
            return accessors;
        }
    };

    /** The text of the key that sets the width. */
    public static final String DOC =
            "the width of the bins into which the search puts each real number of an observation;"
                    + " with none, only equal observations share a branch";

    /** Returns the view, or the problem itself if there is no width. */
    public static <S, A> Pomdp<S, A, ?> of(Pomdp<S, A, ?> problem, OptionalDouble width) {
        return width.isPresent() ? new BinnedObservations<>(problem, width.getAsDouble()) : problem;
    }

    @Override
    public Object observe(A action, S next, UniformRandomProvider random) {
        return binOf(new ModelCalls<>(problem).observe(action, next, random));
    }

    private Object binOf(@Nullable Object value) {
        if (value == null) {
            return List.of();
        }
        if (value instanceof Double || value instanceof Float) {
            // Adding 0 turns −0 into 0, which equals tells apart.
            return Math.floor(((Number) value).doubleValue() / width) + 0.0;
        }
        if (value instanceof List<?> list) {
            return list.stream().map(this::binOf).toList();
        }
        if (value instanceof Optional<?> optional) {
            return binOf(optional.orElse(null));
        }
        if (value.getClass().isArray()) {
            List<Object> bins = new ArrayList<>();
            for (int i = 0; i < Array.getLength(value); i++) {
                bins.add(binOf(Array.get(value, i)));
            }
            return bins;
        }
        return value instanceof Record record ? binOfRecord(record) : value;
    }

    private List<Object> binOfRecord(Record record) {
        List<Object> bins = new ArrayList<>();
        bins.add(record.getClass().getSimpleName());
        for (Method accessor : ACCESSORS.get(record.getClass())) {
            try {
                bins.add(binOf(accessor.invoke(record)));
            } catch (ReflectiveOperationException unreadable) {
                throw new ModelException("observation-bin cannot read " + accessor + ": " + unreadable);
            }
        }
        return bins;
    }

    @Override
    public S initialState(UniformRandomProvider random) {
        return problem.initialState(random);
    }

    @Override
    public S nextState(S state, A action, UniformRandomProvider random) {
        return problem.nextState(state, action, random);
    }

    @Override
    public double reward(S state, A action, S next) {
        return problem.reward(state, action, next);
    }

    @Override
    public ActionSpace<S, A> actions() {
        return problem.actions();
    }

    @Override
    public double discount() {
        return problem.discount();
    }

    @Override
    public boolean isTerminal(S state) {
        return problem.isTerminal(state);
    }

    @Override
    public Optional<TransitionDensity<S, A>> transitionDensity() {
        return problem.transitionDensity();
    }

    @Override
    public Optional<Coordinates<S>> coordinates() {
        return problem.coordinates();
    }

    @Override
    public Optional<Policy<S, A>> rolloutPolicy() {
        return problem.rolloutPolicy();
    }

    @Override
    public Optional<StateValues<S, A>> stateValues() {
        return problem.stateValues();
    }

    @Override
    public Optional<ValueBounds<S>> valueBounds() {
        return problem.valueBounds();
    }
}
