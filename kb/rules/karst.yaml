# Karst: recognised only, so no variant passes on it.

hazards:
  karst:
    name: {en: Karst, uk: Закарстована територія}

facts:
  site.karst_data: {type: word, words: [given, none, missing], label: {en: karst, uk: карст}}

rules:
  - id: karst.not-assessed
    when: {site.karst_data: given}
    then:
      hazard: karst
      verdict: undecided
      ask: {field: site.karst, text: {en: "Karst: have a specialist assess it.", uk: "Закарстована територія: потрібна оцінка фахівця."}}
    source: {doc: dbn, clause: "10.3", basis: norm}
    because: {en: "Karst: the calculations that this needs are not encoded.", uk: "Закарстована територія: потрібних розрахунків у базі знань немає."}
    examples: {fires: {site.karst_data: given}, holds: {site.karst_data: none}}

  - id: karst.not-mentioned
    when: {site.karst_data: missing}
    then:
      assume: site.karst
      ask: {field: site.karst, text: {en: "Find out from the survey whether there is karst.", uk: "З’ясуйте за вишукуваннями, чи є карст."}}
    source: {basis: practice}
    because: {en: "The site is assumed to have no karst.", uk: "Прийнято, що карсту немає."}
    examples: {fires: {site.karst_data: missing}, holds: {site.karst_data: given}}
