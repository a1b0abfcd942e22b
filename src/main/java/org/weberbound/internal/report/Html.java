package org.weberbound.internal.report;

import java.util.List;
import java.util.stream.Collectors;

/** A piece of markup. Text gets into one only by being escaped, so users' names stay text. */
final class Html {
  static final Html NOTHING = new Html("");

  private final String markup;

  private Html(String markup) {
    this.markup = markup;
  }

  static Html text(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            letter -> {
              switch (letter) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                default -> escaped.appendCodePoint(Character.isISOControl(letter) ? ' ' : letter);
              }
            });
    return new Html(escaped.toString());
  }

  /** Wraps markup, script or style that is the product's own. */
  static Html trusted(String markup) {
    return new Html(markup);
  }

  /** Returns an element; {@code attributes} are names and values in turn. */
  static Html element(String tag, Html content, String... attributes) {
    StringBuilder start = new StringBuilder(tag);
    for (int k = 0; k < attributes.length; k += 2) {
      start.append(' ').append(attributes[k]);
      start.append("=\"").append(text(attributes[k + 1])).append('"');
    }
    return new Html("<" + start + ">" + content + "</" + tag + ">");
  }

  static Html element(String tag, String text, String... attributes) {
    return element(tag, text(text), attributes);
  }

  /** Returns a section of the page under a heading. */
  static Html card(String heading, Html... content) {
    return element("section", join(element("h2", heading), join(content)), "class", "card");
  }

  static Html note(String text) {
    return element("p", text, "class", "note");
  }

  static Html join(Html... parts) {
    return join(List.of(parts));
  }

  static Html join(List<Html> parts) {
    return new Html(parts.stream().map(Html::toString).collect(Collectors.joining("\n")));
  }

  @Override
  public String toString() {
    return markup;
  }
}
