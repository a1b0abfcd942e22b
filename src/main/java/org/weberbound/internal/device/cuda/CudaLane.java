package org.weberbound.internal.device.cuda;

import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import jcuda.Pointer;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUevent;
import jcuda.driver.CUevent_flags;
import jcuda.driver.CUfunction;
import jcuda.driver.CUstream;
import jcuda.driver.CUstream_flags;
import jcuda.driver.JCudaDriver;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.device.driver.Lane;

/**
 * A stream with its buffers. The context is current on the lane's thread while the lane is open.
 */
final class CudaLane implements Lane {
  /** After a kernel this long the thread sleeps through the next; else it spins, to wake sooner. */
  private static final long SLEEP_NANOS = 500_000;

  private final CudaContext context;
  private final CUfunction function;
  private final int groupSize;
  private final CUstream stream = new CUstream();
  private final CUevent kernelStarted = new CUevent();
  private final CUevent kernelEnded = new CUevent();
  private final CUevent reached = new CUevent();
  private final Map<Area, CUdeviceptr> areas = new EnumMap<>(Area.class);
  private final Deque<Runnable> releases = new ArrayDeque<>();
  private @Nullable Pointer pinned;
  private long lastNanos;

  private CudaLane(CudaContext context, CUfunction function, int groupSize) {
    this.context = context;
    this.function = function;
    this.groupSize = groupSize;
  }

  static CudaLane open(CudaContext context, CUfunction function, int groupSize) {
    CudaLane lane = new CudaLane(context, function, groupSize);
    context.enter();
    try {
      lane.createStream();
      return lane;
    } catch (RuntimeException e) {
      lane.close();
      throw e;
    }
  }

  private void createStream() {
    Cu.check(
        "cuStreamCreate",
        JCudaDriver.cuStreamCreate(stream, CUstream_flags.CU_STREAM_NON_BLOCKING));
    releases.push(() -> JCudaDriver.cuStreamDestroy(stream));
    createEvent(kernelStarted, CUevent_flags.CU_EVENT_DEFAULT);
    createEvent(kernelEnded, CUevent_flags.CU_EVENT_DEFAULT);
    createEvent(
        reached, CUevent_flags.CU_EVENT_BLOCKING_SYNC | CUevent_flags.CU_EVENT_DISABLE_TIMING);
    // A launch that failed half way may have left copies in the stream.
    releases.push(() -> JCudaDriver.cuStreamSynchronize(stream));
  }

  private void createEvent(CUevent event, int flags) {
    Cu.check("cuEventCreate", JCudaDriver.cuEventCreate(event, flags));
    releases.push(() -> JCudaDriver.cuEventDestroy(event));
  }

  @Override
  public void allocate(Area area, int floats) {
    free(areas.remove(area));
    CUdeviceptr memory = new CUdeviceptr();
    Cu.check("cuMemAlloc", JCudaDriver.cuMemAlloc(memory, bytes(floats)));
    areas.put(area, memory);
  }

  @Override
  public FloatBuffer allocateStaging(int floats) {
    freeStaging();
    Pointer memory = new Pointer();
    Cu.check("cuMemHostAlloc", JCudaDriver.cuMemHostAlloc(memory, bytes(floats), 0));
    pinned = memory;
    return memory.getByteBuffer(0, bytes(floats)).order(ByteOrder.nativeOrder()).asFloatBuffer();
  }

  @Override
  public long run(Launch launch) {
    if (launch.residents() > 0) {
      upload(Area.RESIDENTS, launch.residentOffset(), launch.inputs(), launch.residents());
    }
    upload(Area.INPUTS, 0, 0, launch.inputs());
    record(kernelStarted);
    enqueueSteps(launch);
    record(kernelEnded);
    Cu.check(
        "cuMemcpyDtoHAsync",
        JCudaDriver.cuMemcpyDtoHAsync(
            staged(launch.outputStart()), area(Area.OUTPUTS), bytes(launch.outputs()), stream));
    awaitStream(launch.steps() == 1 && lastNanos < SLEEP_NANOS);
    float[] milliseconds = new float[1];
    Cu.check(
        "cuEventElapsedTime",
        JCudaDriver.cuEventElapsedTime(milliseconds, kernelStarted, kernelEnded));
    lastNanos = (long) (milliseconds[0] * 1e6);
    return lastNanos;
  }

  private void upload(Area area, int to, int from, int floats) {
    CUdeviceptr target = area(area).withByteOffset(bytes(to));
    Cu.check(
        "cuMemcpyHtoDAsync",
        JCudaDriver.cuMemcpyHtoDAsync(target, staged(from), bytes(floats), stream));
  }

  private void enqueueSteps(Launch launch) {
    for (int step = 0; step < launch.steps(); step++) {
      if (step % STEPS_PER_RUN == 0 && launch.steps() > STEPS_PER_RUN) {
        if (step > 0) {
          sleepUntilReached();
        }
        record(reached);
      }
      Cu.check(
          "cuLaunchKernel",
          JCudaDriver.cuLaunchKernel(
              function, launch.groups(), 1, 1, groupSize, 1, 1, 0, stream, parameters(step), null));
    }
  }

  private Pointer parameters(int step) {
    Pointer[] parameters = new Pointer[STEP_PARAMETER + 1];
    parameters[STEP_PARAMETER] = Pointer.to(new int[] {step});
    areas.forEach((area, memory) -> parameters[area.parameter()] = Pointer.to(memory));
    return Pointer.to(parameters);
  }

  private void awaitStream(boolean spin) {
    if (spin) {
      Cu.check("cuStreamSynchronize", JCudaDriver.cuStreamSynchronize(stream));
    } else {
      record(reached);
      sleepUntilReached();
    }
  }

  private void sleepUntilReached() {
    Cu.check("cuEventSynchronize", JCudaDriver.cuEventSynchronize(reached));
  }

  private void record(CUevent event) {
    Cu.check("cuEventRecord", JCudaDriver.cuEventRecord(event, stream));
  }

  private CUdeviceptr area(Area area) {
    return Objects.requireNonNull(areas.get(area));
  }

  private Pointer staged(int offset) {
    return Objects.requireNonNull(pinned).withByteOffset(bytes(offset));
  }

  private static long bytes(int floats) {
    return (long) floats * Float.BYTES;
  }

  private static void free(@Nullable CUdeviceptr memory) {
    if (memory != null) {
      Cu.release(() -> JCudaDriver.cuMemFree(memory));
    }
  }

  private void freeStaging() {
    Pointer memory = pinned;
    pinned = null;
    if (memory != null) {
      Cu.release(() -> JCudaDriver.cuMemFreeHost(memory));
    }
  }

  @Override
  public void close() {
    releases.forEach(Cu::release);
    areas.values().forEach(CudaLane::free);
    freeStaging();
    context.leave();
  }
}
