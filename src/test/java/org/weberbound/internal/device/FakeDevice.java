package org.weberbound.internal.device;

import static java.lang.Float.floatToRawIntBits;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.weberbound.Backend;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.device.dispatch.Echo;
import org.weberbound.internal.device.driver.Device;
import org.weberbound.internal.device.driver.DeviceException;
import org.weberbound.internal.device.driver.DeviceInfo;
import org.weberbound.internal.device.driver.Lane;
import org.weberbound.internal.device.driver.Obstacle;
import org.weberbound.internal.device.driver.Program;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.kernel.cells.CellJob;
import org.weberbound.internal.kernel.sites.SiteJob;

/**
 * A device for machines with none. It finds each work-group's data through the launch's table, as a
 * kernel does, and runs the scalar Java kernel on it. It knows the kernels for cells and for sites,
 * and fails with any other.
 */
public final class FakeDevice implements Device {
  private static final int ROW_SIZE = 12;
  private static final JavaEngine JAVA = JavaEngine.scalar(new Workers(1));

  public final List<Lane.Launch> launches = new CopyOnWriteArrayList<>();
  public final AtomicInteger loads = new AtomicInteger();
  public final AtomicInteger stillOpen = new AtomicInteger();
  public final AtomicInteger largestResidentArea = new AtomicInteger();

  /** Sees each launch's outputs before they are signed, and may spoil them, throw or wait. */
  public volatile BiConsumer<Lane.Launch, float[]> afterKernel = (launch, outputs) -> {};

  /** Sees them on their way to the host. */
  public volatile BiConsumer<Lane.Launch, float[]> afterEchoes = (launch, outputs) -> {};

  Optional<Obstacle> obstacle = Optional.empty();

  private final DeviceInfo info;

  public FakeDevice(Backend backend, String name, DeviceInfo.Kind kind) {
    this(backend, name, kind, 1L << 30);
  }

  public FakeDevice(Backend backend, String name, DeviceInfo.Kind kind, long memory) {
    this(backend, name, "fake", kind, memory);
  }

  FakeDevice(Backend backend, String name, String driver, DeviceInfo.Kind kind, long memory) {
    info = new DeviceInfo(backend, name, driver, kind, 1, 1000, memory, memory, 256, 32 << 10);
  }

  @Override
  public DeviceInfo info() {
    return info;
  }

  @Override
  public Optional<Obstacle> obstacle() {
    return obstacle;
  }

  @Override
  public Program load(Kernel kernel, int groupSize) {
    loads.incrementAndGet();
    if (kernel != Kernel.CELLS && kernel != Kernel.SITES) {
      throw new DeviceException("no such kernel");
    }
    stillOpen.incrementAndGet();
    return new FakeProgram(kernel, groupSize);
  }

  private final class FakeProgram implements Program {
    private final Kernel kernel;
    private final int groupSize;

    FakeProgram(Kernel kernel, int groupSize) {
      this.kernel = kernel;
      this.groupSize = groupSize;
    }

    @Override
    public DeviceInfo device() {
      return info;
    }

    @Override
    public int groupSize() {
      return groupSize;
    }

    @Override
    public long freeMemory() {
      return info.memory();
    }

    @Override
    public Lane openLane() {
      stillOpen.incrementAndGet();
      return new FakeLane(kernel);
    }

    @Override
    public void close() {
      stillOpen.decrementAndGet();
    }
  }

  private final class FakeLane implements Lane {
    private final Map<Area, float[]> areas = new EnumMap<>(Area.class);
    private final Kernel kernel;
    private float[] staging = {};

    FakeLane(Kernel kernel) {
      this.kernel = kernel;
    }

    @Override
    public void allocate(Area area, int floats) {
      float[] memory = new float[floats];
      Arrays.fill(memory, Float.NaN);
      areas.put(area, memory);
      if (area == Area.RESIDENTS) {
        largestResidentArea.accumulateAndGet(floats, Math::max);
      }
    }

    @Override
    public FloatBuffer allocateStaging(int floats) {
      staging = new float[floats];
      return FloatBuffer.wrap(staging);
    }

