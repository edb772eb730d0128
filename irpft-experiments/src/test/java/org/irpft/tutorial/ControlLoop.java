package org.irpft.tutorial;

import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.simple.RandomSource;
import org.irpft.api.Decision;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.core.Agent;
import org.irpft.core.TreeSearch;
import org.irpft.estimators.Boers;

public final class ControlLoop {
    /** Steers for ten steps, and returns the mean of the final belief. */
    public static double[] steer(
            Pomdp<Ferry.Position, Double, Double> model, DoubleUnaryOperator sailAndReadRange, Consumer<String> log) {
        var objective = Objective.of(model).withEstimator(Boers::new).withEntropyWeight(0.5);
        var planner = TreeSearch.irPft(objective)
                .depth(5)
                .exploration(5)
                .minVisits(2)
                .simulations(500)
                .build();
        var agent = Agent.builder(objective, planner).particles(1000).seed(7).build();
        for (int step = 0; step < 10; step++) {
            Decision<Double> decision = agent.plan(Duration.ofMillis(200));
            log.accept(decision.reusedSimulations() + " simulations reused; root values " + decision.values());
            // The rudder has notches, so the action taken is not quite the one planned.
            double heading = Math.round(decision.action() * 10) / 10.0;
            agent.update(heading, sailAndReadRange.applyAsDouble(heading));
        }
        return agent.belief().mean(model.coordinates().orElseThrow());
    }

    public static void main(String[] arguments) {
        var provider = new Ferry.Provider();
        var model = provider.create(provider.defaults());
        var random = RandomSource.XO_SHI_RO_256_PP.create(1L);
        var boat = new AtomicReference<>(model.initialState(random));
        DoubleUnaryOperator sailAndReadRange = heading -> {
            boat.set(model.nextState(boat.get(), heading, random));
            return model.observe(heading, boat.get(), random);
        };
        double[] mean = steer(model, sailAndReadRange, System.out::println);
        System.out.println("The boat is at " + boat.get() + ", and the belief's mean is " + Arrays.toString(mean));
    }

    private ControlLoop() {}
}
