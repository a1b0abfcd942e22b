package org.weberbound.internal.device.opencl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Function;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.weberbound.internal.device.driver.DeviceException;

/** OpenCL's calling conventions. JOCL's own exceptions are a global switch, so it is left alone. */
final class Cl {
  private Cl() {}

  /** One of the {@code clGet…Info} calls, with its object and property already chosen. */
  @FunctionalInterface
  interface Query {
    int get(long size, Pointer value, long[] sizeReturned);
  }

  static void check(String call, int status) {
    if (status != CL.CL_SUCCESS) {
      throw new DeviceException(call + " gave " + CL.stringFor_errorCode(status));
    }
  }

  /** Makes a call that returns an object and leaves its status in an array. */
  static <T> T create(String call, Function<int[], T> creation) {
    int[] status = new int[1];
    T created = creation.apply(status);
    check(call, status[0]);
    return created;
  }

  static String text(Query query) {
    long[] size = new long[1];
    check("a query", query.get(0, new Pointer(), size));
    byte[] bytes = new byte[(int) size[0] + 1];
    check("a query", query.get(bytes.length, Pointer.to(bytes), size));
    return new String(bytes, UTF_8).trim();
  }

  static int int32(Query query) {
    int[] value = new int[1];
    check("a query", query.get(Sizeof.cl_uint, Pointer.to(value), new long[1]));
    return value[0];
  }

  /** Reads a {@code cl_ulong} or a {@code size_t}: JOCL has natives for 64-bit systems only. */
  static long int64(Query query) {
    long[] value = new long[1];
    check("a query", query.get(Sizeof.cl_ulong, Pointer.to(value), new long[1]));
    return value[0];
  }
}
