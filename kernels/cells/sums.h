// The kernel's inner loop: the sums of demand * min(0, cost * plane - price + mu). A work-item
// takes all four corners of its cell, so that each plane is computed once, and holds them in
// registers.

typedef struct {
  Cells mu;
  Cells run;   // the gain of the current run of customers
  Cells gain;  // that of the runs before it
  Cells lost;  // what rounding has added to `gain` (Kahan)
  Cells load;  // the demand of the customers that gain
} Sum;

typedef struct {
  Sum corner[CORNERS];
} Sums;

// The work-items' sums, by part and entry.
typedef struct {
  float gain[PARTS][ENTRIES];
  float load[PARTS][ENTRIES];
} PartialSums;

FUNCTION void start_sums(Sums* sums, LOCAL const float* mu) {
#pragma unroll
  for (int c = 0; c < CORNERS; c++) {
    Sum* sum = sums->corner + c;
    sum->mu = LOAD_CELLS(mu + c * TILE);
    sum->run = sum->gain = sum->lost = sum->load = (Cells)(0.0f);
  }
}

FUNCTION void add_term(Sum* sum, Cells reduced_cost, float demand) {
  const Cells term = reduced_cost + sum->mu;
  const Cells amount = term < 0.0f ? (Cells)(demand) : (Cells)(0.0f);
  sum->run += term * amount;
  sum->load += amount;
}

FUNCTION void end_run(Sums* sums) {
#pragma unroll
  for (int c = 0; c < CORNERS; c++) {
    Sum* sum = sums->corner + c;
    const Cells step = sum->run - sum->lost;
    const Cells total = sum->gain + step;
    sum->lost = (total - sum->gain) - step;
    sum->gain = total;
    sum->run = (Cells)(0.0f);
  }
}

FUNCTION void add_customers(Sums* sums, const Tile* tile, LOCAL const Slab* slab, int count,
                            const int metric, const bool rims) {
  const Shape cell = load_shape(tile, metric);
  for (int first = MY_PART; first < count; first += RUN * PARTS) {
    const int end = min(count, first + RUN * PARTS);
    for (int k = first; k < end; k += PARTS) {
      LOCAL const Customer* customer = slab->customers + k;
      const Plane plane = plane_below(tile, &cell, customer, metric);
      const float cost = customer->cost;
      Cells price = (Cells)(customer->price);
      if (rims) {
        const Cells nearest = plane.centre - (fabs(plane.rise_x) + fabs(plane.rise_y));
        price = lifted(customer->price) - charges_at(tile, slab->indices[k], nearest);
      }
      const Cells middle = cost * plane.centre - price;
      const Cells along = cost * (plane.rise_x + plane.rise_y);
      const Cells across = cost * (plane.rise_x - plane.rise_y);
      add_term(sums->corner + 0, middle + along, customer->demand);
      add_term(sums->corner + 1, middle - along, customer->demand);
      add_term(sums->corner + 2, middle + across, customer->demand);
      add_term(sums->corner + 3, middle - across, customer->demand);
    }
    end_run(sums);
  }
}

// Passes the metric as a constant, so that each gets a loop of its own with no branch in it.
FUNCTION void add_by_metric(Sums* sums, const Tile* tile, LOCAL const Slab* slab, int count,
                            const bool rims) {
  switch (tile->metric) {
    case METRIC_EUCLIDEAN:
      add_customers(sums, tile, slab, count, METRIC_EUCLIDEAN, rims);
      break;
    case METRIC_MANHATTAN:
      add_customers(sums, tile, slab, count, METRIC_MANHATTAN, rims);
      break;
    case METRIC_SQUARED:
      add_customers(sums, tile, slab, count, METRIC_SQUARED, rims);
      break;
    case METRIC_LP:
      add_customers(sums, tile, slab, count, METRIC_LP, rims);
      break;
    default:
      add_customers(sums, tile, slab, count, METRIC_SPHERE, rims);
  }
}

// Likewise, so that a job without rims does not look for them.
FUNCTION void add_slab(Sums* sums, const Tile* tile, LOCAL const Slab* slab, int count) {
  if (rim_count(tile) > 0) {
    add_by_metric(sums, tile, slab, count, true);
  } else {
    add_by_metric(sums, tile, slab, count, false);
  }
}

FUNCTION void share_sums(const Sums* sums, LOCAL PartialSums* partial) {
#pragma unroll
  for (int c = 0; c < CORNERS; c++) {
    STORE_CELLS(sums->corner[c].gain, partial->gain[MY_PART] + c * TILE);
    STORE_CELLS(sums->corner[c].load, partial->load[MY_PART] + c * TILE);
  }
}
