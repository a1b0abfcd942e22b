// The map's canvases, and how they follow zooming, the pointer and the window's size.
/* global d3, createView, createGround, drawScaleBar, createLayers */
/* global isSite, placeAt, describePlace, drawHighlight, showTooltip, hideTooltip */
/* exported PlanMap */

const QUICK_FRAME_MS = 45;
const SETTLE_MS = 140;
const ZOOM_RANGE = [0.1, 1e5];

class PlanMap {
  /** `onPick` hears of the site that a click chose, or of null. */
  constructor(plan, projected, onPick) {
    this.plan = plan;
    this.projected = projected;
    this.element = document.getElementById("map");
    this.sheets = this.element.querySelector(".sheets");
    this.drawGround = createGround(plan);
    this.layersOfPlan = createLayers(plan, plan.today?.sites ?? []);
    this.layersOfToday = plan.today && createLayers(plan.today, plan.sites);
    // What is shown is "plan", "today" or "changes".
    this.settings = { focus: null, flows: true, shown: "plan" };
    this.frameMs = Infinity;
    this.zoom = d3
      .zoom()
      .scaleExtent(ZOOM_RANGE)
      .clickDistance(4)
      .on("zoom", () => this.follow());
    d3.select(this.element)
      .call(this.zoom)
      .on("pointermove", (event) => event.buttons === 0 && this.point(this.pick(event), event))
      .on("mouseleave", () => this.point(null))
      .on("click", (event) => {
        const place = this.pick(event);
        onPick(place && isSite(place) ? place : null);
        this.point(place, event);
      });
    this.draw();
    new ResizeObserver(() => this.resize()).observe(this.element);
  }

  get network() {
    return this.settings.shown === "today" ? this.plan.today : this.plan;
  }

  get layers() {
    return this.settings.shown === "today" ? this.layersOfToday : this.layersOfPlan;
  }

  /** Dims all but a site, or nothing for null, and turns to the network that it belongs to. */
  focusOn(focus) {
    const elsewhere = focus && !this.network.sites.includes(focus);
    const shown = elsewhere ? (focus.isToday ? "today" : "plan") : this.settings.shown;
    document.querySelector(`#network [value="${shown}"]`).checked = true;
    this.change({ focus, shown });
  }

  change(settings) {
    if (Object.entries(settings).some(([name, value]) => this.settings[name] !== value)) {
      Object.assign(this.settings, settings);
      this.drawPlan();
    }
  }

  zoomBy(factor) {
    this.zoom.scaleBy(d3.select(this.element), factor);
  }

  moveBy(dx, dy) {
    const { k } = d3.zoomTransform(this.element);
    this.zoom.translateBy(d3.select(this.element), dx / k, dy / k);
  }

  showAll() {
    this.zoom.transform(d3.select(this.element), d3.zoomIdentity);
  }

  /** Brings a customer to the middle, close enough to tell it from its neighbours. */
  reveal({ index }) {
    const customer = this.network.customers[index];
    this.element.scrollIntoView({ block: "nearest" });
    const whole = this.currentView(d3.zoomIdentity);
    const [x, y] = [whole.width / 2, whole.height / 2];
    const k = Math.max(this.view.zoom.k, Math.sqrt(this.plan.customers.length) / 8);
    const centered = d3.zoomIdentity
      .translate(x, y)
      .scale(k)
      .translate(-whole.x(customer), -whole.y(customer));
    this.zoom.transform(d3.select(this.element), centered);
    this.draw();
    const box = this.element.getBoundingClientRect();
    // The scroll event, which comes with the next frame, would hide the tooltip.
    requestAnimationFrame(() =>
      this.point(customer, { clientX: box.left + x, clientY: box.top + y }),
    );
  }

  currentView(zoom = d3.zoomTransform(this.element)) {
    return createView(this.projected, this.element.clientWidth, this.element.clientHeight, zoom);
  }

  resize() {
    const { clientWidth, clientHeight } = this.element;
    const changed = clientWidth !== this.view.width || clientHeight !== this.view.height;
    if (changed && clientWidth > 0 && !matchMedia("print").matches) {
      this.draw();
    }
  }

  /** Moves the last picture at once, and draws anew when there is time: at worst, after a pause. */
  follow() {
    const [now, drawn] = [d3.zoomTransform(this.element), this.view.zoom];
    const k = now.k / drawn.k;
    const [x, y] = [now.x - k * drawn.x, now.y - k * drawn.y];
    this.sheets.style.transform = `translate(${x}px, ${y}px) scale(${k})`;
    this.point(null);
    clearTimeout(this.pending);
    this.pending = setTimeout(() => this.draw(), this.frameMs < QUICK_FRAME_MS ? 0 : SETTLE_MS);
  }

  draw() {
    const started = performance.now();
    clearTimeout(this.pending);
    this.view = this.currentView();
    this.drawGround(this.blankSheet("ground"), this.view);
    this.drawPlan();
    this.blankSheet("highlight");
    drawScaleBar(document.getElementById("scale-bar"), this.plan, this.view);
    this.sheets.style.transform = "";
    this.element.style.setProperty("--drawn-shape", this.view.width / this.view.height);
    // Canvases paint late, so the true cost is known only after the next frame.
    requestAnimationFrame(() => setTimeout(() => (this.frameMs = performance.now() - started)));
  }

  drawPlan() {
    const settings = { ...this.settings, onlyChanges: this.settings.shown === "changes" };
    const sampled = this.layers.draw(this.blankSheet("plan"), this.view, settings);
    document.getElementById("flow-note").hidden = !sampled;
  }

  /** Returns a cleared canvas that takes CSS pixels. Setting its size also resets its state. */
  blankSheet(id) {
    const canvas = document.getElementById(id);
    // At least twice the CSS pixels, so that the map is sharp on paper too.
    const density = Math.max(2, devicePixelRatio);
    canvas.width = this.view.width * density;
    canvas.height = this.view.height * density;
    const context = canvas.getContext("2d");
    context.scale(density, density);
    return context;
  }

  pick(event) {
    const view = this.currentView();
    const { sites, customers } = this.network;
    const allSites = [
      ...sites,
      ...this.plan.sites,
      ...(this.plan.today?.sites ?? []),
      ...this.plan.landmarks,
    ];
    const at = d3.pointer(event, this.element);
    return placeAt(allSites, customers, view, this.layers.radii(view), at);
  }

  point(place, at) {
    if (place !== this.pointed) {
      const context = this.blankSheet("highlight");
      if (place) {
        drawHighlight(context, this.view, this.layers.radii(this.view), place);
      }
    }
    this.pointed = place;
    this.element.classList.toggle("pointing", place !== null);
    if (place) {
      showTooltip(at, describePlace(this.plan, place));
    } else {
      hideTooltip();
    }
  }
}
