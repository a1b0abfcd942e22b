package org.weberbound.internal.cells.pricing;

import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.SiteLinks;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.kernel.sites.SiteAnswer;

/**
 * A site's customers as the kernel marked them. Few are ever read, so they are unpacked when they
 * are. Not thread-safe.
 */
final class KernelServed implements Served {
  private final SiteAnswer answer;
  private final NodeInstance nodeInstance;
  private final TrialSite site;
  private final PriceRaises raises;
  private int @Nullable [] list;
  private double @Nullable [] breakEven;

  KernelServed(SiteAnswer answer, NodeInstance nodeInstance, TrialSite site, PriceRaises raises) {
    this.answer = answer;
    this.nodeInstance = nodeInstance;
    this.site = site;
    this.raises = raises;
  }

  @Override
  public int count() {
    return answer.servedCount();
  }

  @Override
  public int[] list() {
    if (list == null) {
      list = answer.served();
    }
    return list;
  }

  @Override
  public double[] breakEven() {
    if (breakEven == null) {
      breakEven = computeBreakEven(list());
    }
    return breakEven;
  }

  private double[] computeBreakEven(int[] served) {
    SiteLinks links = new SiteLinks(nodeInstance, site, new double[0]);
    raises.load(site.saturation());
    double[] prices = new double[served.length];
    int lastClass = -1;
    double rent = 0;
    for (int k = 0; k < served.length; k++) {
      int j = served[k];
      int itsClass = raises.classes.classOf[j];
      rent = itsClass == lastClass ? rent : site.mu() - raises.ofClass(itsClass);
      lastClass = itsClass;
      prices[k] = links.unitCost[j] * links.distance(j) + rent;
    }
    return prices;
  }

  @Override
  public double @Nullable [] weights() {
    return null;
  }
}
