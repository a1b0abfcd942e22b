package org.weberbound.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

class DualSimplexTest {
  /** Small whole numbers make many ties, and the guesses are at random. */
  @Test
  void theDualsProveWhatOjAlgoFinds() {
    DualSimplex simplex = new DualSimplex();
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      ExpressionsBasedModel model = new ExpressionsBasedModel();
      simplex.clear();
      int[] targets = random.ints(1 + random.nextInt(6), 1, 15).toArray();
      List<Expression> rows = new ArrayList<>();
      List<Column> columns = new ArrayList<>();
      for (int target : targets) {
        int row = simplex.addRow(target, random.nextInt(-3, 4));
        rows.add(model.addExpression().level(target));
        columns.add(new Column(new int[] {row}, random.nextInt(3), target));
        simplex.addSlack(row, columns.get(row).cost, target);
      }
      for (int left = random.nextInt(30); left > 0; left--) {
        int[] in = IntStream.range(0, targets.length).filter(row -> random.nextBoolean()).toArray();
        Column column = new Column(in, random.nextInt(-6, 3), random.nextInt(1, 5));
        columns.add(column);
        simplex.addColumn(simplex.addPattern(in, in.length), column.cost, column.upper);
      }
      for (Column column : columns) {
        Variable variable = model.addVariable().lower(0).upper(column.upper).weight(column.cost);
        Arrays.stream(column.rows).forEach(row -> rows.get(row).set(variable, 1));
      }

      simplex.solve();

      double dual =
          -IntStream.range(0, targets.length)
              .mapToDouble(row -> simplex.dual(row) * targets[row])
              .sum();
      double primal = 0;
      for (int k = 0; k < columns.size(); k++) {
        Column column = columns.get(k);
        dual +=
            column.upper
                * Math.min(
                    0, column.cost + Arrays.stream(column.rows).mapToDouble(simplex::dual).sum());
        primal += column.cost * simplex.amount(k);
      }
      double optimum = model.minimise().getValue();
      assertThat(dual).as("seed %d", seed).isCloseTo(optimum, within(1e-7));
      assertThat(primal).as("seed %d", seed).isCloseTo(optimum, within(1e-7));
    }
  }

  private record Column(int[] rows, double cost, double upper) {}
}
