package org.weberbound.internal.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.weberbound.InvalidInputException;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.internal.output.JsonOutput;
import org.weberbound.internal.output.ResultJson;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/**
 * What a result was made from, stored as the first field of the result file. This is all the state
 * that a batch has: one rename publishes a result and its record, so no crash can part the two.
 *
 * @param input the instance file, as seen from the output folder
 * @param sha256 the digest of that file's content
 * @param options all else that the result depends on
 */
record Stamp(String input, String sha256, String options) {
  private static final int FORMAT = 1;
  private static final String FIELD = "batch";
  private static final JsonFactory FACTORY = new JsonFactory();

  /** Returns the stamp of a file that a batch wrote, reading only the file's start. */
  static Optional<Stamp> of(Place file) {
    if (file.kind() != Place.Kind.FILE) {
      return Optional.empty();
    }
    try (InputStream in = file.open();
        JsonParser json = FACTORY.createParser(ObjectReadContext.empty(), in)) {
      boolean stamped =
          json.nextToken() == JsonToken.START_OBJECT
              && FIELD.equals(json.nextName())
              && json.nextToken() == JsonToken.START_OBJECT;
      return stamped ? parse(json, file) : Optional.empty();
    } catch (IOException | JacksonException notOurs) {
      return Optional.empty();
    }
  }

  /** Writes the result file that bears this stamp. */
  void write(Problem problem, Result result, Writer out) {
    JsonOutput.writeObject(
        out,
        json -> {
          json.writeObjectPropertyStart(FIELD);
          json.writeNumberProperty("format", FORMAT);
          json.writeStringProperty("input", input);
          json.writeStringProperty("sha256", sha256);
          json.writeStringProperty("options", options);
          json.writeEndObject();
          ResultJson.writeFields(json, problem, result);
        });
  }

  private static Optional<Stamp> parse(JsonParser json, Place file) {
    Map<String, String> fields = new HashMap<>();
    for (String name = json.nextName(); name != null; name = json.nextName()) {
      if (json.nextToken().isScalarValue()) {
        fields.put(name, json.getString());
      }
      json.skipChildren();
    }
    String format = fields.getOrDefault("format", "");
    String input = fields.get("input");
    if (input == null || !format.matches("[1-9]\\d{0,8}")) {
      return Optional.empty();
    }
    if (Integer.parseInt(format) > FORMAT) {
      throw new InvalidInputException(
          file + ": a newer Weberbound wrote this batch; use that, or give another --out");
    }
    return Optional.of(
        new Stamp(input, fields.getOrDefault("sha256", ""), fields.getOrDefault("options", "")));
  }
}
