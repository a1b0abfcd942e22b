// A dual simplex from the guessed multipliers. A cut gets a row only once it is violated, and one
// pivot passes many customers by a weighted selection.

// Directions are small whole numbers or simple fractions, so anything less is rounding.
#define LEAST_PIVOT 1e-3f

// As a share of the capacity: a violation that the sums' rounding may feign.
#define FEASIBLE 0x1p-18f

FUNCTION void compute_levels(const Site* site, LOCAL Basis* basis, int rows) {
  for (int row = LOCAL_ID; row < rows; row += GROUP_SIZE) {
    float residual = -by_cut(site, CUT_AMOUNT)[basis->cut[row]];
    for (int slot = row * SEGMENTS; slot < (row + 1) * SEGMENTS; slot++) {
      residual += slots(site, SLOT_STATE)[slot] == FULL ? slots(site, SLOT_UPPER)[slot] : 0.0f;
    }
    basis->column[row] = residual;
  }
  BARRIER();
  for (int row = LOCAL_ID; row < rows; row += GROUP_SIZE) {
    float level = 0.0f;
    for (int other = 0; other < rows; other++) {
      level += basis->inverse[row][other] * basis->column[other];
    }
    basis->level[row] = level;
  }
  BARRIER();
}

// Its least is minus the greatest violation, at an idle cut or at -1 - row.
FUNCTION Tally most_violated(const Site* site, LOCAL const Basis* basis, int rows,
                             LOCAL Board* board) {
  Tally worst = no_tally();
  for (int row = LOCAL_ID; row < rows; row += GROUP_SIZE) {
    const int slot = basis->basic[row];
    const float upper = slot == NONE ? 0.0f : slots(site, SLOT_UPPER)[slot];
    offer(&worst, fmin(basis->level[row], upper - basis->level[row]), -1 - row);
  }
  for (int cut = LOCAL_ID; cut <= site->cuts; cut += GROUP_SIZE) {
    if (by_cut(site, CUT_ROLE)[cut] == IDLE) {
      const Range range = range_of(site, cut);
      const float shipped = shipped_into(site, cut, basis, rows);
      offer(&worst, fmin(shipped - range.low, range.high - shipped), cut);
    }
  }
  gather(&worst, 0, board);
  return worst;
}

// Borders the inverse with the new row, in which the segment of the cut's raise is basic.
FUNCTION void add_row(const Site* site, int cut, LOCAL Basis* basis, int row) {
  for (int b = LOCAL_ID; b < site->listed; b += GROUP_SIZE) {
    listed_ints(site, LISTED_MEMBERS + row)[b] =
        (int)members_of(site, cut, listed_ints(site, LISTED_BLOCK)[b]);
  }
  for (int other = LOCAL_ID; other < row; other += GROUP_SIZE) {
    float entry = 0.0f;
    for (int k = 0; k < row; k++) {
      entry += is_customer_of(site, cut, basis->basic[k]) ? basis->inverse[k][other] : 0.0f;
    }
    basis->inverse[row][other] = entry;
    basis->inverse[other][row] = 0.0f;
  }
  if (LOCAL_ID == 0) {
    const Range range = range_of(site, cut);
    for (int segment = 0; segment < SEGMENTS; segment++) {
      const int slot = row * SEGMENTS + segment;
      const float reduced = by_cut(site, CUT_RAISE)[cut] - segment_slope(site, cut, segment);
      const bool full = range.segment == NONE ? reduced < 0.0f : segment < range.segment;
      slots(site, SLOT_REDUCED)[slot] = segment == range.segment ? 0.0f : reduced;
      slots(site, SLOT_UPPER)[slot] = segment_length(site, cut, segment);
      slots(site, SLOT_STATE)[slot] = segment == range.segment ? BASIC : (full ? FULL : EMPTY);
    }
    basis->inverse[row][row] = -1.0f;
    basis->level[row] = shipped_into(site, cut, basis, row) - range.low;
    basis->cut[row] = cut;
    basis->basic[row] = range.segment == NONE ? NONE : row * SEGMENTS + range.segment;
    by_cut(site, CUT_ROLE)[cut] = IN_ROW;
  }
}

// Returns the product of a row of the inverse and a slot's column.
FUNCTION float product(const Site* site, LOCAL const float* inverse, int rows, int slot) {
  float sum = 0.0f;
  if (slot < SEGMENT_SLOTS) {
    sum = slot / SEGMENTS < rows ? -inverse[slot / SEGMENTS] : 0.0f;
  } else {
    for (int row = 0; row < rows; row++) {
      const int members = listed_ints(site, LISTED_MEMBERS + row)[(slot - SEGMENT_SLOTS) / BLOCK];
      sum += (members >> (slot % BLOCK) & 1) != 0 ? inverse[row] : 0.0f;
    }
  }
  return fabs(sum) < LEAST_PIVOT ? 0.0f : sum;
}

