// Newton's system, as in CustomerSpaceSystem.java: each site's block is eliminated, which leaves a
// definite matrix on the columns. The right-hand side is one more column, so factoring substitutes
// it forward, and a second side takes the same code for that column alone.

// A pivot that rounding has shrunk below this share of its diagonal entry is raised to it.
#define LEAST_PIVOT 2e-13f

// The work-items that share a row of the matrix while it is factored.
#define ROW_ITEMS (GROUP_SIZE < 8 ? GROUP_SIZE : 8)

typedef struct {
  Wide lower[(MOST_COLUMNS + 1) * (MOST_COLUMNS + 2) / 2];  // L·D, row by row
  Wide inverse[MOST_COLUMNS];
  Wide step[MOST_COLUMNS];
  float least[MOST_COLUMNS];
} Matrix;

FUNCTION LOCAL Wide* row_of(LOCAL Matrix* matrix, int row) {
  return matrix->lower + row * (row + 1) / 2;
}

FUNCTION void write_sides(const Master* m, bool factors, LOCAL Matrix* matrix) {
  for (int column = LOCAL_ID; column < m->columns; column += GROUP_SIZE) {
    Wide diagonal;
    const Wide side = column_side(m, column, &diagonal);
    row_of(matrix, m->columns)[column] =
        plus(side, wide(pairs(m, PAIR_RESIDUAL)[column_pair(m, column)]));
    if (factors) {
      row_of(matrix, column)[column] = diagonal;
    }
  }
  // Counted from the other end, these fall to work-items that have no column.
  for (int unknown = GROUP_SIZE - 1 - LOCAL_ID; unknown < m->unknowns; unknown += GROUP_SIZE) {
    coupled(m, unknown)[m->columns] =
        plus(unknown_side(m, unknown), wide(pairs(m, PAIR_RESIDUAL)[unknown]));
  }
}

// Returns the entry of an unknown's row in the k-th column of its block, on or below the diagonal.
FUNCTION Wide block_entry(const Master* m, int unknown, int k) {
  const int site = site_of(m, unknown);
  const int first = first_of(m, site);
  const bool own = unknown == first + k;
  const bool weight = is_weight(m, unknown);
  const int field = !weight ? LINK_FLEX : own ? LINK_STIFFNESS : LINK_FOLLOW;
  Wide sum = sum_links(m, field, site, 1 << k | 1 << (unknown - first));
  if (own) {
    sum = plus(plus(sum, wide(give_of(m, unknown))), wide(give_of(m, deficit_pair(m, unknown))));
  } else if (weight) {
    sum = minus(sum, wide(of_unknown(m, UNKNOWN_AMOUNT, first + k)));
  }
  return weight ? negated(sum) : sum;
}

// Finishes the k-th column of every block. Only a weight's pivot is negative.
FUNCTION void factor_blocks(const Master* m, int k) {
  for (int unknown = LOCAL_ID; unknown < m->unknowns; unknown += GROUP_SIZE) {
    const int first = first_of(m, site_of(m, unknown));
    if (unknown >= first + k) {
      Wide entry = block_entry(m, unknown, k);
      const float least = LEAST_PIVOT * entry.high;
#pragma unroll 1
      for (int j = 0; j < k; j++) {
        const Wide factor = times(block_row(m, first + k)[j], inverses(m)[first + j]);
        entry = minus(entry, times(block_row(m, unknown)[j], factor));
      }
      entry = settled(entry);
      block_row(m, unknown)[k] = entry;
      if (unknown == first + k) {
        inverses(m)[unknown] = reciprocal(least > 0.0f && entry.high < least ? wide(least) : entry);
      }
    }
  }
}

// Returns an unknown's coefficient in a column that its site meets there.
FUNCTION Wide coefficient(const Master* m, int unknown, bool weight, int entry, int column) {
  if (column < m->customers) {
    return wide(weight ? links(m, LINK_FOLLOW)[entry] : -links(m, LINK_FLEX)[entry]);
  }
  return weight
             ? wide(grid(m)[entry])
             : product(give_of(m, deficit_pair(m, unknown)), of_unknown(m, UNKNOWN_SLOPE, unknown));
}

FUNCTION bool meets(const Master* m, int site, int column) {
  return column == m->columns || mask_of(m, site * m->columns + column) != 0;
}

// Substitutes a column forward through a site's block.
FUNCTION void couple(const Master* m, int site, int column) {
  const int first = first_of(m, site);
  const int last = weight_of(m, site);
  const int entry = site * m->columns + column;
#pragma unroll 1
  for (int unknown = first; unknown <= last; unknown++) {
    Wide sum = wide(0.0f);
    if (column == m->columns) {
      sum = coupled(m, unknown)[column];
    } else if ((mask_of(m, entry) >> (unknown - first) & 1) != 0) {
      sum = coefficient(m, unknown, unknown == last, entry, column);
    }
    for (int j = first; j < unknown; j++) {
      sum = minus(sum, times(block_row(m, unknown)[j - first], scaled(m, j)[column]));
    }
    sum = settled(sum);
    coupled(m, unknown)[column] = sum;
    scaled(m, unknown)[column] = times(sum, inverses(m)[unknown]);
  }
}

