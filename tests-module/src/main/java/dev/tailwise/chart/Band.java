package dev.tailwise.chart;

import java.math.BigDecimal;
import java.util.List;

/**
 * What a statistic in the data's own units has beside an upper limit.
 *
 * @param origin what the statistic, its limits and its centre are measured from
 * @param rules the rules that the point breaks
 * @param reading how it breaks them, as words to follow the variable's name; or "" if it is no
 *     signal
 */
record Band(
    String variable,
    BigDecimal origin,
    double centre,
    double lower,
    List<Rule> rules,
    String reading) {}
