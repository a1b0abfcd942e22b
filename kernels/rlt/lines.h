// The step of what arcs share: the sites, and the prices of the supply and demand rows and the
// cuts. RltLines.java is the reference.

// Stores the blend of a step's result, and returns the extrapolated value.
FUNCTION float settle_line(const Node* node, Blend blend, int line, float stepped) {
  GLOBAL float* at = lines(node) + line;
  const float old = *at;
  *at = blend.of_new * stepped + blend.of_old * old + blend.of_anchor * at[iterate_size(node)];
  return 2.0f * stepped - old;
}

FUNCTION float at_least_zero(float value) { return 0.5f * (value + fabs(value)); }

FUNCTION void step_sites(const Node* node, Blend blend) {
  GLOBAL const float* data = line_data(node);
  for (int line = LOCAL_ID; line < supply_line(node); line += GROUP_SIZE) {
    const bool is_x = line < site_y_line(node);
    const int i = is_x ? line : line - site_y_line(node);
    const float force = pulls(node)[line] -
                        lines(node)[supply_x_line(node) + line] * data[supply_line(node) + i] +
                        lines(node)[cut_line(node) + SURROGATE] * data[line];
    const float step = line_steps(node)[line];
    const float damping = 1.0f + 2.0f * step * at_least_zero(curves(node)[i]);
    const float moved = (lines(node)[line] + step * force) / damping;
    const float end = node->resident[is_x ? WIDTH : HEIGHT];
    const float inside = moved < 0.0f ? 0.0f : (moved > end ? end : moved);
    sites_ahead(node)[line] = settle_line(node, blend, line, inside);
  }
}

FUNCTION float moved_price(const Node* node, int line, float surplus) {
  return lines(node)[line] - line_steps(node)[line] * surplus;
}

FUNCTION void step_price(const Node* node, Blend blend, int line, float surplus) {
  settle_line(node, blend, line, moved_price(node, line, surplus));
}

FUNCTION void step_facility(const Node* node, Blend blend, int i) {
  float flow = 0.0f, flow_x = 0.0f, flow_y = 0.0f, pull_x = 0.0f, pull_y = 0.0f, curve = 0.0f;
  for (int arc = i * node->columns; arc < (i + 1) * node->columns; arc++) {
    flow += plane(node, FLOW)[arc];
    flow_x += plane(node, FLOW_X)[arc];
    flow_y += plane(node, FLOW_Y)[arc];
    pull_x += plane(node, OFFSET_FORCE_X)[arc];
    pull_y += plane(node, OFFSET_FORCE_Y)[arc];
    curve += plane(node, BEND)[arc];
  }
  pulls(node)[i] = pull_x;
  pulls(node)[site_y_line(node) + i] = pull_y;
  curves(node)[i] = curve;
  const float balance = line_data(node)[supply_line(node) + i];
  const float lever_x = sites_ahead(node)[i] - node->resident[CENTRE_X];
  const float lever_y = sites_ahead(node)[site_y_line(node) + i] - node->resident[CENTRE_Y];
  step_price(node, blend, supply_line(node) + i, flow - balance);
  step_price(node, blend, supply_x_line(node) + i, flow_x - balance * lever_x);
  step_price(node, blend, supply_y_line(node) + i, flow_y - balance * lever_y);
}

FUNCTION void step_demand(const Node* node, Blend blend, int j) {
  float flow = 0.0f;
  for (int arc = j; arc < arc_count(node); arc += node->columns) {
    flow += plane(node, FLOW)[arc];
  }
  const int line = demand_line(node) + j;
  step_price(node, blend, line, flow - line_data(node)[line]);
}

FUNCTION void step_cut(const Node* node, Blend blend, int k, LOCAL const float* partial) {
  float sum = 0.0f;
  for (int item = 0; item < min(GROUP_SIZE, arc_count(node)); item++) {
    sum += partial[k * GROUP_SIZE + item];
  }
  if (k == SURROGATE) {
    for (int site = 0; site < supply_line(node); site++) {
      sum += line_data(node)[site] * sites_ahead(node)[site];
    }
  }
  const int line = cut_line(node) + k;
  const float moved = moved_price(node, line, sum - line_data(node)[line]);
  settle_line(node, blend, line, at_least_zero(moved));
}

// Each kind of line starts at another work-item, so that a GPU's warps take them side by side.
FUNCTION int rotated_id(int quarters) {
  return (LOCAL_ID + quarters * GROUP_SIZE / 4) % GROUP_SIZE;
}

FUNCTION void step_prices(const Node* node, Blend blend, LOCAL const float* partial) {
  for (int i = LOCAL_ID; i < node->facilities; i += GROUP_SIZE) {
    step_facility(node, blend, i);
  }
  for (int j = rotated_id(2); j < node->columns; j += GROUP_SIZE) {
    step_demand(node, blend, j);
  }
  for (int k = rotated_id(3); k < CUTS; k += GROUP_SIZE) {
    step_cut(node, blend, k, partial);
  }
}
