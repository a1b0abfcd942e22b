// A work-group's tile, and how its work-items share the cells and the customers.

// On a GPU a work-item has one cell, and one in every PARTS of the customers. In a group too small
// for that, as on a CPU, it has all the cells as one vector.
#if GROUP_SIZE > 64
#error "the cell kernel has work for 64 work-items at most"
#elif GROUP_SIZE >= TILE
typedef float Cells;
#define PARTS (GROUP_SIZE / TILE)
#define MY_PART (LOCAL_ID / TILE)
#define LOAD_CELLS(run) ((run)[LOCAL_ID % TILE])
#define STORE_CELLS(value, run) ((run)[LOCAL_ID % TILE] = (value))
#else
typedef float16 Cells;
#define PARTS GROUP_SIZE
#define MY_PART LOCAL_ID
#define LOAD_CELLS(run) vload16(0, run)
#define STORE_CELLS(value, run) vstore16(value, 0, run)
#endif

#define CORNERS 4

// An entry is one corner of one cell, at index corner * TILE + cell.
#define ENTRIES (CORNERS * TILE)

typedef struct {
  GLOBAL const float* header;
  GLOBAL const float* arrays;  // the resident arrays of `stride` floats each
  GLOBAL const float* costs;
  GLOBAL const float* raises;
  GLOBAL const float* common;
  GLOBAL const float* input;
  int base_prices;  // where they start in the common data, followed by the classes; or 0
  int stride;
  int metric;
  float power;
} Tile;

FUNCTION Tile find_tile(const Job job) {
  Tile tile;
  tile.stride = as_int(job.resident[RESIDENT_STRIDE]);
  tile.metric = as_int(job.resident[RESIDENT_METRIC]);
  tile.power = job.resident[RESIDENT_POWER];
  tile.common = job.common;
  tile.input = job.input;
  tile.header = job.input + INPUT_HEADER + job.group * as_int(job.input[INPUT_TILE_SIZE]);
  tile.arrays = job.resident + RESIDENT_HEADER;
  tile.costs = tile.arrays + (ARRAY_COSTS + as_int(tile.header[TILE_COST_ROW])) * tile.stride;
  tile.base_prices = as_int(job.common[COMMON_BASE_PRICES]);
  tile.raises = job.input + as_int(tile.header[TILE_RAISES]);
  return tile;
}

FUNCTION float price_of(const Tile* tile, int customer) {
  if (tile->base_prices == 0) {
    return tile->common[COMMON_HEADER + customer];
  }
  const int its_class = as_int(tile->common[tile->base_prices + tile->stride + customer]);
  return lifted(tile->common[tile->base_prices + customer] + tile->raises[its_class]);
}

FUNCTION GLOBAL const float* field(const Tile* tile, int index) {
  return tile->header + TILE_HEADER + index * TILE;
}

FUNCTION float resident_value(const Tile* tile, int array, int customer) {
  return tile->arrays[array * tile->stride + customer];
}
