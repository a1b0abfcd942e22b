package org.weberbound;

/** Two pairs of customers, 2 and 10 wide and far apart: 2, 3 and 4 facilities cost 12, 2 and 0. */
final class Towns {
  private Towns() {}

  static Problem.Builder customers() {
    return Problem.inPlane()
        .customer("a", new Location(0, 0), 1)
        .customer("b", new Location(2, 0), 1)
        .customer("c", new Location(100, 0), 1)
        .customer("d", new Location(100, 10), 1);
  }

  /** Returns the problem with facilities that can each serve one pair. */
  static Problem with(int facilities) {
    return customers().facilities(facilities, 2).build();
  }

  static Solver solver() {
    return Solver.builder().backend(Backend.JAVA).threads(1).build();
  }

  static Result solve(Problem problem, Options options) {
    try (Solver solver = solver()) {
      return solver.solve(problem, options);
    }
  }
}
