# Fill: recognised only, so no variant passes on it.

hazards:
  fill:
    name: {en: Fill, uk: Насипні ґрунти}

rules:
  - id: fill.not-assessed
    when: {layer.soil: fill}
    then:
      hazard: fill
      verdict: undecided
      ask: {field: site.layers, text: {en: "Fill: have a specialist assess it.", uk: "Насипні ґрунти: потрібна оцінка фахівця."}}
    source: {doc: dbn, clause: "9.6", basis: norm}
    because: {en: "Fill: the calculations that this needs are not encoded.", uk: "Насипні ґрунти: потрібних розрахунків у базі знань немає."}
    examples: {fires: {layer.soil: fill}, holds: {layer.soil: loam}}
