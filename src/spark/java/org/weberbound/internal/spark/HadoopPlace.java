package org.weberbound.internal.spark;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.weberbound.InputFile;
import org.weberbound.InvalidInputException;
import org.weberbound.internal.batch.LocalPlace;
import org.weberbound.internal.batch.Place;
import org.weberbound.internal.input.source.FileContent;
import org.weberbound.internal.output.AtomicFile;
import org.weberbound.internal.output.FileFaults;

/**
 * A place in HDFS, an object store or any other file system that Hadoop knows.
 *
 * @param path the qualified path
 * @param listedAs what a listing showed here, which saves asking the server again
 */
record HadoopPlace(Path path, SerializableConfiguration settings, @Nullable Kind listedAs)
    implements Place {
  private static final String TEMPORARY_PREFIX = ".weber-";
  private static final String TEMPORARY_SUFFIX = ".tmp";
  private static final int RENAME_ATTEMPTS = 3;

  /** There are no locks here, so a younger unfinished file may be that of a running batch. */
  private static final Duration ABANDONED_AFTER = Duration.ofHours(1);

  /** Returns the place that a user typed. Local files keep their locks and get no .crc files. */
  static Place locate(String text, SerializableConfiguration settings) {
    try {
      Path path = new Path(text);
      FileSystem files = path.getFileSystem(settings.value());
      if (files.getUri().getScheme().equals("file")) {
        return LocalPlace.of(path.toUri().getScheme() == null ? text : path.toUri().getPath());
      }
      return new HadoopPlace(files.makeQualified(path), settings, null);
    } catch (IOException | IllegalArgumentException e) {
      throw fault("use", text, e);
    } catch (RuntimeException e) {
      if (e.getCause() instanceof ClassNotFoundException missing) {
        throw new InvalidInputException(
            text + ": Hadoop's connector is not on the class path: " + missing.getMessage(), e);
      }
      throw e;
    }
  }

  @Override
  public Kind kind() {
    try {
      return listedAs != null ? listedAs : kindOf(files().getFileStatus(path));
    } catch (FileNotFoundException missing) {
      return Kind.MISSING;
    } catch (IOException e) {
      throw fault("read", this, e);
    }
  }

  @Override
  public String name() {
    return path.getName();
  }

  @Override
  public String address() {
    return path.toString();
  }

  @Override
  public String target() {
    return address();
  }

  @Override
  public Place resolve(String child) {
    return new HadoopPlace(new Path(path, new Path(null, null, child)), settings, null);
  }

  @Override
  public List<Place> list() {
    try {
      return Arrays.stream(files().listStatus(path))
          .<Place>map(entry -> new HadoopPlace(entry.getPath(), settings, kindOf(entry)))
          .toList();
    } catch (IOException e) {
      throw fault("read", this, e);
    }
  }

  @Override
  public InputStream open() throws IOException {
    return files().open(path);
  }

  @Override
  public InputFile read() {
    try (InputStream in = open()) {
      FileContent.checkSize(toString(), files().getFileStatus(path).getLen());
      return InputFile.of(toString(), in);
    } catch (IOException e) {
      throw fault("read", this, e);
    }
  }

  @Override
  public void replace(AtomicFile.Text content) {
    if (kind() == Kind.FOLDER) {
      throw new InvalidInputException("cannot write " + this + ": it is a folder");
    }
    try (Draft draft = new Draft(files(), path.getParent())) {
      draft.write(content);
      moveHere(draft.file);
    } catch (IOException | UncheckedIOException e) {
      throw fault("write", this, e);
    }
  }

  @Override
  public void checkWritable() {
    try (Draft probe = new Draft(files(), path)) {
      probe.write(out -> out.write("probe"));
    } catch (IOException e) {
      throw fault("write", this, e);
    }
  }

  @Override
  public Closeable claim() {
    try {
      if (!files().mkdirs(path)) {
        throw new IOException("the folder cannot be created");
      }
      long abandoned = System.currentTimeMillis() - ABANDONED_AFTER.toMillis();
      for (FileStatus draft : files().listStatus(path, HadoopPlace::isDraft)) {
        if (draft.getModificationTime() < abandoned) {
          files().delete(draft.getPath(), false);
        }
      }
      return () -> {};
    } catch (IOException e) {
      throw fault("write", this, e);
    }
  }

  @Override
  public String toString() {
    return address();
  }

  private FileSystem files() throws IOException {
    return path.getFileSystem(settings.value());
  }

  /** A plain rename refuses an existing target: HDFS by returning false, and S3A by throwing. */
  private void moveHere(Path draft) throws IOException {
    try {
      if (!files().rename(draft, path)) {
        FileContext.getFileContext(path.toUri(), settings.value())
            .rename(draft, path, Options.Rename.OVERWRITE);
      }
    } catch (FileAlreadyExistsException | UnsupportedFileSystemException notInOneStep) {
      // An object store's FileContext would do just this, and open a new client each time.
      deleteAndRename(draft);
    }
  }

  /** Another attempt at the same partition may take the name between the two steps. */
  private void deleteAndRename(Path draft) throws IOException {
    IOException refusal = new IOException("the file system refused to rename " + draft.getName());
    for (int attempt = 0; attempt < RENAME_ATTEMPTS; attempt++) {
      files().delete(path, false);
      try {
        if (files().rename(draft, path)) {
          return;
        }
      } catch (FileAlreadyExistsException taken) {
        refusal.addSuppressed(taken);
      }
    }
    throw refusal;
  }

  private static Kind kindOf(FileStatus status) {
    return status.isDirectory() ? Kind.FOLDER : Kind.FILE;
  }

  private static boolean isDraft(Path file) {
    return file.getName().startsWith(TEMPORARY_PREFIX) && file.getName().endsWith(TEMPORARY_SUFFIX);
  }

  /** Keeps the first line, since a server's message goes on with its stack trace. */
  private static InvalidInputException fault(String verb, Object place, Exception cause) {
    String reason = FileFaults.reason(cause).lines().findFirst().orElse("");
    return new InvalidInputException("cannot " + verb + " " + place + ": " + reason, cause);
  }

  /** An unfinished file, which is deleted unless it was moved. */
  private static final class Draft implements Closeable {
    final FileSystem files;
    final Path file;

    Draft(FileSystem files, Path folder) {
      this.files = files;
      file = new Path(folder, TEMPORARY_PREFIX + UUID.randomUUID() + TEMPORARY_SUFFIX);
    }

    void write(AtomicFile.Text content) throws IOException {
      try (Writer out =
          new BufferedWriter(new OutputStreamWriter(files.create(file), StandardCharsets.UTF_8))) {
        content.writeTo(out);
      }
    }

    @Override
    public void close() throws IOException {
      files.delete(file, false);
    }
  }
}
