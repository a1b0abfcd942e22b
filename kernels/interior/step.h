// The steps of the links and the slacks, which follow from those of Newton's system.

#define FAN (GROUP_SIZE < 8 ? GROUP_SIZE : 8)

typedef struct {
  float primal;  // how far along the step the primal unknowns stay positive
  float dual;
  float products;
} Tally;

typedef struct {
  Tally items[GROUP_SIZE];
  Tally fans[FAN];
} Board;

FUNCTION Tally merged(LOCAL const Tally* parts, int count, int step) {
  Tally all = {INFINITY, INFINITY, 0.0f};
#pragma unroll 1
  for (int part = 0; part < count; part += step) {
    all.primal = fmin(all.primal, parts[part].primal);
    all.dual = fmin(all.dual, parts[part].dual);
    all.products += parts[part].products;
  }
  return all;
}

// Gives every work-item the tally of all, in an order that depends on the group's size alone.
FUNCTION Tally gathered(Tally own, LOCAL Board* board) {
  board->items[LOCAL_ID] = own;
  BARRIER();
  if (LOCAL_ID < FAN) {
    board->fans[LOCAL_ID] = merged(board->items + LOCAL_ID, GROUP_SIZE, FAN);
  }
  BARRIER();
  return merged(board->fans, FAN, 1);
}

typedef struct {
  float share;
  float room;
  float alpha;
  float beta;
} Link;

// Reads a link's values from field 0, or their steps from LINK_STEPS.
FUNCTION Link read_link(const Master* m, int from, int entry) {
  const Link link = {links(m, from + LINK_SHARE)[entry], links(m, from + LINK_ROOM)[entry],
                     links(m, from + LINK_ALPHA)[entry], links(m, from + LINK_BETA)[entry]};
  return link;
}

FUNCTION void write_link(const Master* m, int from, int entry, Link link) {
  links(m, from + LINK_SHARE)[entry] = link.share;
  links(m, from + LINK_ROOM)[entry] = link.room;
  links(m, from + LINK_ALPHA)[entry] = link.alpha;
  links(m, from + LINK_BETA)[entry] = link.beta;
}

FUNCTION float scale_of(Link link) {
  return 1.0f / (link.alpha * link.room + link.beta * link.share);
}

FUNCTION void aim_link(const Master* m, int entry, float kappa, float trust) {
  const Link at = read_link(m, 0, entry);
  const Link last = read_link(m, LINK_STEPS, entry);
  const float demand = of_column(m, COLUMN_TARGET, entry % m->columns);
  const float scale = scale_of(at);
  const float share_error = scale * (kappa - at.share * at.alpha - trust * last.share * last.alpha);
  const float room_error = scale * (kappa - at.room * at.beta - trust * last.room * last.beta);
  const float shipped = share_error * at.room - room_error * at.share;
  const float gained = room_error * at.alpha + share_error * at.beta;
  const Link step = {shipped, -shipped, gained, gained};
  write_link(m, LINK_STEPS, entry, step);
  links(m, LINK_FLEX)[entry] = demand * (at.share * scale * at.room);
  links(m, LINK_FOLLOW)[entry] = demand * (at.share * scale * at.beta);
  links(m, LINK_STIFFNESS)[entry] = demand * (at.alpha * scale * at.beta);
  links(m, LINK_SHIPPED)[entry] = demand * shipped;
  links(m, LINK_GAINED)[entry] = demand * gained;
}

// Sets the first parts of the steps towards κ, making up for a share of the last step's
// second-order error.
FUNCTION void aim(const Master* m, float kappa, float trust) {
  for (int entry = LOCAL_ID; entry < m->entries; entry += GROUP_SIZE) {
    if (is_link(m, entry)) {
      aim_link(m, entry, kappa, trust);
    }
  }
  for (int pair = LOCAL_ID; pair < m->pairs; pair += GROUP_SIZE) {
    const float mass = pairs(m, PAIR_MASS)[pair];
    if (mass > 0.0f) {
      const float error =
          trust * pairs(m, PAIR_LEADER_STEP)[pair] * pairs(m, PAIR_SLACK_STEP)[pair];
      pairs(m, PAIR_SLACK_STEP)[pair] =
          (kappa * mass - error) / pairs(m, PAIR_LEADER)[pair] - pairs(m, PAIR_SLACK)[pair];
    }
  }
  BARRIER();
}

FUNCTION float fitted(float length, float value, float step) {
  return value + length * step < 0.0f ? -value / step : length;
}

// Each of the four steps has a formula of its own, so that a tiny value gets a precise one.
FUNCTION void complete_link(const Master* m, int entry, LOCAL const Matrix* matrix, Tally* tally) {
  const int site = entry / m->columns;
  Wide sum = matrix->step[entry % m->columns];
  FOR_LIMITS(limit, m, site, mask_of(m, entry)) { sum = minus(sum, steps(m)[limit]); }
  const float gain = rounded(sum);
  const float weight = rounded(steps(m)[weight_of(m, site)]);
  const Link at = read_link(m, 0, entry);
  const float scale = scale_of(at);
  const float filling = scale * (at.beta * weight + at.room * gain);
  const float emptying = scale * (at.alpha * weight - at.share * gain);
  Link step = read_link(m, LINK_STEPS, entry);
  step.share += at.share * filling;
  step.alpha -= at.alpha * filling;
  step.room += at.room * emptying;
  step.beta -= at.beta * emptying;
  write_link(m, LINK_STEPS, entry, step);
  tally->primal = fitted(fitted(tally->primal, at.share, step.share), at.room, step.room);
  tally->dual = fitted(fitted(tally->dual, at.alpha, step.alpha), at.beta, step.beta);
}

