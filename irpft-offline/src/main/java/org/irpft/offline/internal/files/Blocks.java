package org.irpft.offline.internal.files;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/**
 * Big-endian numbers in blocks, each with its length before it and a checksum after it. The checksum covers all blocks so far.
 * No number is used before its block is checked, so damage is named as damage, wherever it is.
 */
final class Blocks {
    private static final int BLOCK_BYTES = 1 << 16;

    private Blocks() {}

    static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException("the policy is damaged: " + otherwise);
        }
    }

    static final class Writer {
        private final DataOutputStream out;
        private final ByteBuffer buffer = ByteBuffer.allocate(BLOCK_BYTES);
        private final CRC32 checksum = new CRC32();

        Writer(DataOutputStream out) {
            this.out = out;
        }

        void putInt(int number) throws IOException {
            room().putInt(number);
        }

        void putLong(long number) throws IOException {
            room().putLong(number);
        }

        void putDouble(double number) throws IOException {
            room().putDouble(number);
        }

        void putDoubles(double[] numbers) throws IOException {
            for (double number : numbers) {
                putDouble(number);
            }
        }

        private ByteBuffer room() throws IOException {
            if (buffer.remaining() < Long.BYTES) {
                finish();
            }
            return buffer;
        }

        /** Writes the block that is being filled. */
        void finish() throws IOException {
            checksum.update(buffer.array(), 0, buffer.position());
            out.writeInt(buffer.position());
            out.write(buffer.array(), 0, buffer.position());
            out.writeInt((int) checksum.getValue());
            buffer.clear();
        }
    }

    static final class Reader {
        private final DataInputStream in;
        private final ByteBuffer buffer = ByteBuffer.allocate(BLOCK_BYTES).limit(0);
        private final CRC32 checksum = new CRC32();

        Reader(DataInputStream in) {
            this.in = in;
        }

        int getInt() throws IOException {
            return holding(Integer.BYTES).getInt();
        }

        /** Reads a number from 0 to below a count. */
        int getIndex(int count) throws IOException {
            int index = getInt();
            require(index >= 0 && index < count, "an index is out of range");
            return index;
        }

        long getLong() throws IOException {
            return holding(Long.BYTES).getLong();
        }

        double getDouble() throws IOException {
            double number = holding(Double.BYTES).getDouble();
            require(Double.isFinite(number), "a number is not finite");
            return number;
        }

        private ByteBuffer holding(int bytes) throws IOException {
            if (!buffer.hasRemaining()) {
                int length = in.readInt();
                require(length > 0 && length <= BLOCK_BYTES, "a block has an impossible length");
                in.readFully(buffer.array(), 0, length);
                checksum.update(buffer.array(), 0, length);
                require(in.readInt() == (int) checksum.getValue(), "a checksum does not match");
                buffer.position(0).limit(length);
            }
            require(buffer.remaining() >= bytes, "a block ends within a number");
            return buffer;
        }

        /** Checks that nothing follows. */
        void finish() throws IOException {
            require(!buffer.hasRemaining() && in.read() < 0, "more bytes follow its end");
        }
    }
}
