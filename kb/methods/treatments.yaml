# Dimensions of treatments.

formulas:
  cushion_width:
    name: {en: "Width of the cushion at its bottom", uk: "Ширина подушки понизу"}
    symbol: b_s
    unit: m
    expression: b + 2*a
    units: {b: m, a: m}
    source: {doc: shvets, clause: "6.2", basis: textbook}
  tamper_diameter:
    name: {en: "Diameter of the tamper", uk: "Діаметр трамбівки"}
    symbol: d_t
    unit: m
    expression: h_0/k
    units: {h_0: m}
    source: {doc: shvets, clause: "6.1", basis: textbook}
