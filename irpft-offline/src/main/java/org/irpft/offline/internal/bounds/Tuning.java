package org.irpft.offline.internal.bounds;

public final class Tuning {
    static double d(String k, double v) {
        return Double.parseDouble(System.getProperty(k, "" + v));
    }

    public static final int SMALL = (int) d("small", 32);
    public static final double EPS = d("eps", 0.5),
            DROP = d("drop", 0.1),
            WINDOW = d("window", 1),
            MINW = d("minw", 500),
            CORNER = d("corner", 0),
            POLICY = d("policy", 0.2),
            MDP = d("mdp", 0),
            RANDOM = d("random", 0),
            SKIP = d("skip", 0),
            BITS = d("bits", 24),
            GAIN = d("gain", 0.05),
            ROUNDS = d("rounds", 1),
            PEPS = d("peps", 0.5),
            X = d("x", 0),
            Y = d("y", 0);
}
