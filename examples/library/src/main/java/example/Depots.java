package example;

import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Solver;

/** Places two depots for four cities. */
public final class Depots {
  private Depots() {}

  public static void main(String[] args) {
    Problem problem =
        Problem.onGlobe()
            .customer("Paris", Location.latLon(48.86, 2.35), 40)
            .customer("Lyon", Location.latLon(45.76, 4.84), 25)
            .customer("Berlin", Location.latLon(52.52, 13.40), 35)
            .customer("Munich", Location.latLon(48.14, 11.58), 20)
            .facilities(2, 60)
            .build();
    try (Solver solver = Solver.create()) {
      Result result = solver.solve(problem);
      System.out.println(result);
      result.sites().forEach(System.out::println);
    }
  }
}
