package dev.tailwise.rows.sink;

import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Decimal;
import dev.tailwise.rows.scan.Row;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The first complete rows of a design with the cells of the columns that it did not use, from which
 * a check can tell whether the rows are independent. Its size is bounded.
 */
public final class Survey {
  /** The most rows that are looked at. */
  public static final int MOST_ROWS = 10_000;

  private static final int MOST_COLUMNS = 20;

  /**
   * The columns' roles.
   *
   * @param values the measurement; several are conditions, or else groups if they are {@code wide}
   * @param unit the columns that together name a subject, if the design has any
   * @param offered the columns that may have no role
   */
  public record Roles(
      List<Column> values,
      boolean wide,
      List<Column> factors,
      List<Column> covariates,
      List<Column> unit,
      List<Column> offered) {}

  /** Roles under which nothing is looked at. */
  public static final Roles NONE =
      new Roles(List.of(), false, List.of(), List.of(), List.of(), List.of());

  /**
   * One row.
   *
   * @param numbers its values, of which a wide row's may be missing, and then its covariates
   * @param others its cell in each of the {@link #others}, or "" if that is empty
   */
  public record Seen(
      List<String> cell,
      List<@Nullable BigDecimal> numbers,
      List<String> unit,
      List<String> others) {}

  private final Roles roles;
  private final List<Column> others;
  private final List<Seen> rows = new ArrayList<>();

  /** The other columns that have shown a fraction, and so hold measurements. */
  private final BitSet measured = new BitSet();

  /** Shared by the blocks of one file, so that later ones look at nothing. */
  private final AtomicBoolean full;

  private boolean open;

  private Survey(Roles roles, List<Column> others, AtomicBoolean full) {
    this.roles = roles;
    this.others = others;
    this.full = full;
    open = !full.get();
  }

  /** Returns a maker of empty surveys, for the blocks of one pass. */
  public static Supplier<Survey> of(Roles roles) {
    Set<Column> used =
        Stream.of(roles.values(), roles.factors(), roles.covariates(), roles.unit())
            .flatMap(List::stream)
            .collect(Collectors.toSet());
    List<Column> others =
        roles.offered().stream()
            .filter(column -> !used.contains(column))
            .sorted(Comparator.comparing(Column::numeric))
            .limit(MOST_COLUMNS)
            .toList();
    boolean useful =
        roles.wide()
            ? roles.values().size() > 1
            : !(roles.factors().isEmpty() && roles.covariates().isEmpty())
                && !(others.isEmpty() && roles.unit().isEmpty());
    AtomicBoolean full = new AtomicBoolean(!useful);
    return () -> new Survey(roles, others, full);
  }

  /** Looks at a row that the design's own sink has taken. */
  public void accept(Row row) {
    if (open) {
      add(row);
    }
  }

  /** Takes over the rows that came later, as far as there is room. */
  public void merge(Survey later) {
    if (open) {
      rows.addAll(later.rows.subList(0, Math.min(later.rows.size(), MOST_ROWS - rows.size())));
      measured.or(later.measured);
      closeIfFull();
    }
  }

  public Roles roles() {
    return roles;
  }

  /** Returns the columns without a role that are looked at. */
  public List<Column> others() {
    return others;
  }

  /** Returns whether one of the {@link #others} may hold labels. */
  public boolean mayLabel(int other) {
    return !measured.get(other);
  }

  public List<Seen> rows() {
    return rows;
  }

  private void add(Row row) {
    List<String> cell = new ArrayList<>(roles.factors().size());
    roles.factors().forEach(column -> cell.add(row.label(column)));
    List<String> unit = new ArrayList<>(roles.unit().size());
    roles.unit().forEach(column -> unit.add(row.label(column)));
    if (cell.contains(null) || unit.contains(null)) {
      return;
    }
    List<@Nullable BigDecimal> numbers = new ArrayList<>();
    roles.values().forEach(column -> numbers.add(exact(row.measurement(column))));
    roles.covariates().forEach(column -> numbers.add(exact(row.number(column))));
    if (roles.wide() || !numbers.contains(null)) {
      rows.add(new Seen(cell, numbers, unit, glance(row)));
      closeIfFull();
    }
  }

  private List<String> glance(Row row) {
    String[] cells = new String[others.size()];
    for (int i = 0; i < cells.length; i++) {
      String text = measured.get(i) ? null : row.glance(others.get(i));
      cells[i] = text == null ? "" : text;
      if (others.get(i).numeric() && hasFraction(cells[i])) {
        measured.set(i);
      }
    }
    return List.of(cells);
  }

  private static boolean hasFraction(String number) {
    int mark = Math.max(number.indexOf('.'), number.indexOf(','));
    return mark >= 0 && number.chars().skip(mark + 1L).anyMatch(digit -> digit != '0');
  }

  private void closeIfFull() {
    if (rows.size() >= MOST_ROWS) {
      open = false;
      full.set(true);
    }
  }

  private static @Nullable BigDecimal exact(@Nullable Decimal number) {
    return number == null ? null : number.toBigDecimal();
  }
}
