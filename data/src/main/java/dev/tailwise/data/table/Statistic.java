package dev.tailwise.data.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** What a row under a table may say of each column, and the words for it. */
enum Statistic {
  SUM(
      "total,totals,subtotal,sub total,sum,σ,summe,gesamt,gesamtsumme,gesamtergebnis,ergebnis,zwischensumme,insgesamt,"
          + "somme,total général,sous total,suma,soma,somma,totale,totaal,som,summa,totalt,итого,всего,сумма,合计,合計,总计,總計,総計,小计,小計,总和"),
  MEAN(
      "mean,means,average,averages,avg,ave,av,m,mittelwert,mittel,mw,durchschnitt,ø,moyenne,moy,media,média,promedio,"
          + "gemiddelde,medel,medelvärde,среднее,среднее значение,平均,平均值,平均値,均值"),
  GEOMETRIC_MEAN("geomean,geo mean,geometric mean"),
  MEDIAN("median,médiane,mediana,mediaan,медиана,中位数,中央値"),
  COUNT(
      "n,count,number,anzahl,nombre,effectif,recuento,cuenta,conteggio,aantal,antal,количество,计数,个数,個数,件数"),
  DEVIATION(
      "sd,s d,std,stdev,stdev s,stdev p,stdevp,stddev,std dev,st dev,std deviation,standard deviation,standardabweichung,stabw,"
          + "écart type,ecart type,desviación estándar,desviación típica,desvest,desvio padrão,deviazione standard,dev st,"
          + "standaarddeviatie,standaardafwijking,standardavvikelse,стандартное отклонение,ст откл,标准差,标准偏差,標準差,標準偏差"),
  ERROR(
      "se,s e,sem,s e m,se mean,stderr,std err,std error,standard error,standard error of the mean,standard error of mean,standardfehler,"
          + "erreur type,erreur standard,error estándar,error típico,erro padrão,errore standard,standaardfout,medelfel,"
          + "стандартная ошибка,标准误,标准误差,標準誤差"),
  VARIANCE("var,variance,varianz,varianza,variantie,varians,дисперсия,方差,分散"),
  VARIATION(
      "cv,c v,rsd,coefficient of variation,vk,variationskoeffizient,coefficient de variation,coeficiente de variación,"
          + "коэффициент вариации,变异系数,変動係数"),
  MINIMUM("min,minimum,mín,mínimo,minimo,мин,минимум,最小,最小值,最小値"),
  MAXIMUM("max,maximum,máx,máximo,massimo,макс,максимум,最大,最大值,最大値"),
  RANGE("range,spannweite,étendue,rango,размах,极差,範囲");

  private final String words;

  Statistic(String words) {
    this.words = words;
  }

  /** Returns the words, in lower case and with a space for any punctuation. */
  List<String> words() {
    return List.of(words.split(","));
  }

  /** Returns this statistic of at least one value, in each of the forms that are in use. */
  double[] of(double[] values) {
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    double count = values.length;
    return switch (this) {
      case SUM -> new double[] {all.getSum()};
      case MEAN -> new double[] {all.getAverage()};
      case GEOMETRIC_MEAN ->
          new double[] {Math.exp(Arrays.stream(values).map(Math::log).sum() / count)};
      case MEDIAN -> {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        yield new double[] {(sorted[(values.length - 1) / 2] + sorted[values.length / 2]) / 2};
      }
      case COUNT -> new double[] {count};
      case VARIANCE -> {
        double mean = all.getAverage();
        double squares = Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum();
        yield new double[] {squares / (count - 1), squares / count};
      }
      case DEVIATION -> Arrays.stream(VARIANCE.of(values)).map(Math::sqrt).toArray();
      case ERROR -> Arrays.stream(DEVIATION.of(values)).map(sd -> sd / Math.sqrt(count)).toArray();
      case VARIATION ->
          Arrays.stream(DEVIATION.of(values))
              .map(sd -> sd / all.getAverage())
              .flatMap(ratio -> DoubleStream.of(ratio, 100 * ratio))
              .toArray();
      case MINIMUM -> new double[] {all.getMin()};
      case MAXIMUM -> new double[] {all.getMax()};
      case RANGE -> new double[] {all.getMax() - all.getMin()};
    };
  }
}
