// Finds the best place for a site's shipments, as an offset from where it stands.

// The simplex is done with the slots, which now hold each shipment's offset and weight.
#define SLOT_X SLOT_REDUCED
#define SLOT_Y SLOT_STATE
#define SLOT_Z SLOT_POSITION
#define SLOT_WEIGHT SLOT_UPPER

// Weiszfeld's step is half of Newton's among evenly spread customers, and descends up to twice.
#define OVERSHOOT 1.6f

// A step that gains less than this share of the least gain is the last.
#define LAST_GAIN 0.125f
#define LEAST_LENGTH 1e-18f
#define LEAST_COSINE 1e-3f

FUNCTION Offset shipment_offset(const Site* site, int slot) {
  const Offset to = {slots(site, SLOT_X)[slot], slots(site, SLOT_Y)[slot],
                     slots(site, SLOT_Z)[slot]};
  return to;
}

// Sums the cost from a place, and finds the customer who pulls hardest for its distance.
FUNCTION Tally cost_from(const Site* site, Offset place, LOCAL Board* board) {
  Tally tally = no_tally();
  for (int slot = LOCAL_ID; slot < slot_count(site); slot += GROUP_SIZE) {
    const float weight = slots(site, SLOT_WEIGHT)[slot];
    if (weight > 0.0f) {
      const float distance = length_of(site, moved(shipment_offset(site, slot), -1.0f, place));
      tally.sum[0] += weight * distance;
      offer(&tally, -weight / fmax(distance, LEAST_LENGTH), slot);
    }
  }
  gather(&tally, 1, board);
  return tally;
}

// Adds a customer's pull to the first three sums, and its stiffness to the fourth.
FUNCTION void add_pull(const Site* site, Offset to, float weight, Tally* tally) {
  const float power = site->resident[RESIDENT_POWER];
  float distance = 1.0f;
  if (site->metric == METRIC_LP) {
    distance = fmax(lp_norm(to, power), LEAST_LENGTH);
    to.x = copysign(distance * pow(fabs(to.x) / distance, power - 1.0f), to.x);
    to.y = copysign(distance * pow(fabs(to.y) / distance, power - 1.0f), to.y);
  } else if (site->metric != METRIC_SQUARED) {
    const float square = inner(to, to);
    const float level = site->metric == METRIC_SPHERE ? 1.0f - 0.25f * square : 1.0f;
    distance = fmax(sqrt(square * fmax(level, LEAST_COSINE)), LEAST_LENGTH);
  }
  const float stiffness = weight / distance;
  tally->sum[0] += stiffness * to.x;
  tally->sum[1] += stiffness * to.y;
  tally->sum[2] += stiffness * to.z;
  tally->sum[3] += stiffness * (site->metric == METRIC_LP ? fmax(power - 1.0f, 1.0f) : 1.0f);
}

FUNCTION Offset on_surface(const Site* site, Offset place) {
  if (site->metric != METRIC_SPHERE) {
    return place;
  }
  const Offset coarse = {site->header[SITE_PLACE], site->header[SITE_PLACE + 1],
                         site->header[SITE_PLACE + 2]};
  const Offset start = moved(coarse, 1.0f, site->fine);
  const float excess = 2.0f * inner(start, place) + inner(place, place);
  const float radius = sqrt(fmax(1.0f + excess, LEAST_COSINE));
  return moved(place, -excess / (radius * (1.0f + radius)), moved(start, 1.0f, place));
}

FUNCTION Offset pulled(const Site* site, Offset place, float stride, const Tally* pull) {
  const Offset force = {pull->sum[0], pull->sum[1], pull->sum[2]};
  return on_surface(site, moved(place, stride / fmax(pull->sum[3], LEAST_LENGTH), force));
}

// A Weiszfeld step in which the anchor's distance is kept exact, so that the site can land on a
// heavy customer and leave a light one.
FUNCTION Offset step_from(const Site* site, Offset place, Offset anchor, float stride,
                          LOCAL Board* board) {
  Tally pull = no_tally();
  for (int slot = LOCAL_ID; slot < slot_count(site); slot += GROUP_SIZE) {
    const float weight = slots(site, SLOT_WEIGHT)[slot];
    const Offset to = shipment_offset(site, slot);
    if (site->metric != METRIC_SQUARED && to.x == anchor.x && to.y == anchor.y &&
        to.z == anchor.z) {
      pull.sum[4] += weight;
    } else if (weight > 0.0f) {
      add_pull(site, moved(to, -1.0f, place), weight, &pull);
    }
  }
  gather(&pull, 5, board);
  const Offset beyond = moved(pulled(site, place, stride, &pull), -1.0f, anchor);
  const float power = site->resident[RESIDENT_POWER];
  const bool lp = site->metric == METRIC_LP;
  const float span = lp ? lp_norm(beyond, power / (power - 1.0f)) : sqrt(inner(beyond, beyond));
  const float hold = stride * pull.sum[4];
  const float kept = span * pull.sum[3] > hold ? 1.0f - hold / (span * pull.sum[3]) : 0.0f;
  if (lp && kept > 0.0f && (place.x != anchor.x || place.y != anchor.y)) {
    // Away from the anchor, an lp distance does not pull straight towards it.
    add_pull(site, moved(anchor, -1.0f, place), pull.sum[4], &pull);
    return pulled(site, place, stride, &pull);
  }
  return kept > 0.0f ? on_surface(site, moved(anchor, kept, beyond)) : anchor;
}

FUNCTION Offset medians(const Site* site, float weight, LOCAL Board* board) {
  Offset place = {0.0f, 0.0f, 0.0f};
#pragma unroll 1
  for (int axis = 0; axis < 2; axis++) {
    float slope = 0.5f * weight;
    const float median =
        select_position(site, slots(site, axis == 0 ? SLOT_X : SLOT_Y), &slope, board);
    place.x = axis == 0 ? median : place.x;
    place.y = median;
  }
  return place;
}

// Moves the site if that gains enough, and returns whether it did. The shipments' total weight must
// be positive.
FUNCTION bool descend(Site* site, float weight, LOCAL Board* board) {
  const float least_gain = site->header[SITE_LEAST_GAIN];
  const bool at_once = site->metric == METRIC_MANHATTAN || site->metric == METRIC_SQUARED;
  Offset place = {0.0f, 0.0f, 0.0f};
  Tally here = cost_from(site, place, board);
  const float start = here.sum[0];
  float stride = at_once ? 1.0f : OVERSHOOT;
  int step = 0;
  bool going;
  do {
    const Offset next = site->metric == METRIC_MANHATTAN
                            ? medians(site, weight, board)
                            : step_from(site, place, shipment_offset(site, here.at), stride, board);
    const Tally there = cost_from(site, next, board);
    const float gain = here.sum[0] - there.sum[0];
    going = !at_once && ++step < MAX_DESCENT && fabs(gain) > LAST_GAIN * least_gain;
    if (gain > 0.0f) {
      place = next;
      here = there;
    } else {
      stride *= 0.5f;
    }
  } while (going);
  const bool gains = here.sum[0] < start - least_gain;
  site->fine = moved(site->fine, gains ? 1.0f : 0.0f, place);
  return gains;
}
