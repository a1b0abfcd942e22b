package org.weberbound.internal.cells.master;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.descent.SweepState;
import org.weberbound.internal.interior.Variables;

class SweepScheduleTest {
  private static final int CUSTOMERS = 60_000;
  private static final int SITES = 400;
  private static final int LINKS = 2_000;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void everySiteIsVisitedOnceAndLanesShareNoCustomer(int threads) {
    SiteProgram program = sitesAlongALine();
    var start =
        new Variables(
            ones(CUSTOMERS), ones(SITES), new double[SITES], new double[0], new double[1]);
    SweepState state;
    try (Workers workers = new Workers(1)) {
      state = new ShareBlocks(program, workers).layOut(start, 1, 1, 1);
    }
    var phases = new SweepSchedule(program, state, threads).phases;

    assertThat(phases.get(0).length).isEqualTo(threads);
    assertThat(
            phases.stream().flatMap(Arrays::stream).flatMapToInt(Arrays::stream).sorted().toArray())
        .isEqualTo(IntStream.range(0, SITES).toArray());
    for (int[][] phase : phases) {
      BitSet touched = new BitSet();
      for (int[] lane : phase) {
        BitSet own = customersOf(program, lane);
        assertThat(own.intersects(touched)).isFalse();
        touched.or(own);
      }
    }
  }

  private static BitSet customersOf(SiteProgram program, int[] sites) {
    BitSet customers = new BitSet();
    for (int site : sites) {
      for (int k = 0; k < LINKS; k++) {
        customers.set(program.linkCustomer[program.firstLink(site) + k]);
      }
    }
    return customers;
  }

  private static SiteProgram sitesAlongALine() {
    SplittableRandom random = new SplittableRandom(1);
    SiteProgram program = new SiteProgram(ones(CUSTOMERS));
    program.reset(SITES, new double[] {40}, 1, new double[0]);
    for (int site = 0; site < SITES; site++) {
      int first = random.nextInt(CUSTOMERS - LINKS);
      int link = program.addSegment(0, LINKS);
      for (int k = 0; k < LINKS; k++) {
        program.linkCustomer[link + k] = first + k;
      }
      program.siteX[site] = first;
      program.endSite(LINKS, LINKS, 0, new int[] {0}, new double[] {1});
    }
    return program;
  }

  private static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }
}
