package org.irpft.experiments.internal.dataset;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.irpft.api.internal.Text;
import org.irpft.api.spi.Parameter;
import org.irpft.core.Likelihood;
import org.irpft.core.internal.Limits;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.config.Binder;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.config.Origin;
import org.irpft.experiments.internal.config.Scalars;
import org.irpft.experiments.internal.config.YamlReader;
import org.irpft.experiments.internal.config.YamlWriter;
import org.irpft.experiments.internal.io.Json;
import org.irpft.experiments.internal.study.AgentFilter;
import org.irpft.experiments.internal.study.Study;
import org.irpft.experiments.internal.study.StudyFile;
import org.irpft.experiments.internal.study.Variant;

/**
 * A dataset's first line.
 *
 * @param variant the problem, the reward and the policy; the policy is {@code random} if none is named
 * @param steps the length at which a trajectory that had not ended was cut
 */
public record Header(Variant variant, boolean namesPolicy, Likelihood likelihood, int steps) {
    private static final String FORMAT = "irpft-experience";
    private static final int VERSION = 1;

    private record Written(
            String format,
            int formatVersion,
            Optional<Node> problem,
            Node reward,
            Likelihood likelihood,

            @Parameter(doc = "the greatest number of steps in a trajectory", min = 1, max = Limits.DEPTH)
            OptionalInt steps,

            Optional<Node> policy) {}

    static boolean looksLike(String line) {
        return line.contains("\"" + FORMAT + "\"") && line.contains("\"format_version\"");
    }

    static Header parse(String line, Origin origin, ObjectMapper json, Catalog catalog) throws JsonProcessingException {
        JsonNode tree = json.readTree(line);
        if (!tree.path("format").asText().equals(FORMAT)) {
            throw origin.error(
                    "",
                    (tree.isArray()
                                    ? "this is one JSON list, but a dataset is a header and then trajectories, with no list around them; "
                                    : "")
                            + "expected a header with \"format\": \"" + FORMAT + "\"");
        }
        Json.requireVersion(tree.path("format_version"), VERSION, origin.source() + ":" + origin.line());
        Written written = Binder.bind(
                YamlReader.snippet(tree.toString(), origin),
                new Written(
                        FORMAT,
                        VERSION,
                        Optional.empty(),
                        Node.Mapping.EMPTY,
                        Likelihood.ORDERED,
                        OptionalInt.empty(),
                        Optional.empty()),
                "");
        Optional<Node> policy =
                written.policy().filter(node -> !(node instanceof Node.Scalar scalar && scalar.meansNone()));
        Node.Mapping document = new Node.Mapping(
                Map.of(
                        "problem",
                        written.problem().orElseThrow(() -> origin.error("problem", "the key is missing")),
                        "reward",
                        written.reward(),
                        "filter",
                        Node.Scalar.of(AgentFilter.PARTICLES),
                        "planners",
                        new Node.Sequence(List.of(policy.orElse(Node.Scalar.of("random"))), origin)),
                origin);
        return new Header(
                Study.of(new StudyFile("dataset", document), catalog).variants().get(0),
                policy.isPresent(),
                written.likelihood(),
                written.steps().orElseThrow(() -> origin.error("steps", "the key is missing")));
    }

    String toLine() {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("format", FORMAT);
        keys.put("format_version", VERSION);
        keys.put("problem", plain(variant.problem().toNode()));
        keys.put("reward", plain(variant.reward().toNode(true)));
        keys.put("likelihood", Text.key(likelihood.name()));
        keys.put("steps", steps);
        keys.put("policy", plain(variant.plannerEntry()));
        return Json.write(keys);
    }

    private static Object plain(Node node) {
        if (node instanceof Node.Sequence sequence) {
            return sequence.items().stream().map(Header::plain).toList();
        }
        if (node instanceof Node.Mapping mapping) {
            Map<String, Object> entries = new LinkedHashMap<>();
            mapping.entries().forEach((key, value) -> entries.put(key, plain(value)));
            return entries;
        }
        String text = YamlWriter.inline(node);
        return text.matches("true|false")
                ? (Object) Boolean.valueOf(text)
                : Scalars.number(text)
                        .filter(number -> number.toString().equals(text))
                        .<Object>map(number -> number)
                        .orElse(text);
    }
}
