"use strict";

for (const width of [940, 1920]) {
  test(`the report is whole at ${width} px`, async () => {
    const page = await Page.open("report/report.html", width);
    page.expectNoSidewaysScrolling();
    expect("the table's last column is visible", page.one(".wide").scrollWidth <= page.one(".wide").clientWidth);
    expect("there are figures", page.all("figure img").length >= 8);
    expect("every figure loads", page.all("figure img").every((image) => image.naturalWidth > 1500));
    expect("files fetched", page.window.performance.getEntriesByType("resource").length, 0);
  });
}

test("the report links its tables and figures", async () => {
  const page = await Page.open("report/report.html");
  const targets = page.all("a").map((link) => link.getAttribute("href"));
  for (const file of ["summary.csv", "episodes.csv", "steps.csv", "table.tex", "figures/score.pdf"]) {
    expect(`a link to ${file}`, targets.includes(file));
  }
  for (const link of page.all("a")) expect(link.href, (await fetch(link.href, { method: "HEAD" })).status, 200);
});

test("the report explains its intervals and its last column", async () => {
  const legend = (await Page.open("report/report.html")).text("div.note");
  for (const words of [/±/, /95 %/, /search.*filter/s]) expect(`the legend matches ${words}`, words.test(legend));
});
