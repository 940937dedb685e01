package dev.tailwise.message;

/**
 * A setting that the library's messages can mention. To add one, give it a constant here; the
 * compiler then asks the command line for its flag.
 */
public enum Setting implements Key, Message {
  MISSING("withMissing(\"%s\")"),
  DELIMITER("withDelimiter(\"%s\")"),
  DECIMAL_MARK("withDecimalMark(\"%s\")"),
  ENCODING("withEncoding(Charset.forName(\"%s\"))"),
  SKIP("withSkip(%s)"),
  HEADER("withHeader()"),
  NO_HEADER("withoutHeader()"),
  SHEET("withSheet(\"%s\")"),
  WHERE("withWhere(\"%s\")"),
  LEVELS("withLevels(\"%s\")"),
  DROP("withDropped(\"%s\")"),
  TRANSFORM("withTransform(%s)"),
  VALUE("the column of values"),
  GROUP("the column of groups"),
  COLUMNS("the columns of wide data"),
  MODEL("a formula"),
  SUMMARY("summaries"),
  COUNT("count(\"%s\")"),
  SUBJECT("subject(\"%s\")"),
  WITHIN("within(\"%s\")"),
  ADDITIVE("additive()"),
  WELCH("withUnequalVariances()"),
  CORRECTION("withCorrection(%s)"),
  AVERAGE("withAveragedRepeats()");

  private final String call;

  /** Takes the library's method, with %s for its argument, or else what the setting is. */
  Setting(String call) {
    this.call = call;
  }

  /** Returns this setting with a value. */
  public Given to(Object value) {
    return new Given(this, value.toString());
  }

  @Override
  public String in(Wording wording) {
    return wording.name(this);
  }

  String call() {
    return call;
  }
}
