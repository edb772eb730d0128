package org.irpft.experiments.internal.episode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.irpft.experiments.internal.io.Spool;

/**
 * The recorded steps of one episode, on their way to {@code steps.csv}. A long episode is kept in a temporary file, so close
 * this object when the steps are stored. Serializing it closes it too.
 */
public final class Steps implements Serializable, AutoCloseable {
    /** The numbers that every step has, in the order of their columns. */
    public static final List<String> FIXED =
            List.of("reward", "entropy", "state_reward", "effective_particles", "plan_seconds");

    private static final long serialVersionUID = 1;

    /** One step, with its numbers in the order of {@link #columns}. */
    @SuppressWarnings("ArrayRecordComponent") // Lines are never compared.
    public record Line(String action, double[] numbers) {
        /** Returns the number in a column, or NaN if this step has no such column. */
        public double number(int column) {
            return column < 0 || column >= numbers.length ? Double.NaN : numbers[column];
        }
    }

    /** Receives the steps in order. */
    @FunctionalInterface
    public interface LineReader {
        void accept(int step, Line line) throws IOException;
    }

    private final ArrayList<String> columns = new ArrayList<>(FIXED);
    private transient Spool spool = new Spool();
    private int count;

    /** Returns the names of the numbers that any step has. */
    public List<String> columns() {
        return List.copyOf(columns);
    }

    void add(String action, Map<String, Double> numbers) {
        for (String name : numbers.keySet()) {
            if (!columns.contains(name)) {
                columns.add(name);
            }
        }
        byte[] text = action.getBytes(UTF_8);
        ByteBuffer line = ByteBuffer.allocate(2 * Integer.BYTES + text.length + columns.size() * Double.BYTES);
        line.putInt(text.length).put(text).putInt(columns.size());
        columns.forEach(name -> line.putDouble(numbers.getOrDefault(name, Double.NaN)));
        spool.write(line.array());
        count++;
    }

    public void forEach(LineReader reader) throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(spool.reader()));
        for (int step = 0; step < count; step++) {
            String action = new String(in.readNBytes(in.readInt()), UTF_8);
            double[] numbers = new double[in.readInt()];
            for (int column = 0; column < numbers.length; column++) {
                numbers[column] = in.readDouble();
            }
            reader.accept(step, new Line(action, numbers));
        }
    }

    @Override
    public void close() {
        spool.close();
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        spool.reader().transferTo(out);
        close();
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        spool = new Spool();
        // The stream signals its end where the bytes of writeObject end.
        in.transferTo(spool);
    }
}
