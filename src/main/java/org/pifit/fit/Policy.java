package org.pifit.fit;

import org.pifit.calibration.SpreadPrior;
import org.pifit.calibration.Spreads;

/** Every number that a fit's result depends on by choice. The optimiser's tolerances stay with it. docs/methods.md gives the reasons. */
public final class Policy {
    // The statistical model

    /** What each spread is expected to be, and the standard deviation of its logarithm. */
    static final SpreadPrior SPREADS = new SpreadPrior(
            new Spreads(0.3, 0.1, 0.06, 0.12, 0.12, 0.08, 0.05), new Spreads(1, 0.4, 0.6, 0.6, 0.6, 0.6, 1));

    /** How far an exponent is expected to lie from its published value. */
    static final double USUAL_WIDTH = SPREADS.usual().coefficients();

    /** The equation has no misses, so its coefficients must stay free to take up what they can of them. */
    static final double LEAST_WIDTH = 0.12;

    /** A coefficient that is no exponent may move by this many widths, as a share of its size. */
    static final double FACTOR_SLACK = 2.5;

    /** The values in a user's own equation are only a start, so its prior is so many times wider. */
    static final double OWN_SLACK = 10;

    /** A condition that spans less than this share of its size is one setting of the rig, with its scatter. */
    static final double ONE_SETTING = 0.05;

    /** A miss is smooth, so in one rig it averages out no better than over so many independent rows. */
    static final double RIG_ROWS = 30;

    /** The scatter is found anew about the refitted equation. If it changes by more than this share, so are the coefficients. */
    static final double SCATTER_SETTLED = 0.1;

    static final int MOST_ROUNDS = 5;

    // The groups of a table whose family has none: the scales of a logarithm, a share and a temperature in K

    static final double LOGARITHM_SCALE = 1.2;
    static final double SHARE_SCALE = 0.35;
    static final double TEMPERATURE_SCALE = 20;

    // What bounds the work on a long table

    /** The spreads come from so many rows, drawn evenly from at most so many rigs. */
    static final int PILOT_ROWS = 240;

    static final int PILOT_RIGS = 30;

    /** The misses come from so many rows, drawn evenly from all rigs. */
    static final int SAMPLE_ROWS = 5000;

    /** A consensus is made from about so many rows, since it holds every model's terms for each. */
    static final int CONSENSUS_ROWS = 20_000;

    /** A miss has at most so many centres, and the rigs together about so many. */
    static final int CENTRES = 40;

    static final int CENTRES_OF_RIGS = 1200;

    /** The common miss of more rows than a pilot has spans several rigs, and gets more. */
    static final int COMMON_CENTRES = 64;

    /** Past so many rigs, or with fewer than two rows to a source, the sources are not told apart. */
    static final int MOST_RIGS = 400;

    // The consensus

    static final int MEMBERS = 6;
    static final int FEWEST_MEMBERS = 3;

    /** What covers a smaller share of the rows is judged on the easy ones: a member, or a validation. */
    static final double COVERS = 0.98;

    /** The same for a place in a ranking. */
    public static final double RANKED_COVERS = 0.9;

    /** From so many rows on, the prior supplies what a safe refit lacks. A consensus needs one more. */
    static final int FEWEST_ROWS = 3;

    // Validation

    /** With fewer groups, leaving one out is not the validation by which a model is ranked. */
    static final int FEWEST_GROUPS = 3;

    /** So many fluids or sources are left out singly, however long the table. */
    static final int FEW_GROUPS = 5;

    /** Two laboratories are enough for that, if each has so many rows. */
    static final int ENOUGH_ALONE = 20;

    /** No validation has more folds than this, whatever is asked for. */
    static final int MOST_FOLDS = 200;

    static final int MOST_FOLDS_OF_CONSENSUS = 10;

    // What is said of a fit

    /** The data alone then remove three quarters, and a quarter, of the usual prior's variance. */
    static final double DETERMINED = USUAL_WIDTH / Math.sqrt(3);

    static final double PARTLY_DETERMINED = USUAL_WIDTH * Math.sqrt(3);

    /** What the prior on the spreads is worth to a coefficient's interval, in degrees of freedom. */
    static final int PRIOR_FREEDOM = 3;

    /** Coefficients are collinear with a greater correlation, or where the others inflate a variance so many times. */
    static final double NEARLY_ONE = 0.999;

    static final double INFLATION = 1000;

    /** A row steers the fit with a greater Cook's distance. */
    static final double INFLUENTIAL = 0.5;

    /** Printed coefficients move no prediction by more than this share. */
    static final double ROUNDING = 1e-3;

    private Policy() {}

    /** Gives the folds that a validation has unless the user says. A long table's say the same with fewer. */
    static int folds(int rows, boolean consensus) {
        int size = consensus ? 20 * rows : rows;
        return size > 20_000 ? 3 : consensus || size > 200 ? 5 : 10;
    }
}
