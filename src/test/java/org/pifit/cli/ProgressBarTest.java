package org.pifit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    @Test
    void showsCountedWorkAsABarAndOtherWorkByNameAndLeavesACleanLine() {
        StringWriter err = new StringWriter();
        ProgressBar bar = new ProgressBar(new PrintWriter(err), false);
        bar.at("refits", 1, 3);
        bar.draw();
        bar.stage("writing");
        bar.draw();
        bar.close();
        bar.draw();
        assertThat(err.toString()).matches("\rrefits \\[#{10} {20}] 1/3\rwriting, \\d+ s +\r +\r");
    }
}
