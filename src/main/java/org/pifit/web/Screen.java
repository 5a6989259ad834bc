package org.pifit.web;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pifit.base.ConvergenceException;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Phrase;
import org.pifit.base.Rank;
import org.pifit.base.Terms;
import org.pifit.data.Dataset;
import org.pifit.data.ReadingNote;
import org.pifit.document.Block;
import org.pifit.document.Figure;
import org.pifit.document.Grid;
import org.pifit.document.Report;
import org.pifit.job.Options;
import org.pifit.job.ReportJob;
import org.pifit.present.Wording;
import org.pifit.units.DisplayUnits;
import org.pifit.units.InUnits;

/** One page as it is put together: the jobs that it waits for, and what it has to tell. For one thread. */
final class Screen {
    /** A quick job is waited for, so that its page comes whole. */
    private static final Duration PATIENCE = Duration.ofMillis(1200);

    record Link(String label, String address, boolean current) {}

    private final Work work;
    private final Tasks tasks;
    private final String base;
    private final Function<String, String> query;
    private final Step step;
    private Terms terms;
    private Duration patience = PATIENCE;
    private Optional<Form> sent = Optional.empty();
    private String fault = "";
    private String running = "";
    private String cancelled = "";
    private List<String> warnings = List.of();
    private List<String> notes = List.of();

    Screen(Step step, Work work, Tasks tasks, String base, Function<String, String> query) {
        this.step = step;
        this.terms = new Controls(Optional.of(step), Set.of());
        this.work = work;
        this.tasks = tasks;
        this.base = base;
        this.query = query;
    }

    Work work() {
        return work;
    }

    /** Gives a parameter of the address, or nothing. */
    String query(String name) {
        return query.apply(name);
    }

    String address(Step other, String... parameters) {
        return address(other.key(), parameters);
    }

    String address(String page, String... parameters) {
        StringBuilder address = new StringBuilder(base + "/" + work.id() + "/" + work.number() + "/" + page);
        for (int i = 0; i < parameters.length; i += 2) {
            address.append(i == 0 ? '?' : '&')
                    .append(parameters[i])
                    .append('=')
                    .append(URLEncoder.encode(parameters[i + 1], StandardCharsets.UTF_8));
        }
        return address.toString();
    }

    Terms terms() {
        return new InUnits(terms, units());
    }

    /** Has it wait for every job, as a download must. */
    Screen patient() {
        patience = Duration.ofDays(1);
        return this;
    }

    /** Says that the page is a form of these quantities, and has no table behind it. */
    void hasFields(Set<String> quantities) {
        terms = new Controls(Optional.of(step), quantities);
    }

    void refused(Form form) {
        sent = Optional.of(form);
    }

    /** Gives the form that was just refused, so that what was typed can stay. */
    Optional<Form> sent() {
        return sent;
    }

    /** Gives what a field held in the form that was just refused, or else its usual value. */
    String typed(String field, String usual) {
        return sent.filter(form -> form.has(field)).map(form -> form.one(field)).orElse(usual);
    }

    boolean hasFault() {
        return !fault.isEmpty();
    }

    boolean isWaiting() {
        return !running.isEmpty();
    }

    boolean hasWarnings() {
        return !warnings.isEmpty();
    }

    View.Shared shared(String queryString) {
        return new View.Shared(
                base,
                address(step),
                address(step) + queryString,
                address(""),
                fault,
                warnings,
                running,
                cancelled,
                notes);
    }

    /** Does a part of the work that bad input may stop, and shows the reason if it does. */
    <T> Optional<T> attempt(Supplier<Optional<T>> part) {
        try {
            return part.get();
        } catch (InputException | ConvergenceException e) {
            fault = hasFault() ? fault : e.refusal().in(terms);
            return Optional.empty();
        }
    }

    /** Gives a job's result. Without one, the page shows its progress, its fault, or that it was cancelled. */
    <R> Optional<ReportJob.Outcome<R>> await(Supplier<Request<R>> asked) {
        return attempt(() -> outcome(asked.get()));
    }

    /** Like {@link #await}, for a job whose fault another step shows. */
    <R> Optional<R> awaitQuietly(Supplier<Request<R>> asked) {
        return quietly(() -> outcome(asked.get())).map(ReportJob.Outcome::result);
    }

    private <R> Optional<ReportJob.Outcome<R>> outcome(Request<R> request) {
        Tasks.Task<R> task = tasks.of(work, request);
        Optional<ReportJob.Outcome<R>> outcome = task.await(isWaiting() ? Duration.ZERO : patience);
        if (outcome.isEmpty() && task.isCancelled()) {
            cancelled = cancelled.isEmpty() ? request.key(work) : cancelled;
        } else if (outcome.isEmpty() && !isWaiting()) {
            running = request.key(work);
        }
        return outcome;
    }

    /** Does a part of the work whose fault is shown elsewhere. */
    static <T> Optional<T> quietly(Supplier<Optional<T>> part) {
        try {
            return part.get();
        } catch (InputException | ConvergenceException shownElsewhere) {
            return Optional.empty();
        }
    }

    /** Gives a result that is there already, and starts no job. */
    <R> Optional<R> peek(Supplier<Request<R>> asked) {
        return quietly(() -> tasks.find(asked.get().key(work))
                        .filter(Tasks.Task::isDone)
                        .flatMap(any -> glance(asked)))
                .map(ReportJob.Outcome::result);
    }

    /** Gives a result that the page can do without, if it comes quickly. */
    <R> Optional<ReportJob.Outcome<R>> glance(Supplier<Request<R>> asked) {
        return quietly(() -> tasks.of(work, asked.get()).await(isWaiting() ? Duration.ZERO : patience));
    }

    /** Gives a job's result however long it takes. */
    <R> ReportJob.Outcome<R> result(Request<R> request) {
        tasks.forget(request.key(work));
        return tasks.of(work, request).await(Duration.ofDays(1)).orElseThrow(() -> Fault.CANCELLED.of());
    }

    /** Gives all of a report's blocks. They are worked out on first use, which is not for two threads at once. */
    static List<Block> blocks(Report report) {
        synchronized (report) {
            return List.copyOf(report.blocks());
        }
    }

    /** Gives a report's tables and figures of these names, in this order. */
    static List<Block> named(Report report, String... names) {
        List<Block> all = blocks(report);
        return Stream.of(names)
                .flatMap(name -> all.stream()
                        .filter(block -> block instanceof Grid grid
                                ? grid.name().equals(name)
                                : block instanceof Figure figure
                                        && figure.name().equals(name)))
                .toList();
    }

    void note(List<? extends Phrase> phrases) {
        notes = worded(phrases);
    }

    List<String> worded(List<? extends Phrase> phrases) {
        return phrases.stream()
                .filter(phrase -> phrase.rank() != Rank.MERGED)
                .sorted(Comparator.comparing(Phrase::rank))
                .map(phrase -> phrase.in(terms()))
                .distinct()
                .toList();
    }

    DisplayUnits units() {
        return attempt(() -> work.settings(List.of(Options.UNITS)).find(Options.UNITS))
                .orElse(DisplayUnits.METRIC);
    }

    /** Puts the values that suggest a wrong unit above the result, where they cannot be missed. */
    void warnOf(Dataset data) {
        warnings = worded(Wording.of(data.notes().stream()
                .filter(ReadingNote.Implausible.class::isInstance)
                .toList()));
    }
}
