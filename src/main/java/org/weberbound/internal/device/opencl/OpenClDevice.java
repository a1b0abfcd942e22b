package org.weberbound.internal.device.opencl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.cl_context;
import org.jocl.cl_context_properties;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;
import org.weberbound.Backend;
import org.weberbound.internal.device.driver.Device;
import org.weberbound.internal.device.driver.DeviceCache;
import org.weberbound.internal.device.driver.DeviceException;
import org.weberbound.internal.device.driver.DeviceInfo;
import org.weberbound.internal.device.driver.DeviceInfo.Kind;
import org.weberbound.internal.device.driver.Obstacle;
import org.weberbound.internal.device.driver.Program;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.wording.Phrase;

/** A device of an OpenCL platform. */
final class OpenClDevice implements Device {
  private static final String USE_ANOTHER = Phrase.USE_ANOTHER_DEVICE.text();

  private final cl_platform_id platform;
  private final cl_device_id id;
  private final DeviceCache cache;
  private final DeviceInfo info;
  private final Optional<Obstacle> obstacle;

  private OpenClDevice(cl_platform_id platform, cl_device_id id, DeviceCache cache) {
    this.platform = platform;
    this.id = id;
    this.cache = cache;
    info = describe();
    obstacle = findObstacle();
  }

  static List<OpenClDevice> all(DeviceCache cache) {
    List<OpenClDevice> devices = new ArrayList<>();
    int[] count = new int[1];
    if (CL.clGetPlatformIDs(0, null, count) != CL.CL_SUCCESS || count[0] == 0) {
      return devices;
    }
    cl_platform_id[] platforms = new cl_platform_id[count[0]];
    Cl.check("clGetPlatformIDs", CL.clGetPlatformIDs(platforms.length, platforms, null));
    for (cl_platform_id platform : platforms) {
      devices.addAll(of(platform, cache));
    }
    return devices;
  }

  /** A platform whose hardware is absent answers with errors, and must not hide the others. */
  private static List<OpenClDevice> of(cl_platform_id platform, DeviceCache cache) {
    try {
      int[] count = new int[1];
      long type = CL.CL_DEVICE_TYPE_ALL;
      Cl.check("clGetDeviceIDs", CL.clGetDeviceIDs(platform, type, 0, null, count));
      cl_device_id[] ids = new cl_device_id[count[0]];
      Cl.check("clGetDeviceIDs", CL.clGetDeviceIDs(platform, type, ids.length, ids, null));
      return Arrays.stream(ids).map(id -> new OpenClDevice(platform, id, cache)).toList();
    } catch (DeviceException noHardware) {
      return List.of();
    }
  }

  private DeviceInfo describe() {
    String platformName =
        Cl.text(
            (size, value, returned) ->
                CL.clGetPlatformInfo(platform, CL.CL_PLATFORM_NAME, size, value, returned));
    return new DeviceInfo(
        Backend.OPENCL,
        Cl.text(property(CL.CL_DEVICE_NAME)),
        platformName + " " + Cl.text(property(CL.CL_DRIVER_VERSION)),
        kind(),
        Math.max(1, Cl.int32(property(CL.CL_DEVICE_MAX_COMPUTE_UNITS))),
        Cl.int32(property(CL.CL_DEVICE_MAX_CLOCK_FREQUENCY)),
        Cl.int64(property(CL.CL_DEVICE_GLOBAL_MEM_SIZE)),
        Cl.int64(property(CL.CL_DEVICE_MAX_MEM_ALLOC_SIZE)),
        largestGroup(),
        Cl.int64(property(CL.CL_DEVICE_LOCAL_MEM_SIZE)));
  }

  @SuppressWarnings("deprecation") // OpenCL 2.0 deprecates the property and has nothing for it.
  private Kind kind() {
    long type = Cl.int64(property(CL.CL_DEVICE_TYPE));
    if ((type & CL.CL_DEVICE_TYPE_GPU) == 0) {
      return (type & CL.CL_DEVICE_TYPE_CPU) == 0 ? Kind.ACCELERATOR : Kind.CPU;
    }
    int[] unified = new int[1];
    int status =
        property(CL.CL_DEVICE_HOST_UNIFIED_MEMORY)
            .get(Integer.BYTES, Pointer.to(unified), new long[1]);
    return status == CL.CL_SUCCESS && unified[0] != 0 ? Kind.INTEGRATED_GPU : Kind.GPU;
  }

  private int largestGroup() {
    long[] sides = new long[Cl.int32(property(CL.CL_DEVICE_MAX_WORK_ITEM_DIMENSIONS))];
    Cl.check(
        "clGetDeviceInfo",
        property(CL.CL_DEVICE_MAX_WORK_ITEM_SIZES)
            .get((long) Long.BYTES * sides.length, Pointer.to(sides), new long[1]));
    long total = Cl.int64(property(CL.CL_DEVICE_MAX_WORK_GROUP_SIZE));
    return (int) Math.min(Math.min(sides[0], total), Integer.MAX_VALUE);
  }

  private Cl.Query property(int name) {
    return (size, value, returned) -> CL.clGetDeviceInfo(id, name, size, value, returned);
  }

  @Override
  public DeviceInfo info() {
    return info;
  }

  @Override
  public Optional<Obstacle> obstacle() {
    return obstacle;
  }

  private Optional<Obstacle> findObstacle() {
    if (Cl.int32(property(CL.CL_DEVICE_AVAILABLE)) == 0
        || Cl.int32(property(CL.CL_DEVICE_COMPILER_AVAILABLE)) == 0) {
      return Optional.of(new Obstacle("it or its compiler is unavailable", "reinstall its driver"));
    }
    if (Cl.text(property(CL.CL_DEVICE_VERSION)).matches("OpenCL 1\\.[01]\\b.*")) {
      return Optional.of(new Obstacle("it is older than OpenCL 1.2", "update its driver"));
    }
    // The rounding margins rest on the full profile's accuracy; the layouts on the byte order.
    if (!Cl.text(property(CL.CL_DEVICE_PROFILE)).equals("FULL_PROFILE")) {
      return Optional.of(
          new Obstacle("its embedded profile rounds too loosely for a proof", USE_ANOTHER));
    }
    if (Cl.int32(property(CL.CL_DEVICE_ENDIAN_LITTLE)) == 0) {
      return Optional.of(new Obstacle("it is big-endian", USE_ANOTHER));
    }
    return Optional.empty();
  }

  @Override
  public Program load(Kernel kernel, int groupSize) {
    cl_context_properties properties = new cl_context_properties();
    properties.addProperty(CL.CL_CONTEXT_PLATFORM, platform);
    cl_device_id[] ids = {id};
    cl_context context =
        Cl.create(
            "clCreateContext",
            status -> CL.clCreateContext(properties, 1, ids, null, null, status));
    try {
      return OpenClProgram.build(new OpenClCompiler(context, id, info, cache), kernel, groupSize);
    } catch (RuntimeException e) {
      CL.clReleaseContext(context);
      throw e;
    }
  }
}
