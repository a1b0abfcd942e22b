// Where things lie in a job's arrays. CellJob.java explains each; a test holds the two together.

#define TILE 16

#define RESIDENT_METRIC 0
#define RESIDENT_STRIDE 1
#define RESIDENT_POWER 2
#define RESIDENT_BLOCKS 3
#define RESIDENT_HEADER 16

#define BLOCK 128
#define BLOCK_RADIUS 3
#define BLOCK_COST 4
#define BLOCK_FIELDS 5

#define ARRAY_X 0
#define ARRAY_Y 1
#define ARRAY_Z 2
#define ARRAY_DEMAND 3
#define ARRAY_COSTS 4

#define METRIC_EUCLIDEAN 0
#define METRIC_MANHATTAN 1
#define METRIC_SQUARED 2
#define METRIC_LP 3
#define METRIC_SPHERE 4

#define COMMON_BASE_PRICES 0
#define COMMON_BLOCK_PRICES 1
#define COMMON_HEADER 32

#define INPUT_TILES 0
#define INPUT_TILE_SIZE 1
#define INPUT_TOLERANCE 2
#define INPUT_RIMS 3
#define INPUT_RIM_TABLE 4
#define INPUT_SITE_FIELD 5
#define INPUT_HEADER 16

#define RIM_ARRAY 0
#define RIM_PRICE 1
#define RIM_SIZE 2

#define TILE_COST_ROW 0
#define TILE_CAPACITY 1
#define TILE_SLACK 2
#define TILE_BALL 3
#define TILE_MU_STEP 7
#define TILE_RAISES 8
#define TILE_MIN_LOAD 9
#define TILE_BOTTOM 10
#define TILE_HEADER 11

#define FIELD_X 0
#define FIELD_Y 1
#define FIELD_HALF_X 2
#define FIELD_HALF_Y 3
#define FIELD_MU 4
#define FIELD_TARGET 5
#define FIELD_Z 6
#define FIELD_EAST 7
#define FIELD_NORTH 9
#define FIELD_RADIUS 12

#define OUTPUT_BOUND 0
#define OUTPUT_MU 1
#define OUTPUT_FIELDS 2

#define MAX_PASSES 24
