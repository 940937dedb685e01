package dev.tailwise.report.builder;

import dev.tailwise.inference.shape.KolmogorovSmirnovResult;
import dev.tailwise.message.Names;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.option.Options;
import dev.tailwise.report.plot.DistancePlot;
import dev.tailwise.summary.GroupedData;

/** The document of the Kolmogorov–Smirnov test. */
record DistanceBuilder(KolmogorovSmirnovResult result, Options options) {
  Document build() {
    GroupedData data = result.data();

    return Builders.start(
            result,
            Builders.subject(data) + result.distribution().map(law -> " against " + law).orElse(""),
            options)
        .data("exact", Value.flag(result.isExact()))
        .data("alternative", Value.text(Names.word(result.alternative())))
        .data("n", Value.count(result.count()))
        .table(QuartileTable.of("groups", data))
        .figure("distributions", new DistancePlot(result, options)::figure)
        .field(null, "Greatest distance D", Value.number(result.statistic()))
        .field("location", "Reached at", Value.given(result.location()));
  }
}
