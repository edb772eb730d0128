package org.irpft.experiments.internal.dataset;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.type.TypeFactory;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Pomdp;
import org.irpft.core.experience.Trajectory;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.Streams;
import org.irpft.core.internal.filter.LiveBelief;
import org.irpft.experiments.internal.io.Json;
import org.irpft.experiments.internal.io.Names;
import org.jspecify.annotations.Nullable;

/**
 * Converts between trajectories and lines of JSON. States, actions and observations are written as the JSON of the
 * problem's own types.
 */
public final class Codec<S, A, O> {
    private record Line<S, A, O>(List<S> belief, List<Step<S, A, O>> steps) {}

    private record Step<S, A, O>(
            A action,
            List<S> propagated,
            O observation,
            List<S> posterior,
            @Nullable Double reward) {}

    private final ObjectMapper json = Json.strict().build();
    private final JavaType[] types;
    private final JavaType lineType;

    public Codec(Pomdp<S, A, O> problem) {
        TypeFactory factory = json.getTypeFactory();
        types = Arrays.copyOf(factory.findTypeParameters(factory.constructType(problem.getClass()), Pomdp.class), 3);
        if (types[0] == null || Arrays.stream(types).anyMatch(JavaType::isJavaLangObject)) {
            learnTypes(problem);
        }
        lineType = factory.constructParametricType(Line.class, types);
    }

    /** Infers the types from one transition, because a problem that is built from lambdas does not declare them. */
    private void learnTypes(Pomdp<S, A, O> problem) {
        UniformRandomProvider random = Streams.of(0);
        S state = LiveBelief.of(
                        Belief.of(Stream.generate(() -> Model.initialState(problem, random))
                                .limit(100)
                                .toList()),
                        problem)
                .belief()
                .state(0);
        A action = problem.actions().sample(Belief.certain(state), random);
        List<Object> samples = List.of(
                state, action, Model.observe(problem, action, Model.nextState(problem, state, action, random), random));
        Arrays.setAll(
                types,
                i -> json.constructType(
                        samples.get(i) instanceof Enum<?> constant
                                ? constant.getDeclaringClass()
                                : samples.get(i) instanceof List
                                        ? List.class
                                        : samples.get(i).getClass()));
    }

    String write(Trajectory<S, A, O> trajectory) throws JsonProcessingException {
        return json.writeValueAsString(new Line<>(
                trajectory.start(),
                trajectory.steps().stream()
                        .map(step -> new Step<>(
                                step.action(),
                                step.propagated(),
                                step.observation(),
                                step.posterior(),
                                step.reward().isPresent() ? step.reward().getAsDouble() : null))
                        .toList()));
    }

    Trajectory<S, A, O> read(String text) throws JsonProcessingException {
        JsonNode tree = tree(text);
        for (JsonNode step : tree.path("steps")) {
            if (step instanceof ObjectNode keys && !keys.has("reward")) {
                keys.putNull("reward");
            }
        }
        Line<S, A, O> line = json.treeToValue(tree, lineType);
        return new Trajectory<>(
                line.belief(),
                line.steps().stream()
                        .map(step -> new Trajectory.Step<>(
                                step.action(),
                                step.propagated(),
                                step.observation(),
                                step.posterior(),
                                step.reward() == null ? OptionalDouble.empty() : OptionalDouble.of(step.reward())))
                        .toList());
    }

    List<S> belief(String text) throws JsonProcessingException {
        JsonNode states = tree(text);
        if (states instanceof ArrayNode list) {
            IntStream.range(0, list.size()).forEach(i -> list.set(i, named(list.get(i), types[0].getRawClass())));
        }
        return json.treeToValue(states, json.getTypeFactory().constructCollectionType(List.class, types[0]));
    }

    /** Reads an action. The name of an enum constant needs no quotation marks. */
    A action(String text) throws JsonProcessingException {
        return json.treeToValue(
                named(
                        tree(
                                types[1].isEnumType() && !text.startsWith("\"")
                                        ? "\"" + text.replace('-', '_') + "\""
                                        : text),
                        types[1].getRawClass()),
                types[1]);
    }

    /** As in an experiment file, a record may be given as the list of its values. */
    private JsonNode named(JsonNode node, Class<?> type) {
        if (!type.isRecord() || node.isObject()) {
            return node;
        }
        RecordComponent[] parts = type.getRecordComponents();
        if (!node.isArray() || node.size() != parts.length) {
            throw new IllegalArgumentException("expected the keys "
                    + Arrays.stream(parts).map(RecordComponent::getName).toList() + ", or a list of their "
                    + parts.length + " values, but found " + Names.shorten(node.toString()));
        }
        ObjectNode keys = json.createObjectNode();
        IntStream.range(0, parts.length)
                .forEach(i -> keys.set(parts[i].getName(), named(node.get(i), parts[i].getType())));
        return keys;
    }

    private JsonNode tree(String text) throws JsonProcessingException {
        JsonNode tree = json.readTree(text);
        requireValues(tree, "the line");
        return tree;
    }

    /** Refuses a null, a number that overflows and the text "NaN", all of which Jackson would accept as numbers. */
    private static void requireValues(JsonNode node, String key) {
        boolean absent = (node.isNull() && !key.equals("reward")) || node.isMissingNode();
        if (absent
                || (node.isNumber() && !Double.isFinite(node.doubleValue()))
                || (node.isTextual() && node.asText().strip().matches("NaN|-?(INF|Infinity)"))) {
            throw new IllegalArgumentException(key + " is " + (absent ? "null or empty" : "not a finite number"));
        }
        if (node.isObject()) {
            node.properties().forEach(entry -> requireValues(entry.getValue(), entry.getKey()));
        } else {
            node.forEach(member -> requireValues(member, key + "[]"));
        }
    }
}
