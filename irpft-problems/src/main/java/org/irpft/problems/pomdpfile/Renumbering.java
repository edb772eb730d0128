package org.irpft.problems.pomdpfile;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.irpft.problems.internal.modelfile.Space;
import org.irpft.problems.internal.modelfile.Variable;

/** Translates the indices of one file's space to the indices of the members with the same names in another file's space. */
final class Renumbering {
    /** A space, and what to call its file in a message. */
    record Side(String owner, Space space) {}

    private final Space from;
    private final Space to;

    /** For each variable of {@code from}, the place of its partner in {@code to}. */
    private final int[] partners;

    /** For each variable and value of {@code from}, the partner's value, or −1 if the partner lacks that value. */
    private final int[][] values;

    private Renumbering(Space from, Space to, int[] partners, int[][] values) {
        this.from = from;
        this.to = to;
        this.partners = partners;
        this.values = values;
    }

    /**
     * Matches every member of one side with a member of the other side.
     *
     * @param kind state, action or observation
     * @throws IllegalArgumentException naming a variable or a member that has no partner
     */
    static Renumbering byName(String kind, Side from, Side to) {
        List<Variable> own = from.space().variables();
        List<Variable> others = to.space().variables();
        List<String> otherNames = others.stream().map(Variable::name).toList();
        int[] partners = own.stream()
                .mapToInt(variable -> own.size() == 1 ? 0 : otherNames.indexOf(variable.name()))
                .toArray();
        if (own.size() != others.size() || Arrays.stream(partners).anyMatch(place -> place < 0)) {
            throw new IllegalArgumentException("the " + kind + "s of " + from.owner() + " consist of the variables "
                    + namesOf(own) + ", but those of " + to.owner() + " consist of " + namesOf(others)
                    + "; declare the same variables in both files");
        }
        int[][] values = new int[own.size()][];
        Arrays.setAll(values, place -> matchValues(kind, from, own.get(place), to, others.get(partners[place])));
        return new Renumbering(from.space(), to.space(), partners, values);
    }

    private static String namesOf(List<Variable> variables) {
        return variables.stream().map(Variable::name).collect(Collectors.joining(", ", "(", ")"));
    }

    /** Where a file only counts the values, their order is all that identifies them. */
    private static int[] matchValues(String kind, Side from, Variable own, Side to, Variable other) {
        String members = kind + "s" + (from.space().variables().size() == 1 ? "" : " in the variable " + own.name());
        boolean counted = own.isNumbered() || other.isNumbered();
        if (counted && own.size() != other.size()) {
            throw new IllegalArgumentException(
                    from.owner() + " has " + own.size() + " " + members + ", but " + to.owner() + " has " + other.size()
                            + "; they are joined by name, so name them in both files, or give both the same number");
        }
        int[] matched = IntStream.range(0, own.size())
                .map(value -> other.indexOf(own.value(value)))
                .toArray();
        for (int value = 0; value < matched.length; value++) {
            if (matched[value] < 0 && counted) {
                return IntStream.range(0, own.size()).toArray();
            }
            if (matched[value] < 0) {
                throw new IllegalArgumentException(from.owner() + " has '" + own.value(value) + "' among its " + members
                        + ", but " + to.owner() + " has only " + other.someValues() + "; they are joined by name");
            }
        }
        return matched;
    }

    /** Returns the translation in the other direction, in which some members may have no partner. */
    Renumbering inverse() {
        int[] backPartners = new int[partners.length];
        int[][] backValues = new int[partners.length][];
        for (int place = 0; place < partners.length; place++) {
            int[] back = new int[to.variables().get(partners[place]).size()];
            Arrays.fill(back, -1);
            for (int value = 0; value < values[place].length; value++) {
                back[values[place][value]] = value;
            }
            backPartners[partners[place]] = place;
            backValues[partners[place]] = back;
        }
        return new Renumbering(to, from, backPartners, backValues);
    }

    /** Returns the index of the partner, or −1 if there is none. */
    int apply(int index) {
        int translated = 0;
        for (int place = 0; place < partners.length; place++) {
            int value = values[place][from.valueAt(index, place)];
            if (value < 0) {
                return -1;
            }
            translated += value * to.stride(partners[place]);
        }
        return translated;
    }
}
