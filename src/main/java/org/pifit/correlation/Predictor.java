package org.pifit.correlation;

import org.pifit.formula.RowBlocks;

/** A model on fixed rows, as a function of its free coefficients. */
public interface Predictor {
    int size();

    /** Makes a worker for one thread. */
    Worker worker();

    /** Computes a block of rows at a time. */
    interface Worker {
        /**
         * Computes at most {@link org.pifit.formula.Evaluator#BLOCK} rows.
         *
         * @param coefficients all of the model's; only the free ones may differ from call to call
         * @return the predictions, then their slopes by each free coefficient; the next call overwrites them
         */
        double[][] run(int from, int count, double[] coefficients);
    }

    /** Computes every row's prediction. */
    default double[] predict(double[] coefficients) {
        double[] predicted = new double[size()];
        RowBlocks.each(
                size(),
                this::worker,
                (worker, from, count) ->
                        System.arraycopy(worker.run(from, count, coefficients)[0], 0, predicted, from, count));
        return predicted;
    }

    /** Gives the same with each row multiplied by a factor. */
    default Predictor times(double[] factors) {
        Predictor plain = this;
        return new Predictor() {
            @Override
            public int size() {
                return factors.length;
            }

            @Override
            public Worker worker() {
                Worker inner = plain.worker();
                return (from, count, coefficients) -> {
                    double[][] block = inner.run(from, count, coefficients);
                    double[][] scaled = new double[block.length][count];
                    for (int j = 0; j < block.length; j++) {
                        for (int i = 0; i < count; i++) {
                            scaled[j][i] = block[j][i] * factors[from + i];
                        }
                    }
                    return scaled;
                };
            }
        };
    }
}
