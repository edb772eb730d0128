package org.irpft.core.internal.graph;

public record Knobs(String text) {
    double get(String key, double otherwise) {
        for (String pair : (text + " " + System.getProperty("K", "").replace(',', ' ')).trim().split(" +", -1)) {
            if (pair.startsWith(key + "=")) { return Double.parseDouble(pair.substring(key.length() + 1)); }
        }
        return otherwise;
    }
}
