// One site's Newton step in its weight, its mu and its hinges' raises, by one work-item.
// SiteStep.java is the reference, and explains it.

typedef struct {
  float weight;
  float change;
  float compliance;
} Move;

// What some segments ship, and how that follows the weight and the prices.
typedef struct {
  float shipped;
  float following;
  float flexing;
} Flow;

FUNCTION void add_flow(Flow* flow, LOCAL const Segments* segments, int k) {
  flow->shipped += segments->sum[AMOUNT][k];
  flow->following += segments->sum[EAGER][k];
  flow->flexing += segments->sum[FLEX][k];
}

FUNCTION void raise_rent(LOCAL Segments* segments, int k, float step) {
  segments->sum[AMOUNT][k] -= segments->sum[FLEX][k] * step;
  segments->rent[k] += step;
}

// The last steps lie `count` behind the factors.
FUNCTION void record_step(const Master* master, GLOBAL float* factor, int count, float step) {
  const float clear = fabs(step) > master->input[HEADER_LEAST_TURN] ? step : 0.0f;
  const int change = clear * factor[count] < 0.0f ? HEADER_TURNING : HEADER_CALMING;
  *factor = fmin(fmax(*factor * master->input[change], 1.0f), master->input[HEADER_MOST_DAMPING]);
  factor[count] = clear;
}

// Returns the rise in a limit's price that removes its overload, as the weight follows.
FUNCTION float newton_step(const Master* master, const Move* move, Flow flow, float limit,
                           float damping) {
  const float cross = flow.following - limit;
  const float scale = fmax(move->weight, master->input[HEADER_LEAST_WEIGHT]);
  const float overload = flow.shipped - flow.following * move->weight + cross * scale;
  const float curvature = flow.flexing + damping * scale;
  float step = (overload + cross * move->change) / (curvature + cross * cross * move->compliance);
  if (move->weight + move->change - cross * step * move->compliance < 0.0f) {
    step = move->weight > 0.0f ? 0.0f : overload / curvature / 2.0f;
  }
  const float longest = master->input[HEADER_LONGEST_STEP];
  return fmin(fmax(step, -longest), longest);
}

// Also turns the parts' sums into each segment's amount and flex.
FUNCTION Move first_move(const Master* master, const Site* site, LOCAL Segments* segments) {
  GLOBAL const float* record = site->record;
  float stiffness = master->input[HEADER_WEIGHT_DAMPING] * record[SITE_LOAD];
  float pull = record[SITE_CAPACITY] * by_site(master, MU)[site->index] - record[SITE_FIXED_COST];
  const int end = as_int(record[SITE_SIZE + SITE_FIRST_ENTRY]);
  for (int k = as_int(record[SITE_FIRST_ENTRY]); k < end; k++) {
    const int row = as_int(table(master, TABLE_ENTRIES)[2 * k]);
    const float coefficient = table(master, TABLE_ENTRIES)[2 * k + 1];
    const float price = row_price(master, row);
    const float penalty = limit_of(master, row)[LIMIT_PENALTY] * site->sharers[row];
    pull += coefficient * price;
    stiffness += price == 0.0f ? 0.0f : penalty * coefficient * coefficient;
  }
  for (int e = site->first_hinge; e < site->end_hinge; e++) {
    const float threshold = table(master, TABLE_HINGES)[e * HINGE_SIZE + HINGE_THRESHOLD];
    pull -= threshold * by_hinge(master, RAISE)[e];
  }
  float excess = 0.0f;
  float eager = 0.0f;
  for (int k = 0; k < site->segment_count; k++) {
    excess += segments->sum[EXCESS][k];
    eager += segments->sum[EAGER][k];
    segments->sum[AMOUNT][k] = segments->sum[WISHED][k] - segments->sum[EXCESS][k];
    segments->sum[FLEX][k] =
        (segments->sum[WILLING][k] - segments->sum[EAGER][k]) * record[SITE_PACE];
  }
  Move move;
  move.weight = site->weight;
  move.compliance = 1.0f / (stiffness + eager / record[SITE_PACE]);
  move.change = (pull + excess / record[SITE_PACE]) * move.compliance;
  return move;
}

