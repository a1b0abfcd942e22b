// A site's sums over its customers, in a fixed order. AssignmentLane.java is the reference.

#define SUM_PULL 3  // after the three of the downhill direction
#define SUM_LOAD 4
#define SUM_YIELD 5
#define SUM_WEIGHT 6
#define SUM_COST 7
#define SUMS 8

#define ROUNDING 0.3f

FUNCTION float slope(float difference, float length, float rounding, float power) {
  const float size = fabs(difference) + rounding;
  return difference / size * (power == 1.0f ? 1.0f : pow(size / length, power - 1.0f));
}

FUNCTION void add_customer(const Start* start, const Site* site, int i, int j, float* sums) {
  const bool best = CHOICE(CHOICE_BEST, j) == (float)i;
  if (!best && CHOICE(CHOICE_SECOND, j) != (float)i) {
    return;
  }
  const float shared = CHOICE(CHOICE_SHARED, j);
  const float amount = best ? CUSTOMER(DEMAND, j) - shared : shared;
  const float weight = amount * CUSTOMER(RATE, j);
  const float dx = CUSTOMER(0, j) - site->x;
  const float dy = CUSTOMER(1, j) - site->y;
  const float dz = CUSTOMER(2, j) - site->z;
  const float length = distance_of(start, dx, dy, dz);
  const float rounding = ROUNDING * site->band + TINY;
  float pull = start->metric == SQUARED ? weight : weight / (length + rounding);
  sums[SUM_LOAD] += amount;
  sums[SUM_YIELD] += CHOICE(CHOICE_YIELD, j);
  sums[SUM_WEIGHT] += weight;
  sums[SUM_COST] += weight * length;
  if (start->metric == MANHATTAN || start->metric == LP) {
    const float power = start->metric == LP ? start->power : 1.0f;
    sums[0] += weight * slope(dx, length + rounding, rounding, power);
    sums[1] += weight * slope(dy, length + rounding, rounding, power);
    sums[SUM_PULL] += pull * fmax(1.5f, power - 1.0f);
    return;
  }
  sums[SUM_PULL] += pull;
  if (start->metric == SPHERE) {
    pull *= 1.0f + length * length * (1.0f / 6.0f + length * length * (7.0f / 360.0f));
    sums[2] += pull * dz;
  }
  sums[0] += pull * dx;
  sums[1] += pull * dy;
}

// Leaves the sums at the head of `partial`.
FUNCTION void add_up(const Start* start, int i, bool due, LOCAL unsigned int* marked,
                     LOCAL float* partial) {
  const int tiles = due ? start->tiles : 0;
  Site site = {0.0f};
  if (due) {
    site = site_of(start, i);
  }
  float sums[SUMS] = {0.0f};
  int first = 0;
  do {
    unsigned int own = 0u;
    for (int bit = 0, t = first + LOCAL_ID; bit < 32 && t < tiles; bit++, t += GROUP_SIZE) {
      const Box box = box_of(start, t);
      own |= may_compete(start, &box, &site, start->dearest[t]) ? 1u << bit : 0u;
    }
    marked[LOCAL_ID] = own;
    BARRIER();
    for (int word = 0; word < GROUP_SIZE && due; word++) {
      for (unsigned int marks = marked[word]; marks != 0u;) {
        const int tile = first + word + take_mark(&marks);
        for (int k = LOCAL_ID; k < TILE; k += GROUP_SIZE) {
          add_customer(start, &site, i, tile * TILE + k, sums);
        }
      }
    }
    BARRIER();
    first += MARKS;
  } while (first < tiles);
#pragma unroll
  for (int s = 0; s < SUMS; s++) {
    partial[LOCAL_ID * SUMS + s] = sums[s];
  }
  BARRIER();
  for (int s = LOCAL_ID; s < SUMS && due; s += GROUP_SIZE) {
    float total = 0.0f;
    for (int item = 0; item < GROUP_SIZE; item++) {
      total += partial[item * SUMS + s];
    }
    partial[s] = total;
  }
  BARRIER();
}
