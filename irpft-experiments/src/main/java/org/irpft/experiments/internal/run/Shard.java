package org.irpft.experiments.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.results.Results;
import org.irpft.experiments.internal.study.Study;

/** The part of a study that has the episodes e with e mod {@code count} = {@code index} − 1. */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    public static Shard parse(String text) {
        Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text.strip());
        Shard shard = parts.matches()
                ? new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
                : new Shard(0, 0);
        if (shard.index < 1 || shard.index > shard.count) {
            throw new InputException("--shard: expected I/N with I from 1 to N, such as 2/8, but found '" + text + "'");
        }
        return shard;
    }

    /** Returns this shard's jobs that have no row yet. The order of the variants rotates, so that all are timed under equal conditions. */
    public List<Job> missing(Results results, Study study, boolean retryFailed) {
        int episodes = study.episodes();
        int variants = results.manifest().variants().size();
        List<Job> jobs = new ArrayList<>();
        for (int episode = index - 1; episode < episodes; episode += count) {
            for (int turn = 0; turn < variants; turn++) {
                int variant = (episode / count + turn) % variants;
                Row row = results.of(variant).get(episode);
                if (episode < study.variants().get(variant).scoring().episodes()
                        && (row == null || (retryFailed && row.failed()))) {
                    jobs.add(new Job(variant, episode));
                }
            }
        }
        return jobs;
    }
}
