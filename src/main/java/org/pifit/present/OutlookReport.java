package org.pifit.present;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifit.base.Words;
import org.pifit.correlation.Verdict.Use;
import org.pifit.document.Block;
import org.pifit.document.Cell;
import org.pifit.document.Grid;
import org.pifit.document.Report;
import org.pifit.fit.Consensus;
import org.pifit.fit.Fitted;
import org.pifit.fit.Outlook;
import org.pifit.fit.Transfer;
import org.pifit.fit.Validation;
import org.pifit.stats.Statistics;

/** What to expect of a safe refit or a consensus on a new test, a new fluid and a new rig. */
final class OutlookReport {
    /** A correlation that is off by more, in per cent, is of no use in design. */
    private static final double USELESS = 50;

    private record Json(Map<String, Entry> expected) {}

    private record Entry(
            String validationMethod,
            Statistics validation,
            @Nullable Statistics published,
            @Nullable Statistics learned,
            boolean keepOriginal) {}

    private OutlookReport() {}

    /** Names a use, as in "expect 8 % on a new fluid". */
    static String name(Use use) {
        return switch (use) {
            case NEW_TEST -> "a new test";
            case NEW_FLUID -> "a new fluid";
            case NEW_RIG -> "a new rig";
            case OTHER -> "rows that it has not seen";
        };
    }

    /** Names a use of a fit that may be for one tested fluid. */
    static String name(Outlook outlook, Optional<String> fluid) {
        if (outlook.use() == Use.OTHER) {
            return outlook.scheme().groupedBy().map(column -> "a new " + column).orElse(name(Use.NEW_TEST))
                    + fluid.map(" with "::concat).orElse("");
        }
        return fluid.map(wanted -> outlook.use() == Use.NEW_FLUID
                        ? wanted + " with none of its tests"
                        : name(outlook.use()) + (outlook.use() == Use.NEW_TEST ? " of " : " with ") + wanted)
                .orElseGet(() -> name(outlook.use()));
    }

    private static String listed(List<Outlook> outlooks, Transfer transfer, Function<Outlook, Statistics> figure) {
        return Words.and(outlooks.stream()
                .map(outlook -> Deviations.percent(figure.apply(outlook).mae()) + " on "
                        + name(outlook, transfer.testedFluid()))
                .toList());
    }

    /**
     * Gives the first sentences of a report.
     *
     * @param fitted the sentence on how well it fits its own rows
     * @param original the model that it is set against, as in "as published"
     */
    static String headline(Fitted fit, String fitted, String original) {
        Transfer transfer = fit.transfer();
        String expected =
                expected(transfer, original) + advice(fit).map(" "::concat).orElse("");
        return transfer.focus().isPresent() ? expected + " " + fitted : fitted + " " + expected + worst(fit);
    }

    private static String expected(Transfer transfer, String original) {
        List<Outlook> outlooks = transfer.outlooks();
        Optional<String> untested =
                transfer.focus().filter(focus -> focus.rows() == 0).map(Transfer.Focus::fluid);
        if (untested.isPresent()) {
            return "The data have no test of " + untested.get()
                    + transfer.outlook(Use.NEW_FLUID)
                            .map(found -> ". Their own fluids, each left out in turn, are missed by "
                                    + Deviations.percent(found.validated().mae()) + against(found, original)
                                    + ", and so may this one be.")
                            .orElse(" and no second fluid, so its error is not known.");
        }
        if (outlooks.isEmpty()) {
            return "It could not be validated, so expect more on a new test.";
        }
        Optional<Outlook> without = transfer.testedFluid()
                .flatMap(any -> transfer.outlook(Use.NEW_FLUID))
                .filter(any -> outlooks.size() > 1);
        return "Expect " + (transfer.focus().isPresent() ? "a mean error of " : "")
                + listed(
                        outlooks.stream()
                                .filter(outlook -> !without.equals(Optional.of(outlook)))
                                .toList(),
                        transfer,
                        Outlook::validated)
                + against(outlooks.get(0), original) + "."
                + without.map(found -> " With none of its "
                                + Words.count(transfer.focus().orElseThrow().rows(), "test") + " it would be "
                                + Deviations.percent(found.validated().mae()) + ".")
                        .orElse("");
    }

    private static String against(Outlook outlook, String original) {
        return outlook.original()
                .map(found -> ", against " + Deviations.percent(found.mae()) + " " + original)
                .orElse("");
    }

