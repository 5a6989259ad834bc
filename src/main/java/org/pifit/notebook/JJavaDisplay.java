package org.pifit.notebook;

import java.util.function.Function;
import org.dflib.jjava.jupyter.Extension;
import org.dflib.jjava.jupyter.kernel.BaseKernel;
import org.dflib.jjava.jupyter.kernel.display.Renderer;
import org.dflib.jjava.jupyter.kernel.display.mime.MIMEType;
import org.pifit.Answer;
import org.pifit.Measurements;
import org.pifit.Plan;
import org.pifit.Plot;
import org.pifit.Result;
import org.pifit.Study;

/** Teaches the JJava kernel to show results and plots. The kernel finds it when the jar joins its class path. */
public final class JJavaDisplay implements Extension {
    /** Is called by the kernel's service loader. */
    public JJavaDisplay() {}

    @Override
    public void install(BaseKernel kernel) {
        Renderer renderer = kernel.getRenderer();
        show(renderer, Answer.class, Answer::result);
        show(renderer, Plan.class, Plan::result);
        show(renderer, Measurements.class, Measurements::result);
        show(renderer, Study.class, Study::result);
        renderer.createRegistration(Plot.class)
                .preferring(MIMEType.IMAGE_SVG)
                .register((plot, context) -> context.renderIfRequested(MIMEType.IMAGE_SVG, plot::svg));
    }

    private static <T> void show(Renderer renderer, Class<T> type, Function<T, Result> result) {
        renderer.createRegistration(type)
                .preferring(MIMEType.TEXT_HTML)
                .register((found, context) -> context.renderIfRequested(
                        MIMEType.TEXT_HTML, () -> result.apply(found).html()));
    }
}
