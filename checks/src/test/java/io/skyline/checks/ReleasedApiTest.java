package io.skyline.checks;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.testing.Prerequisites;
import org.junit.jupiter.api.Test;

class ReleasedApiTest {
  @Test
  void codeWrittenForTheReleaseStillLinksAndCompiles() throws Exception {
    String commit = System.getProperty("released.commit");
    Release release = new Release(commit);
    Prerequisites.require(
        release.isInHistory(),
        "The API was not compared with the release, since git does not find commit " + commit + ".",
        "Build in a full clone; in a shallow one, run 'git fetch --unshallow'.");

    ApiComparison comparison = new ApiComparison(release.compiled(), SourceTree.CURRENT);

    assertThat(comparison.comparedClasses())
        .contains(
            "io.skyline.Engine",
            "io.skyline.offheap.Dataset",
            "io.skyline.io.TableFile",
            "io.skyline.plot.Plot",
            "io.skyline.cli.Main",
            "io.skyline.spark.SparkSkyline");
    assertThat(comparison.breaks())
        .as("changes that break binaries (!) or sources (*) written for commit %s", commit)
        .isEmpty();
  }
}
