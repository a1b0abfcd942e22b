package org.weberbound.internal.device.cuda;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.weberbound.internal.device.Child;
import org.weberbound.internal.device.driver.KernelSource;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.testing.Requirements;

/**
 * The stand-ins of {@code src/test/native}, built with the CUDA form of the kernels.
 *
 * @param driver the folder of libcuda.so.1
 * @param toolkit the folder of libnvrtc.so.12
 */
record StandIn(Path driver, Path toolkit) {
  private static final Path SOURCES = Path.of("src", "test", "native").toAbsolutePath();

  static StandIn build(Path folder) throws IOException {
    Requirements.require(
        System.getProperty("os.name").equals("Linux")
            && System.getProperty("os.arch").equals("amd64"),
        "Linux on x86-64");
    String headers = toolkitHeaders(folder);
    List<Path> driver = new ArrayList<>();
    for (String file : List.of("blocks.cpp", "contexts.cpp", "streams.cpp")) {
      driver.add(SOURCES.resolve(file));
    }
    for (Kernel kernel : Kernel.values()) {
      driver.add(
          Files.writeString(
              folder.resolve(KernelSource.name(kernel) + ".cpp"),
              "#include \"cuda_on_host.h\"\n" + KernelSource.text(kernel, kernel.gpuGroupSize())));
    }
    return new StandIn(
        library(folder.resolve("driver"), "libcuda.so.1", driver, headers),
        library(
            folder.resolve("toolkit"),
            "libnvrtc.so.12",
            List.of(SOURCES.resolve("nvrtc.cpp")),
            headers));
  }

  private static String toolkitHeaders(Path folder) {
    Child.Outcome steps =
        new Child(folder).run(Requirements.program("nvcc"), "--dryrun", "-c", "any.cu");
    Matcher include = Pattern.compile("INCLUDES=\"-I([^\"]+)\"").matcher(steps.err());
    return include.find() ? include.group(1) : "/usr/include";
  }

  private static Path library(Path folder, String name, List<Path> sources, String headers)
      throws IOException {
    Files.createDirectories(folder);
    Path compiler = Requirements.program("g++");
    List<Object> link = new ArrayList<>(List.of(compiler, "-shared", "-o", folder.resolve(name)));
    link.add("-Wl,-Bsymbolic,-soname," + name);
    link.addAll(
        sources.parallelStream()
            .map(source -> compile(compiler, source, folder, headers))
            .toList());
    new Child(folder).run(link.toArray()).cleanOutput();
    return folder;
  }

  private static Path compile(Path compiler, Path source, Path folder, String headers) {
    Path object = folder.resolve(source.getFileName() + ".o");
    new Child(folder)
        .run(
            compiler,
            "-std=c++17",
            "-O1",
            "-fPIC",
            "-I" + SOURCES,
            "-I" + headers,
            "-c",
            source,
            "-o",
            object)
        .cleanOutput();
    return object;
  }
}
