// The second step of a turn: each customer takes the shares that its sites grant, and each row sums
// its terms. After a sweep's last turn the multipliers move, as in SweepState.java.

FUNCTION Lanes grant_shares(const Master* master, int column, Lanes quoted, bool sampled) {
  GLOBAL const float* columns = table(master, TABLE_COLUMNS);
  GLOBAL const float* pairs = table(master, TABLE_COLUMN_BLOCKS);
  Lanes price = quoted;
  for (int k = as_int(columns[column]); k < as_int(columns[column + 1]); k++) {
    GLOBAL const float* grant = grant_of(master, as_int(pairs[2 * k + 1]));
    if (grant[GRANT_WEIGHT] >= 0.0f) {
      const int link = as_int(pairs[2 * k]) * LANES;
      const Lanes share = LOAD_LANES(shares(master) + link);
      const Lanes gain = quoted - LOAD_LANES(table(master, TABLE_COSTS) + link) - grant[GRANT_RENT];
      const Lanes granted = fmin(fmax(share + gain * grant[GRANT_PACE], 0.0f), grant[GRANT_WEIGHT]);
      STORE_LANES(granted, shares(master) + link);
      price = price + share - granted;
      if (sampled) {
        STORE_LANES(LOAD_LANES(share_sums(master) + link) + granted, share_sums(master) + link);
      }
    }
  }
  return price;
}

// Returns how far the multipliers of a block of customers move.
FUNCTION Lanes move_multipliers(const Master* master, int first, Lanes price,
                                GLOBAL const float* sweep) {
  const Lanes mean = LOAD_LANES(by_customer(master, MEAN) + first);
  if (sweep[SWEEP_SNAPSHOT] != 0.0f) {
    STORE_LANES(LOAD_LANES(by_customer(master, LATER) + first),
                by_customer(master, EARLIER) + first);
    STORE_LANES(mean, by_customer(master, LATER) + first);
  }
  STORE_LANES(mean + sweep[SWEEP_NEWNESS] * (price - mean), by_customer(master, MEAN) + first);
  const Lanes last = LOAD_LANES(by_customer(master, MULTIPLIER) + first);
  const Lanes velocity = LOAD_LANES(by_customer(master, VELOCITY) + first);
  const Lanes trust = LOAD_LANES(table(master, TABLE_TRUST) + first);
  const Lanes wanted =
      last + sweep[SWEEP_STEP] * (price - last) + master->input[HEADER_MOMENTUM] * velocity;
  const Lanes change = fmax(-trust, fmin(trust, wanted)) - last;
  STORE_LANES(last + change, by_customer(master, MULTIPLIER) + first);
  STORE_LANES(velocity + sweep[SWEEP_MEMORY] * (change - velocity),
              by_customer(master, VELOCITY) + first);
  return change;
}

FUNCTION void price_customers(const Master* master, const Job job, GLOBAL const float* sweep,
                              int turn, bool ends_sweep) {
  const int runs = master->customers / LANES;
  for (int run = job.group * PARTS + MY_PART; run < runs; run += job.groups * PARTS) {
    GLOBAL float* prices = by_customer(master, PRICE) + run * LANES;
    Lanes price =
        grant_shares(master, turn * runs + run, LOAD_LANES(prices), sweep[SWEEP_SAMPLED] != 0.0f);
    if (ends_sweep) {
      price += move_multipliers(master, run * LANES, price, sweep);
    }
    STORE_LANES(price, prices);
  }
}

FUNCTION void move_row_multiplier(const Master* master, int row, GLOBAL const float* sweep) {
  GLOBAL float* mean = by_row(master, MEAN) + row;
  if (sweep[SWEEP_SNAPSHOT] != 0.0f) {
    by_row(master, EARLIER)[row] = by_row(master, LATER)[row];
    by_row(master, LATER)[row] = *mean;
  }
  const float price = row_price(master, row);
  *mean += sweep[SWEEP_NEWNESS] * (price - *mean);
  GLOBAL float* velocity = by_row(master, VELOCITY) + row;
  const float last = by_row(master, MULTIPLIER)[row];
  float next =
      last + sweep[SWEEP_STEP] * (price - last) + master->input[HEADER_MOMENTUM] * *velocity;
  next = fmin(limit_of(master, row)[LIMIT_CEILING], next);
  next = row < count_of(master, HEADER_EQUALITIES) || next > 0.0f ? next : 0.0f;
  *velocity += sweep[SWEEP_MEMORY] * (next - last - *velocity);
  by_row(master, MULTIPLIER)[row] = next;
}

// A work-group takes a row. The last groups go first, as they are likeliest to have no customers.
FUNCTION void price_rows(const Master* master, const Job job, GLOBAL const float* sweep,
                         bool ends_sweep, LOCAL float* partial) {
  GLOBAL const float* terms = table(master, TABLE_TERMS);
  for (int row = job.groups - 1 - job.group; row < master->rows; row += job.groups) {
    GLOBAL const float* limit = limit_of(master, row);
    const int first = as_int(limit[LIMIT_FIRST_TERM]);
    const int end = as_int(limit[LIMIT_SIZE + LIMIT_FIRST_TERM]);
    float sum = 0.0f;
    for (int k = first + LOCAL_ID; k < end; k += GROUP_SIZE) {
      sum += terms[2 * k + 1] * master->state[as_int(terms[2 * k])];
    }
    partial[LOCAL_ID] = sum;
    BARRIER();
    if (LOCAL_ID == 0) {
      for (int item = 1; item < min(end - first, GROUP_SIZE); item++) {
        sum += partial[item];
      }
      by_row(master, SHORTFALL)[row] = limit[LIMIT_TARGET] - sum;
      if (ends_sweep) {
        move_row_multiplier(master, row, sweep);
      }
    }
    BARRIER();
  }
}

FUNCTION void average_sites(const Master* master, const Job job, GLOBAL const float* sweep) {
  for (int s = job.group * GROUP_SIZE + LOCAL_ID; s < master->sites; s += job.groups * GROUP_SIZE) {
    const float weight = by_site(master, WEIGHT)[s];
    GLOBAL float* mean_weight = by_site(master, MEAN_WEIGHT) + s;
    GLOBAL float* mean_mu = by_site(master, MEAN_MU) + s;
    *mean_weight += sweep[SWEEP_NEWNESS] * (weight - *mean_weight);
    *mean_mu += sweep[SWEEP_NEWNESS] * (by_site(master, MU)[s] - *mean_mu);
    by_site(master, WEIGHT_SUM)[s] += sweep[SWEEP_SAMPLED] * weight;
  }
}
