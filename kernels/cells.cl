// The cell kernel: a work-group bounds the four corners of a tile of 16 cells. TileBounder.java is
// the reference.
//
// A pass sums g(mu) and its slope over the near customers, and then each corner chooses its next
// mu. Customers are culled for mu at or above a floor. A corner that needs a lower mu restarts the
// whole tile, since all corners must bound one concave function.

// clang-format off
#include "cells/layout.h"
#include "cells/margins.h"
#include "cells/tile.h"
#include "cells/rules.h"
#include "cells/near.h"
#include "cells/planes.h"
#include "cells/sums.h"
#include "cells/mu_search.h"
// clang-format on

// How far below the starting mu the first floor lies, as a share of the tile's step.
#define FIRST_DEPTH 0.25f
#define DEPTH_GROWTH 4.0f

// A work-item searches every GROUP_SIZE-th entry: on a GPU, exactly one.
#define MY_ENTRIES (ENTRIES / GROUP_SIZE)
#define MY_ENTRY(k) ((k)*GROUP_SIZE + LOCAL_ID)

// What the entries tell each other.
typedef struct {
  float mu[ENTRIES];
  float enough[ENTRIES];
  float best[ENTRIES];
  int wants[ENTRIES];
} Board;

// Starts every search at its cell's hint, and returns the least hint.
FUNCTION float start_searches(Search* searches, const Tile* tile, LOCAL Board* board) {
  const bool limited = tile->header[TILE_CAPACITY] > 0.0f;
  const float least_hint = tile->header[TILE_MIN_LOAD] > 0.0f ? -INFINITY : 0.0f;
  for (int k = 0; k < MY_ENTRIES; k++) {
    const int cell = MY_ENTRY(k) % TILE;
    const float hint = limited ? fmax(field(tile, FIELD_MU)[cell], least_hint) : 0.0f;
    searches[k].mu = fmax(hint + site_cost(tile, MY_ENTRY(k)), tile->header[TILE_BOTTOM]);
    searches[k].enough = field(tile, FIELD_TARGET)[cell];
    restart_search(searches + k, tile);
    board->mu[MY_ENTRY(k)] = searches[k].mu;
  }
  BARRIER();
  float least = INFINITY;
  for (int entry = 0; entry < (has_site_costs(tile) ? ENTRIES : TILE); entry++) {
    least = fmin(least, board->mu[entry]);
  }
  return least;
}

// Sums over the near customers. `kept` says how many the slab still holds from an earlier pass; the
// result is its value for the next: all of them if they fit in one slab, else none.
FUNCTION int sum_pass(const Tile* tile, Walk* walk, float floor_mu, int kept, LOCAL Slab* slab,
                      LOCAL const Board* board, LOCAL PartialSums* partial) {
  Sums sums;
  start_sums(&sums, board->mu);
  int slabs = 0;
  int count;
  do {
    count = list_near(tile, walk, floor_mu, slab);
    gather(tile, count, slab);
    BARRIER();
    add_slab(&sums, tile, slab, kept + count);
    slabs++;
  } while (walk->span < walk->spans);
  share_sums(&sums, partial);
  BARRIER();
  if (slabs == 1) {
    return kept + count;
  }
  walk_again(walk);
  return 0;
}

// Moves every open search on, and returns all that the corners want next.
FUNCTION int advance_searches(Search* searches, const Tile* tile, float floor_mu, int pass,
                              LOCAL const PartialSums* partial, LOCAL Board* board) {
  for (int k = 0; k < MY_ENTRIES; k++) {
    const int entry = MY_ENTRY(k);
    float enough = INFINITY;
    if (searches[k].wants == WANTS_PASS) {
      float gain = 0.0f;
      float load = 0.0f;
      for (int part = 0; part < PARTS; part++) {
        gain += partial->gain[part][entry];
        load += partial->load[part][entry];
      }
      enough = advance_search(searches + k, tile, entry, gain, load, floor_mu, pass);
    }
    board->enough[entry] = enough;
    board->mu[entry] = searches[k].mu;
  }
  BARRIER();
  for (int k = 0; k < MY_ENTRIES; k++) {
    Search* search = searches + k;
    for (int corner = 0; corner < CORNERS; corner++) {
      search->enough = fmin(search->enough, board->enough[corner * TILE + MY_ENTRY(k) % TILE]);
    }
    search->wants = search->best < search->enough ? search->wants : 0;
    board->wants[MY_ENTRY(k)] = search->wants;
  }
  BARRIER();
  int wants = 0;
  for (int entry = 0; entry < ENTRIES; entry++) {
    wants |= board->wants[entry];
  }
  return wants;
}

// Writes each cell's worst corner.
FUNCTION void write_bounds(const Search* searches, LOCAL Board* board, GLOBAL float* output) {
  for (int k = 0; k < MY_ENTRIES; k++) {
    board->best[MY_ENTRY(k)] = searches[k].best;
    board->mu[MY_ENTRY(k)] = searches[k].best_mu;
  }
  BARRIER();
  for (int cell = LOCAL_ID; cell < TILE; cell += GROUP_SIZE) {
    int worst = cell;
    for (int entry = cell + TILE; entry < ENTRIES; entry += TILE) {
      worst = board->best[entry] < board->best[worst] ? entry : worst;
    }
    output[OUTPUT_BOUND * TILE + cell] = board->best[worst] - UNDERFLOW_MARGIN;
    output[OUTPUT_MU * TILE + cell] = board->mu[worst];
  }
}

KERNEL void cells(LAUNCH_PARAMETERS) {
  SHARED Slab slab;
  SHARED PartialSums partial;
  SHARED Board board;
  const Job job = THIS_JOB;
  const Tile tile = find_tile(job);

  Search searches[MY_ENTRIES];
  float depth = FIRST_DEPTH * tile.header[TILE_MU_STEP];
  float floor_mu = fmax(start_searches(searches, &tile, &board) - depth, tile.header[TILE_BOTTOM]);
  Walk walk = first_walk(&tile);
  int kept = 0;
  int pass = 0;
  int wants;
  do {
    kept = sum_pass(&tile, &walk, floor_mu, kept, &slab, &board, &partial);
    wants = advance_searches(searches, &tile, floor_mu, pass, &partial, &board);
    if (++pass == MAX_PASSES) {
      wants &= WANTS_FLOOR;
    }
    if (wants == WANTS_FLOOR) {
      depth *= DEPTH_GROWTH;
      const float bottom = tile.header[TILE_BOTTOM];
      floor_mu = floor_mu - depth < floor_mu ? fmax(floor_mu - depth, bottom) : bottom;
      for (int k = 0; k < MY_ENTRIES; k++) {
        restart_search(searches + k, &tile);
      }
      walk = first_walk(&tile);
      kept = 0;
      pass = 0;
    }
  } while (wants != 0);
  write_bounds(searches, &board, job.output);
  FINISH_JOB;
}
