package org.weberbound.internal.device.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeviceCacheTest {
  private static final byte[] CONTENT = {1, 2, 3, 4, 5};

  @TempDir Path folder;

  @Test
  void anEntryIsFoundByItsKeyAlone() {
    new DeviceCache(folder + "/new").write("key", CONTENT);
    assertThat(new DeviceCache(folder + "/new").read("key")).contains(CONTENT);
    assertThat(new DeviceCache(folder + "/new").read("other")).isEmpty();
    assertThat(folder.resolve("new").toFile().list()).hasSize(1);
  }

  @Test
  void aCutOrChangedEntryIsAbsentUntilItIsWrittenAgain() throws IOException {
    DeviceCache cache = new DeviceCache(folder.toString());
    cache.write("key", CONTENT);
    Path file = folder.toFile().listFiles()[0].toPath();
    byte[] intact = Files.readAllBytes(file);
    for (int at = 0; at < intact.length; at++) {
      Files.write(file, Arrays.copyOf(intact, at));
      assertThat(cache.read("key")).isEmpty();
      byte[] changed = intact.clone();
      changed[at] ^= 1;
      Files.write(file, changed);
      assertThat(cache.read("key")).isEmpty();
    }
    cache.write("key", CONTENT);
    assertThat(cache.read("key")).contains(CONTENT);
  }

  @Test
  void aFolderThatCannotBeMadeKeepsNothingAndSaysNothing() throws IOException {
    for (String name : new String[] {Files.createFile(folder.resolve("file")) + "/below", "\0"}) {
      DeviceCache cache = new DeviceCache(name);
      cache.write("key", CONTENT);
      assertThat(cache.read("key")).isEmpty();
    }
  }

  @Test
  void eachSystemHasItsOwnFolder() {
    assertThat(DeviceCache.folder(Map.of(), "Linux", "/h")).isEqualTo("/h/.cache/weberbound");
    assertThat(DeviceCache.folder(Map.of("XDG_CACHE_HOME", "/x"), "Linux", "/h"))
        .isEqualTo("/x/weberbound");
    assertThat(DeviceCache.folder(Map.of(), "Mac OS X", "/h"))
        .isEqualTo("/h/Library/Caches/weberbound");
    assertThat(DeviceCache.folder(Map.of("LOCALAPPDATA", "C:\\l"), "Windows 11", "/h"))
        .isEqualTo("C:\\l/weberbound");
    assertThat(DeviceCache.folder(Map.of("WEBER_CACHE", "/w"), "Linux", "/h")).isEqualTo("/w");
  }
}
