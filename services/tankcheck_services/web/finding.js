// One finding: a line that opens to its working, with its best fix at hand.

import { link } from "./address.js";
import { fill, grown, h } from "./dom.js";
import { busy } from "./news.js";
import { badge, button } from "./parts.js";
import { applyFix } from "./resubmitting.js";
import { data } from "./service.js";
import { titled, withSigns } from "./words.js";

const FULL_BAR = 1.5;

/** A table's rows have the user's own names, which stay as typed. */
export function memberName(member, isTable) {
  return isTable ? member : titled(member);
}

export function findingItem(job, finding, isTable) {
  const { title, status, member, part, clause, evidence, result, fixes } = finding;
  const inside = h("div.inside.stack", { id: `finding-${finding.place}`, hidden: true });
  const onclick = async () => {
    inside.hidden = !inside.hidden;
    line.ariaExpanded = String(!inside.hidden);
    if (inside.children.length) return;
    fill(inside, detail(job, finding, await data(`page/audits/${job.id}/findings/${finding.place}/working`), isTable));
  };
  const line = h(
    "button.line",
    { type: "button", "aria-expanded": "false", "aria-controls": inside.id, onclick },
    badge(status),
    h("span.what", h("b", title), h("span.muted", [memberName(member, isTable), part].filter(Boolean).join(", "))),
    h("span.cited", h("span", clause), h("span.muted", `evidence: ${evidence}`)),
    h("span.measure", withSigns(result), gauge(finding)),
  );
  const isOpenQuestion = !["pass", "not_applicable"].includes(status);
  const remarks = [
    isOpenQuestion && finding.message,
    finding.request,
    finding.accepted,
    finding.lapsed,
    finding.no_fix,
  ];
  const beneath = [
    ...remarks.filter(Boolean).map((text) => h("p", text)),
    fixes.length > 0 && fixLine(job, finding, 0),
  ].filter(Boolean);
  return h(`li.finding.is-${status}`, line, beneath.length > 0 && h("div.beneath", beneath), inside);
}

function gauge({ utilisation }) {
  if (utilisation === null) return null;
  const bar = h("span");
  bar.style.width = `${(100 * Math.min(Math.max(utilisation, 0), FULL_BAR)) / FULL_BAR}%`;
  return h("span.gauge", { "aria-hidden": "true" }, bar);
}

function fixLine(job, finding, choice) {
  const { description, utilisation, cost } = finding.fixes[choice];
  const id = `fix-${finding.place}-${choice}`;
  const effects = [utilisation && `utilisation ${utilisation}`, cost].filter(Boolean).join(", ");
  const others = finding.fixes.length - 1;
  return h(
    "div.fix",
    h(
      "p",
      { id },
      h("b", choice ? "Or: " : "Fix: "),
      withSigns(description),
      effects && h("span.muted", ` (${effects})`),
      !choice && others > 0 && h("span.muted", ` · open it for ${others} more`),
    ),
    button(
      "Apply and audit again",
      busy(() => applyFix(job, finding, choice)),
      { "aria-describedby": id },
    ),
  );
}

function detail(job, finding, working, isTable) {
  // The engine raises these itself, so the set has no rule to show.
  const isOurs = finding.rule.startsWith("tankcheck/");
  const rule = link("rules", { set: `${job.rule_set.id}@${job.rule_set.version}`, rule: finding.rule });
  const facts = [
    ["Governs at", finding.position],
    ["Combination", finding.combination],
    ["Why", ["pass", "not_applicable"].includes(finding.status) && finding.message],
    ["Rule", isOurs ? finding.rule : h("a", { href: rule }, finding.rule)],
    ["Id, for a waiver", h("code", finding.id)],
  ];
  const isLeftOut = isTable && finding.result && !working.length;
  return [
    finding.fixes.slice(1).map((_, place) => fixLine(job, finding, place + 1)),
    h(
      "dl",
      facts.filter(([, value]) => value).map(([name, value]) => [h("dt", name), h("dd", value)]),
    ),
    working.length > 0 &&
      h("div.scroller.worked", { role: "region", "aria-label": "Working", tabindex: 0 }, grown(working)),
    isLeftOut &&
      h(
        "p.muted",
        "A large table keeps the working only of the rows that govern each rule. Audit this row alone to see its own.",
      ),
  ];
}
