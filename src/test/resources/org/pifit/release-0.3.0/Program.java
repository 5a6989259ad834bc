import java.nio.file.Path;
import java.util.*;
import org.pifit.*;

/** A user's program, written against release 0.3.0. It is never edited; program.txt has what it printed then. */
public class Program {
    static void print(String name, double value) {
        System.out.printf(Locale.ROOT, "%s %.5g%n", name, value);
    }

    public static void main(String[] args) throws Exception {
        Path release = Path.of("src/test/resources/org/pifit/release-0.3.0");
        Pifit runs = Pifit.read(release.resolve("data/two-phase-gradient.csv"));
        print("the first mass flux", runs.measurements().values("G")[0]);

        Fitted fit = runs.fit("traviss", FitOptions.defaults().withAllFree());
        Predictions rows = fit.predict(runs);
        print("a prediction", rows.predicted()[0]);
        print("its upper end", rows.interval(0).orElseThrow().high());
        System.out.println(fit.export(Export.Language.FORTRAN).text().isPresent());

        Predictions saved = Pifit.read(release.resolve("data/four-sources.csv")).predictions(release.resolve("saved/levels-and-peers.toml").toString());
        print("with its level", saved.predicted()[0]);
        print("its lower end", saved.interval(0).orElseThrow().low());

        Plan plan = Pifit.fluid("R454B").vary("D=0.8mm:1.6mm", "L=1m,2m", "T_cond=35C:55C", "subcooling=2K:12K").plan("choi-2003", 8);
        print("planned " + plan.tests().rowCount(), plan.expectedError());

        Study study = Pifit.study(release.resolve("saved/study.toml"));
        System.out.println(study.steps() + " " + (study.step("refit") instanceof Fit) + " " + (study.step("answer") instanceof Sizing));
        System.out.println(Pifit.read(release.resolve("data/compressor-r410a.csv")).compressor("R32").html().contains("R32"));
        print("digitised points", Pifit.digitize(release.resolve("data/simulated-figure.pdf")).points().rowCount());
        System.out.println(runs.reproductionOf(release.resolve("data/simulated-table.txt")).html().contains("Friedel"));
    }
}