// Finds how each reduced cost changes along the step, and where it changes its sign.
FUNCTION void aim(const Site* site, LOCAL const float* inverse, int rows, float sign) {
  for (int slot = LOCAL_ID; slot < slot_count(site); slot += GROUP_SIZE) {
    const float direction = sign * product(site, inverse, rows, slot);
    const float state = slots(site, SLOT_STATE)[slot];
    const float away = fmax(state * slots(site, SLOT_REDUCED)[slot], 0.0f);
    const bool nears = state * direction < 0.0f && slots(site, SLOT_UPPER)[slot] > 0.0f;
    slots(site, SLOT_DIRECTION)[slot] = direction;
    slots(site, SLOT_POSITION)[slot] = nears ? away / fabs(direction) : INFINITY;
  }
}

// Takes the step, turns the slots that it passes, and returns the one that it stops at. Of those
// that tie there, as many turn as the rest of the slope allows.
FUNCTION int advance(const Site* site, float step, float slope, LOCAL Board* board) {
  float tied = 0.0f;
  for (int slot = LOCAL_ID; slot < slot_count(site); slot += GROUP_SIZE) {
    tied += slots(site, SLOT_POSITION)[slot] == step ? fall_at(site, slot) : 0.0f;
  }
  float total;
  float used = before_mine(tied, &total, board);
  Tally entering = no_tally();
  for (int slot = LOCAL_ID; slot < slot_count(site); slot += GROUP_SIZE) {
    const float at = slots(site, SLOT_POSITION)[slot];
    slots(site, SLOT_REDUCED)[slot] += step * slots(site, SLOT_DIRECTION)[slot];
    if (at == step) {
      used += fall_at(site, slot);
      offer(&entering, used < slope ? 2.0f * total + (slope - used) : used, slot);
    }
    if (at < step || (at == step && used < slope)) {
      slots(site, SLOT_STATE)[slot] *= -1.0f;
    }
  }
  gather(&entering, 0, board);
  return entering.at;
}

// Moves the raises by a multiple of the leaving row of the inverse, and renews the inverse.
FUNCTION void exchange(const Site* site, LOCAL Basis* basis, int rows, int leaving, int entering,
                       float step) {
  for (int row = LOCAL_ID; row < rows; row += GROUP_SIZE) {
    basis->column[row] = product(site, basis->inverse[row], rows, entering);
  }
  BARRIER();
  for (int other = LOCAL_ID; other < rows; other += GROUP_SIZE) {
    const int cut = basis->cut[other];
    const float entry = basis->inverse[leaving][other];
    const float raise =
        by_cut(site, CUT_RAISE)[cut] - (fabs(entry) < LEAST_PIVOT ? 0.0f : step * entry);
    by_cut(site, CUT_RAISE)[cut] =
        entering / SEGMENTS == other ? segment_slope(site, cut, entering % SEGMENTS) : raise;
    const float share = entry / basis->column[leaving];
    for (int row = 0; row < rows; row++) {
      basis->inverse[row][other] -= share * basis->column[row];
    }
    basis->inverse[leaving][other] = share;
  }
}

// Returns false if no slot can take the leaving one's place.
FUNCTION bool pivot_on(const Site* site, LOCAL Basis* basis, int rows, int leaving, float slope,
                       LOCAL Board* board) {
  const float sign = basis->level[leaving] < 0.0f ? 1.0f : -1.0f;
  aim(site, basis->inverse[leaving], rows, sign);
  const float step = select_position(site, slots(site, SLOT_POSITION), &slope, board);
  const bool found = step < INFINITY;
  const int entering = advance(site, found ? step : -1.0f, slope, board);
  exchange(site, basis, found ? rows : 0, leaving, entering, sign * step);
  if (LOCAL_ID == 0 && found) {
    if (basis->basic[leaving] != NONE) {
      slots(site, SLOT_STATE)[basis->basic[leaving]] = sign > 0.0f ? EMPTY : FULL;
    }
    basis->basic[leaving] = entering;
    slots(site, SLOT_STATE)[entering] = BASIC;
    slots(site, SLOT_REDUCED)[entering] = 0.0f;
  }
  BARRIER();
  return found;
}

// Returns the rows of the best basis, or NONE if it ran out of rows or pivots on the way there.
FUNCTION int solve(const Site* site, LOCAL Basis* basis, LOCAL Board* board) {
  const float tolerance = FEASIBLE * site->header[SITE_CAPACITY];
  find_roles(site);
  int rows = 0;
  int pivots = 0;
  while (true) {
    sum_amounts(site);
    compute_levels(site, basis, rows);
    const Tally worst = most_violated(site, basis, rows, board);
    const bool solved = worst.least >= -tolerance;
    if (solved | (pivots >= MAX_PIVOTS) | ((worst.at >= 0) & (rows == ROWS))) {
      return solved ? rows : NONE;
    }
    const int leaving = worst.at < 0 ? -1 - worst.at : rows++;
    if (worst.at >= 0) {
      add_row(site, worst.at, basis, leaving);
    }
    BARRIER();
    const float slope = -worst.least - 0.5f * tolerance;
    pivots += pivot_on(site, basis, rows, leaving, slope, board) ? 1 : MAX_PIVOTS;
  }
}
