package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.Episode;
import dev.tailwise.chart.Monitor;
import dev.tailwise.report.format.Banner;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;

/** Words the present state of a watch, for the banner of its page. */
final class WallPage {
  private WallPage() {}

  /** Returns the banner of a watch that runs. */
  static Banner running(Monitor monitor, Pulse pulse) {
    Optional<Episode> open = monitor.openEpisode();
    String last = "The last row, " + monitor.lastLabel() + ", came at " + time(pulse.since()) + ".";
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
}
