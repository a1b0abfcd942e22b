// A start's scratch memory: columns by customer, each tile's dearest offer, and columns by site.
#define CHOICE_BEST 0
#define CHOICE_OFFER 1
#define CHOICE_SECOND 2  // -1 if the best has it all
#define CHOICE_SHARED 3  // the amount that the second gets
#define CHOICE_YIELD 4   // how fast that grows with the best's price
#define CHOICE_SIZE 5
#define STATE_BAND 4  // after x, y, z and the price
#define STATE_SPREAD 5
#define STATE_VELOCITY 6  // of x, y, z and the price
#define STATE_GAIN 10
#define STATE_SIZE 11

#define TINY 1e-12f
#define NO_OFFER 1e30f

// A work-group's view of its start.
typedef struct {
  GLOBAL const float* customers;
  GLOBAL const float* boxes;
  GLOBAL const float* given;  // the sites in the input
  GLOBAL float* choices;
  GLOBAL float* dearest;
  GLOBAL float* state;
  float power;
  int metric;
  int stride;
  int sites;
  int tiles;
  int tile;
} Start;

FUNCTION Start find_start(const Job* job) {
  Start start;
  start.metric = (int)job->resident[METRIC];
  start.power = job->resident[POWER];
  start.stride = (int)job->resident[STRIDE];
  start.sites = (int)job->input[SITES];
  start.tiles = start.stride / TILE;
  start.tile = job->group % start.tiles;
  const int index = job->group / start.tiles;
  const int sites_per_group = (start.sites + start.tiles - 1) / start.tiles;
  const int scratch_per_group = CHOICE_SIZE * TILE + 1 + sites_per_group * STATE_SIZE;
  start.customers = job->resident + RESIDENT_HEADER;
  start.boxes = start.customers + COLUMNS * start.stride;
  start.given = job->input + HEADER + index * start.sites * SITE_SIZE;
  start.choices = job->shared + index * start.tiles * scratch_per_group;
  start.dearest = start.choices + CHOICE_SIZE * start.stride;
  start.state = start.dearest + start.tiles;
  return start;
}

#define CUSTOMER(field, j) start->customers[(field)*start->stride + (j)]
#define CHOICE(field, j) start->choices[(field)*start->stride + (j)]
#define STATE(field, i) start->state[(field)*start->sites + (i)]
