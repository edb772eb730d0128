package org.irpft.problems.pomdpfile;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a file says before its start.
 *
 * @param sign −1 if its values are costs
 * @param observations null for an MDP
 */
record Preamble(
        double discount,
        double sign,
        Alphabet states,
        Alphabet actions,
        @Nullable Alphabet observations) {
    static final Set<String> KEYS = Set.of("discount", "values", "states", "actions", "observations");

    static Preamble read(Tokens tokens) {
        Set<String> seen = new HashSet<>();
        Map<String, Alphabet> alphabets = new HashMap<>();
        double discount = 0;
        double sign = 1;
        while (KEYS.contains(tokens.peek())) {
            String key = tokens.take();
            if (!seen.add(key)) {
                throw tokens.error(key + " is given twice");
            }
            tokens.expect(":");
            if (key.equals("discount")) {
                discount = tokens.number("the discount");
                if (discount < 0 || discount > 1) {
                    throw tokens.error("the discount must be from 0 to 1, but is " + discount);
                }
            } else if (key.equals("values")) {
                sign = tokens.skip("cost") || tokens.skip("costs") ? -1 : 1;
                if (sign > 0 && !tokens.skip("reward") && !tokens.skip("rewards")) {
                    throw tokens.unexpected("reward or cost");
                }
            } else {
                alphabets.put(key, Alphabet.read(key.substring(0, key.length() - 1), tokens));
            }
        }
        for (String key : List.of("discount", "values", "states", "actions")) {
            if (!seen.contains(key)) {
                throw tokens.unexpected("'" + key + ":' in the preamble");
            }
        }
        return new Preamble(
                discount,
                sign,
                requireNonNull(alphabets.get("states")),
                requireNonNull(alphabets.get("actions")),
                alphabets.get("observations"));
    }
}
