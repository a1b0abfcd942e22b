// What a site ships into each cut, and what the cut's raise says that it should.

// A cut is absent if it holds no listed customer, and else idle until the simplex gives it a row.
#define ABSENT 0.0f
#define IDLE 1.0f
#define IN_ROW 2.0f

#define NONE (-1)
#define SAME_SLOPE 0x1p-22f

// More than all demand, which is at most 1.
#define ENDLESS 2.0f

// Row r says that what is shipped into its cut is the sum of its segments.
typedef struct {
  float inverse[ROWS][ROWS + 1];
  float level[ROWS];
  float column[ROWS];  // the residuals, and in a pivot the entering column
  int cut[ROWS];
  int basic[ROWS];  // a slot, or NONE for a variable that must be 0
} Basis;

// The amounts at which a raise is best: those of the segment with that slope, or else one corner.
typedef struct {
  float low, high;
  int segment;
} Range;

FUNCTION GLOBAL const float* credit_of(const Site* site, int cut) {
  const int index = as_int(site->header[SITE_GROUP]) * site->cuts + cut;
  return common_part(site, COMMON_CREDITS) + index * CREDIT_FIELDS;
}

FUNCTION float segment_length(const Site* site, int cut, int segment) {
  if (cut == site->cuts) {
    return segment == 0 ? site->header[SITE_CAPACITY] : 0.0f;
  }
  return segment < SEGMENTS - 1 ? credit_of(site, cut)[CREDIT_LENGTHS + segment] : ENDLESS;
}

FUNCTION float segment_slope(const Site* site, int cut, int segment) {
  return cut < site->cuts && segment < SEGMENTS - 1 ? credit_of(site, cut)[segment] : 0.0f;
}

FUNCTION Range range_of(const Site* site, int cut) {
  const float raise = by_cut(site, CUT_RAISE)[cut];
  Range range = {0.0f, 0.0f, NONE};
  for (int segment = 0; segment < SEGMENTS; segment++) {
    const float size = segment_length(site, cut, segment);
    const float slope = segment_slope(site, cut, segment);
    if (range.segment == NONE && size > 0.0f && raise <= slope + SAME_SLOPE * slope) {
      range.segment = raise >= slope - SAME_SLOPE * slope ? segment : NONE;
      range.high = range.low + size;
      range.low = range.segment == NONE ? range.high : range.low;
    }
  }
  return range;
}

// An absent cut earns nothing, so its raise is the full one.
FUNCTION void find_roles(const Site* site) {
  for (int cut = LOCAL_ID; cut <= site->cuts; cut += GROUP_SIZE) {
    bool present = cut == site->cuts;
    for (int b = 0; b < site->listed && !present; b++) {
      present = members_of(site, cut, listed_ints(site, LISTED_BLOCK)[b]) != 0u;
    }
    by_cut(site, CUT_ROLE)[cut] = present ? IDLE : ABSENT;
    if (!present) {
      by_cut(site, CUT_RAISE)[cut] = segment_slope(site, cut, 0);
    }
  }
}

FUNCTION float amount_of(const Site* site, int b, unsigned customers) {
  GLOBAL const float* upper = slots(site, SLOT_UPPER) + SEGMENT_SLOTS + b * BLOCK;
  float sum = 0.0f;
  while (customers != 0u) {
    const int bit = BLOCK - 1 - (int)clz(customers);
    customers ^= 1u << bit;
    sum += upper[bit];
  }
  return sum;
}

// Sums the full customers by block, and then by cut. Most blocks lie wholly in a cut or outside.
FUNCTION void sum_amounts(const Site* site) {
  for (int b = LOCAL_ID; b < site->listed; b += GROUP_SIZE) {
    GLOBAL const float* state = slots(site, SLOT_STATE) + SEGMENT_SLOTS + b * BLOCK;
    unsigned full = 0u;
    for (int bit = 0; bit < BLOCK; bit++) {
      full |= (unsigned)(state[bit] == FULL) << bit;
    }
    listed_ints(site, LISTED_FULL)[b] = (int)full;
    listed_floats(site, LISTED_LOAD)[b] = amount_of(site, b, full);
  }
  BARRIER();
  for (int cut = LOCAL_ID; cut <= site->cuts; cut += GROUP_SIZE) {
    float sum = 0.0f;
    for (int b = 0; b < site->listed && by_cut(site, CUT_ROLE)[cut] != ABSENT; b++) {
      const unsigned full = (unsigned)listed_ints(site, LISTED_FULL)[b];
      const unsigned inside = full & members_of(site, cut, listed_ints(site, LISTED_BLOCK)[b]);
      sum += inside == full ? listed_floats(site, LISTED_LOAD)[b] : amount_of(site, b, inside);
    }
    by_cut(site, CUT_AMOUNT)[cut] = sum;
  }
  BARRIER();
}

FUNCTION bool is_customer_of(const Site* site, int cut, int slot) {
  return slot >= SEGMENT_SLOTS &&
         (members_of(site, cut, customer_in(site, slot) / BLOCK) >> (slot % BLOCK) & 1u) != 0u;
}

FUNCTION float shipped_into(const Site* site, int cut, LOCAL const Basis* basis, int rows) {
  float sum = by_cut(site, CUT_AMOUNT)[cut];
  for (int row = 0; row < rows; row++) {
    sum += is_customer_of(site, cut, basis->basic[row]) ? basis->level[row] : 0.0f;
  }
  return sum;
}
