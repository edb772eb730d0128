package org.irpft.experiments.internal.results;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.irpft.experiments.internal.config.Scalars;
import org.irpft.experiments.internal.io.Names;

/** Finds the variant that a row names, even if another program has changed the spelling of its values. */
final class VariantNames {
    /** The texts that pandas reads as missing values, and then writes back as empty cells. */
    private static final Set<String> MISSING = Set.of("none", "null", "na", "n/a", "nan");

    private final List<String> columns;
    private final List<List<String>> names;
    private final Map<List<String>, Integer> known = new HashMap<>();

    VariantNames(VariantColumns table) {
        columns = table.header();
        names = IntStream.range(0, table.variantCount()).mapToObj(table::fields).toList();
        IntStream.range(0, names.size()).forEach(variant -> known.put(names.get(variant), variant));
    }

    int of(Sheet row) {
        return known.computeIfAbsent(columns.stream().map(row::text).toList(), found -> {
            int[] alike = IntStream.range(0, names.size())
                    .filter(variant -> IntStream.range(0, columns.size())
                            .allMatch(i ->
                                    isAlike(found.get(i), names.get(variant).get(i), row)))
                    .toArray();
            if (alike.length != 1) {
                throw new IllegalArgumentException(mismatch(found, row));
            }
            return alike[0];
        });
    }

    private String mismatch(List<String> found, Sheet row) {
        for (int i = 0; i < columns.size(); i++) {
            int column = i;
            List<String> valid =
                    names.stream().map(name -> name.get(column)).distinct().toList();
            if (valid.stream().noneMatch(value -> isAlike(found.get(column), value, row))) {
                return columns.get(i) + " is '" + Names.shorten(found.get(i)) + "', but the study has "
                        + Names.shorten(String.join(", ", valid));
            }
        }
        return Names.shorten(found.toString()) + " does not name exactly one variant of this study";
    }

    private static boolean isAlike(String found, String own, Sheet row) {
        Optional<BigDecimal> number = Scalars.number(own);
        if (number.isPresent()) {
            return row.number(found)
                    .filter(value -> Math.abs(value.doubleValue() - number.get().doubleValue())
                            <= 1e-14 * Math.abs(value.doubleValue()))
                    .isPresent();
        }
        // A spreadsheet drops the apostrophe that kept a text from being a formula.
        return found.equalsIgnoreCase(own)
                || ("'" + found).equals(own)
                || (found.isEmpty() && MISSING.contains(own.toLowerCase(Locale.ROOT)));
    }
}
