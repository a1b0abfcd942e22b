// The plan that the page carries (see PageData.java), as objects that refer to one another.
/* global d3 */
/* exported readJson, readPlan */

function readJson(id) {
  return JSON.parse(document.getElementById(id).textContent);
}

function readPlan() {
  const data = readJson("plan-data");
  const customers = data.customers.id.map((id, j) => ({
    id,
    x: data.customers.x[j],
    y: data.customers.y[j],
    demand: data.customers.demand[j],
    shipments: [],
    site: null,
    // The place on the map before scaling, which the projection sets.
    u: 0,
    v: 0,
  }));
  const shipments = data.shipments.amount.map((amount, k) => ({
    amount,
    site: data.sites[data.shipments.site[k]],
    customer: customers[data.shipments.customer[k]],
    distance: data.shipments.distance[k],
  }));
  for (const shipment of shipments) {
    shipment.customer.shipments.push(shipment);
  }
  for (const customer of customers) {
    customer.shipments.sort((a, b) => b.amount - a.amount);
    customer.site = customer.shipments[0]?.site ?? null;
  }
  return { ...data, customers, shipments, demand: d3.sum(data.customers.demand) };
}
