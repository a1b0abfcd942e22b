package org.weberbound.internal.kernel.rlt;

import java.util.List;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.engine.KernelSamples;

/** What the RLT kernel is tested and timed with. The host computes its bounds anew. */
public final class RltKernelSamples implements KernelSamples {
  @Override
  public List<KernelJob> brief() {
    return RltSamples.jobs();
  }

  @Override
  public List<KernelJob> more() {
    return List.of(
        RltSamples.job(2, 2, 1, 1), RltSamples.job(5, 10, 7, 2), RltSamples.job(7, 41, 2, 1));
  }

  @Override
  public List<KernelJob> least() {
    return List.of(RltSamples.job(2, 3, 1, 2), RltSamples.jobs().get(2));
  }

  @Override
  public KernelJob typical() {
    return RltSamples.typical();
  }

  @Override
  public boolean agree(KernelJob reference, KernelJob other) {
    return RltSamples.agrees(reference, other);
  }

  @Override
  public boolean hasVectorTwin() {
    return true;
  }
}
