package org.weberbound.internal.cpu;

import java.util.Arrays;
import org.weberbound.internal.kernel.rlt.RltLayout;

/** Steps what arcs share: the sites, and the prices of the supply and demand rows and the cuts. */
final class RltLines {
  private final RltState state;
  private final RltLayout layout;

  /** By line: for a site its extrapolated coordinate, for a demand row its extrapolated sum. */
  private final float[] ahead;

  /** A site's part of the Lagrangian from its arcs is curve·x² − pull·x, and the same in y. */
  final float[] pull;

  final float[] curve;

  RltLines(RltState state) {
    this.state = state;
    layout = state.layout;
    ahead = new float[layout.lines];
    pull = new float[layout.supply];
    curve = new float[layout.facilities];
  }

  /** Steps the sites, and hands them and the prices to the arcs. */
  void stepSites() {
    float[] resident = state.resident;
    int demandPrices = layout.iterateLines + layout.demand;
    for (int i = 0; i < layout.facilities; i++) {
      float priceX = state.line(layout.supplyX + i);
      float priceY = state.line(layout.supplyY + i);
      float x = stepSite(i, i, priceX, resident[RltLayout.WIDTH]);
      float y = stepSite(i, layout.siteY + i, priceY, resident[RltLayout.HEIGHT]);
      float price = state.line(layout.supply + i);
      int first = i * layout.columns;
      for (int j = 0; j < layout.columns; j++) {
        state.siteX[first + j] = x;
        state.siteY[first + j] = y;
        state.priceX[first + j] = priceX;
        state.priceY[first + j] = priceY;
        state.flowPrice[first + j] = price + state.iterate[demandPrices + j];
      }
    }
  }

  /** Sums the arcs' terms, and steps the prices. */
  void stepPrices() {
    Arrays.fill(ahead, layout.demand, layout.cuts, 0);
    for (int i = 0; i < layout.facilities; i++) {
      stepSupply(i);
      sumPulls(i);
    }
    for (int line = layout.demand; line < layout.cuts; line++) {
      stepPrice(line, ahead[line] - state.lineData(line));
    }
    for (int k = 0; k < RltLayout.CUTS; k++) {
      stepCut(k);
    }
    Arrays.fill(state.cutParts, 0);
  }

  private void stepCut(int cut) {
    int line = layout.cuts + cut;
    float surplus = -state.lineData(line);
    for (int lane = 0; lane < RltLayout.TILE; lane++) {
      surplus += state.cutParts[cut * RltLayout.TILE + lane];
    }
    if (cut == RltLayout.SURROGATE) {
      for (int site = 0; site < layout.supply; site++) {
        surplus += state.lineData(site) * ahead[site];
      }
    }
    float moved = state.line(line) - step(line) * surplus;
    state.settle(layout.iterateLines + line, RltState.positive(moved));
  }

  private float stepSite(int facility, int line, float price, float end) {
    float force =
        pull[line]
            - price * state.lineData(layout.supply + facility)
            + state.cutPrice(RltLayout.SURROGATE) * state.lineData(line);
    float damping = 1 + 2 * step(line) * RltState.positive(curve[facility]);
    float moved = (state.line(line) + step(line) * force) / damping;
    ahead[line] = state.settle(layout.iterateLines + line, RltState.clamp(moved, 0, end));
    return ahead[line];
  }

  private void stepSupply(int facility) {
    float flow = 0;
    float flowX = 0;
    float flowY = 0;
    int first = facility * layout.columns;
    for (int j = 0; j < layout.columns; j++) {
      flow += state.flow[first + j];
      flowX += state.flowX[first + j];
      flowY += state.flowY[first + j];
      ahead[layout.demand + j] += state.flow[first + j];
    }
    float balance = state.lineData(layout.supply + facility);
    float leverX = ahead[facility] - state.resident[RltLayout.CENTRE_X];
    float leverY = ahead[layout.siteY + facility] - state.resident[RltLayout.CENTRE_Y];
    stepPrice(layout.supply + facility, flow - balance);
    stepPrice(layout.supplyX + facility, flowX - balance * leverX);
    stepPrice(layout.supplyY + facility, flowY - balance * leverY);
  }

  private void sumPulls(int facility) {
    float pullX = 0;
    float pullY = 0;
    float bend = 0;
    int first = facility * layout.columns;
    for (int arc = first; arc < first + layout.columns; arc++) {
      pullX += state.offsetForceX[arc];
      pullY += state.offsetForceY[arc];
      bend += state.bend[arc];
    }
    pull[facility] = pullX;
    pull[layout.siteY + facility] = pullY;
    curve[facility] = bend;
  }

  private void stepPrice(int line, float surplus) {
    state.settle(layout.iterateLines + line, state.line(line) - step(line) * surplus);
  }

  private float step(int line) {
    return state.input[state.node + layout.lineSteps + line];
  }
}
