package dev.tailwise.chart;

import dev.tailwise.internal.Require;
import dev.tailwise.internal.json.JsonValue;
import dev.tailwise.internal.json.JsonWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/** Reads and writes a monitor's state as JSON; docs/compatibility.md describes it. */
final class MonitorFormat {
  private static final String FORMAT = "tailwise-monitor";
  private static final int VERSION = 1;

  private MonitorFormat() {}

  static String write(Monitor monitor) {
    Map<String, Object> file = new LinkedHashMap<>();
    file.put("format", FORMAT);
    file.put("format_version", VERSION);
    file.put("baseline", monitor.baseline.fingerprint());
    file.put("points", monitor.count);
    file.put("signals", monitor.signals);
    file.put("last_label", monitor.lastLabel());
    file.put(
        "last_values",
        Arrays.stream(monitor.sensors.last)
            .mapToObj(value -> Double.isNaN(value) ? "absent" : (Object) BigDecimal.valueOf(value))
            .toList());
    file.put("runs", Arrays.stream(monitor.sensors.run).boxed().toList());
    file.put("memory", Stored.of(monitor.statistic.memory()));
    Autoregression.Filter filter = monitor.filter;
    if (filter != null) {
      file.put(
          "lags",
          IntStream.range(0, filter.known.length)
              .mapToObj(i -> Stored.of(Arrays.copyOf(filter.backward[i], filter.known[i])))
              .toList());
    }
    OpenEpisode open = monitor.episodes.open;
    if (open != null) {
      Map<String, Object> episode = new LinkedHashMap<>();
      episode.put("from", open.from);
      episode.put("to", open.to);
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
      episode.put(
          "absent", open.absent.stream().mapToObj(monitor.baseline.variables()::get).toList());
      episode.put("onset", open.onset.stream().map(MonitorFormat::numbers).toList());
      episode.put("sample", open.sample.stream().map(MonitorFormat::numbers).toList());
      file.put("episode", episode);
    }
    return JsonWriter.write(file);
  }

  static Monitor read(Baseline baseline, Path state) throws IOException {
    String json = Stored.text(state, "monitor's state");
    JsonValue file = Stored.open(json, FORMAT, VERSION, "monitor's state");
    Require.that(
        baseline
            .fingerprint()
            .equals(Stored.unlessDamaged("monitor's state", () -> file.member("baseline").text())),
        "the state was saved with another baseline, or another type of chart");
    return Stored.unlessDamaged("monitor's state", () -> restore(baseline.monitor(), file));
  }

  private static Monitor restore(Monitor monitor, JsonValue file) {
    int p = monitor.baseline.variables().size();
    monitor.count = file.member("points").whole();
    monitor.signals = file.member("signals").whole();
    Require.that(
        monitor.signals >= 0 && monitor.signals <= monitor.count,
        "\"signals\" does not fit \"points\"");
    monitor.lastLabel = file.member("last_label").text();
    List<JsonValue> last = file.member("last_values").items(p);
    List<JsonValue> runs = file.member("runs").items(p);
    Arrays.setAll(
        monitor.sensors.last,
        i -> last.get(i).value() instanceof String ? Double.NaN : last.get(i).real());
    Arrays.setAll(monitor.sensors.run, i -> runs.get(i).whole());
    monitor.statistic.restore(
        Stored.vector(file.member("memory"), file.member("memory").items().size()));
    Autoregression.Filter filter = monitor.filter;
    for (int i = 0; filter != null && i < p; i++) {
      JsonValue own = file.member("lags").items(p).get(i);
      filter.known[i] = Math.min(own.items().size(), filter.backward[i].length);
      System.arraycopy(
          Stored.vector(own, filter.known[i]), 0, filter.backward[i], 0, filter.known[i]);
    }
    if (file.members().containsKey("episode")) {
      monitor.episodes.open = episode(file.member("episode"), monitor);
    }
    return monitor;
  }

  private static OpenEpisode episode(JsonValue stored, Monitor monitor) {
    List<String> variables = monitor.baseline.variables();
    int p = variables.size();
    OpenEpisode open =
        new OpenEpisode(stored.member("from").text(), stored.member("first").whole());
    open.to = stored.member("to").text();
    open.last = stored.member("last").whole();
    open.signals = stored.member("signals").whole();
    open.gravity = stored.member("gravity").real();
    open.stride = stored.member("stride").whole();
    open.plain =
        new Episode.Explanation(
            monitor.baseline.chart().type().isOfOneVariable() ? variables : List.of(),
            stored.member("reading").text());
    restoreSides(open, stored);
    // Release 1.1 kept no size, so the baseline's usual one stands for it.
    ProcessFit fit = monitor.baseline.model().fit();
    open.size =
        stored.members().containsKey("size")
            ? Stored.count(stored.member("size"))
            : (int) Math.max(1, fit.count() / Math.max(1, fit.points()));
    open.like = monitor.statistic.atMean(open.size);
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
  static String digest(Baseline baseline) {
    CRC32 digest = new CRC32();
    IntStream.range(0, baseline.variables().size())
        .mapToObj(
            i ->
                baseline.variables().get(i)
                    + "="
                    + baseline.mean(i).stripTrailingZeros()
                    + "±"
                    + baseline.covariance(i, i).round(MathContext.DECIMAL64).stripTrailingZeros())
        .forEach(variable -> digest.update(variable.getBytes(StandardCharsets.UTF_8)));
    return String.join(
        " ",
        baseline.chart().type().name(),
        Double.toString(baseline.chart().lambda()),
        "" + baseline.lags(),
        "" + baseline.components(),
        Long.toHexString(digest.getValue()));
  }
}
