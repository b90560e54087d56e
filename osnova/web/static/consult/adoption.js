// The dialog in which the designer adopts a feasible variant, gives a reason and takes its justification.

import { ApiError, download } from "../api.js";
import { fill, h } from "../dom.js";
import { t } from "../i18n.js";
import { project } from "../project.js";
import { notice } from "../widgets.js";
import { reshape } from "./draft.js";
import { fileName } from "./toolbar.js";

export function adoptionDialog(variant, query) {
  const before = project.adopt?.variant === variant.id && project.adopt.reason;
  const reason = h("textarea", { rows: 3, maxlength: 2000, placeholder: t("web.adopt.hint") }, before || "");
  const state = h("div");

  async function justify(format) {
    const adopt = { variant: variant.id, ...(reason.value.trim() && { reason: reason.value.trim() }) };
    fill(state, notice("info", t("web.status.working"), h("progress")));
    for (const button of buttons) button.disabled = true;
    try {
      await download(fileName(format), "report", { ...query, format }, { ...project, adopt });
      if (dialog.open) reshape(["adopt"], adopt);
      dialog.close();
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      fill(state, notice("error", error.message));
      for (const button of buttons) button.disabled = false;
    }
  }

  const buttons = ["pdf", "docx"].map((format) =>
    h("button", { class: "primary", onclick: () => justify(format) }, t(`web.save.${format}`)),
  );
  const title = t("web.adopt.title", { name: variant.name });
  const dialog = h(
    "dialog",
    { class: "adoption", "aria-label": title, onclose: () => dialog.remove() },
    h(
      "div",
      { class: "stack" },
      h("h2", {}, title),
      h("label", { class: "stack" }, t("web.adopt.reason"), reason),
      state,
      h("div", { class: "row end" }, h("button", { onclick: () => dialog.close() }, t("web.cancel")), buttons),
    ),
  );
  document.body.append(dialog);
  dialog.showModal();
}
