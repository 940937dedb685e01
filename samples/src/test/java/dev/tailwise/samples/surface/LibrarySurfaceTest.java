package dev.tailwise.samples.surface;

import dev.tailwise.data.DataFile;
import dev.tailwise.distribution.Distribution;
import dev.tailwise.inference.TestResult;
import dev.tailwise.report.Report;
import org.junit.jupiter.api.Test;

class LibrarySurfaceTest {
  @Test
  void coreKeepsWhatItPromised() throws Exception {
    Listing.assertKept("core.txt", LibrarySurface.ofModule(Distribution.class));
  }

  @Test
  void inferenceKeepsWhatItPromised() throws Exception {
    Listing.assertKept("inference.txt", LibrarySurface.ofModule(TestResult.class));
  }

  @Test
  void dataKeepsWhatItPromised() throws Exception {
    Listing.assertKept("data.txt", LibrarySurface.ofModule(DataFile.class));
  }

  @Test
  void reportKeepsWhatItPromised() throws Exception {
    Listing.assertKept("report.txt", LibrarySurface.ofModule(Report.class));
  }
}
