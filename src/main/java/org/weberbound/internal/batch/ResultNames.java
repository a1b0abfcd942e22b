package org.weberbound.internal.batch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weberbound.InputFile;
import org.weberbound.InvalidInputException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.json.JsonFactory;

/**
 * Gives each input the name of its result: NAME.json, or NAME-HASH.json where that is taken. An
 * input keeps the result that bears its stamp, so adding inputs renames nothing. Names are compared
 * as the least discerning disk would, so the folder can be copied to any.
 */
final class ResultNames {
  static final String EXTENSION = ".json";

  /** What Java puts for the bytes of a file name that the locale cannot decode. */
  static final String UNDECODABLE = "\uFFFD";

  private static final int MAX_NAME_BYTES = 255;
  private static final int HASH_DIGITS = 8;

  /** Leaves room for the hash even at four bytes to a character. */
  private static final int MAX_HASHED_STEM = 60;

  private static final JsonFactory FACTORY = new JsonFactory();

  private final Place out;
  private final String outAddress;
  private final String summaryTarget;
  private final Set<String> present = new HashSet<>();
  private final Set<String> presentFolded = new HashSet<>();
  private final Set<String> taken = new HashSet<>();
  private boolean holdsInputs;

  private ResultNames(Place out) {
    this.out = out;
    outAddress = out.target();
    summaryTarget = out.resolve(BatchSummary.FILE_NAME).target();
    for (Place entry : out.list()) {
      present.add(entry.name());
      presentFolded.add(fold(entry.name()));
    }
  }

  /** Returns an item for each instance. No name is that of an instance or of another input. */
  static List<BatchItem> assign(
      List<Place> instances, List<Place> otherInputs, Place out, Consumer<String> notes) {
    ResultNames names = new ResultNames(out);
    Stream.concat(instances.stream(), otherInputs.stream()).forEach(names::protect);
    return names.assign(instances, notes);
  }

  static String stem(String fileName) {
    int dot = fileName.lastIndexOf('.');
    return dot > 0 ? fileName.substring(0, dot) : fileName;
  }

  private void protect(Place input) {
    String target = input.target();
    for (String address : List.of(input.address(), target)) {
      String name = References.between(outAddress, address);
      if (!name.contains("/")) {
        holdsInputs = true;
        taken.add(fold(name));
      }
    }
    if (taken.contains(BatchSummary.FILE_NAME) || target.equals(summaryTarget)) {
      throw new InvalidInputException(
          input + " is an input, and the summary would overwrite it; give another --out");
    }
  }

  private List<BatchItem> assign(List<Place> instances, Consumer<String> notes) {
    List<Claim> claims = instances.stream().map(Claim::new).toList();
    claims.forEach(Claim::keepEarlierName);
    claims.forEach(claim -> claim.tryName(0));
    List<BatchItem> items = new ArrayList<>();
    for (Claim claim : claims) {
      for (int attempt = 1; claim.name == null; attempt++) {
        if (claim.tryName(attempt)) {
          notes.accept(
              claim.input + ": its result is " + claim.name + ", as its own name is not free");
        }
      }
      items.add(new BatchItem(items.size(), claim.input, claim.reference, claim.name));
    }
    return items;
  }

  private boolean isFree(String name) {
    if (taken.contains(fold(name))
        || name.getBytes(StandardCharsets.UTF_8).length > MAX_NAME_BYTES) {
      return false;
    }
    return present.contains(name)
        ? mayReplace(out.resolve(name))
        : !presentFolded.contains(fold(name));
  }

  /** Allows the result of an input that is gone, and the remains of a result. */
  private boolean mayReplace(Place file) {
    if (file.kind() != Place.Kind.FILE) {
      // Writing will say what is in the way.
      return true;
    }
    Optional<Stamp> stamp = Stamp.of(file);
    if (stamp.isPresent()) {
      return References.isGone(out, stamp.get().input());
    }
    return !holdsInputs && file.address().equals(file.target()) && isBrokenJson(file);
  }

  private static boolean isBrokenJson(Place file) {
    try (InputStream in = file.open();
        JsonParser json = FACTORY.createParser(ObjectReadContext.empty(), in)) {
      JsonToken first = json.nextToken();
      json.skipChildren();
      return first == null;
    } catch (StreamReadException broken) {
      return true;
    } catch (IOException | JacksonException unreadable) {
      return false;
    }
  }

  private static String fold(String name) {
    String cased = name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    return Normalizer.normalize(cased, Normalizer.Form.NFD);
  }

  /** One input's search for a name. */
  private final class Claim {
    final Place input;
    final String reference;
    @Nullable String name;

    Claim(Place input) {
      this.input = input;
      reference = References.between(outAddress, input.address());
    }

    void keepEarlierName() {
      for (int attempt = 0; name == null; attempt++) {
        String candidate = candidate(attempt);
        if (present.contains(candidate) && isMine(candidate) && taken.add(fold(candidate))) {
          name = candidate;
        } else if (attempt > 0 && !presentFolded.contains(fold(candidate))) {
          return;
        }
      }
    }

    boolean tryName(int attempt) {
      if (name != null || !isFree(candidate(attempt))) {
        return false;
      }
      name = candidate(attempt);
      taken.add(fold(name));
      return true;
    }

    private boolean isMine(String candidate) {
      return Stamp.of(out.resolve(candidate)).filter(s -> s.input().equals(reference)).isPresent();
    }

    private String candidate(int attempt) {
      String stem = stem(input.name()).replace(UNDECODABLE, "_");
      if (attempt == 0) {
        return stem + EXTENSION;
      }
      int kept = Math.min(stem.codePointCount(0, stem.length()), MAX_HASHED_STEM);
      byte[] key = (attempt + ":" + reference).getBytes(StandardCharsets.UTF_8);
      String hash = InputFile.of(reference, key).digest().substring(0, HASH_DIGITS);
      return stem.substring(0, stem.offsetByCodePoints(0, kept)) + "-" + hash + EXTENSION;
    }
  }
}
