// Culls the customers that cannot gain anywhere in a tile, and brings the rest into local memory, a
// slab at a time. Their order depends on the data alone, so that sums repeat bit for bit.

#define SLAB (GROUP_SIZE < TILE ? 768 : 192)

// A span is the customers culled at once: one for each bit of each work-item's mask.
#define MASK_BITS 32
#define SPAN (MASK_BITS * GROUP_SIZE)

typedef struct ALIGNED(8) {
  float x, y, cost, price, demand, z;
} Customer;

typedef struct {
  Customer customers[SLAB];
  int indices[SLAB];
  int counts[GROUP_SIZE];
} Slab;

// A walk over the near customers. All but `mask` is the same in every work-item. Customers are
// stored along a space-filling curve, so the first walk finds most of the 32 zones of spans to be
// empty, and later ones skip those.
typedef struct {
  int span;
  int spans;
  int spans_per_zone;
  unsigned live_zones;
  unsigned found_zones;
  unsigned mask;  // this work-item's near customers in the span that are not yet taken
  bool culled;    // whether the mask is that of the current span
} Walk;

FUNCTION Walk first_walk(const Tile* tile) {
  Walk walk;
  walk.span = 0;
  walk.spans = (tile->stride + SPAN - 1) / SPAN;
  walk.spans_per_zone = walk.spans / MASK_BITS + 1;
  walk.live_zones = ~0u;
  walk.found_zones = 0;
  walk.mask = 0;
  walk.culled = false;
  return walk;
}

FUNCTION void walk_again(Walk* walk) {
  walk->span = 0;
  walk->live_zones = walk->found_zones;
}

FUNCTION unsigned zone_bit(const Walk* walk) { return 1u << (walk->span / walk->spans_per_zone); }

// No point of the tile's ball is nearer to the customer.
FUNCTION float least_to_ball(const Tile* tile, float x, float y, float z, float radius) {
  GLOBAL const float* ball = tile->header + TILE_BALL;
  const float factor = tile->metric == METRIC_LP && tile->power > 2.0f ? 0.7071f : SHRINK;
  const float dx = x - ball[0];
  const float dy = y - ball[1];
  const float dz = z - ball[2];
  const float gap = fmax(sqrt(dx * dx + dy * dy + dz * dz) * SHRINK - ball[3] - radius, 0.0f);
  return gap * (tile->metric == METRIC_SQUARED ? gap * factor : factor);
}

FUNCTION float least_distance(const Tile* tile, int j) {
  return least_to_ball(tile, resident_value(tile, ARRAY_X, j), resident_value(tile, ARRAY_Y, j),
                       resident_value(tile, ARRAY_Z, j), 0.0f);
}

// The customers' own test, on the ball, the least cost and the greatest price of their block.
FUNCTION bool may_gain(const Tile* tile, int block, float floor_mu) {
  GLOBAL const float* resident = tile->arrays - RESIDENT_HEADER;
  GLOBAL const float* at = resident + as_int(resident[RESIDENT_BLOCKS]) + block * BLOCK_FIELDS;
  const float least = least_to_ball(tile, at[0], at[1], at[2], at[BLOCK_RADIUS]);
  const float price = tile->common[as_int(tile->common[COMMON_BLOCK_PRICES]) + block];
  return at[BLOCK_COST] * least < price - floor_mu;
}

// Unmarks the customers that lose once they pay for the rims that the whole ball lies beyond.
FUNCTION unsigned cull_past_rims(const Tile* tile, int first, unsigned mask, float floor_mu) {
  for (unsigned left = mask; left != 0;) {
    const int bit = MASK_BITS - 1 - (int)clz(left);
    left ^= 1u << bit;
    const int j = first + bit * GROUP_SIZE;
    const float least = least_distance(tile, j);
    const float cost = tile->costs[j] * least + charge_at(tile, j, least);
    mask ^= (unsigned)(cost >= price_of(tile, j) - floor_mu) << bit;
  }
  return mask;
}

// Marks this work-item's customers with cost * distance < price - floor somewhere in the ball.
FUNCTION unsigned cull(const Tile* tile, int span, float floor_mu) {
  const int first = span * SPAN + LOCAL_ID;
  const int bits = min(MASK_BITS, (tile->stride - first + GROUP_SIZE - 1) / GROUP_SIZE);
  unsigned mask = 0;
  for (int bit = 0; bit < bits; bit++) {
    const int j = first + bit * GROUP_SIZE;
    if ((bit == 0 || j % BLOCK < GROUP_SIZE) && !may_gain(tile, j / BLOCK, floor_mu)) {
      bit += (BLOCK - 1 - j % BLOCK) / GROUP_SIZE;
      continue;
    }
    const float least = least_distance(tile, j);
    const float cost = tile->costs[j];
    mask |= (unsigned)((cost >= 0.0f) & (cost * least < price_of(tile, j) - floor_mu)) << bit;
  }
  return rim_count(tile) > 0 ? cull_past_rims(tile, first, mask, floor_mu) : mask;
}

// Lists the next near customers until the slab is full or the walk ends, and returns their number.
FUNCTION int list_near(const Tile* tile, Walk* walk, float floor_mu, LOCAL Slab* slab) {
  int count = 0;
  while (count < SLAB && walk->span < walk->spans) {
    if (!walk->culled) {
      walk->mask = cull(tile, walk->span, floor_mu);
    }
    slab->counts[LOCAL_ID] = popcount(walk->mask);
    BARRIER();
    int before = 0;
    int total = 0;
    for (int item = 0; item < GROUP_SIZE; item++) {
      before += item < LOCAL_ID ? slab->counts[item] : 0;
      total += slab->counts[item];
    }
    for (int at = count + before; walk->mask != 0 && at < SLAB; at++) {
      const int bit = MASK_BITS - 1 - (int)clz(walk->mask);
      walk->mask ^= 1u << bit;
      slab->indices[at] = walk->span * SPAN + bit * GROUP_SIZE + LOCAL_ID;
    }
    walk->found_zones |= total > 0 ? zone_bit(walk) : 0u;
    walk->culled = count + total > SLAB;
    walk->span += walk->culled ? 0 : 1;
    while (walk->span < walk->spans && (walk->live_zones & zone_bit(walk)) == 0) {
      walk->span++;
    }
    count = min(SLAB, count + total);
    BARRIER();
  }
  return count;
}

FUNCTION void gather(const Tile* tile, int count, LOCAL Slab* slab) {
  for (int k = LOCAL_ID; k < count; k += GROUP_SIZE) {
    const int j = slab->indices[k];
    LOCAL Customer* customer = slab->customers + k;
    customer->x = resident_value(tile, ARRAY_X, j);
    customer->y = resident_value(tile, ARRAY_Y, j);
    customer->z = resident_value(tile, ARRAY_Z, j);
    customer->demand = resident_value(tile, ARRAY_DEMAND, j);
    customer->cost = tile->costs[j];
    customer->price = lifted(price_of(tile, j));
  }
}
