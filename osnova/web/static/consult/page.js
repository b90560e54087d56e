// The Consult page.

import { post } from "../api.js";
import { fill, h } from "../dom.js";
import { currentProject } from "../project.js";
import { badge } from "../widgets.js";

export async function show(root) {
  const result = await post("consult", await currentProject());
  fill(root, h("div", { class: "card" }, result.variants.map((variant) => h("p", {}, badge(variant.status), " ", variant.name))));
}
