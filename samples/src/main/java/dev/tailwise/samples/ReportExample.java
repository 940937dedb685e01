package dev.tailwise.samples;

import dev.tailwise.inference.anova.OneWayAnova;
import dev.tailwise.inference.anova.PostHoc;
import dev.tailwise.report.Report;
import dev.tailwise.report.ReportOptions;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Summarizing;
import java.io.IOException;
import java.nio.file.Path;

/** Turns an analysis of variance into the report that the command line would give. */
public final class ReportExample {
  private ReportExample() {}

  /**
   * Prints the report, and saves it to each file that is named, such as plants.html or plants.svg.
   *
   * @throws IOException if a file cannot be written
   */
  public static void main(String[] args) throws IOException {
    GroupedData named = GroupedData.empty("weight", "treatment");
    GroupedData data =
        Plant.all().collect(Summarizing.groups(named, Plant::treatment, Plant::weight));

    ReportOptions options = ReportOptions.defaults().withComparisons(PostHoc.tukey().compare(data));
    Report report = Report.of(OneWayAnova.test(data), options);
    System.out.print(report.text());
    for (String file : args) {
      report.save(Path.of(file));
    }
  }
}
