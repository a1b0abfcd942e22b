// What the links of one site wish for, summed by segment in local memory. ShareLoops.java is the
// reference.

// The sums as the parts leave them. They become what Segments holds under the same index.
enum { WISHED, EXCESS, WILLING, EAGER };
#define AMOUNT WISHED
#define FLEX WILLING

typedef struct {
  float rent[MOST_SEGMENTS];  // the site's mu less the segment's raises, since the start
  float sum[SUMS][MOST_SEGMENTS];
  float change;  // in the site's weight
} Segments;

typedef struct {
  int index;
  GLOBAL const float* record;
  GLOBAL const float* segments;  // the records of its own
  GLOBAL const float* sharers;   // by row, in its turn
  int segment_count;
  int first_hinge;
  int end_hinge;
  float weight;
} Site;

FUNCTION int first_block(const Site* site, int segment) {
  return as_int(site->segments[segment * SEGMENT_SIZE + SEGMENT_FIRST_BLOCK]);
}

// Each part takes a stretch of so many of the site's blocks.
FUNCTION int stretch_of(const Site* site) {
  return (first_block(site, site->segment_count) - first_block(site, 0)) / PARTS + 1;
}

// Sets the rents, and brings each raise within what its cut's price allows.
FUNCTION void set_rents(const Master* master, const Site* site, LOCAL Segments* segments) {
  GLOBAL float* raise = by_hinge(master, RAISE);
  for (int e = site->first_hinge + LOCAL_ID; e < site->end_hinge; e += GROUP_SIZE) {
    GLOBAL const float* hinge = table(master, TABLE_HINGES) + e * HINGE_SIZE;
    const float most = hinge[HINGE_SLOPE] * row_price(master, as_int(hinge[HINGE_ROW]));
    raise[e] = raise[e] < most && by_hinge(master, IS_SHORT)[e] == 0.0f ? raise[e] : most;
  }
  BARRIER();
  for (int k = LOCAL_ID; k < site->segment_count; k += GROUP_SIZE) {
    GLOBAL const float* segment = site->segments + k * SEGMENT_SIZE;
    const int end = as_int(segment[SEGMENT_SIZE + SEGMENT_FIRST_OVER]);
    float raises = 0.0f;
    for (int over = as_int(segment[SEGMENT_FIRST_OVER]); over < end; over++) {
      raises += raise[site->first_hinge + as_int(table(master, TABLE_OVER)[over])];
    }
    segments->rent[k] = by_site(master, MU)[site->index] - raises - segment[SEGMENT_START_RENT];
  }
  BARRIER();
}

FUNCTION void measure_piece(const Master* master, const Site* site, int from, int to, float rent,
                            GLOBAL float* piece) {
  GLOBAL const float* first_customers = table(master, TABLE_FIRST_CUSTOMERS);
  GLOBAL const float* costs = table(master, TABLE_COSTS);
  GLOBAL const float* demands = table(master, TABLE_DEMANDS);
  GLOBAL const float* all_shares = shares(master);
  const float pace = site->record[SITE_PACE];
  const Lanes zero = (Lanes)(0.0f);
  Lanes wished = zero, excess = zero, willing = zero, eager = zero;
  for (int block = from; block < to; block++) {
    const int first = as_int(first_customers[block]);
    const Lanes gain =
        LOAD_LANES(by_customer(master, PRICE) + first) - LOAD_LANES(costs + block * LANES) - rent;
    const Lanes wish = LOAD_LANES(all_shares + block * LANES) + gain * pace;
    const Lanes demand = LOAD_LANES(demands + first);
    const Lanes if_willing = wish > 0.0f ? demand : zero;
    const Lanes if_eager = wish > site->weight ? demand : zero;
    wished += if_willing * wish;
    excess += if_eager * (wish - site->weight);
    willing += if_willing;
    eager += if_eager;
  }
  STORE_LANES(wished, piece + WISHED * LANES);
  STORE_LANES(excess, piece + EXCESS * LANES);
  STORE_LANES(willing, piece + WILLING * LANES);
  STORE_LANES(eager, piece + EAGER * LANES);
}

// A piece is what one part has of one segment. Both ascend together, so their sum names it.
FUNCTION GLOBAL float* piece_at(GLOBAL float* pieces, int segment, int part) {
  return pieces + (segment + part) * SUMS * LANES;
}

FUNCTION void measure(const Master* master, const Site* site, GLOBAL float* pieces,
                      LOCAL Segments* segments) {
  const int stretch = stretch_of(site);
  const int start = first_block(site, 0);
  for (int k = 0; k < site->segment_count; k++) {
    const int from = max(first_block(site, k), start + MY_PART * stretch);
    const int to = min(first_block(site, k + 1), start + (MY_PART + 1) * stretch);
    if (from < to) {
      measure_piece(master, site, from, to, segments->rent[k], piece_at(pieces, k, MY_PART));
    }
  }
  BARRIER();
  for (int task = LOCAL_ID; task < site->segment_count * SUMS; task += GROUP_SIZE) {
    const int k = task / SUMS;
    const int from = first_block(site, k) - start;
    const int to = first_block(site, k + 1) - start;
    float total = 0.0f;
    for (int part = from / stretch; from < to && part * stretch < to; part++) {
      GLOBAL const float* lanes = piece_at(pieces, k, part) + task % SUMS * LANES;
      for (int lane = 0; lane < LANES / 4; lane++) {
        total += (lanes[lane] + lanes[lane + 4]) + (lanes[lane + 8] + lanes[lane + 12]);
      }
    }
    segments->sum[task % SUMS][k] = total;
  }
  BARRIER();
}
