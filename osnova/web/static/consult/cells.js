// The keys of a spreadsheet in an editable table. A cell is a control with `data-cell`, one row to a <tbody>.

const cellsOf = (row) => [...row.querySelectorAll("[data-cell]")];

function go(cell) {
  cell?.focus();
  cell?.select?.();
  return Boolean(cell);
}

function enter(cell, value) {
  cell.value = value;
  cell.dispatchEvent(new Event(cell.options ? "change" : "input", { bubbles: true }));
}

/** An arrow leaves a text only from its edge, or while all of it is selected. */
function leaves({ options, selectionStart: start, selectionEnd: end, value }, way) {
  return Boolean(options) || end - start === value.length || (start === end && start === (way < 0 ? 0 : value.length));
}

/** Listeners for the table. `append(column)` adds a row; `paste(row, column, block)` fills cells from rows of texts. */
export function spreadsheet({ append, paste }) {
  let entered = "";

  function placeOf(cell) {
    const rows = [...cell.closest("table").tBodies];
    const row = rows.indexOf(cell.closest("tbody"));
    const column = cellsOf(rows[row]).indexOf(cell);
    const at = (down, across) => rows[row + down] && cellsOf(rows[row + down])[column + across];
    return { row, column, at };
  }

  function act(event, cell) {
    const { column, at } = placeOf(cell);
    const isCommand = event.ctrlKey || event.metaKey;
    if (isCommand) return event.code === "KeyD" && at(-1, 0) && (enter(cell, at(-1, 0).value), true);
    if (event.altKey || event.isComposing || (event.shiftKey && event.key !== "Enter")) return false;
    switch (event.key) {
      case "Enter":
        return event.shiftKey ? go(at(-1, 0)) : go(at(1, 0)) || (append(column), true);
      case "ArrowUp":
      case "ArrowDown":
        return !cell.options && go(at(event.key === "ArrowUp" ? -1 : 1, 0));
      case "ArrowLeft":
      case "ArrowRight": {
        const way = event.key === "ArrowLeft" ? -1 : 1;
        return leaves(cell, way) && go(at(0, way));
      }
      case "Escape":
        return cell.value !== entered && (enter(cell, entered), go(cell));
    }
  }

  return {
    onfocusin: ({ target }) => (entered = target.value),
    onkeydown: (event) => event.target.matches("[data-cell]") && act(event, event.target) && event.preventDefault(),
    /** A block whose first row has no number has headings, and is left to the importer. */
    onpaste(event) {
      const text = event.clipboardData.getData("text").replace(/\r?\n$/, "");
      const block = text.split(/\r?\n/).map((line) => line.split("\t").map((cell) => cell.trim()));
      const hasHeadings = block.length > 1 && block[0].length > 1 && !block[0].some((cell) => /^-?[\d.,]+$/.test(cell));
      if (!event.target.matches("[data-cell]") || block.flat().length < 2 || hasHeadings) return;
      event.preventDefault();
      event.stopPropagation();
      const { row, column } = placeOf(event.target);
      paste(row, column, block);
    },
  };
}
