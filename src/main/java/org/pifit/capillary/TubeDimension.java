package org.pifit.capillary;

/** What sizing can find, with the span that it searches. */
public enum TubeDimension {
    LENGTH("L", 1e-3, 200),
    DIAMETER("D", 1e-4, 0.02),
    OPENING("opening", 0.01, 1);

    private final String symbol;
    private final double least;
    private final double most;

    TubeDimension(String symbol, double least, double most) {
        this.symbol = symbol;
        this.least = least;
        this.most = most;
    }

    public String symbol() {
        return symbol;
    }

    double least() {
        return least;
    }

    double most() {
        return most;
    }

    public TubeDimension other() {
        return this == LENGTH ? DIAMETER : LENGTH;
    }
}
