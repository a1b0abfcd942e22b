// The closed-form value of the multipliers. It steers the ascent; the host recomputes it in doubles
// before it prunes. RltSubproblem.java is the reference.

#define HUGE_PRICE 3.0e38f

typedef struct {
  GLOBAL const float* cost;
  GLOBAL const float* size;
  int count;
} Items;

typedef struct {
  float taken;
  float paid;
} Load;

// Takes the items that are worth their cost at a price.
FUNCTION Load take(Items items, float price) {
  Load load = {0.0f, 0.0f};
  for (int k = 0; k < items.count; k++) {
    const float worth = items.cost[k] < price * items.size[k] ? 1.0f : 0.0f;
    load.taken += worth * items.size[k];
    load.paid += worth * items.cost[k];
  }
  return load;
}

// Crosses the dual's tangents for a knapsack that is too empty and one that is too full.
FUNCTION float knapsack(Items items, float fill) {
  Load under = take(items, -HUGE_PRICE);
  Load over = take(items, HUGE_PRICE);
  float value = under.paid;
  for (int trial = 0; trial < KNAPSACK_TRIALS && over.taken > under.taken; trial++) {
    const float price = (over.paid - under.paid) / (over.taken - under.taken);
    const Load load = take(items, price);
    value = load.paid + price * (fill - load.taken);
    if (load.taken <= under.taken || load.taken >= over.taken) {
      break;
    } else if (load.taken < fill) {
      under = load;
    } else {
      over = load;
    }
  }
  return value;
}

// Writes an arc's items, and returns its constant.
FUNCTION float price_arc(const Node* node, int arc) {
  GLOBAL const float* data = coefficients_of(node, arc);
  GLOBAL const float* place = geometry_of(node, arc);
  GLOBAL const float* cut_price = lines(node) + cut_line(node);
  const float steering = cut_price[SURROGATE];
  float alpha = data[ALPHA_COST] - plane(node, ALPHA_FORCE)[arc];
  for (int k = 0; k < CUTS; k++) {
    alpha -= k == NODE_CUT ? 0.0f : cut_price[k] * data[CUT_WEIGHTS + k * TILE];
  }
  const float gamma =
      data[GAMMA_COST] - plane(node, GAMMA_FORCE)[arc] - steering * data[SURROGATE_GAMMA];
  plane(node, ITEM_ALPHA_COST)[arc] = place[REACH] * (alpha - fabs(gamma));
  plane(node, ITEM_ALPHA_SIZE)[arc] = place[REACH] * data[CUT_WEIGHTS + NODE_CUT * TILE];

  const float a = place[CUSTOMER_X];
  const float b = place[CUSTOMER_Y];
  const float x_cost = -plane(node, MOMENT_FORCE_X)[arc] - steering * data[SURROGATE_X];
  const float y_cost = -plane(node, MOMENT_FORCE_Y)[arc] - steering * data[SURROGATE_Y];
  const float demand_price = lines(node)[demand_line(node) + arc % node->columns];
  plane(node, ITEM_SIDE_COST)[arc] = data[SIDE_COST] - demand_price * data[HALF_WIDTH] -
                                     plane(node, SIDE_FORCE)[arc] -
                                     steering * data[SURROGATE_SIDE] - a * x_cost - b * y_cost;
  plane(node, ITEM_SIDE_COST + 1)[arc] = x_cost;
  plane(node, ITEM_SIDE_COST + 2)[arc] = y_cost;
  plane(node, ITEM_HALF_WIDTH)[arc] = data[HALF_WIDTH];
  const float bend = plane(node, BEND)[arc];
  return a * (plane(node, OFFSET_FORCE_X)[arc] - bend * a) +
         b * (plane(node, OFFSET_FORCE_Y)[arc] - bend * b) - plane(node, CONSTANT_FORCE)[arc];
}

// Returns a facility's value for its shipments (part 0), its x (part 1) or its y (part 2).
FUNCTION float facility_value(const Node* node, int i, int part) {
  Items items;
  items.cost = plane(node, ITEM_SIDE_COST + part) + i * node->columns;
  items.size = plane(node, ITEM_HALF_WIDTH) + i * node->columns;
  items.count = node->columns;
  float fill = line_data(node)[supply_line(node) + i];
  float sum = 0.0f;
  for (int k = 0; k < items.count; k++) {
    fill += items.size[k];
    sum += items.cost[k];
  }
  const float sides = 2.0f * knapsack(items, 0.5f * fill) - sum;
  if (part == 0) {
    return sides;
  }
  const int line = part == 1 ? i : site_y_line(node) + i;
  const float end = node->resident[part == 1 ? WIDTH : HEIGHT];
  const float curve = curves(node)[i];
  const float slope =
      sides - pulls(node)[line] - lines(node)[cut_line(node) + SURROGATE] * line_data(node)[line];
  const float vertex = curve > 0.0f ? -slope / (2.0f * curve) : end;
  const float at = slope >= 0.0f ? 0.0f : fmin(vertex, end);
  return at * (curve * at + slope);
}

// Returns the value of all distances, which row O3 ties together.
FUNCTION float distance_value(const Node* node) {
  Items items;
  items.cost = plane(node, ITEM_ALPHA_COST);
  items.size = plane(node, ITEM_ALPHA_SIZE);
  items.count = arc_count(node);
  const float least = line_data(node)[cut_line(node) + NODE_CUT];
  const Load unpriced = take(items, 0.0f);
  return unpriced.taken >= least ? unpriced.paid : knapsack(items, least);
}

// Returns the same value to every work-item.
FUNCTION float subproblem_value(const Node* node, LOCAL float* partial) {
  float value = 0.0f;
  for (int arc = LOCAL_ID; arc < arc_count(node); arc += GROUP_SIZE) {
    value += price_arc(node, arc);
  }
  for (int line = demand_line(node) + LOCAL_ID; line < cut_line(node) + CUTS; line += GROUP_SIZE) {
    value += line == cut_line(node) + NODE_CUT ? 0.0f : lines(node)[line] * line_data(node)[line];
  }
  BARRIER();
  for (int task = LOCAL_ID; task < 3 * node->facilities; task += GROUP_SIZE) {
    value += facility_value(node, task / 3, task % 3);
  }
  if (LOCAL_ID == GROUP_SIZE - 1) {
    value += distance_value(node) + node->input[FIXED_COST];
  }
  partial[LOCAL_ID] = value;
  BARRIER();
  float total = 0.0f;
  for (int item = 0; item < GROUP_SIZE; item++) {
    total += partial[item];
  }
  return total;
}
