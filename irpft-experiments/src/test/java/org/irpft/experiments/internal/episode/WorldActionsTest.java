package org.irpft.experiments.internal.episode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.irpft.api.ActionSpace;
import org.irpft.api.Decision;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.experiments.Shell;
import org.irpft.experiments.internal.study.Variant;
import org.junit.jupiter.api.Test;

class WorldActionsTest {
    private static Pomdp<Integer, String, Integer> withActions(ActionSpace<Integer, String> actions) {
        return Pomdp.<Integer, String, Integer>builder()
                .discount(0.9)
                .actions(actions)
                .initialState(random -> 0)
                .nextState((state, action, random) -> state)
                .reward((state, action, next) -> 0)
                .observe((action, state, random) -> 0)
                .logObservationDensity((action, state, seen) -> 0)
                .build();
    }

    private static Played repairIn(ActionSpace<Integer, String> actionsOfWorld) {
        Variant withOwnWorld = Shell.resolve("{problem: tiger, world: {accuracy: 0.6}, steps: 1, planners: [random]}")
                .variants()
                .get(0);
        return new Player<>(
                        withOwnWorld,
                        Objective.of(withActions(ActionSpace.of("run", "repair"))),
                        withActions(actionsOfWorld),
                        () -> (belief, deadline, random) -> Decision.of("repair"))
                .play(0, Watcher.none());
    }

    @Test
    void anEpisodeFailsIfTheWorldLacksTheAction() {
        assertThat(repairIn(ActionSpace.of("run")).failure())
                .startsWith("the world cannot take the model's action repair, because it has only [run]");
    }

    @Test
    void theOrderOfTheWorldsActionsAndItsRuleOfLegalityDoNotMatter() {
        assertThat(repairIn(ActionSpace.of("repair", "run")).failure()).isNull();
        assertThat(repairIn(ActionSpace.legal(belief -> List.of("run"))).failure())
                .isNull();
    }
}
