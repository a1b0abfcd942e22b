package org.weberbound;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.weberbound.internal.wording.Phrase;

/** A caller of the library has no flags, so only the package of {@link Phrase} may know them. */
class WordingTest {
  private static final Pattern COMMAND_LINE =
      Pattern.compile("(?<![-\\w<!(])--[a-z][-a-z]+|'weber |JAVA_OPTS");

  /** An option of NVIDIA's compiler. */
  private static final Set<String> NOT_OURS = Set.of("--gpu-architecture");

  @Test
  void nothingThatTheLibraryReachesNamesAFlag() {
    Set<JavaClass> reached = reachedFromTheApi();

    assertThat(reached).anyMatch(type -> type.isEquivalentTo(Phrase.class));
    assertThat(flagsIn(ProductClasses.ALL.get(Phrase.class))).as("the search works").isNotEmpty();
    assertThat(
            reached.stream()
                .filter(type -> !type.getPackageName().equals(Phrase.class.getPackageName()))
                .flatMap(type -> flagsIn(type).stream()))
        .isEmpty();
  }

  private static Set<JavaClass> reachedFromTheApi() {
    Set<JavaClass> reached = new HashSet<>();
    Deque<JavaClass> next =
        new ArrayDeque<>(ProductClasses.ALL.getPackage("org.weberbound").getClasses());
    while (!next.isEmpty()) {
      JavaClass type = next.pop();
      if (ProductClasses.ALL.contain(type.getName()) && reached.add(type)) {
        type.getDirectDependenciesFromSelf().forEach(use -> next.push(use.getTargetClass()));
      }
    }
    return reached;
  }

  /** A class file holds its string constants as plain bytes. */
  private static List<String> flagsIn(JavaClass type) {
    try (InputStream in = type.getSource().orElseThrow().getUri().toURL().openStream()) {
      return COMMAND_LINE
          .matcher(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1))
          .results()
          .filter(match -> !NOT_OURS.contains(match.group()))
          .map(match -> type.getSimpleName() + ": " + match.group())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
