package org.pifit.fit;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pifit.correlation.Predictor;
import org.pifit.formula.Evaluator;

/**
 * A predictor that keeps its latest results, since a safe refit comes back to the same coefficients with other weights and
 * priors. Any number of threads may use it. Once it is closed, it holds nothing.
 */
final class Remembering implements Predictor, AutoCloseable {
    /** The most numbers that it keeps. */
    private static final int ROOM = 1 << 21;

    private static final int LATEST = 8;

    private record Result(double[] coefficients, AtomicReferenceArray<double @Nullable [][]> blocks) {}

    private final Predictor inner;
    private final Predicate<double[]> wanted;
    private final Deque<Result> results = new ArrayDeque<>();
    private final Queue<Worker> idle = new ConcurrentLinkedQueue<>();
    private volatile int capacity;

    /** Remembers a problem's predictor at the coefficients that pass a test. */
    Remembering(Problem problem, Predicate<double[]> wanted) {
        this.inner = problem.predictor();
        this.wanted = wanted;
        this.capacity = (int) Math.min(LATEST, ROOM / (problem.size() * (problem.places().length + 1L)));
    }

    @Override
    public int size() {
        return inner.size();
    }

    @Override
    public Worker worker() {
        return capacity == 0 ? inner.worker() : this::block;
    }

    private double[][] block(int from, int count, double[] coefficients) {
        if (from % Evaluator.BLOCK != 0
                || count != Math.min(Evaluator.BLOCK, size() - from)
                || !wanted.test(coefficients)) {
            return compute(from, count, coefficients);
        }
        AtomicReferenceArray<double @Nullable [][]> blocks = result(coefficients).blocks;
        double[][] block = blocks.get(from / Evaluator.BLOCK);
        if (block == null) {
            block = compute(from, count, coefficients);
            blocks.set(from / Evaluator.BLOCK, block);
        }
        return block;
    }

    private synchronized Result result(double[] coefficients) {
        for (Result known : results) {
            if (Arrays.equals(known.coefficients, coefficients)) {
                return known;
            }
        }
        Result added = new Result(coefficients.clone(), new AtomicReferenceArray<>(size() / Evaluator.BLOCK + 1));
        results.addFirst(added);
        if (results.size() > capacity) {
            results.removeLast();
        }
        return added;
    }

    /** To make a worker costs as much as to run it, so they are used again. */
    private double[][] compute(int from, int count, double[] coefficients) {
        Worker worker = Objects.requireNonNullElseGet(idle.poll(), inner::worker);
        double[][] block = worker.run(from, count, coefficients);
        if (!(inner instanceof Remembering other && other.capacity > 0)) {
            block = block.clone();
            for (int j = 0; j < block.length; j++) {
                block[j] = Arrays.copyOf(block[j], count);
            }
        }
        idle.add(worker);
        return block;
    }

    @Override
    public synchronized void close() {
        capacity = 0;
        results.clear();
        idle.clear();
    }
}
