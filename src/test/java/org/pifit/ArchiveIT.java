package org.pifit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pifit.base.Resources;
import org.pifit.cli.Command;

/** Uses the archive as someone would who has nothing but Java. */
@EnabledOnOs(OS.LINUX)
class ArchiveIT {
    /** Root may write anywhere, so root hands the run to another user. */
    private static final String SCRIPT = """
            export LC_ALL=C.UTF-8
            place="$PWD/my tools/$(printf '\\355\\225\\234\\352\\270\\200')"
            mkdir -p "$place" work bin
            unzip -q "$1" -d "$place"
            tools=$PWD/bin
            trap 'chmod -R u+w "$place"; rm -r "$tools"' EXIT
            chmod -R a-w "$place"
            chmod 755 .
            chmod 777 work
            for tool in dirname readlink ls cksum tr find mkdir mktemp mv rm wc; do ln -s "$(command -v $tool)" bin; done
            as=
            [ "$(id -u)" = 0 ] && as="setpriv --reuid=65534 --regid=65534 --clear-groups"
            home=$(echo "$place"/pifit-*)
            cd work
            run() { $as env -i HOME="$home" PATH="$tools" JAVA_HOME="$JAVA" "$home/pifit" "$@"; }
            run reproduce
            run fit "$home/datasets/simulated/capillary-r454b.csv" --model choi-2003
            [ ! -d "$home/lib/coolprop" ] || run props Water --set T=25C --set p=1atm
            bash -c 'source "$1/pifit-completion.bash" && complete -p pifit' bash "$home"
            ls "$home/lib/coolprop" || true
            """;

    @Test
    void runsFromAReadOnlyFolderWithSpacesAndKoreanLetters(@TempDir Path folder) {
        Fixtures.program("unzip");
        ProcessBuilder shell = new ProcessBuilder(
                        "sh",
                        "-ec",
                        SCRIPT,
                        "sh",
                        Path.of("target/pifit-" + Resources.version() + ".zip")
                                .toAbsolutePath()
                                .toString())
                .directory(folder.toFile());
        shell.environment().put("JAVA", System.getProperty("java.home"));
        String out = Command.spawn(shell).ok().out();
        assertThat(out).contains("not reproduced", "Refitted, Choi et al. (2003)", "complete -");
        assertThat(List.of("reproduce-1/park/index.html", "fit-1/parity.png", "fit-1/model.toml"))
                .allMatch(name -> Files.exists(folder.resolve("work/reports").resolve(name)));

        Fixtures.program("cargo");
        // The density of water at 25 C is 997.05 kg/m3 (IAPWS).
        assertThat(out)
                .contains(
                        "997.0",
                        "linux-x86-64",
                        "linux-aarch64",
                        "darwin-x86-64",
                        "darwin-aarch64",
                        "win32-x86-64",
                        "win32-aarch64");
    }
}
