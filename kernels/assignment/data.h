// The customers. AssignmentData.java has the same numbers.

#define BLOCK 32
#define TILE 64

// The resident data: a header, the customers' columns, and a box for each block.
#define METRIC 0
#define POWER 1
#define STRIDE 2
#define RESIDENT_HEADER 16
#define EUCLIDEAN 0
#define MANHATTAN 1
#define SQUARED 2
#define LP 3
#define SPHERE 4
#define DEMAND 3
#define RATE 4
#define COLUMNS 5
#define BOX_HIGH 3
#define BOX_LEAST_RATE 6
#define BOX_MOST_RATE 7
#define BOX_SIZE 8
