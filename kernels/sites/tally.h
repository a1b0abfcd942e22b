// Sums over a work-group, in an order that depends on its size alone, so that the bits repeat.

#define SUMS 6
#define FAN (GROUP_SIZE < 8 ? GROUP_SIZE : 8)

// Its nine words keep neighbouring work-items in different banks of local memory.
typedef struct {
  float sum[SUMS];
  float least;
  int at;  // where the least was found
  float most;
} Tally;

typedef struct {
  Tally items[GROUP_SIZE];
  Tally fans[FAN];
  float shares[GROUP_SIZE];
} Board;

FUNCTION Tally no_tally(void) {
  Tally tally;
#pragma unroll
  for (int k = 0; k < SUMS; k++) {
    tally.sum[k] = 0.0f;
  }
  tally.least = INFINITY;
  tally.at = 0;
  tally.most = -INFINITY;
  return tally;
}

FUNCTION void offer(Tally* tally, float value, int at) {
  tally->at = value < tally->least ? at : tally->at;
  tally->least = fmin(tally->least, value);
}

FUNCTION void store(const Tally* tally, int sums, LOCAL Tally* to) {
#pragma unroll
  for (int k = 0; k < sums; k++) {
    to->sum[k] = tally->sum[k];
  }
  to->least = tally->least;
  to->at = tally->at;
  to->most = tally->most;
}

FUNCTION Tally merged(LOCAL const Tally* parts, int count, int step, int sums) {
  Tally all = no_tally();
#pragma unroll 1
  for (int part = 0; part < count; part += step) {
#pragma unroll
    for (int k = 0; k < sums; k++) {
      all.sum[k] += parts[part].sum[k];
    }
    offer(&all, parts[part].least, parts[part].at);
    all.most = fmax(all.most, parts[part].most);
  }
  return all;
}

// Gives every work-item the tally of all, of which only the first `sums` sums count.
FUNCTION void gather(Tally* tally, int sums, LOCAL Board* board) {
  store(tally, sums, board->items + LOCAL_ID);
  BARRIER();
  if (LOCAL_ID < FAN) {
    const Tally fan = merged(board->items + LOCAL_ID, GROUP_SIZE, FAN, sums);
    store(&fan, sums, board->fans + LOCAL_ID);
  }
  BARRIER();
  *tally = merged(board->fans, FAN, 1, sums);
}

// Returns the sum of the earlier work-items' shares, and sets that of all.
FUNCTION float before_mine(float share, float* total, LOCAL Board* board) {
  board->shares[LOCAL_ID] = share;
  BARRIER();
  float before = 0.0f;
  *total = 0.0f;
#pragma unroll 8
  for (int item = 0; item < GROUP_SIZE; item++) {
    before = item == LOCAL_ID ? *total : before;
    *total += board->shares[item];
  }
  BARRIER();
  return before;
}

// Adds the work-items that want a place to a count, and returns this one's place.
FUNCTION int take_place(bool wanted, int* count, LOCAL Board* board) {
  float total;
  const int place = *count + (int)before_mine(wanted ? 1.0f : 0.0f, &total, board);
  *count += (int)total;
  return place;
}

FUNCTION float fall_at(const Site* site, int slot) {
  return fabs(slots(site, SLOT_DIRECTION)[slot]) * slots(site, SLOT_UPPER)[slot];
}

// A weighted selection. Returns the least position at which the slots' falls have used up a slope,
// or else the greatest, or infinity if no slot falls. The slope is left as it is just before there.
FUNCTION float select_position(const Site* site, GLOBAL const float* positions, float* slope,
                               LOCAL Board* board) {
  float low = -INFINITY;
  float high = INFINITY;
  float pivot = INFINITY;
  float within = 0.0f;
  int round = 0;
  do {
    Tally tally = no_tally();
    for (int slot = LOCAL_ID; slot < slot_count(site); slot += GROUP_SIZE) {
      const float at = positions[slot];
      if (at >= low && at <= high && at < INFINITY && fall_at(site, slot) > 0.0f) {
        tally.sum[0] += at <= pivot ? fall_at(site, slot) : 0.0f;
        tally.most = at <= pivot ? fmax(tally.most, at) : tally.most;
        tally.least = at > pivot || round == 0 ? fmin(tally.least, at) : tally.least;
      }
    }
    gather(&tally, 1, board);
    const bool reached = round == 0 || tally.sum[0] >= *slope;
    high = reached ? tally.most : high;
    low = reached && round > 0 ? low : tally.least;
    within = reached ? tally.sum[0] : within - tally.sum[0];
    *slope -= reached ? 0.0f : tally.sum[0];
    // Interpolation is quick where the falls are even, and halving where they are not.
    const float share = round % 2 == 0 && *slope < 0.25f * within ? 2.0f * *slope / within : 0.5f;
    pivot = low + share * (high - low);
    pivot = pivot >= low && pivot < high ? pivot : low;
    round++;
  } while (low < high);
  return low;
}
