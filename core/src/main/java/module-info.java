import org.jspecify.annotations.NullMarked;

/** Probability distributions whose tails keep their relative accuracy however small they are. */
@NullMarked
module dev.tailwise.core {
  requires static org.jspecify;

  exports dev.tailwise.classic;
  exports dev.tailwise.distribution;
}
