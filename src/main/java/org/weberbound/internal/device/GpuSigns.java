package org.weberbound.internal.device;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Tells whether drivers are worth loading: some take a good part of a second to find no GPU. */
final class GpuSigns {
  /** The device files of NVIDIA, of Intel, AMD and Mesa, of ROCm, of WSL, of Tegra and of Mali. */
  private static final List<String> DEVICE_FILES =
      List.of("nvidiactl", "dri", "kfd", "dxg", "nvmap", "mali0");

  private GpuSigns() {}

  /** Only Linux shows its GPUs as files, so elsewhere there may always be one. */
  static boolean onThisMachine() {
    // NVIDIA's files may not be made until a program first asks its driver.
    return !System.getProperty("os.name").equals("Linux")
        || DEVICE_FILES.stream().anyMatch(name -> Files.exists(Path.of("/dev", name)))
        || Files.exists(Path.of("/proc/driver/nvidia"));
  }
}
