package org.irpft.problems.pomdpfile;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.irpft.problems.internal.modelfile.Space;
import org.irpft.problems.pomdpfile.PomdpFile.Symbol;
import org.jspecify.annotations.Nullable;

/** The members of a space as a list of symbols. A symbol is made when it is first needed, since a space may be huge. */
final class Symbols extends AbstractList<Symbol> implements RandomAccess {
    private static final int CACHE_SIZE = 1 << 20;

    private final Space space;

    /** Symbols by their index modulo the cache's size. They are immutable, so threads may race to store them. */
    private final @Nullable Symbol[] cache;

    Symbols(Space space) {
        this.space = space;
        cache = new Symbol[Math.min(space.size(), CACHE_SIZE)];
    }

    Space space() {
        return space;
    }

    @Override
    public Symbol get(int index) {
        int slot = Objects.checkIndex(index, space.size()) & (CACHE_SIZE - 1);
        Symbol symbol = cache[slot];
        if (symbol == null || symbol.index() != index) {
            symbol = new Symbol(index, space.name(index));
            cache[slot] = symbol;
        }
        return symbol;
    }

    @Override
    public int size() {
        return space.size();
    }
}
