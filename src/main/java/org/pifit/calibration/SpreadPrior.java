package org.pifit.calibration;

import java.util.Arrays;

/**
 * A log-normal prior on each spread, under which the data choose the most probable ones.
 *
 * @param doubt the standard deviations of their logarithms
 */
public record SpreadPrior(Spreads usual, Spreads doubt) {
    /** No spread is smaller, so that exact data leave the equations well conditioned. */
    private static final double LEAST_LOGARITHM = -7;

    /** The search ends when no spread would change by more than this share. */
    private static final double SETTLED = 0.03;

    private static final double LONGEST_STRIDE = 3;
    private static final int MOST_STEPS = 40;

    /** Gives the prior for forms whose levels and misses are expected to be so many times as large. */
    public SpreadPrior withMisses(double factor) {
        return new SpreadPrior(
                new Spreads(
                        usual.overall(),
                        usual.coefficients(),
                        factor * usual.fluid(),
                        factor * usual.source(),
                        factor * usual.common(),
                        factor * usual.rig(),
                        usual.noise()),
                doubt);
    }

    /** Climbs by MacKay's fixed point, in which each spread is set as if its term's share of the data stayed the same. */
    public Posterior mostProbable(Observations observations, Spreads start) {
        Posterior current = new Posterior(observations, start);
        double[] moves = new double[Spreads.NAMES.size()];
        double[] strides = new double[moves.length];
        for (int step = 0; step < MOST_STEPS; step++) {
            Posterior.Shares shares = current.shares();
            double[] logarithms = current.spreads().logarithms();
            double longest = 0;
            for (int term = 0; term < logarithms.length; term++) {
                double move = balanced(term, logarithms[term], shares) - logarithms[term];
                longest = Math.max(longest, Math.abs(move));
                // The fixed point creeps where two terms compete, so a move that repeats the last is lengthened.
                strides[term] = move * moves[term] > 0 ? Math.min(LONGEST_STRIDE, 1.5 * strides[term]) : 1;
                moves[term] = move;
                logarithms[term] = Math.max(LEAST_LOGARITHM, logarithms[term] + strides[term] * move);
            }
            if (!(longest > SETTLED)) {
                break;
            }
            current = new Posterior(
                    observations,
                    Spreads.of(Arrays.stream(logarithms).map(Math::exp).toArray()));
        }
        return current;
    }

    /** Finds, by Newton's method, the logarithm at which the slope of the cost vanishes. */
    private double balanced(int term, double from, Posterior.Shares shares) {
        double centre = Math.log(usual.toArray()[term]);
        double precision = Math.pow(doubt.toArray()[term], -2);
        double at = from;
        double move = 1;
        for (int step = 0; step < MOST_STEPS && Math.abs(move) > SETTLED * SETTLED; step++) {
            double squares = shares.squares()[term] * Math.exp(2 * (from - at));
            move = (squares - shares.freedom()[term] - precision * (at - centre)) / (2 * squares + precision);
            at += Math.max(-1, Math.min(1, move));
        }
        return Math.max(LEAST_LOGARITHM, at);
    }

    /** Gives minus the logarithm of the posterior probability, by which equations on the same rows are ranked. */
    public double cost(Posterior posterior) {
        double[] logarithms = posterior.spreads().logarithms();
        double[] centres = usual.logarithms();
        double[] widths = doubt.toArray();
        double cost = posterior.cost();
        for (int term = 0; term < logarithms.length; term++) {
            cost += Math.pow((logarithms[term] - centres[term]) / widths[term], 2) / 2;
        }
        return cost;
    }
}
