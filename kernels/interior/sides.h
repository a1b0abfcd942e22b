// What the first parts of the links' and the slacks' steps add to each equation.

// Sums a field over a site's links whose masks have all these bits.
FUNCTION Wide sum_links(const Master* m, int field, int site, int bits) {
  Wide sum = wide(0.0f);
#pragma unroll 2
  for (int j = 0; j < m->customers; j++) {
    const int entry = site * m->columns + j;
    sum = plus(sum, wide((mask_of(m, entry) & bits) == bits ? links(m, field)[entry] : 0.0f));
  }
  return sum;
}

FUNCTION Wide unknown_side(const Master* m, int unknown) {
  const int site = site_of(m, unknown);
  const bool weight = is_weight(m, unknown);
  const Wide sum =
      sum_links(m, weight ? LINK_GAINED : LINK_SHIPPED, site, 1 << (unknown - first_of(m, site)));
  const float own = pairs(m, PAIR_SLACK_STEP)[unknown];
  const Wide side = plus(plus(sum, wide(hinge_column(m, unknown) > 0 ? -own : own)),
                         wide(pairs(m, PAIR_SLACK_STEP)[deficit_pair(m, unknown)]));
  return weight ? negated(side) : side;
}

// Also sets the column's term on the diagonal.
FUNCTION Wide column_side(const Master* m, int column, Wide* diagonal) {
  const int pair = column_pair(m, column);
  Wide side = wide(pairs(m, PAIR_SLACK_STEP)[pair]);
  *diagonal = plus(wide(of_column(m, COLUMN_GIVE, column)), wide(give_of(m, pair)));
#pragma unroll 1
  for (int site = 0; site < m->sites; site++) {
    const int entry = site * m->columns + column;
    const int mask = mask_of(m, entry);
    if (mask != 0 && column < m->customers) {
      side = minus(side, wide(links(m, LINK_SHIPPED)[entry]));
      *diagonal = plus(*diagonal, wide(links(m, LINK_FLEX)[entry]));
    } else if (mask != 0) {
      FOR_LIMITS(hinge, m, site, mask) {
        const int deficit = deficit_pair(m, hinge);
        const float slope = of_unknown(m, UNKNOWN_SLOPE, hinge);
        side = plus(side, product(slope, pairs(m, PAIR_SLACK_STEP)[deficit]));
        *diagonal = plus(*diagonal, times(product(give_of(m, deficit), slope), wide(slope)));
      }
    }
  }
  return side;
}
