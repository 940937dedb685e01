package dev.tailwise.cli.command.distribution;

import java.util.List;

/** The distributions that {@code dist} knows, each with the flags that give its parameters. */
enum Family {
  NORMAL("Normal", "--mean M", "--sd S"),
  CHISQ("Chi-square", "--df N"),
  T("Student's t", "--df N"),
  F("F", "--df NUMERATOR,DENOMINATOR"),
  T2("Hotelling's T²", "--df VARIABLES,OBSERVATIONS"),
  GAMMA("Gamma", "--shape A", "--scale S"),
  BETA("Beta", "--shape A,B"),
  EXPONENTIAL("Exponential", "--mean M"),
  UNIFORM("Uniform", "--ends A,B"),
  BINOMIAL("Binomial", "--trials N", "--probability P"),
  POISSON("Poisson", "--mean M"),
  NEGBINOMIAL("Negative binomial", "--successes R", "--probability P"),
  HYPERGEOMETRIC("Hypergeometric", "--population N", "--successes K", "--draws D"),
  NCT("Noncentral t", "--df N", "--ncp DELTA"),
  NCF("Noncentral F", "--df NUMERATOR,DENOMINATOR", "--ncp LAMBDA"),
  NCCHISQ("Noncentral chi-square", "--df N", "--ncp LAMBDA"),
  RANGE("Studentized range", "--groups K", "--df N");

  private final String title;
  private final String usage;

  Family(String title, String... flags) {
    this.title = title;
    this.usage = String.join(" ", flags);
  }

  String title() {
    return title;
  }

  /** Returns the flags as a user would type them. */
  String usage() {
    return usage;
  }

  /** Returns how many numbers a flag takes here: none if it does not belong. */
  int arity(String flag) {
    List<String> words = List.of(usage.split(" "));
    int at = words.indexOf(flag);
    return at < 0 ? 0 : words.get(at + 1).split(",", -1).length;
  }

  boolean isDiscrete() {
    return this == BINOMIAL || this == POISSON || this == NEGBINOMIAL || this == HYPERGEOMETRIC;
  }
}
