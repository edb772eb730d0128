package org.irpft.problems.pomdpfile;

import java.util.stream.IntStream;

/**
 * A file's model. The rows of its tables go action by action, and within one state by state.
 *
 * @param observations the states, for an MDP
 */
@SuppressWarnings("ArrayRecordComponent") // Tables are never compared.
record Tables(
        double discount,
        Alphabet states,
        Alphabet actions,
        Alphabet observations,
        Distribution start,
        Distribution[] transitions,
        Distribution[] sensors,
        double[][] rewards) {
    int row(int action, int state) {
        return action * states.size() + state;
    }

    double reward(int row, int next) {
        int place = rewards[row].length == 1 ? 0 : transitions[row].placeOf(next);
        return place < 0 ? meanReward(row) : rewards[row][place];
    }

    double meanReward(int row) {
        return rewards[row].length == 1
                ? rewards[row][0]
                : IntStream.range(0, rewards[row].length)
                        .mapToDouble(place -> transitions[row].chances[place] * rewards[row][place])
                        .sum();
    }
}
