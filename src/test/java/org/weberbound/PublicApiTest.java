package org.weberbound;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Released signatures must work for ever, so each one is listed in a file. */
class PublicApiTest {
  private static final Path RELEASED = Path.of("src/test/resources/org/weberbound/public-api.txt");

  private static final List<String> SIGNATURES =
      ProductClasses.ALL.stream()
          .filter(type -> type.getPackageName().equals("org.weberbound"))
          .map(JavaClass::reflect)
          .filter(PublicApiTest::isVisible)
          .flatMap(PublicApiTest::signatures)
          .map(line -> line.replaceAll("\\b(java\\.lang|org\\.weberbound)\\.(?=[A-Z])", ""))
          .sorted()
          .toList();

  @Test
  void keepsEveryReleasedSignature() throws IOException {
    assertThat(Files.readAllLines(RELEASED))
        .as("released signatures that are gone")
        .isNotEmpty()
        .filteredOn(line -> !SIGNATURES.contains(line))
        .isEmpty();
  }

  @Test
  void growsOnlyOnPurpose() throws IOException {
    List<String> released = Files.readAllLines(RELEASED);
    List<String> added = SIGNATURES.stream().filter(line -> !released.contains(line)).toList();
    assertThat(added)
        .withFailMessage("Hide these, or add them to %s:%n%s", RELEASED, String.join("\n", added))
        .isEmpty();
  }

  @Test
  void showsNoInternalOrThirdPartyType() {
    assertThat(SIGNATURES).noneMatch(line -> line.matches(".*[ (<,](?!java\\.)[a-z]+\\.[a-z].*"));
  }

  private static boolean isVisible(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return Modifier.isPublic(type.getModifiers()) && (outer == null || isVisible(outer));
  }

  private static Stream<String> signatures(Class<?> type) {
    return Stream.of(
            Stream.of(kind(type)),
            Stream.concat(
                    Stream.ofNullable(type.getGenericSuperclass()),
                    Arrays.stream(type.getGenericInterfaces()))
                .filter(parent -> !parent.equals(Object.class))
                .map(Type::getTypeName)
                .map(parent -> "is a " + parent),
            members(type.getDeclaredFields(), Field::toGenericString),
            members(type.getDeclaredConstructors(), Constructor::toGenericString),
            members(type.getDeclaredMethods(), java.lang.reflect.Method::toGenericString))
        .flatMap(lines -> lines)
        .map(line -> type.getName() + ": " + line.replace(type.getName() + ".", ""));
  }

  private static String kind(Class<?> type) {
    return Modifier.toString(type.getModifiers()) + (type.isInterface() ? "" : " class");
  }

  private static <M extends Member> Stream<String> members(M[] all, Function<M, String> describe) {
    return Arrays.stream(all)
        .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .filter(member -> !member.isSynthetic())
        .map(describe)
        .map(line -> line.replaceFirst("^public ", "").replace("synchronized ", ""));
  }
}
