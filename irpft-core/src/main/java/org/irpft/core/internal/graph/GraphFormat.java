package org.irpft.core.internal.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StreamCorruptedException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.irpft.api.spi.InputFile;

/**
 * Reads and writes a knowledge file, which holds a line that names the format, the version, the graph, and a CRC-32 of
 * all those bytes. Versions 1 and 2 have the same layout, and differ in how the {@link Fingerprint} is computed.
 */
public final class GraphFormat {
    private static final byte[] MAGIC = "irpft-knowledge\n".getBytes(UTF_8);
    private static final int HEADER_BYTES = MAGIC.length + Integer.BYTES;

    /** Bounds every array in a file, so that a damaged length cannot exhaust the heap. */
    private static final int LONGEST_ARRAY = 1 << 22;

    private static final int LONGEST_FINGERPRINT = 1000;

    private GraphFormat() {}

    public static void write(StoredGraph graph, OutputStream target) throws IOException {
        CRC32 checksum = new CRC32();
        DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(new CheckedOutputStream(target, checksum)));
        out.write(MAGIC);
        out.writeInt(graph.fingerprint().version());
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
        out.flush();
        out.writeInt((int) checksum.getValue());
        out.flush();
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

    /**
     * Reads a file as a stream. The checksum is verified first, so a damaged file of any size takes no memory.
     *
     * @throws IllegalArgumentException with the file's name and the cause
     */
    public static StoredGraph read(InputFile file) {
        try {
            int version = verify(file);
            try (DataInputStream in = new DataInputStream(new BufferedInputStream(file.open()))) {
                in.skipNBytes(HEADER_BYTES);
                StoredGraph graph = readGraph(version, in);
                in.skipNBytes(Integer.BYTES);
                requireFormat(in.read() < 0);
                return graph;
            }
        } catch (EOFException | StreamCorruptedException malformed) {
            throw new IllegalArgumentException(
                    file + " is damaged: its contents do not have the format of a knowledge file; learn again",
                    malformed);
        } catch (IOException unreadable) {
            throw new IllegalArgumentException("cannot read " + file + ": " + unreadable.getMessage(), unreadable);
        }
    }

    /** Checks the header and the checksum, and returns the format version. */
    private static int verify(InputFile file) throws IOException {
        CRC32 checksum = new CRC32();
        try (DataInputStream in = new DataInputStream(new CheckedInputStream(file.open(), checksum))) {
            byte[] header = in.readNBytes(HEADER_BYTES);
            int common = Math.min(header.length, MAGIC.length - 1);
            if (common == 0 || !Arrays.equals(header, 0, common, MAGIC, 0, common)) {
                throw new IllegalArgumentException(
                        file + (common == 0 ? " is empty" : " is not a knowledge file, or is damaged at its start")
                                + "; make one with irpft learn");
            }
            long body = file.size() - HEADER_BYTES - Integer.BYTES;
            boolean hasVersion = body >= 0 && header[MAGIC.length - 1] == '\n';
            int version = hasVersion ? ByteBuffer.wrap(header).getInt(MAGIC.length) : 0;
            boolean intact = false;
            if (version > 0) {
                in.skipNBytes(body);
                int computed = (int) checksum.getValue();
                intact = in.readInt() == computed;
            }
            if (version > Fingerprint.VERSION) {
                throw new IllegalArgumentException(file + (intact ? "" : " is damaged, or comes from a later release")
                        + ": format version " + version + " is unknown; this irpft reads versions 1 to "
                        + Fingerprint.VERSION + ", so use a newer one");
            }
            if (!intact) {
                throw new IllegalArgumentException(
                        file
                                + " is damaged: its checksum is wrong, so it was cut short or changed; copy it as a binary file, or learn again");
            }
            return version;
        }
    }

    private static StoredGraph readGraph(int version, DataInputStream in) throws IOException {
        Fingerprint fingerprint =
                new Fingerprint(version, readReals(in), readReals(in), in.readLong(), in.readBoolean());
        Map<String, String> notes = new TreeMap<>();
        for (int left = readCount(in, LONGEST_ARRAY); left > 0; left--) {
            notes.put(new String(readBytes(in), UTF_8), new String(readBytes(in), UTF_8));
        }
        return new StoredGraph(
                fingerprint, notes, in.readLong(), in.readLong(), in.readDouble(), in.readDouble(), readCells(in));
    }

    private static Map<Long, StoredCell> readCells(DataInputStream in) throws IOException {
        Map<Long, StoredCell> cells = new HashMap<>();
        for (int left = readCount(in, Integer.MAX_VALUE); left > 0; left--) {
            StoredCell cell =
                    new StoredCell(in.readLong(), in.readDouble(), in.readDouble(), in.readDouble(), readActions(in));
            requireFormat(cells.put(cell.key(), cell) == null);
        }
        return cells;
    }

    private static List<StoredCell.Action> readActions(DataInputStream in) throws IOException {
        List<StoredCell.Action> actions = new ArrayList<>();
        for (int left = readCount(in, Integer.MAX_VALUE); left > 0; left--) {
            actions.add(readAction(in));
        }
        return List.copyOf(actions);
    }

    private static StoredCell.Action readAction(DataInputStream in) throws IOException {
        byte[] code = readBytes(in);
        requireFormat(code.length > 0);
        long visits = in.readLong();
        long samples = in.readLong();
        double[] sums = {in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble()};
        long[] children = new long[readCount(in, LONGEST_ARRAY)];
        double[] weights = new double[children.length];
        for (int i = 0; i < children.length; i++) {
            children[i] = in.readLong();
            weights[i] = in.readDouble();
        }
        return new StoredCell.Action(code, visits, samples, sums[0], sums[1], sums[2], sums[3], children, weights);
    }

    private static List<Double> readReals(DataInputStream in) throws IOException {
        List<Double> reals = new ArrayList<>();
        for (int left = readCount(in, LONGEST_FINGERPRINT); left > 0; left--) {
            reals.add(in.readDouble());
        }
        return List.copyOf(reals);
    }

    private static byte[] readBytes(DataInputStream in) throws IOException {
        byte[] bytes = new byte[readCount(in, LONGEST_ARRAY)];
        in.readFully(bytes);
        return bytes;
    }

    private static int readCount(DataInputStream in, int most) throws IOException {
        int count = in.readInt();
        requireFormat(count >= 0 && count <= most);
        return count;
    }

    private static void requireFormat(boolean holds) throws StreamCorruptedException {
        if (!holds) {
            throw new StreamCorruptedException();
        }
    }
}
