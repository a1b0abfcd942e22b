// The step over customers: each finds its two best offers. BestOffers.java is the reference.

#define PER_ITEM (TILE / GROUP_SIZE)

typedef struct {
  float offer, next_offer;
  int best, second;
} Choice;

FUNCTION float greatest(float own, LOCAL float* partial) {
  BARRIER();
  partial[LOCAL_ID] = own;
  BARRIER();
  float most = own;
  for (int item = 0; item < GROUP_SIZE; item++) {
    most = fmax(most, partial[item]);
  }
  return most;
}

// Of equal offers the earlier site wins, in whatever order they come.
FUNCTION void consider(Choice* choice, int i, float offer) {
  if (offer < choice->offer || (offer == choice->offer && i < choice->best)) {
    choice->next_offer = choice->offer;
    choice->second = choice->best;
    choice->offer = offer;
    choice->best = i;
  } else if (offer < choice->next_offer || (offer == choice->next_offer && i < choice->second)) {
    choice->next_offer = offer;
    choice->second = i;
  }
}

FUNCTION void compare_marked(const Start* start, int j, int first, LOCAL const unsigned int* marked,
                             Choice* choice) {
  const float x = CUSTOMER(0, j), y = CUSTOMER(1, j), z = CUSTOMER(2, j), rate = CUSTOMER(RATE, j);
  for (int word = 0; word < GROUP_SIZE; word++) {
    for (unsigned int marks = marked[word]; marks != 0u;) {
      const int i = first + word + take_mark(&marks);
      const float length = distance_of(start, x - STATE(0, i), y - STATE(1, i), z - STATE(2, i));
      consider(choice, i, length * rate + STATE(PRICE, i));
    }
  }
}

// The runner-up gets half of a customer at equal offers, and nothing at the band's edge.
FUNCTION void write_choice(const Start* start, int j, const Choice* choice) {
  const float band =
      fmin(STATE(STATE_BAND, choice->best), STATE(STATE_BAND, choice->second)) * CUSTOMER(RATE, j);
  const float margin = choice->next_offer - choice->offer;
  const bool shares = margin < band;
  const float yield = shares ? 0.5f * CUSTOMER(DEMAND, j) / (band + TINY) : 0.0f;
  CHOICE(CHOICE_BEST, j) = (float)choice->best;
  CHOICE(CHOICE_OFFER, j) = choice->offer;
  CHOICE(CHOICE_SECOND, j) = shares ? (float)choice->second : -1.0f;
  CHOICE(CHOICE_SHARED, j) = shares ? yield * (band - margin) : 0.0f;
  CHOICE(CHOICE_YIELD, j) = yield;
}

FUNCTION void assign_tile(const Start* start, bool due, LOCAL unsigned int* marked,
                          LOCAL float* partial) {
  const int sites = due ? start->sites : 0;
  const Box box = box_of(start, start->tile);
  float most = NO_OFFER;
  for (int i = LOCAL_ID; i < sites; i += GROUP_SIZE) {
    const Site site = site_of(start, i);
    most = fmin(most, dearest_offer(start, &box, &site));
  }
  most = -greatest(-most, partial);

  const int own = start->tile * TILE + LOCAL_ID;
  Choice choices[PER_ITEM];
  for (int k = 0; k < PER_ITEM; k++) {
    const Choice none = {NO_OFFER, NO_OFFER, 0, 0};
    choices[k] = none;
  }
  int first = 0;
  do {
    unsigned int marks = 0u;
    for (int bit = 0, i = first + LOCAL_ID; bit < 32 && i < sites; bit++, i += GROUP_SIZE) {
      const Site site = site_of(start, i);
      marks |= may_compete(start, &box, &site, most) ? 1u << bit : 0u;
    }
    marked[LOCAL_ID] = marks;
    BARRIER();
    for (int k = 0; k < PER_ITEM && due; k++) {
      compare_marked(start, own + k * GROUP_SIZE, first, marked, &choices[k]);
    }
    BARRIER();
    first += MARKS;
  } while (first < sites);

  float dearest = 0.0f;
  for (int k = 0; k < PER_ITEM && due; k++) {
    write_choice(start, own + k * GROUP_SIZE, &choices[k]);
    dearest = fmax(dearest, choices[k].offer);
  }
  dearest = greatest(dearest, partial);
  if (LOCAL_ID == 0 && due) {
    start->dearest[start->tile] = dearest;
  }
}
