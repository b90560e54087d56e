# Eluvium: recognised only, so no variant passes on it.

hazards:
  eluvial:
    name: {en: Eluvium, uk: Елювіальні ґрунти}

rules:
  - id: eluvial.not-assessed
    when: {layer.origin: eluvial}
    then:
      hazard: eluvial
      verdict: undecided
      ask: {field: site.layers, text: {en: "Eluvium: have a specialist assess it.", uk: "Елювіальні ґрунти: потрібна оцінка фахівця."}}
    source: {doc: dbn, clause: "9.4", basis: norm}
    because: {en: "Eluvium: the calculations that this needs are not encoded.", uk: "Елювіальні ґрунти: потрібних розрахунків у базі знань немає."}
    examples: {fires: {layer.origin: eluvial}, holds: {layer.origin: alluvial}}
