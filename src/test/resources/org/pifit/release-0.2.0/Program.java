import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import org.pifit.*;
import org.pifit.base.InputException;

/** A user's program, written against release 0.2.0. It is never edited; program.txt has what it printed then. */
public class Program {
    static void print(String name, double value) {
        System.out.printf(Locale.ROOT, "%s %.5g%n", name, value);
    }

    public static void main(String[] args) throws Exception {
        Path release = Path.of("src/test/resources/org/pifit/release-0.2.0");
        Pifit runs = Pifit.read(release.resolve("data/two-phase-gradient.csv")).by("fluid", "x=0.5");

        Ranking ranking = runs.ranking("friedel", "kim-mudawar", "traviss");
        for (Ranking.Entry entry : ranking.entries()) {
            System.out.println(entry.id() + " " + entry.predicts() + " " + entry.leftOut() + " " + entry.isTiedWithBest() + " " + entry.inRange().isPresent());
        }
        print("best", ranking.best().statistics().mae());

        Fit fit = runs.fit("traviss", FitOptions.defaults().withFree("C", "n").withBounds("n", 0, 1).withStart("C", 2).withStarts(2)
                .withResidual(FitOptions.Residual.LOG).withLoss(FitOptions.Loss.HUBER).withValidationBy("fluid").withBootstrap(50).withSeed(3));
        for (Fit.Coefficient one : fit.coefficients()) {
            print(one.name() + " " + one.isDetermined() + " from " + one.start(), one.value());
            Interval interval = one.interval().orElseThrow();
            print("its interval " + interval.contains(one.value()), interval.high() - interval.low() + one.standardError());
        }
        print("covariance", fit.covariance()[0][1]);
        print("folds", runs.fit("traviss", FitOptions.defaults().withAllFree().withSafe(false).withFolds(5)).validation().orElseThrow().mae());
        Answer answer = fit;
        System.out.println(answer.result().html().contains("<table") + " " + fit.result().figure("parity").svg().contains("<svg") + " " + fit.result().figure("parity").image(100).getWidth());

        Consensus consensus = Pifit.read(release.resolve("data/flow-boiling.csv")).consensus();
        System.out.println(!consensus.members().isEmpty() + " " + (consensus.after().mae() < consensus.validation().orElseThrow().mae()));
        System.out.println(Files.exists(consensus.result().save(Path.of(args[0])).resolve("model.toml")));

        String saved = release.resolve("saved/with-peers.toml").toString();
        Predictions rows = Pifit.read(release.resolve("data/planned-r454b.csv")).predictions(saved);
        print(rows.quantity() + " on line " + rows.line(0) + " " + rows.isExtrapolated(0) + " " + rows.isNewFluid(0) + " " + rows.reason(0).isPresent(), rows.predicted()[0] / rows.measured()[0]);
        print("its upper end", rows.interval(0).orElseThrow().high());
        print("a group", rows.values("pi4")[0]);

        Sizing tube = Pifit.fluid("R454B").set("T_cond=45C", "subcooling=5K", "D=1.2mm", "m_dot=30kg/h").sizing(saved);
        print("L " + tube.duty().isPresent(), tube.length());
        print("its lower end", tube.interval().orElseThrow().low());
        print("flow by diameter", tube.massFlow() / tube.diameter());

        Reduction reduction = runs.reduction();
        print("phi_l2 " + reduction.names().contains("X"), reduction.values("phi_l2")[0]);
        Result log = Pifit.read(release.resolve("data/wilson-plot-simulated-log.csv")).option("steady", "m_w=0.5%")
                .option("reduction", release.resolve("saved/reduction.toml").toString()).reducedTable();
        print("steady rows", log.points().rowCount());

        Export export = Pifit.export(saved, Export.Language.PYTHON);
        System.out.println(export.fileName() + " " + export.text().isPresent() + " " + Files.exists(export.save(Path.of(args[0]))));

        try {
            runs.option("loss", "banana");
        } catch (InputException e) {
            System.out.println("bad option " + e.getMessage().contains("banana"));
        }
        System.out.println(new InputException("of my own").at("here").getMessage());
    }
}
