// The step of the arcs' variables and multipliers. RltScalarArcs.java is the reference.

// On a GPU a work-item steps one arc at a time. A CPU runs one work-item per group, which steps a
// whole tile in its vector registers.
#if GROUP_SIZE == 1 && defined(__OPENCL_VERSION__)
#define SPAN TILE
typedef float16 Span;
#define LOAD(from) vload16(0, from)
#define STORE(value, to) vstore16(value, 0, to)
#else
#define SPAN 1
typedef float Span;
#define LOAD(from) (*(from))
#define STORE(value, to) (*(to) = (value))
#endif

// The arcs in hand, and their extrapolated variables.
typedef struct {
  int first;
  GLOBAL const float* place;
  GLOBAL const float* data;
  GLOBAL float* at;
  Span alpha;
  Span gamma;
  Span side;
  Span moment_x;
  Span moment_y;
  Span offset_x;
  Span offset_y;
  Span flow_price;
  Span price_x;
  Span price_y;
} Arcs;

// A work-item's part of the cuts' left sides.
typedef struct {
  Span of[CUTS];
} CutSums;

FUNCTION Span positive_part(Span value) { return 0.5f * (value + fabs(value)); }

// Stores the blend of a step's result, and returns what it stored.
FUNCTION Span blend_in(const Node* node, Blend blend, GLOBAL float* at, Span stepped) {
  const Span kept = blend.of_old * LOAD(at) + blend.of_anchor * LOAD(at + iterate_size(node));
  const Span blended = blend.of_new * stepped + kept;
  STORE(blended, at);
  return blended;
}

// The same, but returns the extrapolated value.
FUNCTION Span settle(const Node* node, Blend blend, GLOBAL float* at, Span stepped) {
  const Span ahead = 2.0f * stepped - LOAD(at);
  blend_in(node, blend, at, stepped);
  return ahead;
}

// Fetches the sites and the prices of the arcs' lines.
FUNCTION void read_lines(const Node* node, Arcs* arcs) {
  float x[SPAN], y[SPAN], flow_price[SPAN], price_x[SPAN], price_y[SPAN];
  GLOBAL const float* line = lines(node);
  int i = arcs->first / node->columns;
  int j = arcs->first % node->columns;
  for (int k = 0; k < SPAN; k++) {
    x[k] = sites_ahead(node)[i];
    y[k] = sites_ahead(node)[site_y_line(node) + i];
    flow_price[k] = line[supply_line(node) + i] + line[demand_line(node) + j];
    price_x[k] = line[supply_x_line(node) + i];
    price_y[k] = line[supply_y_line(node) + i];
    if (++j == node->columns) {
      j = 0;
      i = min(i + 1, node->facilities - 1);
    }
  }
  arcs->offset_x = LOAD(x) - LOAD(arcs->place + CUSTOMER_X);
  arcs->offset_y = LOAD(y) - LOAD(arcs->place + CUSTOMER_Y);
  arcs->flow_price = LOAD(flow_price);
  arcs->price_x = LOAD(price_x);
  arcs->price_y = LOAD(price_y);
}

// Steps a variable that has no bounds, given its reduced cost without the surrogate.
FUNCTION Span step_free(const Node* node, Blend blend, GLOBAL float* at, Span step, Span steered,
                        Span cost, CutSums* sums) {
  const Span reduced = cost - lines(node)[cut_line(node) + SURROGATE] * steered;
  const Span ahead = settle(node, blend, at, LOAD(at) - step * reduced);
  sums->of[SURROGATE] += steered * ahead;
  return ahead;
}

FUNCTION void step_distance(const Node* node, Blend blend, Arcs* arcs, CutSums* sums) {
  GLOBAL const float* data = arcs->data;
  Span cost = LOAD(data + ALPHA_COST) - LOAD(plane(node, ALPHA_FORCE) + arcs->first);
#pragma unroll
  for (int k = 0; k < CUTS; k++) {
    cost -= lines(node)[cut_line(node) + k] * LOAD(data + CUT_WEIGHTS + k * TILE);
  }
  const Span moved = LOAD(arcs->at + ALPHA) - LOAD(data + ALPHA_STEP) * cost;
  arcs->alpha = settle(node, blend, arcs->at + ALPHA, positive_part(moved));
#pragma unroll
  for (int k = 0; k < CUTS; k++) {
    sums->of[k] += arcs->alpha * LOAD(data + CUT_WEIGHTS + k * TILE);
  }
  cost = LOAD(data + GAMMA_COST) - LOAD(plane(node, GAMMA_FORCE) + arcs->first);
  arcs->gamma = step_free(node, blend, arcs->at + GAMMA, LOAD(data + GAMMA_STEP),
                          LOAD(data + SURROGATE_GAMMA), cost, sums);
}

