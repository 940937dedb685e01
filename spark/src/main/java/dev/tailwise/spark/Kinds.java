package dev.tailwise.spark;

import dev.tailwise.inference.anova.ModelData;
import dev.tailwise.summary.Summary;
import dev.tailwise.summary.VectorSummary;
import java.util.Arrays;
import java.util.List;

/** The kinds of summary that a dataset can be gathered into. */
final class Kinds {
  private Kinds() {}

  /** One measurement, or with two the first less the second. */
  record Values() implements Partial.Kind<Summary> {
    @Override
    public Summary empty() {
      return Summary.empty();
    }

    @Override
    public void add(Summary summary, List<String> labels, Number[] values) {
      if (values.length == 2) {
        summary.add(Columns.exact(values[0]).subtract(Columns.exact(values[1])));
      } else if (values[0] instanceof Double real) {
        summary.add(real.doubleValue());
      } else {
        summary.add(Columns.exact(values[0]));
      }
    }

    @Override
    public void merge(Summary summary, Summary other) {
      summary.merge(other);
    }
  }

  /** Several measurements together. */
  record Vectors(List<String> names) implements Partial.Kind<VectorSummary> {
    @Override
    public VectorSummary empty() {
      return VectorSummary.empty(names);
    }

    @Override
    public void add(VectorSummary summary, List<String> labels, Number[] values) {
      if (Arrays.stream(values).allMatch(Double.class::isInstance)) {
        summary.add(Arrays.stream(values).mapToDouble(Number::doubleValue).toArray());
      } else {
        summary.add(Columns.exact(values));
      }
    }

    @Override
    public void merge(VectorSummary summary, VectorSummary other) {
      summary.merge(other);
    }
  }

  /** The rows of a linear model. */
  record Model(ModelData template) implements Partial.Kind<ModelData> {
    @Override
    public ModelData empty() {
      return template.copy();
    }

    @Override
    public void add(ModelData data, List<String> labels, Number[] values) {
      data.add(labels, Columns.exact(values), 1);
    }

    @Override
    public void merge(ModelData data, ModelData other) {
      data.merge(other);
    }
  }

  /** The number of rows, in an array of one. */
  record Rows() implements Partial.Kind<long[]> {
    @Override
    public long[] empty() {
      return new long[1];
    }

    @Override
    public void add(long[] count, List<String> labels, Number[] none) {
      count[0]++;
    }

    @Override
    public void merge(long[] count, long[] other) {
      count[0] += other[0];
    }
  }
}
