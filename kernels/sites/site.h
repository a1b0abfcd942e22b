// A work-group's site: where its data lies, and how far it is from the customers.

#define SEGMENT_SLOTS (ROWS * SEGMENTS)
#define MASK_BITS 8
#define HALF_DIAGONAL 0.7071f

typedef struct {
  float x, y, z;
} Offset;

typedef struct {
  GLOBAL const float* resident;
  GLOBAL const float* common;
  GLOBAL const float* header;
  GLOBAL float* scratch;
  int stride;
  int metric;
  int cuts;  // also the index of the capacity, which is handled as one more cut
  int room;
  int listed;   // how many blocks are listed
  Offset fine;  // what is added to the header's place: its low part, and the moves so far
} Site;

FUNCTION Site find_site(const Job job) {
  Site site;
  site.resident = job.resident;
  site.common = job.common;
  site.header = job.input + INPUT_HEADER + job.group * SITE_FIELDS;
  site.scratch = job.scratch;
  site.stride = as_int(job.resident[RESIDENT_BLOCKS]) * BLOCK;
  site.metric = as_int(job.resident[RESIDENT_METRIC]);
  site.cuts = as_int(job.common[COMMON_CUTS]);
  site.room = as_int(job.input[INPUT_ROOM]);
  site.listed = 0;
  site.fine.x = site.header[SITE_FINE];
  site.fine.y = site.header[SITE_FINE + 1];
  site.fine.z = site.header[SITE_FINE + 2];
  return site;
}

// Scratch memory. A slot is a column of the knapsack: first the segments of each row, then the
// customers of the listed blocks. Work-item k owns every GROUP_SIZE-th slot from the k-th on.
#define SLOT_REDUCED 0
#define SLOT_UPPER 1
#define SLOT_STATE 2
#define SLOT_DIRECTION 3
#define SLOT_POSITION 4

#define EMPTY 1.0f
#define BASIC 0.0f
#define FULL (-1.0f)

FUNCTION int slot_count(const Site* site) { return SEGMENT_SLOTS + site->listed * BLOCK; }

FUNCTION GLOBAL float* slots(const Site* site, int field) {
  return site->scratch + field * (SEGMENT_SLOTS + site->room * BLOCK);
}

// By listed block. The fields from LISTED_MEMBERS on hold each row's customers, as bits.
#define LISTED_BLOCK 0
#define LISTED_FULL 1
#define LISTED_LOAD 2
#define LISTED_MEMBERS 3

FUNCTION GLOBAL float* listed_floats(const Site* site, int field) {
  return slots(site, SLOT_FIELDS) + field * site->room;
}

FUNCTION GLOBAL int* listed_ints(const Site* site, int field) {
  return (GLOBAL int*)listed_floats(site, field);
}

#define CUT_RAISE 0
#define CUT_AMOUNT 1
#define CUT_ROLE 2

FUNCTION GLOBAL float* by_cut(const Site* site, int field) {
  return listed_floats(site, LISTED_FIELDS) + field * (site->cuts + 1);
}

FUNCTION GLOBAL int* near_districts(const Site* site) {
  return (GLOBAL int*)by_cut(site, CUT_FIELDS);
}

FUNCTION int customer_in(const Site* site, int slot) {
  return listed_ints(site, LISTED_BLOCK)[(slot - SEGMENT_SLOTS) / BLOCK] * BLOCK + slot % BLOCK;
}

FUNCTION float customer_value(const Site* site, int array, int customer) {
  return site->resident[RESIDENT_HEADER + array * site->stride + customer];
}

FUNCTION float unit_cost(const Site* site, int customer) {
  return customer_value(site, ARRAY_COSTS + as_int(site->header[SITE_COST_ROW]), customer);
}

FUNCTION GLOBAL const float* common_part(const Site* site, int which) {
  return site->common + as_int(site->common[which]);
}

// Returns the 32 bits of an entry, which travel in two parts so that neither reads as NaN.
FUNCTION unsigned bits_of(GLOBAL const float* entry) {
  return ((unsigned)as_int(entry[1]) << MASK_BITS) | ((unsigned)as_int(entry[0]) & 0xffu);
}

FUNCTION int index_of(GLOBAL const float* entry) { return as_int(entry[0]) >> MASK_BITS; }

// Returns which of a block's customers lie in a cut.
FUNCTION unsigned members_of(const Site* site, int cut, int block) {
  if (cut == site->cuts) {
    return ~0u;
  }
  GLOBAL const float* entries = common_part(site, COMMON_ENTRIES);
  int low = as_int(common_part(site, COMMON_STARTS)[block]);
  int high = as_int(common_part(site, COMMON_STARTS)[block + 1]);
  unsigned members = 0u;
  while (low < high) {
    const int middle = (low + high) / 2;
    const int found = index_of(entries + ENTRY * middle);
    members = found == cut ? bits_of(entries + ENTRY * middle) : members;
    low = found <= cut ? middle + 1 : low;
    high = found >= cut ? middle : high;
  }
  return members;
}

// Returns the sum of the raises of the cuts that hold any of these customers of a block.
FUNCTION float raise_of(const Site* site, int block, unsigned customers) {
  GLOBAL const float* starts = common_part(site, COMMON_STARTS);
  float sum = 0.0f;
  for (int k = as_int(starts[block]); k < as_int(starts[block + 1]); k++) {
    GLOBAL const float* entry = common_part(site, COMMON_ENTRIES) + ENTRY * k;
    sum += (bits_of(entry) & customers) != 0u ? by_cut(site, CUT_RAISE)[index_of(entry)] : 0.0f;
  }
  return sum;
}

FUNCTION float along(const Site* site, int axis, float fine, int customer) {
  return (customer_value(site, ARRAY_PLACE + axis, customer) - site->header[SITE_PLACE + axis]) +
         (customer_value(site, ARRAY_FINE + axis, customer) - fine);
}

FUNCTION Offset offset_to(const Site* site, int customer) {
  Offset to;
  to.x = along(site, 0, site->fine.x, customer);
  to.y = along(site, 1, site->fine.y, customer);
  to.z = site->metric == METRIC_SPHERE ? along(site, 2, site->fine.z, customer) : 0.0f;
  return to;
}

// Returns from + factor * step.
FUNCTION Offset moved(Offset from, float factor, Offset step) {
  from.x += factor * step.x;
  from.y += factor * step.y;
  from.z += factor * step.z;
  return from;
}

FUNCTION float inner(Offset a, Offset b) { return a.x * b.x + a.y * b.y + a.z * b.z; }

FUNCTION float lp_norm(Offset to, float power) {
  const float large = fmax(fabs(to.x), fabs(to.y));
  const float small = fmin(fabs(to.x), fabs(to.y));
  return small > 0.0f ? large * pow(1.0f + pow(small / large, power), 1.0f / power) : large;
}

FUNCTION float length_of(const Site* site, Offset to) {
  switch (site->metric) {
    case METRIC_EUCLIDEAN:
      return sqrt(inner(to, to));
    case METRIC_MANHATTAN:
      return fabs(to.x) + fabs(to.y);
    case METRIC_SQUARED:
      return inner(to, to);
    case METRIC_LP:
      return lp_norm(to, site->resident[RESIDENT_POWER]);
    default:
      return 2.0f * asin(fmin(1.0f, 0.5f * sqrt(inner(to, to))));
  }
}
