package dev.tailwise.report.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.tailwise.report.document.Block;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Documents;
import dev.tailwise.report.document.Field;
import dev.tailwise.report.document.SafeText;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** JSON: an object for each report, or in JSON Lines one for each of its rows. */
final class JsonFormat {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final JsonGenerator json;

  private JsonFormat(Writer out) throws IOException {
    json = FACTORY.createGenerator(out).setCharacterEscapes(new ControlEscapes());
    json.disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM).setRootValueSeparator(null);
  }

  static void write(Documents reports, Writer out) throws IOException {
    JsonFormat format = new JsonFormat(out);
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    format.json.setPrettyPrinter(
        new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
    if (reports.several()) {
      format.json.writeStartArray();
    }
    for (Document report : reports.reports()) {
      format.object(members(report));
    }
    if (reports.several()) {
      format.json.writeEndArray();
    }
    format.endLine();
  }

  static void writeLines(Documents reports, @Nullable String table, Writer out) throws IOException {
    JsonFormat format = new JsonFormat(out);
    for (Document report : reports.reports()) {
      for (Iterator<Map<String, Value>> rows = DataValues.rows(report, table).iterator();
          rows.hasNext(); ) {
        format.object(rows.next());
        format.endLine();
      }
    }
  }

  static void writeLine(Map<String, Value> row, Writer out) throws IOException {
    JsonFormat format = new JsonFormat(out);
    format.object(row);
    format.endLine();
    format.json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).close();
  }

  private static Map<String, Object> members(Document report) {
    Map<String, Object> members = new LinkedHashMap<>(report.identity());
    for (Block block : report.body()) {
      if (block instanceof Field field && field.key() != null) {
        members.put(field.key(), field.value());
      } else if (block instanceof Table<?> table && table.key() != null) {
        members.put(table.key(), table);
      }
    }
    members.put("warnings", texts(report.warnings()));
    members.put("notes", texts(report.notes()));
    return members;
  }

  private static Value texts(List<String> sentences) {
    return new Value.Sequence(sentences.stream().map(Value::text).toList());
  }

  private void endLine() throws IOException {
    json.writeRaw('\n');
    json.flush();
  }

  /** Writes values and tables by key, gathering keys such as "a.b" into an object "a". */
  private void object(Map<String, ?> members) throws IOException {
    Map<String, Map<String, Object>> byFirstPart = new LinkedHashMap<>();
    members.forEach(
        (key, member) -> {
          int dot = key.indexOf('.');
          byFirstPart
              .computeIfAbsent(dot < 0 ? key : key.substring(0, dot), k -> new LinkedHashMap<>())
              .put(dot < 0 ? "" : key.substring(dot + 1), member);
        });
    json.writeStartObject();
    for (Map.Entry<String, Map<String, Object>> entry : byFirstPart.entrySet()) {
      Object member = entry.getValue().get("");
      if (member instanceof Value value) {
        member(entry.getKey(), value);
      } else if (member instanceof Table<?> table) {
        json.writeArrayFieldStart(entry.getKey());
        for (int row = 0; row < table.rowCount(); row++) {
          object(table.data(row));
        }
        json.writeEndArray();
      } else {
        json.writeFieldName(entry.getKey());
        object(entry.getValue());
      }
    }
    json.writeEndObject();
  }

  private void member(String key, Value value) throws IOException {
    if (value instanceof Value.Absent) {
      return;
    }
    json.writeFieldName(key);
    value(value);
    if (DataValues.bare(value) instanceof Value.Probability probability) {
      member(DataValues.logKey(key), Value.number(probability.value().log10()));
    } else if (key.equals("p_value")) {
      member(DataValues.logKey(key), Value.EMPTY);
    }
  }

  private void value(Value worded) throws IOException {
    Value value = DataValues.bare(worded);
    if (value instanceof Value.Text text) {
      json.writeString(text.text());
    } else if (value instanceof Value.Count count) {
      json.writeNumber(count.count());
    } else if (value instanceof Value.Flag flag) {
      json.writeBoolean(flag.isSet());
    } else if (value instanceof Value.Real real) {
      number(DataValues.asDouble(real.value()));
    } else if (value instanceof Value.Probability probability) {
      number(OptionalDouble.of(probability.value().value()));
    } else if (value instanceof Value.Range range) {
      array(List.of(range.lower(), range.upper()));
    } else if (value instanceof Value.Sequence sequence) {
      array(sequence.values());
    } else if (value instanceof Value.Items items) {
      array(items.values());
    } else if (value instanceof Value.Named named) {
      json.writeStartObject();
      for (Map.Entry<String, Value> entry : named.values().entrySet()) {
        json.writeFieldName(entry.getKey());
        value(entry.getValue());
      }
      json.writeEndObject();
    } else {
      json.writeNull();
    }
  }

  private void array(List<Value> values) throws IOException {
    json.writeStartArray();
    for (Value value : values) {
      value(value);
    }
    json.writeEndArray();
  }

  private void number(OptionalDouble value) throws IOException {
    if (value.isPresent()) {
      json.writeNumber(DataValues.text(value.getAsDouble()));
    } else {
      json.writeNull();
    }
  }

  /** Escapes also the control characters that JSON allows raw, since it may reach a terminal. */
  private static final class ControlEscapes extends CharacterEscapes {
    private static final long serialVersionUID = 1;
    private static final int DELETE = 0x7F;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes[DELETE] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int c) {
      return SafeText.isControl(c) ? new SerializedString(SafeText.escape(c)) : null;
    }
  }
}
