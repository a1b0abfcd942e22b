// Distances, and what a site can offer within a tile's box. FloatMetric.java has the same
// distances.

typedef struct {
  float x, y, z, price, band;
} Site;

typedef struct {
  float side[BOX_SIZE];
} Box;

FUNCTION Site site_of(const Start* start, int i) {
  const Site site = {STATE(0, i), STATE(1, i), STATE(2, i), STATE(PRICE, i), STATE(STATE_BAND, i)};
  return site;
}

FUNCTION float distance_of(const Start* start, float dx, float dy, float dz) {
  const float square = dx * dx + dy * dy + dz * dz;
  if (start->metric == MANHATTAN) {
    return fabs(dx) + fabs(dy);
  }
  if (start->metric == LP) {
    const float large = fmax(fabs(dx), fabs(dy));
    const float ratio = fmin(fabs(dx), fabs(dy)) / (large + TINY);
    return large * pow(1.0f + pow(ratio, start->power), 1.0f / start->power);
  }
  if (start->metric == SPHERE) {
    return 2.0f * asin(fmin(1.0f, 0.5f * sqrt(square)));
  }
  return start->metric == SQUARED ? square : sqrt(square);
}

FUNCTION Box box_of(const Start* start, int tile) {
  GLOBAL const float* halves = start->boxes + 2 * tile * BOX_SIZE;
  Box box;
#pragma unroll
  for (int k = 0; k < BOX_SIZE; k++) {
    box.side[k] = k < BOX_HIGH || k == BOX_LEAST_RATE ? fmin(halves[k], halves[BOX_SIZE + k])
                                                      : fmax(halves[k], halves[BOX_SIZE + k]);
  }
  return box;
}

FUNCTION float outside(const Box* box, int axis, float at) {
  return fmax(0.0f, fmax(box->side[axis] - at, at - box->side[BOX_HIGH + axis]));
}

FUNCTION float across(const Box* box, int axis, float at) {
  return fmax(at - box->side[axis], box->side[BOX_HIGH + axis] - at);
}

// Whether a site's offer, less its band, can be as low as `most` anywhere in a box. The allowance
// for rounding keeps a site from being culled by its own offer.
FUNCTION bool may_compete(const Start* start, const Box* box, const Site* site, float most) {
  const float nearest = distance_of(start, outside(box, 0, site->x), outside(box, 1, site->y),
                                    outside(box, 2, site->z));
  return 0.999f * nearest * box->side[BOX_LEAST_RATE] + site->price <=
         1.000001f * most + site->band * box->side[BOX_MOST_RATE];
}

FUNCTION float dearest_offer(const Start* start, const Box* box, const Site* site) {
  return site->price + box->side[BOX_MOST_RATE] * distance_of(start, across(box, 0, site->x),
                                                              across(box, 1, site->y),
                                                              across(box, 2, site->z));
}

// What survives a cull is marked in one word for each work-item, whose bit b stands for item
// `first + b * GROUP_SIZE + word`. All work-items then walk the marks in the same order.
#define MARKS (32 * GROUP_SIZE)

FUNCTION int take_mark(unsigned int* marks) {
  const int bit = 31 - (int)clz(*marks);
  *marks ^= 1u << bit;
  return bit * GROUP_SIZE;
}
