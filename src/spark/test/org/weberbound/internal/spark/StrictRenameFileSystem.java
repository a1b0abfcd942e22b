package org.weberbound.internal.spark;

import java.io.IOException;
import java.net.URI;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** The local disk, with the rename of S3A: it throws if the target is a file. */
public final class StrictRenameFileSystem extends RawLocalFileSystem {
  static final String SCHEME = "strict";

  @Override
  public URI getUri() {
    return URI.create(SCHEME + ":///");
  }

  @Override
  public boolean rename(Path source, Path target) throws IOException {
    if (pathToFile(target).isFile()) {
      throw new FileAlreadyExistsException(target + " exists");
    }
    return super.rename(source, target);
  }
}
