package org.irpft.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HintTest {
    private static final UniformRandomProvider RANDOM = () -> 0;
    private static final Map<Hint, String> METHODS = Map.of(
            Hint.ROLLOUT_POLICY, "rolloutPolicy",
            Hint.STATE_VALUES, "stateValues",
            Hint.VALUE_BOUNDS, "valueBounds",
            Hint.TABULAR_MODEL, "tabularModel");
    private static final Map<Class<?>, Object> ANSWERS = Map.of(
            Object.class,
            "value",
            double.class,
            0.5,
            boolean.class,
            true,
            Optional.class,
            Optional.of("capability"),
            List.class,
            List.of("item"),
            ActionSpace.class,
            ActionSpace.of("action"));

    private final List<String> calls = new ArrayList<>();

    /** Makes an instance that records its calls. A method that returns a problem returns a new instance. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private <T> T spy(Class<?> type) {
        return (T) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> {
                    if (method.getName().equals("equals")) {
                        return System.identityHashCode(self) == System.identityHashCode(arguments[0]);
                    }
                    calls.add(method.getName() + Arrays.toString(arguments == null ? new Object[0] : arguments));
                    return method.getReturnType() == Pomdp.class
                            ? this.<Pomdp<?, ?, ?>>spy(Pomdp.class)
                            : ANSWERS.get(method.getReturnType());
                });
    }

    @ParameterizedTest
    @EnumSource(Hint.class)
    void theViewForwardsEveryMethodButTheHiddenHint(Hint hint) throws ReflectiveOperationException {
        for (Class<?> type : List.of(Pomdp.class, GaussianPomdp.class)) {
            Pomdp<?, ?, ?> problem = spy(type);
            Pomdp<?, ?, ?> view = Hint.hide(problem, Set.of(hint));
            for (Method method : type.getMethods()) {
                if (Modifier.isStatic(method.getModifiers())) {
                    continue;
                }
                Object[] arguments = new Object[method.getParameterCount()];
                Arrays.setAll(arguments, i -> method.getParameterTypes()[i] == Object.class ? "argument " + i : RANDOM);
                calls.clear();
                Object result = method.invoke(view, arguments);
                if (method.getName().equals(METHODS.get(hint))) {
                    assertThat(result).isEqualTo(Optional.empty());
                    continue;
                }
                assertThat(calls).containsExactly(method.getName() + Arrays.toString(arguments));
                if (method.getReturnType() == Pomdp.class) {
                    assertThat(result).isInstanceOf(WithoutHints.class);
                } else {
                    assertThat(result).as(method.getName()).isEqualTo(ANSWERS.get(method.getReturnType()));
                }
            }
        }
    }

    @Test
    void hidingTheFirstActionKeepsTheRestOfTheActionSpace() throws ReflectiveOperationException {
        Pomdp<String, String, String> problem = Pomdp.<String, String, String>builder()
                .initialState(random -> "s")
                .nextState((state, action, random) -> state)
                .observe((action, next, random) -> next)
                .reward((state, action, next) -> 0)
                .actions(this.<ActionSpace<String, String>>spy(ActionSpace.class))
                .discount(1)
                .build();
        assertThat(Hint.hide(problem, Set.of())).isSameAs(problem);
        assertThat(Hint.hide(problem, Set.of(Hint.STATE_VALUES)).actions().first(Belief.certain("s")))
                .isPresent();
        ActionSpace<String, String> space =
                Hint.hide(problem, Set.of(Hint.FIRST_ACTION)).actions();
        assertThat(space.first(Belief.certain("s"))).isEmpty();
        for (Method method : ActionSpace.class.getMethods()) {
            if (!Modifier.isStatic(method.getModifiers()) && !method.getName().equals("first")) {
                calls.clear();
                method.invoke(space, new Object[method.getParameterCount()]);
                assertThat(calls).singleElement().asString().startsWith(method.getName());
            }
        }
    }
}
