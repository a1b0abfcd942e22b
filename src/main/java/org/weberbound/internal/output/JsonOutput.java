package org.weberbound.internal.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Locale;
import java.util.function.Consumer;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.core.util.MinimalPrettyPrinter;

/**
 * The JSON that this product writes: ASCII, which survives any console's encoding, with a line for
 * each top-level field and for each row of its lists.
 */
public final class JsonOutput {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .disable(JsonWriteFeature.ESCAPE_FORWARD_SLASHES)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private JsonOutput() {}

  /**
   * Writes one object with these fields, and flushes {@code out} but leaves it open.
   *
   * @throws UncheckedIOException if the writer fails
   */
  public static void writeObject(Writer out, Consumer<JsonGenerator> fields) {
    ObjectWriteContext context =
        new ObjectWriteContext.Base() {
          @Override
          public PrettyPrinter getPrettyPrinter() {
            return new LinePerRow();
          }
        };
    write(context, out, fields);
  }

  /** Writes one object as {@link #writeObject} does, but with no blanks and on one line. */
  public static void writeCompactObject(Writer out, Consumer<JsonGenerator> fields) {
    write(ObjectWriteContext.empty(), out, fields);
  }

  private static void write(
      ObjectWriteContext context, Writer out, Consumer<JsonGenerator> fields) {
    try (JsonGenerator json = FACTORY.createGenerator(context, out)) {
      json.writeStartObject();
      fields.accept(json);
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (JacksonIOException e) {
      throw new UncheckedIOException(new IOException(e.getOriginalMessage(), e));
    }
  }

  /** Writes a field in full precision, or as null if it is not finite, which JSON cannot say. */
  public static void number(JsonGenerator json, String name, double value) {
    json.writeName(name);
    if (Double.isFinite(value)) {
      json.writeNumber(Numbers.exact(value));
    } else {
      json.writeNull();
    }
  }

  /** Returns the name by which files know a constant, such as {@code time_limit}. */
  public static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static final class LinePerRow extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;
    private static final int FIELD_DEPTH = 1;
    private static final int ROW_DEPTH = 2;

    @Override
    public void beforeObjectEntries(JsonGenerator json) {
      json.writeRaw(at(json, FIELD_DEPTH) ? "\n  " : "");
    }

    @Override
    public void writeObjectNameValueSeparator(JsonGenerator json) {
      json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) {
      json.writeRaw(at(json, FIELD_DEPTH) ? ",\n  " : ", ");
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) {
      json.writeRaw(at(json, FIELD_DEPTH) ? "\n}" : "}");
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) {
      json.writeRaw(at(json, ROW_DEPTH) ? "\n    " : "");
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) {
      json.writeRaw(at(json, ROW_DEPTH) ? ",\n    " : ", ");
    }

    @Override
    public void writeEndArray(JsonGenerator json, int values) {
      json.writeRaw(at(json, ROW_DEPTH) && values > 0 ? "\n  ]" : "]");
    }

    private static boolean at(JsonGenerator json, int depth) {
      return json.streamWriteContext().getNestingDepth() == depth;
    }
  }
}
