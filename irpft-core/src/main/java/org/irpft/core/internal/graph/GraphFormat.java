package org.irpft.core.internal.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/** The bytes of a knowledge file: a line that names the format, its version, the graph, and a CRC-32 of all that. */
public final class GraphFormat {
    private static final byte[] MAGIC = "irpft-knowledge\n".getBytes(UTF_8);
    private static final int VERSION = 1;

    private GraphFormat() {}

    public static byte[] write(StoredGraph graph) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.write(MAGIC);
            out.writeInt(VERSION);
            writeReals(graph.fingerprint().problem(), out);
            writeReals(graph.fingerprint().reward(), out);
            out.writeLong(graph.fingerprint().key());
            out.writeBoolean(graph.fingerprint().finiteHorizon());
            out.writeInt(graph.notes().size());
            for (Map.Entry<String, String> note : graph.notes().entrySet()) {
                writeBytes(note.getKey().getBytes(UTF_8), out);
                writeBytes(note.getValue().getBytes(UTF_8), out);
            }
            out.writeLong(graph.episodes());
            out.writeLong(graph.updates());
            out.writeDouble(graph.novelty());
            out.writeDouble(graph.noise());
            out.writeInt(graph.size());
            for (StoredCell cell : new TreeMap<>(graph.cells()).values()) {
                writeCell(cell, out);
            }
            out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private static void writeCell(StoredCell cell, DataOutputStream out) throws IOException {
        out.writeLong(cell.key());
        out.writeDouble(cell.value());
        out.writeDouble(cell.doubt());
        out.writeDouble(cell.spread());
        out.writeInt(cell.actions().size());
        for (StoredCell.Action action : cell.actions()) {
            writeBytes(action.code(), out);
            out.writeLong(action.visits());
            out.writeLong(action.samples());
            out.writeDouble(action.rewards());
            out.writeDouble(action.squaredRewards());
            out.writeDouble(action.closedWeight());
            out.writeDouble(action.closedValue());
            out.writeInt(action.children().length);
            for (int i = 0; i < action.children().length; i++) {
                out.writeLong(action.children()[i]);
                out.writeDouble(action.weights()[i]);
            }
        }
    }

    private static void writeReals(List<Double> reals, DataOutputStream out) throws IOException {
        out.writeInt(reals.size());
        for (double real : reals) {
            out.writeDouble(real);
        }
    }

    private static void writeBytes(byte[] bytes, DataOutputStream out) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 sum = new CRC32();
        sum.update(bytes, 0, length);
        return (int) sum.getValue();
    }

    /** Throws an {@link IllegalArgumentException} with the file's name and the cause. */
    public static StoredGraph read(String name, byte[] bytes) {
        int common = Math.min(bytes.length, MAGIC.length - 1);
        if (common == 0 || !Arrays.equals(bytes, 0, common, MAGIC, 0, common)) {
            throw new IllegalArgumentException(
                    name + (common == 0 ? " is empty" : " is not a knowledge file") + "; make one with irpft learn");
        }
        ByteBuffer in = ByteBuffer.wrap(bytes);
        int end = bytes.length - Integer.BYTES;
        boolean hasVersion = end >= MAGIC.length + Integer.BYTES && bytes[MAGIC.length - 1] == '\n';
        int version = hasVersion ? in.getInt(MAGIC.length) : VERSION;
        if (version > VERSION) {
            throw new IllegalArgumentException(name + ": format version " + version
                    + " is unknown; this irpft reads version " + VERSION + ", so use a newer one");
        }
        if (!hasVersion || in.getInt(end) != checksum(bytes, end)) {
            throw new IllegalArgumentException(
                    name
                            + " is damaged: its checksum is wrong, so it was cut short or changed; copy it as a binary file, or learn again");
        }
        try {
            return readGraph(in.position(MAGIC.length + Integer.BYTES).limit(end));
        } catch (BufferUnderflowException | IndexOutOfBoundsException malformed) {
            throw new IllegalArgumentException(
                    name + " is damaged: its contents do not have the format; learn again", malformed);
        }
    }

    private static StoredGraph readGraph(ByteBuffer in) {
        Fingerprint fingerprint =
                new Fingerprint(readList(in, in::getDouble), readList(in, in::getDouble), in.getLong(), in.get() != 0);
        Map<String, String> notes = new TreeMap<>();
        for (int left = readCount(in); left > 0; left--) {
            notes.put(new String(readBytes(in), UTF_8), new String(readBytes(in), UTF_8));
        }
        return new StoredGraph(
                fingerprint,
                notes,
                in.getLong(),
                in.getLong(),
                in.getDouble(),
                in.getDouble(),
                readList(
                                in,
                                () -> new StoredCell(
                                        in.getLong(),
                                        in.getDouble(),
                                        in.getDouble(),
                                        in.getDouble(),
                                        readList(in, () -> readAction(in))))
                        .stream()
                        .collect(Collectors.toMap(StoredCell::key, cell -> cell, (first, second) -> first)));
    }

    private static StoredCell.Action readAction(ByteBuffer in) {
        byte[] code = readBytes(in);
        long visits = in.getLong();
        long samples = in.getLong();
        double[] sums = {in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble()};
        long[] children = new long[readCount(in)];
        double[] weights = new double[children.length];
        for (int i = 0; i < children.length; i++) {
            children[i] = in.getLong();
            weights[i] = in.getDouble();
        }
        return new StoredCell.Action(code, visits, samples, sums[0], sums[1], sums[2], sums[3], children, weights);
    }

    private static <T> List<T> readList(ByteBuffer in, Supplier<T> member) {
        List<T> members = new ArrayList<>();
        for (int left = readCount(in); left > 0; left--) {
            members.add(member.get());
        }
        return List.copyOf(members);
    }

    private static byte[] readBytes(ByteBuffer in) {
        byte[] bytes = new byte[readCount(in)];
        in.get(bytes);
        return bytes;
    }

    private static int readCount(ByteBuffer in) {
        return Objects.checkIndex(in.getInt(), in.remaining() + 1);
    }
}
