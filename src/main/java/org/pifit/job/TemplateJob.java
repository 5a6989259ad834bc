package org.pifit.job;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pifit.analysis.Template;
import org.pifit.base.Fault;
import org.pifit.document.Grid;
import org.pifit.document.SingleFile;
import org.pifit.present.TemplateTable;
import org.pifit.render.Csv;
import org.pifit.render.Spreadsheet;

/** Writes an empty table with the columns that a model needs. */
public final class TemplateJob implements FileJob {
    @Override
    public Usage usage() {
        return new Usage(
                "template",
                "Write an empty table with the columns that a model needs.",
                "choi-2003 --out runs.xlsx",
                Options.MODEL,
                false,
                List.of(Options.MODEL, Options.USE, Options.UNITS));
    }

    @Override
    public SingleFile make(Settings settings, Optional<Path> destination) {
        Grid grid = TemplateTable.of(Template.of(Options.models(settings).single()), Options.units(settings));
        if (destination.filter(Files::isRegularFile).isPresent()) {
            throw Fault.FILE_EXISTS.in(destination.get().toString());
        }
        boolean workbook = destination
                .filter(path -> path.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx"))
                .isPresent();
        String csv = Csv.of(grid);
        return new SingleFile(
                "template.csv",
                Optional.of(csv),
                workbook
                        ? out -> Spreadsheet.write(out, List.of(grid), Optional.empty())
                        : out -> out.write(csv.getBytes(StandardCharsets.UTF_8)));
    }
}
