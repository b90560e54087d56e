# Swelling soil: recognised only, so no variant passes on it.

hazards:
  swelling:
    name: {en: Swelling soil, uk: Набрякливі ґрунти}

facts:
  layer.swelling_data: {type: word, words: [given, none, missing], label: {en: swelling test, uk: випробування на набрякання}}

rules:
  - id: swelling.not-assessed
    when: {layer.swelling_data: given}
    then:
      hazard: swelling
      verdict: undecided
      ask: {field: site.layers, text: {en: "Swelling soil: have a specialist assess it.", uk: "Набрякливі ґрунти: потрібна оцінка фахівця."}}
    source: {doc: dbn, clause: "9.2", basis: norm}
    because: {en: "Swelling soil: the calculations that this needs are not encoded.", uk: "Набрякливі ґрунти: потрібних розрахунків у базі знань немає."}
    examples: {fires: {layer.swelling_data: given}, holds: {layer.swelling_data: none}}
