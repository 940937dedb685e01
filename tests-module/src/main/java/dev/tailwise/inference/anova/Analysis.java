package dev.tailwise.inference.anova;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.message.Change;
import dev.tailwise.message.Message;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Setting;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A fitted model with its table, and how it was asked for.
 *
 * @param additive fits the same data without interactions, if that could be advised
 */
record Analysis(
    Formula formula,
    FittedModel fit,
    ModelTable table,
    Convention convention,
    @Nullable SphericityCorrection correction,
    Reading reading,
    @Nullable Supplier<FittedModel> additive) {
  static Analysis of(Formula formula, FittedModel fit, Convention convention) {
    return new Analysis(formula, fit, ModelTable.of(fit), convention, null, Reading.NONE, null);
  }

  /**
   * Analyses a design that was given by its factors.
   *
   * @param additive fits it without interactions, which is advised where only that can be done
   */
  static Analysis ofFactors(
      Formula formula, FittedModel fit, Convention convention, Supplier<FittedModel> additive) {
    boolean interacts = fit.effects().stream().anyMatch(term -> term.order() > 1);
    try {
      return new Analysis(
          formula,
          fit,
          ModelTable.of(fit),
          convention,
          null,
          Reading.NONE,
          interacts ? additive : null);
    } catch (DegenerateDataException e) {
      Optional<Note> measured = new DesignNotes(fit).measurementAsFactor();
      if (measured.isPresent()) {
        throw e.withCure(measured.get());
      }
      boolean curable =
          e.reason() == Reason.TOO_FEW_OBSERVATIONS || e.reason() == Reason.EMPTY_CELL;
      throw curable
              && interacts
              && e.advice().isEmpty()
              && Degenerate.ifDefined(() -> ModelTable.of(additive.get())).isPresent()
          ? new DegenerateDataException(e.reason(), e.description(), Advice.ADDITIVE_MODEL)
          : e;
    }
  }

  Analysis with(@Nullable SphericityCorrection method) {
    return new Analysis(formula, fit, table, convention, method, reading, additive);
  }

  Analysis with(Reading other) {
    return new Analysis(formula, fit, table, convention, correction, other, additive);
  }

  Analysis withUnequalVariances() {
    Refusal.unless(
        fit.oneWay().isPresent(),
        Message.of(Setting.WELCH, " is for the groups of one factor"),
        Change.to("For this design").drop(Setting.WELCH));
    return new Analysis(formula, fit, table, Convention.WELCH, correction, reading, additive);
  }

  Analysis withNotes(List<Note> notes) {
    return with(reading.withNotes(notes));
  }

  ModelFindings findings() {
    return new ModelFindings(
        fit, table, correction, reading.transform(), factor -> means(List.of(factor), false));
  }

  /** Returns the warnings and notes that do not come from the residuals. */
  List<Note> notes() {
    return Stream.of(
            reading.notes().stream(),
            table.warnings().stream().map(Note::warning),
            new DesignNotes(fit).of(formula, table.effects()).stream(),
            sphericity().stream())
        .flatMap(notes -> notes)
        .toList();
  }

  /** With the observed mix, the levels of other factors count by their numbers of rows. */
  MarginalMeans means(List<String> factors, boolean observedMix) {
    return plainMeans(factors, observedMix).with(reading.order().of(fit));
  }

  private MarginalMeans plainMeans(List<String> factors, boolean observedMix) {
    if (fit.oneWay().isPresent() && factors.equals(fit.table.factors())) {
      return MarginalMeans.of(
          fit.groups(), convention == Convention.WELCH ? null : table.errors().get(0));
    }
    // The errors of strata assume sphericity, and those of subjects do not.
    FittedModel source =
        subjectsToCompare(factors)
            .filter(subjects -> correction != null && correction != SphericityCorrection.NONE)
            .orElse(fit);
    try {
      return new ModelMeans(source, table, factors, observedMix).build().withNote(pooling(factors));
    } catch (DegenerateDataException e) {
      Supplier<FittedModel> simpler = additive;
      throw e.reason() == Reason.EMPTY_CELL
              && simpler != null
              && Degenerate.ifDefined(
                      () -> new ModelMeans(simpler.get(), table, factors, false).build())
                  .isPresent()
          ? new DegenerateDataException(e.reason(), e.description(), Advice.ADDITIVE_MODEL)
          : e;
    }
  }

  /**
   * Without interactions the other factors' mix changes no difference, and the observed one is
   * always estimable.
   */
  MarginalMeans meansToCompare(String factor) {
    return means(
        List.of(factor),
        convention == Convention.FACTORIAL
            && fit.effects().stream().allMatch(term -> term.order() == 1));
  }

  /** Returns the observed mean of each cell, on the pooled variance if the tests use one. */
  List<GroupMean> groups() {
    boolean pooled = fit.isOfCells() && convention != Convention.WELCH;
    boolean own =
        convention == Convention.WELCH
            || (fit.within.names().size() == 1 && fit.effects().isEmpty());
    return !(pooled || own)
        ? List.of()
        : fit.groups().summaries().entrySet().stream()
            .map(
                cell ->
                    pooled
                        ? table.errors().get(0).groupMean(cell.getKey(), cell.getValue())
                        : GroupMean.of(cell.getKey(), cell.getValue()))
            .toList();
  }

  /**
   * Returns what to say of comparisons of some factors, if they pool an error that subjects would
   * not.
   */
  private Optional<Note> pooling(List<String> factors) {
    boolean withinUnits =
        fit.units()
            .subjects()
            .filter(
                subjects ->
                    subjects.within.conditions() > 2
                        && !Collections.disjoint(subjects.within.names(), factors))
            .isPresent();
    boolean curable = subjectsToCompare(factors).isPresent();
    if (!withinUnits
        || correction == SphericityCorrection.NONE
        || (correction != null && curable)) {
      return Optional.empty();
    }
    String text =
        "These comparisons pool the errors of Error(), which assumes sphericity"
            + (doubtful().isEmpty() ? "." : ", and that is in doubt.")
            + (curable ? " With a correction, each pair is judged by its own differences." : "");
    return Optional.of(
        (doubtful().isEmpty() ? Note.of(text) : Note.warning(text))
            .withAdvice(curable ? Advice.SPHERICITY_CORRECTION : null));
  }

  /**
   * Returns the subjects under Error(), if their model is the same and some of these factors vary
   * within them.
   */
  private Optional<FittedModel> subjectsToCompare(List<String> factors) {
    return fit.units()
        .subjects()
        .filter(subjects -> !Collections.disjoint(subjects.within.names(), factors))
        .filter(
            subjects ->
                subjects.model.terms().size() * subjects.within.terms().size()
                    == fit.model.terms().size());
  }

  private List<AnovaRow> doubtful() {
    return table.effects().stream().filter(effect -> doubt(effect).isPresent()).toList();
  }

  /**
   * The verdict is corrected anyway, so a design with several checks tells only of plain failures.
   */
  private Optional<String> doubt(AnovaRow effect) {
    long tests =
        table.effects().stream()
            .flatMap(own -> own.sphericity().stream())
            .filter(own -> own.contrastCount() > 1)
            .map(own -> own.greenhouseGeisser().epsilon())
            .distinct()
            .count();
    double level = table.effects().size() == 1 ? 0.05 : 0.02 / (double) Math.max(1, tests);
    return effect.sphericity().flatMap(own -> own.doubt(level));
  }

  private Optional<Note> sphericity() {
    List<AnovaRow> doubtful = doubtful();
    if (correction != null || doubtful.isEmpty()) {
      return Optional.empty();
    }
    String method =
        doubtful.stream()
            .flatMap(effect -> effect.sphericity().flatMap(own -> own.concluding(null)).stream())
            .map(TestResult::name)
            .distinct()
            .collect(Collectors.joining(" or "));
    String uses = ", so the verdict uses the " + method + " p-value.";
    if (table.effects().size() > 1) {
      return Optional.of(
          Note.of(
              "Sphericity is in doubt for "
                  + doubtful.stream().map(AnovaRow::source).collect(Collectors.joining(", "))
                  + ", so the verdict there uses the "
                  + method
                  + " p-value."));
    }
    AnovaRow effect = doubtful.get(0);
    String doubt = doubt(effect).orElseThrow() + uses;
    return Optional.of(
        convention == Convention.REPEATED
            ? Note.warning(
                    doubt
                        + " The result's own p-value, "
                        + effect.pValue().orElseThrow()
                        + ", is uncorrected.")
                .withAdvice(Advice.SPHERICITY_CORRECTION)
            : Note.of(doubt));
  }
}
