package org.irpft.problems.internal.pomdpx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.irpft.problems.internal.modelfile.Distribution;
import org.irpft.problems.internal.modelfile.FileText;

/**
 * An XML element that knows its place in the file. Names of elements and attributes are compared without regard to case.
 *
 * @param attributes by their names in small letters
 */
record Element(
        String file, int line, String name, Map<String, String> attributes, String text, List<Element> children) {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    boolean is(String wanted) {
        return name.equalsIgnoreCase(wanted);
    }

    IllegalArgumentException error(String cause) {
        return FileText.error(file, line, cause);
    }

    /** Returns the child elements, and refuses text and any child that has none of these names. */
    List<Element> only(String... names) {
        if (!text.isBlank()) {
            throw error(
                    "<" + name + "> may not hold the text " + FileText.quote(new StringTokenizer(text).nextToken()));
        }
        for (Element child : children) {
            if (Arrays.stream(names).noneMatch(child::is)) {
                throw child.error("<" + child.name + "> is not allowed in <" + name + ">"
                        + (names.length == 0 ? "" : "; expected <" + String.join(">, <", names) + ">"));
            }
        }
        return children;
    }

    /** Refuses other attributes, because a misspelt optional attribute would change the model in silence. */
    void onlyAttributes(String... names) {
        for (String attribute : attributes.keySet()) {
            if (Arrays.stream(names).noneMatch(attribute::equalsIgnoreCase)) {
                throw error("<" + name + "> has no attribute " + FileText.quote(attribute) + "; expected "
                        + String.join(", ", names));
            }
        }
    }

    /** Returns the child that has any of these names, and refuses a second such child. */
    Optional<Element> optionalChild(String... names) {
        Element found = null;
        for (Element child : children) {
            for (String wanted : names) {
                if (child.is(wanted) && found != null) {
                    throw child.error("<" + name + "> already has <" + found.name + "> on line " + found.line
                            + ", and cannot have <" + child.name + "> too");
                }
                found = child.is(wanted) ? child : found;
            }
        }
        return Optional.ofNullable(found);
    }

    Element child(String... names) {
        return optionalChild(names)
                .orElseThrow(() -> error("<" + name + "> needs <" + String.join("> or <", names) + ">"));
    }

    Optional<String> optionalAttribute(String attribute) {
        return Optional.ofNullable(attributes.get(attribute.toLowerCase(Locale.ROOT)))
                .filter(value -> !value.isEmpty());
    }

    String attribute(String attribute) {
        return optionalAttribute(attribute).orElseThrow(() -> error("<" + name + "> needs the attribute " + attribute));
    }

    private StringTokenizer tokenizer() {
        if (!children.isEmpty()) {
            throw children.get(0)
                    .error("<" + children.get(0).name + "> is not allowed in <" + name + ">, which holds only text");
        }
        return new StringTokenizer(text);
    }

    List<String> words() {
        List<String> words = new ArrayList<>();
        for (StringTokenizer rest = tokenizer(); rest.hasMoreTokens(); ) {
            words.add(rest.nextToken());
        }
        return words;
    }

    /** Returns the numbers of the text. A mistake is reported on its own line, since a table can have many lines. */
    double[] numbers(boolean areProbabilities) {
        StringTokenizer rest = tokenizer();
        double[] numbers = new double[rest.countTokens()];
        Matcher number = NUMBER.matcher("");
        for (int i = 0; i < numbers.length; i++) {
            String word = rest.nextToken();
            if (!number.reset(word).matches()) {
                throw errorAtWord(
                        i,
                        "expected a number in <" + name + ">, but found " + FileText.quote(word)
                                + (word.contains(",") ? "; separate values by spaces, and write a decimal point" : ""));
            }
            numbers[i] = Double.parseDouble(word);
            if (Double.isInfinite(numbers[i])) {
                throw errorAtWord(i, "the number " + FileText.quote(word) + " is too large");
            }
            if (areProbabilities && (numbers[i] < 0 || numbers[i] > 1 + Distribution.TOLERANCE)) {
                throw errorAtWord(i, "a probability must be from 0 to 1, but is " + word);
            }
        }
        return numbers;
    }

    double number(boolean isProbability) {
        double[] numbers = numbers(isProbability);
        if (numbers.length != 1) {
            throw error("<" + name + "> needs one number, but has " + numbers.length);
        }
        return numbers[0];
    }

    private IllegalArgumentException errorAtWord(int index, String cause) {
        int wordLine = line;
        int wordsSeen = 0;
        for (String textLine : text.split("\n", -1)) {
            wordsSeen += new StringTokenizer(textLine).countTokens();
            wordLine += wordsSeen <= index ? 1 : 0;
        }
        return FileText.error(file, wordLine, cause);
    }
}
