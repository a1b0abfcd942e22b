// The planner's rules: rims, past which a unit pays a price, and what a unit costs at the site.

FUNCTION int rim_count(const Tile* tile) { return as_int(tile->input[INPUT_RIMS]); }

FUNCTION GLOBAL const float* rim_row(const Tile* tile, int rim) {
  return tile->input + as_int(tile->input[INPUT_RIM_TABLE]) + rim * RIM_SIZE;
}

FUNCTION float rim_distance(const Tile* tile, GLOBAL const float* row, int customer) {
  return resident_value(tile, as_int(row[RIM_ARRAY]), customer);
}

// What a unit pays for the rims that lie nearer than a distance.
FUNCTION float charge_at(const Tile* tile, int customer, float distance) {
  float charge = 0.0f;
#pragma unroll 1
  for (int rim = 0; rim < rim_count(tile); rim++) {
    GLOBAL const float* row = rim_row(tile, rim);
    charge += distance > rim_distance(tile, row, customer) ? row[RIM_PRICE] : 0.0f;
  }
  return charge * SHRINK;
}

// The same for a work-item's cells.
FUNCTION Cells charges_at(const Tile* tile, int customer, Cells distance) {
  Cells charge = (Cells)(0.0f);
#pragma unroll 1
  for (int rim = 0; rim < rim_count(tile); rim++) {
    GLOBAL const float* row = rim_row(tile, rim);
    charge +=
        distance > rim_distance(tile, row, customer) ? (Cells)(row[RIM_PRICE]) : (Cells)(0.0f);
  }
  return charge * SHRINK;
}

FUNCTION bool has_site_costs(const Tile* tile) { return as_int(tile->input[INPUT_SITE_FIELD]) > 0; }

FUNCTION float site_cost(const Tile* tile, int entry) {
  return has_site_costs(tile) ? field(tile, as_int(tile->input[INPUT_SITE_FIELD]))[entry] : 0.0f;
}
