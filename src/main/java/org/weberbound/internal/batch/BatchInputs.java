package org.weberbound.internal.batch;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.weberbound.InvalidInputException;
import org.weberbound.internal.input.format.FileFormat;
import org.weberbound.internal.input.source.FileContent;
import org.weberbound.internal.output.FileFaults;

/** Gathers the instance files of a batch from folders, names and lists, each file once. */
public final class BatchInputs {
  private static final int MAX_INSTANCES = 1_000_000;

  private final Function<String, Place> locator;
  private final Consumer<String> notes;
  private final List<Place> instances = new ArrayList<>();
  private final List<Place> others = new ArrayList<>();
  private final Set<String> otherTargets = new HashSet<>();
  private final Set<String> seen = new HashSet<>();

  /** Starts an empty batch that reads {@code sideTables} too, which are no instances. */
  public BatchInputs(
      Function<String, Place> locator, List<Place> sideTables, Consumer<String> notes) {
    this.locator = locator;
    this.notes = notes;
    sideTables.forEach(this::exclude);
  }

  /** Adds the files and folders that lists name, a path to a line, and then those of paths. */
  public void addAll(List<String> lists, List<String> paths) {
    lists.forEach(list -> exclude(locator.apply(list)));
    lists.forEach(this::addList);
    paths.forEach(path -> add(locator.apply(path)));
  }

  private void exclude(Place other) {
    others.add(other);
    otherTargets.add(other.target());
  }

  private void addList(String path) {
    text(locator.apply(path))
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .map(line -> line.replaceFirst("^\"(.*)\"$", "$1"))
        .forEach(line -> add(listed(path, line)));
  }

  /** Returns the instance files, in the order given and by name within a folder. */
  List<Place> instances() {
    if (instances.isEmpty()) {
      throw new InvalidInputException("no instance files were found");
    }
    if (instances.stream().allMatch(file -> file.kind() == Place.Kind.MISSING)) {
      throw new InvalidInputException(instances.get(0) + ": no such file or folder");
    }
    return instances;
  }

  /** Returns the side tables and lists. */
  List<Place> others() {
    return others;
  }

  private void add(Place place) {
    if (place.kind() == Place.Kind.FOLDER) {
      addFolder(place);
    } else {
      addFile(place);
    }
  }

  private void addFolder(Place folder) {
    List<Place> entries = new ArrayList<>(folder.list());
    entries.sort(Comparator.comparing(Place::name));
    List<Place> ignored = new ArrayList<>();
    for (Place entry : entries) {
      String name = entry.name();
      // Besides hidden files: the owner files of open workbooks, and Hadoop's marker.
      if (name.startsWith(".") || name.startsWith("~$") || name.equals("_SUCCESS")) {
        continue;
      }
      Place.Kind kind = entry.kind();
      if (FileFormat.knowsExtension(name)
          && (kind == Place.Kind.FILE || kind == Place.Kind.MISSING)) {
        addFile(entry);
      } else {
        ignored.add(entry);
      }
    }
    if (!ignored.isEmpty()) {
      String more = ignored.size() == 1 ? "" : " and " + (ignored.size() - 1) + " more";
      notes.accept(folder + ": left out as no instance files: " + ignored.get(0).name() + more);
    }
  }

  /** Leaves out what batches wrote, which a folder or a shell's wildcard may well include. */
  private void addFile(Place file) {
    boolean sideFile = !otherTargets.isEmpty() && otherTargets.contains(file.target());
    if (sideFile || BatchSummary.isSummary(file) || isResult(file)) {
      return;
    }
    // Names that the locale cannot decode may look alike and still be different files.
    if (seen.add(file.address()) || file.name().contains(ResultNames.UNDECODABLE)) {
      instances.add(file);
    }
    if (instances.size() > MAX_INSTANCES) {
      throw new InvalidInputException(
          String.format(Locale.ROOT, "too many instances: the limit is %,d", MAX_INSTANCES));
    }
  }

  private static boolean isResult(Place file) {
    return file.name().endsWith(ResultNames.EXTENSION) && Stamp.of(file).isPresent();
  }

  /** Looks beside the list first; a list that {@code find} made is relative to the shell. */
  private Place listed(String list, String line) {
    int folderEnd = Math.max(list.lastIndexOf('/'), list.lastIndexOf(File.separatorChar));
    if (folderEnd >= 0 && !line.contains("://")) {
      Place beside = locator.apply(list.substring(0, folderEnd + 1)).resolve(line);
      if (beside.kind() != Place.Kind.MISSING) {
        return beside;
      }
    }
    return locator.apply(line);
  }

  private static String text(Place list) {
    try (InputStream in = list.open()) {
      byte[] bytes = in.readNBytes(FileContent.MAX_BYTES + 1);
      FileContent.checkSize(list.toString(), bytes.length);
      // PowerShell's > writes UTF-16; neither byte of its mark can start UTF-8.
      boolean wide = bytes.length > 0 && Byte.toUnsignedInt(bytes[0]) >= 0xFE;
      return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
          .replace("\uFEFF", "");
    } catch (IOException e) {
      throw new InvalidInputException("cannot read " + list + ": " + FileFaults.reason(e), e);
    }
  }
}
