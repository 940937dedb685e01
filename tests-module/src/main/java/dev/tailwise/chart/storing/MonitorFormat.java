package dev.tailwise.chart.storing;

import dev.tailwise.chart.estimating.Autoregression;
import dev.tailwise.chart.estimating.ProcessFit;
import dev.tailwise.chart.estimating.Profile;
import dev.tailwise.chart.explaining.Blame;
import dev.tailwise.chart.explaining.Event;
import dev.tailwise.chart.explaining.OpenEpisode;
import dev.tailwise.chart.judging.Tracker;
import dev.tailwise.chart.statistics.Evaluation;
import dev.tailwise.chart.statistics.Judge;
import dev.tailwise.internal.Require;
import dev.tailwise.internal.json.JsonValue;
import dev.tailwise.internal.json.JsonWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** Reads and writes a monitor's state as JSON; docs/compatibility.md describes it. */
public final class MonitorFormat {
  private static final String FORMAT = "tailwise-monitor";
  private static final int VERSION = 2;

  private MonitorFormat() {}

  /**
   * Takes the baseline's {@link #digest}. Version 2 is written only where release 1.1 would misread
   * it.
   */
  public static String write(Tracker monitor, Keepsakes keepsakes, String digest) {
    Map<String, Object> file = new LinkedHashMap<>();
    file.put("format", FORMAT);
    file.put("format_version", monitor.profile.by().isEmpty() ? 1 : 2);
    file.put("baseline", digest);
    file.putAll(memory(monitor));
    keepsakes.addTo(file);
    return JsonWriter.write(file);
  }

  /** Returns all that a monitor needs to go on. */
  static Map<String, Object> memory(Tracker monitor) {
    Map<String, Object> file = new LinkedHashMap<>();
    file.put("points", monitor.count);
    file.put("signals", monitor.signals);
    file.put("last_label", monitor.lastLabel());
    file.put(
        "last_values",
        Arrays.stream(monitor.sensors.last)
            .mapToObj(value -> Double.isNaN(value) ? "absent" : (Object) BigDecimal.valueOf(value))
            .toList());
    file.put("runs", Arrays.stream(monitor.sensors.run).boxed().toList());
    Map<String, Object> levels = new LinkedHashMap<>();
    monitor
        .judges
        .memories()
        .forEach(
            (level, memory) -> {
              Map<String, Object> own = level.isEmpty() ? file : new LinkedHashMap<>();
              own.put("memory", Stored.of(memory.statistic()));
              if (memory.lags().length > 0) {
                own.put("lags", Stored.of(memory.lags()));
              }
              if (!level.isEmpty()) {
                levels.put(level, own);
                file.put("levels", levels);
              }
            });
    OpenEpisode open = monitor.episodes.open();
    if (open != null) {
      Map<String, Object> episode = new LinkedHashMap<>();
      episode.put("from", open.from);
      episode.put("to", open.to);
      if (!open.level.isEmpty()) {
        episode.put("level", open.level);
      }
      episode.put("first", open.first);
      episode.put("last", open.last);
      episode.put("signals", open.signals);
      episode.put("gravity", BigDecimal.valueOf(open.gravity));
      episode.put("reading", open.plain.reading());
      episode.put("side", open.side);
      episode.put("spread_side", open.spreadSide);
      episode.put("rank", open.rank);
      episode.put("size", open.size);
      episode.put("stride", open.stride);
      episode.put("absent", open.absent.stream().mapToObj(monitor.profile.names()::get).toList());
      episode.put("onset", open.onset.stream().map(MonitorFormat::numbers).toList());
      episode.put("sample", open.sample.stream().map(MonitorFormat::numbers).toList());
      file.put("episode", episode);
    }
    return file;
  }

  /** Restores a new monitor, whose baseline has a digest, from a file. */
  public static Tracker read(Tracker fresh, Keepsakes keepsakes, String digest, Path state)
      throws IOException {
    JsonValue file = open(state);
    Require.that(
        digest.equals(
            Stored.unlessDamaged("monitor's state", () -> file.member("baseline").text())),
        "the state was saved with another baseline, or another type of chart");
    return Stored.unlessDamaged(
        "monitor's state",
        () -> {
          keepsakes.restore(file, fresh);
          return restore(fresh, file);
        });
  }

  /** Returns a state's properties alone. */
  public static Map<String, String> properties(Path state) throws IOException {
    JsonValue file = open(state);
    return Stored.unlessDamaged("monitor's state", () -> Keepsakes.propertiesOf(file));
  }

  private static JsonValue open(Path state) throws IOException {
    return Stored.open(Stored.text(state, "monitor's state"), FORMAT, VERSION, "monitor's state");
  }

