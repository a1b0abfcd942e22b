// Maximises the concave g(mu) at one corner from its values and slopes, as MuSearch.java does.
// Every mu at or above the floor gives a valid bound, so only speed depends on how they are chosen.

// Below this share of g, differences are rounding.
#define NOISE 0x1p-20f

// The least first step, as a share of the tile's, and how steps grow until they bracket.
#define LEAST_STEP (1.0f / 16)
#define GROWTH 3.0f

// What a corner still wants: another pass, or a lower floor.
#define WANTS_PASS 1
#define WANTS_FLOOR 2

// A value of g. A slope of 0 means that none was taken yet.
typedef struct {
  float mu, value, slope;
} Probe;

typedef struct {
  float mu;  // the one to try next
  float best, best_mu;
  float enough;     // at this value the corner no longer decides its cell's bound
  float step;       // the scale of the next step, while the maximum is not bracketed
  Probe low, high;  // the nearest on either side of the maximum
  int wants;
} Search;

FUNCTION void restart_search(Search* search, const Tile* tile) {
  const Probe none = {0.0f, 0.0f, 0.0f};
  search->best = -INFINITY;
  search->best_mu = search->mu;
  search->step = tile->header[TILE_MU_STEP];
  search->low = none;
  search->high = none;
  search->wants = WANTS_PASS;
}

// Alternates a secant step, best where g is smooth, and the tangents' meeting, exact at a kink.
FUNCTION float narrow(Search* search, int pass) {
  const Probe low = search->low;
  const Probe high = search->high;
  const float width = high.mu - low.mu;
  const float turn = low.slope - high.slope;
  const float meeting = (high.value - low.value - high.slope * width) / turn;
  if (!(meeting > 0.0f && meeting < width)) {
    return fmax(low.value, high.value);
  }
  search->mu = low.mu + (pass % 2 == 1 ? width * low.slope / turn : meeting);
  return low.value + low.slope * meeting;
}

// Sets the next mu, and returns a value that g's maximum does not exceed.
FUNCTION float move_mu(Search* search, const Probe probe, float capacity, float floor_mu,
                       int pass) {
  if (probe.slope > 0.0f) {
    search->low = probe;
  } else if (probe.slope < 0.0f) {
    search->high = probe;
  } else {
    return probe.value;
  }
  if (search->low.slope != 0.0f && search->high.slope != 0.0f) {
    return narrow(search, pass);
  }
  const float excess = fabs(probe.slope) / (capacity + fmax(probe.slope, 0.0f));
  const float stride = search->step * (LEAST_STEP + excess);
  search->step *= GROWTH;
  if (probe.slope > 0.0f) {
    search->mu = probe.mu + stride;
    return INFINITY;
  }
  if (probe.mu <= floor_mu && floor_mu > 0.0f) {
    search->wants = WANTS_FLOOR;
  }
  search->mu = fmax(probe.mu - stride, floor_mu);
  return probe.value - probe.slope * probe.mu;
}

// Takes in the sums at the current mu, and returns a value that is enough for all the cell's
// corners.
FUNCTION float advance_search(Search* search, const Tile* tile, float gain, float load,
                              float floor_mu, int pass) {
  const float capacity = tile->header[TILE_CAPACITY];
  Probe probe;
  probe.mu = search->mu;
  probe.value = gain * GAIN_MARGIN - probe.mu * capacity * RENT_MARGIN;
  probe.slope = load - capacity;
  if (probe.value > search->best) {
    search->best = probe.value;
    search->best_mu = probe.mu;
  }
  if (probe.value >= search->enough || capacity <= 0.0f) {
    search->wants = 0;
    return INFINITY;
  }
  return move_mu(search, probe, capacity, floor_mu, pass) * (1.0f + NOISE) - tile->tolerance;
}
