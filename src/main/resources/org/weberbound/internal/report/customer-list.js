// Lists the customers of one site or of all, the largest first.
/* global d3, swatch, formatNumber, formatShare, counted */
/* exported CustomerList */

const FIRST_CUSTOMER_ROWS = 10;
const MORE_CUSTOMER_ROWS = 1000;

class CustomerList {
  /** `onPick` hears of the site that was chosen here, and `onReveal` of a customer's click. */
  constructor(plan, onPick, onReveal) {
    this.plan = plan;
    this.onReveal = onReveal;
    this.card = d3.select("#customers").property("hidden", false);
    this.sites = [null, ...plan.sites, ...(plan.today?.sites ?? [])];
    const label = (site) => (site.isToday ? `Today: ${site.name}` : site.name);
    this.choice = this.card.select("select").node();
    this.choice.append(...this.sites.map((site) => new Option(site ? label(site) : "All sites")));
    this.choice.addEventListener("change", () => onPick(this.sites[this.choice.selectedIndex]));
    this.onlyChanging = this.card.select("#only-changing").node();
    this.onlyChanging.parentElement.hidden = !plan.today;
    this.onlyChanging.addEventListener("change", () => this.show(this.site));
    this.card.select("button").on("click", () => this.draw(this.rows + MORE_CUSTOMER_ROWS));
    this.columns = customerColumns(plan);
    this.card
      .select("thead tr")
      .selectAll("th")
      .data(this.columns)
      .join("th")
      .attr("scope", "col")
      .attr("class", (column) => column.kind)
      .text((column) => column.heading);
    this.show(null);
  }

  /** Lists a site's customers, or everyone's for null. */
  show(site) {
    this.site = site;
    this.choice.selectedIndex = this.sites.indexOf(site);
    const network = site?.isToday ? this.plan.today : this.plan;
    const wanted = network.customers.filter(
      (customer) =>
        (!site || customer.shipments.some((shipment) => shipment.site === site)) &&
        (!this.onlyChanging.checked || customer.changes),
    );
    this.count = d3.sum(wanted, (customer) => customer.count);
    this.listed = wanted
      .filter((customer) => !customer.isBin)
      .map((customer) => this.plan.customers[customer.index])
      .sort((a, b) => b.demand - a.demand);
    this.draw(site ? 5 * FIRST_CUSTOMER_ROWS : FIRST_CUSTOMER_ROWS);
  }

  draw(rows) {
    this.rows = Math.min(rows, this.listed.length);
    const body = this.card.select("tbody").node();
    body.replaceChildren();
    for (const customer of this.listed.slice(0, this.rows)) {
      const row = body.insertRow();
      row.addEventListener("click", () => this.onReveal(customer));
      for (const { heading, kind, fill } of this.columns) {
        const cell = row.insertCell();
        cell.className = kind;
        cell.dataset.label = heading;
        cell.append(...fill(customer));
      }
    }
    const left = this.listed.length - this.rows;
    this.card
      .select("button")
      .property("hidden", left === 0)
      .text(
        left > MORE_CUSTOMER_ROWS
          ? `Show ${formatNumber(MORE_CUSTOMER_ROWS)} more`
          : "Show the rest",
      );
    this.card.select("output").text(this.caption());
  }

  caption() {
    const all = counted(this.count, "customer", "customers");
    const shown = this.rows < this.count ? `${formatNumber(this.rows)} of ${all}` : all;
    const file = this.plan.today ? "comparison.csv" : "shipments.csv";
    return this.listed.length < this.count
      ? `${shown}. This page names only the largest; ${file} has them all.`
      : `${shown}.`;
  }
}

function customerColumns(plan) {
  const element = (tag, ...content) => {
    const made = document.createElement(tag);
    made.append(...content);
    return made;
  };
  const text = (heading, fill) => ({ heading, kind: "text", fill });
  const suppliers = ({ shipments, demand }) =>
    shipments.map(({ site, amount, distance }) =>
      element(
        "div",
        swatch(site.color),
        element("bdi", site.name),
        element(
          "span",
          ` ${formatNumber(distance, 3)}${plan.unit || " away"}`,
          shipments.length > 1 ? `, ${formatShare(amount / demand)}` : "",
        ),
      ),
    );
  const hasCities = plan.customers.some((customer) => customer.city);
  return [
    text("Customer", ({ id, name }) => [
      element("bdi", name || id),
      ...(name && name !== id ? [element("span", ` ${id}`)] : []),
    ]),
    ...(hasCities ? [text("City", ({ city }) => [element("bdi", city)])] : []),
    ...(plan.today ? [text("Served today from", (one) => suppliers(one.twin))] : []),
    text(plan.today ? "In the plan from" : "Served from", suppliers),
    { heading: "Demand", kind: "number", fill: ({ demand }) => [formatNumber(demand)] },
  ];
}
