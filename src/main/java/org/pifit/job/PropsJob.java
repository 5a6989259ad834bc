package org.pifit.job;

import java.util.List;
import java.util.Optional;
import org.pifit.analysis.FluidState;
import org.pifit.base.Progress;
import org.pifit.document.Report;
import org.pifit.prediction.TestMatrix;
import org.pifit.present.FluidPages;
import org.pifit.present.View;

/** Shows a fluid's properties; without a fluid, its result is empty and its report lists the fluids. */
public final class PropsJob implements ReportJob<Optional<FluidState>> {
    private final MatrixJob<Optional<FluidState>> ofAFluid = new MatrixJob<>() {
        @Override
        public Usage usage() {
            return atState(
                    "props",
                    "Show a fluid's properties, each with its origin; with no fluid, list the fluids.",
                    "R134a --set T_sat=25C",
                    List.of());
        }

        @Override
        Optional<FluidState> analyse(TestMatrix tests, Settings settings, Progress progress) {
            return Optional.of(FluidState.of(tests));
        }

        @Override
        Report present(Optional<FluidState> state, View view) {
            return FluidPages.state(state.orElseThrow(), view.units());
        }
    };

    @Override
    public Usage usage() {
        return ofAFluid.usage();
    }

    @Override
    public Outcome<Optional<FluidState>> run(Settings settings, Progress progress) {
        return settings.has(TableOptions.FLUID) || settings.has(TableOptions.SET)
                ? ofAFluid.run(settings, progress)
                : new Outcome<>(Optional.empty(), FluidPages.list());
    }
}
