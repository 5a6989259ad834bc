package org.pifit.render;

import java.util.List;
import java.util.Map;
import org.pifit.document.Figure;
import org.pifit.document.JsonObject;

/** Starts the drawing and Jackson on another core while a job runs. Each takes as long as a small fit. */
public final class WarmUp {
    private record Sample(Map<String, Double> values) {}

    private WarmUp() {}

    private static void draw() {
        Figure.Axis axis = new Figure.Axis("x", Figure.Scale.LOG);
        double[] values = {1, 10, 100};
        Pictures sample = new Pictures(new Figure(
                "sample",
                "",
                "",
                axis,
                axis,
                0.3,
                List.of(new Figure.Series("a", Figure.Style.POINTS, 0, values, values))));
        sample.svg();
        sample.pdf();
        sample.png();
    }

    public static void start(boolean pictures, boolean json) {
        Thread thread = new Thread(() -> {
            if (pictures && Lettering.isAvailable()) {
                draw();
            }
            if (json) {
                Json.of(JsonObject.of(new Sample(Map.of("", 0.0))));
            }
        });
        thread.setDaemon(true);
        thread.start();
    }
}
