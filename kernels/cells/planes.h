// For each distance, a plane that lies below it over a cell. docs/cells.md derives them.

typedef struct {
  Cells x, y, half_x, half_y;
  Cells slack;  // what rounding may have added to a plane
  Cells close;  // a customer nearer than this gets a flattened plane
  // On the sphere only:
  Cells z, radius, east_x, east_y, north_x, north_y, north_z;
} Shape;

// A plane's value at the cell's centre, and its rise from there to the sides.
typedef struct {
  Cells centre, rise_x, rise_y;
} Plane;

FUNCTION Shape load_shape(const Tile* tile, const int metric) {
  Shape cell;
  cell.x = LOAD_CELLS(field(tile, FIELD_X));
  cell.y = LOAD_CELLS(field(tile, FIELD_Y));
  cell.half_x = LOAD_CELLS(field(tile, FIELD_HALF_X));
  cell.half_y = LOAD_CELLS(field(tile, FIELD_HALF_Y));
  cell.slack = tile->header[TILE_SLACK] + SLOPE_MARGIN * (cell.half_x + cell.half_y);
  cell.close = 0.35f * (cell.half_x + cell.half_y) + TINY;
  if (metric == METRIC_SPHERE) {
    cell.z = LOAD_CELLS(field(tile, FIELD_Z));
    cell.radius = LOAD_CELLS(field(tile, FIELD_RADIUS));
    cell.east_x = LOAD_CELLS(field(tile, FIELD_EAST));
    cell.east_y = LOAD_CELLS(field(tile, FIELD_EAST + 1));
    cell.north_x = LOAD_CELLS(field(tile, FIELD_NORTH));
    cell.north_y = LOAD_CELLS(field(tile, FIELD_NORTH + 1));
    cell.north_z = LOAD_CELLS(field(tile, FIELD_NORTH + 2));
  }
  return cell;
}

// The plane with these slopes that is zero at the customer.
FUNCTION Plane sloping(const Shape* cell, Cells dx, Cells dy, Cells slope_x, Cells slope_y) {
  Plane plane;
  plane.centre = slope_x * dx + slope_y * dy - cell->slack;
  plane.rise_x = slope_x * cell->half_x;
  plane.rise_y = slope_y * cell->half_y;
  return plane;
}

// A GPU has rsqrt as one instruction, where a root and a division take about twenty.
FUNCTION Plane euclidean(const Shape* cell, Cells dx, Cells dy) {
  const Cells scale = SHRINK * rsqrt(fmax(dx * dx + dy * dy, cell->close * cell->close));
  return sloping(cell, dx, dy, scale * dx, scale * dy);
}

FUNCTION Plane manhattan(const Shape* cell, Cells dx, Cells dy) {
  const Cells slope_x = SHRINK * dx / fmax(fabs(dx), 0.5f * cell->half_x + TINY);
  const Cells slope_y = SHRINK * dy / fmax(fabs(dy), 0.5f * cell->half_y + TINY);
  return sloping(cell, dx, dy, slope_x, slope_y);
}

FUNCTION Plane squared(const Shape* cell, Cells dx, Cells dy) {
  const Cells reach = fabs(dx) + fabs(dy) + cell->half_x + cell->half_y;
  Plane plane;
  plane.centre = SHRINK * (dx * dx + dy * dy) - 2.0f * cell->slack * reach;
  plane.rise_x = 2.0f * dx * cell->half_x;
  plane.rise_y = 2.0f * dy * cell->half_y;
  return plane;
}

// For a positive base. Far quicker than pow, and as good where large exponents meet small weights.
FUNCTION Cells raised(Cells base, float exponent) { return exp2(exponent * log2(base)); }

// The slopes have length at most 1 in the dual norm, whatever the error in the ratio.
FUNCTION Plane lp(const Shape* cell, Cells dx, Cells dy, float power) {
  const Cells large = fmax(fabs(dx), fabs(dy));
  const Cells ratio = fmin(fmax(fmin(fabs(dx), fabs(dy)) / (large + TINY), TINY * TINY), 1.0f);
  const Cells lean = raised(ratio, power - 1.0f);
  const Cells sum = 1.0f + lean * ratio;
  const Cells flatten = fmin(large / cell->close, 1.0f);
  const Cells steep = SHRINK_MORE * flatten * raised(sum, 1.0f / power) / sum;
  const Cells slope_x = copysign(fabs(dx) >= fabs(dy) ? steep : steep * lean, dx);
  const Cells slope_y = copysign(fabs(dx) >= fabs(dy) ? steep * lean : steep, dy);
  return sloping(cell, dx, dy, slope_x, slope_y);
}

// The angle is a convex function of the chord, so its tangent at a shorter chord lies below it.
FUNCTION Plane sphere(const Shape* cell, Cells dx, Cells dy, Cells dz, float slack) {
  const Cells radius = cell->radius;
  const Cells chord = sqrt(dx * dx + dy * dy + dz * dz);
  const Cells sine = fmin(fmax(0.5f * (chord * SHRINK - slack), 0.0f), SHRINK);
  const Cells angle = 2.0f * SHRINK * asin(sine);
  const Cells cosine = sqrt((1.0f - sine) * (1.0f + sine));
  const Cells scale = 1.0f / (fmax(chord, 0.5f * radius + TINY) * cosine);
  const Cells sag =
      0.5f * sine * radius * radius + SLOPE_MARGIN * (cell->half_x + cell->half_y + radius);
  // Too near the antipode for a tangent, the plane is level at the least angle in the cell.
  const Cells tilt = cosine <= radius ? (Cells)(0.0f) : scale;
  Plane plane;
  plane.centre = cosine <= radius ? angle - radius : scale * chord * (angle * cosine - sag);
  plane.rise_x = tilt * cell->half_x * (dx * cell->east_x + dy * cell->east_y);
  plane.rise_y =
      tilt * cell->half_y * (dx * cell->north_x + dy * cell->north_y + dz * cell->north_z);
  return plane;
}

FUNCTION Plane plane_below(const Tile* tile, const Shape* cell, LOCAL const Customer* customer,
                           const int metric) {
  const Cells dx = cell->x - customer->x;
  const Cells dy = cell->y - customer->y;
  switch (metric) {
    case METRIC_EUCLIDEAN:
      return euclidean(cell, dx, dy);
    case METRIC_MANHATTAN:
      return manhattan(cell, dx, dy);
    case METRIC_SQUARED:
      return squared(cell, dx, dy);
    case METRIC_LP:
      return lp(cell, dx, dy, tile->power);
    default:
      return sphere(cell, dx, dy, cell->z - customer->z, tile->header[TILE_SLACK]);
  }
}
