import org.jspecify.annotations.NullMarked;

/** Probability distributions whose tails keep their relative accuracy however small they are. */
@NullMarked
// The module of tests is built after this one.
@SuppressWarnings("module")
module dev.tailwise.core {
  requires static org.jspecify;

  exports dev.tailwise.classic;
  exports dev.tailwise.distribution;
  exports dev.tailwise.special to
      dev.tailwise.inference;
}
