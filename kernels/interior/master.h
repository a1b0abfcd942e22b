// A work-group's view of its master, and of the point in its scratch memory.

// A link has the share x with its price α, and the room u = y − x with its price β.
#define LINK_SHARE 0
#define LINK_ROOM 1
#define LINK_ALPHA 2
#define LINK_BETA 3
#define LINK_STEPS 4  // of those four: first the parts that no other unknown affects, then whole
#define LINK_FLEX 8
#define LINK_FOLLOW 9
#define LINK_STIFFNESS 10
#define LINK_SHIPPED 11  // the demand times the first part of x's step
#define LINK_GAINED 12   // and of β's

// Every other unknown is in a complementary pair. Newton's system moves the leader, and the slack
// follows. The pairs are those of the sites' unknowns, then for each of these a place for a hinge's
// τ and deficit, then the columns. One without mass has no slack, and its leader may be negative.
#define PAIR_LEADER 0
#define PAIR_SLACK 1
#define PAIR_MASS 2
#define PAIR_LEADER_STEP 3
#define PAIR_SLACK_STEP 4  // first the part that the leader does not affect, then whole
// What the leader's equation lacks. It is carried from step to step: summed afresh, its rounding
// would be as large as the smallest slacks. So rounding only perturbs the program's data.
#define PAIR_RESIDUAL 5

typedef struct {
  int customers;
  int free_columns;
  int columns;
  int sites;
  int unknowns;
  int widest;
  int entries;
  int pairs;
  GLOBAL const float* header;
  GLOBAL float* scratch;
} Master;

FUNCTION Master find_master(Job job) {
  Master master;
  master.customers = as_int(job.input[HEADER_CUSTOMERS]);
  master.free_columns = as_int(job.input[HEADER_FREE_COLUMNS]);
  master.columns = as_int(job.input[HEADER_COLUMNS]);
  master.sites = as_int(job.input[HEADER_SITES]);
  master.unknowns = as_int(job.input[HEADER_UNKNOWNS]);
  master.widest = as_int(job.input[HEADER_WIDEST]);
  master.entries = master.sites * master.columns;
  master.pairs = 2 * master.unknowns + master.columns;
  master.header = job.input;
  master.scratch = job.scratch;
  return master;
}

FUNCTION float of_column(const Master* m, int field, int column) {
  return m->header[HEADER_SIZE + field * m->columns + column];
}

FUNCTION float of_unknown(const Master* m, int field, int unknown) {
  return m->header[HEADER_SIZE + COLUMN_FIELDS * m->columns + field * m->unknowns + unknown];
}

// The entries' values, then their masks, then each site's first unknown.
FUNCTION GLOBAL const float* grid(const Master* m) {
  return m->header + HEADER_SIZE + COLUMN_FIELDS * m->columns + UNKNOWN_FIELDS * m->unknowns;
}

FUNCTION int mask_of(const Master* m, int entry) { return as_int(grid(m)[m->entries + entry]); }

FUNCTION int first_of(const Master* m, int site) { return as_int(grid(m)[2 * m->entries + site]); }

FUNCTION int weight_of(const Master* m, int site) { return first_of(m, site + 1) - 1; }

FUNCTION int site_of(const Master* m, int unknown) {
  return as_int(of_unknown(m, UNKNOWN_SITE, unknown));
}

FUNCTION bool is_weight(const Master* m, int unknown) {
  return unknown == weight_of(m, site_of(m, unknown));
}

// Returns the column of a hinge's row, and 0 for any other unknown.
FUNCTION int hinge_column(const Master* m, int unknown) {
  return as_int(of_unknown(m, UNKNOWN_COLUMN, unknown));
}

FUNCTION bool is_link(const Master* m, int entry) {
  return entry % m->columns < m->customers && mask_of(m, entry) != 0;
}

FUNCTION int without_top(int mask) { return mask & ~(1 << (31 - clz(mask))); }

// Runs `unknown` over those in an entry's mask, but for the site's weight, which is the top bit.
#define FOR_LIMITS(unknown, m, site, mask)    \
  for (int left = without_top(mask), unknown; \
       unknown = first_of(m, site) + 31 - clz(left), left != 0; left = without_top(left))

FUNCTION GLOBAL float* links(const Master* m, int field) { return m->scratch + field * m->entries; }

FUNCTION GLOBAL float* pairs(const Master* m, int field) {
  return links(m, LINK_FIELDS) + field * m->pairs;
}

FUNCTION int deficit_pair(const Master* m, int unknown) { return m->unknowns + unknown; }

FUNCTION int column_pair(const Master* m, int column) { return 2 * m->unknowns + column; }

// Returns how a pair's slack gives way to its leader.
FUNCTION float give_of(const Master* m, int pair) {
  return pairs(m, PAIR_MASS)[pair] > 0.0f ? pairs(m, PAIR_SLACK)[pair] / pairs(m, PAIR_LEADER)[pair]
                                          : 0.0f;
}

// By unknown: its step, which for a hinge is that of −δ.
FUNCTION GLOBAL Wide* steps(const Master* m) { return (GLOBAL Wide*)pairs(m, PAIR_FIELDS); }

// By unknown: the inverse of its pivot.
FUNCTION GLOBAL Wide* inverses(const Master* m) { return steps(m) + m->unknowns; }

// An unknown's row of L·D in its site's block.
FUNCTION GLOBAL Wide* block_row(const Master* m, int unknown) {
  return inverses(m) + m->unknowns + unknown * m->widest;
}

// An unknown's row of L⁻¹ times the block's coefficients in the columns, and last its right-hand
// side.
FUNCTION GLOBAL Wide* coupled(const Master* m, int unknown) {
  return block_row(m, m->unknowns) + unknown * (m->columns + 1);
}

// The same, divided by the pivot.
FUNCTION GLOBAL Wide* scaled(const Master* m, int unknown) {
  return coupled(m, m->unknowns + unknown);
}
