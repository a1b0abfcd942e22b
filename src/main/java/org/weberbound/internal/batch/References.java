package org.weberbound.internal.batch;

import java.util.List;

/** Paths from the output folder to inputs. They are relative, so both can be moved together. */
final class References {
  /** The scheme, the nothing between the two slashes, and the host. */
  private static final int URL_ROOT_PARTS = 3;

  private References() {}

  /** Returns the way from a folder to a file, or the file's address if no way leads there. */
  static String between(String folder, String file) {
    List<String> from = List.of(folder.equals("/") ? new String[] {""} : folder.split("/"));
    List<String> to = List.of(file.split("/"));
    int common = 0;
    while (common < Math.min(from.size(), to.size()) && from.get(common).equals(to.get(common))) {
      common++;
    }
    if (common < (file.contains("://") ? URL_ROOT_PARTS : 1)) {
      return file;
    }
    return "../".repeat(from.size() - common) + String.join("/", to.subList(common, to.size()));
  }

  /** Returns whether the file is known to be gone; one in other storage is taken to exist. */
  static boolean isGone(Place folder, String reference) {
    boolean relative = !reference.startsWith("/") && !reference.contains(":/");
    return relative && folder.resolve(reference).kind() == Place.Kind.MISSING;
  }
}
