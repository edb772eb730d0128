package org.irpft.offline.internal.files;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.irpft.api.spi.InputFile;
import org.irpft.offline.internal.bounds.AlphaVector;
import org.irpft.offline.internal.bounds.PolicyEvaluation;
import org.irpft.offline.internal.model.SparseBelief;
import org.irpft.offline.internal.model.SparseModel;
import org.irpft.offline.internal.search.Start;

/**
 * A policy file in any format, read and checked against a model.
 *
 * @param start the bounds that the file certifies; for another solver's file, only the model's first bounds
 * @param claimed the vectors of another solver's file, whose values are not verified; empty for irpft's own format
 */
public record PolicyFile(Start start, List<AlphaVector> claimed) {
    /** Other solvers print about six digits. */
    private static final double PRINTED_PRECISION = 1e-4;

    private static final int SNIFFED_BYTES = 64;

    /**
     * Reads a file, whose format is recognised from its contents.
     *
     * @throws IllegalArgumentException if it is damaged, or was made for another model
     */
    public static PolicyFile read(InputFile file, Start first) {
        try (InputStream in = new BufferedInputStream(file.open(), 1 << 16)) {
            in.mark(SNIFFED_BYTES);
            byte[] head = in.readNBytes(SNIFFED_BYTES);
            in.reset();
            if (NativeFormat.begins(head)) {
                return new PolicyFile(first.with(NativeFormat.read(in, first)), List.of());
            }
            List<AlphaVector> vectors = SarsopFormat.begins(head)
                    ? SarsopFormat.read(in, first.model())
                    : PomdpSolveFormat.read(in, first.model());
            return new PolicyFile(first, checked(vectors, first));
        } catch (EOFException truncated) {
            throw new IllegalArgumentException(file.name() + ": the policy is damaged: the file ends early", truncated);
        } catch (IOException | IllegalArgumentException refusal) {
            throw new IllegalArgumentException(file.name() + ": " + refusal.getMessage(), refusal);
        }
    }

    /** Returns the file's bounds. Another solver's vectors are first evaluated on the model. */
    public Start verified(BooleanSupplier stop) {
        return claimed.isEmpty()
                ? start
                : start.with(PolicyEvaluation.extend(start.solution(), claimed, start.model(), start.informed(), stop));
    }

    static IllegalArgumentException otherModel(String evidence) {
        return new IllegalArgumentException("the policy was made for another model: " + evidence);
    }

    /** Refuses vectors that promise more than the model allows, and adds the model's first vectors where a visible value has none. */
    private static List<AlphaVector> checked(List<AlphaVector> vectors, Start first) {
        if (vectors.isEmpty()) {
            throw new IllegalArgumentException("the file holds no α-vector");
        }
        SparseModel model = first.model();
        boolean[] covered = new boolean[model.visibleCount];
        SparseBelief[] initial = new SparseBelief[model.visibleCount];
        model.initialBelief.forEach(part -> initial[part.visible] = part.normalised());
        for (AlphaVector vector : vectors) {
            covered[vector.visible] = true;
            SparseBelief belief = initial[vector.visible];
            if (belief != null) {
                requireAttainable(vector, belief, first);
            }
        }
        List<AlphaVector> all = new ArrayList<>(vectors);
        first.solution().vectors().stream()
                .filter(vector -> !covered[vector.visible])
                .forEach(all::add);
        return all;
    }

    private static void requireAttainable(AlphaVector vector, SparseBelief belief, Start first) {
        double promised = belief.dot(vector.values);
        double possible = first.informed().value(belief, vector.action);
        double magnitude = Arrays.stream(vector.values).map(Math::abs).max().orElse(0);
        if (!(magnitude <= 1e30 * first.model().valueScale)
                || promised > possible + PRINTED_PRECISION * Math.max(magnitude, first.model().valueScale)) {
            throw otherModel("a vector with action " + vector.action + " promises " + promised
                    + " at the initial belief, where that action is worth at most " + possible);
        }
    }
}
