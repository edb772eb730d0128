package org.irpft.experiments.internal.dataset;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.google.common.hash.Hashing;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ModelException;
import org.irpft.api.internal.Text;
import org.irpft.core.Likelihood;
import org.irpft.core.experience.Experience;
import org.irpft.core.experience.Query;
import org.irpft.core.experience.Trajectory;
import org.irpft.core.internal.Streams;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.config.Origin;
import org.irpft.experiments.internal.episode.Player;
import org.irpft.experiments.internal.episode.Wiring;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.io.Json;
import org.irpft.experiments.internal.io.Names;
import org.irpft.experiments.internal.io.TextLines;
import org.jspecify.annotations.Nullable;

/** A dataset that has been read into an {@link Experience}, with the queries that {@code estimate} can make. */
public final class Dataset<S, A, O> {
    public static final int LONGEST_LINE = 4_000_000;

    /**
     * Options for reading a dataset.
     *
     * @param horizon by default the dataset's {@code steps}
     * @param everyStep whether a trajectory also counts from each later step that leaves room for the horizon
     */
    public record Reading(OptionalInt horizon, boolean everyStep) {}

    @FunctionalInterface
    private interface Parser<T> {
        T parse() throws JsonProcessingException;
    }

    private final Header header;
    private final Player<S, A, O> player;
    private final Codec<S, A, O> codec;
    private final Experience<S, A, O> experience;
    private final int horizon;
    private int particles;
    private int repeats;

    private Dataset(Header header, Player<S, A, O> player, Reading reading) {
        this.header = header;
        this.player = player;
        horizon = reading.horizon().orElse(header.steps());
        if (horizon < 1 || horizon > header.steps()) {
            throw new InputException(
                    "--horizon must be from 1 to the dataset's " + header.steps() + " steps, but is " + horizon);
        }
        experience = header.variant()
                .problem()
                .blame(() -> new Experience<>(player.objective(), header.likelihood(), horizon));
        codec = new Codec<>(player.objective().problem());
    }

    /** Reads a dataset. After each trajectory, the listener receives the number that have been read. */
    public static Dataset<?, ?, ?> read(Path file, Catalog catalog, Reading reading, IntConsumer listener) {
        try (TextLines lines = new TextLines(file, LONGEST_LINE)) {
            Documents documents = new Documents(lines);
            Function<String, Header> headerOf = text -> parse(
                    () -> Header.parse(
                            text,
                            new Origin(file.toString(), lines.number()),
                            Json.strict().build(),
                            catalog),
                    lines::error);
            Header header = headerOf.apply(
                    Optional.ofNullable(documents.next()).orElseThrow(() -> new InputException(file + " is empty")));
            Dataset<?, ?, ?> dataset = new Dataset<>(header, new Wiring().wire(header.variant()), reading);
            Set<Long> seen = new HashSet<>();
            boolean joined = false;
            for (String text = documents.next(); text != null; text = documents.next()) {
                if (Header.looksLike(text)) {
                    joined = true;
                    if (!headerOf.apply(text).toLine().equals(header.toLine())) {
                        throw lines.error(
                                "a second dataset starts here, with another problem, reward, likelihood, length or policy than the first; they cannot be joined");
                    }
                } else {
                    if (!seen.add(Hashing.farmHashFingerprint64()
                                    .hashUnencodedChars(text)
                                    .asLong())
                            && joined) {
                        dataset.repeats++;
                    }
                    dataset.add(text, reading.everyStep(), lines);
                    listener.accept(dataset.experience.size());
                }
            }
            if (dataset.experience.size() == 0) {
                throw lines.error("there is no trajectory after the header");
            }
            return dataset;
        }
    }

    private void add(String text, boolean everyStep, TextLines lines) {
        particles = parse(() -> add(codec.read(text), everyStep), lines::error);
    }

    /** Returns how many trajectories of a joined dataset equal an earlier trajectory. */
    public int repeats() {
        return repeats;
    }

    /** Runs a parser, and reports any exception of the parser or the model as a fault of the input. */
    private static <T> T parse(Parser<T> parser, Function<String, InputException> blame) {
        try {
            return parser.parse();
        } catch (JsonProcessingException malformed) {
            throw blame.apply(Json.reason(malformed));
        } catch (InputException named) {
            throw named;
        } catch (IllegalArgumentException | ModelException refused) {
            throw blame.apply(String.valueOf(refused.getMessage()));
        } catch (RuntimeException thrown) {
            throw blame.apply("the model threw " + Text.thrown(thrown));
        }
    }

    private int add(Trajectory<S, A, O> trajectory, boolean everyStep) {
        int length = trajectory.steps().size();
        if (length > header.steps() || (length < header.steps() && !trajectory.hasEnded())) {
            throw new IllegalArgumentException("the trajectory has " + length + " steps, but the header says "
                    + header.steps() + "; one that ends sooner has an empty last posterior");
        }
        // The last start must depend on the header alone. If it were later for trajectories that ended, early ends
        // would be counted too often.
        int starts = everyStep ? Math.min(length, header.steps() - horizon + 1) : 1;
        IntStream.range(0, starts).forEach(skipped -> experience.add(trajectory.after(skipped)));
        return trajectory.start().size();
    }

    public Likelihood likelihood() {
        return header.likelihood();
    }

    public String describe() {
        return experience.size() + " trajectories of " + particles + " particles, horizon " + horizon + ", "
                + Text.key(header.likelihood().name()) + " likelihood";
    }

    /**
     * Returns the query Q(b, a) for each action, or the query V(b) if there is no action, under names for printing.
     *
     * @param beliefJson a list of states; if it is null, the belief is drawn from the initial belief
     */
    public Map<String, Query> ask(@Nullable String beliefJson, List<String> actions, int draws, long seed) {
        UniformRandomProvider random = Streams.of(seed);
        Function<String, InputException> badBelief = problem -> new InputException("--belief: " + problem);
        List<S> belief = beliefJson == null
                ? Recorder.initialBelief(player, particles, random)
                : parse(() -> codec.belief(beliefJson), badBelief);
        Map<String, Query> queries = new LinkedHashMap<>();
        for (String text : actions) {
            A action = parse(
                    () -> codec.action(text),
                    problem -> new InputException("--action " + Names.shorten(text) + ": " + problem));
            queries.put("Q(b, " + text + ")", parse(() -> experience.actionValue(belief, action), badBelief));
        }
        if (actions.isEmpty()) {
            if (!header.namesPolicy()) {
                throw new InputException(
                        "the dataset names no policy, so V(b) is unknown; give the first action with --action");
            }
            queries.put(
                    "V(b)", parse(() -> experience.value(belief, Recorder.policyOf(player), draws, random), badBelief));
        }
        return queries;
    }
}
