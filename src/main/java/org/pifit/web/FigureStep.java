package org.pifit.web;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifit.base.Fault;
import org.pifit.base.Numbers;
import org.pifit.base.Refusal;
import org.pifit.base.Words;
import org.pifit.digitize.Box;
import org.pifit.digitize.Digitised;
import org.pifit.digitize.GivenAxis;
import org.pifit.digitize.Plot;
import org.pifit.digitize.Series;
import org.pifit.digitize.Side;
import org.pifit.digitize.Snapshot;
import org.pifit.job.DigitizeJob;
import org.pifit.job.Option;
import org.pifit.job.Settings;
import org.pifit.job.TableOptions;
import org.pifit.present.DigitisedReport;
import org.pifit.render.Csv;
import org.pifit.render.Png;

/** A plot of a PDF or a picture, with its points drawn over it and the tools that correct them. */
final class FigureStep implements Step.Behaviour {
    record Ring(String x, String y, boolean unsure) {}

    record Kind(int number, String name, String colour, String size, List<Ring> points) {}

    record Scale(String key, String span, String places, List<Field> fields) {}

    /** The plot in hand, in its own coordinates. */
    record Shown(
            List<Screen.Link> plots,
            String lack,
            boolean ready,
            String png,
            String left,
            String top,
            String width,
            String height,
            String frame,
            String radius,
            List<Kind> series,
            List<Scale> axes,
            String count) {
        boolean several() {
            return plots.size() > 1;
        }

        int nextSeries() {
            return series.size() + 1;
        }
    }

    record FigureView(Optional<Shown> shown) implements View {}

    private static Request<Digitised> request(Work work) {
        return new Request<>(new DigitizeJob.Finding(), work.settings(List.of(DigitizeJob.FILE)));
    }

    private static int number(Screen screen, Digitised found) {
        return found.plots().keySet().stream()
                .filter(own -> own.toString().equals(screen.query("plot")))
                .findFirst()
                .orElse(found.plots().firstKey());
    }

    private static String key(Option<?> option, int plot) {
        return option.key() + "." + plot;
    }

    private static Option<GivenAxis> option(Side side) {
        return side == Side.X ? DigitizeJob.X_AXIS : DigitizeJob.Y_AXIS;
    }

    /** A state keeps no text twice, so each edit is kept behind its number. */
    private static Work edited(Work work, int plot, String edit) {
        String key = key(DigitizeJob.EDIT, plot);
        return work.adding(key, List.of(work.all(key).size() + " " + edit));
    }

    private static Digitised corrected(Work work, Digitised found, int plot) {
        Settings settings = Settings.NONE
                .with(DigitizeJob.FIGURE, String.valueOf(plot))
                .with(
                        DigitizeJob.EDIT,
                        work.all(key(DigitizeJob.EDIT, plot)).stream()
                                .map(edit -> edit.substring(edit.indexOf(' ') + 1))
                                .toArray(String[]::new));
        for (Side side : Side.values()) {
            settings = settings.with(option(side), work.one(key(option(side), plot)));
        }
        return DigitizeJob.corrected(found, settings);
    }

    @Override
    public View show(Screen screen) {
        return new FigureView(
                screen.await(() -> request(screen.work())).map(outcome -> shown(screen, outcome.result())));
    }

    private static String place(double value) {
        return Numbers.fixed(value, 2);
    }

    private static Shown shown(Screen screen, Digitised found) {
        int number = number(screen, found);
        Digitised own = corrected(screen.work(), found, number);
        Plot plot = own.plots().firstEntry().getValue();
        Snapshot picture = found.file().picture(plot);
        Box area = picture.area();
        screen.note(DigitizeJob.present(own).phrases().stream()
                .filter(note -> !(note instanceof Refusal))
                .toList());
        List<Kind> kinds = IntStream.range(0, plot.series().size())
                .mapToObj(i -> {
                    Series series = plot.series().get(i);
                    return new Kind(
                            i + 1,
                            series.name(),
                            "#" + HexFormat.of().toHexDigits(Series.ink(i), 6),
                            Words.count(series.points().size(), "point"),
                            IntStream.range(0, series.points().size())
                                    .mapToObj(k -> new Ring(
                                            place(series.points().get(k).x()),
                                            place(series.points().get(k).y()),
                                            series.unsure().contains(k)))
                                    .toList());
                })
                .toList();
        return new Shown(
                found.plots().entrySet().stream()
                        .map(other -> new Screen.Link(
                                other.getKey() + ": "
                                        + (other.getValue().caption().isEmpty()
                                                ? ""
                                                : other.getValue().caption() + ", ")
                                        + "page " + other.getValue().page(),
                                screen.address(
                                        Step.FIGURE, "plot", other.getKey().toString()),
                                other.getKey() == number))
                        .toList(),
                plot.isCalibrated()
                        ? ""
                        : own.unscaled().stream()
                                .map(why -> Words.capitalised(why.in(screen.terms())))
                                .findFirst()
                                .orElse(""),
                !own.read().isEmpty(),
                Base64.getEncoder().encodeToString(Png.of(picture.image(), DigitizeJob.DPI)),
                place(area.left()),
                place(area.top()),
                place(area.width()),
                place(area.height()),
                plot.frame().corners().stream()
                        .map(corner -> place(corner.x()) + "," + place(corner.y()))
                        .collect(Collectors.joining(" ")),
                place(0.018 * plot.frame().size()),
                kinds,
                Stream.of(Side.values())
                        .map(side -> scale(screen, plot, side, number))
                        .toList(),
                Words.count(plot.size(), "point")
                        + (plot.unsure() == 0 ? "" : ", of which " + plot.unsure() + " are unsure and dashed"));
    }

