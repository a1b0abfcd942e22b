// The plan that the page carries (see PageData.java), as objects that refer to one another.
/* global d3 */
/* exported readJson, readPlan */

function readJson(id) {
  return JSON.parse(document.getElementById(id).textContent);
}

/** Returns the plan. Its `today`, if there is a comparison, is a network of the same shape. */
function readPlan() {
  const data = readJson("plan-data");
  const plan = { ...data, ...readNetwork(data, data) };
  if (data.today) {
    plan.today = { ...plan, ...readNetwork(data, data.today) };
    linkToToday(plan, data.today.futures);
  }
  return plan;
}

/**
 * A "customer" may be a bin of `count` neighbours, which has no name. `sites` are the open ones;
 * `siteAt` has the problem's order, with null for a closed one.
 */
function readNetwork({ customers: columns, landmarks }, { sites, shipments: flows, supplies }) {
  const named = columns.id.length;
  const customers = columns.demand.map((demand, index) => ({
    index,
    isBin: index >= named,
    count: columns.binSizes[index - named] ?? 1,
    id: columns.id[index] ?? "",
    name: columns.name?.[index] ?? "",
    city: columns.city?.[index] ?? "",
    x: columns.x[index],
    y: columns.y[index],
    demand,
    shipments: [],
    site: null,
    // The same customer in the other network, and whether it changes site between the two.
    twin: null,
    changes: false,
    // The place on the map before scaling, which the projection sets.
    u: 0,
    v: 0,
  }));
  const shipments = flows.amount.map((amount, k) => ({
    amount,
    site: sites[flows.site[k]],
    customer: customers[flows.customer[k]],
    distance: flows.distance[k],
  }));
  for (const shipment of shipments) {
    shipment.customer.shipments.push(shipment);
  }
  for (const customer of customers) {
    // Of equal suppliers the last is the main one, as in PlanFigures.java.
    customer.shipments.reverse().sort((a, b) => b.amount - a.amount);
    customer.site = customer.shipments[0]?.site ?? null;
  }
  const isBinned = named < customers.length;
  return {
    sites: sites.filter(Boolean),
    siteAt: sites,
    customers,
    shipments,
    supplies: supplies.map((flow) => ({
      ...flow,
      supplier: landmarks[flow.supplier],
      site: sites[flow.site],
    })),
    isBinned,
    demand: d3.sum(columns.demand),
  };
}

function linkToToday(plan, futures) {
  plan.today.sites.forEach((site, index) => {
    const { successor, stays } = futures[index];
    Object.assign(site, { isToday: true, stays, successor: plan.siteAt[successor] ?? null });
  });
  for (const customer of plan.customers) {
    const twin = plan.today.customers[customer.index];
    const changes = Boolean(twin.site && customer.site) && twin.site.successor !== customer.site;
    Object.assign(customer, { twin, changes });
    Object.assign(twin, { twin: customer, changes });
  }
}
