package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  private static final String OPTIONS = "--min price,distance --max rating";

  @Test
  void unpackedAnywhereItRunsTheMainJob(@TempDir Path folder) throws Exception {
    String name = "skyline-" + System.getProperty("skyline.version");
    Shell shell = new Shell(folder).set("NAME", name);
    shell.set("ARCHIVE", Run.ROOT.resolve("tools/cli/target/" + name + ".tar.gz").toAbsolutePath());
    String query = "./skyline query 'my tools'/$NAME/examples/hotels.csv " + OPTIONS;
    String expected = Run.of("query", Run.HOTELS, OPTIONS).output();
    shell
        .run(
            """
            mkdir 'my tools' && tar -xzf "$ARCHIVE" -C 'my tools'
            ln -s "my tools/$NAME/bin/skyline" skyline
            """)
        .cleanOutput();

    assertThat(shell.run(query + " --memory 0").cleanOutput()).isEqualTo(expected);

    String damageTheClassArchive =
        """
        archive=$(echo 'my tools'/$NAME/lib/cache/*.jsa)
        test -s "$archive"
        rm -f "$archive" && echo stale > "$archive"
        """;
    assertThat(shell.run(damageTheClassArchive + query).cleanOutput()).isEqualTo(expected);

    String leaveNowhereToCache =
        """
        rm -rf 'my tools'/$NAME/lib/cache && touch 'my tools'/$NAME/lib/cache
        export XDG_CACHE_HOME=$PWD/skyline/cache
        """;
    assertThat(shell.run(leaveNowhereToCache + query).cleanOutput()).isEqualTo(expected);

    Path home = folder.resolve("my tools").resolve(name);
    assertThat(home.resolve("bin/skyline.cmd")).content().contains("skyline.jar", "\r\n");
    Run completion =
        shell.run("source 'my tools'/$NAME/completion/skyline.bash; complete -p skyline");
    assertThat(completion.output()).contains("_complete_skyline");
  }
}