    /** Names the uses for which the original should be kept, if there are any. */
    static Optional<String> advice(Fitted fit) {
        List<String> uses = fit.transfer().worse().stream()
                .map(outlook -> name(outlook, fit.transfer().testedFluid()))
                .toList();
        String which = fit instanceof Consensus
                ? ", " + fit.before().model().correlation().formCitation() + ","
                : "";
        return uses.isEmpty()
                ? Optional.empty()
                : Optional.of("Keep the original" + which + " for " + Words.and(uses) + ".");
    }

    /** Names the fluid that fares much worse than the pooled error suggests, if there is one. */
    static String worst(Fitted fit) {
        if (fit.validation().isEmpty()) {
            return "";
        }
        Validation found = fit.validation().get();
        return found.fluids().entrySet().stream()
                .filter(fluid -> fluid.getValue().mae() > 1.25 * found.pooled().mae())
                .max(Comparator.comparingDouble(fluid -> fluid.getValue().mae()))
                .map(fluid ->
                        " In " + FitWording.name(found.scheme()) + " validation the worst fluid is " + fluid.getKey()
                                + ", at " + Deviations.percent(fluid.getValue().mae()) + ".")
                .orElse("");
    }

    /** Says in a sentence or two what to do with a fit. */
    static String whatToDo(Fitted fit) {
        Transfer transfer = fit.transfer();
        List<Outlook> good = transfer.outlooks().stream()
                .filter(outlook ->
                        !outlook.keepsOriginal() && outlook.validated().mae() <= USELESS)
                .toList();
        if (transfer.outlooks().isEmpty()) {
            return "It was not validated, so its error on new tests is likely to be larger than shown.";
        }
        double least = transfer.outlooks().stream()
                .mapToDouble(outlook -> outlook.validated().mae())
                .min()
                .orElseThrow();
        if (least > USELESS) {
            return "None of this fits: on rows that it did not see, the mean error is " + Deviations.percent(least)
                    + ". Check the units, and whether the model is one for these data.";
        }
        if (good.isEmpty()) {
            return "On rows that it did not see, the refit does worse than the original. "
                    + advice(fit).orElse("Keep the original.");
        }
        return "Use the " + (fit instanceof Consensus ? "consensus" : "refit") + ", and expect a mean error of about "
                + listed(good, transfer, Outlook::validated) + "."
                + advice(fit).map(" "::concat).orElse("");
    }

    /**
     * Adds the table of uses, and what learning would gain.
     *
     * @param original the heading of the model that the fit is set against
     */
    static void add(Report report, Fitted fit, String original) {
        Transfer transfer = fit.transfer();
        List<Outlook> outlooks = transfer.outlooks();
        boolean compared =
                outlooks.stream().anyMatch(outlook -> outlook.original().isPresent());
        Grid grid = new Grid(
                "expected",
                Stream.of("what to expect on", "validation", "n", "MAE", "average", compared ? "MAE " + original : "")
                        .filter(header -> !header.isEmpty())
                        .toArray(String[]::new));
        Map<String, Entry> json = new LinkedHashMap<>();
        for (Outlook outlook : outlooks) {
            Statistics found = outlook.validated();
            grid.add(
                    name(outlook, transfer.testedFluid()),
                    FitWording.name(outlook.scheme()),
                    Cell.count(found.n()),
                    Cell.fixed(found.mae(), 2),
                    Cell.fixed(found.average(), 2),
                    compared
                            ? List.of(Cell.fixed(
                                    outlook.original().map(Statistics::mae).orElse(Double.NaN), 2))
                            : List.of());
            json.put(
                    outlook.use().key(),
                    new Entry(
                            FitWording.name(outlook.scheme()),
                            found,
                            outlook.original().orElse(null),
                            outlook.learned().orElse(null),
                            outlook.keepsOriginal()));
        }
        report.json(new Json(json));
        if (outlooks.isEmpty()) {
            return;
        }
        report.add(new Block.Heading("What to expect"))
                .show(grid)
                .add(new Block.Text(
                        "Each row was predicted by a fit that had not seen it. A new test is one of a tested fluid in a tested rig, among the tested conditions."
                                + (transfer.outlook(Use.NEW_FLUID).isEmpty()
                                        ? " One fluid cannot show what to expect of another."
                                        : "")
                                + (transfer.outlook(Use.NEW_RIG).isEmpty()
                                        ? " One source cannot show what to expect in another rig."
                                        : "")));
        List<Outlook> learnable = outlooks.stream()
                .filter(outlook -> outlook.learned().isPresent())
                .toList();
        if (!learnable.isEmpty()) {
            report.show(Advice.WOULD_LEARN.block(
                    listed(learnable, transfer, outlook -> outlook.learned().orElseThrow())));
        }
    }
}
