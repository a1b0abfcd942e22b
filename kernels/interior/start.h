// Puts the point on the central path, near the given prices. Whole values stand in for the first
// parts of steps, so that the sums in sides.h give the residuals.

FUNCTION void set_pair(const Master* m, int pair, float leader, float mass, float kappa) {
  const float slack = mass > 0.0f ? kappa * mass / leader : 0.0f;
  pairs(m, PAIR_LEADER)[pair] = leader;
  pairs(m, PAIR_SLACK)[pair] = slack;
  pairs(m, PAIR_MASS)[pair] = mass;
  pairs(m, PAIR_LEADER_STEP)[pair] = 0.0f;
  pairs(m, PAIR_SLACK_STEP)[pair] = slack;
  pairs(m, PAIR_RESIDUAL)[pair] = 0.0f;
}

FUNCTION float starting_price(const Master* m, int column, float kappa) {
  return column < m->free_columns ? 0.0f : fmax(of_column(m, COLUMN_START, column), 3.0f * kappa);
}

FUNCTION void centre_pairs(const Master* m, float kappa) {
  for (int column = LOCAL_ID; column < m->columns; column += GROUP_SIZE) {
    set_pair(m, column_pair(m, column), starting_price(m, column, kappa),
             column < m->free_columns ? 0.0f : 1.0f, kappa);
  }
  for (int unknown = LOCAL_ID; unknown < m->unknowns; unknown += GROUP_SIZE) {
    const float margin = kappa / of_unknown(m, UNKNOWN_START, weight_of(m, site_of(m, unknown)));
    const float start = of_unknown(m, UNKNOWN_START, unknown);
    const float mass = of_unknown(m, UNKNOWN_MASS, unknown);
    const int column = hinge_column(m, unknown);
    const float most = of_unknown(m, UNKNOWN_SLOPE, unknown) * starting_price(m, column, kappa);
    const float least = fmin(0.5f * most, margin);
    const float raise = fmax(least, fmin(most - least, start));
    const float tau = fmax(least, fmin(most - least, most - start));
    const float other = is_weight(m, unknown) ? start : fmax(start, 3.0f * margin);
    set_pair(m, unknown, column > 0 ? raise : other, mass, kappa);
    set_pair(m, deficit_pair(m, unknown), tau, column > 0 ? mass : 0.0f, kappa);
  }
}

// Returns μ, or −δ for a hinge.
FUNCTION float rent_of(const Master* m, int limit) {
  return hinge_column(m, limit) > 0 ? -pairs(m, PAIR_LEADER)[limit] : pairs(m, PAIR_LEADER)[limit];
}

FUNCTION void centre_link(const Master* m, int entry, float kappa) {
  const int site = entry / m->columns;
  float reduced = grid(m)[entry];
  FOR_LIMITS(limit, m, site, mask_of(m, entry)) { reduced += rent_of(m, limit); }
  const float width = kappa / pairs(m, PAIR_LEADER)[weight_of(m, site)];
  const float size = fabs(reduced) / width;
  const float least = width + 2.0f * width / (size + sqrt(size * size + 4.0f));
  const float alpha = least + fmax(reduced, 0.0f);
  const float beta = least + fmax(-reduced, 0.0f);
  const float demand = of_column(m, COLUMN_TARGET, entry % m->columns);
  links(m, LINK_SHARE)[entry] = kappa / alpha;
  links(m, LINK_ROOM)[entry] = kappa / beta;
  links(m, LINK_ALPHA)[entry] = alpha;
  links(m, LINK_BETA)[entry] = beta;
  for (int field = LINK_STEPS; field <= LINK_FLEX; field++) {
    links(m, field)[entry] = 0.0f;
  }
  links(m, LINK_SHIPPED)[entry] = demand * (kappa / alpha);
  links(m, LINK_GAINED)[entry] = demand * beta;
}

// A weight's still lacks its group's ν.
FUNCTION float unknown_residual(const Master* m, int unknown) {
  const int site = site_of(m, unknown);
  const float amount = of_unknown(m, UNKNOWN_AMOUNT, unknown);
  Wide sum = unknown_side(m, unknown);
  if (!is_weight(m, unknown)) {
    return rounded(minus(sum, product(amount, pairs(m, PAIR_LEADER)[weight_of(m, site)])));
  }
#pragma unroll 1
  for (int limit = first_of(m, site); limit < unknown; limit++) {
    sum = minus(sum, product(of_unknown(m, UNKNOWN_AMOUNT, limit), rent_of(m, limit)));
  }
#pragma unroll 1
  for (int column = m->free_columns; column < m->columns; column++) {
    sum = minus(sum, product(grid(m)[site * m->columns + column],
                             pairs(m, PAIR_LEADER)[column_pair(m, column)]));
  }
  return rounded(plus(sum, wide(amount)));
}

// Sets a column's residual. Each ν starts where the dual rows of its sites are met on average.
FUNCTION void balance_column(const Master* m, int column) {
  const int pair = column_pair(m, column);
  const bool group = column >= m->customers && column < m->free_columns;
  Wide diagonal;
  const Wide side = column_side(m, column, &diagonal);
  Wide held = wide(0.0f);
  float lacking = 0.0f;
#pragma unroll 1
  for (int site = 0; site < m->sites && column >= m->customers; site++) {
    const Wide part =
        product(grid(m)[site * m->columns + column], pairs(m, PAIR_LEADER)[weight_of(m, site)]);
    held = plus(held, part);
    lacking += part.high * pairs(m, PAIR_RESIDUAL)[weight_of(m, site)];
  }
  const float pull = of_column(m, COLUMN_GIVE, column) *
                     (pairs(m, PAIR_LEADER)[pair] - of_column(m, COLUMN_START, column));
  pairs(m, PAIR_RESIDUAL)[pair] =
      rounded(minus(plus(side, wide(of_column(m, COLUMN_TARGET, column))), held)) - pull;
  if (group) {
    pairs(m, PAIR_LEADER)[pair] = lacking / held.high;
  }
}

FUNCTION void begin(const Master* m, float kappa) {
  centre_pairs(m, kappa);
  BARRIER();
  for (int entry = LOCAL_ID; entry < m->entries; entry += GROUP_SIZE) {
    if (is_link(m, entry)) {
      centre_link(m, entry, kappa);
    }
  }
  BARRIER();
  for (int unknown = LOCAL_ID; unknown < m->unknowns; unknown += GROUP_SIZE) {
    pairs(m, PAIR_RESIDUAL)[unknown] = unknown_residual(m, unknown);
  }
  BARRIER();
  for (int column = LOCAL_ID; column < m->columns; column += GROUP_SIZE) {
    balance_column(m, column);
  }
  BARRIER();
  for (int site = LOCAL_ID; site < m->sites; site += GROUP_SIZE) {
#pragma unroll 1
    for (int column = m->customers; column < m->free_columns; column++) {
      pairs(m, PAIR_RESIDUAL)[weight_of(m, site)] -=
          grid(m)[site * m->columns + column] * pairs(m, PAIR_LEADER)[column_pair(m, column)];
    }
  }
  BARRIER();
}
