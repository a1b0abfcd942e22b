package org.weberbound.internal.input.format;

import java.util.HashSet;
import java.util.Set;
import org.weberbound.Problem;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.text.Text;

/**
 * A first pass over a JSON file, which keeps almost nothing. It finds what kind of document this is
 * whatever the order of its keys, and refuses bad syntax, later formats and excessive lists.
 */
public final class JsonOutline {
  /** The latest version of the instance format. */
  private static final int FORMAT = 2;

  private final Source source;
  private final Set<String> keys = new HashSet<>();
  private int format = 1;
  private boolean list;
  private boolean listsFeatures;
  private String type = "";
  private String referenceSystem = "";

  private JsonOutline(Source source) {
    this.source = source;
  }

  public static JsonOutline of(Text text, Source source) {
    return JsonCursor.read(text, source, new JsonOutline(source)::read);
  }

  public int format() {
    return format;
  }

  public boolean isList() {
    return list;
  }

  public boolean isGeoJson() {
    return listsFeatures
        || (!has("customers") && (has("features") || isSingleFeature() || isBareGeometry()));
  }

  boolean isBareGeometry() {
    return !type.isEmpty() && !has("features") && (has("coordinates") || has("geometries"));
  }

  boolean isSingleFeature() {
    return type.equals("Feature");
  }

  public boolean has(String key) {
    return keys.contains(key);
  }

  /** Returns the name in the "crs" member of older GeoJSON, or nothing. */
  String referenceSystem() {
    return referenceSystem;
  }

  private JsonOutline read(JsonCursor json) {
    list = json.isList();
    if (list) {
      boolean[] first = {true};
      json.forEachEntry(
          () -> {
            if (first[0] && json.isObject()) {
              json.inField("type", () -> listsFeatures = json.cell().text().equals("Feature"));
            }
            first[0] = false;
          });
    } else {
      json.forEachField(key -> readField(key, json));
    }
    json.expectEnd();
    return this;
  }

  private void readField(String key, JsonCursor json) {
    keys.add(key);
    switch (key) {
      case "format" -> format = readFormat(json);
      case "type" -> type = json.cell().text();
      case "crs" -> findName(json);
      case "customers", "features" -> checkLength(json, key, Problem.MAX_CUSTOMERS);
      case "facilities" -> checkLength(json, key, Problem.MAX_FACILITIES);
      default -> {}
    }
  }

  private static int readFormat(JsonCursor json) {
    double format = json.number();
    if (format > FORMAT) {
      throw json.error(
          "the file has format "
              + json.text()
              + ", but this release reads up to format "
              + FORMAT
              + "; use a newer Weberbound");
    }
    json.expect(format == 1 || format == FORMAT, "1 or " + FORMAT);
    return (int) format;
  }

  private void checkLength(JsonCursor json, String key, int limit) {
    if (json.isList()) {
      int[] length = {0};
      json.forEachEntry(() -> source.checkLimit(key, ++length[0], limit));
    }
  }

  private void findName(JsonCursor json) {
    if (json.isObject()) {
      json.forEachField(
          key -> {
            if (key.equals("name")) {
              referenceSystem = json.cell().text();
            } else if (key.equals("code")) {
              referenceSystem = "EPSG:" + json.cell().text();
            } else {
              findName(json);
            }
          });
    }
  }
}