  static Tracker restore(Tracker monitor, JsonValue file) {
    int p = monitor.profile.names().size();
    monitor.count = file.member("points").whole();
    monitor.signals = file.member("signals").whole();
    Require.that(
        monitor.signals >= 0 && monitor.signals <= monitor.count,
        "\"signals\" does not fit \"points\"");
    monitor.lastName = file.member("last_label").text();
    List<JsonValue> last = file.member("last_values").items(p);
    List<JsonValue> runs = file.member("runs").items(p);
    Arrays.setAll(
        monitor.sensors.last,
        i -> last.get(i).value() instanceof String ? Double.NaN : last.get(i).real());
    Arrays.setAll(monitor.sensors.run, i -> runs.get(i).whole());
    Map<String, Judge.Memory> memories = new HashMap<>();
    monitor
        .profile
        .models()
        .forEach(
            (level, model) -> {
              JsonValue own = level.isEmpty() ? file : file.member("levels").member(level);
              memories.put(
                  level,
                  new Judge.Memory(
                      vector(own.member("memory")),
                      model.lags() == null
                          ? new double[0][]
                          : own.member("lags").items(p).stream()
                              .map(MonitorFormat::vector)
                              .toArray(double[][]::new)));
            });
    monitor.judges.restore(memories);
    monitor.episodes.reopen(
        file.members().containsKey("episode") ? episode(file.member("episode"), monitor) : null);
    return monitor;
  }

  private static double[] vector(JsonValue stored) {
    return Stored.vector(stored, stored.items().size());
  }

  private static OpenEpisode episode(JsonValue stored, Tracker monitor) {
    List<String> variables = monitor.profile.names();
    int p = variables.size();
    OpenEpisode open =
        new OpenEpisode(
            stored.member("from").text(),
            stored.members().containsKey("level") ? stored.member("level").text() : "",
            stored.member("first").whole());
    open.to = stored.member("to").text();
    open.last = stored.member("last").whole();
    open.signals = stored.member("signals").whole();
    open.gravity = stored.member("gravity").real();
    open.stride = stored.member("stride").whole();
    open.plain =
        new Event.Explanation(
            monitor.profile.settings().kind().isOfOneVariable() ? variables : List.of(),
            stored.member("reading").text());
    restoreSides(open, stored);
    // Release 1.1 kept no size, so the baseline's usual one stands for it.
    ProcessFit fit = monitor.profile.any().fit();
    open.size =
        stored.members().containsKey("size")
            ? Stored.count(stored.member("size"))
            : (int) Math.max(1, fit.count() / Math.max(1, fit.points()));
    Judge judge = monitor.judges.of(open.level);
    open.like = judge == null ? null : judge.atMean(open.size);
    stored.member("absent").items().stream()
        .mapToInt(name -> variables.indexOf(name.text()))
        .filter(i -> i >= 0)
        .forEach(open.absent::set);
    stored.member("onset").items().forEach(signal -> open.onset.add(signal(signal, p)));
    stored.member("sample").items().forEach(signal -> open.sample.add(signal(signal, p)));
    Require.that(
        open.stride >= 1
            && open.sample.size() < OpenEpisode.SAMPLE
            && open.first <= open.last
            && (open.like == null || !open.onset.isEmpty()),
        "\"episode\" is out of range");
    return open;
  }

  /** Earlier releases kept the side and the rule only in their words, which are fixed for good. */
  private static void restoreSides(OpenEpisode open, JsonValue stored) {
    if (stored.members().containsKey("side")) {
      open.side = (int) Math.signum(stored.member("side").real());
      open.spreadSide = (int) Math.signum(stored.member("spread_side").real());
      open.rank = (int) Math.max(0, Math.min(Evaluation.LAST_RANK, stored.member("rank").whole()));
      return;
    }
    String reading = open.plain.reading();
    int name = open.plain.variables().stream().mapToInt(String::length).sum();
    String words = reading.substring(Math.min(name, reading.length()));
    Matcher side = Pattern.compile("(the upper|high|rising)|the lower|low |falling").matcher(words);
    open.side = !side.find() ? 0 : side.group(1) != null ? 1 : -1;
    open.spreadSide = words.contains("its upper") ? 1 : words.contains("its lower") ? -1 : 0;
    open.rank = words.contains("beyond the") ? 0 : 1;
  }

  /** A signal is its deviations and then its threshold. */
  private static List<BigDecimal> numbers(Blame.Signal signal) {
    double[] all = Arrays.copyOf(signal.z(), signal.z().length + 1);
    all[signal.z().length] = signal.threshold();
    return Stored.of(all);
  }

  private static Blame.Signal signal(JsonValue stored, int p) {
    double[] all = Stored.vector(stored, p + 1);
    return new Blame.Signal(Arrays.copyOf(all, p), all[p]);
  }

  /** Returns the text by which a saved state recognises its baseline. */
  public static String digest(Profile baseline) {
    CRC32 digest = new CRC32();
    baseline
        .models()
        .forEach(
            (level, model) -> {
              ProcessFit fit = model.fit();
              for (int i = 0; i < fit.dimension(); i++) {
                String variable =
                    level
                        + fit.names().get(i)
                        + "="
                        + fit.mean(i).stripTrailingZeros()
                        + "±"
                        + fit.covariance(i, i).round(MathContext.DECIMAL64).stripTrailingZeros();
                digest.update(variable.getBytes(StandardCharsets.UTF_8));
              }
            });
    Autoregression lags = baseline.any().lags();
    return String.join(
        " ",
        baseline.settings().kind().name(),
        Double.toString(baseline.settings().lambda()),
        "" + (lags == null ? 0 : lags.lags()),
        "" + baseline.any().fit().componentCount(),
        Long.toHexString(digest.getValue()));
  }
}
