package org.pifit.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import org.pifit.base.Progress;

/** A line on the terminal, for work that takes longer than a moment: a bar where the work can be counted, and else the seconds. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final int WIDTH = 30;
    private static final long PATIENCE_MILLIS = 1000;
    private static final long TICK_MILLIS = 100;

    private final PrintWriter err;
    private final long begun = System.nanoTime();
    private final Timer timer = new Timer(true);
    private String stage = "working";
    private String counted = "";
    private int shown;
    private boolean closed;

    ProgressBar(PrintWriter err, boolean terminal) {
        this.err = err;
        if (terminal) {
            timer.schedule(
                    new TimerTask() {
                        @Override
                        public void run() {
                            draw();
                        }
                    },
                    PATIENCE_MILLIS,
                    TICK_MILLIS);
        }
    }

    /** Names what is done whenever nothing is being counted. */
    synchronized void stage(String name) {
        stage = name;
        counted = "";
    }

    @Override
    public synchronized void at(String task, int done, int total) {
        int filled = done >= total ? WIDTH : (int) ((long) WIDTH * done / total);
        counted = done >= total
                ? ""
                : task + " [" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + done + "/" + total;
    }

    synchronized void draw() {
        if (!closed) {
            String line = counted.isEmpty()
                    ? stage + ", " + Duration.ofNanos(System.nanoTime() - begun).toSeconds() + " s"
                    : counted;
            err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
            err.flush();
            shown = line.length();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        timer.cancel();
        if (shown > 0) {
            err.print("\r" + " ".repeat(shown) + "\r");
            err.flush();
        }
    }
}
