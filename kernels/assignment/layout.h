// The input, and a site in it and in the output. AssignmentJob.java has the same numbers.

#define SITES 0
#define PASSES 1
#define FIRST_HEAT 2
#define COOLING 3
#define HEADER 4
#define PRICE 3
#define CAPACITY 4
#define MOBILITY 5
#define LOAD 4
#define SPREAD 5
#define SITE_SIZE 6
