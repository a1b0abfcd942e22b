// Runs a grid of CUDA blocks on one host thread, with a fibre for each CUDA thread.
#pragma once

#include <functional>

struct Index {
  unsigned x;
};

extern Index threadIdx;
extern Index blockIdx;

// Lets the block's other threads run until they reach the barrier on this line.
void wait_at_barrier(int line);

// Returns false if the threads of a block did not all meet at the same barriers.
bool run_grid(unsigned blocks, unsigned threads, const std::function<void()>& kernel);
