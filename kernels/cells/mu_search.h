// Maximises the concave g(mu) at one corner from its values and slopes, as MuSearch.java does.
// Every mu at or above the floor gives a valid bound, so only speed depends on how they are chosen.
//
// Where a unit has a cost at the site, `mu` includes it, as CellJob.java explains. g has a kink at
// that cost, often its maximum, so no step passes over it.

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
  float best;
  float best_mu;    // without the cost at the site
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
FUNCTION float move_mu(Search* search, const Tile* tile, const Probe probe, float limit, float site,
                       float floor_mu, int pass) {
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
  const float excess = fabs(probe.slope) / (limit + fmax(probe.slope, 0.0f));
  const float stride = search->step * (LEAST_STEP + excess);
  search->step *= GROWTH;
  if (probe.slope > 0.0f) {
    search->mu = fmin(probe.mu + stride, probe.mu < site ? site : INFINITY);
    return INFINITY;
  }
  if (probe.mu <= tile->header[TILE_BOTTOM]) {
    return probe.value;
  }
  if (probe.mu <= floor_mu) {
    search->wants = WANTS_FLOOR;
  }
  search->mu = fmax(probe.mu - stride, probe.mu > site ? fmax(site, floor_mu) : floor_mu);
  return tile->header[TILE_MIN_LOAD] > 0.0f ? INFINITY
                                            : probe.value - probe.slope * (probe.mu - site);
}

// Takes in the sums at the current mu, and returns a value that is enough for all the cell's
// corners.
FUNCTION float advance_search(Search* search, const Tile* tile, int entry, float gain, float load,
                              float floor_mu, int pass) {
  const float capacity = tile->header[TILE_CAPACITY];
  const float site = site_cost(tile, entry);
  Probe probe;
  probe.mu = search->mu;
  float limit = capacity;
  float rent = 0.0f;
  if (has_site_costs(tile)) {
    const float mu = lifted(probe.mu - site);
    const float min_load = tile->header[TILE_MIN_LOAD];
    limit = mu > 0.0f ? capacity : mu < 0.0f ? min_load : fmin(fmax(load, min_load), capacity);
    rent = mu * limit * (mu > 0.0f ? RENT_MARGIN : CREDIT_MARGIN);
    probe.value = gain * GAIN_MARGIN - rent;
  } else {
    probe.value = gain * GAIN_MARGIN - probe.mu * capacity * RENT_MARGIN;
  }
  probe.slope = load - limit;
  if (probe.value > search->best) {
    search->best = probe.value;
    search->best_mu = probe.mu - site;
  }
  if (probe.value >= search->enough || capacity <= 0.0f) {
    search->wants = 0;
    return INFINITY;
  }
  const float ceiling = move_mu(search, tile, probe, limit, site, floor_mu, pass);
  if (has_site_costs(tile)) {
    // The two parts of g may cancel, and their rounding does not.
    return ceiling - NOISE * (fabs(rent) - gain) - tile->input[INPUT_TOLERANCE];
  }
  return ceiling * (1.0f + NOISE) - tile->input[INPUT_TOLERANCE];
}
