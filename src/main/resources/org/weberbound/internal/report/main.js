// Puts the page together.
/* global readPlan, project, assignColors, PlanMap, connectControls, connectFacilityTable */
/* global keepDrawn, drawDistanceChart, drawHistoryChart, drawCountChart */

function main() {
  const plan = readPlan();
  const projected = project(plan);
  assignColors(plan.sites);

  let focus = null;
  const pick = (site) => {
    focus = site === focus ? null : site;
    map.change({ focus });
    markRow(focus);
  };
  const map = new PlanMap(plan, projected, pick);
  const markRow = connectFacilityTable(plan.sites, pick);
  connectControls(plan, map);

  keepDrawn("distance-chart", (element) => drawDistanceChart(element, plan));
  keepDrawn("history-chart", (element) => drawHistoryChart(element, plan));
  if (plan.counts) {
    keepDrawn("count-chart", (element) => drawCountChart(element, plan));
  }
}

main();
