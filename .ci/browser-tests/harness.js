// Opens each page in a frame of a given width, and works it through its controls as a user would.
"use strict";

const tests = [];
const test = (name, body) => tests.push({ name, body });
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const pause = () => new Promise((resolve) => setTimeout(resolve, 200));

function expect(what, found, wanted = true) {
  if (found !== wanted) throw new Error(`${what}: ${found}, not ${wanted}`);
}

function expectNear(what, found, wanted, tolerance) {
  if (!(Math.abs(found - wanted) <= tolerance)) throw new Error(`${what}: ${found}, not ${wanted} ± ${tolerance}`);
}

class Page {
  static async open(path, width = 1920) {
    const page = new Page();
    page.errors = [];
    page.frame = Object.assign(document.createElement("iframe"), { width, height: 1000, src: path });
    await page.afterLoading(() => document.body.append(page.frame));
    Page.opened.push(page);
    expect(`${path} exists`, page.window.document.title.includes("irpft"));
    return page;
  }

  static opened = [];

  async afterLoading(navigate) {
    const loaded = new Promise((resolve) => this.frame.addEventListener("load", resolve, { once: true }));
    navigate();
    await loaded;
    await pause();
    this.window.addEventListener("error", (event) => this.errors.push(event.message));
  }

  get window() {
    return this.frame.contentWindow;
  }

  all(selector) {
    return [...this.window.document.querySelectorAll(selector)];
  }

  one(selector) {
    return this.window.document.querySelector(selector);
  }

  text(selector) {
    return this.one(selector).textContent;
  }

  click(element) {
    element.dispatchEvent(new this.window.MouseEvent("click", { bubbles: true, cancelable: true }));
  }

  expectNoSidewaysScrolling() {
    const { scrollWidth, clientWidth } = this.window.document.documentElement;
    expect("the page fits its window", scrollWidth <= clientWidth);
  }
}

async function runTests() {
  const failures = [];
  for (const { name, body } of tests) {
    try {
      await body();
      expect("errors in scripts", Page.opened.flatMap((page) => page.errors).join(), "");
    } catch (error) {
      failures.push(`${name}: ${error.message}`);
    }
    Page.opened.splice(0).forEach((page) => page.frame.remove());
  }
  await fetch("verdict", { method: "POST", body: JSON.stringify({ passed: tests.length - failures.length, failures }) });
}
