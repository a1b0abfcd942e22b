package org.weberbound.internal.report;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills the slots of an HTML resource, which are comments such as {@code <!-- slot:title -->}. */
final class Template {
  private static final Pattern SLOT = Pattern.compile("<!-- slot:([a-z-]+) -->");

  private Template() {}

  /** Fills all slots in one pass, so nothing that is put in is taken for a slot. */
  static Html fill(String resource, Map<String, Html> slots) {
    return Html.trusted(
        SLOT.matcher(Assets.read(resource))
            .replaceAll(
                slot -> {
                  Html content = Objects.requireNonNull(slots.get(slot.group(1)), slot.group());
                  return Matcher.quoteReplacement(content.toString());
                }));
  }
}
