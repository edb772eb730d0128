package org.irpft.offline.internal.files;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.irpft.offline.internal.bounds.AlphaVector;
import org.irpft.offline.internal.bounds.Certificate;
import org.irpft.offline.internal.bounds.PlanValues;
import org.irpft.offline.internal.bounds.Plans;
import org.irpft.offline.internal.bounds.Solution;
import org.irpft.offline.internal.model.SparseBelief;
import org.irpft.offline.internal.model.SparseModel;
import org.irpft.offline.internal.search.Start;

/**
 * irpft's own policy file, which holds both bounds. After a line of text with the version, it is a series of {@link Blocks}: the
 * model's sizes and fingerprint, the {@link Certificate}, the plans, the corners and the points.
 *
 * <p>A plan is stored as its action and its successors. Its values are stored only if a cycle of plans runs through it. The
 * reader computes all others again, and checks the stored ones against a backup. So the file is small, and the lower bound
 * that is read does not rest on trust.
 */
public final class NativeFormat {
    public static final int VERSION = 1;

    private static final byte[] MAGIC = "irpft policy ".getBytes(US_ASCII);
    private static final int LONGEST_VERSION = 9;

    private NativeFormat() {}

    static boolean begins(byte[] head) {
        return head.length >= MAGIC.length && Arrays.equals(head, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
    }

    public static void write(Start start, Certificate certificate, OutputStream out) throws IOException {
        SparseModel model = start.model();
        out.write(MAGIC);
        out.write((VERSION + "\n").getBytes(US_ASCII));
        Blocks.Writer blocks = new Blocks.Writer(new DataOutputStream(out));
        for (int size : sizes(model)) {
            blocks.putInt(size);
        }
        blocks.putLong(model.fingerprint);
        blocks.putDoubles(new double[] {
            certificate.lower(),
            certificate.upper(),
            certificate.lowestValue(),
            certificate.highestValue(),
            model.discount
        });
        writePlans(start.solution(), blocks);
        for (double[] corners : start.solution().corners()) {
            blocks.putDoubles(corners);
        }
        blocks.putInt(start.solution().points().size());
        for (Solution.Point point : start.solution().points()) {
            writePoint(point, blocks);
        }
        blocks.finish();
    }

    private static int[] sizes(SparseModel model) {
        return new int[] {model.stateCount(), model.actionCount, model.observationCount, model.visibleCount};
    }

    private static void writePlans(Solution solution, Blocks.Writer blocks) throws IOException {
        List<AlphaVector> vectors = solution.vectors();
        IdentityHashMap<AlphaVector, Integer> places = Plans.places(vectors);
        int[][] successors = new int[vectors.size()][];
        Arrays.setAll(
                successors,
                place -> Arrays.stream(vectors.get(place).successors)
                        .mapToInt(successor -> requireNonNull(places.get(successor)))
                        .toArray());
        EvaluationOrder order = new EvaluationOrder(successors);
        blocks.putInt(vectors.size());
        blocks.putInt(solution.searched());
        for (int place = 0; place < vectors.size(); place++) {
            AlphaVector vector = vectors.get(place);
            blocks.putInt(vector.visible);
            blocks.putInt(vector.action);
            for (int successor : successors[place]) {
                blocks.putInt(successor);
            }
            blocks.putInt(order.closesCycle(place) ? 1 : 0);
            if (order.closesCycle(place)) {
                blocks.putDoubles(vector.values);
            }
        }
    }

    private static void writePoint(Solution.Point point, Blocks.Writer blocks) throws IOException {
        SparseBelief belief = point.belief();
        blocks.putInt(belief.visible);
        blocks.putInt(belief.size);
        for (int k = 0; k < belief.size; k++) {
            blocks.putInt(belief.states[k]);
            blocks.putDouble(belief.weights[k]);
        }
        blocks.putDouble(point.upper());
    }

    /** Reads only the certificate, which needs no model. It is empty if the stream has another format. */
    public static Optional<Certificate> readCertificate(InputStream in) throws IOException {
        if (!begins(in.readNBytes(MAGIC.length))) {
            return Optional.empty();
        }
        Blocks.Reader blocks = afterVersion(in);
        readSizes(blocks);
        blocks.getLong();
        return Optional.of(readCertificate(blocks));
    }

    private static Certificate readCertificate(Blocks.Reader blocks) throws IOException {
        return new Certificate(
                blocks.getDouble(), blocks.getDouble(), blocks.getDouble(), blocks.getDouble(), blocks.getDouble());
    }

    private static int[] readSizes(Blocks.Reader blocks) throws IOException {
        return new int[] {blocks.getInt(), blocks.getInt(), blocks.getInt(), blocks.getInt()};
    }

    private static Blocks.Reader afterVersion(InputStream in) throws IOException {
        DataInputStream data = new DataInputStream(in);
        int version = 0;
        for (int digits = 0, next = data.readByte(); next != '\n'; next = data.readByte()) {
            Blocks.require(next >= '0' && next <= '9' && digits++ < LONGEST_VERSION, "its version is not a number");
            version = 10 * version + next - '0';
        }
        if (version != VERSION) {
            throw new IllegalArgumentException("the policy has format version " + version
                    + ", and this release of irpft reads version " + VERSION + "; use a later release");
        }
        return new Blocks.Reader(data);
    }

    static Solution read(InputStream in, Start first) throws IOException {
        SparseModel model = first.model();
        in.skipNBytes(MAGIC.length);
        Blocks.Reader blocks = afterVersion(in);
        int[] sizes = readSizes(blocks);
        if (!Arrays.equals(sizes, sizes(model))) {
            throw PolicyFile.otherModel("it has " + describe(sizes) + ", and this model has " + describe(sizes(model)));
        }
        if (blocks.getLong() != model.fingerprint) {
            throw PolicyFile.otherModel("the sizes agree, but a probability, a reward or the discount differs");
        }
        readCertificate(blocks);
        int count = blocks.getIndex(Integer.MAX_VALUE);
        int searched = blocks.getIndex(count + 1);
        List<AlphaVector> vectors = readPlans(blocks, count, model);
        Blocks.require(
                vectors.stream()
                                .limit(searched)
                                .mapToInt(vector -> vector.visible)
                                .distinct()
                                .count()
                        == model.visibleCount,
                "a visible value has no vector");
        List<double[]> corners = new ArrayList<>();
        for (int visible = 0; visible < model.visibleCount; visible++) {
            double[] values = new double[model.hiddenCount];
            for (int hidden = 0; hidden < values.length; hidden++) {
                values[hidden] = Math.min(blocks.getDouble(), first.informed().corners()[visible][hidden]);
            }
            corners.add(values);
        }
        List<Solution.Point> points = new ArrayList<>();
        for (int left = blocks.getIndex(Integer.MAX_VALUE); left > 0; left--) {
            points.add(readPoint(blocks, model));
        }
        blocks.finish();
        return new Solution(vectors, searched, corners, points);
    }

    private static String describe(int[] sizes) {
        return sizes[0] + " states, " + sizes[1] + " actions and " + sizes[2] + " observations"
                + (sizes[3] == 1 ? "" : " with " + sizes[3] + " visible values");
    }

    private static List<AlphaVector> readPlans(Blocks.Reader blocks, int count, SparseModel model) throws IOException {
        List<AlphaVector> vectors = new ArrayList<>();
        List<int[]> successors = new ArrayList<>();
        for (int place = 0; place < count; place++) {
            AlphaVector vector = new AlphaVector(
                    blocks.getIndex(model.visibleCount),
                    blocks.getIndex(model.actionCount),
                    new double[model.hiddenCount]);
            int[] next = new int[model.branchCount(vector.visible, vector.action)];
            for (int branch = 0; branch < next.length; branch++) {
                next[branch] = blocks.getIndex(count);
            }
            boolean hasValues = blocks.getIndex(2) == 1;
            for (int hidden = 0; hidden < model.hiddenCount; hidden++) {
                vector.values[hidden] = hasValues ? blocks.getDouble() : model.lowestValue;
            }
            vectors.add(vector);
            successors.add(next);
        }
        for (int place = 0; place < count; place++) {
            link(vectors.get(place), successors.get(place), vectors, model);
        }
        evaluate(vectors, new EvaluationOrder(successors.toArray(new int[0][])), model);
        return vectors;
    }

    private static void link(AlphaVector vector, int[] places, List<AlphaVector> vectors, SparseModel model) {
        vector.successors = new AlphaVector[places.length];
        for (int branch = 0; branch < places.length; branch++) {
            vector.successors[branch] = vectors.get(places[branch]);
            Blocks.require(
                    vector.successors[branch].visible == model.target(vector.visible, vector.action, branch),
                    "a plan leads to the wrong visible value");
        }
    }

    /** Values only rise here, so a plan that has passed its check keeps it when its successors are computed later. */
    private static void evaluate(List<AlphaVector> vectors, EvaluationOrder order, SparseModel model) {
        PlanValues planValues = new PlanValues(model);
        for (int place : order.places()) {
            AlphaVector vector = vectors.get(place);
            double[] values = planValues.of(vector.visible, vector.action, vector.successors);
            for (int hidden = 0; hidden < values.length; hidden++) {
                if (values[hidden] > vector.values[hidden]) {
                    vector.values[hidden] = values[hidden];
                } else {
                    Blocks.require(
                            vector.values[hidden] <= values[hidden] + model.roundingMargin / 2,
                            "a vector promises more than its plan earns");
                }
            }
        }
    }

    private static Solution.Point readPoint(Blocks.Reader blocks, SparseModel model) throws IOException {
        int visible = blocks.getIndex(model.visibleCount);
        int size = blocks.getIndex(model.hiddenCount + 1);
        SparseBelief belief = new SparseBelief(visible, size);
        for (int k = 0; k < size; k++) {
            belief.append(blocks.getIndex(model.hiddenCount), blocks.getDouble());
            Blocks.require(
                    belief.weights[k] > 0 && (k == 0 || belief.states[k] > belief.states[k - 1]),
                    "a belief is malformed");
        }
        Blocks.require(Math.abs(belief.mass - 1) < 1e-6, "a belief does not sum to 1");
        return new Solution.Point(belief, blocks.getDouble());
    }
}