FUNCTION void step_mu(const Master* master, const Site* site, Move* move,
                      LOCAL Segments* segments) {
  Flow flow = {0.0f, 0.0f, 0.0f};
  for (int k = 0; k < site->segment_count; k++) {
    add_flow(&flow, segments, k);
  }
  const float capacity = site->record[SITE_CAPACITY];
  GLOBAL float* mu = by_site(master, MU) + site->index;
  GLOBAL float* factor = by_site(master, MU_DAMPING) + site->index;
  const float damping = master->input[HEADER_MU_DAMPING] * *factor * capacity;
  const float step = fmax(newton_step(master, move, flow, capacity, damping), -*mu);
  move->change -= (flow.following - capacity) * step * move->compliance;
  *mu += step;
  record_step(master, factor, master->sites, step);
  for (int k = 0; k < site->segment_count; k++) {
    raise_rent(segments, k, step);
  }
}

FUNCTION void step_raise(const Master* master, const Site* site, int e, Move* move,
                         LOCAL Segments* segments) {
  GLOBAL const float* hinge = table(master, TABLE_HINGES) + e * HINGE_SIZE;
  GLOBAL const float* under = table(master, TABLE_UNDER);
  const int end = as_int(hinge[HINGE_SIZE + HINGE_FIRST_UNDER]);
  Flow flow = {0.0f, 0.0f, 0.0f};
  for (int k = as_int(hinge[HINGE_FIRST_UNDER]); k < end; k++) {
    add_flow(&flow, segments, as_int(under[k]));
  }
  GLOBAL float* raise = by_hinge(master, RAISE) + e;
  const float threshold = hinge[HINGE_THRESHOLD];
  if (*raise == 0.0f && move->weight > 0.0f &&
      flow.shipped + flow.following * move->change >= threshold * (move->weight + move->change)) {
    by_hinge(master, IS_SHORT)[e] = 0.0f;
    return;
  }
  GLOBAL float* factor = by_hinge(master, RAISE_DAMPING) + e;
  const float damping = master->input[HEADER_RAISE_DAMPING] * *factor * site->record[SITE_LOAD];
  const float wanted = -newton_step(master, move, flow, threshold, damping);
  const int row = as_int(hinge[HINGE_ROW]);
  const float slope = hinge[HINGE_SLOPE];
  const float penalty = limit_of(master, row)[LIMIT_PENALTY];
  const float gained = flow.shipped - (threshold * move->weight - by_hinge(master, DEFICIT)[e]);
  const float shortfall = by_row(master, SHORTFALL)[row] - site->sharers[row] * slope * gained;
  const float most = (slope * (by_row(master, MULTIPLIER)[row] + penalty * shortfall) - *raise) /
                     (1.0f + penalty * site->sharers[row] * slope * slope * flow.flexing);
  by_hinge(master, IS_SHORT)[e] = most < wanted ? 1.0f : 0.0f;
  const float step = fmax(fmin(most, wanted), -*raise);
  *raise += step;
  record_step(master, factor, master->hinges, step);
  move->change += (flow.following - threshold) * step * move->compliance;
  for (int k = as_int(hinge[HINGE_FIRST_UNDER]); k < end; k++) {
    raise_rent(segments, as_int(under[k]), -step);
  }
}

// Returns the change in the weight.
FUNCTION float descend(const Master* master, const Site* site, LOCAL Segments* segments) {
  Move move = first_move(master, site, segments);
  if (site->record[SITE_CAPACITY] > 0.0f) {
    step_mu(master, site, &move, segments);
  }
  for (int e = site->first_hinge; e < site->end_hinge; e++) {
    step_raise(master, site, e, &move, segments);
  }
  return fmax(move.change, -site->weight);
}
