# Existing buildings nearby: recognised only, so no variant passes on it.

hazards:
  neighbours:
    name: {en: Existing buildings nearby, uk: Існуюча забудова поруч}

facts:
  site.neighbours_data: {type: word, words: [given, none, missing], label: {en: neighbouring buildings, uk: сусідні будівлі}}

rules:
  - id: neighbours.not-assessed
    when: {site.neighbours_data: given}
    then:
      hazard: neighbours
      verdict: undecided
      ask: {field: site.neighbours, text: {en: "Existing buildings nearby: have a specialist assess it.", uk: "Існуюча забудова поруч: потрібна оцінка фахівця."}}
    source: {doc: dbn, clause: "11.3", basis: norm}
    because: {en: "Existing buildings nearby: the calculations that this needs are not encoded.", uk: "Існуюча забудова поруч: потрібних розрахунків у базі знань немає."}
    examples: {fires: {site.neighbours_data: given}, holds: {site.neighbours_data: none}}

  - id: neighbours.not-mentioned
    when: {site.neighbours_data: missing}
    then:
      assume: site.neighbours
      ask: {field: site.neighbours, text: {en: "List the buildings near the site, or confirm that there are none.", uk: "Перелічіть будівлі поблизу майданчика або підтвердьте, що їх немає."}}
    source: {basis: practice}
    because: {en: "No building is assumed to stand nearby.", uk: "Прийнято, що поблизу немає будівель."}
    examples: {fires: {site.neighbours_data: missing}, holds: {site.neighbours_data: given}}
