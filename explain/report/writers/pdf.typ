#let data = json(bytes(sys.inputs.data))
#set document(title: data.title, date: none)
#let formal = data.contents != ""
#set page(paper: "a4", margin: (left: 25mm, right: 15mm, top: 15mm, bottom: 20mm), footer: context {
  set text(10pt)
  if formal [#data.code #h(1fr) #counter(page).display()]
  else if counter(page).final().first() > 1 { align(center, counter(page).display()) }
}, background: if formal {
  context {
    let edges = if page.flipped { (top: 15mm, rest: 5mm) } else { (left: 20mm, rest: 5mm) }
    pad(..edges, rect(width: 100%, height: 100%, stroke: 0.8pt))
  }
})
#set text(font: "Libertinus Serif", size: 11pt, lang: data.lang)
#set par(justify: true, leading: 0.55em, spacing: 0.85em)
#show heading: set block(above: 1.4em, below: 0.8em)
#show heading.where(level: 1): set text(13.5pt)
#show heading.where(level: 2): set text(12pt)
#show math.equation: set text(10.5pt, font: ("New Computer Modern Math", "Libertinus Serif"))
#show regex("[-−]?\\d[\\d.,]* (м|см|кН|кПа|МПа|m|cm|kN|kPa|MPa)\\b"): box

#let inline(part) = {
  let (kind, body, ..rest) = part
  if kind == "strong" { strong(body) }
  else if kind == "source" { text(0.9em, fill: luma(80), body) }
  else if kind == "practice" { text(0.9em, fill: luma(80), emph(body)) }
  else if kind == "symbol" { box(emph(body) + sub(typographic: false, size: 0.72em, rest.first())) }
  else { body }
}
#let line(parts) = [#parts.map(inline).join()]

// Shrink what would not fit; never enlarge.
#let fitted(body, height) = layout(room => {
  let size = measure(body)
  let factor = calc.min(1, room.width / size.width, height / size.height)
  let shown = if factor < 1 { scale(factor * 100%, reflow: true, box(width: size.width, body)) } else { body }
  block(width: room.width, align(center, shown))
})

#let draw(it, landscape) = {
  if it.kind == "heading" {
    if it.new_page { pagebreak(weak: true) }
    heading(level: it.level, it.text)
  }
  else if it.kind == "paragraph" {
    set text(10pt) if it.note
    block(sticky: it.lead, width: 100%, above: if it.note { 0.6em } else { 0.85em }, below: 0.6em, par(line(it.line)))
  }
  else if it.kind == "bullets" { list(spacing: 0.7em, ..it.items.map(line)) }
  else if it.kind == "equation" {
    let maths = for source in it.lines {
      block(spacing: 0.8em, width: 100%, fitted(math.equation(block: true, eval(source, mode: "math")), 100mm))
    }
    let tag = if it.number != "" [(#it.number)]
    block(breakable: false, width: 100%, grid(columns: (1fr, auto), gutter: 2mm, align: horizon, maths, tag))
  }
  else if it.kind == "table" {
    if it.caption != "" { block(sticky: true, above: 1.2em, below: 0.6em, it.caption) }
    set text(9.5pt, hyphenate: true)
    set par(justify: false)
    show regex("(кН|kN)/\\S+"): box
    let body = table(
      columns: it.shares.map(share => share * 1fr),
      stroke: 0.4pt + luma(110),
      inset: (x: 3.5pt, y: 4pt),
      fill: (_, y) => if y == 0 and it.head != () { luma(240) },
      align: (x, y) => if y == 0 and it.head != () { center + horizon } else if it.numeric.at(x) { center } else { left },
      ..if it.head != () { (table.header(..it.head.map(cell => strong(line(cell)))),) },
      ..it.cells.map(cell => table.cell(breakable: false, line(cell))),
    )
    context block(breakable: measure(body, width: 170mm).height > 65mm, body)
  }
  else {
    block(breakable: false, width: 100%, spacing: 1.3em, {
      fitted(image(bytes(it.svg), format: "svg", alt: it.caption), if landscape { 148mm } else { 200mm })
      set par(justify: false)
      align(center, it.caption)
    })
  }
}

#align(center, {
  set par(justify: false)
  block(text(16pt, strong(data.title)))
  block(below: 1.4em, text(13pt, data.subtitle))
})
#for it in data.front { draw(it, false) }
#if formal {
  block(above: 1.2em, sticky: true, strong(data.contents))
  text(10pt, outline(title: none, depth: 1))
}
#for run in data.runs {
  let body = for it in run.blocks { draw(it, run.landscape) }
  if run.landscape { page(flipped: true, margin: (x: 15mm, top: 22mm, bottom: 18mm), body) } else { body }
}
