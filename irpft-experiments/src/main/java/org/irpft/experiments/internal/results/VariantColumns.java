package org.irpft.experiments.internal.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.irpft.experiments.internal.study.Cell;

/**
 * The first columns of a table, which name the variant: one for each swept key, and then {@code planner}. If the table has a
 * column of its own with a swept key's name, the key's column is named {@code sweep.KEY}.
 */
public final class VariantColumns {
    private static final String PLANNER = "planner";
    private static final String PREFIX = "sweep.";

    private final Manifest manifest;
    private final List<String> header = new ArrayList<>();
    private final Map<String, String> formerNames = new HashMap<>();

    /** Names the columns for a table that has these other columns. */
    public VariantColumns(Manifest manifest, List<String> otherColumns) {
        this.manifest = manifest;
        Set<String> taken = Stream.concat(Stream.of(PLANNER), otherColumns.stream())
                .map(Sheet::plain)
                .collect(Collectors.toSet());
        for (String key : manifest.sweptKeys()) {
            boolean collides = taken.contains(Sheet.plain(key));
            header.add(collides ? PREFIX + key : Csv.inert(key));
            if (collides) {
                formerNames.put(Sheet.plain(PREFIX + key), Sheet.plain(key));
            }
        }
        header.add(PLANNER);
    }

    public List<String> header() {
        return List.copyOf(header);
    }

    public List<String> fields(int variant) {
        Cell cell = manifest.cell(variant);
        return Stream.concat(cell.sweep().stream(), Stream.of(cell.planner()))
                .map(Csv::inert)
                .toList();
    }

    int variantCount() {
        return manifest.variants().size();
    }

    /**
     * Brings the header of format 1 or 2 up to date. Those formats wrote a colliding name twice, with the swept key first,
     * and pandas saves the second as {@code NAME.1}.
     */
    List<String> migrate(List<String> found) {
        List<String> names = new ArrayList<>(found);
        formerNames.forEach((name, former) -> {
            if (!names.contains(name) && names.contains(former)) {
                names.set(names.indexOf(former), name);
                Collections.replaceAll(names, former + ".1", former);
            }
        });
        return names;
    }
}
