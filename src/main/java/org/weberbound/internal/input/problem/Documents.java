package org.weberbound.internal.input.problem;

import java.util.List;
import org.weberbound.internal.input.format.DelimitedText;
import org.weberbound.internal.input.format.FileFormat;
import org.weberbound.internal.input.format.GeoJson;
import org.weberbound.internal.input.format.JsonList;
import org.weberbound.internal.input.format.JsonOutline;
import org.weberbound.internal.input.format.Tsplib;
import org.weberbound.internal.input.format.Workbook;
import org.weberbound.internal.input.source.FileContent;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.Table;
import org.weberbound.internal.input.text.Text;
import org.weberbound.internal.input.text.TextDecoder;

/** Sends each file to the parser of its format. */
final class Documents {
  private Documents() {}

  /** Reads the main file, which has the customers and perhaps more. */
  static Contents contents(FileContent file, Source source) {
    if (FileFormat.isWorkbook(file.bytes(), source)) {
      return CustomerReader.read(Workbook.read(file, source), file.stem());
    }
    Text text = TextDecoder.decode(file.bytes(), source);
    return switch (FileFormat.of(text, file.extension(), source)) {
      case JSON -> jsonContents(text, source, file.stem());
      case DELIMITED -> CustomerReader.read(List.of(DelimitedText.read(text, source)), file.stem());
      case TSPLIB -> {
        Tsplib nodes = Tsplib.read(text, source);
        yield CustomerReader.read(List.of(nodes.table()), file.stem()).measuredBy(nodes.distance());
      }
    };
  }

  /**
   * Reads a file that goes with the main one, as its sheets or its one table.
   *
   * @param key where a JSON object keeps the list that is wanted
   */
  static List<Table> tables(FileContent file, Source main, String key) {
    Source source = Source.of(file, main.options(), main.log());
    if (FileFormat.isWorkbook(file.bytes(), source)) {
      return Workbook.read(file, source);
    }
    Text text = TextDecoder.decode(file.bytes(), source);
    return List.of(
        switch (FileFormat.of(text, file.extension(), source)) {
          case JSON -> jsonTable(text, JsonOutline.of(text, source), source, key);
          case DELIMITED -> DelimitedText.read(text, source);
          case TSPLIB -> Tsplib.read(text, source).table();
        });
  }

  private static Contents jsonContents(Text text, Source source, String name) {
    JsonOutline outline = JsonOutline.of(text, source);
    if (outline.isGeoJson() || outline.isList()) {
      return CustomerReader.read(List.of(jsonTable(text, outline, source, "customers")), name);
    }
    if (outline.has("shipments") && !outline.has("customers")) {
      throw source.error("is a result, not an instance: it has no \"customers\"");
    }
    return JsonInstanceReader.read(text, outline.format(), source, name);
  }

  private static Table jsonTable(Text text, JsonOutline outline, Source source, String key) {
    return outline.isGeoJson()
        ? GeoJson.read(text, outline, source)
        : JsonList.read(text, source, key);
  }
}
