package org.pifit.job;

import java.util.List;
import org.pifit.analysis.CompressorStudy;
import org.pifit.base.Progress;
import org.pifit.document.Report;
import org.pifit.prediction.TestMatrix;
import org.pifit.present.CompressorReport;
import org.pifit.present.View;

/** Fits a compressor's maps, and carries them over to another refrigerant. */
public final class CompressorJob extends MatrixJob<CompressorStudy> {
    @Override
    public Usage usage() {
        return new Usage(
                "compressor",
                "Fit a compressor's AHRI 540 maps, and carry them over to another refrigerant.",
                "tests.csv --to-fluid R32",
                TableOptions.DATA,
                false,
                Options.join(
                        TableOptions.OF_A_TABLE,
                        List.of(FluidOptions.TO_FLUID, Options.MODEL, Options.UNITS),
                        FigureOptions.OF_ANY));
    }

    @Override
    public boolean writesByDefault() {
        return true;
    }

    @Override
    CompressorStudy analyse(TestMatrix tests, Settings settings, Progress progress) {
        return CompressorStudy.of(
                tests,
                settings.has(Options.MODEL) ? Options.models(settings).compile() : List.of(),
                settings.find(FluidOptions.TO_FLUID),
                progress);
    }

    @Override
    Report present(CompressorStudy result, View view) {
        return CompressorReport.of(result, view);
    }
}