FUNCTION float leader_step(const Master* m, int pair, LOCAL const Matrix* matrix) {
  if (pair >= column_pair(m, 0)) {
    return rounded(matrix->step[pair - column_pair(m, 0)]);
  }
  const int unknown = pair < m->unknowns ? pair : pair - m->unknowns;
  const int column = hinge_column(m, unknown);
  const Wide step = steps(m)[unknown];
  if (pair == unknown) {
    return column > 0 ? -rounded(step) : rounded(step);
  }
  const Wide slope = wide(of_unknown(m, UNKNOWN_SLOPE, unknown));
  return column > 0 ? rounded(plus(step, times(slope, matrix->step[column]))) : 0.0f;
}

// Every leader but a weight is a price.
FUNCTION bool leads_primal(const Master* m, int pair) {
  return pair < m->unknowns && is_weight(m, pair);
}

FUNCTION void complete_pair(const Master* m, int pair, LOCAL const Matrix* matrix, Tally* tally) {
  const float step = leader_step(m, pair, matrix);
  pairs(m, PAIR_LEADER_STEP)[pair] = step;
  if (pairs(m, PAIR_MASS)[pair] > 0.0f) {
    const float leader = pairs(m, PAIR_LEADER)[pair];
    const float slack = pairs(m, PAIR_SLACK)[pair];
    const float slack_step = pairs(m, PAIR_SLACK_STEP)[pair] - give_of(m, pair) * step;
    pairs(m, PAIR_SLACK_STEP)[pair] = slack_step;
    const bool primal = leads_primal(m, pair);
    tally->primal = fitted(tally->primal, primal ? leader : slack, primal ? step : slack_step);
    tally->dual = fitted(tally->dual, primal ? slack : leader, primal ? slack_step : step);
  }
}

// Completes the steps, and returns how far along them all stays positive, up to the longest.
FUNCTION Tally complete(const Master* m, float longest, LOCAL const Matrix* matrix,
                        LOCAL Board* board) {
  Tally tally = {longest, longest, 0.0f};
  for (int entry = LOCAL_ID; entry < m->entries; entry += GROUP_SIZE) {
    if (is_link(m, entry)) {
      complete_link(m, entry, matrix, &tally);
    }
  }
  for (int pair = LOCAL_ID; pair < m->pairs; pair += GROUP_SIZE) {
    complete_pair(m, pair, matrix, &tally);
  }
  return gathered(tally, board);
}

FUNCTION float advance_pair(const Master* m, int pair, float primal, float dual) {
  const float own = leads_primal(m, pair) ? primal : dual;
  const float other = leads_primal(m, pair) ? dual : primal;
  const float step = pairs(m, PAIR_LEADER_STEP)[pair];
  const float leader = pairs(m, PAIR_LEADER)[pair] + own * step;
  const float slack = pairs(m, PAIR_SLACK)[pair] + other * pairs(m, PAIR_SLACK_STEP)[pair];
  // A column's equation has its own price in it, which goes the dual length.
  const int column = pair - column_pair(m, 0);
  const float pull = column >= 0 ? of_column(m, COLUMN_GIVE, column) * step : 0.0f;
  pairs(m, PAIR_LEADER)[pair] = leader;
  pairs(m, PAIR_SLACK)[pair] = slack;
  pairs(m, PAIR_RESIDUAL)[pair] =
      (1.0f - other) * pairs(m, PAIR_RESIDUAL)[pair] + (other - own) * pull;
  return leader * slack;
}

// Takes the step and returns the weighted sum of the complementary products, which any value that
// is not finite spoils.
FUNCTION float advance(const Master* m, float primal, float dual, LOCAL Board* board) {
  Tally tally = {primal, dual, 0.0f};
  for (int entry = LOCAL_ID; entry < m->entries; entry += GROUP_SIZE) {
    if (is_link(m, entry)) {
      const Link at = read_link(m, 0, entry);
      const Link step = read_link(m, LINK_STEPS, entry);
      const Link next = {at.share + primal * step.share, at.room + primal * step.room,
                         at.alpha + dual * step.alpha, at.beta + dual * step.beta};
      write_link(m, 0, entry, next);
      tally.products += of_column(m, COLUMN_TARGET, entry % m->columns) *
                        (next.share * next.alpha + next.room * next.beta);
    }
  }
  for (int pair = LOCAL_ID; pair < m->pairs; pair += GROUP_SIZE) {
    tally.products += advance_pair(m, pair, primal, dual);
  }
  return gathered(tally, board).products;
}