    /** After a refusal, the form keeps what was typed. */
    private static Scale scale(Screen screen, Plot plot, Side side, int number) {
        String key = side.key();
        Optional<GivenAxis> given = GivenAxis.parse(screen.work().one(key(option(side), number)));
        BiFunction<String, String, String> value = (name, saved) -> screen.sent()
                .filter(form -> form.one("axis").equals(key))
                .map(form -> form.all(name).stream()
                        .filter(text -> !text.isEmpty())
                        .findFirst()
                        .orElse(""))
                .orElse(saved);
        return new Scale(
                key,
                DigitisedReport.span(plot, side),
                value.apply(
                        "places",
                        given.map(axis -> axis.places().stream()
                                        .map(FigureStep::place)
                                        .collect(Collectors.joining(" ")))
                                .orElse("")),
                List.of(
                        Field.text(
                                "first-" + key,
                                "First " + key,
                                value.apply(
                                        "first-" + key,
                                        given.map(axis -> Numbers.exact(axis.first()))
                                                .orElse(""))),
                        Field.text(
                                "second-" + key,
                                "Second " + key,
                                value.apply(
                                        "second-" + key,
                                        given.map(axis -> Numbers.exact(axis.second()))
                                                .orElse(""))),
                        new Field(
                                "log-" + key,
                                "Logarithmic " + key,
                                "",
                                value.apply(
                                        "log-" + key,
                                        String.valueOf(plot.axis(side)
                                                .scale()
                                                .filter(scale -> scale.log())
                                                .isPresent())),
                                List.of(),
                                false,
                                true,
                                ""),
                        Field.text(
                                        "title-" + key,
                                        "Title of " + key,
                                        value.apply(
                                                "title-" + key, plot.axis(side).title()))
                                .hinted("With its unit, such as G [kg/m2s]")));
    }

    @Override
    public Work change(Screen screen, Work given, Form form) {
        Digitised found = screen.result(request(given)).result();
        int plot = number(screen, found);
        Work work = form.one("edit").isEmpty() ? given : edited(given, plot, form.one("edit"));
        if (form.has("series") && (form.has("drop") || !form.one("name").isEmpty())) {
            work = edited(
                    work,
                    plot,
                    form.has("drop")
                            ? "drop " + form.one("series")
                            : "rename " + form.one("series") + " " + form.one("name"));
        }
        for (Side side : Side.values()) {
            work = form.one("axis").equals(side.key()) ? calibrated(work, plot, side, form) : work;
        }
        Digitised own = corrected(work, found, plot);
        return form.has("take") ? withTable(work, form.one("take").equals("all") ? all(work, found) : own) : work;
    }

    private static Work calibrated(Work work, int plot, Side side, Form form) {
        String key = side.key();
        List<String> places = Stream.of(form.one("places").split(" ", -1))
                .filter(place -> !place.isEmpty())
                .map("@"::concat)
                .toList();
        String first = form.one("first-" + key);
        String second = form.one("second-" + key);
        String axis = (first + second).isEmpty()
                ? ""
                : (form.all("log-" + key).contains("true") ? "log," : "") + first
                        + (places.isEmpty() ? "" : places.get(0)) + ":" + second
                        + (places.size() < 2 ? "" : places.get(1));
        if (!axis.isEmpty() && GivenAxis.parse(axis).isEmpty()) {
            throw Fault.AXIS_FIELDS.of(key);
        }
        Work scaled = work.with(key(option(side), plot), axis);
        return form.one("title-" + key).isEmpty()
                ? scaled
                : edited(scaled, plot, key + "-title " + form.one("title-" + key));
    }

    private static Digitised all(Work work, Digitised found) {
        NavigableMap<Integer, Plot> plots = new TreeMap<>();
        found.plots()
                .keySet()
                .forEach(plot -> plots.putAll(corrected(work, found, plot).plots()));
        return new Digitised(found.file(), plots);
    }

    /** What was said of an earlier table's columns and lines does not hold for this one. */
    private static Work withTable(Work work, Digitised plots) {
        ByteArrayOutputStream table = new ByteArrayOutputStream();
        try {
            Csv.write(DigitizeJob.present(plots.requirePoints()).points().orElseThrow(), table);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String path = work.keep(
                plots.file().name().replaceFirst("\\.\\w+$", "") + "-digitised.csv",
                table.toString(StandardCharsets.UTF_8));
        return work.all(TableOptions.DATA).equals(List.of(path))
                ? work
                : Columns.guess(work.with(TableOptions.DATA.key(), path)
                        .with(TableOptions.COLUMN.key(), "")
                        .with(TableOptions.LEAVE_OUT.key(), "")
                        .with(TableOptions.CORRECT.key(), "")
                        .with(Work.FAULTY, "")
                        .with(Work.GUESSED, ""));
    }
}
