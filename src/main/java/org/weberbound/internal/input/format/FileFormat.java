package org.weberbound.internal.input.format;

import java.util.HexFormat;
import java.util.regex.Pattern;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.text.Text;
import org.weberbound.internal.input.text.TextDecoder;

/** The kinds of file. Content decides before the extension does, as files get renamed. */
public enum FileFormat {
  JSON,
  TSPLIB,
  DELIMITED;

  private static final Pattern KNOWN_EXTENSION =
      Pattern.compile("(?is).+\\.(json|geojson|csv|tsv|xlsx|tsp|vrp)");
  private static final Pattern JSON_START = Pattern.compile("\\s*+(\\{\\s*+[\"}]|\\[\\s*+[\\[{])");
  private static final Pattern TSPLIB_LINE =
      Pattern.compile(
          "(?im)^\\h*+(EDGE_WEIGHT_TYPE\\h*+:|(NODE_COORD|EDGE_WEIGHT|DEMAND)_SECTION\\b)");
  private static final Pattern PASTED_NODES =
      Pattern.compile(
          "\\s*+1(\\h++[-+.\\deE]++){2}\\h*+\\R\\s*+2(\\h++[-+.\\deE]++){2}\\h*+(\\R|$)");

  /** Returns whether a file in a folder is, by its name, one that is meant to be read. */
  public static boolean knowsExtension(String fileName) {
    return KNOWN_EXTENSION.matcher(fileName).matches();
  }

  public static FileFormat of(Text text, String extension, Source source) {
    String head = text.head();
    if (text.isEmpty()) {
      throw source.error("the file is empty");
    }
    if (head.stripLeading().matches("(?is)<(\\?xml|!doctype|html|table|kml).*")) {
      throw source.error("is XML or HTML, which cannot be read; save it as CSV or xlsx");
    }
    if (JSON_START.matcher(head).lookingAt() || extension.endsWith("json")) {
      return JSON;
    }
    boolean tsplib =
        TSPLIB_LINE.matcher(head).find()
            || extension.equals("tsp")
            || extension.equals("vrp")
            || (!extension.equals("tsv") && PASTED_NODES.matcher(head).lookingAt());
    return tsplib ? TSPLIB : DELIMITED;
  }

  /** Returns whether the bytes are a zip archive, as xlsx is; refuses other known binary kinds. */
  public static boolean isWorkbook(byte[] bytes, Source source) {
    if (hasSignature(bytes, "d0cf11e0")) {
      throw source.error(
          "is an old .xls workbook or has a password; save it as xlsx without one, or as CSV");
    }
    if (hasSignature(bytes, "1f8b")) {
      throw source.error("is compressed with gzip; unpack it first");
    }
    return hasSignature(bytes, "504b0304");
  }

  private static boolean hasSignature(byte[] bytes, String hex) {
    return TextDecoder.startsWith(bytes, HexFormat.of().parseHex(hex));
  }
}