FUNCTION void step_shipment(const Node* node, Blend blend, Arcs* arcs, CutSums* sums) {
  GLOBAL const float* data = arcs->data;
  const Span half_width = LOAD(data + HALF_WIDTH);
  const Span lever_x = LOAD(arcs->place + CUSTOMER_X) - node->resident[CENTRE_X];
  const Span lever_y = LOAD(arcs->place + CUSTOMER_Y) - node->resident[CENTRE_Y];
  const Span price = arcs->flow_price + arcs->price_x * lever_x + arcs->price_y * lever_y;
  const Span steered = LOAD(data + SURROGATE_SIDE);
  Span cost = LOAD(data + SIDE_COST) - LOAD(plane(node, SIDE_FORCE) + arcs->first) -
              half_width * price - lines(node)[cut_line(node) + SURROGATE] * steered;
  const Span moved = LOAD(arcs->at + SIDE) - LOAD(data + SIDE_STEP) * cost;
  arcs->side = settle(node, blend, arcs->at + SIDE, fmin(fmax(moved, -1.0f), 1.0f));
  sums->of[SURROGATE] += steered * arcs->side;
  cost = -LOAD(plane(node, MOMENT_FORCE_X) + arcs->first) - half_width * arcs->price_x;
  arcs->moment_x = step_free(node, blend, arcs->at + MOMENT_X, LOAD(data + MOMENT_STEP),
                             LOAD(data + SURROGATE_X), cost, sums);
  cost = -LOAD(plane(node, MOMENT_FORCE_Y) + arcs->first) - half_width * arcs->price_y;
  arcs->moment_y = step_free(node, blend, arcs->at + MOMENT_Y, LOAD(data + MOMENT_STEP),
                             LOAD(data + SURROGATE_Y), cost, sums);
  STORE(half_width * arcs->side, plane(node, FLOW) + arcs->first);
  STORE(half_width * (arcs->moment_x + lever_x * arcs->side), plane(node, FLOW_X) + arcs->first);
  STORE(half_width * (arcs->moment_y + lever_y * arcs->side), plane(node, FLOW_Y) + arcs->first);
}

FUNCTION Span step_multiplier(const Node* node, Blend blend, GLOBAL float* at, Span drop) {
  return blend_in(node, blend, at, positive_part(LOAD(at) - drop));
}

// Steps the multipliers of row Q and of the product rows, and sums the rows with them.
FUNCTION void step_rows(const Node* node, Blend blend, const Arcs* arcs) {
  const Span curvature = LOAD(arcs->place + CURVATURE);
  const Span squares = arcs->offset_x * arcs->offset_x + arcs->offset_y * arcs->offset_y;
  const Span drop = LOAD(arcs->data + QUADRATIC_STEP) * (arcs->alpha - curvature * squares);
  Span alpha = step_multiplier(node, blend, arcs->at + QUADRATIC, drop);
  const Span bend = alpha * curvature;
  STORE(bend, plane(node, BEND) + arcs->first);
  Span offset_x = 2.0f * bend * LOAD(arcs->place + CUSTOMER_X);
  Span offset_y = 2.0f * bend * LOAD(arcs->place + CUSTOMER_Y);
  Span constants = 0.0f, gamma = 0.0f, side = 0.0f, moment_x = 0.0f, moment_y = 0.0f;
  const Span arc_step = LOAD(arcs->data + PRODUCT_STEP);
#pragma unroll 1
  for (int r = 0; r < node->factors; r++) {
    GLOBAL const float* factor = node->resident + HEADER + r * FACTOR_SIZE;
    GLOBAL float* row = arcs->at + PRODUCTS + 2 * TILE * r;
    const float on_alpha = factor[ON_ALPHA], on_x = factor[ON_X], on_y = factor[ON_Y];
    const Span step = arc_step * factor[FACTOR_WEIGHT];
    const Span base = LOAD(arcs->place + CONSTANTS + r * TILE);
    const Span plain =
        base + on_alpha * arcs->alpha + on_x * arcs->offset_x + on_y * arcs->offset_y;
    const Span sided =
        base * arcs->side + on_alpha * arcs->gamma + on_x * arcs->moment_x + on_y * arcs->moment_y;
    const Span rising = step_multiplier(node, blend, row, step * (plain + sided));
    const Span falling = step_multiplier(node, blend, row + TILE, step * (plain - sided));
    alpha += (rising + falling) * on_alpha;
    offset_x += (rising + falling) * on_x;
    offset_y += (rising + falling) * on_y;
    constants += (rising + falling) * base;
    gamma += (rising - falling) * on_alpha;
    moment_x += (rising - falling) * on_x;
    moment_y += (rising - falling) * on_y;
    side += (rising - falling) * base;
  }
  STORE(alpha, plane(node, ALPHA_FORCE) + arcs->first);
  STORE(gamma, plane(node, GAMMA_FORCE) + arcs->first);
  STORE(side, plane(node, SIDE_FORCE) + arcs->first);
  STORE(constants, plane(node, CONSTANT_FORCE) + arcs->first);
  STORE(offset_x, plane(node, OFFSET_FORCE_X) + arcs->first);
  STORE(offset_y, plane(node, OFFSET_FORCE_Y) + arcs->first);
  STORE(moment_x, plane(node, MOMENT_FORCE_X) + arcs->first);
  STORE(moment_y, plane(node, MOMENT_FORCE_Y) + arcs->first);
}

// Steps this work-item's arcs, and leaves its part of cut k at `partial[k * GROUP_SIZE + its id]`.
FUNCTION void step_arcs(const Node* node, Blend blend, LOCAL float* partial) {
  CutSums sums;
#pragma unroll
  for (int k = 0; k < CUTS; k++) {
    sums.of[k] = 0.0f;
  }
  for (int arc = LOCAL_ID * SPAN; arc < arc_count(node); arc += GROUP_SIZE * SPAN) {
    Arcs arcs;
    arcs.first = arc;
    arcs.place = geometry_of(node, arc);
    arcs.data = coefficients_of(node, arc);
    arcs.at = iterate_of(node, arc);
    read_lines(node, &arcs);
    step_distance(node, blend, &arcs, &sums);
    step_shipment(node, blend, &arcs, &sums);
    step_rows(node, blend, &arcs);
  }
#pragma unroll
  for (int k = 0; k < CUTS; k++) {
    float terms[SPAN];
    STORE(sums.of[k], terms);
    float sum = 0.0f;
    for (int lane = 0; lane < SPAN; lane++) {
      sum += terms[lane];
    }
    partial[k * GROUP_SIZE + LOCAL_ID] = sum;
  }
}
