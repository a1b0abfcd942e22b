package org.weberbound.internal.input.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.weberbound.internal.input.source.Source;

/** Refuses a zip archive that is damaged or unpacks to too much, before any of it is parsed. */
final class WorkbookArchive {
  private static final long MAX_UNPACKED_BYTES = 1L << 30;

  /** Sheets shrink some ten times when packed, and a thousand times only by design. */
  private static final long MAX_EXPANSION = 200;

  private static final long HARMLESS_BYTES = 16 << 20;
  private static final int BUFFER_BYTES = 1 << 16;

  /** Columns end at XFD; the parser would make room for every one up to a false address. */
  private static final Pattern IMPOSSIBLE_COLUMN = Pattern.compile("<c r=\"[A-Z]{4}");

  private WorkbookArchive() {}

  static void check(byte[] bytes, Source source) {
    long limit =
        Math.min(MAX_UNPACKED_BYTES, Math.max(HARMLESS_BYTES, MAX_EXPANSION * bytes.length));
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      if (entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > limit) {
        throw source.error(
            "the workbook unpacks to too much: the limit is "
                + (MAX_UNPACKED_BYTES >> 20)
                + " MiB, and "
                + MAX_EXPANSION
                + " times the file's size");
      }
      if (zip.getEntry("[Content_Types].xml") == null) {
        throw source.error(
            "is a zip archive, but not an xlsx workbook; unpack it, or save it as xlsx or CSV");
      }
      for (ZipArchiveEntry entry : entries) {
        verify(zip, entry);
      }
    } catch (IOException failure) {
      throw source.error("the workbook is damaged or cut short", failure);
    }
  }

  /** The sizes that an archive states may be false, so each part is unpacked up to its own. */
  private static void verify(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    byte[] buffer = new byte[BUFFER_BYTES];
    CRC32 checksum = new CRC32();
    long remaining = entry.getSize();
    try (InputStream content = zip.getInputStream(entry)) {
      for (int read = content.read(buffer);
          read >= 0 && remaining >= 0;
          read = content.read(buffer)) {
        checksum.update(buffer, 0, read);
        remaining -= read;
        if (IMPOSSIBLE_COLUMN
            .matcher(new String(buffer, 0, read, StandardCharsets.ISO_8859_1))
            .find()) {
          throw new IOException(entry.getName() + " has a cell beyond the last column");
        }
      }
    }
    if (remaining != 0 || checksum.getValue() != entry.getCrc()) {
      throw new IOException(entry.getName() + " does not match its stated size and checksum");
    }
  }
}
