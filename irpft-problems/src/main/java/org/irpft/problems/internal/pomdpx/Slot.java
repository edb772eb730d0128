package org.irpft.problems.internal.pomdpx;

import org.irpft.problems.internal.modelfile.FileText;
import org.irpft.problems.internal.modelfile.Variable;

/** A variable as a function sees it: one digit of the joint index of an action, a state or an observation. */
record Slot(String name, Role role, int stride, Variable variable) {
    /** Which joint index holds the variable. A state variable has one slot before a step, and another after it. */
    enum Role {
        ACTION("an action variable"),
        PREVIOUS("the vnamePrev of a state variable"),
        CURRENT("the vnameCurr of a state variable"),
        OBSERVATION("an observation variable");

        final String description;

        Role(String description) {
            this.description = description;
        }
    }

    int size() {
        return variable.size();
    }

    int valueIn(int jointIndex) {
        return jointIndex / stride % variable.size();
    }

    /** Returns the value that a word stands for, which is a name or else an index from 0. */
    int valueOf(String word, Element place) {
        int value = variable.indexOf(word);
        if (value < 0 && Variable.wholeNumber(word) >= 0 && !variable.hasNumbersAsNames()) {
            value = Variable.wholeNumber(word);
        }
        if (value < 0 || value >= size()) {
            throw place.error(FileText.quote(word) + " is not a value of " + name + ", whose values are "
                    + variable.someValues());
        }
        return value;
    }
}
