package org.irpft.problems.internal.modelfile;

import java.util.List;
import java.util.StringJoiner;

/** The joint values of some variables, numbered so that the last variable changes fastest. SARSOP numbers them likewise. */
public final class Space {
    private final List<Variable> variables;
    private final int[] strides;
    private final int size;

    /** Takes variables whose joint values are few enough to be numbered by an int. */
    public Space(List<Variable> variables) {
        this.variables = List.copyOf(variables);
        strides = new int[variables.size()];
        int product = 1;
        for (int i = strides.length - 1; i >= 0; i--) {
            strides[i] = product;
            product = Math.multiplyExact(product, variables.get(i).size());
        }
        size = product;
    }

    public List<Variable> variables() {
        return variables;
    }

    public int size() {
        return size;
    }

    /** Returns how much the joint index grows when the variable at this place takes its next value. */
    public int stride(int place) {
        return strides[place];
    }

    /** Returns the value that the variable at this place has in a joint index. */
    public int valueAt(int index, int place) {
        return index / strides[place] % variables.get(place).size();
    }

    /** Returns the names of the variables' values, parted by spaces. */
    public String name(int index) {
        StringJoiner name = new StringJoiner(" ").setEmptyValue("nothing");
        for (int place = 0; place < strides.length; place++) {
            name.add(variables.get(place).value(valueAt(index, place)));
        }
        return name.toString();
    }
}