    @Override
    public long run(Launch launch) {
      launches.add(launch);
      float[] outputs = areas.get(Area.OUTPUTS);
      System.arraycopy(staging, 0, areas.get(Area.INPUTS), 0, launch.inputs());
      System.arraycopy(
          staging,
          launch.inputs(),
          areas.get(Area.RESIDENTS),
          launch.residentOffset(),
          launch.residents());
      for (int group = 0; group < launch.groups(); group++) {
        if (kernel == Kernel.CELLS) {
          boundTile(areas.get(Area.RESIDENTS), areas.get(Area.INPUTS), group * ROW_SIZE, outputs);
        } else {
          valueSite(areas.get(Area.RESIDENTS), areas.get(Area.INPUTS), group * ROW_SIZE, outputs);
        }
      }
      afterKernel.accept(launch, outputs);
      for (int group = 0; group < launch.groups(); group++) {
        writeEcho(launch, areas.get(Area.INPUTS), group * ROW_SIZE, outputs);
      }
      afterEchoes.accept(launch, outputs);
      System.arraycopy(outputs, 0, staging, launch.outputStart(), launch.outputs());
      return 1000;
    }

    @Override
    public void close() {
      stillOpen.decrementAndGet();
    }
  }

  private static void writeEcho(Lane.Launch launch, float[] inputs, int row, float[] outputs) {
    int from = floatToRawIntBits(inputs[row + 2]);
    int to = from + floatToRawIntBits(inputs[row + 6]);
    outputs[floatToRawIntBits(inputs[row + 4])] =
        Echo.of(floatToRawIntBits(inputs[row + 7]), launch.steps(), outputs, from, to);
  }

  private static void valueSite(float[] residents, float[] inputs, int row, float[] outputs) {
    float[] oneSite = from(inputs, inputs[row + 1]);
    int site = SiteJob.INPUT_HEADER + floatToRawIntBits(inputs[row + 5]) * SiteJob.SITE_FIELDS;
    System.arraycopy(oneSite, site, oneSite, SiteJob.INPUT_HEADER, SiteJob.SITE_FIELDS);
    SiteJob.putInt(oneSite, SiteJob.INPUT_SITES, 1);
    SiteJob job =
        new SiteJob(from(residents, inputs[row]), from(residents, inputs[row + 8]), oneSite);
    JAVA.run(job);
    System.arraycopy(
        job.output(), 0, outputs, floatToRawIntBits(inputs[row + 2]), job.output().length);
  }

  private static float[] from(float[] area, float offset) {
    return Arrays.copyOfRange(area, floatToRawIntBits(offset), area.length);
  }

  private static void boundTile(float[] residents, float[] inputs, int row, float[] outputs) {
    int resident = floatToRawIntBits(inputs[row]);
    int input = floatToRawIntBits(inputs[row + 1]);
    int stride = floatToRawIntBits(residents[resident + CellJob.RESIDENT_STRIDE]);
    int tileSize = floatToRawIntBits(inputs[input + CellJob.INPUT_TILE_SIZE]);
    int tile = input + CellJob.INPUT_HEADER + floatToRawIntBits(inputs[row + 5]) * tileSize;
    float[] oneTile = Arrays.copyOfRange(inputs, input, inputs.length);
    System.arraycopy(inputs, tile, oneTile, CellJob.INPUT_HEADER, tileSize);
    oneTile[CellJob.INPUT_TILES] = Float.intBitsToFloat(1);
    int blocks = (stride + CellJob.BLOCK - 1) / CellJob.BLOCK;
    int firstBlock = resident + floatToRawIntBits(residents[resident + CellJob.RESIDENT_BLOCKS]);
    int end = firstBlock + blocks * CellJob.BLOCK_FIELDS;
    CellJob job =
        new CellJob(
            Arrays.copyOfRange(residents, resident, end),
            from(residents, inputs[row + 8]),
            oneTile);
    JAVA.run(job);
    int output = floatToRawIntBits(inputs[row + 2]);
    System.arraycopy(job.output(), 0, outputs, output, job.output().length);
  }
}
