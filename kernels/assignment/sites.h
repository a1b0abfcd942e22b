// The step of a site and its price. MovingSites.java is the reference, and explains the numbers.

#define SITE_STEP 1.6f
#define PRICE_STEP 0.7f
#define MOMENTUM 0.8f
#define TAPER 2.5f
#define CAUTION 5.0f
#define LEAST_YIELD 0.5f
#define PRICE_GROWTH 0.1f
#define LONGEST_STEP 0.5f
#define GAIN_UP 1.2f
#define GAIN_DOWN 0.7f
#define LEAST_GAIN 0.05f
#define MOST_GAIN 4.0f
#define IDLE_PRICE 0.8f
#define MOST_PRICE 1e6f

FUNCTION void load_site(const Start* start, int i) {
  for (int field = 0; field < STATE_SIZE; field++) {
    STATE(field, i) = field <= PRICE ? start->given[i * SITE_SIZE + field] : 0.0f;
  }
  STATE(STATE_GAIN, i) = 1.0f;
}

FUNCTION void move_site(const Start* start, int i, LOCAL const float* sums, float taper) {
  GLOBAL const float* given = start->given + i * SITE_SIZE;
  const float excess = sums[SUM_LOAD] / given[CAPACITY] - 1.0f;
  const float miss = STATE(PRICE, i) > 0.0f ? fabs(excess) : fmax(0.0f, excess);
  const float pace = taper / (1.0f + CAUTION * miss);
  const float stride = given[MOBILITY] * pace * SITE_STEP / (sums[SUM_PULL] + TINY);
  float along = 0.0f;
  for (int axis = 0; axis < 3; axis++) {
    along += STATE(STATE_VELOCITY + axis, i) * sums[axis];
  }
  const float kept = along > 0.0f ? pace * MOMENTUM : 0.0f;
  float square = TINY;
  for (int axis = 0; axis < 3; axis++) {
    const float velocity = kept * STATE(STATE_VELOCITY + axis, i) + stride * sums[axis];
    STATE(STATE_VELOCITY + axis, i) = velocity;
    STATE(axis, i) += velocity;
    square += STATE(axis, i) * STATE(axis, i);
  }
  for (int axis = 0; axis < 3 && start->metric == SPHERE; axis++) {
    STATE(axis, i) /= sqrt(square);
  }
}

FUNCTION void reprice(const Start* start, int i, LOCAL const float* sums) {
  const float capacity = start->given[i * SITE_SIZE + CAPACITY];
  const float price = STATE(PRICE, i);
  const float span = sums[SUM_COST] / sums[SUM_LOAD] + PRICE_GROWTH * price + TINY;
  const float yield = fmax(sums[SUM_YIELD], LEAST_YIELD * capacity / span) + TINY;
  const float newton = (sums[SUM_LOAD] - capacity) / yield;
  const float step = PRICE_STEP * fmax(-LONGEST_STEP * span, fmin(LONGEST_STEP * span, newton));
  const float last = STATE(STATE_VELOCITY + PRICE, i);
  const float along = last * step;
  float gain = STATE(STATE_GAIN, i) * (along > 0.0f ? GAIN_UP : (along < 0.0f ? GAIN_DOWN : 1.0f));
  gain = fmax(LEAST_GAIN, fmin(MOST_GAIN, gain));
  const float moved = price + gain * step + (along > 0.0f ? MOMENTUM * last : 0.0f);
  const float next = fmax(0.0f, fmin(MOST_PRICE, moved));
  STATE(STATE_GAIN, i) = gain;
  STATE(STATE_VELOCITY + PRICE, i) = next - price;
  STATE(PRICE, i) = next;
}

FUNCTION void step_site(const Start* start, int i, LOCAL const float* sums, int pass, int passes,
                        float heat) {
  const bool busy = sums[SUM_WEIGHT] > TINY;
  if (busy) {
    STATE(STATE_SPREAD, i) = sums[SUM_COST] / sums[SUM_WEIGHT];
  }
  STATE(STATE_BAND, i) = heat * STATE(STATE_SPREAD, i);
  if (pass == 0 || pass == passes - 1) {
    return;
  }
  if (busy) {
    move_site(start, i, sums, fmin(1.0f, TAPER * (float)(passes - 2 - pass) / (float)passes));
    reprice(start, i, sums);
  } else {
    STATE(PRICE, i) *= IDLE_PRICE;
    STATE(STATE_VELOCITY + PRICE, i) = 0.0f;
  }
}