// A work-item sums an entry over all sites, so nothing is added to from two places.
FUNCTION void assemble(const Master* m, int row, int column, LOCAL Matrix* matrix) {
  Wide sum = wide(0.0f);
  if (row == column || row == m->columns) {
    sum = row_of(matrix, row)[column];
  }
  const float own = sum.high;
#pragma unroll 1
  for (int site = 0; site < m->sites; site++) {
    if (meets(m, site, row) && meets(m, site, column)) {
      const int last = weight_of(m, site);
      for (int unknown = first_of(m, site); unknown <= last; unknown++) {
        sum = minus(sum, times(coupled(m, unknown)[row], scaled(m, unknown)[column]));
      }
    }
  }
  sum = settled(sum);
  row_of(matrix, row)[column] = sum;
  if (row == column) {
    matrix->least[row] = LEAST_PIVOT * fmax(own, sum.high);
  }
}

// Sets the matrix from a row on.
FUNCTION void eliminate_sites(const Master* m, int from, LOCAL Matrix* matrix) {
  const int width = m->columns + 1 - from;
  for (int task = LOCAL_ID; task < m->sites * width; task += GROUP_SIZE) {
    if (meets(m, task / width, from + task % width)) {
      couple(m, task / width, from + task % width);
    }
  }
  BARRIER();
  const int end = m->columns * (m->columns + 3) / 2;
  int row = from;
  for (int at = from * (from + 1) / 2 + LOCAL_ID; at < end; at += GROUP_SIZE) {
    while (at >= (row + 1) * (row + 2) / 2) {
      row++;
    }
    assemble(m, row, at - row * (row + 1) / 2, matrix);
  }
  BARRIER();
}

// Factors the rows from one on, a column at a time.
FUNCTION void factor_matrix(const Master* m, int from, LOCAL Matrix* matrix) {
  const int items = from == 0 ? ROW_ITEMS : GROUP_SIZE;
  int k = 0;
  do {
    const Wide pivot = row_of(matrix, k)[k];
    const Wide inverse = reciprocal(pivot.high < matrix->least[k] ? wide(matrix->least[k]) : pivot);
    if (LOCAL_ID == 0) {
      matrix->inverse[k] = inverse;
    }
    for (int i = max(from, k + 1) + LOCAL_ID / items; i <= m->columns; i += GROUP_SIZE / items) {
      LOCAL Wide* row = row_of(matrix, i);
      const Wide factor = times(row[k], inverse);
#pragma unroll 1
      for (int j = k + 1 + LOCAL_ID % items; j <= min(i, m->columns - 1); j += items) {
        row[j] = settled(minus(row[j], times(factor, row_of(matrix, j)[k])));
      }
    }
    BARRIER();
  } while (++k < m->columns);
}

FUNCTION void solve_columns(const Master* m, LOCAL Matrix* matrix) {
  LOCAL Wide* side = row_of(matrix, m->columns);
  int k = m->columns - 1;
  do {
    const Wide step = times(settled(side[k]), matrix->inverse[k]);
    if (LOCAL_ID == 0) {
      matrix->step[k] = step;
    }
    for (int j = LOCAL_ID; j < k; j += GROUP_SIZE) {
      side[j] = minus(side[j], times(row_of(matrix, k)[j], step));
    }
    BARRIER();
  } while (--k >= 0);
}

FUNCTION void solve_sites(const Master* m, LOCAL Matrix* matrix) {
  for (int unknown = LOCAL_ID; unknown < m->unknowns; unknown += GROUP_SIZE) {
    const int site = site_of(m, unknown);
    Wide sum = coupled(m, unknown)[m->columns];
    for (int column = 0; column < m->columns; column++) {
      if (meets(m, site, column)) {
        sum = minus(sum, times(coupled(m, unknown)[column], matrix->step[column]));
      }
    }
    steps(m)[unknown] = sum;
  }
  BARRIER();
  for (int site = LOCAL_ID; site < m->sites; site += GROUP_SIZE) {
    const int first = first_of(m, site);
    const int last = weight_of(m, site);
#pragma unroll 1
    for (int unknown = last; unknown >= first; unknown--) {
      Wide sum = steps(m)[unknown];
#pragma unroll 1
      for (int j = last; j > unknown; j--) {
        sum = minus(sum, times(block_row(m, j)[unknown - first], steps(m)[j]));
      }
      steps(m)[unknown] = times(settled(sum), inverses(m)[unknown]);
    }
  }
  BARRIER();
}

// Sets the steps of the columns and of the sites' unknowns, with new factors or the last ones.
FUNCTION void solve_system(const Master* m, bool factors, LOCAL Matrix* matrix) {
  write_sides(m, factors, matrix);
  int k = 0;
  do {
    if (factors) {
      factor_blocks(m, k);
    }
    BARRIER();
  } while (factors & (++k < m->widest));
  const int from = factors ? 0 : m->columns;
  eliminate_sites(m, from, matrix);
  factor_matrix(m, from, matrix);
  solve_columns(m, matrix);
  solve_sites(m, matrix);
}
