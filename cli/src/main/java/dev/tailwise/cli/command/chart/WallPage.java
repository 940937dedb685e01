package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.ChartPoint;
import dev.tailwise.chart.Episode;
import dev.tailwise.chart.Monitor;
import dev.tailwise.report.format.Banner;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Words the present state of a watch, for the banner of its page. */
final class WallPage {
  private WallPage() {}

  /** Returns the banner of a watch that runs. Takes whether its alarms fail to be delivered. */
  static Banner running(Monitor monitor, Pulse pulse, boolean unheard) {
    List<String> absent = absent(monitor.latest());
    String trouble =
        (absent.isEmpty() ? "" : "No value of " + String.join(", ", absent) + " is arriving. ")
            + (unheard ? "The command for alarms is failing. " : "");
    Optional<Episode> open = monitor.openEpisode();
    String last =
        trouble + "The last row, " + monitor.lastLabel() + ", came at " + time(pulse.since()) + ".";
    if (monitor.count() == 0 || pulse.isOverdue()) {
      return banner(
          Banner.State.NO_DATA,
          "No data since " + time(pulse.since()),
          open.map(episode -> "An alarm was running: " + episode + ".")
              .orElse("The process is not being watched until rows come."),
          true);
    }
    return open.isPresent()
        ? banner(Banner.State.ALARM, "Alarm", open.get() + ". " + last, true)
        : !trouble.isEmpty()
            ? banner(
                Banner.State.IMPAIRED,
                absent.isEmpty() ? "Alarms not sent" : "Partly watched",
                last,
                true)
            : banner(Banner.State.IN_CONTROL, "In control", last, true);
  }

  /** Takes whether the user stopped the watch, and whether a restart may renew the page. */
  static Banner ended(Monitor monitor, boolean stopped, boolean reloads) {
    return banner(
        Banner.State.STOPPED,
        "Not watching",
        (stopped ? "The watch was stopped at " : "The data ended at ")
            + time(Instant.now())
            + "."
            + monitor
                .openEpisode()
                .map(episode -> " An alarm was running: " + episode + ".")
                .orElse(""),
        reloads);
  }

  /** Gives the date too, unless it is today's. */
  static String time(Instant instant) {
    ZonedDateTime local = instant.atZone(ZoneId.systemDefault());
    boolean today =
        local.toLocalDate().equals(ZonedDateTime.now(ZoneId.systemDefault()).toLocalDate());
    return local.format(
        DateTimeFormatter.ofPattern(today ? "HH:mm:ss" : "uuuu-MM-dd HH:mm z", Locale.ROOT));
  }

  private static Banner banner(Banner.State state, String words, String detail, boolean reloads) {
    return new Banner(state, words, detail, Instant.now(), reloads);
  }

  /** Returns the variables that each of the last three points lacks. */
  private static List<String> absent(List<ChartPoint> points) {
    List<ChartPoint> last = points.subList(Math.max(0, points.size() - 3), points.size());
    return last.stream()
        .limit(1)
        .flatMap(point -> point.absent().stream())
        .filter(name -> last.stream().allMatch(point -> point.absent().contains(name)))
        .toList();
  }
}
