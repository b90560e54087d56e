# Organic soil: recognised only, so no variant passes on it.

hazards:
  organic:
    name: {en: Organic soil, uk: Біогенні ґрунти й мули}

facts:
  layer.organic_content: {label: {en: organic content, uk: відносний вміст органічної речовини}}

rules:
  - id: organic.not-assessed
    when: {layer.soil: [peat, mud, sapropel]}
    then:
      hazard: organic
      verdict: undecided
      ask: {field: site.layers, text: {en: "Organic soil: have a specialist assess it.", uk: "Біогенні ґрунти й мули: потрібна оцінка фахівця."}}
    source: {doc: dbn, clause: "9.3", basis: norm}
    because: {en: "Organic soil: the calculations that this needs are not encoded.", uk: "Біогенні ґрунти й мули: потрібних розрахунків у базі знань немає."}
    examples: {fires: {layer.soil: peat}, holds: {layer.soil: loam}}
  - id: organic.not-assessed-2
    when: {layer.organic_content: {above: 0.1}}
    then:
      hazard: organic
      verdict: undecided
      ask: {field: site.layers, text: {en: "Organic soil: have a specialist assess it.", uk: "Біогенні ґрунти й мули: потрібна оцінка фахівця."}}
    source: {doc: dbn, clause: "9.3", basis: norm}
    because: {en: "Organic soil: the calculations that this needs are not encoded.", uk: "Біогенні ґрунти й мули: потрібних розрахунків у базі знань немає."}
    examples: {fires: {layer.organic_content: 0.11}, holds: {layer.organic_content: 0.1}}
