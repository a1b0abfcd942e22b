// The layout of an RLT job. RltLayout.java states it and explains the fields.

#define TILE 16
#define HEADER 16

#define FACILITIES 0
#define COLUMNS 1
#define FACTORS 2
#define WIDTH 3
#define HEIGHT 4
#define CENTRE_X 5
#define CENTRE_Y 6

#define ON_ALPHA 0
#define ON_X 1
#define ON_Y 2
#define FACTOR_WEIGHT 3
#define FACTOR_SIZE 4

#define CUSTOMER_X 0
#define CUSTOMER_Y TILE
#define REACH (2 * TILE)
#define CURVATURE (3 * TILE)
#define CONSTANTS (4 * TILE)

#define TARGET 0
#define ROUNDS 1
#define PATIENCE 2
#define FIXED_COST 3

#define VALUE 0
#define ROUNDS_DONE 1

#define NODE_CUT 2
#define SURROGATE 3
#define CUTS 4

#define HALF_WIDTH 0
#define ALPHA_COST TILE
#define GAMMA_COST (2 * TILE)
#define SIDE_COST (3 * TILE)
#define ALPHA_STEP (4 * TILE)
#define GAMMA_STEP (5 * TILE)
#define SIDE_STEP (6 * TILE)
#define MOMENT_STEP (7 * TILE)
#define PRODUCT_STEP (8 * TILE)
#define QUADRATIC_STEP (9 * TILE)
#define SURROGATE_GAMMA (10 * TILE)
#define SURROGATE_SIDE (11 * TILE)
#define SURROGATE_X (12 * TILE)
#define SURROGATE_Y (13 * TILE)
#define CUT_WEIGHTS (14 * TILE)
#define COEFFICIENT_TILE (CUT_WEIGHTS + CUTS * TILE)

#define ALPHA 0
#define GAMMA TILE
#define SIDE (2 * TILE)
#define MOMENT_X (3 * TILE)
#define MOMENT_Y (4 * TILE)
#define QUADRATIC (5 * TILE)
#define PRODUCTS (6 * TILE)

#define ROUND_STEPS 32
#define KNAPSACK_TRIALS 24

// Scratch holds the iterate, the anchor, these planes of one float per arc, and two sets of lines.
// RltJob.scratchPerGroup counts them, and RltState.java explains them.
#define ALPHA_FORCE 0
#define GAMMA_FORCE 1
#define SIDE_FORCE 2
#define MOMENT_FORCE_X 3
#define MOMENT_FORCE_Y 4
#define OFFSET_FORCE_X 5
#define OFFSET_FORCE_Y 6
#define CONSTANT_FORCE 7
#define BEND 8
#define FLOW 9
#define FLOW_X 10
#define FLOW_Y 11
#define ITEM_SIDE_COST 12  // The knapsacks' items; the costs of the products with x and y follow.
#define ITEM_HALF_WIDTH 15
#define ITEM_ALPHA_COST 16
#define ITEM_ALPHA_SIZE 17
#define PLANES 18

// One work-group's node.
typedef struct {
  GLOBAL const float* resident;
  GLOBAL const float* input;
  GLOBAL float* iterate;
  int facilities;
  int columns;
  int factors;
} Node;

FUNCTION int padded(int count) { return (count + TILE - 1) / TILE * TILE; }

FUNCTION int arc_count(const Node* node) { return node->facilities * node->columns; }

FUNCTION int padded_arcs(const Node* node) { return padded(arc_count(node)); }

// Lines: the sites' x start at 0, and then come these.
FUNCTION int site_y_line(const Node* node) { return node->facilities; }

FUNCTION int supply_line(const Node* node) { return 2 * node->facilities; }

FUNCTION int supply_x_line(const Node* node) { return 3 * node->facilities; }

FUNCTION int supply_y_line(const Node* node) { return 4 * node->facilities; }

FUNCTION int demand_line(const Node* node) { return 5 * node->facilities; }

FUNCTION int cut_line(const Node* node) { return demand_line(node) + node->columns; }

FUNCTION int line_count(const Node* node) { return padded(cut_line(node) + CUTS); }

FUNCTION int iterate_tile(const Node* node) { return PRODUCTS + 2 * TILE * node->factors; }

FUNCTION int iterate_lines(const Node* node) {
  return padded_arcs(node) / TILE * iterate_tile(node);
}

FUNCTION int iterate_size(const Node* node) { return iterate_lines(node) + line_count(node); }

FUNCTION int start_offset(const Node* node) {
  return HEADER + padded_arcs(node) / TILE * COEFFICIENT_TILE + 2 * line_count(node);
}

FUNCTION GLOBAL const float* line_data(const Node* node) {
  return node->input + start_offset(node) - line_count(node);
}

FUNCTION GLOBAL const float* line_steps(const Node* node) {
  return line_data(node) - line_count(node);
}

FUNCTION GLOBAL float* lines(const Node* node) { return node->iterate + iterate_lines(node); }

FUNCTION GLOBAL float* plane(const Node* node, int which) {
  return node->iterate + 2 * iterate_size(node) + which * padded_arcs(node);
}

// The sites' extrapolated coordinates.
FUNCTION GLOBAL float* sites_ahead(const Node* node) { return plane(node, PLANES); }

// A site's part of the Lagrangian from its arcs is curve x^2 - pull x, and the same in y.
FUNCTION GLOBAL float* pulls(const Node* node) { return sites_ahead(node) + line_count(node); }

FUNCTION GLOBAL float* curves(const Node* node) { return pulls(node) + supply_line(node); }

FUNCTION int scratch_size(const Node* node) {
  return 2 * iterate_size(node) + PLANES * padded_arcs(node) + 2 * line_count(node);
}

FUNCTION GLOBAL const float* geometry_of(const Node* node, int arc) {
  const int first = HEADER + padded(FACTOR_SIZE * node->factors);
  return node->resident + first + arc / TILE * (CONSTANTS + TILE * node->factors) + arc % TILE;
}

FUNCTION GLOBAL const float* coefficients_of(const Node* node, int arc) {
  return node->input + HEADER + arc / TILE * COEFFICIENT_TILE + arc % TILE;
}

FUNCTION GLOBAL float* iterate_of(const Node* node, int arc) {
  return node->iterate + arc / TILE * iterate_tile(node) + arc % TILE;
}

FUNCTION Node find_node(const Job* job) {
  Node node;
  node.resident = job->resident;
  node.iterate = job->scratch;
  node.facilities = (int)job->resident[FACILITIES];
  node.columns = (int)job->resident[COLUMNS];
  node.factors = (int)job->resident[FACTORS];
  node.input = job->input + job->group * (start_offset(&node) + iterate_size(&node));
  return node;
}

// A step leaves this much of its own result, of the old value and of the anchor.
typedef struct {
  float of_new;
  float of_old;
  float of_anchor;
} Blend;
