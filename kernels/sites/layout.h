// Where things lie in a job's arrays. SiteJob.java explains each; a test holds the two together.

#define BLOCK 32
#define DISTRICT 32
#define ENTRY 2
#define SEGMENTS 4

#define RESIDENT_METRIC 0
#define RESIDENT_POWER 1
#define RESIDENT_BLOCKS 2
#define RESIDENT_BALLS 3
#define RESIDENT_BALL_DATA 4
#define RESIDENT_HEADER 32

#define ARRAY_PLACE 0
#define ARRAY_FINE 3
#define ARRAY_DEMAND 6
#define ARRAY_COSTS 7

#define BALL_RADIUS 3
#define BALL_COSTS 4

#define METRIC_EUCLIDEAN 0
#define METRIC_MANHATTAN 1
#define METRIC_SQUARED 2
#define METRIC_LP 3
#define METRIC_SPHERE 4

#define COMMON_CUTS 0
#define COMMON_DEAREST 1
#define COMMON_CEILINGS 2
#define COMMON_STARTS 3
#define COMMON_ENTRIES 4
#define COMMON_CREDITS 5
#define COMMON_HEADER 32

#define CREDIT_LENGTHS 3
#define CREDIT_FIELDS 6

#define INPUT_SITES 0
#define INPUT_ROOM 1
#define INPUT_RAISE_ROOM 2
#define INPUT_LINK_ROOM 3
#define INPUT_HEADER 4

#define SITE_PLACE 0
#define SITE_FINE 3
#define SITE_GROUP 6
#define SITE_COST_ROW 7
#define SITE_CAPACITY 8
#define SITE_MU 9
#define SITE_RAISES 10
#define SITE_RAISE_COUNT 11
#define SITE_DEPTH 12
#define SITE_MOVES 13
#define SITE_LEAST_GAIN 14
#define SITE_FIELDS 15

#define OUTPUT_GAINS 0
#define OUTPUT_LOAD 1
#define OUTPUT_COST 2
#define OUTPUT_DISTANCE 3
#define OUTPUT_WEIGHT 4
#define OUTPUT_TURNOVER 5
#define OUTPUT_MU 6
#define OUTPUT_FINE 7
#define OUTPUT_STATUS 10
#define OUTPUT_MOVES 11
#define OUTPUT_RAISES 12
#define OUTPUT_BLOCKS 13
#define OUTPUT_HEADER 14

#define STATUS_UNSOLVED 0
#define STATUS_SOLVED 1
#define STATUS_NO_ROOM 2

#define ROWS 32
#define MAX_PIVOTS 96
#define MAX_SCANS 12
#define MAX_DESCENT 16

#define SLOT_FIELDS 5
#define LISTED_FIELDS 35
#define CUT_FIELDS 3
