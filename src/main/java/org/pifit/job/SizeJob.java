package org.pifit.job;

import java.util.List;
import java.util.Map;
import org.pifit.base.Progress;
import org.pifit.base.Setting;
import org.pifit.capillary.Sizing;
import org.pifit.capillary.TubeDimension;
import org.pifit.correlation.Model;
import org.pifit.document.Report;
import org.pifit.prediction.TestMatrix;
import org.pifit.present.SizingReport;
import org.pifit.present.View;

/** Finds a capillary tube's length or diameter. */
public final class SizeJob extends MatrixJob<Sizing> {
    private static final Option<TubeDimension> FIND = Option.one(
            Setting.FIND,
            "L|D|opening",
            Parsers.choice(TubeDimension.class, Map.of("l", TubeDimension.LENGTH, "d", TubeDimension.DIAMETER)),
            "What to find (default: whichever is not given).");

    static Model model(Settings settings) {
        return Options.models(settings).orElse(List.of("choi-2003")).single();
    }

    @Override
    public Usage usage() {
        return atState(
                "size",
                "Find a capillary tube's length or diameter, an orifice's diameter, or a valve's opening.",
                "R290 --set T_cond=45C --set subcooling=5K --set D=1.2mm --set m_dot=15kg/h",
                List.of(Options.MODEL, Options.USE, FIND, FluidOptions.TO_FLUID));
    }

    @Override
    Sizing analyse(TestMatrix tests, Settings settings, Progress progress) {
        return Sizing.of(
                tests, new Sizing.Request(model(settings), settings.find(FIND), settings.find(FluidOptions.TO_FLUID)));
    }

    @Override
    Report present(Sizing result, View view) {
        return SizingReport.of(result, view.units());
    }
}
