package org.pifit.web;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.pifit.base.Confinement;
import org.pifit.base.ConvergenceException;
import org.pifit.base.Faults;
import org.pifit.base.InputException;
import org.pifit.document.SingleFile;
import org.pifit.fluid.ShippedTables;

/** Answers the requests for pages, forms and downloads. */
final class Pages {
    record FrameView(
            String workTitle,
            List<Screen.Link> steps,
            List<String> fluids,
            String inHand,
            String filter,
            boolean refused,
            String content)
            implements View {}

    record RefusedView(String back) implements View {}

    private final Works works;
    private final Tasks tasks;
    private final String base;

    Pages(Works works, Tasks tasks, String base) {
        this.works = works;
        this.tasks = tasks;
        this.base = base;
    }

    String address(Work work, Step step) {
        return base + "/" + work.id() + "/" + work.number() + "/" + step.key();
    }

    void start(Context request) {
        alone(
                request,
                StartPage.view(works, base, Purpose.named(String.valueOf(request.queryParam(Work.PURPOSE))), ""),
                "");
    }

    /** Answers the first page's forms. */
    void open(Context request) {
        Form form = Form.of(request);
        try {
            if (form.has("work")) {
                StartPage.tidy(works, form);
                request.redirect(base + "/", HttpStatus.SEE_OTHER);
            } else {
                Work work = works.save(StartPage.open(works, form));
                request.redirect(address(work, Step.first(work)), HttpStatus.SEE_OTHER);
            }
        } catch (IOException e) {
            refuse(request, form, Works.notSaved(works.root(), e));
        } catch (InputException e) {
            refuse(request, form, e);
        }
    }

    private void refuse(Context request, Form form, InputException fault) {
        alone(
                request.status(HttpStatus.UNPROCESSABLE_CONTENT),
                StartPage.view(works, base, Purpose.named(form.one(Work.PURPOSE)), String.join("", form.all("cells"))),
                fault.refusal().in(Controls.ANYWHERE));
    }

    private Screen screen(Context request, Step step) throws IOException {
        Work work = works.find(request.pathParam("work"), request.pathParam("state"))
                .orElseThrow(() -> new NotFoundResponse("There is no such work in the work folder."));
        return new Screen(step, work, tasks, base, name -> Objects.requireNonNullElse(request.queryParam(name), ""));
    }

    private static Step step(Context request) {
        return Step.named(request.pathParam("page")).orElseThrow(NotFoundResponse::new);
    }

    void show(Context request) throws IOException {
        show(request, screen(request, step(request)));
    }

    private void show(Context request, Screen screen) {
        Work work = screen.work();
        Step step = step(request);
        if (!step.isOpen(work)) {
            request.redirect(screen.address(Step.USE), HttpStatus.SEE_OTHER);
            return;
        }
        View view = Confinement.to(work.files(), () -> screen.attempt(() -> Optional.of(step.behaviour.show(screen))))
                .orElseGet(() -> new RefusedView(screen.address(Step.first(work))));
        List<Screen.Link> steps = Stream.of(Step.values())
                .filter(one -> one == one.inHead() && (one != Step.FIGURE || one.isOpen(work)))
                .map(one ->
                        new Screen.Link(one.label, one.isOpen(work) ? screen.address(one) : "", one == step.inHead()))
                .toList();
        String inHand = work.hasData() ? Confinement.to(work.files(), () -> InHand.line(screen)) : "";
        View.Shared shared = screen.shared(query(request));
        answer(
                request,
                new FrameView(
                        work.title(),
                        steps,
                        List.of(Step.TABLE, Step.REFIT, Step.USE).contains(step) ? ShippedTables.names() : List.of(),
                        inHand,
                        Confinement.to(work.files(), () -> FilterLine.of(screen)),
                        screen.sent().isPresent(),
                        Templates.fill(view, shared)),
                shared);
    }

    private static String query(Context request) {
        return request.queryString() == null ? "" : "?" + request.queryString();
    }

    /** Shows a page that belongs to no piece of work. */
    private void alone(Context request, View view, String fault) {
        View.Shared shared = View.Shared.outsideAWork(base, fault);
        answer(request, new FrameView("", List.of(), List.of(), "", "", false, Templates.fill(view, shared)), shared);
    }

    private static void answer(Context request, View view, View.Shared shared) {
        request.contentType("text/html; charset=utf-8").result(Templates.fill(view, shared));
    }

    /** Saves what a form changes as a new state, and leads to its address. */
    void change(Context request) throws IOException {
        Screen screen = screen(request, step(request));
        Form form = Form.of(request);
        Work work = screen.work();
        tasks.cancel(form.one("cancel"));
        tasks.forget(form.one("again"));
        Optional<Work> changed = Confinement.to(
                        work.files(),
                        () -> screen.attempt(() -> Optional.of(
                                form.has("cancel") || form.has("again")
                                        ? work
                                        : step(request).behaviour.change(screen, form.applyTo(work), form))))
                .flatMap(own -> own.values().equals(work.values())
                        ? Optional.of(work)
                        : screen.attempt(() -> Optional.of(works.save(own))));
        if (changed.isEmpty()) {
            screen.refused(form);
            show(request, screen);
            return;
        }
        Work next = changed.get();
        if (form.has(Work.REFIT)) {
            screen.attempt(() -> Requests.refit(next)).ifPresent(refit -> tasks.forget(refit.key(next)));
        }
        request.redirect(
                Step.named(form.one("next"))
                        .map(step -> address(next, step)
                                + Tool.named(form.one("tool"))
                                        .map(tool -> "?tool=" + tool.key())
                                        .orElse(""))
                        .orElse(address(next, step(request)) + query(request)),
                HttpStatus.SEE_OTHER);
    }

    /** Checks the equation box as the user types. */
    void check(Context request) throws IOException {
        Screen screen = screen(request, Step.REFIT);
        String text = Form.of(request).one(Work.EQUATIONS);
        answer(
                request,
                Confinement.to(
                        screen.work().files(), () -> RefitStep.box(screen, text).view()),
                screen.shared(""));
    }

    void progress(Context request) {
        tasks.find(request.pathParam("task"))
                .filter(running -> !running.isDone())
                .ifPresentOrElse(
                        running -> answer(request, running.stage(), View.Shared.outsideAWork(base, "")),
                        () -> request.header("HX-Trigger", "finished").html(""));
    }

    void download(Context request) throws IOException {
        Screen screen = screen(request, Step.DOWNLOAD).patient();
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            String name = Confinement.to(screen.work().files(), () -> {
                SingleFile file = Downloads.of(screen);
                try {
                    file.content().writeTo(bytes);
                } catch (IOException e) {
                    throw Faults.reading(Path.of(file.name()), e);
                }
                return file.name();
            });
            request.contentType("application/octet-stream")
                    .header(
                            "Content-Disposition",
                            "attachment; filename*=UTF-8''" + URLEncoder.encode(name, StandardCharsets.UTF_8))
                    .result(bytes.toByteArray());
        } catch (InputException | ConvergenceException e) {
            alone(
                    request.status(HttpStatus.UNPROCESSABLE_CONTENT),
                    new RefusedView(screen.address(Step.DOWNLOAD)),
                    Confinement.to(screen.work().files(), () -> e.refusal().in(screen.terms())));
        }
    }

    /** Shows a fault of pifit's own. Its trace goes to the terminal. */
    void fail(Context request) {
        alone(
                request.status(HttpStatus.INTERNAL_SERVER_ERROR),
                new RefusedView(base + "/"),
                "This is a fault in pifit, not in your input. Your work is saved; go back to go on with it. The window that started pifit has the details to report.");
    }
}
