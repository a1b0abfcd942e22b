package org.weberbound.internal.cells.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Distance;
import org.weberbound.internal.cells.node.Saturation;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.kernel.cells.Cells;

/** Bounds from multipliers for each corner, against the host's valuation of places in the cells. */
class CellBoundsTest {
  @ParameterizedTest
  @ValueSource(strings = {"euclidean", "manhattan", "squared", "lp:1.3", "lp:4", "great-circle"})
  void theKernelsMultipliersGiveAboutTheHostsBoundWithNoSearch(String distance) {
    PricedSample sample = new PricedSample(Distance.parse(distance), 20, 0);
    CellBounds bounds = pairsOfCells(sample, 1e-3);
    double[] exact =
        bounded(
            bounds,
            chosen -> bounds.boundInDoubles(chosen, unlimited(), cell -> Double.NEGATIVE_INFINITY));
    long searched = sample.valuers.own().precise().work();
    double[] found = byCorners(bounds, Double.MAX_VALUE);
    assertThat(sample.valuers.own().precise().work()).isEqualTo(searched);
    assertBelowThePlaces(sample, bounds.cells, found);
    // A customer in or beside a cell has a flattened plane, which the kernel knows nothing of.
    assertThat(
            IntStream.range(0, found.length)
                .filter(k -> found[k] > exact[k] - 2 * sample.noise)
                .count())
        .isGreaterThan(9L * found.length / 10);
  }

  @Test
  void multipliersTooRoughForTheToleranceAreLeftToTheHost() {
    PricedSample sample = new PricedSample(Distance.EUCLIDEAN, 20, 0);
    CellBounds bounds = pairsOfCells(sample, 1e-3);
    double[] exact =
        bounded(
            bounds,
            chosen -> bounds.boundInDoubles(chosen, unlimited(), cell -> Double.NEGATIVE_INFINITY));
    assertThat(byCorners(bounds, 1e-6 * sample.noise)).isEqualTo(exact);
  }

  @ParameterizedTest
  @CsvSource({"euclidean, 1e-6", "euclidean, 3", "manhattan, 0.5", "squared, 2", "great-circle, 1"})
  void anyMultipliersGiveABound(String distance, double side) {
    PricedSample sample = new PricedSample(Distance.parse(distance), 9, 0);
    SiteValuer host = sample.valuers.own();
    Cells cells = pairsOfCells(sample, side).cells;
    SplittableRandom random = new SplittableRandom(1);
    double[] bounds = new double[cells.size];
    for (int cell = 0; cell < cells.size; cell++) {
      // Each corner takes the best ones of some place in the cell, with a μ that may be far off.
      TrialSite[] corners = new TrialSite[CellLinks.CORNERS];
      for (int corner = 0; corner < corners.length; corner++) {
        TrialSite best =
            host.withBestMultipliers(
                TrialSite.at(
                    cells.group[cell],
                    random.nextDouble(cells.x0[cell], cells.x1[cell]),
                    cells.y0[cell],
                    0,
                    Saturation.NONE),
                0);
        corners[corner] =
            best.valuedAt(
                best.mu() * (random.nextInt(4) == 0 ? random.nextDouble(2) : 1),
                best.saturation(),
                0);
      }
      bounds[cell] = host.corners().bound(cells, cell, corners);
    }
    assertBelowThePlaces(sample, cells, bounds);
  }

  /** Too low an estimate lets cells multiply, and too high a one keeps bounds short. */
  @ParameterizedTest
  @ValueSource(strings = {"euclidean", "manhattan", "squared", "lp:4"})
  void theNoiseIsAboutWhatTheKernelLosesInATinyCell(String distance) {
    PricedSample sample = new PricedSample(Distance.parse(distance), 0, 3000);
    CellBounds bounds = pairsOfCells(sample, 1e-9);
    double[] exact =
        bounded(
            bounds,
            chosen -> bounds.boundInDoubles(chosen, unlimited(), cell -> Double.NEGATIVE_INFINITY));
    double[] floats = bounded(bounds, chosen -> bounds.boundByKernel(0, new double[] {0, 0}, 0));
    double lost =
        IntStream.range(0, exact.length).mapToDouble(k -> exact[k] - floats[k]).max().orElseThrow();
    double noise =
        sample.pool(sample.valuers, 0.01).scales().stream()
            .mapToDouble(GroupScale::noise)
            .max()
            .orElseThrow();
    assertThat(lost / noise).isBetween(0.2, 1.5);
  }

  /** Two cells that share a side, near each of the sample's sites. */
  private static CellBounds pairsOfCells(PricedSample sample, double side) {
    SitePool pool = sample.pool(sample.valuers, 0.01);
    Cells cells = new Cells();
    CellBounds bounds =
        new CellBounds(sample.node, sample.valuers, PricedSample.HOST, cells, pool, () -> false);
    bounds.cover(sample.all);
    int[] origin = {0, cells.size - 1};
    cells.size = 0;
    for (TrialSite site : sample.sites.subList(0, 20)) {
      for (int k = 0; k < 2; k++) {
        double left = site.x() + 0.3 + k * side;
        int cell =
            cells.add(
                left,
                site.x() + 0.3 + (k + 1) * side,
                site.y() + 0.4,
                site.y() + 0.4 + side,
                site.group(),
                origin[site.group()]);
        cells.table[cell] = 0;
      }
    }
    return bounds;
  }

  private static double[] byCorners(CellBounds bounds, double noise) {
    return bounded(
        bounds,
        chosen ->
            bounds.boundByCorners(chosen, unlimited(), cell -> Double.NEGATIVE_INFINITY, noise));
  }

  private static double[] bounded(CellBounds bounds, Consumer<int[]> way) {
    Cells cells = bounds.cells;
    Arrays.fill(cells.value, Double.NEGATIVE_INFINITY);
    way.accept(IntStream.range(0, cells.size).toArray());
    return Arrays.copyOf(cells.value, cells.size);
  }

  private static double[] unlimited() {
    return new double[] {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
  }

  private static void assertBelowThePlaces(PricedSample sample, Cells cells, double[] bounds) {
    for (int cell = 0; cell < cells.size; cell++) {
      Box box = cells.box(cell);
      for (double x : new double[] {box.x0(), box.centreX(), box.x1()}) {
        for (double y : new double[] {box.y0(), box.centreY(), box.y1()}) {
          TrialSite site = TrialSite.at(cells.group[cell], x, y, 0, Saturation.NONE);
          assertThat(bounds[cell])
              .isFinite()
              .isLessThanOrEqualTo(
                  sample.valuers.own().value(site, sample.all, sample.unitCost).value());
        }
      }
    }
  }
}
