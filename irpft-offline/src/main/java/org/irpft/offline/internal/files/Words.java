package org.irpft.offline.internal.files;

import java.util.StringTokenizer;

/** Reads the numbers of the text formats. */
final class Words {
    private static final int LONGEST_SHOWN = 30;

    private Words() {}

    /** Reads an index from 0 to below a count. An index past the count shows that the policy is for another model. */
    static int index(String word, int count, String what) {
        int index = whole(word, what);
        if (index >= count) {
            throw PolicyFile.otherModel(
                    "it has the " + what + " " + index + ", and this model's end at " + (count - 1));
        }
        return index;
    }

    static int whole(String word, String what) {
        if (!word.strip().matches("\\d{1,9}")) {
            throw new IllegalArgumentException("expected a whole number as the " + what + ", but found " + shown(word));
        }
        return Integer.parseInt(word.strip());
    }

    static double real(String word) {
        double number;
        try {
            number = Double.parseDouble(word);
        } catch (NumberFormatException notANumber) {
            number = Double.NaN;
        }
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException("expected a finite number, but found " + shown(word));
        }
        return number;
    }

    /** Reads the values of one vector. */
    static double[] reals(String text, int count) {
        StringTokenizer words = new StringTokenizer(text);
        if (words.countTokens() != count) {
            throw new IllegalArgumentException("a vector has " + words.countTokens() + " values, and this model needs "
                    + count + "; the policy was made for another model, or is damaged");
        }
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = real(words.nextToken());
        }
        return values;
    }

    private static String shown(String word) {
        return "'" + word.substring(0, Math.min(word.length(), LONGEST_SHOWN)).replaceAll("[^ -~]", "?") + "'";
    }
}
