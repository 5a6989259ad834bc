package org.pifit.job;

import java.util.List;
import org.pifit.base.Progress;
import org.pifit.base.Setting;
import org.pifit.discover.DiscoveredLaw;
import org.pifit.discover.Discovery;
import org.pifit.document.Report;
import org.pifit.prediction.TestMatrix;
import org.pifit.present.DiscoveryReport;
import org.pifit.present.View;
import org.pifit.rig.Reduced;
import org.pifit.units.Vocabulary;

/** Searches for a power law in Pi-groups. */
public final class DiscoverJob extends MatrixJob<DiscoveredLaw> {
    public static final Option<String> ON = Option.one(
                    Setting.ON, "M", typed -> typed, "Search for the groups that correct this model.")
            .withPaths(Parsers::mapModel);

    private static final Option<List<String>> REPEATING =
            Option.one(Setting.REPEATING, "A,B,C", Parsers::names, "The repeating variables of Buckingham's theorem.");
    public static final Option<List<String>> VARIABLES = Option.one(
            Setting.VARIABLES,
            "A,B,...",
            Parsers::names,
            "The variables to build groups from (default: all that the data give).");
    public static final Option<Integer> TERMS =
            Option.one(Setting.TERMS, "N", Parsers.whole(1, 12), "The most groups in one law (default 6).");

    @Override
    public Usage usage() {
        return onTable(
                "discover",
                "Search for a power law in Pi-groups, or for the groups that correct a model.",
                "runs.csv --target m_dot",
                List.of(ON, FitOptionSet.VALIDATE, FitOptionSet.SEED, REPEATING, VARIABLES, TERMS));
    }

    @Override
    public boolean writesByDefault() {
        return true;
    }

    @Override
    DiscoveredLaw analyse(TestMatrix tests, Settings settings, Progress progress) {
        return Discovery.of(
                tests,
                new Discovery.Request(
                        settings.find(TableOptions.TARGET),
                        settings.find(VARIABLES).orElse(List.of()),
                        settings.find(REPEATING).orElse(List.of()),
                        settings.find(TERMS).orElse(6),
                        settings.find(FitOptionSet.VALIDATE),
                        settings.find(FitOptionSet.SEED).orElse(1),
                        settings.all(TableOptions.DERIVE),
                        settings.find(ON)
                                .map(id -> Options.models(settings)
                                        .orElse(List.of(id))
                                        .single()
                                        .requireValues())),
                progress);
    }

    /** A reduction's readings and steps give the target exactly, and are no causes of it. */
    @Override
    TestMatrix forAnalysis(Loaded loaded) {
        TestMatrix tests = loaded.tests();
        return loaded.reduced()
                .map(Reduced::file)
                .map(file -> tests.on(tests.data()
                        .without(name -> Vocabulary.find(name).isEmpty()
                                && !name.equals(Vocabulary.FLUID)
                                && (file.isStep(name) || file.inputs().containsKey(name)))))
                .orElse(tests);
    }

    @Override
    Report present(DiscoveredLaw result, View view) {
        return DiscoveryReport.of(result, view);
    }
}
