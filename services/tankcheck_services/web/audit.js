// One audit: its progress, and then its verdict with all that stands behind it.

import { go, link, remember } from "./address.js";
import { basisPanel, cautions } from "./basis.js";
import { fill, h } from "./dom.js";
import { downloads } from "./downloads.js";
import { findingsPanel } from "./findings.js";
import { announce, busy } from "./news.js";
import { badge, button, checkbox, figures, heading, note } from "./parts.js";
import { appliedTo, auditAgain, carriedOn, reopen, takeRun } from "./resubmitting.js";
import { choices, data } from "./service.js";
import { awaited } from "./waiting.js";
import { counted, moment } from "./words.js";

const PICTURES = {
  drawings: "The design as it was understood",
  diagrams: "Pressures, moments and forces",
  maps: "Utilisation",
};
const REASONS = {
  fail: ["check fails", "checks fail"],
  undetermined: ["check could not be made", "checks could not be made"],
  advisory: ["advisory is not met", "advisories are not met"],
  review: ["review item is not signed off", "review items are not signed off"],
};

export async function auditScreen({ steps: [, id], query, show, left }) {
  const run = takeRun(id);
  let job = await data(`page/audits/${id}`);
  if (!job.finished_at) job = await followed(job, run, show, left);
  if (left.aborted) return;
  if (job.state === "error") return show(top(job), noVerdict(job));
  const [summary, { formats }] = await Promise.all([data(`page/audits/${id}/summary`), choices()]);
  if (left.aborted || (run && (await carriedOn(job, summary, run, left)))) return;
  const panels = {
    findings: ["Findings", () => findingsPanel(job, summary, left)],
    ...(summary.method !== "table" && { figures: ["Drawings and diagrams", () => picturesPanel(job)] }),
    basis: ["Assumptions and coverage", () => basisPanel(job, summary)],
  };
  const said = reasons(job, summary);
  show(
    top(job, summary.method),
    query.from &&
      note(
        "info",
        h("p", appliedTo(id), " ", h("a", { href: link("compare", { old: query.from, new: id }) }, "See what changed")),
      ),
    h(
      "section.card.outcome",
      { "aria-label": "Verdict" },
      verdict(job, summary, said),
      downloads(job, formats, Boolean(query.from)),
    ),
    cautions(job, summary),
    await tabbed(panels, query.tab),
  );
  announce(`Verdict: ${job.verdict}. ${said}`);
}

function top(job, method) {
  const { id, version } = job.rule_set;
  const facts = [
    job.file.name,
    `${id} ${version}`,
    method === "table" ? "the table's own forces" : method && `${method} analysis`,
  ];
  facts.push(job.strict && "strict", job.waivers && `waivers from ${job.waivers.name}`, moment(job.submitted_at));
  const edit = h(
    "div.actions",
    button(
      "Edit the design",
      busy(() => reopen(job)),
    ),
    button("Compare rule sets", () => go("sets", { audit: job.id })),
  );
  return [heading(job.design, edit), h("p.muted.subtitle", facts.filter(Boolean).join(" · "))];
}

function followed(job, run, show, left) {
  const [text, bar] = [h("p", { role: "status" }), h("progress", { "aria-label": "Progress" })];
  const advice = run
    ? [
        h("p", `Applying fixes: round ${run.round}.`),
        checkbox("Stop after this round", false, (isStopped) => (run.isStopped = isStopped)),
      ]
    : h("p.muted", "You can leave this page. The audit will be under Audits.");
  show(top(job), h("div.card.stack.waiting", text, bar, advice));
  return awaited(`page/audits/${job.id}`, job, left, ({ state, progress }) => {
    const now =
      state === "queued" ? "Waiting for its turn" : (progress ?? "Analysing the structure and checking the rules");
    const [, done, all] = /(\d+) of (\d+)/.exec(now) ?? [];
    if (all) Object.assign(bar, { max: all, value: done - 1 });
    else bar.removeAttribute("value");
    if (text.textContent !== now) text.textContent = now;
  });
}

function noVerdict(job) {
  return h(
    "section.card.stack",
    h("h2", "No verdict was reached"),
    h("p.lines", job.error.detail),
    h("p.muted", "The audit did not finish. That says nothing of whether the design is sound."),
    h(
      "p",
      button(
        "Run it again",
        busy(() => auditAgain(job)),
        {},
        "primary",
      ),
    ),
  );
}

function reasons(job, { blocking, counts }) {
  const parts = Object.entries(REASONS).flatMap(([status, words]) =>
    blocking[status] ? [counted(blocking[status], ...words)] : [],
  );
  if (job.verdict !== "pass") return parts.length ? `${parts.join(", and ")}.` : "No check applies to it.";
  const waived = counts.waived && `${counted(counts.waived, "finding is", "findings are")} waived.`;
  const review =
    counts.review && !job.strict && `${counted(counts.review, "item is", "items are")} left for a person to review.`;
  return [`${counted(counts.pass, "check passes", "checks pass")}.`, waived, review].filter(Boolean).join(" ");
}

function verdict(job, { recalled, leaning, draft, superseded, cautions }, said) {
  const resting = counted(recalled + leaning, "finding rests", "findings rest");
  const caution = `${resting} on a clause or formula that was recalled, not read.`;
  return h(
    "div.verdict",
    h("h2", h("span.unseen", "Verdict: "), badge(job.verdict)),
    draft && note("warn", h("p", h("b", draft))),
    superseded.map(({ notice, faults }) =>
      note("warn", h("details", h("summary", h("b", notice)), h("ul", faults.map((fault) => h("li", fault))))),
    ),
    h("p.reasons", said),
    cautions.map((text) => h("p", text)),
    recalled + leaning > 0 && h("p.muted", caution, " Confirm those against the standard before you sign."),
  );
}

async function tabbed(panels, first) {
  const [tabs, body, made] = [h("div.tabs"), h("div"), {}];
  let wanted;
  async function choose(name) {
    wanted = name;
    for (const tab of tabs.children) tab.ariaPressed = String(tab.value === name);
    made[name] ??= await panels[name][1]();
    if (wanted === name) fill(body, made[name]);
  }
  fill(
    tabs,
    Object.entries(panels).map(([name, [text]]) =>
      button(text, () => (remember({ tab: name }), choose(name)), { value: name }),
    ),
  );
  await choose(Object.hasOwn(panels, first) ? first : "findings");
  return [tabs, body];
}

async function picturesPanel(job) {
  const kinds = Object.entries(await data(`page/audits/${job.id}/figures`)).filter(([, some]) => some.length);
  if (!kinds.length) return h("p", "This audit has no pictures.");
  return h(
    "div.stack",
    kinds.map(([kind, some]) => h("section.card.stack", h("h2", PICTURES[kind]), figures(some))),
  );
}
