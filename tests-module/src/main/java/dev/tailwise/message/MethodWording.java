package dev.tailwise.message;

import java.util.stream.Collectors;

/** Words settings as the library's methods. */
final class MethodWording implements Wording {
  @Override
  public boolean isForPrograms() {
    return true;
  }

  @Override
  public String name(Key key) {
    String call = call(key);
    return call.contains("%s") ? call.substring(0, call.indexOf('(')) : call;
  }

  @Override
  public String mention(Given given) {
    String value = given.value();
    return value == null
        ? name(given.key())
        : call(given.key()).replace("%s", value.replace("\\", "\\\\").replace("\"", "\\\""));
  }

  @Override
  public String typed(Given given) {
    return mention(given);
  }

  @Override
  public String step(Change change) {
    String added = change.added().stream().map(this::typed).collect(Collectors.joining(" and "));
    String gone =
        change.dropped().stream()
            .filter(key -> change.added().stream().noneMatch(given -> given.key().equals(key)))
            .map(this::name)
            .collect(Collectors.joining(" and "));
    return added.isEmpty()
        ? "leave out " + gone
        : "use " + added + (gone.isEmpty() ? "" : " without " + gone);
  }

  private static String call(Key key) {
    return key instanceof Setting setting ? setting.call() : ((Key.Own) key).name();
  }
}
