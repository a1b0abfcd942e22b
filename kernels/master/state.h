// A job's tables, the state that its work-groups share, and how work-items share a block of links.

#define LANES 16

// On a GPU a work-item has one lane of a block, and 16 of them make a part, which reads whole lines
// of memory. In a group too small for that, as on a CPU, it has all the lanes as one vector.
#if GROUP_SIZE > LANES * MOST_PARTS
#error "the master kernel has work for 128 work-items at most"
#elif GROUP_SIZE >= LANES
typedef float Lanes;
#define PARTS (GROUP_SIZE / LANES)
#define MY_PART (LOCAL_ID / LANES)
#define LOAD_LANES(block) ((block)[LOCAL_ID % LANES])
#define STORE_LANES(value, block) ((block)[LOCAL_ID % LANES] = (value))
#else
typedef float16 Lanes;
#define PARTS GROUP_SIZE
#define MY_PART LOCAL_ID
#define LOAD_LANES(block) vload16(0, block)
#define STORE_LANES(value, block) vstore16(value, 0, block)
#endif

// The arrays of the state, in the order of SweepState.java.
enum { PRICE, MULTIPLIER, VELOCITY, MEAN, EARLIER, LATER };
enum { WEIGHT, MU, MU_DAMPING, MU_LAST_STEP, MEAN_WEIGHT, MEAN_MU, WEIGHT_SUM };
enum { DEFICIT, RAISE, RAISE_DAMPING, RAISE_LAST_STEP, IS_SHORT };
#define SHORTFALL PRICE  // A row's other arrays are named as a customer's.

// What a site's step leaves for each of its segments. The weight is negative if its shares stay.
enum { GRANT_RENT, GRANT_WEIGHT, GRANT_PACE, GRANT_SIZE };

typedef struct {
  GLOBAL const float* input;
  GLOBAL float* state;
  int customers;
  int sites;
  int hinges;
  int rows;
} Master;

FUNCTION int count_of(const Master* master, int header) { return as_int(master->input[header]); }

FUNCTION GLOBAL const float* table(const Master* master, int header) {
  return master->input + count_of(master, header);
}

FUNCTION Master find_master(const Job job) {
  Master master;
  master.input = job.input;
  master.state = job.shared;
  master.customers = count_of(&master, HEADER_CUSTOMERS);
  master.sites = count_of(&master, HEADER_SITES);
  master.hinges = count_of(&master, HEADER_HINGES);
  master.rows = count_of(&master, HEADER_ROWS);
  return master;
}

FUNCTION GLOBAL float* by_customer(const Master* master, int array) {
  return master->state + array * master->customers;
}

FUNCTION GLOBAL float* by_site(const Master* master, int array) {
  return by_customer(master, CUSTOMER_ARRAYS) + array * master->sites;
}

FUNCTION GLOBAL float* by_hinge(const Master* master, int array) {
  return by_site(master, SITE_ARRAYS) + array * master->hinges;
}

FUNCTION GLOBAL float* by_row(const Master* master, int array) {
  return by_hinge(master, HINGE_ARRAYS) + array * master->rows;
}

// Behind the state lie the shares' sums, the shares, the grants, and each work-group's pieces.
FUNCTION int lane_count(const Master* master) { return count_of(master, HEADER_BLOCKS) * LANES; }

FUNCTION GLOBAL float* share_sums(const Master* master) {
  return master->state + count_of(master, HEADER_STATE);
}

FUNCTION GLOBAL float* shares(const Master* master) {
  return share_sums(master) + lane_count(master);
}

FUNCTION GLOBAL float* grant_of(const Master* master, int segment) {
  return shares(master) + lane_count(master) + segment * GRANT_SIZE;
}

FUNCTION GLOBAL float* pieces_of(const Master* master, int group) {
  const int grants = (count_of(master, HEADER_SEGMENTS) * GRANT_SIZE + LANES - 1) / LANES * LANES;
  return grant_of(master, 0) + grants + group * count_of(master, HEADER_PIECES);
}

FUNCTION GLOBAL const float* limit_of(const Master* master, int row) {
  return table(master, TABLE_ROWS) + row * LIMIT_SIZE;
}

// A row's multiplier plus the penalty on its shortfall.
FUNCTION float row_price(const Master* master, int row) {
  const float price = by_row(master, MULTIPLIER)[row] +
                      limit_of(master, row)[LIMIT_PENALTY] * by_row(master, SHORTFALL)[row];
  return row < count_of(master, HEADER_EQUALITIES) || price > 0.0f ? price : 0.0f;
}
