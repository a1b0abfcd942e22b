package org.weberbound.internal.input.format;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.weberbound.InvalidInputException;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.TableCell;
import org.weberbound.internal.input.text.Text;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** A JSON parser whose complaints give the line, the column and the path of a value. */
public final class JsonCursor {
  /** NaN and Infinity get past the parser so that they can be refused by their path. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  /** The parser's advice to programmers. */
  private static final Pattern JARGON =
      Pattern.compile(
          "(?s)\\s*(\\(start marker at|\\(for \\w+ starting at|\\(not recognized as|\\(consider enabling|: enable|: [a-z ]+ require enabling|, from `).*");

  private final JsonParser parser;
  private final Source source;

  private JsonCursor(JsonParser parser, Source source) {
    this.parser = parser;
    this.source = source;
  }

  /** Runs a reader on a cursor that stands at the first token. */
  public static <T> T read(Text text, Source source, Function<JsonCursor, T> reader) {
    try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text.reader())) {
      try {
        parser.nextToken();
        return reader.apply(new JsonCursor(parser, source));
      } catch (JacksonException failure) {
        TokenStreamLocation at = failure.getLocation();
        String cause = JARGON.matcher(failure.getOriginalMessage()).replaceFirst("");
        String place = position(at == null || at.getLineNr() < 1 ? parser.currentLocation() : at);
        throw source.error(place + ": malformed JSON: " + cause, failure);
      }
    }
  }

  public boolean isNull() {
    return parser.currentToken() == JsonToken.VALUE_NULL;
  }

  public boolean isList() {
    return parser.currentToken() == JsonToken.START_ARRAY;
  }

  boolean isObject() {
    return parser.currentToken() == JsonToken.START_OBJECT;
  }

  /** Visits each key of the object here, standing at its value. Unread values are skipped. */
  public void forEachField(Consumer<String> visitor) {
    expect(isObject(), "an object in { }");
    Set<String> seen = new HashSet<>();
    for (String key = parser.nextName(); key != null; key = parser.nextName()) {
      parser.nextToken();
      if (!seen.add(key)) {
        throw error("the key " + Source.quote(key) + " appears twice");
      }
      visitor.accept(key);
      parser.skipChildren();
    }
  }

  /** Runs a reader at the value of one key of the object here, if it has that key. */
  void inField(String wanted, Runnable reader) {
    forEachField(
        key -> {
          if (key.equals(wanted)) {
            reader.run();
          }
        });
  }

  /** Visits each entry of the list here, standing at it. Unread entries are skipped. */
  public void forEachEntry(Runnable visitor) {
    expect(isList(), "a list in [ ]");
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      visitor.run();
      parser.skipChildren();
    }
  }

  public double number() {
    expect(isNumber(), "a number");
    double value = parser.getDoubleValue();
    expect(Double.isFinite(value), "a finite number");
    return value;
  }

  /** Returns a whole number that is zero or more. */
  public int count() {
    double value = number();
    expect(value >= 0 && value == (int) value, "a whole number, zero or more");
    return (int) value;
  }

  public boolean truth() {
    JsonToken token = parser.currentToken();
    expect(token == JsonToken.VALUE_TRUE || token == JsonToken.VALUE_FALSE, "true or false");
    return token == JsonToken.VALUE_TRUE;
  }

  /** Returns a string, or a number as it is written. */
  public String text() {
    expect(isNumber() || parser.currentToken() == JsonToken.VALUE_STRING, "text");
    return parser.getString();
  }

  /** Returns the value here as a cell of a table; a nested value becomes a placeholder. */
  public TableCell cell() {
    if (isNull()) {
      return TableCell.EMPTY;
    }
    if (isNumber() && !parser.isNaN()) {
      return TableCell.number(parser.getString());
    }
    return TableCell.of(isList() || isObject() ? describe() : parser.getString());
  }

  void expectEnd() {
    if (parser.nextToken() != null) {
      throw source.error(
          position(parser.currentTokenLocation())
              + ": malformed JSON: there is more after its end");
    }
  }

  public void expect(boolean satisfied, String wanted) {
    if (!satisfied) {
      throw error("must be " + wanted + ", but is " + describe());
    }
  }

  /** Complains about the value here, or about the object or list that has just ended. */
  public InvalidInputException error(String message) {
    return source.error(place() + ": " + message);
  }

  public String place() {
    String path = path(parser.streamReadContext());
    String position = position(parser.currentTokenLocation());
    return path.isEmpty() ? position : position + ": " + path;
  }

  private boolean isNumber() {
    JsonToken token = parser.currentToken();
    return token != null && token.isNumeric();
  }

  private String describe() {
    if (isList() || isObject()) {
      return isList() ? "a list" : "an object";
    }
    if (parser.currentToken() == null) {
      return "missing";
    }
    return parser.currentToken() == JsonToken.VALUE_STRING
        ? "the text " + Source.quote(parser.getString())
        : parser.getString();
  }

  private static String path(TokenStreamContext context) {
    if (context.inRoot()) {
      return "";
    }
    String outer = path(context.getParent());
    if (context.inArray()) {
      return context.hasCurrentIndex() ? outer + "[" + context.getCurrentIndex() + "]" : outer;
    }
    String key = context.currentName();
    if (key == null) {
      return outer;
    }
    return outer.isEmpty() ? key : outer + "." + key;
  }

  private static String position(TokenStreamLocation at) {
    return "line " + at.getLineNr() + ", column " + at.getColumnNr();
  }
}
