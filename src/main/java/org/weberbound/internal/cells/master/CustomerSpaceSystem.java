package org.weberbound.internal.cells.master;

import java.util.Arrays;

/** Eliminates each site's μ and y, which leaves a definite matrix with a row for each customer. */
final class CustomerSpaceSystem extends NewtonSystem {
  private long products;

  CustomerSpaceSystem(SiteProgram program) {
    super(program);
  }

  @Override
  void prepare() {
    super.prepare();
    int[] firstPair = new int[(program.customers + program.rows() + 1) / 2];
    for (int pair = 0; pair < program.customers / 2; pair++) {
      firstPair[pair] = pair;
    }
    products = 0;
    for (int s = 0; s < program.sites; s++) {
      int start = program.linkStart[s];
      int end = program.linkStart[s + 1];
      products += (long) (end - start) * (end - start);
      for (int p = start; p < end; p++) {
        int pair = program.linkCustomer[p] / 2;
        firstPair[pair] = Math.min(firstPair[pair], program.linkCustomer[start] / 2);
      }
    }
    matrix.shape(firstPair);
  }

  @Override
  long work() {
    return products / 4 + matrix.operations() / 4;
  }

  @Override
  void factor() {
    matrix.clear();
    for (int s = 0; s < program.sites; s++) {
      addSite(s);
    }
    for (int i = 0; i < matrix.size(); i++) {
      int row = i - program.customers;
      matrix.addDiagonal(i, row < 0 ? customerTerm[i] : row < program.rows() ? rowTerm[row] : 1);
    }
    matrix.factor();
  }

  private double inverseMuPivot(int site) {
    return program.isLimited(site) ? 1 / muTerm[site] : 0;
  }

  private double inverseWeightPivot(int site) {
    return 1 / (weightTerm[site] + crossTerm[site] * crossTerm[site] * inverseMuPivot(site));
  }

  private void addSite(int site) {
    int start = program.linkStart[site];
    int end = program.linkStart[site + 1];
    int[] customer = program.linkCustomer;
    double[] values = matrix.values;
    double perMu = inverseMuPivot(site);
    double perWeight = inverseWeightPivot(site);
    double lean = crossTerm[site] * perMu;
    for (int a = start; a < end; a++) {
      double column = (follow[a] + lean * flex[a]) * perWeight;
      double byFlex = lean * column - flex[a] * perMu;
      int row = matrix.rowStart[customer[a]];
      for (int b = start; b <= a; b++) {
        values[row + customer[b]] += column * follow[b] + byFlex * flex[b];
      }
    }
    for (int count : program.siteRows[site]) {
      double column = program.rowCoefficient[count] * perWeight;
      int row = matrix.rowStart[program.customers + count];
      for (int b = start; b < end; b++) {
        values[row + customer[b]] += column * (follow[b] + lean * flex[b]);
      }
      for (int other : program.siteRows[site]) {
        if (other <= count) {
          values[row + program.customers + other] += column * program.rowCoefficient[other];
        }
      }
    }
  }

  @Override
  void solve(Variables side) {
    double[] reduced = Arrays.copyOf(side.price(), matrix.size());
    System.arraycopy(side.row(), 0, reduced, program.customers, program.rows());
    for (int s = 0; s < program.sites; s++) {
      double weight =
          (crossTerm[s] * inverseMuPivot(s) * side.mu()[s] - side.weight()[s])
              * inverseWeightPivot(s);
      double mu = (side.mu()[s] - crossTerm[s] * weight) * inverseMuPivot(s);
      for (int p = program.linkStart[s]; p < program.linkStart[s + 1]; p++) {
        reduced[program.linkCustomer[p]] -= follow[p] * weight - flex[p] * mu;
      }
      for (int row : program.siteRows[s]) {
        reduced[program.customers + row] -= program.rowCoefficient[row] * weight;
      }
    }
    matrix.solve(reduced);
    System.arraycopy(reduced, 0, side.price(), 0, program.customers);
    System.arraycopy(reduced, program.customers, side.row(), 0, program.rows());
    for (int s = 0; s < program.sites; s++) {
      double muSide = side.mu()[s];
      double weightSide = side.weight()[s];
      for (int p = program.linkStart[s]; p < program.linkStart[s + 1]; p++) {
        muSide += flex[p] * reduced[program.linkCustomer[p]];
        weightSide -= follow[p] * reduced[program.linkCustomer[p]];
      }
      for (int row : program.siteRows[s]) {
        weightSide -= program.rowCoefficient[row] * side.row()[row];
      }
      side.weight()[s] =
          (crossTerm[s] * inverseMuPivot(s) * muSide - weightSide) * inverseWeightPivot(s);
      side.mu()[s] = (muSide - crossTerm[s] * side.weight()[s]) * inverseMuPivot(s);
    }
  }
}
