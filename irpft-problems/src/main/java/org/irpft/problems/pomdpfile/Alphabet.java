package org.irpft.problems.pomdpfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.irpft.problems.pomdpfile.PomdpFile.Symbol;

/** The states, the actions or the observations of a file. */
record Alphabet(String kind, List<Symbol> symbols, Map<String, Integer> indices) {
    /** A reference to them all. */
    static final int ALL = -1;

    static final int MOST = 1_000_000;
    private static final Set<String> RESERVED = Set.of(
            "discount",
            "values",
            "states",
            "actions",
            "observations",
            "T",
            "O",
            "R",
            "uniform",
            "identity",
            "reward",
            "cost",
            "start",
            "include",
            "exclude",
            "reset");

    static boolean isAtName(Tokens tokens) {
        return tokens.isName() && !RESERVED.contains(tokens.peek());
    }

    /** A count, or a list of names. */
    static Alphabet read(String kind, Tokens tokens) {
        if (tokens.isWhole()) {
            int count = tokens.whole();
            if (count < 1 || count > MOST) {
                throw tokens.error("the number of " + kind + "s must be from 1 to " + MOST);
            }
            return new Alphabet(
                    kind,
                    IntStream.range(0, count)
                            .mapToObj(index -> new Symbol(index, Integer.toString(index)))
                            .toList(),
                    Map.of());
        }
        List<Symbol> symbols = new ArrayList<>();
        Map<String, Integer> indices = new HashMap<>();
        while (isAtName(tokens)) {
            Symbol symbol = new Symbol(symbols.size(), tokens.take());
            if (tokens.peek().equals(":")) {
                throw tokens.error("'" + symbol + "' is no statement of the format");
            }
            if (indices.put(symbol.name(), symbol.index()) != null) {
                throw tokens.error("the " + kind + " '" + symbol + "' is named twice");
            }
            symbols.add(symbol);
        }
        if (symbols.isEmpty() || symbols.size() > MOST) {
            throw tokens.unexpected("a count of " + kind + "s, or from 1 to " + MOST + " names");
        }
        return new Alphabet(kind, List.copyOf(symbols), indices);
    }

    int size() {
        return symbols.size();
    }

    /** A name, an index from 0, or a star. */
    int reference(Tokens tokens) {
        if (tokens.skip("*")) {
            return ALL;
        }
        if (tokens.isWhole()) {
            int index = tokens.whole();
            if (index >= size()) {
                throw tokens.error("there is no " + kind + " " + index + "; they count from 0 to " + (size() - 1));
            }
            return index;
        }
        Integer index = indices.get(tokens.peek());
        if (index == null) {
            throw tokens.unexpected("one of the " + size() + " " + kind + "s, by name or index, or *");
        }
        tokens.take();
        return index;
    }

    IntStream covered(int reference) {
        return reference == ALL ? IntStream.range(0, size()) : IntStream.of(reference);
    }
}
