// Puts the page together.
/* global readPlan, project, assignColors, PlanMap, CustomerList, connectControls */
/* global connectListings, connectSiteTable */
/* global keepDrawn, drawDistanceChart, drawHistoryChart, drawCountChart */

function main() {
  const plan = readPlan();
  const projected = project(plan);
  const sitesToday = plan.today?.sites ?? [];
  assignColors(plan.sites, sitesToday);

  let focus = null;
  const choose = (site) => {
    focus = site;
    map.focusOn(site);
    list.show(site);
    rowMarkers.forEach((mark) => mark(site));
  };
  const toggle = (site) => (site || focus) && choose(site === focus ? null : site);
  const map = new PlanMap(plan, projected, toggle);
  const list = new CustomerList(plan, choose, (customer) => map.reveal(customer));
  const rowMarkers = [
    connectSiteTable("facilities", plan.siteAt, toggle),
    connectSiteTable("facility-costs", plan.siteAt, toggle),
    connectSiteTable("sites-today", sitesToday, toggle),
  ];
  connectListings();
  connectControls(plan, map, () => toggle(null));

  keepDrawn("distance-chart", (element) => drawDistanceChart(element, plan));
  keepDrawn("history-chart", (element) => drawHistoryChart(element, plan));
  if (plan.counts) {
    keepDrawn("count-chart", (element) => drawCountChart(element, plan));
  }
}

main();
