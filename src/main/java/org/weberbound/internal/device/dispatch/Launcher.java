package org.weberbound.internal.device.dispatch;

import java.nio.FloatBuffer;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.weberbound.internal.device.driver.DeviceException;
import org.weberbound.internal.device.driver.Lane;
import org.weberbound.internal.device.driver.Lane.Area;
import org.weberbound.internal.device.driver.Lane.Launch;
import org.weberbound.internal.device.driver.Program;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.engine.LaunchListener;
import org.weberbound.internal.engine.LaunchListener.FinishedLaunch;

/** Packs loads into one lane's buffers, launches them and hands the outputs back to their jobs. */
final class Launcher implements AutoCloseable {
  private static final int LEAST_FLOATS = 1 << 12;

  private final Lane lane;
  private final int groupSize;
  private final LaunchLimits ceiling;
  private final WatchdogBudget budget;
  private final LaunchListener listener;
  private final ResidentArena arena;
  private final Map<Area, Integer> capacities = new EnumMap<>(Area.class);
  private FloatBuffer staging = FloatBuffer.allocate(0);

  Launcher(Program program, LaunchListener listener) {
    this.listener = listener;
    groupSize = program.groupSize();
    ceiling = LaunchLimits.of(program);
    budget = new WatchdogBudget(ceiling);
    arena = new ResidentArena(ceiling.floats());
    lane = program.openLane();
  }

  LaunchLimits limits() {
    return budget.limits();
  }

  /** Fills the load's part of its jobs' outputs, or throws {@link DeviceException}. */
  void launch(Load load) {
    if (!load.fits()) {
      throw new DeviceException("the problem does not fit in its memory");
    }
    ResidentArena.Upload upload = arena.admit(load.residents);
    Launch launch =
        new Launch(
            load.groups(),
            load.steps(),
            (int) load.inputs(),
            upload.floats(),
            upload.offset(),
            (int) load.outputs());
    reserve(launch, (int) load.scratches());
    int firstSerial = Echo.reserve(load.groups());
    packInputs(load, firstSerial);
    int at = launch.inputs();
    for (float[] resident : upload.arrays()) {
      staging.put(at, resident);
      at += Load.aligned(resident.length);
    }
    long start = System.nanoTime();
    long nanos = lane.run(launch);
    budget.record(load.operations(), load.firstStepShare() * (System.nanoTime() - start) / 1e9);
    unpackOutputs(load, launch.outputStart());
    checkEchoes(load, launch.outputStart() + load.firstEcho(), firstSerial);
    List<KernelJob> jobs = load.pieces.stream().map(Piece::job).toList();
    listener.finished(new FinishedLaunch(jobs, load.groups(), groupSize, launch.staged(), nanos));
  }

  private void reserve(Launch launch, int scratches) {
    if (capacities.getOrDefault(Area.RESIDENTS, 0) != arena.capacity()) {
      allocate(Area.RESIDENTS, arena.capacity());
    }
    grow(Area.INPUTS, launch.inputs());
    grow(Area.OUTPUTS, launch.outputs());
    grow(Area.SCRATCHES, Math.max(1, scratches));
    if (staging.capacity() < launch.staged()) {
      staging = lane.allocateStaging(withHeadroom(launch.staged(), 3 * ceiling.floats()));
    }
  }

  private void grow(Area area, int floats) {
    if (capacities.getOrDefault(area, 0) < floats) {
      allocate(area, withHeadroom(floats, ceiling.floats()));
    }
  }

  private void allocate(Area area, int floats) {
    lane.allocate(area, floats);
    capacities.put(area, floats);
  }

  private static int withHeadroom(int floats, int limit) {
    return Math.min(limit, Math.max(LEAST_FLOATS, floats + floats / 2));
  }

  /** Writes the table of {@code kernels/dialect.h}, and behind it each job's input. */
  private void packInputs(Load load, int firstSerial) {
    int input = load.table();
    int output = 0;
    int scratch = 0;
    int row = 0;
    staging.clear();
    for (Piece piece : load.pieces) {
      KernelJob job = piece.job();
      int resident = arena.offset(job.resident());
      int common = arena.offset(job.common());
      int shared = scratch;
      for (int group = piece.first(); group < piece.first() + piece.groups(); group++) {
        staging
            .put(Float.intBitsToFloat(resident))
            .put(Float.intBitsToFloat(input))
            .put(Float.intBitsToFloat(output))
            .put(Float.intBitsToFloat(scratch))
            .put(Float.intBitsToFloat(load.firstEcho() + row))
            .put(Float.intBitsToFloat(group))
            .put(Float.intBitsToFloat(piece.ticket().outputPerGroup))
            .put(Echo.asFloat(firstSerial + row))
            .put(Float.intBitsToFloat(common))
            .put(Float.intBitsToFloat(shared))
            .put(Float.intBitsToFloat(piece.ticket().groups))
            .put(Float.intBitsToFloat(piece.ticket().steps));
        row++;
        output += piece.ticket().outputPerGroup;
        scratch += piece.ticket().scratchStride;
      }
      scratch = shared + (int) piece.scratches();
      staging.put(input, job.input());
      input += Load.aligned(job.input().length);
    }
  }

  private void unpackOutputs(Load load, int start) {
    int at = start;
    for (Piece piece : load.pieces) {
      float[] output = piece.job().output();
      int from = piece.first() * piece.ticket().outputPerGroup;
      staging.get(at, output, from, piece.outputs());
      at += piece.outputs();
      for (int k = from; k < from + piece.outputs(); k++) {
        if (Float.isNaN(output[k])) {
          throw new DeviceException("a kernel returned NaN, or did not finish");
        }
      }
    }
  }

  private void checkEchoes(Load load, int start, int firstSerial) {
    int row = 0;
    for (Piece piece : load.pieces) {
      int size = piece.ticket().outputPerGroup;
      for (int group = piece.first(); group < piece.first() + piece.groups(); group++) {
        float expected =
            Echo.of(
                firstSerial + row,
                piece.ticket().steps,
                piece.job().output(),
                group * size,
                (group + 1) * size);
        if (staging.get(start + row) != expected) {
          throw new DeviceException("a kernel did not finish, or its answer was damaged");
        }
        row++;
      }
    }
  }

  @Override
  public void close() {
    lane.close();
  }
}
