package org.weberbound.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/** The styles, scripts and outlines that a report carries within itself. */
final class Assets {
  /** The version is that of the WebJar in pom.xml. */
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";

  private static final List<String> STYLES =
      List.of("page.css", "tables.css", "map.css", "charts.css");
  private static final List<String> SCRIPTS =
      List.of(
          "format.js",
          "tooltip.js",
          "plan.js",
          "colors.js",
          "projection.js",
          "basemap.js",
          "sites.js",
          "landmarks.js",
          "layers.js",
          "hover.js",
          "map.js",
          "map-controls.js",
          "chart-frame.js",
          "charts.js",
          "tables.js",
          "customer-list.js",
          "main.js");

  private Assets() {}

  static String style() {
    return concatenated(STYLES);
  }

  static String script() {
    return "\"use strict\";\n" + concatenated(SCRIPTS);
  }

  static String library() {
    return "/*\n" + read(D3 + "LICENSE") + "*/\n" + read(D3 + "dist/d3.min.js");
  }

  /** Returns a resource with the line ends that a browser reads, whatever the checkout's were. */
  static String read(String name) {
    try (InputStream in = Assets.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("the installation lacks " + name);
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String concatenated(List<String> names) {
    return names.stream().map(Assets::read).collect(Collectors.joining("\n"));
  }
}
