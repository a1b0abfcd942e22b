package org.weberbound.internal.cells.master;

import java.util.Arrays;

/** Eliminates the customers, which leaves a banded matrix with rows μ and y for each site. */
final class SiteSpaceSystem extends NewtonSystem {
  // The links again, by customer and then by site.
  private int[] customerStart = new int[0];
  private int[] link = new int[0];
  private int[] linkSite = new int[0];

  private double[] flexes = new double[0];
  private double[] follows = new double[0];
  private long products;

  SiteSpaceSystem(SiteProgram program) {
    super(program);
  }

  @Override
  void prepare() {
    super.prepare();
    transposeLinks();
    int[] firstPair = new int[program.sites + (program.rows() + 1) / 2];
    for (int s = 0; s < program.sites; s++) {
      firstPair[s] = s;
      for (int p = program.linkStart[s]; p < program.linkStart[s + 1]; p++) {
        firstPair[s] = Math.min(firstPair[s], linkSite[customerStart[program.linkCustomer[p]]]);
      }
    }
    matrix.shape(firstPair);
    flexes = new double[program.sites];
    follows = new double[program.sites];
  }

  private void transposeLinks() {
    customerStart = new int[program.customers + 1];
    for (int p = 0; p < program.links; p++) {
      customerStart[program.linkCustomer[p] + 1]++;
    }
    products = 0;
    for (int j = 0; j < program.customers; j++) {
      products += (long) customerStart[j + 1] * customerStart[j + 1];
      customerStart[j + 1] += customerStart[j];
    }
    if (link.length < program.links) {
      link = new int[program.linkCost.length];
      linkSite = new int[program.linkCost.length];
    }
    int[] next = Arrays.copyOf(customerStart, program.customers);
    for (int s = 0; s < program.sites; s++) {
      for (int p = program.linkStart[s]; p < program.linkStart[s + 1]; p++) {
        int at = next[program.linkCustomer[p]]++;
        link[at] = p;
        linkSite[at] = s;
      }
    }
  }

  @Override
  long work() {
    return products / 2 + matrix.operations() / 4;
  }

  @Override
  void factor() {
    matrix.clear();
    for (int j = 0; j < program.customers; j++) {
      subtractCustomer(j);
    }
    int rows = 2 * program.sites;
    for (int s = 0; s < program.sites; s++) {
      matrix.addDiagonal(2 * s, muTerm[s]);
      matrix.addDiagonal(2 * s + 1, -weightTerm[s]);
      matrix.values[matrix.rowStart[2 * s + 1] + 2 * s] += crossTerm[s];
      for (int row : program.siteRows[s]) {
        matrix.values[matrix.rowStart[rows + row] + 2 * s + 1] = program.rowCoefficient[row];
      }
    }
    for (int row = 0; rows + row < matrix.size(); row++) {
      matrix.addDiagonal(rows + row, row < program.rows() ? rowTerm[row] : 1);
    }
    matrix.factor();
  }

  private void subtractCustomer(int customer) {
    int start = customerStart[customer];
    int count = customerStart[customer + 1] - start;
    double inverse = 1 / customerTerm[customer];
    double[] values = matrix.values;
    for (int a = 0; a < count; a++) {
      int site = linkSite[start + a];
      flexes[a] = program.isLimited(site) ? -flex[link[start + a]] : 0;
      follows[a] = follow[link[start + a]];
      double muFactor = flexes[a] * inverse;
      double weightFactor = follows[a] * inverse;
      int muRow = matrix.rowStart[2 * site];
      int weightRow = matrix.rowStart[2 * site + 1];
      for (int b = 0; b <= a; b++) {
        int column = 2 * linkSite[start + b];
        double otherFlex = flexes[b];
        double otherFollow = follows[b];
        values[muRow + column] -= muFactor * otherFlex;
        values[muRow + column + 1] -= muFactor * otherFollow;
        values[weightRow + column] -= weightFactor * otherFlex;
        values[weightRow + column + 1] -= weightFactor * otherFollow;
      }
    }
  }

  @Override
  void solve(Variables side) {
    double[] price = side.price();
    for (int j = 0; j < program.customers; j++) {
      price[j] /= customerTerm[j];
    }
    double[] reduced = new double[matrix.size()];
    for (int s = 0; s < program.sites; s++) {
      double flexed = 0;
      double followed = 0;
      for (int p = program.linkStart[s]; p < program.linkStart[s + 1]; p++) {
        flexed += flex[p] * price[program.linkCustomer[p]];
        followed += follow[p] * price[program.linkCustomer[p]];
      }
      reduced[2 * s] = program.isLimited(s) ? side.mu()[s] + flexed : 0;
      reduced[2 * s + 1] = side.weight()[s] - followed;
    }
    System.arraycopy(side.row(), 0, reduced, 2 * program.sites, program.rows());
    matrix.solve(reduced);
    System.arraycopy(reduced, 2 * program.sites, side.row(), 0, program.rows());
    double[] pushed = new double[program.customers];
    for (int s = 0; s < program.sites; s++) {
      double mu = reduced[2 * s];
      double weight = reduced[2 * s + 1];
      side.mu()[s] = mu;
      side.weight()[s] = weight;
      for (int p = program.linkStart[s]; p < program.linkStart[s + 1]; p++) {
        pushed[program.linkCustomer[p]] += follow[p] * weight - flex[p] * mu;
      }
    }
    for (int j = 0; j < program.customers; j++) {
      price[j] -= pushed[j] / customerTerm[j];
    }
  }
}
