package org.weberbound.internal.device.opencl;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_command_queue;
import org.jocl.cl_context;
import org.jocl.cl_device_id;
import org.jocl.cl_event;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.device.driver.Lane;

/** An in-order command queue with its buffers. */
final class OpenClLane implements Lane {
  private final cl_context context;
  private final cl_command_queue queue;
  private final cl_kernel kernel;
  private final int groupSize;
  private final boolean polls;
  private final Map<Area, cl_mem> areas = new EnumMap<>(Area.class);
  private @Nullable cl_mem pinned;
  private ByteBuffer staging = ByteBuffer.allocate(0);

  @SuppressWarnings("deprecation") // Its successor needs OpenCL 2.0, which Apple lacks.
  OpenClLane(
      cl_context context, cl_device_id device, cl_kernel kernel, int groupSize, boolean polls) {
    this.polls = polls;
    this.context = context;
    this.kernel = kernel;
    this.groupSize = groupSize;
    queue =
        Cl.create(
            "clCreateCommandQueue",
            status ->
                CL.clCreateCommandQueue(context, device, CL.CL_QUEUE_PROFILING_ENABLE, status));
  }

  @Override
  public void allocate(Area area, int floats) {
    cl_mem old = areas.remove(area);
    if (old != null) {
      CL.clReleaseMemObject(old);
    }
    boolean written = area == Area.OUTPUTS || area == Area.SCRATCHES;
    cl_mem buffer = createBuffer(written ? CL.CL_MEM_READ_WRITE : CL.CL_MEM_READ_ONLY, floats);
    areas.put(area, buffer);
    Cl.check(
        "clSetKernelArg",
        CL.clSetKernelArg(kernel, area.parameter(), Sizeof.cl_mem, Pointer.to(buffer)));
  }

  /** A buffer that the driver allocates on the host, kept mapped, is OpenCL's pinned memory. */
  @Override
  public FloatBuffer allocateStaging(int floats) {
    releaseStaging();
    cl_mem buffer = createBuffer(CL.CL_MEM_READ_WRITE | CL.CL_MEM_ALLOC_HOST_PTR, floats);
    pinned = buffer;
    long access = CL.CL_MAP_READ | CL.CL_MAP_WRITE;
    staging =
        Cl.create(
            "clEnqueueMapBuffer",
            status ->
                CL.clEnqueueMapBuffer(
                    queue, buffer, true, access, 0, bytes(floats), 0, null, null, status));
    return staging.order(ByteOrder.nativeOrder()).asFloatBuffer();
  }

  private cl_mem createBuffer(long flags, int floats) {
    return Cl.create(
        "clCreateBuffer", status -> CL.clCreateBuffer(context, flags, bytes(floats), null, status));
  }

  @Override
  public long run(Launch launch) {
    if (launch.residents() > 0) {
      upload(Area.RESIDENTS, launch.residentOffset(), launch.inputs(), launch.residents());
    }
    upload(Area.INPUTS, 0, 0, launch.inputs());
    List<cl_event> marks = new ArrayList<>();
    try {
      enqueueSteps(launch, marks);
      cl_event last = marks.get(marks.size() - 1);
      napUntil(last);
      download(launch, last);
      return time(last, CL.CL_PROFILING_COMMAND_END)
          - time(marks.get(0), CL.CL_PROFILING_COMMAND_START);
    } finally {
      marks.forEach(CL::clReleaseEvent);
    }
  }

  /** Adds the events of the last step and of the first of each run to {@code marks}. */
  private void enqueueSteps(Launch launch, List<cl_event> marks) {
    long[] global = {(long) launch.groups() * groupSize};
    long[] local = {groupSize};
    for (int step = 0; step < launch.steps(); step++) {
      boolean startsRun = step % STEPS_PER_RUN == 0;
      if (startsRun && step > 0) {
        napUntil(marks.get(marks.size() - 1));
      }
      Cl.check(
          "clSetKernelArg",
          CL.clSetKernelArg(kernel, STEP_PARAMETER, Sizeof.cl_int, Pointer.to(new int[] {step})));
      cl_event mark = startsRun || step == launch.steps() - 1 ? new cl_event() : null;
      Cl.check(
          "clEnqueueNDRangeKernel",
          CL.clEnqueueNDRangeKernel(queue, kernel, 1, null, global, local, 0, null, mark));
      if (mark != null) {
        marks.add(mark);
      }
    }
  }

  /** Waits only where the driver's own waits would spin. */
  private void napUntil(cl_event event) {
    if (polls) {
      Cl.check("clFlush", CL.clFlush(queue));
      Polling.await(() -> hasEnded(event));
    }
  }

  /** Blocks, because JOCL gives each write that does not a thread to watch it, which costs more. */
  private void upload(Area area, int to, int from, int floats) {
    Cl.check(
        "clEnqueueWriteBuffer",
        CL.clEnqueueWriteBuffer(
            queue, areas.get(area), true, bytes(to), bytes(floats), staged(from), 0, null, null));
  }

  /** Naming the kernel's event makes the read fail if the kernel did, not return old outputs. */
  private void download(Launch launch, cl_event ran) {
    cl_mem outputs = areas.get(Area.OUTPUTS);
    Pointer target = staged(launch.outputStart());
    cl_event[] after = {ran};
    Cl.check(
        "clEnqueueReadBuffer",
        CL.clEnqueueReadBuffer(
            queue, outputs, true, 0, bytes(launch.outputs()), target, 1, after, null));
  }

  /** A command that was ended by an error has a negative status. */
  private static boolean hasEnded(cl_event event) {
    int status =
        Cl.int32(
            (size, value, returned) ->
                CL.clGetEventInfo(
                    event, CL.CL_EVENT_COMMAND_EXECUTION_STATUS, size, value, returned));
    Cl.check("the kernel", Math.min(status, CL.CL_SUCCESS));
    return status == CL.CL_COMPLETE;
  }

  private Pointer staged(int offset) {
    return Pointer.to(staging).withByteOffset(bytes(offset));
  }

  private static long time(cl_event event, int moment) {
    return Cl.int64(
        (size, value, returned) ->
            CL.clGetEventProfilingInfo(event, moment, size, value, returned));
  }

  private static long bytes(int floats) {
    return (long) floats * Float.BYTES;
  }

  private void releaseStaging() {
    if (pinned != null) {
      if (staging.isDirect()) {
        CL.clEnqueueUnmapMemObject(queue, pinned, staging, 0, null, null);
      }
      CL.clFinish(queue);
      CL.clReleaseMemObject(pinned);
      pinned = null;
      staging = ByteBuffer.allocate(0);
    }
  }

  @Override
  public void close() {
    releaseStaging();
    areas.values().forEach(CL::clReleaseMemObject);
    CL.clReleaseKernel(kernel);
    CL.clReleaseCommandQueue(queue);
  }
}
