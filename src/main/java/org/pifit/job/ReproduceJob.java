package org.pifit.job;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pifit.base.Fault;
import org.pifit.base.Progress;
import org.pifit.base.Setting;
import org.pifit.document.Report;
import org.pifit.papers.Reproduction;
import org.pifit.prediction.TestMatrix;
import org.pifit.present.ReproductionReport;

/** Checks what the papers published, and computes their tables from a user's data. */
public final class ReproduceJob implements ReportJob<Reproduction> {
    public static final Option<List<String>> PAPER = Option.one(
            Setting.PAPER, "PAPER", ReproduceJob::papers, "choi-2003, choi-charts, jeon, park or lim (default: all).");

    /** The start of an id names every paper that begins so. */
    private static List<String> papers(String typed) {
        String word = typed.toLowerCase(Locale.ROOT);
        List<String> ids = Reproduction.ids().stream()
                .filter(id -> id.startsWith(word) || word.startsWith(id))
                .toList();
        if (ids.isEmpty()) {
            throw Fault.UNKNOWN_PAPER.of(typed, Reproduction.ids());
        }
        return ids;
    }

    @Override
    public Usage usage() {
        return new Usage(
                "reproduce",
                "Check what the five papers published.",
                "park --out results",
                PAPER,
                false,
                Options.join(List.of(PAPER), TableOptions.OF_A_TABLE, List.of(Options.USE, Options.BY, Options.UNITS)));
    }

    @Override
    public boolean writesByDefault() {
        return true;
    }

    @Override
    public Outcome<Reproduction> run(Settings settings, Progress progress) {
        Optional<TestMatrix> data =
                settings.find(TableOptions.DATA).map(any -> Loaded.of(settings).tests());
        Reproduction result = Reproduction.of(settings.find(PAPER).orElseGet(Reproduction::ids), data, progress);
        Report report = ReproductionReport.of(
                result,
                data.map(tests -> new ReproductionReport.Data(Options.view(settings, tests), tests.diagnostics())));
        data.ifPresent(tests -> Provenance.record(report, usage(), settings, tests.data()));
        return new Outcome<>(result, report);
    }

    @Override
    public boolean isOnData() {
        return false;
    }
}
