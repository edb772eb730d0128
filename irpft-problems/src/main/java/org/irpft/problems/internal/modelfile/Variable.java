package org.irpft.problems.internal.modelfile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A variable with finitely many values, which the file either names or only counts. */
public final class Variable {
    public static final int MAX_VALUES = 1_000_000;
    private static final int MAX_DIGITS = 9;
    private static final int VALUES_SHOWN = 6;

    private final String name;
    private final int size;
    private final String prefix;
    private final List<String> names;
    private final Map<String, Integer> indices = new HashMap<>();
    private final boolean hasNumbersAsNames;

    private Variable(String name, int size, String prefix, List<String> names) {
        this.name = name;
        this.size = size;
        this.prefix = prefix;
        this.names = names;
        hasNumbersAsNames = names.stream().anyMatch(value -> wholeNumber(value) >= 0);
    }

    /** Returns a variable whose values are called prefix0, prefix1, and so on. */
    public static Variable numbered(String name, String prefix, int size) {
        return new Variable(name, size, prefix, List.of());
    }

    /** Returns a variable with named values, or throws what {@code duplicate} makes of a name that occurs twice. */
    public static Variable named(String name, List<String> values, Function<String, RuntimeException> duplicate) {
        Variable variable = new Variable(name, values.size(), "", List.copyOf(values));
        for (String value : values) {
            if (variable.indices.putIfAbsent(value, variable.indices.size()) != null) {
                throw duplicate.apply(value);
            }
        }
        return variable;
    }

    /** Returns the number that a word of digits stands for, at most the largest int, or −1 for any other word. */
    public static int wholeNumber(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (word.charAt(i) < '0' || word.charAt(i) > '9') {
                return -1;
            }
        }
        return word.isEmpty()
                ? -1
                : word.length() > MAX_DIGITS ? (int) Double.parseDouble(word) : Integer.parseInt(word);
    }

    public String name() {
        return name;
    }

    public int size() {
        return size;
    }

    public boolean isNumbered() {
        return names.isEmpty();
    }

    /** Returns whether some name is a whole number. A number in the file is then always a name, and never an index. */
    public boolean hasNumbersAsNames() {
        return hasNumbersAsNames;
    }

    public String value(int index) {
        return isNumbered() ? prefix + index : names.get(index);
    }

    /** Returns the index of the value that has this name, or −1. */
    public int indexOf(String value) {
        if (!isNumbered()) {
            return indices.getOrDefault(value, -1);
        }
        int index = value.startsWith(prefix) ? wholeNumber(value.substring(prefix.length())) : -1;
        return index < size ? index : -1;
    }

    public boolean hasSameValues(Variable other) {
        return size == other.size && names.equals(other.names);
    }

    /** Lists the first few values, for a message. */
    public String someValues() {
        return IntStream.range(0, Math.min(size, VALUES_SHOWN))
                .mapToObj(this::value)
                .collect(Collectors.joining(" ", "", size > VALUES_SHOWN ? " ... " + value(size - 1) : ""));
    }
}
