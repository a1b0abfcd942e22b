package org.weberbound.internal.device.cuda;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jcuda.driver.CUdevice;
import jcuda.driver.CUdevice_attribute;
import jcuda.driver.CUresult;
import jcuda.driver.JCudaDriver;
import org.weberbound.Backend;
import org.weberbound.internal.device.driver.Device;
import org.weberbound.internal.device.driver.DeviceCache;
import org.weberbound.internal.device.driver.DeviceException;
import org.weberbound.internal.device.driver.DeviceInfo;
import org.weberbound.internal.device.driver.KernelSource;
import org.weberbound.internal.device.driver.Obstacle;
import org.weberbound.internal.device.driver.Program;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.wording.Phrase;

/** An NVIDIA card. Its kernels come from the shipped PTX, or else from NVRTC. */
final class CudaDevice implements Device {
  private static final int NAME_BYTES = 256;
  private static final String NO_NVRTC = ", and the CUDA 12 toolkit's NVRTC is not installed";

  private final CUdevice handle = new CUdevice();
  private final int driverVersion;
  private final DeviceCache cache;

  /** The compute capability, as in sm_86. */
  private final int capability;

  private final DeviceInfo info;

  private CudaDevice(int ordinal, int driverVersion, DeviceCache cache) {
    this.driverVersion = driverVersion;
    this.cache = cache;
    Cu.check("cuDeviceGet", JCudaDriver.cuDeviceGet(handle, ordinal));
    capability =
        10 * attribute(CUdevice_attribute.CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MAJOR)
            + attribute(CUdevice_attribute.CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MINOR);
    info = describe();
  }

  static List<CudaDevice> all(DeviceCache cache) {
    List<CudaDevice> devices = new ArrayList<>();
    int status = JCudaDriver.cuInit(0);
    if (status == CUresult.CUDA_ERROR_NO_DEVICE) {
      return devices;
    }
    Cu.check("cuInit", status);
    int[] version = new int[1];
    Cu.check("cuDriverGetVersion", JCudaDriver.cuDriverGetVersion(version));
    int[] count = new int[1];
    Cu.check("cuDeviceGetCount", JCudaDriver.cuDeviceGetCount(count));
    for (int ordinal = 0; ordinal < count[0]; ordinal++) {
      devices.add(new CudaDevice(ordinal, version[0], cache));
    }
    return devices;
  }

  private DeviceInfo describe() {
    byte[] name = new byte[NAME_BYTES];
    Cu.check("cuDeviceGetName", JCudaDriver.cuDeviceGetName(name, name.length, handle));
    long[] memory = new long[1];
    Cu.check("cuDeviceTotalMem", JCudaDriver.cuDeviceTotalMem(memory, handle));
    boolean integrated = attribute(CUdevice_attribute.CU_DEVICE_ATTRIBUTE_INTEGRATED) != 0;
    return new DeviceInfo(
        Backend.CUDA,
        new String(name, UTF_8).split("\0", 2)[0],
        "NVIDIA driver for CUDA " + Cu.version(driverVersion),
        integrated ? DeviceInfo.Kind.INTEGRATED_GPU : DeviceInfo.Kind.GPU,
        attribute(CUdevice_attribute.CU_DEVICE_ATTRIBUTE_MULTIPROCESSOR_COUNT),
        attribute(CUdevice_attribute.CU_DEVICE_ATTRIBUTE_CLOCK_RATE) / 1000,
        memory[0],
        memory[0],
        attribute(CUdevice_attribute.CU_DEVICE_ATTRIBUTE_MAX_THREADS_PER_BLOCK),
        attribute(CUdevice_attribute.CU_DEVICE_ATTRIBUTE_MAX_SHARED_MEMORY_PER_BLOCK));
  }

  private int attribute(int which) {
    int[] value = new int[1];
    Cu.check("cuDeviceGetAttribute", JCudaDriver.cuDeviceGetAttribute(value, which, handle));
    return value[0];
  }

  @Override
  public DeviceInfo info() {
    return info;
  }

  /** The kernels' PTX files are compiled alike, so one speaks for all. */
  @Override
  public Optional<Obstacle> obstacle() {
    String source = KernelSource.text(Kernel.CELLS, Kernel.CELLS.gpuGroupSize());
    ShippedPtx ptx = new ShippedPtx(Kernel.CELLS);
    Optional<String> mismatch = ptx.mismatch(source, capability, driverVersion);
    if (!ptx.isOf(source)) {
      return mismatch
          .filter(reason -> !Nvrtc.isInstalled())
          .map(
              reason ->
                  new Obstacle(
                      reason + NO_NVRTC,
                      "install the CUDA 12 toolkit or " + Phrase.USE_OPENCL.text()));
    }
    // The PTX serves all that CUDA 12 does, so that toolkit's NVRTC would not help.
    boolean driverWouldHelp = ptx.mismatch(source, capability, Integer.MAX_VALUE).isEmpty();
    String cure = (driverWouldHelp ? "update NVIDIA's driver or " : "") + Phrase.USE_OPENCL.text();
    return mismatch.map(reason -> new Obstacle(reason, cure));
  }

  @Override
  public Program load(Kernel kernel, int groupSize) {
    String source = KernelSource.text(kernel, groupSize);
    ShippedPtx ptx = new ShippedPtx(kernel);
    String trouble = ptx.mismatch(source, capability, driverVersion).orElse(null);
    if (trouble == null) {
      try {
        return CudaProgram.load(handle, info, ptx.image(), kernel, groupSize);
      } catch (DeviceException refused) {
        trouble = refused.reason();
      }
    }
    if (!Nvrtc.isInstalled()) {
      throw new DeviceException(trouble + NO_NVRTC);
    }
    return loadCompiled(source, kernel, groupSize);
  }

  /** Only an image that this driver has accepted is kept. The driver caches its own work on PTX. */
  private Program loadCompiled(String source, Kernel kernel, int groupSize) {
    String key = "nvrtc sm_" + capability + " " + driverVersion + "\n" + source;
    Optional<byte[]> cached = cache.read(key);
    byte[] image = cached.orElseGet(() -> Nvrtc.compile(source, capability));
    Program program = CudaProgram.load(handle, info, image, kernel, groupSize);
    if (cached.isEmpty()) {
      cache.write(key, image);
    }
    return program;
  }
}
