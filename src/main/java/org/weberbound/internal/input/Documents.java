package org.weberbound.internal.input;

import java.util.List;

/** Sends each file to the parser of its format. */
final class Documents {
  private Documents() {}

  /** Reads the main file, which has the customers and perhaps more. */
  static Contents contents(InputFile file, Source source) {
    if (Format.isWorkbook(file.bytes(), source)) {
      return CustomerTable.read(Workbook.read(file, source), file.stem());
    }
    Text text = TextDecoder.decode(file.bytes(), source);
    return switch (Format.of(text, file.extension(), source)) {
      case JSON -> jsonContents(text, source, file.stem());
      case DELIMITED -> CustomerTable.read(List.of(DelimitedText.read(text, source)), file.stem());
      case TSPLIB -> {
        Tsplib nodes = Tsplib.read(text, source);
        yield CustomerTable.read(List.of(nodes.table()), file.stem()).measuredBy(nodes.distance());
      }
    };
  }

  /**
   * Reads a file that goes with the main one, as its sheets or its one table.
   *
   * @param key where a JSON object keeps the list that is wanted
   */
  static List<Table> tables(InputFile file, Source main, String key) {
    Source source = new Source(file.name(), main.options(), main.notes());
    if (Format.isWorkbook(file.bytes(), source)) {
      return Workbook.read(file, source);
    }
    Text text = TextDecoder.decode(file.bytes(), source);
    return List.of(
        switch (Format.of(text, file.extension(), source)) {
          case JSON -> jsonTable(text, JsonOutline.of(text, source), source, key);
          case DELIMITED -> DelimitedText.read(text, source);
          case TSPLIB -> Tsplib.read(text, source).table();
        });
  }

  private static Contents jsonContents(Text text, Source source, String name) {
    JsonOutline outline = JsonOutline.of(text, source);
    if (outline.isGeoJson() || outline.isList()) {
      return CustomerTable.read(List.of(jsonTable(text, outline, source, "customers")), name);
    }
    if (outline.has("shipments") && !outline.has("customers")) {
      throw source.error("is a result, not an instance: it has no \"customers\"");
    }
    return JsonInstanceReader.read(text, source, name);
  }

  private static Table jsonTable(Text text, JsonOutline outline, Source source, String key) {
    return outline.isGeoJson()
        ? GeoJson.read(text, outline, source)
        : JsonList.read(text, source, key);
  }
}
