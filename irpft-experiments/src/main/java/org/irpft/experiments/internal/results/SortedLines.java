package org.irpft.experiments.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.irpft.experiments.internal.io.Spool;

/**
 * Sorts lines by variant, episode and step without holding them in memory. The lines go to a {@link Spool}, and only an
 * index of blocks is sorted. A block is a run of consecutive steps, which usually is a whole episode.
 */
final class SortedLines implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;

    private static final class Block {
        final int variant;
        final int episode;
        final int firstStep;
        final long start;
        int endStep;
        long end;

        Block(int variant, int episode, int firstStep, long start) {
            this.variant = variant;
            this.episode = episode;
            this.firstStep = firstStep;
            this.start = start;
        }

        boolean belongsTo(int otherVariant, int otherEpisode) {
            return variant == otherVariant && episode == otherEpisode;
        }
    }

    private final Spool spool;
    private final List<Block> blocks = new ArrayList<>();
    private final byte[] buffer = new byte[BUFFER_BYTES];

    /** Creates an empty set of lines, whose temporary file is in this folder. */
    SortedLines(Path folder) {
        spool = new Spool(folder);
    }

    /** Adds a line, which ends in its only line feed. */
    void add(int variant, int episode, int step, String line) {
        Block block = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
        if (block == null || !block.belongsTo(variant, episode) || block.endStep != step) {
            block = new Block(variant, episode, step, spool.size());
            blocks.add(block);
        }
        spool.write(line.getBytes(UTF_8));
        block.endStep = step + 1;
        block.end = spool.size();
    }

    /**
     * Writes the episodes that have all their lines, and each step only once.
     *
     * @param length gives the number of lines that an episode of a variant must have
     * @param written receives the episodes that are written
     */
    void writeCompleteEpisodes(OutputStream out, IntBinaryOperator length, EpisodeSet written) throws IOException {
        blocks.sort(Comparator.<Block>comparingInt(block -> block.variant)
                .thenComparingInt(block -> block.episode)
                .thenComparingInt(block -> block.firstStep)
                .thenComparingInt(block -> -block.endStep));

        Spool.Reader in = spool.reader();
        int from = 0;
        while (from < blocks.size()) {
            Block first = blocks.get(from);
            int to = from;
            int covered = 0;
            for (; to < blocks.size() && blocks.get(to).belongsTo(first.variant, first.episode); to++) {
                if (blocks.get(to).firstStep <= covered) {
                    covered = Math.max(covered, blocks.get(to).endStep);
                }
            }
            if (covered == length.applyAsInt(first.variant, first.episode)) {
                int next = 0;
                for (Block block : blocks.subList(from, to)) {
                    if (block.endStep > next) {
                        copy(block, next - block.firstStep, in, out);
                        next = block.endStep;
                    }
                }
                written.add(first.variant, first.episode);
            }
            from = to;
        }
    }

    private void copy(Block block, int linesToSkip, Spool.Reader in, OutputStream out) throws IOException {
        in.seek(block.start);
        int skipped = 0;
        for (long left = block.end - block.start; left > 0; ) {
            int count = in.read(buffer, 0, (int) Math.min(left, buffer.length));
            if (count < 0) {
                throw new EOFException("a temporary file ended early");
            }
            int offset = 0;
            while (skipped < linesToSkip && offset < count) {
                skipped += buffer[offset++] == '\n' ? 1 : 0;
            }
            out.write(buffer, offset, count - offset);
            left -= count;
        }
    }

    @Override
    public void close() {
        spool.close();
    }
}
