package dev.tailwise.inference.anova;

/** An estimate of ε, by which both degrees of freedom of a within-subject F test are multiplied. */
public enum SphericityCorrection {
  /** Greenhouse and Geisser's (1959), which is conservative. */
  GREENHOUSE_GEISSER,
  /** Huynh and Feldt's (1976), which is nearer the level where ε is above about 0.75. */
  HUYNH_FELDT,
  /**
   * None, where sphericity holds by design, as it does if treatments were randomised within plots.
   */
  NONE
}
