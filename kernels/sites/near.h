// Lists the blocks of customers that may gain at a site, and lays out their slots.

// Returns a cost that no link into a ball is below. Districts follow the blocks among the balls.
FUNCTION float least_cost(const Site* site, int ball) {
  const int balls = as_int(site->resident[RESIDENT_BALLS]);
  GLOBAL const float* at = site->resident + as_int(site->resident[RESIDENT_BALL_DATA]) + ball;
  Offset to;
  to.x = at[0] - site->header[SITE_PLACE] - site->fine.x;
  to.y = at[balls] - site->header[SITE_PLACE + 1] - site->fine.y;
  to.z = at[2 * balls] - site->header[SITE_PLACE + 2] - site->fine.z;
  const float gap = fmax(sqrt(inner(to, to)) - at[BALL_RADIUS * balls], 0.0f);
  const bool rounder = site->metric == METRIC_LP && site->resident[RESIDENT_POWER] > 2.0f;
  const float factor = site->metric == METRIC_SQUARED ? gap : (rounder ? HALF_DIAGONAL : 1.0f);
  return at[(BALL_COSTS + as_int(site->header[SITE_COST_ROW])) * balls] * gap * factor;
}

FUNCTION bool may_gain_at_all(const Site* site, int ball, float mu) {
  return least_cost(site, ball) < common_part(site, COMMON_CEILINGS)[ball] - fmax(mu, 0.0f);
}

FUNCTION bool may_gain(const Site* site, int block, float mu) {
  return block < site->stride / BLOCK && may_gain_at_all(site, block, mu) &&
         least_cost(site, block) <
             common_part(site, COMMON_DEAREST)[block] + raise_of(site, block, ~0u) - mu;
}

// Returns how many blocks the districts that may gain have.
FUNCTION int list_districts(const Site* site, float mu, LOCAL Board* board) {
  const int blocks = site->stride / BLOCK;
  const int districts = as_int(site->resident[RESIDENT_BALLS]) - blocks;
  int count = 0;
  int first = 0;
  do {
    const int district = first + LOCAL_ID;
    const bool wanted = district < districts && may_gain_at_all(site, blocks + district, mu);
    const int place = take_place(wanted, &count, board);
    if (wanted) {
      near_districts(site)[place] = district;
    }
    first += GROUP_SIZE;
  } while (first < districts);
  BARRIER();
  return count * DISTRICT;
}

FUNCTION int block_at(const Site* site, int index) {
  return near_districts(site)[index / DISTRICT] * DISTRICT + index % DISTRICT;
}

// Lists the blocks in ascending order, as far as there is room, and returns how many there are.
FUNCTION int list_blocks(const Site* site, float mu, LOCAL Board* board) {
  const int candidates = list_districts(site, mu, board);
  int count = 0;
  int first = 0;
  do {
    const int index = first + LOCAL_ID;
    const bool wanted = index < candidates && may_gain(site, block_at(site, index), mu);
    const int place = take_place(wanted, &count, board);
    if (wanted && place < site->room) {
      listed_ints(site, LISTED_BLOCK)[place] = block_at(site, index);
    }
    first += GROUP_SIZE;
  } while (first < candidates);
  BARRIER();
  return count;
}

FUNCTION bool is_listed(const Site* site, int block) {
  int low = 0;
  int high = site->listed;
  while (low < high) {
    const int middle = (low + high) / 2;
    const bool earlier = listed_ints(site, LISTED_BLOCK)[middle] < block;
    low = earlier ? middle + 1 : low;
    high = earlier ? high : middle;
  }
  return low < site->listed && listed_ints(site, LISTED_BLOCK)[low] == block;
}

FUNCTION float capacity_price(const Site* site) { return -by_cut(site, CUT_RAISE)[site->cuts]; }

// Returns whether every block that may gain at the present multipliers is listed.
FUNCTION bool lists_enough(const Site* site, LOCAL Board* board) {
  const float mu = fmax(capacity_price(site), 0.0f);
  const int candidates = list_districts(site, mu, board);
  Tally missing = no_tally();
  for (int index = LOCAL_ID; index < candidates; index += GROUP_SIZE) {
    const int block = block_at(site, index);
    missing.sum[0] += !is_listed(site, block) && may_gain(site, block, mu) ? 1.0f : 0.0f;
  }
  gather(&missing, 1, board);
  return missing.sum[0] == 0.0f;
}

// A slot that stands for nothing, or for a forbidden link, has no room.
FUNCTION void fill_slots(const Site* site) {
  for (int slot = LOCAL_ID; slot < slot_count(site); slot += GROUP_SIZE) {
    float reduced = 0.0f;
    float upper = 0.0f;
    const int j = slot < SEGMENT_SLOTS ? 0 : customer_in(site, slot);
    if (slot >= SEGMENT_SLOTS && unit_cost(site, j) >= 0.0f) {
      const float rent = capacity_price(site) - raise_of(site, j / BLOCK, 1u << (j % BLOCK));
      const float cost = unit_cost(site, j) * length_of(site, offset_to(site, j));
      reduced = cost - site->common[COMMON_HEADER + j] + rent;
      upper = customer_value(site, ARRAY_DEMAND, j);
    }
    slots(site, SLOT_REDUCED)[slot] = reduced;
    slots(site, SLOT_UPPER)[slot] = upper;
    slots(site, SLOT_STATE)[slot] = reduced < 0.0f ? FULL : EMPTY;
  }
  BARRIER();
}
